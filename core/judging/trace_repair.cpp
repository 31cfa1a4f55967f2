#include "judging/trace_repair.h"

#include <Eigen/Dense>
#include <algorithm>
#include <set>

#include "support/statistics.h"

namespace larmor {
namespace {

/// The standard deviation of normal noise, from the median size of some values of it.
double robust_sd(std::vector<double> values) {
    constexpr double kMedianSize = 0.6745;
    for (double& value : values) value = std::abs(value);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle / kMedianSize;
}

/// More than this are a feature of the signal.
std::vector<std::size_t> if_few(std::vector<std::size_t> points, std::size_t count) {
    constexpr std::size_t kRowsForEachStray = 30;
    if (points.size() > 1 + count / kRowsForEachStray) points.clear();
    std::ranges::sort(points);
    return points;
}

}  // namespace

double stray_threshold(std::size_t count) {
    // The normal quantile, and the first term by which Student's lies beyond it.
    constexpr double kRecordsForEachAlarm = 1000;
    const auto size = static_cast<double>(count);
    const double squared = 2 * std::log(kRecordsForEachAlarm * size) - 3.4;
    return std::sqrt(squared) * (1 + (squared + 1) / (3 * std::max(size - 6, 1.0)));
}

std::vector<std::size_t> find_spikes(const Model& model, const AnalogueTrace& trace) {
    // The neighbours of the narrowest line that a sweep resolves differ by less than this share of its
    // height.
    constexpr double kCalmNeighbours = 0.4;
    const Layout layout = layout_of(model, trace.points);
    const std::size_t count = trace.points.size();
    if (layout.scattered || count < 5) return {};
    const auto at = [&](std::size_t place) { return trace.points[layout.order[place]].signal; };
    std::vector<double> bends(count);
    for (std::size_t i = 1; i + 1 < count; ++i) bends[i] = at(i) - (at(i - 1) + at(i + 1)) / 2;
    const double limit = stray_threshold(count) * robust_sd(bends);
    std::vector<std::size_t> spikes;
    for (std::size_t i = 2; i + 2 < count; ++i) {
        const auto [low, high] = std::minmax({at(i - 2), at(i - 1), at(i + 1), at(i + 2)});
        if (std::abs(bends[i]) > limit && high - low < kCalmNeighbours * std::abs(bends[i]))
            spikes.push_back(layout.order[i]);
    }
    return if_few(spikes, count);
}

std::vector<std::size_t> find_outliers(const std::vector<double>& residuals) {
    // A stray point drags the fit towards itself, so the limit is lower than that for naming it.
    constexpr double kDragged = 0.8;
    const double limit = kDragged * stray_threshold(residuals.size()) * robust_sd(residuals);
    std::vector<std::size_t> outliers;
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (std::abs(residuals[i]) > limit) outliers.push_back(i);
    }
    return if_few(outliers, residuals.size());
}

AnalogueTrace without(const AnalogueTrace& trace, const std::vector<std::size_t>& points) {
    AnalogueTrace kept{.has_offset = trace.has_offset};
    for (std::size_t i = 0; i < trace.points.size(); ++i) {
        if (std::ranges::binary_search(points, i)) continue;
        kept.points.push_back(trace.points[i]);
        kept.rows.push_back(trace.rows[i]);
    }
    return kept;
}

std::optional<ErrorLaw> ErrorLaw::of(const AnalogueTrace& trace) {
    constexpr std::size_t kFewestValues = 6;
    // Files round their errors, to two digits at worst.
    constexpr double kTolerance = 0.05;
    constexpr double kLeastSpread = 1.2;
    std::vector<SweepPoint> rows;
    std::set<double> signals;
    for (const SweepPoint& point : trace.points) {
        if (point.error <= 0 || point.error_is_weight) return std::nullopt;
        if (point.signal == 0 || point.signal == 1) continue;  // there the error vanished, and was replaced
        rows.push_back(point);
        signals.insert(point.signal);
    }
    if (signals.size() < kFewestValues) return std::nullopt;
    const auto [least, most] = std::ranges::minmax(rows, {}, &SweepPoint::error);
    if (most.error < kLeastSpread * least.error) return std::nullopt;

    ErrorLaw law;
    law.centre_ = (*signals.begin() + *signals.rbegin()) / 2;
    law.width_ = *signals.rbegin() - *signals.begin();
    law.least_variance_ = square(least.error);
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Eigen::Vector3d right = Eigen::Vector3d::Zero();
    for (const SweepPoint& row : rows) {
        const double x = (row.signal - law.centre_) / law.width_;
        const Eigen::Vector3d basis = Eigen::Vector3d(1, x, x * x) * law.least_variance_ / square(row.error);
        normal += basis * basis.transpose();
        right += basis;
    }
    Eigen::Map<Eigen::Vector3d>(law.coefficients_.data()) = normal.inverse() * right;
    const auto follows = [&](const SweepPoint& row) {
        return std::abs(law.error_at(row.signal) / row.error - 1) < kTolerance;
    };
    return std::ranges::all_of(rows, follows) ? std::optional(law) : std::nullopt;
}

double ErrorLaw::error_at(double signal) const {
    const double x = (signal - centre_) / width_;
    const double factor = coefficients_[0] + (coefficients_[1] + coefficients_[2] * x) * x;
    return std::sqrt(least_variance_ * std::max(factor, 1.0));
}

}  // namespace larmor
