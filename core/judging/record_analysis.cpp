#include "judging/record_analysis.h"

#include "judging/gain_fit.h"
#include "support/text.h"

namespace larmor {
namespace {

/// An analogue signal of a formula is taken in all at once, so it needs many particles to find its peak.
constexpr int kSweepParticles = 16000;

void draw_fringe(const Model& model, const std::vector<SweepPoint>& points, RecordAnalysis& analysis) {
    constexpr std::size_t kMostDrawn = 5000;
    constexpr int kCurvePoints = 2000;
    if (points.empty()) return;
    const std::size_t along = model.main_control();
    const auto moved_to = [&](double value) {
        Design design = points.front().design;
        design[along] = value;
        return design;
    };
    const bool one_curve = std::ranges::all_of(
        points, [&](const SweepPoint& point) { return point.design == moved_to(point.design[along]); });
    for (std::size_t i = 0; i < points.size(); i += points.size() / kMostDrawn + 1) {
        analysis.data.add(points[i].design[along], points[i].signal);
        if (!one_curve)
            analysis.fitted.add(points[i].design[along], analysis.fringe.at(model, points[i].design));
    }
    const double first = model.ramsey() != nullptr ? 0 : points.front().design[along];
    for (int i = 0; one_curve && i <= kCurvePoints; ++i) {
        const double value = std::lerp(first, points.back().design[along], 1.0 * i / kCurvePoints);
        analysis.fitted.add(value, analysis.fringe.at(model, moved_to(value)));
    }
}

std::vector<SweepPoint> along_main_control(const Model& model, std::vector<SweepPoint> points) {
    std::ranges::stable_sort(points, {},
                             [&](const SweepPoint& point) { return point.design[model.main_control()]; });
    return points;
}

void analyse_counts(const Environment& environment, const Record& record, PosteriorOptions options,
                    std::uint64_t seed, const std::stop_token& stop, RecordAnalysis& analysis) {
    const Model& model = *environment.model;
    const bool steady = !environment.is_ramsey() || environment.ramsey().diffusion == 0;
    options.real_data = true;
    if (options.particles == 0 && !environment.is_ramsey())
        options.particles = std::min(4 * environment.particles, limits::kParticles);
    if (options.engine == Engine::Particles && options.kernel == Kernel::Modes && steady)
        options.kernel = Kernel::Metropolis;  // one record can afford the exact move
    const Record sums =
        pooled(record, model);  // short times first narrow the grid before long ones need it fine
    Episode episode(environment, options);
    episode.start(stream(Purpose::Evaluation, seed));
    episode.observe_all(steady ? sums : record, stop);
    if (stop.stop_requested()) return;
    // If most experiments are too fine for the grid, the unit of time is probably wrong.
    if (episode.unresolved() > std::ssize(sums) / 2) refuse_unresolved(sums.back().design[kTime]);
    episode.settle();
    analysis.engine = episode.posterior().engine();
    analysis.moments = episode.moments();
    analysis.cloud = episode.posterior().cloud();
    analysis.density = episode.posterior().density();
    const Response response = model.readout().response();
    analysis.check = check_counts(episode, record, nullptr, stop);
    const Parameters best = environment.is_ramsey() ? best_point(model, analysis.cloud)
                                                    : analysis.check.modes.front().moments.mean;
    analysis.fringe = {best, response.offset, response.slope, 0};
    std::vector<SweepPoint> points;
    for (const auto& [design, outcome] : sums) points.push_back({design, model.readout().per_shot(outcome)});
    draw_fringe(model, along_main_control(model, std::move(points)), analysis);
}

SweepFit fit_formula(const Environment& environment, const std::vector<SweepPoint>& points, int particles,
                     std::uint64_t seed) {
    const Model& model = *environment.model;
    ParticleFilter filter(environment.model,
                          particles > 0 ? particles : std::max(kSweepParticles, environment.particles),
                          Kernel::Metropolis);
    filter.reset(stream(Purpose::Evaluation, seed));
    filter.absorb(likelihood_through_gain(model, points));
    const auto [fringe, unexplained] = best_gain(model, best_point(model, filter.cloud()), points);
    return {filter.cloud(), filter.density(), filter.moments(), fringe, unexplained};
}

void analyse_sweep(const Environment& environment, const std::vector<SweepPoint>& points,
                   const PosteriorOptions& options, std::uint64_t seed, const std::stop_token& stop,
                   RecordAnalysis& analysis) {
    if (environment.is_ramsey() && (options.engine == Engine::Particles || options.kernel != Kernel::Modes))
        refuse(Text::tr("an analogue signal is fitted on the grid only"));
    analysis.engine = environment.is_ramsey() ? Engine::Grid : resolve_engine(environment, options);
    SweepFit fit = environment.is_ramsey() ? fit_sweep(environment.ramsey(), points, stop)
                                           : fit_formula(environment, points, options.particles, seed);
    if (stop.stop_requested()) return;
    analysis.moments = fit.moments;
    analysis.fringe = fit.best;
    analysis.check = check_sweep(environment, points, fit, stop);
    analysis.cloud = std::move(fit.cloud);
    analysis.density = std::move(fit.density);
    draw_fringe(*environment.model, points, analysis);
}

}  // namespace

RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed, const std::stop_token& stop) {
    RecordAnalysis analysis;
    analysis.analogue = !recording.sweep.empty();
    analysis.experiments = recording.sweep.size() + recording.counts.size();
    if (analysis.analogue) {
        analyse_sweep(environment, along_main_control(*environment.model, recording.sweep), options, seed,
                      stop, analysis);
    } else {
        analyse_counts(environment, recording.counts, options, seed, stop, analysis);
    }
    if (stop.stop_requested()) return analysis;
    analysis.check.warnings.insert(analysis.check.warnings.begin(), recording.warnings.begin(),
                                   recording.warnings.end());
    analysis.region = highest_density_region(analysis.density);
    return analysis;
}

}  // namespace larmor
