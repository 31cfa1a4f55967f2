#include "files/catalogue.h"

#include "files/environment_file.h"
#include "files/policy_file.h"
#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"
#include "support/files.h"
#include "support/text.h"
#include "training/fixed_schedule.h"

namespace larmor {
namespace {

struct Rule {
    CatalogueEntry entry;
    HeuristicPtr (*make)();  ///< null for the one that has to be fitted to the environment
};

std::vector<Rule> rules() {
    return {
        {{"lookahead", Text::tr("Tries many times on the posterior and takes the most promising")},
         [] { return lookahead(); }},
        {{"exp-sparse", Text::tr("Times that grow by 9/8 with each experiment")}, exp_sparse},
        {{"sigma-inverse", Text::tr("The inverse of the posterior's standard deviation")}, sigma_inverse},
        {{"pgh", Text::tr("Particle guess: the inverse distance of two draws from the posterior")},
         particle_guess},
        {{"sigma-t2", Text::tr("The inverse of σ + 1/T2")}, sigma_t2},
        {{"sweep", Text::tr("The usual linear scan of times, repeated")}, linear_sweep},
        {{"fixed", Text::tr("A schedule optimised beforehand, which ignores the outcomes")}, nullptr},
    };
}

std::vector<CatalogueEntry> shipped_entries() {
    return {
        {"trained", Text::tr("The best shipped policy: a network that guides a look-ahead")},
        {"trained-fast", Text::tr("The shipped network that decides in a microsecond and can be exported")}};
}

std::string shipped_path(const std::string& name, const std::string& environment) {
    return filled(":/policies/%1.%2.json", environment, name == "trained" ? "guided" : "fast");
}

}  // namespace

std::vector<std::string> heuristic_names() {
    std::vector<std::string> names;
    for (const CatalogueEntry& entry : shipped_entries()) names.push_back(entry.name);
    for (const Rule& rule : rules()) names.push_back(rule.entry.name);
    return names;
}

std::vector<CatalogueEntry> heuristic_catalogue(const Environment& environment) {
    std::vector<CatalogueEntry> entries;
    const std::string twin = builtin_twin(environment);
    for (const CatalogueEntry& entry : shipped_entries()) {
        if (file_exists(shipped_path(entry.name, twin))) entries.push_back(entry);
    }
    for (const Rule& rule : rules()) entries.push_back(rule.entry);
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
    for (const Rule& rule : rules()) {
        if (rule.entry.name == name)
            return {
                {name, rule.make != nullptr ? rule.make() : optimised_schedule(environment, threads, stop)},
                {}};
    }
    if (constexpr std::string_view kPrefix = "lookahead:"; name.starts_with(kPrefix)) {
        const double power = parse_number(name.substr(kPrefix.size())).value_or(0);
        if (power < 0.05 || power > 4)
            refuse(Text::tr("the power in '%1' must be a number between 0.05 and 4"), excerpt(name));
        return {{name, lookahead(power)}, {}};
    }
    if (is_shipped_name(name)) return {{name, as_heuristic(shipped_policy(name, environment))}, {}};
    if (!file_exists(name)) {
        refuse(Text::tr("'%1' is neither a heuristic nor a policy file. %2"), name,
               suggestion(name, heuristic_names()));
    }
    Policy policy = load_policy(name);
    const std::string warning = within(name, [&] { return check_fit(policy, environment); });
    return {{name, as_heuristic(std::move(policy))}, warning.empty() ? warning : name + ": " + warning};
}

}  // namespace larmor
