#include "inference/cloud.h"

#include <algorithm>
#include <cmath>

#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

PlaneMoments from_sums(const kernels::MomentSums& sums, Point centre) {
    const double scale = 1 / sums.w;
    const double x = sums.x * scale;
    const double y = sums.y * scale;
    return {{centre.x + x, centre.y + y},
            {std::max(0.0, sums.xx * scale - x * x), std::max(0.0, sums.yy * scale - y * y),
             sums.xy * scale - x * y},
            sums.w,
            sums.w * sums.w / sums.ww};
}

}  // namespace

Parameters Cloud::heaviest(const Model& model) const {
    Parameters point = point_at(columns, model.parameters.size(),
                                static_cast<std::size_t>(std::ranges::max_element(weight) - weight.begin()));
    model.add_known_values(point);
    return point;
}

void Cloud::weigh_equally(std::size_t count) {
    weight.resize(padded(count));
    std::fill(std::fill_n(weight.begin(), count, 1.0), weight.end(), 0.0);
}

bool PlaneMoments::usable() const {
    constexpr double kLeastTotal = 1e-150;  // whose square is still a number
    return total > kLeastTotal && std::isfinite(total + mean.x + mean.y + covariance.xx + covariance.yy);
}

PlaneMoments plane_moments(const Lanes<double>& weights, const double* x, const double* y, Point guess) {
    return plane_moments(weights, x, y, guess, kernels::sum_moments(weights, x, y, guess));
}

PlaneMoments plane_moments(const Lanes<double>& weights, const double* x, const double* y, Point guess,
                           const kernels::MomentSums& sums) {
    constexpr double kFarthestGuess = square(100);  // in variances; it costs four digits
    const PlaneMoments moments = from_sums(sums, guess);
    const bool cancelled = square(moments.mean.x - guess.x) > kFarthestGuess * moments.covariance.xx ||
                           square(moments.mean.y - guess.y) > kFarthestGuess * moments.covariance.yy;
    return cancelled ? from_sums(kernels::sum_moments(weights, x, y, moments.mean), moments.mean) : moments;
}

PlaneMoments circular_moments(const Variable& parameter, const Lanes<double>& weights,
                              const Lanes<double>& values, Lanes<double>& offsets) {
    const double period = parameter.range.width();
    const double radians = 2 * std::numbers::pi / period;
    offsets.resize(values.size());
    const auto mean_cosine = [&](double phase) {
        kernels::fringe(offsets, values.data(), radians, phase, 1);
        return kernels::sum_moments(weights, offsets.data(), nullptr, {}).x;
    };
    const double cosine = mean_cosine(0);
    const double centre = parameter.fit(std::atan2(mean_cosine(-std::numbers::pi / 2), cosine) / radians);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double offset = values[i] - centre;
        offsets[i] = offset + (offset < -period / 2 ? period : 0) - (offset > period / 2 ? period : 0);
    }
    const kernels::MomentSums sums = kernels::sum_moments(weights, offsets.data(), nullptr, {});
    return {{centre}, {sums.xx / sums.w}, sums.w, sums.w * sums.w / sums.ww};
}

Moments moments_of(const Model& model, const Columns& points, const Lanes<double>& weights) {
    thread_local std::array<Lanes<double>, limits::kParameters> offsets;
    std::array<const double*, limits::kParameters> columns{};
    Parameters centres{};
    Moments moments;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Variable& parameter = model.parameters[i];
        const PlaneMoments own = parameter.periodic
                                     ? circular_moments(parameter, weights, points[i], offsets[i])
                                     : plane_moments(weights, points[i].data(), nullptr, {points[i][0]});
        moments.mean[i] = own.mean.x;
        moments.set_covariance(i, i, own.covariance.xx);
        columns[i] = parameter.periodic ? offsets[i].data() : points[i].data();
        centres[i] = parameter.periodic ? 0 : own.mean.x;
        for (std::size_t j = 0; j < i; ++j) {
            const auto sums = kernels::sum_moments(weights, columns[i], columns[j], {centres[i], centres[j]});
            moments.set_covariance(i, j, sums.xy / sums.w);
        }
    }
    return moments;
}

Cholesky::Cholesky(const Model& model, const Moments& moments) : size_(model.parameters.size()) {
    constexpr double kLeastOwnVariance = 1e-12;  // as a share of the parameter's whole variance
    for (std::size_t i = 0; i < size_; ++i) {
        double left = moments.variance(i);
        for (std::size_t j = 0; j < i; ++j) {
            double sum = moments.covariance(i, j);
            for (std::size_t k = 0; k < j; ++k) sum -= rows_[i][k] * rows_[j][k];
            const double most = std::sqrt(std::max(0.0, left));
            rows_[i][j] = std::clamp(sum / rows_[j][j], -most, most);
            left -= square(rows_[i][j]);
        }
        rows_[i][i] = std::max(std::sqrt(std::max(left, kLeastOwnVariance * moments.variance(i))),
                               kRoundingShare * model.parameters[i].range.width());
    }
}

double Cholesky::mahalanobis_squared(Parameters offset) const {
    double sum = 0;
    for (std::size_t i = 0; i < size_; ++i) {
        for (std::size_t j = 0; j < i; ++j) offset[i] -= rows_[i][j] * offset[j];
        offset[i] /= rows_[i][i];
        sum += square(offset[i]);
    }
    return sum;
}

}  // namespace larmor
