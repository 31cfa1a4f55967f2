#pragma once

#include <cstdint>
#include <span>

#include "model/prior.h"
#include "model/readout.h"
#include "support/series.h"

/// Vector code for moments and resampling. Arrays are aligned and padded as `Lanes` describes.
namespace larmor::kernels {

/// Weighted sums over the offsets x and y from a centre.
struct MomentSums {
    double w = 0, ww = 0, x = 0, xx = 0, y = 0, yy = 0, xy = 0;
};

/// `ys` may be null.
MomentSums sum_moments(std::span<const double> weights, const double* xs, const double* ys, Point centre);

/// One binary shot with a known rate, in one pass: result = weights · likelihood(cos(ωt + φ)), and its sums.
/// The cosine is good to 3·10⁻⁸, far below the sampling error of any particle cloud.
MomentSums weigh_shot(std::span<double> result, const double* weights, const double* omegas, double time,
                      double phase, Response likelihood, double centre);

/// The point in whose share of the running sum `target` falls; never one without weight.
std::size_t pick(std::span<const double> weights, double target);

/// Systematic resampling: child j < count descends from the point in whose share (j + 1 − offset) · total /
/// count falls. `parents` holds at least count + 1 values, padded to 16.
void choose_parents(std::span<const double> weights, double total, double offset, std::size_t count,
                    std::span<std::int32_t> parents);

/// Standard normal numbers that depend on `key` alone; the size is a multiple of 32.
void fill_normal(std::span<float> values, std::uint64_t key);

/// child = keep · parent + shift + first · noise1 + second · noise2, mirrored into the prior's range.
struct Jitter {
    double keep = 1;
    double shift = 0;
    double first = 0;
    double second = 0;
};

void jitter_children(std::span<double> children, const double* values, const std::int32_t* parents,
                     const float* noise1, const float* noise2, Jitter jitter, const Prior& range);

}  // namespace larmor::kernels
