#include "report/reports.h"

#include <QDateTime>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "evaluation/comparison.h"
#include "evaluation/precision.h"
#include "evaluation/wording.h"
#include "figures/palette.h"
#include "files/environment_file.h"
#include "report/fit_figures.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr int kPlotHeight = 300;
constexpr int kSmallPlotHeight = 140;

std::string report_subtitle(const Environment& environment, const std::string& kind) {
    const auto description = environment.settings.find("description");
    const bool described = description != environment.settings.end() && !description->second.empty();
    return kind + ", " + QDate::currentDate().toString(Qt::ISODate).toStdString() +
           (described ? " · " + translated_description(description->second) : "");
}

ReportSection repetition_section(const Environment& environment, const ReportOrigin& origin) {
    const QDateTime now = QDateTime::currentDateTime();
    ReportSection section{.heading = Text::tr("To repeat it"), .table_has_header = false};
    section.table = {
        {Text::tr("Version"), "Larmor " LARMOR_VERSION},
        {Text::tr("Date"), now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate).toStdString()}};
    for (const auto& [name, value] : origin.facts) section.table.push_back({name, value});
    section.attachments = {
        {Text::tr("Environment"), "environment.toml", environment_toml(environment.settings), true}};
    section.attachments.insert(section.attachments.end(), origin.files.begin(), origin.files.end());
    return section;
}

std::string time_text(const Environment& environment, double time) {
    return with_unit(time, environment.units.physical() ? natural_time_unit(time) : Unit{}, 3);
}

ReportSection values_section(const RecordAnalysis& analysis, const FitView& view) {
    const std::vector<Mode>& modes = analysis.check.modes;
    const bool precisions = analysis.environment.model->has_precisions();
    ReportSection section{.heading = Text::tr("Values"), .table = {{Text::tr("Quantity")}}};
    for (const FittedValue& value : view.values) section.table.push_back({value.name});
    for (std::size_t mode = 0; mode < modes.size(); ++mode) {
        section.table.front().push_back(modes.size() == 1
                                            ? Text::tr("Value ± one standard deviation")
                                            : filled(Text::tr("Peak %1, with %2%"), mode + 1,
                                                     std::lround(100 * modes[mode].probability)));
        const std::vector<FittedValue> values = values_at(analysis, modes[mode].moments);
        for (std::size_t row = 0; row < view.values.size(); ++row) {
            const auto value = std::ranges::find(values, view.values[row].name, &FittedValue::name);
            section.table[row + 1].push_back(value == values.end() ? "–" : value->text());
        }
    }
    if (!precisions) return section;
    // A precision is met only if it holds over all peaks.
    const std::vector<FittedValue> targets = targets_of(analysis);
    section.table.front().insert(section.table.front().end(),
                                 {Text::tr("Precision wanted"), Text::tr("Reached")});
    for (std::size_t row = 0; row < view.values.size(); ++row) {
        const auto target = std::ranges::find(targets, view.values[row].name, &FittedValue::name);
        const bool listed = target != targets.end();
        section.table[row + 1].push_back(
            listed ? with_unit(target->precision, fitting_unit(target->precision, target->unit), 3) : "");
        section.table[row + 1].push_back(!listed               ? ""
                                         : target->met()       ? Text::tr("yes")
                                         : target->about_met() ? Text::tr("about")
                                                               : Text::tr("no"));
    }
    return section;
}

ReportSection data_section(const RecordAnalysis& analysis, const FitView& view) {
    ReportSection section{.heading = Text::tr("Data and fit")};
    if (!analysis.track.clock.empty()) {
        section.figures.push_back(
            {track_figure(analysis),
             Text::tr("The estimate after each experiment, with one standard deviation."),
             kReportWidth,
             {kPlotHeight * 3 / 4}});
    }
    if (analysis.environment.model->drifts()) return section;  // no one point describes all the data
    section.paragraphs = {filled(Text::tr("Experiments: %1"), analysis.experiments) + ". " + view.goodness() +
                          "."};
    for (const FitPanel& panel : view.panels) {
        section.figures.push_back(
            {panel.curve || panel.map ? fit_figure(analysis.environment, panel)
                                      : scattered_fit_figure(analysis.environment, panel),
             panel.curve || panel.map
                 ? ""
                 : Text::tr("Other controls vary too, so the fit is shown at each point's own settings."),
             kReportWidth,
             {panel.map ? kPlotHeight : kPlotHeight * 4 / 5, kSmallPlotHeight}});
    }
    return section;
}

ReportSection posterior_section(const RecordAnalysis& analysis) {
    const Model& model = *analysis.environment.model;
    const bool pair = model.parameters.size() <= 2;
    const bool plane = main_view(model).y.has_value();
    ReportSection section{.heading = Text::tr("Posterior")};
    section.figures.push_back({marginals_figure(analysis, pair ? 1 : 3),
                               "",
                               pair && plane ? kReportWidth / 2 : kReportWidth,
                               {model.parameters.size() == 1 ? kPlotHeight * 3 / 4 : kPlotHeight / 2 + 10}});
    if (plane)
        section.figures.push_back(
            {plane_figure(analysis), "", pair ? kReportWidth / 2 : kReportWidth, {kPlotHeight}});
    return section;
}

ReportFigure closing_in_figure(const RecordAnalysis& analysis, const RunSummary& run) {
    const Environment& environment = analysis.environment;
    const bool precisions = environment.model->has_precisions();
    const Unit time =
        environment.units.physical() ? natural_time_unit(run.time.measuring + run.time.overhead) : Unit{};
    figures::Panel panel{
        .x = {.label = labelled(Text::tr("Time"), time), .from_zero = true},
        .y = {.label = precisions ? Text::tr("Error / precision wanted") : Text::tr("Error / final error"),
              .logarithmic = true}};
    const std::vector<FittedValue> targets = targets_of(analysis);
    for (std::size_t i = 0; i < run.errors.size(); ++i) {
        Series points = run.errors[i];
        for (double& clock : points.x) clock /= time.scale;
        for (double& error : points.y) error /= precisions ? targets[i].precision : run.errors[i].y.back();
        panel.layers.push_back(
            {.name = targets[i].name, .colour = series_colour(i), .points = std::move(points)});
    }
    if (precisions)
        panel.layers.push_back({.kind = figures::Layer::Kind::Level,
                                .shape = figures::Shape::Dashed,
                                .in_legend = false,
                                .points = {{0}, {1}}});
    return {{.panels = {panel}}, "", kReportWidth, {kPlotHeight}};
}

ReportSection time_section(const RecordAnalysis& analysis, const std::optional<RunSummary>& run) {
    const Environment& environment = analysis.environment;
    ReportSection section{.heading = Text::tr("Time used"), .table_has_header = false};
    section.table = {{Text::tr("Experiments"), std::to_string(analysis.experiments)}};
    std::int64_t shots = 0;
    double measuring = 0;
    for (const Experiment& experiment : analysis.dataset.counts) {
        shots += experiment.outcome.shots;
        if (!run) measuring += environment.duration(experiment);
    }
    // A run that tracks forgets its old outcomes.
    if (!run || !environment.tracks()) section.table.push_back({Text::tr("Shots"), std::to_string(shots)});
    if (run) section.table.push_back({Text::tr("Calls"), std::to_string(run->calls)});
    section.table.push_back(
        {Text::tr("Measuring, by the model"), time_text(environment, run ? run->time.measuring : measuring)});
    if (!run) return section;
    if (run->time.overhead > 0)
        section.table.push_back(
            {Text::tr("Overhead, by the model"), time_text(environment, run->time.overhead)});
    section.table.push_back({Text::tr("Waiting for the instrument"),
                             with_unit(run->time.waiting, natural_time_unit(run->time.waiting), 3)});
    section.table.push_back(
        {Text::tr("Computing"), with_unit(run->time.computing, natural_time_unit(run->time.computing), 3)});
    if (!run->errors.empty() && run->errors.front().x.size() > 1)
        section.figures.push_back(closing_in_figure(analysis, *run));
    return section;
}

void judge_analysis(const RecordAnalysis& analysis, const std::optional<RunSummary>& run, Report& report) {
    const std::vector<FittedValue> targets = targets_of(analysis);
    const bool precisions = analysis.environment.model->has_precisions();
    const auto met = std::ranges::count_if(targets, &FittedValue::about_met);
    const bool early = run && run->reason == "stopped";
    const bool warned = !analysis.check.warnings.empty();
    std::vector<std::string> sentences;
    if (early) sentences.push_back(describe_ending(run->reason));
    if (!analysis.check.fits) {
        sentences.push_back(Text::tr("The model does not fit the data."));
    } else if (precisions) {
        sentences.push_back(filled(Text::tr("Targets with their precision: %1 of %2."), met, targets.size()));
    } else if (analysis.check.modes.size() == 1) {
        for (const FittedValue& value : values_at(analysis, analysis.check.modes.front().moments)) {
            if (value.target)
                sentences.push_back(value.name + (value.undetermined ? ": " : " = ") + value.text() + ".");
        }
    }
    if (warned) sentences.push_back(Text::tr("Please read the warnings."));
    if (!warned && analysis.check.fits) sentences.push_back(Text::tr("The model fits the data."));
    report.verdict = joined(sentences, " ");
    report.doubtful = early || warned || (precisions && met < std::ssize(targets));
}

ReportFigure risk_curves_figure(const Environment& environment, const std::vector<Evaluation>& results,
                                const Bounds& bounds) {
    const RiskScale scale(environment, false);
    const bool timed = environment.budget.time_limited();
    const Unit along = timed ? environment.units.budget : Unit{};
    figures::Panel panel{.x = {labelled(timed ? Text::tr("Time") : Text::tr("Experiments"), along)},
                         .y = {.label = scale.label(!results.front().errors.empty()), .logarithmic = true}};
    for (const Evaluation& result : results) {
        figures::Layer curve{.name = excerpt(result.heuristic), .colour = heuristic_colour(result.heuristic)};
        for (std::size_t i = 0; i < result.judged_curve().size(); ++i) {
            const Estimate shown = scale.shown(result.judged_curve()[i]);
            curve.points.add(result.resource[i] / along.scale, shown.value);
            curve.values.push_back(shown.error);
        }
        panel.layers.push_back(std::move(curve));
    }
    figures::Layer limit{.name = Text::tr("Lower limit"), .shape = figures::Shape::Dashed};
    for (std::size_t i = 0; i < bounds.tightest.size(); ++i)
        limit.points.add(bounds.resource[i] / along.scale, scale.shown(bounds.tightest[i]));
    if (bounds.final_limit() > 0) panel.layers.push_back(std::move(limit));
    return {
        {.panels = {panel}}, Text::tr("Bands show one standard error."), kReportWidth, {kPlotHeight * 4 / 3}};
}

}  // namespace

void ReportOrigin::attach(const std::string& role, const std::string& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored) ||
        std::filesystem::file_size(path, ignored) > limits::kRecordBytes)
        return;
    files.push_back({role, std::filesystem::path(path).filename(),
                     (std::ostringstream() << std::ifstream(path, std::ios::binary).rdbuf()).str()});
}

Report analysis_report(const RecordAnalysis& analysis, const ReportOrigin& origin,
                       const std::optional<RunSummary>& run) {
    const Environment& environment = analysis.environment;
    const FitView view = view_of(analysis);
    Report report{environment.name,
                  report_subtitle(environment, run ? Text::tr("Measurement") : Text::tr("Fit of a record"))};
    judge_analysis(analysis, run, report);
    report.sections.push_back(values_section(analysis, view));
    std::vector<std::string> warnings = analysis.check.warnings;
    if (run && !run->failure.empty()) warnings.insert(warnings.begin(), run->failure);
    if (!warnings.empty() || !analysis.check.notes.empty())
        report.sections.push_back(
            {warnings.empty() ? Text::tr("Remarks") : Text::tr("Warnings"), warnings, analysis.check.notes});
    report.sections.push_back(data_section(analysis, view));
    report.sections.push_back(posterior_section(analysis));
    if (!analysis.analogue) report.sections.push_back(time_section(analysis, run));
    report.sections.push_back(repetition_section(environment, origin));
    return report;
}

Report evaluation_report(const Environment& environment, const EvaluationOptions& options,
                         const std::vector<Evaluation>& results, const Bounds& bounds,
                         const ReportOrigin& origin) {
    const Unit unit = environment.units.risk();
    Report report{environment.name, report_subtitle(environment, Text::tr("Comparison by simulation"))};
    ReportSection table{.heading = Text::tr("Results")};
    table.table = {{Text::tr("Heuristic"), labelled(Text::tr("Risk"), unit),
                    labelled(Text::tr("True squared error"), unit), Text::tr("Coverage")}};
    const bool raced = races(results.front());
    const Unit time = environment.units.budget;
    if (raced)
        table.table.front().insert(table.table.front().end(),
                                   {Text::tr("Goal met"), labelled(Text::tr("Time to the goal"), time)});
    std::vector<std::string> warnings;
    for (const Evaluation& result : results) {
        table.table.push_back({excerpt(result.heuristic), describe_risk(result.risk, unit),
                               describe_risk(result.squared_error, unit), describe_coverage(result)});
        if (raced && result.goal_met)
            table.table.back().insert(table.table.back().end(),
                                      {rounded(100 * result.goal_met->value, 3) + "%",
                                       describe_risk(result.time_to_goal, time, true)});
        std::ranges::move(evaluation_warnings(environment, result, bounds), std::back_inserter(warnings));
    }
    for (const auto& [figure, caption] : describe_savings(environment, results))
        table.paragraphs.push_back(filled("%1 %2.", figure, caption));
    std::ranges::move(describe_gains(environment, results), std::back_inserter(table.paragraphs));
    table.paragraphs.push_back(filled(Text::tr("%1 episodes each, seed %2"), options.episodes, options.seed) +
                               ".");
    table.figures.push_back(risk_curves_figure(environment, results, bounds));
    std::vector<std::string> headlines;
    for (const auto& [figure, caption] : describe_precision(environment, champion(results)))
        headlines.push_back(filled("%1: %2.", figure, caption));
    if (raced) {
        const auto [figure, caption] = describe_time_to_goal(champion(results));
        headlines = {figure + ": " + caption + "."};
    }
    report.verdict = joined(headlines, " ");
    report.doubtful = !warnings.empty();
    report.sections.push_back(std::move(table));
    if (!warnings.empty()) report.sections.push_back({Text::tr("Warnings"), warnings});
    report.sections.push_back(repetition_section(environment, origin));
    if (options.mismatch) {
        report.sections.back().attachments.push_back({Text::tr("True sensor"), "truth.toml",
                                                      environment_toml(options.mismatch->actual().settings),
                                                      true});
    }
    return report;
}

}  // namespace larmor
