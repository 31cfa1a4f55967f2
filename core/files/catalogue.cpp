#include "files/catalogue.h"

#include <mutex>
#include <sstream>

#include "environment/family.h"
#include "files/environment_file.h"
#include "files/policy_file.h"
#include "heuristics/call_schedules.h"
#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"
#include "heuristics/planning.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"
#include "training/tuned_schedules.h"

namespace larmor {
namespace {

std::vector<NamedRule> rules() {
    const auto with_oscillation = [](HeuristicPtr (*make)()) {
        return [make](const Environment& environment) {
            return environment.model->oscillation ? make() : nullptr;
        };
    };
    const auto own = [](const char* name) {
        return [name](const Environment& environment) {
            return environment.family->planning.own_rule(name, environment);
        };
    };
    const std::string oscillation = Text::tr("a cosine of a frequency times a control");
    const std::string steered_bits =
        Text::tr("a Ramsey environment with phase control and single projective shots");
    return {
        {"lookahead", Text::tr("Tries many designs on the posterior and takes the most promising"),
         lookahead},
        {.name = "sweep-tuned",
         .description = Text::tr("The linear scan whose reach, steps and phases suit the budget best"),
         .fit =
             [](const Environment& environment, int threads, const std::stop_token& stop) {
                 return "sweep:" + sweep_settings(tuned_sweep(environment, threads, stop), environment);
             },
         .make_for_calls = [](const Environment&) { return swept_calls(); }},
        {.name = "fixed",
         .description = Text::tr("A schedule optimised beforehand, which ignores the outcomes"),
         .fit =
             [](const Environment& environment, int threads, const std::stop_token& stop) {
                 return "fixed:" + schedule_settings(tuned_schedule(environment, threads, stop));
             },
         .make_for_calls = averaged_calls},
        {.name = "sweep",
         .description = Text::tr("The usual linear scan, repeated"),
         .make = [](const Environment& environment) { return sweep_heuristic(usual_sweep(environment)); },
         .make_for_calls = [](const Environment&) { return swept_calls(); }},
        {.name = "random",
         .description = Text::tr("Each control at random from its range"),
         .make = [](const Environment&) { return random_designs(); },
         .make_for_calls = [](const Environment&) { return random_calls(); }},
        {"one-gaussian", Text::tr("Tracks at the steepest point of the fringe, for a time of 0.55/σ"),
         own("one-gaussian"), Text::tr("a drifting frequency and a phase that can be set")},
        {"exp-sparse", Text::tr("Times that grow by 9/8 with each experiment"), with_oscillation(exp_sparse),
         oscillation},
        {"sigma-inverse", Text::tr("The inverse of the posterior's standard deviation"),
         with_oscillation(sigma_inverse), oscillation},
        {"pgh", Text::tr("Particle guess: the inverse distance of two draws from the posterior"),
         with_oscillation(particle_guess), oscillation},
        {"sigma-t2", Text::tr("The inverse of σ + 1/T2"), own("sigma-t2"), Text::tr("a Ramsey environment")},
        {"fourier", Text::tr("The semiclassical Fourier protocol, which reads the frequency bit by bit"),
         own("fourier"), steered_bits},
        {"binary-search", Text::tr("The frequency binary search, which keeps only a mean and a width"),
         own("binary-search"), steered_bits},
        {"published", Text::tr("The rule that was published with this benchmark"), own("published"),
         Text::tr("one of the benchmarks t1, multipass-phase and pure-state")},
    };
}

struct FittedRule {
    std::string rule;
    Environment environment;
    std::string settings;  ///< as a heuristic's name
};

/// Each line of the file has a built-in environment, a rule, and what fitting it gives.
std::vector<FittedRule> shipped_fits(const std::string& environment) {
    std::istringstream lines(read_text(":/policies/schedules.txt", limits::kPolicyBytes));
    std::vector<FittedRule> fits;
    for (std::string name, rule, settings; lines >> name >> rule >> settings;) {
        if (name == environment) fits.push_back({rule, load_environment(name), settings});
    }
    return fits;
}

/// Fitting takes up to a minute, and the window asks for the same rule again and again.
std::string fitted_once(const NamedRule& rule, const Environment& environment, int threads,
                        const std::stop_token& stop) {
    constexpr std::size_t kMostRemembered = 64;
    static std::mutex mutex;
    static std::vector<FittedRule> remembered;
    std::vector<FittedRule> known = shipped_fits(environment.name);
    std::unique_lock lock(mutex);
    known.insert(known.end(), remembered.begin(), remembered.end());
    lock.unlock();
    for (const FittedRule& fit : known) {
        if (fit.rule == rule.name && fit.environment.settings == environment.settings &&
            fit.environment.same_problem(environment))
            return fit.settings;
    }
    std::string settings = rule.fit(environment, threads, stop);
    lock.lock();
    if (remembered.size() == kMostRemembered) remembered.erase(remembered.begin());
    if (!stop.stop_requested()) remembered.push_back({rule.name, environment, settings});
    return settings;
}

HeuristicPtr rule_with_settings(const std::string& name, const Environment& environment) {
    const std::string_view settings = std::string_view(name).substr(name.find(':') + 1);
    if (name.starts_with("sweep:"))
        return sweep_heuristic(within(excerpt(name), [&] { return parse_sweep(settings, environment); }));
    if (name.starts_with("fixed:"))
        return fixed_schedule(within(excerpt(name), [&] { return parse_schedule(settings, environment); }));
    if (!name.starts_with("lookahead:")) return nullptr;
    const double power = parse_number(settings).value_or(0);
    if (power < 0.05 || power > 4)
        refuse(Text::tr("the power in '%1' must be a number between 0.05 and 4"), excerpt(name));
    if (HeuristicPtr heuristic = environment.family->planning.lookahead(environment, power)) return heuristic;
    refuse(Text::tr("'%1' needs %2"), name, Text::tr("a Ramsey environment"));
}

/// Whether a schedule must choose more than the controls of a counted number of experiments.
bool needs_call_schedules(const Environment& environment) {
    return environment.plans_calls() || environment.tracks();
}

std::vector<CatalogueEntry> shipped_entries() {
    return {
        {"trained", Text::tr("The best shipped policy: a network that guides a look-ahead")},
        {"trained-fast", Text::tr("The shipped network that decides in microseconds and can be exported")}};
}

std::string shipped_path(const std::string& name, const std::string& environment) {
    return filled(":/policies/%1.%2.json", environment, name == "trained" ? "guided" : "fast");
}

}  // namespace

std::vector<std::string> heuristic_names() {
    std::vector<std::string> names;
    for (const CatalogueEntry& entry : shipped_entries()) names.push_back(entry.name);
    for (const NamedRule& rule : rules()) names.push_back(rule.name);
    return names;
}

std::vector<CatalogueEntry> heuristic_catalogue(const Environment& environment) {
    std::vector<CatalogueEntry> entries;
    const std::string twin = builtin_twin(environment);
    for (const CatalogueEntry& entry : shipped_entries()) {
        if (file_exists(shipped_path(entry.name, twin))) entries.push_back(entry);
    }
    for (const NamedRule& rule : rules()) {
        if (rule.name == "sweep-tuned" && needs_call_schedules(environment))
            continue;  // it is the plain sweep there
        if (rule.fit || rule.make_for_calls || rule.make(environment))
            entries.push_back({rule.name, rule.description});
    }
    return entries;
}

bool is_shipped_name(const std::string& name) {
    return name == "trained" || name == "trained-fast";
}

Policy shipped_policy(const std::string& name, const Environment& environment) {
    const std::string twin = builtin_twin(environment);
    // Where the fast policy is the best, no other ships.
    const std::string path =
        shipped_path(file_exists(shipped_path(name, twin)) ? name : "trained-fast", twin);
    if (!file_exists(path))
        refuse(Text::tr("no policy ships for '%1'; train one, or use lookahead"), excerpt(environment.name));
    return load_policy(path);
}

FoundHeuristic find_heuristic(const std::string& name, const Environment& environment, int threads,
                              const std::stop_token& stop) {
    for (const NamedRule& rule : rules()) {
        if (rule.name != name) continue;
        if (rule.make_for_calls && needs_call_schedules(environment))
            return {{name, rule.make_for_calls(environment)}};
        if (rule.fit) {
            const std::string fitted = fitted_once(rule, environment, threads, stop);
            return {.contender = {name, rule_with_settings(fitted, environment)}, .same_as = fitted};
        }
        if (HeuristicPtr heuristic = rule.make(environment)) return {{name, std::move(heuristic)}};
        if (!file_exists(name)) refuse(Text::tr("'%1' needs %2"), name, rule.needs);
    }
    if (HeuristicPtr heuristic = rule_with_settings(name, environment)) return {{name, std::move(heuristic)}};
    if (is_shipped_name(name)) return {{name, as_heuristic(shipped_policy(name, environment))}};
    if (!file_exists(name)) {
        refuse(Text::tr("'%1' is neither a heuristic nor a policy file. %2"), name,
               suggestion(name, heuristic_names()));
    }
    Policy policy = load_policy(name);
    const std::string warning = within(name, [&] { return check_fit(policy, environment); });
    return {{name, as_heuristic(std::move(policy))}, warning.empty() ? warning : name + ": " + warning};
}

}  // namespace larmor
