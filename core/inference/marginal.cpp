#include "inference/marginal.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace larmor {
namespace {

/// These keep the features finite when one cell holds everything.
constexpr double kLeastSigmaInCells = 0.1;
constexpr double kLeastTailVariance = 1e-6;

}  // namespace

void Marginal::begin(const PlaneMoments& moments, double total, double cell_width, std::size_t most_cells) {
    cells.clear();
    cells.reserve(most_cells);
    sigma = std::max(std::sqrt(moments.covariance.xx), kLeastSigmaInCells * cell_width);
    skewness = kurtosis = tail_variance = peak_width = roots_ = 0;
    mean_ = moments.mean.x;
    per_sigma_ = 1 / sigma;
    per_rate_sigma_ = moments.covariance.yy > 0 ? 1 / std::sqrt(moments.covariance.yy) : 0;
    per_total_ = 1 / total;
    cell_width_ = cell_width;
}

void Marginal::finish() {
    peak_width = cell_width_ * per_sigma_ * std::numbers::inv_sqrtpi / (2 * peak_width);
    kurtosis = std::max(kurtosis, 1.0);
    tail_variance = std::max(tail_variance / (2 * roots_), kLeastTailVariance);
}

}  // namespace larmor
