#include "records/record_analysis.h"

#include "records/model_check.h"
#include "support/text.h"

namespace larmor {
namespace {

void adopt_check(const ModelCheck& check, RecordAnalysis& analysis) {
    analysis.model_fits = check.fits;
    analysis.warnings.insert(analysis.warnings.end(), check.warnings.begin(), check.warnings.end());
}

void draw_fringe(const Model& model, const std::vector<SweepPoint>& points, RecordAnalysis& analysis) {
    if (points.empty()) return;
    const double phase = points.front().design.phase;
    const bool one_phase = std::all_of(points.begin(), points.end(),
                                       [&](const SweepPoint& point) { return point.design.phase == phase; });
    for (std::size_t i = 0; i < points.size(); i += points.size() / 5000 + 1) {
        analysis.data.add(points[i].design.time, points[i].signal);
        if (!one_phase)
            analysis.fitted.add(points[i].design.time, analysis.fringe.at(model, points[i].design));
    }
    for (int i = 0; one_phase && i <= 2000; ++i) {
        const double time = points.back().design.time * i / 2000;
        analysis.fitted.add(time, analysis.fringe.at(model, {time, phase}));
    }
}

void analyse_counts(const Environment& environment, const Record& record, PosteriorOptions options,
                    std::uint64_t seed, const std::stop_token& stop, RecordAnalysis& analysis) {
    const Model& model = environment.model;
    const bool steady = model.diffusion == 0;
    options.careful = true;
    if (options.engine == Engine::Particles && options.kernel == Kernel::Modes && steady)
        options.kernel = Kernel::Metropolis;  // one record can afford the exact move
    const Record sums = pooled(record);  // short times first narrow the grid before long ones need it fine
    Episode episode(environment, options);
    episode.start(stream(Purpose::Evaluation, seed));
    for (const Experiment& experiment : steady ? sums : record) {
        if (stop.stop_requested()) return;
        // So many point to a wrong unit of time.
        if (episode.observe(experiment).unresolved && episode.unresolved() > std::ssize(sums) / 2)
            refuse_unresolved(experiment.design.time);
    }
    episode.settle();
    analysis.engine = episode.posterior().engine();
    analysis.moments = episode.moments();
    analysis.density = episode.posterior().density();
    const Response response = model.readout->response();
    analysis.fringe = {densest_point(analysis.density), response.offset, response.slope, 0};
    adopt_check(check_counts(episode), analysis);
    std::vector<SweepPoint> points;
    for (const auto& [design, outcome] : sums)
        points.push_back({design, static_cast<double>(outcome.ones) / static_cast<double>(outcome.shots)});
    draw_fringe(model, points, analysis);
}

void analyse_sweep(const Model& model, std::vector<SweepPoint> points, const std::stop_token& stop,
                   RecordAnalysis& analysis) {
    std::stable_sort(points.begin(), points.end(),
                     [](const SweepPoint& a, const SweepPoint& b) { return a.design.time < b.design.time; });
    SweepFit fit = fit_sweep(model, points, stop);
    if (stop.stop_requested()) return;
    analysis.moments = fit.moments;
    analysis.fringe = fit.best;
    adopt_check(check_sweep(model, points, fit), analysis);
    analysis.density = std::move(fit.density);
    draw_fringe(model, points, analysis);
}

}  // namespace

RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed, const std::stop_token& stop) {
    RecordAnalysis analysis;
    analysis.warnings = recording.warnings;
    analysis.analogue = !recording.sweep.empty();
    analysis.experiments = recording.sweep.size() + recording.counts.size();
    if (analysis.analogue) {
        if (options.engine == Engine::Particles || options.kernel != Kernel::Modes)
            refuse(Text::tr("an analogue signal is fitted on the grid only"));
        analyse_sweep(environment.model, recording.sweep, stop, analysis);
    } else {
        analyse_counts(environment, recording.counts, options, seed, stop, analysis);
    }
    if (stop.stop_requested()) return analysis;
    analysis.region = highest_density_region(analysis.density);
    return analysis;
}

Series omega_density(const Density& density) {
    Series series;
    const std::size_t columns = density.omega.size();
    const double width = density.cell.omega;
    for (std::size_t column = 0; column < columns; ++column) {
        const double centre = density.omega[column];
        double mass = 0;
        for (std::size_t cell = column; cell < density.mass.size(); cell += columns)
            mass += density.mass[cell];
        if (column == 0 || centre - density.omega[column - 1] > 1.5 * width) {
            series.add(centre - width / 2, 0);
            series.add(centre - width * 0.499, mass / width);
        }
        series.add(centre, mass / width);
        if (column + 1 == columns || density.omega[column + 1] - centre > 1.5 * width) {
            series.add(centre + width * 0.499, mass / width);
            series.add(centre + width / 2, 0);
        }
    }
    return series;
}

}  // namespace larmor
