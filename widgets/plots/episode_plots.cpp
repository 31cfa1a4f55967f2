#include "plots/episode_plots.h"

#include "common/controls.h"
#include "environment/family.h"
#include "environment/vocabulary.h"
#include "judging/estimate_text.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr QRgb kFringeColour = 0x909090;

/// The more particles, the fainter each.
double dot_opacity(const Cloud& particles) {
    return std::clamp(2500 / static_cast<double>(particles.weight.size()), 0.1, 0.8);
}

}  // namespace

QString EpisodePlots::parameter_label(std::size_t parameter) const {
    return qs(labelled(environment_.family->vocabulary.parameter_title(environment_, parameter),
                       model_.parameters[parameter].unit));
}

QString EpisodePlots::control_label(std::size_t control) const {
    return qs(labelled(environment_.family->vocabulary.control_title(environment_, control),
                       model_.controls[control].unit));
}

QString EpisodePlots::count_label(std::size_t protocol) const {
    const Readout& readout = *model_.protocols.at(protocol).readout;
    if (readout.law() == OutcomeLaw::Normal) return tr("Signal");
    return readout.binary() ? tr("Probability of 1") : tr("Photons per shot");
}

void EpisodePlots::draw_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                                  const PosteriorView& view, std::size_t picture) const {
    const Picture& shown = frame.pictures.at(picture);
    const auto& [x, y] = shown.view;
    const double scale = model_.parameters[x].unit.scale;
    const bool fringe = picture == 0 && !frame.done && !frame.fringe.x.empty();
    plot.begin({parameter_label(x), y ? parameter_label(*y) : tr("Probability density"), false, false,
                fringe ? count_label() : QString(), true, view.legend ? Legend::Rows : Legend::None});
    y ? draw_plane_posterior(plot, shown, frame.particles, colour, view)
      : draw_line_posterior(plot, shown, frame.particles, colour, view);
    if (fringe)
        plot.add({model_.oscillation ? tr("next fringe") : tr("next signal"), kFringeColour, Stroke::Thin,
                  true, true},
                 in_units(frame.fringe, scale));
    frame_view(plot, shown.view, view.focus);
    plot.end();
}

void EpisodePlots::frame_view(Plot& plot, const View& view, const std::optional<Box>& focus) const {
    const Variable& x = model_.parameters[view.x];
    const double rim = 0.02 * x.range.width();
    plot.frame_x((focus ? focus->low.x : x.range.min - rim) / x.unit.scale,
                 (focus ? focus->high.x : x.range.max + rim) / x.unit.scale);
    if (!view.y) return;
    const Variable& y = model_.parameters[*view.y];
    plot.frame_y((focus ? focus->low.y : y.range.min) / y.unit.scale,
                 (focus ? focus->high.y : y.range.max) / y.unit.scale);
}

std::vector<Patch> EpisodePlots::region_patches(const Picture& picture) const {
    const double x_scale = model_.parameters[picture.view.x].unit.scale;
    const double y_scale = model_.parameters[picture.view.y.value_or(0)].unit.scale;
    std::vector<Patch> patches;
    for (const auto& [low, high] : picture.region.boxes)
        patches.push_back({low.x / x_scale, high.x / x_scale, low.y / y_scale, high.y / y_scale, 0.7});
    return patches;
}

void EpisodePlots::mark_peaks(Plot& plot, const std::vector<Mode>& modes) const {
    constexpr std::size_t kMostMarked = 6;
    const std::size_t x = main_view(model_).x;
    for (std::size_t i = 0; modes.size() > 1 && i < std::min(modes.size(), kMostMarked); ++i)
        plot.add_marker({tr("peaks"), {}, Stroke::Dotted},
                        modes[i].moments.mean[x] / model_.parameters[x].unit.scale);
    plot.end();
}

void EpisodePlots::draw_line_posterior(Plot& plot, const Picture& picture, const Cloud& particles,
                                       const QColor& colour, const PosteriorView& view) const {
    const double scale = model_.parameters[picture.view.x].unit.scale;
    const Series density = in_units(picture.marginal, scale, 1 / scale);
    const double peak = *std::max_element(density.y.begin(), density.y.end());
    plot.add({tr("posterior"), colour, Stroke::Filled}, density);
    std::vector<Patch> region = region_patches(picture);
    for (Patch& strip : region) std::tie(strip.bottom, strip.top) = std::pair(-0.035 * peak, -0.012 * peak);
    plot.add_patches({tr("95% region")}, std::move(region));

    // Particles lie in a strip under the axis, scattered over its height.
    Series dots;
    std::vector<double> opacities;
    for (std::size_t i = 0; i < particles.weight.size(); ++i) {
        dots.add(particles.columns[picture.view.x][i] / scale, -peak * (0.05 + 0.2 * even_sequence(i, 0)));
        opacities.push_back(particles.weight[i] * dot_opacity(particles));
    }
    plot.frame_y(-peak * (opacities.empty() ? 0.06 : 0.27), 1.06 * peak);
    plot.add_cloud({tr("particles"), colour}, std::move(dots), std::move(opacities));
    if (view.truth) plot.add_marker({tr("truth"), {}, Stroke::Dashed}, picture.truth.x / scale);
}

void EpisodePlots::draw_plane_posterior(Plot& plot, const Picture& picture, const Cloud& particles,
                                        const QColor& colour, const PosteriorView& view) const {
    const std::size_t x = picture.view.x;
    const std::size_t y = picture.view.y.value_or(x);
    const double x_scale = model_.parameters[x].unit.scale;
    const double y_scale = model_.parameters[y].unit.scale;
    const auto patch = [&](Point low, Point high, double opacity) {
        return Patch{low.x / x_scale, high.x / x_scale, low.y / y_scale, high.y / y_scale, opacity};
    };
    const auto outline = [&](const std::vector<Point>& points) {
        Series series;
        for (const Point point : points) series.add(point.x / x_scale, point.y / y_scale);
        return series;
    };
    plot.add_region({tr("95% region")}, region_patches(picture));
    if (!particles.weight.empty()) {
        std::vector<double> opacities(particles.weight.begin(), particles.weight.end());
        const double heaviest = std::min(1.0, view.boldness * dot_opacity(particles));
        for (double& opacity : opacities) opacity *= heaviest;
        const Lanes<double>& xs = particles.columns[x];
        const Lanes<double>& ys = particles.columns[y];
        plot.add_cloud({tr("particles"), colour},
                       in_units({{xs.begin(), xs.end()}, {ys.begin(), ys.end()}}, x_scale, y_scale),
                       std::move(opacities));
    }
    std::vector<Patch> patches;
    const Density& density = picture.density;
    const double peak = *std::max_element(density.mass.begin(), density.mass.end());
    for (std::size_t cell = 0; particles.weight.empty() && cell < density.mass.size(); ++cell) {
        if (density.mass[cell] < 0.003 * peak) continue;
        const Point low{density.centre(cell).x - density.cell.x / 2,
                        density.centre(cell).y - density.cell.y / 2};
        patches.push_back(
            patch(low, {low.x + density.cell.x, low.y + density.cell.y}, 0.95 * density.mass[cell] / peak));
    }
    plot.add_patches({tr("posterior"), colour}, std::move(patches));
    if (view.outlines) {
        plot.add({tr("hull"), {}, Stroke::Outline}, outline(picture.hull));
        plot.add({tr("enclosing ellipse"), {}, Stroke::DashedOutline}, outline(picture.enclosing_ellipse));
        plot.add({tr("covariance ellipse"), colour, Stroke::DashedOutline},
                 outline(picture.covariance_ellipse));
    }
    if (view.truth) plot.add({tr("truth"), {}, Stroke::Cross}, outline({picture.truth}));
}

void EpisodePlots::draw_gains(Plot& plot, const std::vector<Lane>& lanes,
                              std::optional<double> own_time) const {
    if (std::all_of(lanes.begin(), lanes.end(), [](const Lane& lane) { return lane.frame.done; })) {
        return plot.show_hint(tr("The budget is spent. Step back, or draw a new truth."));
    }
    plot.begin({control_label(control_), tr("Drop of the risk (%)")});
    for (const auto& [heuristic, frame] : lanes) {
        if (frame.done) continue;
        const Series gain = in_units(frame.gain, model_.controls[control_].unit.scale, 0.01);
        const auto chosen = static_cast<std::size_t>(
            std::find(frame.gain.x.begin(), frame.gain.x.end(), frame.next[control_]) - frame.gain.x.begin());
        plot.add(stroke_of(heuristic, Stroke::Thin, false), gain);
        plot.add({tr("chosen"), lanes.size() > 1 ? colour_of(heuristic) : QColor(), Stroke::Diamonds,
                  lanes.size() == 1},
                 {{gain.x.at(chosen)}, {gain.y.at(chosen)}});
    }
    if (own_time)
        plot.add_marker({tr("your choice"), {}, Stroke::Dashed},
                        *own_time / model_.controls[control_].unit.scale);
    plot.end();
}

QString EpisodePlots::progress_label(const std::vector<Lane>& lanes) const {
    if (!aligned_by_time(environment_, lanes.size())) return tr("Experiment");
    return qs(labelled(tr("Time spent").toStdString(), environment_.units.budget));
}

double EpisodePlots::progress(const std::vector<Lane>& lanes, const Frame& frame, std::size_t step) const {
    if (!aligned_by_time(environment_, lanes.size())) return static_cast<double>(step);
    const double elapsed = step < frame.steps.size()
                               ? frame.steps[step].elapsed
                               : frame.steps.back().elapsed + environment_.duration(frame.next);
    return elapsed / environment_.units.budget.scale;
}

void EpisodePlots::frame_progress(Plot& plot, const std::vector<Lane>& lanes) const {
    double end = aligned_by_time(environment_, lanes.size()) ? 0 : 10;
    for (const Lane& lane : lanes)
        end = std::max(end, progress(lanes, lane.frame, lane.frame.steps.size() - (lane.frame.done ? 1 : 0)));
    plot.frame_x(0, 1.02 * end);
}

void EpisodePlots::draw_times(Plot& plot, const std::vector<Lane>& lanes) const {
    const bool single = environment_.single_binary_shot();
    const Variable& control = model_.controls[control_];
    plot.begin({progress_label(lanes), control_label(control_), false,
                model_.oscillation && control.range.min >= 0});
    for (const auto& [heuristic, frame] : lanes) {
        Series high;
        Series low;
        for (std::size_t k = 1; k < frame.steps.size(); ++k) {
            const Design& design = frame.steps[k].experiment.design;
            (frame.steps[k].high ? high : low)
                .add(progress(lanes, frame, k), design[control_] / model_.controls[control_].unit.scale);
        }
        const bool first = &frame == &lanes.front().frame;
        plot.add({single ? tr("outcome 1") : tr("high outcome"), colour_of(heuristic), Stroke::Dots, first},
                 high);
        plot.add({single ? tr("outcome 0") : tr("low outcome"), colour_of(heuristic), Stroke::Rings, first},
                 low);
        const Series next{{progress(lanes, frame, frame.steps.size())},
                          {frame.next[control_] / model_.controls[control_].unit.scale}};
        if (!frame.done)
            plot.add(
                {tr("chosen"), lanes.size() > 1 ? colour_of(heuristic) : QColor(), Stroke::Diamonds, false},
                next);
    }
    frame_progress(plot, lanes);
    plot.end();
}

void EpisodePlots::draw_errors(Plot& plot, const std::vector<Lane>& lanes) const {
    const RiskScale scale = risk_scale(environment_);
    plot.begin({progress_label(lanes), qs(scale.label()), false, true});
    double lowest = std::numeric_limits<double>::max();
    for (const auto& [heuristic, frame] : lanes) {
        Series risk;
        Series error;
        Series resampled;
        for (const Step& step : frame.steps) {
            const double k = progress(lanes, frame, risk.x.size());
            risk.add(k, scale.shown(step.risk));
            error.add(k, scale.shown(step.squared_error));
            if (step.resampled) resampled.add(k, scale.shown(step.risk));
            lowest = std::min(lowest, step.risk);
        }
        const bool first = &frame == &lanes.front().frame;
        plot.add({tr("expected"), colour_of(heuristic), Stroke::Line, first}, risk);

        plot.add({tr("true"), colour_of(heuristic).lighter(125), Stroke::Thin, first}, error);
        plot.add(
            {frame.particles.weight.empty() ? tr("grid refined") : tr("resampled"), {}, Stroke::Rings, first},
            resampled);
    }
    frame_progress(plot, lanes);
    plot.frame_y(scale.shown(lowest / 30), scale.shown(6 * lanes.front().frame.steps.front().risk));
    plot.end();
}

}  // namespace larmor::ui
