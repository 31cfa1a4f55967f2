#include "cli/command.h"
#include "cli/report_option.h"
#include "cli/terminal.h"
#include "environment/family.h"
#include "environment/vocabulary.h"
#include "evaluation/comparison.h"
#include "evaluation/precision.h"
#include "evaluation/wording.h"
#include "files/results.h"
#include "support/files.h"
#include "support/input_limits.h"

namespace larmor::cli {
namespace {

struct EvaluateArguments {
    std::string environment;
    std::vector<std::string> heuristics;
    EvaluationOptions options;
    std::string truth_from;
    std::string gyromagnetic_ratio;
    std::string out;
    ReportOption report;
    bool json = false;
};

void print_comparison(const Environment& environment, const EvaluationOptions& options,
                      const std::vector<Evaluation>& results, const Bounds& bounds,
                      std::optional<double> gyromagnetic_ratio) {
    const Unit unit = environment.units.risk();
    const Evaluation& best = lowest_risk(results);
    // A run that stops at its goal has not spent the budget for which the limit holds.
    const double limit = best.goal_met ? 0 : bounds.final_limit();
    print_line(filled(Text::tr("%1: %2 episodes, engine %3, seed %4"), excerpt(environment.name),
                      options.episodes, engine_name(resolve_engine(environment, options.posterior)),
                      options.seed));
    std::vector<Row> rows{{Text::tr("heuristic"), labelled(Text::tr("risk"), unit), Text::tr("median"),
                           Text::tr("true error"), Text::tr("error/risk"), Text::tr("coverage"),
                           Text::tr("risk/limit"), Text::tr("above the best")}};
    for (const Evaluation& result : results) {
        rows.push_back({excerpt(result.heuristic), describe_risk(result.risk, unit),
                        scientific(result.median / unit.scale), describe_risk(result.squared_error, unit),
                        rounded(result.squared_error.value / result.risk.value, 3), describe_coverage(result),
                        limit > 0 ? rounded(result.risk.value / limit, 3) : "–",
                        &result == &best ? "–" : describe_risk(paired_difference(result, best), unit)});
    }
    for (std::size_t i = 0; i <= results.size() && best.goal_met; ++i) {
        const Unit& time = environment.units.budget;
        const Evaluation& result = results[i > 0 ? i - 1 : 0];
        rows[i].resize(rows[i].size() - 2);  // runs that stop at their goal all end at about the same risk
        rows[i].insert(rows[i].begin() + 1, i == 0 ? labelled(Text::tr("time to the goal"), time)
                                                   : describe_risk(result.time_to_goal, time, true));
        rows[i].insert(rows[i].begin() + 2,
                       i == 0 ? Text::tr("goal met")
                              : rounded(100 * result.goal_met.value_or(Estimate{}).value, 3) + "%");
    }
    print_table(rows);
    if (const std::string note = environment.family->vocabulary.risk_note(environment); !note.empty())
        print_line(note);
    if (limit > 0) print_line(bound_title(bounds.tightest_name) + ": " + scientific(limit / unit.scale));
    if (options.mismatch)
        print_line(
            filled(Text::tr("The outcomes come from %1, so only the true error and the coverage count."),
                   excerpt(options.mismatch->actual().name)));
    for (const auto& [figure, caption] :
         describe_precision(environment, champion(results), gyromagnetic_ratio))
        print_line(filled("%1: %2", figure, caption));
    for (const auto& [figure, caption] : describe_savings(environment, results))
        print_line(filled("%1 %2", figure, caption));
    for (const std::string& line : describe_gains(environment, results)) print_line(line);
}

void run_evaluate(const EvaluateArguments& arguments) {
    const Environment environment = named_environment(arguments.environment);
    EvaluationOptions options = arguments.options;
    options.mismatch = named_mismatch(arguments.truth_from, environment);
    std::optional<double> ratio;
    if (!arguments.gyromagnetic_ratio.empty()) {
        ratio = within("--gyromagnetic-ratio",
                       [&] { return parse_gyromagnetic_ratio(arguments.gyromagnetic_ratio); });
        if (!has_sensitivity(environment))
            warn(
                Text::tr("a sensitivity needs a frequency as the target and a budget of time, both with "
                         "units, and neither precisions nor drift"));
    }
    if (!arguments.out.empty()) check_writable(arguments.out);
    check_spares_inputs(arguments.out, {arguments.environment, arguments.truth_from});
    check_spares_inputs(arguments.out, arguments.heuristics);
    arguments.report.check({arguments.environment, arguments.truth_from, arguments.out});
    arguments.report.check(arguments.heuristics);
    if (options.posterior.particles > 0 && resolve_engine(environment, options.posterior) == Engine::Grid) {
        warn(Text::tr("--particles has no effect without --engine smc"));
    }
    std::vector<Contender> contenders;
    for (const std::string& name : arguments.heuristics)
        contenders.push_back(named_heuristic(name, environment, options.threads));

    const Bounds bounds = options.mismatch ? Bounds{} : lower_bounds(environment);
    std::vector<Evaluation> results;
    for (const Contender& contender : contenders) {
        ProgressLine line;
        results.push_back(evaluate(environment, contender, options, {}, [&](const Evaluation& partial) {
            line.show(1.0 * partial.episodes / options.episodes,
                      excerpt(contender.name) + "  " + describe_risk(partial.risk, environment.units.risk()));
        }));
        line.clear();
        for (const std::string& warning : evaluation_warnings(environment, results.back(), bounds))
            warn(warning);
    }
    if (arguments.json) {
        Json json = comparison_json(environment, options, results, bounds);
        for (std::size_t i = 0; ratio && i < results.size(); ++i) {
            if (const auto field = sensitivity(environment, results[i], *ratio))
                put_estimate(json["results"][i], "sensitivity", *field);
        }
        print_line(json_text(json));
    } else {
        print_comparison(environment, options, results, bounds, ratio);
    }
    if (!arguments.out.empty()) write_atomically(arguments.out, curves_csv(results, bounds));
    if (!arguments.report.wanted()) return;
    arguments.report.write(evaluation_report(environment, options, results, bounds,
                                             ReportOption::origin(options.seed, arguments.heuristics, {})));
}

}  // namespace

void add_evaluate(CLI::App& parent) {
    static EvaluateArguments arguments;
    Command command(parent, "evaluate", Text::tr("Measure the Bayes risk of one or more heuristics"),
                    "t2-10-t --heuristic pgh --heuristic trained-fast");
    command.environment(arguments.environment);
    command.heuristics(arguments.heuristics);
    command.whole("--episodes", arguments.options.episodes, 1, limits::kEpisodes,
                  Text::tr("Simulated estimations for each heuristic"));
    command.truth_from(arguments.truth_from);
    command.engine(arguments.options.posterior);
    command.text("--gyromagnetic-ratio", arguments.gyromagnetic_ratio,
                 Text::tr("Also print the sensitivity to a field, for a ratio such as \"28.025 GHz/T\""));
    command.text("--out", arguments.out, Text::tr("Write the risk curves to this CSV file"));
    arguments.report.add_to(command);
    command.seed(arguments.options.seed);
    command.threads(arguments.options.threads);
    command.json(arguments.json);
    command.run([] { run_evaluate(arguments); });
}

}  // namespace larmor::cli
