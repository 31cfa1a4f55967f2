#include "judging/fit_view.h"

#include <algorithm>
#include <map>
#include <set>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "model/formula/parser.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

using Predictor = std::function<double(const Design&)>;

/// The centres of the cells along one control: its values, or an even grid if they are too many.
std::vector<double> cell_centres(const std::vector<SweepPoint>& points, std::size_t control, bool on_grid) {
    constexpr std::size_t kMostCells = 500;
    std::set<double> values;
    for (const SweepPoint& point : points) values.insert(point.design[control]);
    const std::size_t cells =
        on_grid ? kMostCells : std::max<std::size_t>(2, static_cast<std::size_t>(std::sqrt(points.size())));
    if (values.size() <= cells) return {values.begin(), values.end()};
    std::vector<double> centres(cells);
    for (std::size_t i = 0; i < cells; ++i)
        centres[i] = std::lerp(*values.begin(), *values.rbegin(),
                               static_cast<double>(i) / static_cast<double>(cells - 1));
    return centres;
}

std::size_t nearest_cell(const std::vector<double>& centres, double value) {
    auto above = std::ranges::lower_bound(centres, value);
    if (above == centres.end() || (above != centres.begin() && value - *(above - 1) < *above - value))
        --above;
    return static_cast<std::size_t>(above - centres.begin());
}

FitMap map_of(const std::vector<SweepPoint>& points, std::size_t x, std::size_t y, bool on_grid,
              const Predictor& predict) {
    FitMap map{y, cell_centres(points, x, on_grid), cell_centres(points, y, on_grid)};
    std::vector<double> counts(map.x.size() * map.y.size());
    map.data = map.model = counts;
    for (const SweepPoint& point : points) {
        const std::size_t cell =
            nearest_cell(map.y, point.design[y]) * map.x.size() + nearest_cell(map.x, point.design[x]);
        counts[cell] += 1;
        map.data[cell] += point.signal;
        map.model[cell] += predict(point.design);
    }
    for (std::size_t cell = 0; cell < counts.size(); ++cell) {
        Design design = points.front().design;
        design[x] = map.x[cell % map.x.size()];
        design[y] = map.y[cell / map.x.size()];
        map.data[cell] = counts[cell] > 0 ? map.data[cell] / counts[cell] : std::nan("");
        map.model[cell] = counts[cell] > 0 ? map.model[cell] / counts[cell] : predict(design);
    }
    return map;
}

/// `points` have their true errors.
FitPanel panel_of(const Model& model, std::vector<SweepPoint> points, std::size_t along,
                  const Predictor& predict) {
    constexpr std::size_t kMostDrawn = 5000;
    constexpr int kCurvePoints = 2000;
    const auto place = [&](const SweepPoint& point) { return point.design[along]; };
    if (!std::ranges::is_sorted(points, {}, place)) std::ranges::stable_sort(points, {}, place);
    FitPanel panel{.protocol = points.front().design.protocol, .control = along, .rows = points.size()};
    std::vector<std::size_t> others;
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        const auto differs = [&](const SweepPoint& point) {
            return point.design[i] != points.front().design[i];
        };
        if (i != along && std::ranges::any_of(points, differs)) others.push_back(i);
    }
    panel.curve = others.empty();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const SweepPoint& point = points[i];
        const double fitted = predict(point.design);
        const double residual = (point.signal - fitted) / point.error;
        panel.chi_squared += square(residual);
        if (i % (points.size() / kMostDrawn + 1) != 0) continue;
        panel.data.add(point.design[along], point.signal);
        panel.errors.push_back(point.error);
        panel.residuals.add(point.design[along], residual);
        if (!panel.curve) panel.fit.add(point.design[along], fitted);
    }
    Design design = points.front().design;
    for (int i = 0; panel.curve && i <= kCurvePoints; ++i) {
        design[along] =
            std::lerp(points.front().design[along], points.back().design[along], 1.0 * i / kCurvePoints);
        panel.fit.add(design[along], predict(design));
    }
    if (others.size() != 1) return panel;
    const bool on_grid = !layout_of(model, points).scattered;
    if (on_grid || !model.controls[others.front()].periodic)
        panel.map = map_of(points, along, others.front(), on_grid, predict);
    return panel;
}

/// One panel, or one for each setting of the other controls if there are only a few.
std::vector<FitPanel> panels_of(const Model& model, std::vector<SweepPoint> points,
                                const std::vector<SweepPoint>& strays, const std::string& name,
                                const Predictor& predict) {
    constexpr std::size_t kMostSettings = 4;
    const Layout layout = layout_of(model, points);
    const auto setting = [&](const SweepPoint& point) {
        Controls others = point.design.controls;
        others[layout.along] = 0;
        return others;
    };
    std::map<Controls, std::vector<SweepPoint>> groups;
    for (std::size_t i = 0;
         !layout.scattered && !layout.stepped.empty() && i < points.size() && groups.size() <= kMostSettings;
         ++i)
        groups[setting(points[i])].push_back(points[i]);
    const bool split = groups.size() > 1 && groups.size() <= kMostSettings;
    if (!split) {
        groups.clear();
        groups[{}] = std::move(points);
    }
    std::vector<FitPanel> panels;
    for (auto& [others, rows] : groups) {
        FitPanel& panel = panels.emplace_back(panel_of(model, std::move(rows), layout.along, predict));
        std::vector<std::string> words;
        if (!name.empty()) words.push_back(name);
        for (const std::size_t i : layout.stepped) {
            if (split)
                words.push_back(model.controls[i].name + " = " +
                                with_unit(others[i], model.controls[i].unit));
        }
        panel.title = joined(words, ", ");
        for (const SweepPoint& stray : strays) {
            if (!split || setting(stray) == others)
                panel.strays.add(stray.design[layout.along], stray.signal);
        }
    }
    return panels;
}

void add_counts(const RecordAnalysis& analysis, const Solution& solution, FitView& view) {
    const Model& model = *analysis.environment.model;
    std::vector<std::vector<SweepPoint>> points(model.protocols.size());
    if (points.size() == 1) points.front().reserve(analysis.dataset.counts.size());
    for (const auto& [design, outcome] : analysis.dataset.counts) {
        const Readout& readout = model.readout(design);
        const auto shots = static_cast<double>(outcome.shots);
        // A count that the model holds to be certain may still be off by one.
        const double least = readout.law() == OutcomeLaw::Normal ? 0 : 0.1 / shots;
        const double variance = std::max(least, readout.variance(model.signal(solution.point, design)));
        points[design.protocol].push_back({design, readout.per_shot(outcome), std::sqrt(variance / shots)});
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[i].empty()) continue;
        std::ranges::move(
            panels_of(model, std::move(points[i]), {}, points.size() > 1 ? model.protocols[i].name : "",
                      [&](const Design& design) { return model.mean_count(solution.point, design); }),
            std::back_inserter(view.panels));
    }
}

void add_trace(const RecordAnalysis& analysis, const Solution& solution, std::size_t index, FitView& view) {
    const Environment& environment = analysis.environment;
    const Model& model = *environment.model;
    const AnalogueTrace& trace = analysis.dataset.traces[index];
    const Fringe& fringe = solution.fringes[index];
    const double linear = (trace.has_offset ? 2 : 1) + (fringe.phase != 0 ? 1 : 0);
    view.freedom -= linear;
    std::vector<SweepPoint> points = trace.points;
    if (points.front().error == 0 || points.front().error_is_weight) {
        view.noise_known = false;
        double squares = 0;
        for (const double residual : residuals_of(environment, trace, fringe)) squares += square(residual);
        const double freedom = static_cast<double>(points.size() - model.parameters.size()) - linear;
        for (SweepPoint& point : points)
            point.error = (point.error > 0 ? point.error : 1) * std::sqrt(squares / freedom + 1e-200);
    }
    std::vector<SweepPoint> strays;
    for (const Stray& stray : analysis.strays) {
        if (stray.trace == index) strays.push_back(stray.point);
    }
    const std::string name = model.protocols.size() > 1 ? model.protocols[points.front().design.protocol].name
                             : analysis.dataset.traces.size() > 1 ? filled(Text::tr("Record %1"), index + 1)
                                                                  : "";
    for (FitPanel& panel : panels_of(model, points, strays, name, [&](const Design& design) {
             return environment.family->fitting.signal(model, fringe, design);
         })) {
        panel.analogue = true;
        view.panels.push_back(std::move(panel));
    }
}

FittedValue target_value(const Target& target, double mean, double variance) {
    return {.name = target.name,
            .mean = mean,
            .sd = std::sqrt(std::max(variance, 0.0)),
            .unit = target.unit,
            .target = true,
            .precision = target.precision_at(mean)};
}

}  // namespace

std::string FittedValue::text() const {
    return undetermined ? Text::tr("not determined by the data") : plus_minus(mean, sd, unit);
}

std::string FitView::goodness() const {
    if (noise_known)
        return filled(Text::tr("χ² = %1 for %2 degrees of freedom"), rounded(chi_squared), freedom);
    std::vector<std::string> sizes;
    for (const FitPanel& panel : panels) {
        const std::string size = rounded(panel.errors[panel.errors.size() / 2], 2);
        if (panel.analogue && std::ranges::count(sizes, size) == 0) sizes.push_back(size);
    }
    return filled(Text::tr("Noise, from the residuals: %1"), joined(sizes, ", "));
}

std::vector<FittedValue> targets_at(const Environment& environment, const Moments& peak) {
    constexpr double kStep = 1e-3;
    const Model& model = *environment.model;
    const Parameters centre = model.target_values(peak.mean);
    std::vector<Parameters> moved;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        Parameters point = peak.mean;
        point[i] += kStep * peak.sigma(i);
        moved.push_back(model.target_values(point));
    }
    std::vector<FittedValue> values;
    for (std::size_t k = 0; k < model.targets.size(); ++k) {
        const auto slope = [&](std::size_t i) {
            return (moved[i][k] - centre[k]) / (kStep * peak.sigma(i) + kNearZero);
        };
        double variance = 0;
        for (std::size_t i = 0; i < moved.size(); ++i) {
            for (std::size_t j = 0; j < moved.size(); ++j)
                variance += slope(i) * peak.covariance(i, j) * slope(j);
        }
        values.push_back(target_value(model.targets[k], centre[k], variance));
    }
    return values;
}

std::vector<FittedValue> targets_of(const RecordAnalysis& analysis) {
    const Model& model = *analysis.environment.model;
    const Moments& moments = analysis.moments;
    std::vector<FittedValue> values;
    for (const Target& target : model.targets) {
        if (target.column < model.parameters.size()) {
            values.push_back(
                target_value(target, moments.mean[target.column], moments.variance(target.column)));
            values.back().undetermined = std::ranges::count(analysis.check.undetermined, target.column) > 0;
        } else {
            const Lanes<double>& column = analysis.cloud.columns[target.column];
            const PlaneMoments own =
                plane_moments(analysis.cloud.weight, column.data(), nullptr, {column.front()});
            values.push_back(target_value(target, own.mean.x, own.covariance.xx));
        }
    }
    return values;
}

std::vector<FittedValue> values_at(const RecordAnalysis& analysis, const Moments& peak) {
    const Environment& environment = analysis.environment;
    const Model& model = *environment.model;
    const std::vector<FittedValue> targets = targets_at(environment, peak);
    std::vector<FittedValue> values;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const auto target = std::ranges::find(model.targets, i, &Target::column);
        const FittedValue value{
            .name = parameter_symbol(environment, i),
            .mean = peak.mean[i],
            .sd = peak.sigma(i),
            .unit = model.parameters[i].unit,
            .target = target != model.targets.end(),
            .undetermined = std::ranges::count(analysis.check.undetermined, i) > 0,
            .precision = target != model.targets.end() ? target->precision_at(peak.mean[i]) : 0};
        values.push_back(value);
        if (!is_decay_rate(model, i) || value.mean <= 0) continue;
        values.push_back({.name = "T2",
                          .mean = 1 / value.mean,
                          .sd = value.sd / square(value.mean),
                          .unit = environment.units.physical() ? natural_time_unit(1 / value.mean) : Unit{},
                          .undetermined = value.undetermined});
    }
    for (std::size_t k = 0; k < targets.size(); ++k) {
        // A target that only serves the risk, such as a logarithm, has a formula for its name.
        if (model.targets[k].column >= model.parameters.size() && is_formula_name(targets[k].name))
            values.push_back(targets[k]);
    }
    return values;
}

FitView view_of(const RecordAnalysis& analysis, std::size_t mode) {
    const Solution& solution = analysis.solutions.at(mode);
    FitView view{.values = values_at(analysis, analysis.check.modes.at(mode).moments)};
    add_counts(analysis, solution, view);
    for (std::size_t i = 0; i < analysis.dataset.traces.size(); ++i) add_trace(analysis, solution, i, view);
    for (const FitPanel& panel : view.panels) {
        view.chi_squared += panel.chi_squared;
        view.freedom += static_cast<double>(panel.rows);
    }
    const std::size_t fitted =
        analysis.environment.model->parameters.size() - analysis.check.undetermined.size();
    view.freedom = std::max(0.0, view.freedom - static_cast<double>(fitted));
    return view;
}

}  // namespace larmor
