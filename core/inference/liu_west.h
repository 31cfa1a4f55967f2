#pragma once

#include "inference/cloud.h"

namespace larmor {

/// Resampling, and then the kernel of Liu and West (2001): shrinking towards the mean by √(1 − h²) makes room
/// for noise of covariance h²·Cov. It needs no record, and is exact only for a normal posterior.
class LiuWest {
public:
    /// h for the paper's a = 0.98.
    static constexpr double kPaperBandwidth = 0.19899748742132398;

    /// Replaces the cloud by `count` particles of equal weight. Its total is left to the caller.
    ///
    /// Each parameter has its own h, which acts on the part of it that the parameters before it do not
    /// explain. `carried`, if given, is handed from each parent to its children.
    static void renew(const Model& model, Cloud& cloud, std::size_t count, const Moments& moments,
                      const Parameters& bandwidths, Random& random, Lanes<double>* carried = nullptr);
};

}  // namespace larmor
