#include "plots/run_plots.h"

#include "common/controls.h"
#include "evaluation/precision.h"
#include "figures/palette.h"
#include "judging/whole_track.h"
#include "plots/episode_plots.h"

namespace larmor::ui {
namespace {

constexpr std::size_t kMostPanelsInRow = 3;

}  // namespace

RunPlots::RunPlots(const RunView& view, bool with_truth)
    : view_(view), run_(view.snapshot), environment_(run_.analysis.environment), with_truth_(with_truth) {
    // It must not change while the run goes on, or the user's zoom would be lost.
    if (keeps_time(environment_))
        time_ = environment_.budget.time_limited() ? natural_time_unit(environment_.budget.time) : Unit{"s"};
}

QString RunPlots::time_label() const {
    return qs(labelled(tr("Time").toStdString(), time_));
}

void RunPlots::draw_progress(Plot& plot) const {
    const std::vector<Target>& targets = environment_.model->targets;
    const RunHistory& history = run_.history;
    const QString x = keeps_time(environment_) ? time_label() : tr("Experiments");
    plot.set_title(history.goals.empty() ? tr("The error of each target")
                                         : tr("Each target against its precision"));
    plot.begin_grid({}, history.goals.empty() ? Legend::None : Legend::Beside);
    if (!history.goals.empty()) {
        plot.select_panel(0, 0);
        plot.begin({.x = x, .y = tr("Error / precision"), .log_y = true});
        for (std::size_t i = 0; i < targets.size(); ++i)
            plot.add({qs(target_symbol(environment_, i)), QColor(qs(series_colour(i)))},
                     in_units(history.goals[i], time_.scale));
        plot.add_level({tr("goal"), {}, Stroke::Dashed}, 1);
    }
    for (std::size_t i = 0; history.goals.empty() && i < std::min(targets.size(), kMostPanelsInRow); ++i) {
        const Series& errors = history.errors.at(i);
        const Unit unit = fitting_unit(errors.y.front() / 10, targets[i].unit);
        plot.select_panel(0, static_cast<int>(i));
        plot.begin({.x = x, .y = qs(labelled(target_symbol(environment_, i), unit)), .log_y = true});
        plot.add({qs(target_symbol(environment_, i)), kNeutralColour},
                 in_units(errors, time_.scale, unit.scale));
    }
    plot.end();
}

void RunPlots::draw_track(Plot& plot) const {
    const Track& track = run_.track;
    plot.set_title(tr("The estimate against time, ± 2σ"));
    plot.begin_grid({.x = true});
    int row = 0;
    for (const Motion& motion : environment_.model->motions) {
        const std::size_t i = motion.parameter;
        const double scale = environment_.model->parameters[i].unit.scale;
        Series estimate{track.clock, {}};
        Series truth{run_.history.clocks, {}};
        std::vector<double> band;
        for (const Parameters& mean : track.mean) estimate.y.push_back(mean[i]);
        for (const Parameters& sd : track.sd) band.push_back(2 * sd[i] / scale);
        for (const Parameters& state : run_.history.truth) truth.y.push_back(state[i]);
        estimate = in_units(std::move(estimate), time_.scale, scale);
        plot.select_panel(row++, 0);
        plot.begin({time_label(), EpisodePlots(environment_).parameter_label(i)});
        if (with_truth_)
            plot.add({tr("truth"), {}, Stroke::Thin}, in_units(std::move(truth), time_.scale, scale));
        plot.add_with_errors({tr("estimate"), QColor(qs(series_colour(0))), Stroke::Thin}, estimate, band);
        for (const double clock : track.lost)
            plot.add_marker({tr("lost"), QColor(qs(series_colour(1))), Stroke::Dashed}, clock / time_.scale);
        for (const double clock : track.found)
            plot.add_marker({tr("found"), QColor(qs(series_colour(3))), Stroke::Dotted}, clock / time_.scale);
        // The first search spans the whole prior, and would flatten all the rest.
        const std::size_t settled = settled_from(track, i);
        if (settled + 1 >= band.size()) continue;
        const auto [low, high] = std::ranges::minmax(std::span(estimate.y).subspan(settled));
        plot.frame_y(low - 2 * band.back(), high + 2 * band.back());
    }
    plot.end();
}

void RunPlots::draw_allan(Plot& plot) const {
    plot.set_title(tr("Allan deviation"));
    if (view_.allan.front().errors.empty()) return plot.show_hint(tr("Waiting for outcomes…"));
    plot.begin_grid({}, Legend::None);
    for (std::size_t k = 0; k < std::min(view_.allan.size(), kMostPanelsInRow); ++k) {
        const std::size_t i = environment_.model->motions[k].parameter;
        const Unit& unit = environment_.model->parameters[i].unit;
        std::vector<double> errors = view_.allan[k].errors;
        for (double& error : errors) error /= unit.scale;
        plot.select_panel(0, static_cast<int>(k));
        plot.begin({qs(labelled(tr("Averaging time").toStdString(), time_)),
                    qs(labelled(parameter_symbol(environment_, i), unit)), true, true});
        plot.add_with_errors({tr("Allan deviation"), QColor(qs(series_colour(0))), Stroke::Dots},
                             in_units(view_.allan[k].deviation, time_.scale, unit.scale), errors);
    }
    plot.end();
}

}  // namespace larmor::ui
