#include "study/scan.h"

#include "cli/command.h"
#include "cli/terminal.h"
#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "files/policy_file.h"
#include "support/files.h"

namespace larmor::cli {
namespace {

struct ScanArguments {
    std::string environment;
    std::string variation;
    std::string truth_from;
    std::vector<std::string> heuristics;
    Scan scan{.options = {.episodes = 2000}};
    bool json = false;
};

void print_scan(const Scan& scan, const std::vector<ScanPoint>& points) {
    const Unit unit = points.front().environment.units.risk();
    std::vector<Row> rows{{excerpt(scan.key), Text::tr("heuristic"), labelled(Text::tr("risk"), unit),
                           Text::tr("true error"), Text::tr("coverage")}};
    const Unit time = points.front().environment.units.budget;
    const bool has_goal = points.front().results.front().goal_met.has_value();
    if (has_goal)
        rows.front().insert(rows.front().end(),
                            {Text::tr("goal met"), labelled(Text::tr("time to the goal"), time)});
    for (const ScanPoint& point : points) {
        for (const Evaluation& result : point.results) {
            rows.push_back({excerpt(point.text), excerpt(result.heuristic), describe_risk(result.risk, unit),
                            describe_risk(result.squared_error, unit), describe_coverage(result)});
            if (has_goal && result.goal_met)
                rows.back().insert(rows.back().end(), {rounded(100 * result.goal_met->value, 3) + "%",
                                                       describe_risk(result.time_to_goal, time, true)});
        }
    }
    print_line(filled(Text::tr("%1 episodes each, seed %2"), scan.options.episodes, scan.options.seed));
    print_table(rows);
}

void run_scan_command(const ScanArguments& arguments) {
    const Environment environment = named_environment(arguments.environment);
    Scan scan = arguments.scan;
    within("--vary", [&] { parse_variation(arguments.variation, scan); });
    scan.options.mismatch = named_mismatch(arguments.truth_from, environment);
    for (const std::string& name : arguments.heuristics) {
        const bool is_file = std::ranges::count(heuristic_names(), name) == 0 && file_exists(name);
        scan.heuristics.push_back({name, is_file ? std::optional(load_policy(name)) : std::nullopt});
        if (!is_file) continue;
        const std::string misfit =
            within(name, [&] { return check_fit(*scan.heuristics.back().policy, environment); });
        if (!misfit.empty()) warn(filled("%1: %2", name, misfit));
    }
    ProgressLine line;
    const std::vector<ScanPoint> points =
        run_scan(environment, scan, {},
                 [&](const auto& /*points*/, double share) { line.show(share, excerpt(scan.key)); });
    line.clear();
    for (const ScanPoint& point : points) {
        for (const Evaluation& result : point.results) {
            for (const std::string& warning : evaluation_warnings(point.environment, result, {}))
                warn(excerpt(point.text) + ": " + warning);
        }
    }
    arguments.json ? print_line(json_text(scan_json(scan, points))) : print_scan(scan, points);
}

}  // namespace

void add_scan(CLI::App& parent) {
    static ScanArguments arguments;
    Scan& scan = arguments.scan;
    Command command(parent, "scan", Text::tr("Evaluate heuristics for each value of a setting"),
                    "t2-10-t --vary sensor.t2=5,10,20 --heuristic lookahead --heuristic pgh");
    command.environment(arguments.environment);
    command.text("--vary", arguments.variation, Text::tr("The setting and its values, as KEY=A,B,…"), true);
    command.heuristics(arguments.heuristics);
    command.flag("--truth-only", scan.truth_only,
                 Text::tr("Vary only the sensor, and keep what is believed of it"));
    command.truth_from(arguments.truth_from);
    command.number("--retrain", scan.retraining_minutes, 1e-3, 1e6,
                   Text::tr("Train each policy further for this many minutes at each value"));
    command.whole("--episodes", scan.options.episodes, 1, limits::kEpisodes,
                  Text::tr("Simulated estimations for each heuristic"));
    command.engine(scan.options.posterior);
    command.seed(scan.options.seed);
    command.threads(scan.options.threads);
    command.json(arguments.json);
    command.run([] { run_scan_command(arguments); });
}

}  // namespace larmor::cli
