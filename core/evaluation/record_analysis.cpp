#include "evaluation/record_analysis.h"

#include <utility>

#include "environment/episode.h"
#include "support/input_limits.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// A correct model passes this many standard deviations about once in 4000 checks.
constexpr double kAlarm = 3.5;

/// The Wilson–Hilferty normal score of a χ² value.
double normal_score(double chi_squared, double freedom) {
    const double spread = 2 / (9 * freedom);
    return (std::cbrt(chi_squared / freedom) - 1 + spread) / std::sqrt(spread);
}

/// Experiments with the same design added up, in order of time.
Record pooled(Record record) {
    std::stable_sort(record.begin(), record.end(), [](const Experiment& a, const Experiment& b) {
        return std::pair(a.design.time, a.design.phase) < std::pair(b.design.time, b.design.phase);
    });
    Record result;
    for (const Experiment& experiment : record) {
        if (result.empty() || result.back().design != experiment.design ||
            result.back().outcome.shots + experiment.outcome.shots > limits::kShots) {
            result.push_back(experiment);
        } else {
            result.back().outcome.shots += experiment.outcome.shots;
            result.back().outcome.ones += experiment.outcome.ones;
        }
    }
    return result;
}

struct Residual {
    double mean;
    double miss;
    double variance;
};

/// χ² over runs of neighbours, each just long enough to have `least_variance`.
bool residuals_fit(const std::vector<Residual>& residuals, double least_variance) {
    double chi_squared = 0, groups = 0, miss = 0, variance = 0;
    for (const Residual& residual : residuals) {
        miss += residual.miss;
        variance += residual.variance;
        if (variance < least_variance && &residual != &residuals.back()) continue;
        chi_squared += miss * miss / std::max(variance, 1.0);
        groups += 1;
        miss = variance = 0;
    }
    return groups == 0 || normal_score(chi_squared, groups) < kAlarm;
}

bool counts_fit(const Model& model, const Record& record, Parameters best) {
    std::vector<Residual> residuals;
    double total_variance = 0;
    for (const auto& [design, outcome] : record) {
        const double mean = model.mean_count(best, design);
        const auto shots = static_cast<double>(outcome.shots);
        residuals.push_back(
            {mean, static_cast<double>(outcome.ones) - shots * mean, shots * model.readout->noise(mean)});
        total_variance += residuals.back().variance;
    }
    if (!residuals_fit(residuals, 2)) return false;
    // Single shots at scattered times show a wrong contrast only when sorted by what was predicted.
    std::sort(residuals.begin(), residuals.end(),
              [](const Residual& a, const Residual& b) { return a.mean < b.mean; });
    return residuals_fit(residuals, std::max(2.0, total_variance / 10));
}

bool sweep_fits(const Model& model, const std::vector<SweepPoint>& points, const SweepFit& fit) {
    double squares = 0, neighbours = 0, previous = 0;
    for (const SweepPoint& point : points) {
        const double miss =
            (point.signal - fit.best.at(model, point.design)) / (point.error > 0 ? point.error : 1);
        squares += miss * miss;
        neighbours += miss * std::exchange(previous, miss);
    }
    const auto count = static_cast<double>(points.size());
    const bool within_errors = points.front().error == 0 || normal_score(squares, count - 4) < kAlarm;
    const bool uncorrelated = fit.unexplained < 1e-6 || neighbours / squares * std::sqrt(count) < 3;
    return within_errors && uncorrelated;
}

Parameters densest_point(const Density& density) {
    const auto cell = static_cast<std::size_t>(std::max_element(density.mass.begin(), density.mass.end()) -
                                               density.mass.begin());
    return {density.omega[cell % density.omega.size()], density.rate[cell / density.omega.size()]};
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
        if (!stop.stop_requested()) episode.observe(experiment);
    }
    episode.settle();
    analysis.engine = episode.posterior().engine();
    analysis.moments = episode.moments();
    analysis.density = episode.posterior().density();
    const Response response = model.readout->response();
    analysis.fringe = {densest_point(analysis.density), response.offset, response.slope, 0};
    analysis.model_fits = !steady || counts_fit(model, sums, analysis.fringe.parameters);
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
    analysis.model_fits = sweep_fits(model, points, fit);
    analysis.density = std::move(fit.density);
    // Noise alone explains about this much at the luckiest of the frequencies tried.
    const double by_luck = std::log(1 + model.omega.width() * points.back().design.time) + 5;
    if (-(static_cast<double>(points.size()) - 5) / 2 * std::log(fit.unexplained) < by_luck) {
        analysis.model_fits = false;
        analysis.warnings.push_back(Text::tr("no fringe within the prior's range stands out from the noise"));
    }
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
    if (!analysis.model_fits) {
        analysis.warnings.push_back(
            Text::tr("the model does not fit the data, so the uncertainty cannot be trusted. Check the time "
                     "unit, the prior's range, T2 and the readout."));
    }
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
