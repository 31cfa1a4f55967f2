#include "study/ramsey/report.h"

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/wording.h"
#include "figures/palette.h"
#include "figures/svg_figure.h"
#include "files/environment_file.h"
#include "files/results.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {
namespace {

std::string task_colour(const Task& task) {
    if (task.name.starts_with("ours-"))
        return heuristic_colour(task.name == "ours-fast" ? "trained-fast" : "trained");
    return task.from_paper() ? series_colour(task.teacher().empty() ? 1 : 0) : heuristic_colour(task.name);
}

std::string resource_label(const Environment& environment) {
    return environment.budget.time_limited() ? "Total time" : "Experiments";
}

/// Of the three TRPO teachers only the best is shown, as in the paper.
std::vector<const TaskResult*> shown_tasks(const EnvironmentResults& results) {
    std::vector<const TaskResult*> shown;
    for (const TaskResult& result : results.tasks) {
        if (result.task.teacher().empty() || &result == &results.selected("paper-trpo-"))
            shown.push_back(&result);
    }
    return shown;
}

figures::Panel risk_figure(const EnvironmentResults& results, const Bounds& bounds) {
    double lowest = 1;
    for (const TaskResult& result : results.tasks) lowest = std::min(lowest, result.evaluation.risk.value);
    figures::Panel panel{
        .title = results.environment.name,
        .x = {.label = resource_label(results.environment),
              .frame = figures::Range{0, bounds.resource.back()}},
        .y = {.label = "Bayes risk",
              .logarithmic = true,
              .frame = figures::Range{std::max(lowest / 100, bounds.final_limit() / 2), 0.12}}};
    for (const TaskResult* result : shown_tasks(results)) {
        figures::Layer curve{.name = result->task.name,
                             .colour = task_colour(result->task),
                             .points = {result->evaluation.resource, {}}};
        for (const Estimate point : result->evaluation.curve) {
            curve.points.y.push_back(point.value);
            curve.values.push_back(point.error);
        }
        panel.layers.push_back(std::move(curve));
    }
    panel.layers.push_back(
        {.name = "limit", .shape = figures::Shape::Dashed, .points = {bounds.resource, bounds.tightest}});
    return panel;
}

figures::Panel times_figure(const Environment& environment, const TaskResult& result) {
    const TimeMap& map = result.evaluation.times;
    const auto time_at = [&](std::size_t row) { return map.value_at(row); };
    const auto resource_at = [&](std::size_t column) {
        return map.resource * static_cast<double>(column) / static_cast<double>(map.columns);
    };
    const auto [first, last] = map.occupied_rows();
    figures::Layer shares{.kind = figures::Layer::Kind::Patches, .colour = task_colour(result.task)};
    for (std::size_t column = 0; column < map.columns; ++column) {
        for (std::size_t row = first; row <= last; ++row) {
            if (map.share(column, row) < 0.01) continue;
            shares.patches.push_back({resource_at(column), resource_at(column + 1), time_at(row),
                                      time_at(row + 1), map.share(column, row)});
        }
    }
    return {.title = filled("%1: times chosen by %2", environment.name, result.task.name),
            .x = {.label = resource_label(environment),
                  .frame = figures::Range{0, environment.budget.resource()}},
            .y = {.label = "Time",
                  .logarithmic = true,
                  .frame = figures::Range{time_at(first) / 3, time_at(last + 1) * 3}},
            .layers = {shares}};
}

figures::Panel regions_figure(const EnvironmentResults& results) {
    constexpr double kReach = 0.06;
    const Prior rate = ramsey_of(results.environment).rate.value_or(Prior{});
    figures::Panel panel{
        .title = results.environment.name + ": 95% regions at one truth",
        .x = {.label = "ω",
              .frame = figures::Range{kStudyTruth[kOmega] - kReach, kStudyTruth[kOmega] + kReach}},
        .y = {.label = "1/T2", .frame = figures::Range{rate.min, rate.max}}};
    std::vector<const TaskResult*> shown{&results.selected("exp-sparse"),  &results.selected("sigma-inverse"),
                                         &results.selected("pgh"),         &results.selected("paper-cem"),
                                         &results.selected("paper-trpo-"), &results.selected("ours-")};
    std::sort(shown.begin(), shown.end(),
              [](const TaskResult* a, const TaskResult* b) { return a->region_size > b->region_size; });
    for (const TaskResult* result : shown) {
        figures::Layer region{.kind = figures::Layer::Kind::Region,
                              .name = result->task.name,
                              .colour = task_colour(result->task)};
        for (const Box& box : result->region)
            region.patches.push_back({box.low.x, box.high.x, box.low.y, box.high.y, 1});
        panel.layers.push_back(std::move(region));
    }
    panel.layers.push_back({.name = "truth",
                            .shape = figures::Shape::Cross,
                            .points = {{kStudyTruth[kOmega]}, {kStudyTruth[kRate]}}});
    return panel;
}

/// Writes one environment's curves and figures, and returns its part of the report.
std::string environment_section(const Study& study, const EnvironmentResults& results, std::string& csv) {
    const std::string& name = results.environment.name;
    const Bounds bounds = lower_bounds(results.environment);
    std::string text = filled(
        "\n## %1\n\n| heuristic | final risk | median | true squared error | risk / limit "
        "|\n|---|---|---|---|---|\n",
        name);
    std::vector<Evaluation> evaluations;
    for (const TaskResult& result : results.tasks) {
        const Evaluation& e = evaluations.emplace_back(result.evaluation);
        text += filled("| %1 | %2 | %3 | %4 | %5 |\n", result.task.name, describe_risk(e.risk, {}),
                       scientific(e.median), describe_risk(e.squared_error, {}),
                       rounded(e.risk.value / bounds.final_limit(), 3));
        csv += filled("%1,%2,%3,%4,%5,%6,%7,%8,%9\n", name, result.task.name, e.episodes, exact(e.risk.value),
                      exact(e.risk.error), exact(e.median), exact(e.squared_error.value),
                      exact(e.squared_error.error), exact(bounds.final_limit()));
    }
    write_atomically(study.path(filled("curves-%1.csv", name)), curves_csv(evaluations, bounds));
    const auto add_figure = [&](const std::string& kind, const figures::Panel& panel) {
        const std::string file = filled("figures/%1.%2.svg", name, kind);
        write_atomically(study.path(file), figures::panel_svg(panel));
        text += filled("\n![%1](%2)\n", kind, file);
    };
    add_figure("risk", risk_figure(results, bounds));
    if (ramsey_of(results.environment).rate) add_figure("regions", regions_figure(results));
    for (const TaskResult* result : shown_tasks(results)) {
        const std::string& heuristic = result->task.name;
        if (result->task.trains() || heuristic == "pgh" || heuristic == "sigma-inverse")
            add_figure("times-" + heuristic, times_figure(results.environment, *result));
    }
    return text;
}

}  // namespace

std::vector<Verdict> merge_study(const Study& study) {
    std::vector<EnvironmentResults> results;
    for (const Task& task : study_tasks(study)) {
        if (!task_finished(study, task))
            refuse(Text::tr("the task %1 has not finished; run the study again to finish it"), task.id());
        if (results.empty() || results.back().environment.name != task.environment)
            results.push_back({load_environment(task.environment), {}});
        results.back().tasks.push_back(load_task_result(study, task));
    }
    std::vector<Verdict> verdicts = judge_claims(results);
    std::string report = filled(
        "# Study at scale %1\n\nSeed %2; each risk is from %3 episodes on the grid, with one standard "
        "error.\n",
        study.scale, study.seed, study.episodes());
    if (study.batch == PaperBatch::Steps) report += "A batch of the paper's TRPO has 1024 steps.\n";
    if (study.scale < 1)
        report +=
            "The networks had less training than in the paper, so a claim that fails here may hold at scale "
            "1.\n";
    report += "\n## The paper's claims\n";
    for (const Verdict& verdict : verdicts) {
        report += filled("\n%1: **%2**.\n\n", verdict.claim, verdict.summary());
        for (const std::string& line : verdict.evidence) report += filled("- %1\n", line);
    }
    std::string csv = "environment,heuristic,episodes,risk,risk_se,median,mse,mse_se,limit\n";
    for (const EnvironmentResults& one : results) report += environment_section(study, one, csv);
    write_atomically(study.path("results.csv"), csv);
    write_atomically(study.path("report.md"), report);
    return verdicts;
}

}  // namespace larmor
