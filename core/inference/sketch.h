#pragma once

#include "inference/cloud.h"

namespace larmor {

// The main peak is a Cauchy M-estimate of location and scale, found by reweighting.
inline constexpr int kPeakIterations = 4;
inline constexpr double kNormalConsistency = 1.9;  ///< leaves the width of a normal density near 1

/// A few weighted points that stand for a posterior, on which many designs can be tried. Points far from the
/// mean are drawn more often than their weight, since they carry the variance.
struct Sketch {
    Columns points;
    Lanes<double> weight;  ///< they add up to 1
    /// For each target, its distance from the posterior's main peak, in units of √risk.
    Columns offsets;
    Lanes<double> distance;  ///< the sum of their squares
    double peak_width = 1;   ///< the width of that peak, in the same units: near 1 unless there are aliases
    double kurtosis = 1;     ///< the mean fourth power of the distance from the mean

    /// `count` is a multiple of `kLanes`.
    void draw(const Model& model, const Cloud& cloud, const Parameters& target_mean, double risk,
              std::size_t count);
};

}  // namespace larmor
