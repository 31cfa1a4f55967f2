#include "inference/cloud.h"

#include <algorithm>
#include <cmath>

#include "support/statistics.h"

namespace larmor {
namespace {

kernels::MomentSums sums_about(const Cloud& cloud, const Lanes<double>& weights, Parameters centre) {
    return kernels::sum_moments(weights, cloud.omega.data(), cloud.rate.empty() ? nullptr : cloud.rate.data(),
                                centre);
}

Moments from_sums(const kernels::MomentSums& sums, Parameters centre) {
    const double scale = 1 / sums.w;
    const double x = sums.x * scale;
    const double y = sums.y * scale;
    return {{centre.omega + x, centre.rate + y},
            {std::max(0.0, sums.xx * scale - x * x), std::max(0.0, sums.yy * scale - y * y),
             sums.xy * scale - x * y},
            sums.w,
            sums.w * sums.w / sums.ww};
}

}  // namespace

bool Moments::usable() const {
    return total > 1e-150 &&
           std::isfinite(total + mean.omega + mean.rate + covariance.omega + covariance.rate);
}

Moments moments_of(const Cloud& cloud, const Lanes<double>& weights, Parameters guess) {
    return moments_of(cloud, weights, guess, sums_about(cloud, weights, guess));
}

Moments moments_of(const Cloud& cloud, const Lanes<double>& weights, Parameters guess,
                   const kernels::MomentSums& sums) {
    const Moments moments = from_sums(sums, guess);
    const bool cancelled = square(moments.mean.omega - guess.omega) > 1e4 * moments.covariance.omega ||
                           square(moments.mean.rate - guess.rate) > 1e4 * moments.covariance.rate;
    return cancelled ? from_sums(sums_about(cloud, weights, moments.mean), moments.mean) : moments;
}

}  // namespace larmor
