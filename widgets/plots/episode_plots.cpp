#include "plots/episode_plots.h"

#include "common/controls.h"
#include "plots/risk_plots.h"

namespace larmor::ui {
namespace {

constexpr QRgb kFringeColour = 0x909090;

/// The more particles, the fainter each.
double dot_opacity(const Cloud& particles) {
    return std::clamp(2500 / static_cast<double>(particles.weight.size()), 0.1, 0.8);
}

}  // namespace

QString EpisodePlots::omega_label() const {
    return qs(
        labelled(tr("Frequency %1").arg(qs(units_.frequency_symbol())).toStdString(), units_.frequency));
}
QString EpisodePlots::time_label() const {
    return qs(labelled(tr("Time").toStdString(), units_.time));
}
QString EpisodePlots::count_label() const {
    return environment_.model.readout->binary() ? tr("Probability of 1") : tr("Photons per shot");
}

Series EpisodePlots::outline(const std::vector<Parameters>& points) const {
    Series series;
    for (const Parameters point : points)
        series.add(point.omega / units_.frequency.scale, point.rate / units_.rate().scale);
    return series;
}

void EpisodePlots::draw_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                                  const PosteriorView& view) const {
    const Model& model = environment_.model;
    const double scale = units_.frequency.scale;
    const bool fringe = !frame.done && !frame.fringe.x.empty();
    plot.begin({omega_label(),
                model.rate ? qs(labelled(tr("Decay rate 1/T2").toStdString(), units_.rate()))
                           : tr("Probability density"),
                false, false, fringe ? count_label() : QString(), true,
                view.legend ? Legend::Rows : Legend::None});
    model.rate ? draw_plane_posterior(plot, frame, colour, view)
               : draw_line_posterior(plot, frame, colour, view);
    if (fringe)
        plot.add({tr("next fringe"), kFringeColour, Stroke::Thin, true, true}, in_units(frame.fringe, scale));
    const double rim = 0.02 * model.omega.width();
    plot.frame_x((view.focus ? view.focus->low.omega : model.omega.min - rim) / scale,
                 (view.focus ? view.focus->high.omega : model.omega.max + rim) / scale);
    plot.end();
}

void EpisodePlots::draw_line_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                                       const PosteriorView& view) const {
    const double scale = units_.frequency.scale;
    const Series density = in_units(frame.marginal, scale, 1 / scale);
    const double peak = *std::max_element(density.y.begin(), density.y.end());
    plot.add({tr("posterior"), colour, Stroke::Filled}, density);
    std::vector<Patch> region;
    for (const Box& box : frame.region.boxes)
        region.push_back({box.low.omega / scale, box.high.omega / scale, -0.035 * peak, -0.012 * peak, 0.7});
    plot.add_patches({tr("95% region")}, std::move(region));

    // Particles lie in a strip under the axis, scattered over its height.
    const Cloud& particles = frame.particles;
    std::vector<Patch> dots;
    for (std::size_t i = 0; i < particles.weight.size(); ++i) {
        const double x = particles.omega[i] / scale;
        const double y = -peak * (0.05 + 0.2 * static_cast<double>(i * 40503 % 65536) / 65536);
        dots.push_back({x, x, y, y, particles.weight[i] * dot_opacity(particles)});
    }
    plot.frame_y(-peak * (dots.empty() ? 0.06 : 0.27), 1.06 * peak);
    plot.add_patches({tr("particles"), colour}, std::move(dots));
    if (view.truth) plot.add_marker({tr("truth"), {}, Stroke::Dashed}, frame.truth.omega / scale);
}

void EpisodePlots::draw_plane_posterior(Plot& plot, const Frame& frame, const QColor& colour,
                                        const PosteriorView& view) const {
    const double x_scale = units_.frequency.scale;
    const double y_scale = units_.rate().scale;
    const auto patch = [&](Parameters low, Parameters high, double opacity) {
        return Patch{low.omega / x_scale, high.omega / x_scale, low.rate / y_scale, high.rate / y_scale,
                     opacity};
    };
    const Prior prior = environment_.model.rate.value_or(Prior{});
    const double low = view.focus ? view.focus->low.rate : prior.min;
    const double high = view.focus ? view.focus->high.rate : prior.max;
    plot.frame_y(low / y_scale, high / y_scale);

    std::vector<Patch> patches;
    for (const Box& box : frame.region.boxes) patches.push_back(patch(box.low, box.high, 0.14));
    plot.add_patches({tr("95% region")}, std::exchange(patches, {}));
    const Cloud& particles = frame.particles;
    for (std::size_t i = 0; i < particles.weight.size(); ++i) {
        const Parameters point{particles.omega[i], particles.rate[i]};
        patches.push_back(
            patch(point, point, particles.weight[i] * std::min(1.0, 3 * dot_opacity(particles))));
    }
    const Density& density = frame.density;
    const double peak = *std::max_element(density.mass.begin(), density.mass.end());
    for (std::size_t cell = 0; particles.weight.empty() && cell < density.mass.size(); ++cell) {
        if (density.mass[cell] < 0.003 * peak) continue;
        const Parameters low{density.omega[cell % density.omega.size()] - density.cell.omega / 2,
                             density.rate[cell / density.omega.size()] - density.cell.rate / 2};
        patches.push_back(patch(low, {low.omega + density.cell.omega, low.rate + density.cell.rate},
                                0.95 * density.mass[cell] / peak));
    }
    plot.add_patches({particles.weight.empty() ? tr("posterior") : tr("particles"), colour},
                     std::move(patches));
    if (view.outlines) {
        plot.add({tr("hull"), {}, Stroke::Outline}, outline(frame.hull));
        plot.add({tr("enclosing ellipse"), {}, Stroke::DashedOutline}, outline(frame.enclosing_ellipse));
        plot.add({tr("covariance ellipse"), colour, Stroke::DashedOutline},
                 outline(frame.covariance_ellipse));
    }
    if (view.truth) plot.add({tr("truth"), {}, Stroke::Cross}, outline({frame.truth}));
}

void EpisodePlots::draw_gains(Plot& plot, const std::vector<Lane>& lanes,
                              std::optional<double> own_time) const {
    if (std::all_of(lanes.begin(), lanes.end(), [](const Lane& lane) { return lane.frame.done; })) {
        return plot.show_hint(tr("The budget is spent. Step back, or draw a new truth."));
    }
    plot.begin({time_label(), tr("Drop of the risk (%)")});
    for (const auto& [heuristic, frame] : lanes) {
        if (frame.done) continue;
        const Series gain = in_units(frame.gain, units_.time.scale, 0.01);
        const auto chosen = static_cast<std::size_t>(
            std::find(frame.gain.x.begin(), frame.gain.x.end(), frame.next.time) - frame.gain.x.begin());
        plot.add({qs(heuristic), colour_of(heuristic), Stroke::Thin, false}, gain);
        plot.add({tr("chosen"), lanes.size() > 1 ? colour_of(heuristic) : QColor(), Stroke::Diamonds,
                  lanes.size() == 1},
                 {{gain.x.at(chosen)}, {gain.y.at(chosen)}});
    }
    if (own_time) plot.add_marker({tr("your time"), {}, Stroke::Dashed}, *own_time / units_.time.scale);
    plot.end();
}

void EpisodePlots::draw_times(Plot& plot, const std::vector<Lane>& lanes) const {
    const bool single = environment_.single_binary_shot();
    const double middle = environment_.model.readout->response().offset;
    plot.begin({tr("Experiment"), time_label(), false, true});
    for (const auto& [heuristic, frame] : lanes) {
        Series high;
        Series low;
        for (std::size_t k = 1; k < frame.steps.size(); ++k) {
            const auto& [design, outcome] = frame.steps[k].experiment;
            (static_cast<double>(outcome.ones) > middle * static_cast<double>(outcome.shots) ? high : low)
                .add(static_cast<double>(k), design.time / units_.time.scale);
        }
        const bool first = &frame == &lanes.front().frame;
        plot.add({single ? tr("outcome 1") : tr("high count"), colour_of(heuristic), Stroke::Dots, first},
                 high);
        plot.add({single ? tr("outcome 0") : tr("low count"), colour_of(heuristic), Stroke::Rings, first},
                 low);
        const Series next{{static_cast<double>(frame.steps.size())}, {frame.next.time / units_.time.scale}};
        if (!frame.done)
            plot.add(
                {tr("chosen"), lanes.size() > 1 ? colour_of(heuristic) : QColor(), Stroke::Diamonds, false},
                next);
    }
    std::size_t longest = 10;
    for (const Lane& lane : lanes) longest = std::max(longest, lane.frame.steps.size());
    plot.frame_x(0, static_cast<double>(longest));
    plot.end();
}

void EpisodePlots::draw_errors(Plot& plot, const std::vector<Lane>& lanes, bool truth_known) const {
    const Unit unit = units_.risk();
    plot.begin({tr("Experiment"), qs(labelled(tr("Squared error").toStdString(), unit)), false, true});
    double lowest = std::numeric_limits<double>::max();
    std::size_t longest = 10;
    for (const auto& [heuristic, frame] : lanes) {
        Series risk;
        Series error;
        Series resampled;
        for (const Step& step : frame.steps) {
            const auto k = static_cast<double>(risk.x.size());
            risk.add(k, step.risk / unit.scale);
            error.add(k, step.squared_error / unit.scale);
            if (step.resampled) resampled.add(k, step.risk / unit.scale);
            lowest = std::min(lowest, step.risk / unit.scale);
        }
        longest = std::max(longest, frame.steps.size());
        const bool first = &frame == &lanes.front().frame;
        plot.add({tr("expected"), colour_of(heuristic), Stroke::Line, first}, risk);
        if (truth_known)
            plot.add({tr("true"), colour_of(heuristic).lighter(125), Stroke::Thin, first}, error);
        plot.add(
            {frame.particles.weight.empty() ? tr("grid refined") : tr("resampled"), {}, Stroke::Rings, first},
            resampled);
    }
    plot.frame_x(0, static_cast<double>(longest));
    plot.frame_y(lowest / 30, 6 * lanes.front().frame.steps.front().risk / unit.scale);
    plot.end();
}

}  // namespace larmor::ui
