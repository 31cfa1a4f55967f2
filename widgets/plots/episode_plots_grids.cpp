#include "common/controls.h"
#include "judging/estimate_text.h"
#include "plots/episode_plots.h"
#include "plots/risk_plots.h"
#include "support/text.h"

// The half of EpisodePlots that arranges several posteriors, or several views of one.

namespace larmor::ui {
namespace {

/// The place of the view among the pictures. If `look` zooms, it is set to hold that picture of every lane.
std::size_t aim_at(const View& view, const std::vector<Lane>& lanes, PosteriorView& look) {
    const std::vector<Picture>& pictures = lanes.front().frame.pictures;
    const auto picture =
        static_cast<std::size_t>(std::ranges::find(pictures, view, &Picture::view) - pictures.begin());
    CredibleRegion all;
    for (const Lane& lane : lanes) all.boxes.push_back(lane.frame.pictures.at(picture).focus);
    if (look.focus) look.focus = all.bounds();
    return picture;
}

}  // namespace

std::vector<View> corner_views(const Model& model) {
    std::vector<View> views;
    for (std::size_t row = 0; row < model.parameters.size(); ++row) {
        for (std::size_t column = 0; column < row; ++column) views.push_back({column, row});
        views.push_back({row});
    }
    return views;
}

void EpisodePlots::draw_side_by_side(Plot& plot, const std::vector<Lane>& lanes, const View& view,
                                     PosteriorView look) const {
    const std::size_t picture = aim_at(view, lanes, look);
    plot.begin_grid({.x = true, .y = view.y.has_value()});
    int column = 0;
    for (const auto& [heuristic, frame] : lanes) {
        QString title = title_of(heuristic);
        if (aligned_by_time(environment_, lanes.size()))
            title = tr("%1, experiment %2").arg(title, QString::number(frame.steps.size() - 1));
        plot.select_panel(0, column++, lanes.size() > 1 ? title : QString());
        draw_posterior(plot, frame, colour_of(heuristic), look, picture);
    }
}

void EpisodePlots::draw_overlaid(Plot& plot, const std::vector<Lane>& lanes, const View& view,
                                 PosteriorView look) const {
    const std::size_t picture = aim_at(view, lanes, look);
    plot.begin_grid({});
    plot.select_panel(0, 0);
    plot.begin({.x = parameter_label(view.x),
                .y = view.y ? parameter_label(*view.y) : tr("Probability density"),
                .positive_y = !view.y});
    draw_regions(plot, lanes, picture, look);
    frame_view(plot, view, look.focus);
    plot.end();
}

void EpisodePlots::draw_regions(Plot& plot, const std::vector<Lane>& lanes, std::size_t picture,
                                const PosteriorView& look) const {
    const Picture& first = lanes.front().frame.pictures.at(picture);
    const double scale = model_.parameters[first.view.x].unit.scale;
    double peak = 0;
    for (const Lane& lane : lanes)
        peak = std::max(peak, scale * std::ranges::max(lane.frame.pictures[picture].marginal.y));
    double strip_top = 0;
    for (const auto& [heuristic, frame] : lanes) {
        const Picture& shown = frame.pictures[picture];
        std::vector<Patch> region = region_patches(shown);
        if (shown.view.y) {
            plot.add_region(stroke_of(heuristic), std::move(region));
            continue;
        }
        // The intervals lie under the axis, a strip for each lane.
        strip_top -= 0.04 * peak;
        for (Patch& strip : region)
            std::tie(strip.bottom, strip.top) = std::pair(strip_top, strip_top + 0.025 * peak);
        plot.add(stroke_of(heuristic, Stroke::Filled), in_units(shown.marginal, scale, 1 / scale));
        plot.add_patches(stroke_of(heuristic), std::move(region));
    }
    if (!look.truth) return;
    if (!first.view.y) return plot.add_marker({tr("truth"), {}, Stroke::Dashed}, first.truth.x / scale);
    plot.add({tr("truth"), {}, Stroke::Cross},
             {{first.truth.x / scale}, {first.truth.y / model_.parameters[*first.view.y].unit.scale}});
}

void EpisodePlots::draw_corner(Plot& plot, const std::vector<Lane>& lanes, PosteriorView look) const {
    const auto& [heuristic, frame] = lanes.front();
    look.outlines = false;
    look.boldness = 4 / static_cast<double>(model_.parameters.size());
    plot.begin_grid({.x = true, .y = true});
    for (const View& view : corner_views(model_)) {
        const std::size_t picture = aim_at(view, lanes, look);
        plot.select_panel(static_cast<int>(view.y.value_or(view.x)), static_cast<int>(view.x));
        plot.begin({parameter_label(view.x), view.y ? parameter_label(*view.y) : QString()});
        if (lanes.size() > 1) {
            draw_regions(plot, lanes, picture, look);
        } else if (view.y) {
            draw_plane_posterior(plot, frame.pictures[picture], frame.particles, colour_of(heuristic), look);
        } else {
            draw_line_posterior(plot, frame.pictures[picture], {}, colour_of(heuristic), look);
        }
        if (!view.y) frame_view(plot, view, look.focus);  // the planes share these ranges
    }
    plot.end();
}

}  // namespace larmor::ui
