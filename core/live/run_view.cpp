#include "live/run_view.h"

#include <algorithm>

#include "heuristics/conventional.h"
#include "judging/whole_track.h"

namespace larmor {
namespace {

constexpr std::size_t kLongestHistory = 1000;
constexpr std::size_t kOutcomesInView = 2000;
/// The fit is at the present estimate, which says little about older outcomes of a sensor that drifts.
constexpr std::size_t kOutcomesInViewOfDrift = 50;

template <class Value>
void thin_out(std::vector<Value>& values) {
    for (std::size_t i = 0; 2 * i < values.size(); ++i) values[i] = values[2 * i];
    values.resize((values.size() + 1) / 2);
}

}  // namespace

bool keeps_time(const Environment& environment) {
    return environment.units.physical() && environment.duration(resting_design(*environment.model)) > 0;
}

void RunHistory::note(const LiveRun& run, const std::optional<Parameters>& true_parameters) {
    const Episode& episode = run.episode();
    const Model& model = episode.model();
    const std::vector<double>& tracked = run.track().clock;
    if (true_parameters && !tracked.empty() && (clocks.empty() || tracked.back() > clocks.back())) {
        clocks.push_back(tracked.back());
        truth.push_back(*true_parameters);
        if (clocks.size() > run.track().most_points) {
            thin_out(clocks);
            thin_out(truth);
        }
    }
    if (updates++ % stride != 0 && run.reason().empty()) return;
    const TargetMoments& known = episode.posterior().targets();
    const double x =
        keeps_time(episode.environment()) ? episode.elapsed() : static_cast<double>(run.outcomes());
    errors.resize(model.targets.size());
    goals.resize(model.has_precisions() ? errors.size() : 0);
    for (std::size_t i = 0; i < errors.size(); ++i) errors[i].add(x, std::sqrt(known.variance[i]));
    for (std::size_t i = 0; i < goals.size(); ++i)
        goals[i].add(x, errors[i].y.back() / model.targets[i].precision_at(known.mean[i]));
    if (errors.front().x.size() <= kLongestHistory) return;
    for (std::vector<Series>* curves : {&errors, &goals}) {
        for (Series& curve : *curves) {
            thin_out(curve.x);
            thin_out(curve.y);
        }
    }
    stride *= 2;
}

RunSnapshot::RunSnapshot(const LiveRun& run, RunHistory history_so_far,
                         std::optional<Parameters> true_parameters)
    : history(std::move(history_so_far)),
      track(run.track()),
      truth(true_parameters),
      outcomes(run.outcomes()),
      calls(run.episode().calls()),
      elapsed(run.episode().elapsed()),
      spent(run.time_spent()),
      reason(run.reason()),
      warnings(run.warnings()) {
    const Episode& episode = run.episode();
    const Posterior& posterior = episode.posterior();
    const std::span record(episode.record());
    const auto latest = record.last(
        std::min(record.size(), episode.model().drifts() ? kOutcomesInViewOfDrift : kOutcomesInView));
    analysis.environment = episode.environment();
    analysis.dataset.counts.assign(latest.begin(), latest.end());
    analysis.engine = posterior.engine();
    analysis.moments = posterior.moments();
    analysis.cloud = posterior.cloud();
    if (analysis.engine == Engine::Grid) analysis.density = posterior.density();
}

RunView::RunView(RunSnapshot moment) : snapshot(std::move(moment)) {
    RecordAnalysis& analysis = snapshot.analysis;
    const Model& model = *analysis.environment.model;
    const View view = main_view(model);
    analysis.check.modes = {{1, analysis.moments}};
    analysis.solutions = {{analysis.moments.mean}};
    model.add_known_values(analysis.solutions.front().point);
    fit = view_of(analysis);
    if (analysis.engine == Engine::Particles) {
        analysis.density = smoothed_density(model, analysis.cloud, analysis.moments, view);
        frame.particles = particles_to_draw(model, analysis.cloud, analysis.moments);
    }
    frame.pictures = {picture_of(model, view, analysis.density, analysis.moments, analysis.moments.mean)};
    frame.pictures.front().truth =
        seen_in(view, model, analysis.moments, snapshot.truth.value_or(analysis.moments.mean));
    for (const Motion& motion : model.motions) {
        const Track& track = snapshot.track;
        Series estimate;  // without the first search, which is no noise of the sensor
        for (std::size_t i = settled_from(track, motion.parameter); i < track.clock.size(); ++i)
            estimate.add(track.clock[i], track.mean[i][motion.parameter]);
        allan.push_back(allan_deviation(estimate));
    }
}

}  // namespace larmor
