#include "report/fit_figures.h"

#include <algorithm>

#include "environment/family.h"
#include "environment/vocabulary.h"
#include "judging/estimate_text.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kDataColour = "#0072b2";
constexpr const char* kFitColour = "#d55e00";
constexpr const char* kFaintColour = "#888888";

Series in_units(Series series, double x_scale, double y_scale = 1) {
    for (double& x : series.x) x /= x_scale;
    for (double& y : series.y) y /= y_scale;
    return series;
}

std::string parameter_label(const Environment& environment, std::size_t parameter) {
    return labelled(parameter_symbol(environment, parameter), environment.model->parameters[parameter].unit);
}

std::string control_label(const Environment& environment, std::size_t control) {
    return labelled(environment.family->vocabulary.control_title(environment, control),
                    environment.model->controls[control].unit);
}

std::string outcome_label(const Model& model, const FitPanel& panel) {
    if (panel.analogue) return Text::tr("Signal");
    const Readout& readout = *model.protocols[panel.protocol].readout;
    if (readout.law() == OutcomeLaw::Normal) return Text::tr("Reading");
    return readout.binary() ? Text::tr("Share of outcome 1") : Text::tr("Counts per shot");
}

/// Halfway to the neighbour on either side.
figures::Range cell_about(const std::vector<double>& centres, std::size_t index, double scale) {
    const double below = index > 0 ? centres[index] - centres[index - 1] : 0;
    const double above = index + 1 < centres.size() ? centres[index + 1] - centres[index] : below;
    return {(centres[index] - (below > 0 ? below : above) / 2) / scale, (centres[index] + above / 2) / scale};
}

figures::Figure map_figure(const Environment& environment, const FitPanel& panel, const FitMap& map) {
    const Model& model = *environment.model;
    const Variable& across = model.controls[panel.control];
    const Variable& up = model.controls[map.y_control];
    figures::Figure figure{.title = panel.title, .legend = figures::Legend::None};
    std::vector<double> all;
    for (const std::vector<double>* values : {&map.data, &map.model}) {
        figures::Layer heat{.kind = figures::Layer::Kind::Heat};
        for (std::size_t cell = 0; cell < values->size(); ++cell) {
            if (std::isnan((*values)[cell])) continue;
            const figures::Range x = cell_about(map.x, cell % map.x.size(), across.unit.scale);
            const figures::Range y = cell_about(map.y, cell / map.x.size(), up.unit.scale);
            heat.patches.push_back({x.low, x.high, y.low, y.high, 1});
            heat.values.push_back((*values)[cell]);
            all.push_back((*values)[cell]);
        }
        const std::string kind = values == &map.data ? Text::tr("Data") : Text::tr("Fit");
        figure.panels.push_back({.column = static_cast<int>(figure.panels.size()),
                                 .title = panel.title.empty() ? kind : panel.title + ": " + kind,
                                 .x = {control_label(environment, panel.control)},
                                 .y = {control_label(environment, map.y_control)},
                                 .right = {outcome_label(model, panel)},
                                 .layers = {std::move(heat)}});
    }
    const auto [least, most] = std::ranges::minmax(all);
    for (figures::Panel& one : figure.panels) one.right.frame = {least, most};
    return figure;
}

}  // namespace

figures::Figure fit_figure(const Environment& environment, const FitPanel& panel) {
    constexpr std::size_t kMostErrorBars = 300;
    constexpr double kLeastResidualRange = 3;
    const Model& model = *environment.model;
    if (panel.map) return map_figure(environment, panel, *panel.map);
    const Variable& control = model.controls[panel.control];
    const double scale = control.unit.scale;
    const figures::Axis along{control_label(environment, panel.control)};
    figures::Panel top{.title = panel.title, .x = along, .y = {outcome_label(model, panel)}};
    top.layers = {{.name = Text::tr("Data"),
                   .colour = kDataColour,
                   .shape = figures::Shape::Dots,
                   .points = in_units(panel.data, scale),
                   .values = panel.errors.size() <= kMostErrorBars ? panel.errors : std::vector<double>{}},
                  {.name = Text::tr("Fit"),
                   .colour = kFitColour,
                   .shape = panel.curve ? figures::Shape::Line : figures::Shape::Rings,
                   .points = in_units(panel.fit, scale)}};
    const bool shares = !panel.analogue && model.protocols[panel.protocol].readout->binary();
    // The error bar of a few shots reaches far beyond what a share can be.
    if (shares && !panel.curve) top.y.frame = {-0.05, 1.05};
    if (!panel.strays.x.empty())
        top.layers.push_back({.name = Text::tr("Left out"),
                              .shape = figures::Shape::Cross,
                              .points = in_units(panel.strays, scale)});
    double reach = kLeastResidualRange;
    for (const double residual : panel.residuals.y) reach = std::max(reach, std::abs(residual));
    const figures::Panel bottom{
        .row = 1,
        .x = along,
        .y = {.label = Text::tr("Residual (σ)"), .frame = figures::Range{-1.15 * reach, 1.15 * reach}},
        .layers = {{.kind = figures::Layer::Kind::Level,
                    .colour = kFitColour,
                    .shape = figures::Shape::Thin,
                    .in_legend = false,
                    .points = {{0}, {0}}},
                   {.colour = kDataColour,
                    .shape = figures::Shape::Dots,
                    .in_legend = false,
                    .points = in_units(panel.residuals, scale)}}};
    return {.title = panel.title, .panels = {top, bottom}, .shared = {.x = true}};
}

figures::Figure scattered_fit_figure(const Environment& environment, const FitPanel& panel) {
    figures::Figure figure = fit_figure(environment, panel);
    figures::Panel top = figure.panels.front();
    figures::Panel bottom = figure.panels.back();
    top.column = bottom.column = 1;
    top.x = bottom.x = {Text::tr("Fit")};
    top.layers.front().points.x = bottom.layers.back().points.x = panel.fit.y;
    const auto [least, most] = std::ranges::minmax(panel.fit.y);
    top.layers = {top.layers.front(),
                  {.colour = kFitColour,
                   .shape = figures::Shape::Thin,
                   .in_legend = false,
                   .points = {{least, most}, {least, most}}}};
    figure.panels.insert(figure.panels.end(), {top, bottom});
    return figure;
}

figures::Figure marginals_figure(const RecordAnalysis& analysis, int columns) {
    const Model& model = *analysis.environment.model;
    figures::Figure figure{.legend = figures::Legend::None};
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Density density = main_view(model) == View{i}
                                    ? analysis.density
                                    : smoothed_density(model, analysis.cloud, analysis.moments, {i});
        const int place = static_cast<int>(i);
        figure.panels.push_back(
            {.row = place / columns,
             .column = place % columns,
             .x = {parameter_label(analysis.environment, i)},
             .y = {.from_zero = true},
             .layers = {{.colour = kDataColour,
                         .shape = figures::Shape::Filled,
                         .points = in_units(density.along_x(), model.parameters[i].unit.scale)}}});
    }
    if (figure.panels.size() > 1) return figure;
    figure.panels.front().y.label = Text::tr("Probability density");
    for (double& height : figure.panels.front().layers.front().points.y)
        height *= model.parameters.front().unit.scale;
    return figure;
}

figures::Figure plane_figure(const RecordAnalysis& analysis) {
    constexpr double kFaintest = 0.01;
    const Model& model = *analysis.environment.model;
    const View view = main_view(model);
    const std::size_t second = view.y.value_or(view.x);
    const auto patch = [&](Point low, Point high, double opacity) {
        const double x_scale = model.parameters[view.x].unit.scale;
        const double y_scale = model.parameters[second].unit.scale;
        return figures::Patch{low.x / x_scale, high.x / x_scale, low.y / y_scale, high.y / y_scale, opacity};
    };
    const Density& density = analysis.density;
    const double peak = std::ranges::max(density.mass);
    figures::Layer shades{.kind = figures::Layer::Kind::Patches, .colour = kDataColour, .in_legend = false};
    for (std::size_t cell = 0; cell < density.mass.size(); ++cell) {
        const auto [x, y] = density.centre(cell);
        const Point half{density.cell.x / 2, density.cell.y / 2};
        if (density.mass[cell] > kFaintest * peak)
            shades.patches.push_back(
                patch({x - half.x, y - half.y}, {x + half.x, y + half.y}, density.mass[cell] / peak));
    }
    figures::Layer region{
        .kind = figures::Layer::Kind::Region, .name = Text::tr("95% region"), .colour = kFaintColour};
    for (const Box& box : analysis.region.boxes) region.patches.push_back(patch(box.low, box.high, 1));
    return {.panels = {{.x = {parameter_label(analysis.environment, view.x)},
                        .y = {parameter_label(analysis.environment, second)},
                        .layers = {std::move(region), std::move(shades)}}}};
}

figures::Figure track_figure(const RecordAnalysis& analysis) {
    constexpr std::size_t kMostTrackPoints = 4000;
    const Environment& environment = analysis.environment;
    const Track& track = analysis.track;
    const Unit time = environment.units.physical() ? natural_time_unit(track.clock.back()) : Unit{};
    figures::Figure figure{.shared = {.x = true}};
    for (const Motion& motion : environment.model->motions) {
        const double scale = environment.model->parameters[motion.parameter].unit.scale;
        figures::Layer line{.colour = kDataColour, .shape = figures::Shape::Thin, .in_legend = false};
        for (std::size_t i = 0; i < track.clock.size(); i += track.clock.size() / kMostTrackPoints + 1) {
            line.points.add(track.clock[i] / time.scale, track.mean[i][motion.parameter] / scale);
            line.values.push_back(track.sd[i][motion.parameter] / scale);
        }
        figure.panels.push_back({.row = static_cast<int>(figure.panels.size()),
                                 .x = {labelled(Text::tr("Time"), time)},
                                 .y = {parameter_label(environment, motion.parameter)},
                                 .layers = {std::move(line)}});
        for (const double clock : track.lost) {
            figure.panels.back().layers.push_back({.kind = figures::Layer::Kind::Marker,
                                                   .name = Text::tr("Lost"),
                                                   .colour = kFitColour,
                                                   .shape = figures::Shape::Dashed,
                                                   .points = {{clock / time.scale}, {0}}});
        }
    }
    return figure;
}

}  // namespace larmor
