#include "judging/residuals.h"

#include <algorithm>
#include <map>
#include <utility>

#include "environment/family.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// A count is close enough to normal from this variance on.
constexpr double kNormalVariance = 2;
/// A correct model passes this many standard deviations about once in 4000 checks.
constexpr double kAlarm = 3.5;
/// These two tests are each made once, and the fit lowers the correlation.
constexpr double kCorrelationAlarm = 3;
constexpr double kScatterAlarm = 3;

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

bool protocol_fits(std::vector<Residual> residuals) {
    if (!residuals_fit(residuals, kNormalVariance)) return false;
    double total_variance = 0;
    for (const Residual& residual : residuals) total_variance += residual.variance;
    // Single shots at scattered times show a wrong contrast only when sorted by what was predicted.
    std::ranges::sort(residuals, {}, &Residual::mean);
    return residuals_fit(residuals, std::max(kNormalVariance, total_variance / 10));
}

}  // namespace

std::vector<std::size_t> misfit_protocols(const Model& model, const Record& record,
                                          std::span<const Parameters> points) {
    std::vector<std::vector<Residual>> residuals(model.protocols.size());
    for (std::size_t row = 0; row < record.size(); ++row) {
        const auto& [design, outcome] = record[row];
        const Readout& readout = model.readout(design);
        const Signal signal = model.signal(points[points.size() > 1 ? row : 0], design);
        const double mean = readout.response().at(signal.value);
        const auto shots = static_cast<double>(outcome.shots);
        const double variance = shots * readout.variance(signal);
        // A normal reading needs no neighbours.
        const double scale =
            readout.law() == OutcomeLaw::Normal ? 1.001 * std::sqrt(kNormalVariance / variance) : 1;
        residuals[design.protocol].push_back(
            {mean, scale * shots * (readout.per_shot(outcome) - mean), scale * scale * variance});
    }
    std::vector<std::size_t> failed;
    for (std::size_t protocol = 0; protocol < residuals.size(); ++protocol) {
        if (!protocol_fits(std::move(residuals[protocol]))) failed.push_back(protocol);
    }
    return failed;
}

std::vector<double> residuals_of(const Environment& environment, const AnalogueTrace& trace,
                                 const Fringe& fringe) {
    std::vector<double> residuals;
    residuals.reserve(trace.points.size());
    for (const SweepPoint& point : trace.points)
        residuals.push_back(
            (point.signal - environment.family->fitting.signal(*environment.model, fringe, point.design)) /
            (point.error > 0 ? point.error : 1));
    return residuals;
}

bool trace_fits(const Environment& environment, const AnalogueTrace& trace, const Fringe& fringe) {
    // A signal without noise is left with the small and smooth errors of the fit itself.
    constexpr double kNoiseless = 1e-6;
    const std::vector<SweepPoint>& points = trace.points;
    const std::vector<double> residuals = residuals_of(environment, trace, fringe);
    const auto count = static_cast<double>(points.size());
    double squares = 0, neighbours = 0, previous = 0;
    Tally signal;
    for (const std::size_t row : layout_of(*environment.model, points).order) {
        squares += square(residuals[row]);
        neighbours += residuals[row] * std::exchange(previous, residuals[row]);
        signal.add((points[row].signal - points.front().signal) /
                   (points[row].error > 0 ? points[row].error : 1));
    }
    const bool within_errors = points.front().error == 0 || points.front().error_is_weight ||
                               normal_score(squares, count - 4) < kAlarm;
    return within_errors && (squares < kNoiseless * square(count * signal.mean().error) ||
                             neighbours / squares * std::sqrt(count) < kCorrelationAlarm);
}

bool Scatter::excessive() const {
    return freedom > 0 && normal_score(chi_squared, freedom) > kScatterAlarm;
}

Scatter scatter_of(const Model& model, const Record& record) {
    std::vector<const Experiment*> rows;
    for (const Experiment& experiment : record) {
        if (experiment.outcome.shots > 1 && model.readout(experiment.design).law() != OutcomeLaw::Normal)
            rows.push_back(&experiment);
    }
    const auto setting = [&](const Experiment* row) { return model.essential_design(*row); };
    std::ranges::sort(rows, {}, setting);
    Scatter scatter;
    for (auto first = rows.begin(); first != rows.end();) {
        const std::span group(first,
                              std::ranges::upper_bound(first, rows.end(), setting(*first), {}, setting));
        first += std::ssize(group);
        double shots = 0, total = 0, fewest = limits::kMagnitude;
        for (const Experiment* row : group) {
            shots += static_cast<double>(row->outcome.shots);
            total += row->outcome.value;
            fewest = std::min(fewest, static_cast<double>(row->outcome.shots));
        }
        const double variance = model.readout(group.front()->design).noise().at(total / shots);
        if (group.size() == 1 || fewest * variance < kNormalVariance) continue;
        for (const Experiment* row : group) {
            const auto own = static_cast<double>(row->outcome.shots);
            scatter.chi_squared += square(row->outcome.value - own * total / shots) / (own * variance);
        }
        scatter.freedom += static_cast<double>(group.size() - 1);
    }
    return scatter;
}

Record with_effective_shots(const Model& model, Record record, double dispersion) {
    if (dispersion <= 1) return record;
    std::map<Design, double> remainders;  // of rounding, which pass to the next row with the same settings
    for (Experiment& experiment : record) {
        auto& [design, outcome] = experiment;
        const Readout& readout = model.readout(design);
        if (readout.law() == OutcomeLaw::Normal || model.protocols[design.protocol].signal_reads_shots)
            continue;
        const double shots = std::max(1.0, std::round(static_cast<double>(outcome.shots) / dispersion));
        double& remainder = remainders[model.essential_design(experiment)];
        const double count = shots * readout.per_shot(outcome) + remainder;
        outcome = {static_cast<std::int64_t>(shots),
                   std::clamp(std::round(count), 0.0, readout.binary() ? shots : limits::kMagnitude)};
        remainder = count - outcome.value;
    }
    return record;
}

}  // namespace larmor
