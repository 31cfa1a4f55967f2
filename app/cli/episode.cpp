#include "cli/command.h"
#include "cli/terminal.h"
#include "environment/budget_check.h"
#include "evaluation/goal_report.h"
#include "evaluation/walkthrough.h"
#include "evaluation/wording.h"
#include "files/results.h"
#include "records/record_file.h"
#include "support/files.h"
#include "support/input_limits.h"

#include <cmath>
#include <utility>

namespace larmor::cli {
namespace {

struct EpisodeArguments {
    std::string environment;
    std::string heuristic;
    std::string truth;
    std::string out;
    WalkthroughOptions options;
    bool json = false;
};

void print_episode_json(const EpisodeArguments& arguments, const Environment& environment,
                        const Walkthrough& walk) {
    const Episode& episode = walk.episode();
    Json json{{"environment", environment.name},
              {"heuristic", arguments.heuristic},
              {"engine", engine_name(episode.posterior().engine())},
              {"seed", arguments.options.seed},
              {"parameters", environment.parameter_names()},
              {"truth", parameters_json(environment, walk.truth())}};
    json.update(moments_json(environment, episode.moments()));
    json.update({{"experiments", episode.experiments()},
                 {"elapsed", episode.elapsed()},
                 {"risk", episode.final_risk()},
                 {"region", region_json(environment, episode.moments(), walk.region())},
                 {"steps", Json::array()}});
    for (const Step& step : std::span(walk.steps()).subspan(1)) {
        Json entry = experiment_json(environment, step.experiment);
        entry.update({{"elapsed", step.elapsed}, {"risk", step.risk}, {"squared_error", step.squared_error}});
        entry.update(moments_json(environment, step.moments));
        json["steps"].push_back(entry);
    }
    if (environment.version >= 3)
        json["targets"] = targets_json(*environment.model, episode.posterior().targets());
    put_units(json, environment);
    print_line(json_text(json));
}

void print_episode_table(const Environment& environment, const Walkthrough& walk) {
    const DisplayUnits& units = environment.units;
    const Model& model = *environment.model;
    const std::size_t main = model.wanted.front();
    const Unit& unit = model.parameters[main].unit;
    std::vector<Row> rows{{"#"}};
    for (const Variable& control : model.controls) rows[0].push_back(labelled(control.name, control.unit));
    rows[0].insert(rows[0].end(), {Text::tr("outcome"), labelled(Text::tr("elapsed"), units.budget),
                                   labelled(parameter_symbol(environment, main), unit),
                                   labelled(Text::tr("risk"), units.risk()), Text::tr("true error")});
    for (const Step& step : std::span(walk.steps()).subspan(1)) {
        const auto& [design, outcome] = step.experiment;
        Row row{std::to_string(rows.size())};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            row.push_back(rounded(design[i] / model.controls[i].unit.scale));
        row.insert(row.end(), {model.readout().law() == OutcomeLaw::Normal
                                   ? rounded(outcome.value, 6)
                                   : filled("%1/%2", rounded(outcome.value, 15), outcome.shots),
                               rounded(step.elapsed / units.budget.scale),
                               rounded(step.moments.mean[main] / unit.scale, 6),
                               scientific(step.risk / units.risk().scale),
                               scientific(step.squared_error / units.risk().scale)});
        rows.push_back(std::move(row));
    }
    print_table(rows);
    print_line(filled(Text::tr("Truth: %1"), describe_truth(environment, walk.truth())));
    print_posterior(environment, walk.modes(), walk.region());
}

/// One row for each call, or for some of them, with each target's error.
void print_calls(const Environment& environment, const Walkthrough& walk) {
    constexpr std::int64_t kMostRows = 40;
    const Model& model = *environment.model;
    const Unit& time = environment.units.budget;
    std::vector<Row> rows{{Text::tr("call"), labelled(Text::tr("elapsed"), time), Text::tr("shots")}};
    for (const Target& target : model.targets)
        rows[0].push_back(labelled("σ " + excerpt(target.name), target.unit));
    const std::int64_t calls = walk.episode().calls();
    std::vector<std::int64_t> shots(model.protocols.size());
    for (std::size_t i = 1; i < walk.steps().size(); ++i) {
        const Step& step = walk.steps()[i];
        const std::int64_t call = step.experiment.design.call;
        shots[step.experiment.design.protocol] += step.experiment.outcome.shots;
        const bool last_of_call =
            i + 1 == walk.steps().size() || walk.steps()[i + 1].experiment.design.call != call;
        if (!last_of_call || (calls - call) % (calls / kMostRows + 1) != 0) continue;
        std::vector<std::string> spent;
        for (std::size_t k = 0; k < shots.size(); ++k) {
            if (shots[k] > 0)
                spent.push_back(filled("%1 %2", std::exchange(shots[k], 0), model.protocols[k].name));
        }
        rows.push_back({std::to_string(call), rounded(step.elapsed / time.scale), joined(spent, ", ")});
        for (std::size_t k = 0; k < model.targets.size(); ++k)
            rows.back().push_back(
                readable(std::sqrt(step.targets.variance[k]) / model.targets[k].unit.scale));
    }
    print_table(rows);
}

void print_targets(const Environment& environment, const Walkthrough& walk) {
    const Model& model = *environment.model;
    const TargetMoments& known = walk.episode().posterior().targets();
    const Parameters truth = model.target_values(walk.truth());
    std::vector<Row> rows{{Text::tr("target"), Text::tr("estimate"), Text::tr("truth")}};
    if (model.has_precisions()) rows[0].insert(rows[0].end(), {Text::tr("precision"), ""});
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        const Target& target = model.targets[i];
        const double sigma = std::sqrt(known.variance[i]);
        const double wanted = target.precision_at(known.mean[i]);
        rows.push_back({excerpt(target.name), plus_minus(known.mean[i], sigma, target.unit),
                        with_unit(truth[i], target.unit, 6)});
        if (model.has_precisions())
            rows.back().insert(rows.back().end(), {with_unit(wanted, target.unit, 2),
                                                   sigma <= wanted ? Text::tr("met") : Text::tr("not met")});
    }
    print_line("");
    print_table(rows);
}

void run_episode(const EpisodeArguments& arguments) {
    const Environment environment = named_environment(arguments.environment);
    if (!arguments.out.empty()) check_writable(arguments.out);
    check_spares_inputs(arguments.out, {arguments.environment, arguments.heuristic});
    check_budget_ends(environment);
    WalkthroughOptions options = arguments.options;
    if (!arguments.truth.empty())
        options.truth = within("--truth", [&] { return parse_truth(arguments.truth, environment); });
    Walkthrough walk(environment, named_heuristic(arguments.heuristic, environment).heuristic, options);
    walk.seek(limits::kExperiments);
    if (arguments.json) {
        print_episode_json(arguments, environment, walk);
    } else if (environment.plans_calls() || environment.tracks()) {
        print_calls(environment, walk);
        print_targets(environment, walk);
    } else {
        print_episode_table(environment, walk);
    }
    for (const std::string& warning : walk.episode().posterior().warnings()) warn(warning);
    for (const std::string& warning : describe_shortfall(walk.episode())) warn(warning);
    if (!arguments.out.empty())
        write_atomically(arguments.out, record_csv(environment, walk.episode().record()));
}

}  // namespace

void add_episode(CLI::App& parent) {
    static EpisodeArguments arguments;
    Command command(parent, "episode", Text::tr("Simulate one estimation, experiment by experiment"),
                    "ideal-t --heuristic trained --truth 0.42");
    command.environment(arguments.environment);
    command.heuristic(arguments.heuristic);
    command.text("--truth", arguments.truth,
                 Text::tr("The true parameters between commas; drawn from the prior if left out"));
    command.whole("--index", arguments.options.index, 0, limits::kEpisodes,
                  Text::tr("Repeat this episode of the evaluation with the same seed"));
    command.text("--out", arguments.out, Text::tr("Write the record to this CSV file"));
    command.engine(arguments.options.posterior);
    command.seed(arguments.options.seed);
    command.json(arguments.json);
    command.run([] { run_episode(arguments); });
}

}  // namespace larmor::cli
