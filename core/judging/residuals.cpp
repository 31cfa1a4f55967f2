#include "judging/residuals.h"

#include <utility>

#include "support/statistics.h"

namespace larmor {
namespace {

/// A count is close enough to normal from this variance on.
constexpr double kNormalVariance = 2;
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

}  // namespace

bool counts_fit(const Model& model, const Record& record, std::span<const Parameters> points) {
    const Readout& readout = model.readout();
    std::vector<Residual> residuals;
    double total_variance = 0;
    for (const auto& [design, outcome] : record) {
        const Signal signal = model.signal(points[points.size() > 1 ? residuals.size() : 0], design);
        const double mean = readout.response().at(signal.value);
        const auto shots = static_cast<double>(outcome.shots);
        const double variance = shots * readout.variance(signal);
        // A normal reading needs no neighbours.
        const double scale =
            readout.law() == OutcomeLaw::Normal ? 1.001 * std::sqrt(kNormalVariance / variance) : 1;
        residuals.push_back(
            {mean, scale * shots * (readout.per_shot(outcome) - mean), scale * scale * variance});
        total_variance += residuals.back().variance;
    }
    if (!residuals_fit(residuals, kNormalVariance)) return false;
    // Single shots at scattered times show a wrong contrast only when sorted by what was predicted.
    std::ranges::sort(residuals, {}, &Residual::mean);
    return residuals_fit(residuals, std::max(kNormalVariance, total_variance / 10));
}

bool sweep_fits(const Model& model, const std::vector<SweepPoint>& points, const Fringe& fringe,
                double unexplained) {
    double squares = 0, neighbours = 0, previous = 0;
    for (const SweepPoint& point : points) {
        const double miss =
            (point.signal - fringe.at(model, point.design)) / (point.error > 0 ? point.error : 1);
        squares += miss * miss;
        neighbours += miss * std::exchange(previous, miss);
    }
    const auto count = static_cast<double>(points.size());
    const bool within_errors = points.front().error == 0 || points.front().error_is_weight ||
                               normal_score(squares, count - 4) < kAlarm;
    const bool uncorrelated = unexplained < 1e-6 || neighbours / squares * std::sqrt(count) < 3;
    return within_errors && uncorrelated;
}

}  // namespace larmor
