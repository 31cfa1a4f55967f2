#pragma once

#include <cmath>
#include <vector>

#include "inference/cloud.h"

namespace larmor {

/// The posterior of ω alone on cells of equal width, in the form that heuristics read from either engine.
/// x = (ω − mean) / σ_ω and y = (rate − mean) / σ_rate.
class Marginal {
public:
    struct Cell {
        float x;
        float weight;
        float root;  ///< of the weight
        float y;     ///< weight · E[y | cell]
        float yy;    ///< weight · E[y² | cell]
    };

    std::vector<Cell> cells;
    double sigma = 0;
    double skewness = 0;
    double kurtosis = 0;
    double tail_variance =
        0;  ///< the mean of x²/2 under the root of the density: large if light aliases are left
    double peak_width =
        0;  ///< the σ of a normal density with the same ∫p², over σ: small if there are aliases

    void begin(const PlaneMoments& moments, double total, double cell_width, std::size_t most_cells);
    /// The sums are over the cell's points, with dy = rate − mean.
    void add(double omega, double weight, double weighted_dy, double weighted_dy2) {
        const double x = (omega - mean_) * per_sigma_;
        const double w = weight * per_total_;
        const double second = w * x * x;
        constexpr double kTooLightToSwayAChoice = 1e-7;
        if (w + second < kTooLightToSwayAChoice) return;
        skewness += second * x;
        kurtosis += second * x * x;
        const float root = std::sqrt(static_cast<float>(w));
        roots_ += root;
        tail_variance += root * x * x;
        peak_width += w * w;
        cells.push_back({static_cast<float>(x), static_cast<float>(w), root,
                         static_cast<float>(weighted_dy * per_total_ * per_rate_sigma_),
                         static_cast<float>(weighted_dy2 * per_total_ * per_rate_sigma_ * per_rate_sigma_)});
    }
    void finish();

private:
    double mean_ = 0;
    double per_sigma_ = 0;
    double per_rate_sigma_ = 0;
    double per_total_ = 0;
    double cell_width_ = 0;
    double roots_ = 0;
};

}  // namespace larmor
