#include "records/model_check.h"

#include <utility>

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

/// A narrow posterior that falls away from an end of the range. Zero is an end by nature, not by choice.
bool presses_on_end(const Prior& prior, double mean, double variance) {
    const double sigma = std::sqrt(variance);
    const auto near = [&](double end) { return end != 0 && std::abs(mean - end) < 1.5 * sigma; };
    return 20 * sigma < prior.width() && (near(prior.min) || near(prior.max));
}

void add_warnings(const Model& model, const Moments& moments, ModelCheck& check) {
    const std::string at_end =
        Text::tr("%1 lies at an end of the prior's range, and the true value may lie outside it");
    if (presses_on_end(model.omega, moments.mean.omega, moments.covariance.omega))
        check.warnings.push_back(filled(at_end, "ω"));
    if (model.rate && presses_on_end(*model.rate, moments.mean.rate, moments.covariance.rate))
        check.warnings.push_back(filled(at_end, "1/T2"));
    if (check.fits) return;
    check.warnings.push_back(
        Text::tr("the model does not fit the data, so the uncertainty cannot be trusted. Check the time "
                 "unit, the prior's range, T2 and the readout."));
}

}  // namespace

ModelCheck check_counts(const Episode& episode) {
    const Model& model = episode.environment().model;
    ModelCheck check;
    if (episode.unresolved() > 0) {
        // Those outcomes have not shaped the posterior, so they cannot be held against its best point.
        check.warnings.push_back(filled(
            Text::tr(
                "experiments left out because their fringes are too fine for the grid: %1. The fit is not "
                "checked. Narrow the prior or use the engine smc."),
            episode.unresolved()));
    } else if (model.diffusion == 0) {
        check.fits =
            counts_fit(model, pooled(episode.record()), densest_point(episode.posterior().density()));
    }
    add_warnings(model, episode.moments(), check);
    return check;
}

ModelCheck check_sweep(const Model& model, const std::vector<SweepPoint>& points, const SweepFit& fit) {
    ModelCheck check{sweep_fits(model, points, fit)};
    if (model.diffusion > 0)
        check.warnings.push_back(Text::tr("the fit of an analogue signal ignores drift"));
    // Noise alone explains about this much at the luckiest of the frequencies tried.
    const double by_luck = std::log(1 + model.omega.width() * points.back().design.time) + 5;
    if (-(static_cast<double>(points.size()) - 5) / 2 * std::log(fit.unexplained) < by_luck) {
        check.fits = false;
        check.warnings.push_back(Text::tr("no fringe within the prior's range stands out from the noise"));
    }
    add_warnings(model, fit.moments, check);
    return check;
}

void refuse_unresolved(double time) {
    refuse(Text::tr("the fringe at time %1 is too fine for the grid; check the time, narrow the "
                    "prior or use the engine smc"),
           time);
}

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

Parameters densest_point(const Density& density) {
    const auto cell = static_cast<std::size_t>(std::max_element(density.mass.begin(), density.mass.end()) -
                                               density.mass.begin());
    return {density.omega[cell % density.omega.size()], density.rate[cell / density.omega.size()]};
}

}  // namespace larmor
