#include "plots/risk_plots.h"

#include <QSettings>

#include "common/controls.h"
#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "figures/palette.h"
#include "plots/episode_plots.h"
#include "support/text.h"

namespace larmor::ui {

namespace {

std::map<std::string, std::size_t>& policy_colours() {
    static std::map<std::string, std::size_t> indices;
    return indices;
}

}  // namespace

QColor colour_of(const std::string& heuristic) {
    if (const auto colour = built_in_colour(heuristic)) return {qs(*colour)};
    return {
        qs(series_colour(policy_colours().try_emplace(heuristic, policy_colours().size()).first->second))};
}

void pass_on_colour(const std::string& old_name, const std::string& new_name) {
    if (const auto node = policy_colours().extract(old_name)) policy_colours()[new_name] = node.mapped();
}

QString title_of(const std::string& heuristic) {
    return qs(heuristic_title(heuristic));
}

QString heuristic_tip(const std::string& heuristic, const std::string& description) {
    return QString("<p>%1</p><p><code>--heuristic %2</code></p>")
        .arg(qs(description).toHtmlEscaped(), qs(heuristic).toHtmlEscaped());
}

Stroke stroke_of(const std::string& heuristic, Stroke::Shape shape, bool in_legend) {
    return {title_of(heuristic), colour_of(heuristic), shape, in_legend};
}

bool variances_shown() {
    return QSettings().value("variances").toBool();
}

void show_variances(bool shown) {
    QSettings().setValue("variances", shown);
}

RiskScale risk_scale(const Environment& environment) {
    return {environment, variances_shown()};
}

QString RiskPlots::resource_label() const {
    return environment_.budget.time_limited()
               ? qs(labelled(tr("Total time").toStdString(), environment_.units.budget))
               : tr("Experiments");
}

double RiskPlots::resource_scale() const {
    return environment_.budget.time_limited() ? environment_.units.budget.scale : 1;
}

void RiskPlots::draw_curves(Plot& plot, const std::vector<Evaluation>& results, const Bounds& bounds,
                            const QString& limit_name) const {
    plot.begin({resource_label(), qs(scale_.label(!results.empty() && !results.front().errors.empty())),
                false, true});
    if (results.empty()) return plot.end();
    double latest = 0, highest = 0;
    for (const Evaluation& result : results) {
        Series curve{result.resource, {}};
        std::vector<double> errors;
        for (const Estimate point : result.judged_curve()) {
            curve.y.push_back(scale_.shown(point).value);
            errors.push_back(scale_.shown(point).error);
        }
        if (races(result)) {
            // A run rests at its goal, which would look like a loss against one that is still under way.
            const auto end = std::ranges::lower_bound(curve.x, result.time_to_goal.value);
            const std::size_t kept =
                std::min(static_cast<std::size_t>(end - curve.x.begin()) + 1, errors.size());
            for (std::vector<double>* values : {&curve.x, &curve.y, &errors}) values->resize(kept);
        }
        curve = in_units(curve, resource_scale());
        plot.add_with_errors(stroke_of(result.heuristic), curve, errors);
        if (races(result))
            plot.add({tr("goal met, on average"), colour_of(result.heuristic), Stroke::Rings,
                      &result == &results.back()},
                     {{curve.x.back()}, {curve.y.back()}});
        latest = std::max(latest, curve.x.back());
        highest = std::max(
            {highest, result.curve.front().value, result.judged().value, result.judged_curve().back().value});
    }
    if (races(results.front())) plot.frame_x(0, 1.05 * latest);
    if (!bounds.tightest.empty()) {
        plot.add(
            {limit_name.isEmpty() ? qs(bound_title(bounds.tightest_name)) : limit_name, {}, Stroke::Dashed},
            shown({bounds.resource, bounds.tightest}));
    }
    // A loose limit may run off the plot; it must not squeeze the curves.
    const Evaluation& best = best_judged(results);
    const double depth = environment_.model->drifts() ? 4 : 30;
    plot.frame_y(scale_.shown(std::max(bounds.final_limit() / 1.6, best.judged().value / depth)),
                 scale_.shown(1.8 * highest));
    plot.end();
}

Series RiskPlots::shown(Series risks) const {
    for (double& risk : risks.y) risk = scale_.shown(risk);
    return in_units(std::move(risks), resource_scale());
}

void RiskPlots::draw_bounds(Plot& plot, const Bounds& bounds) const {
    plot.begin({resource_label(), qs(scale_.label()), false, true});
    // Hues belong to heuristics, so limits differ by their strokes; one that is not strict is dotted.
    constexpr std::array kStrict{Stroke::Line, Stroke::Dashed, Stroke::Thin};
    std::size_t strict = 0;
    for (const Bound& bound : bounds.all) {
        plot.add({qs(bound_title(bound.name)),
                  {},
                  bound.strict ? kStrict[strict++ % kStrict.size()] : Stroke::Dotted},
                 shown({bounds.resource, bound.risk}));
    }
    plot.set_title(tr("No strategy ends below %1")
                       .arg(qs(scale_.text({bounds.final_limit()}) + " " + scale_.unit().name)));
    plot.frame_y(scale_.shown(bounds.final_limit() / 3), scale_.shown(2 * bounds.tightest.front()));
    plot.end();
}

void RiskPlots::draw_times(Plot& plot, const Evaluation& result) const {
    const TimeMap& map = result.times;
    const std::size_t control = environment_.model->main_control();
    const Unit unit = environment_.model->controls[control].unit;
    const auto time_at = [&](std::size_t row) { return map.value_at(row) / unit.scale; };
    const double width = map.resource / static_cast<double>(map.columns) / resource_scale();
    const auto [first, last] = map.occupied_rows();
    std::vector<Patch> patches;
    double used = 0;
    for (std::size_t column = 0; column < map.columns; ++column) {
        const double left = width * static_cast<double>(column);
        for (std::size_t row = first; row <= last; ++row) {
            patches.push_back({left, left + width, time_at(row), time_at(row + 1), map.share(column, row)});
            if (map.share(column, row) > 0) used = left + width;
        }
    }
    plot.set_title(tr("Choices: %1").arg(title_of(result.heuristic)));
    plot.begin({resource_label(), EpisodePlots(environment_).control_label(control), false, map.logarithmic});
    plot.add_patches(stroke_of(result.heuristic, Stroke::Filled, false), std::move(patches));
    if (races(result) && used > 0) plot.frame_x(0, used);
    plot.end();
}

void RiskPlots::draw_distribution(Plot& plot, const Evaluation& result) const {
    const RiskHistogram histogram = risk_histogram(result, 40);
    const double floor = 0.4 / result.episodes;
    std::vector<Patch> bars;
    for (std::size_t bin = 0; bin < histogram.shares.size(); ++bin) {
        bars.push_back({scale_.shown(histogram.edges[bin]), scale_.shown(histogram.edges[bin + 1]), floor,
                        histogram.shares[bin], 0.8});
    }
    plot.begin({qs(scale_.label()), tr("Share"), true, true});
    plot.add_patches(stroke_of(result.heuristic, Stroke::Filled, false), std::move(bars));
    plot.add_marker({tr("mean"), {}, Stroke::Dashed, false}, scale_.shown(result.risk.value));
    plot.frame_y(floor, 1.5);
    plot.end();
}

}  // namespace larmor::ui
