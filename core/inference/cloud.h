#pragma once

#include "inference/cloud_kernels.h"
#include "support/lanes.h"

namespace larmor {

/// Weighted points: particles, or the centres of grid cells. Padding has no weight.
struct Cloud {
    Lanes<double> omega;
    Lanes<double> rate;  ///< empty if the rate is known
    Lanes<double> weight;
    double total = 1;  ///< the sum of the weights
};

struct Moments {
    Parameters mean;
    Covariance covariance;
    double total = 0;
    double effective_count = 0;  ///< (Σw)² / Σw²

    [[nodiscard]] bool usable() const;
};

/// The moments of `cloud`'s points under `weights`. Sums are taken about `guess`, and again about the
/// mean if that is too far away: raw second moments cancel on a narrow posterior.
Moments moments_of(const Cloud& cloud, const Lanes<double>& weights, Parameters guess);
/// The same, where the sums about `guess` are at hand.
Moments moments_of(const Cloud& cloud, const Lanes<double>& weights, Parameters guess,
                   const kernels::MomentSums& sums);

}  // namespace larmor
