#pragma once

#include "inference/cloud_kernels.h"
#include "model/model.h"

namespace larmor {

/// Weighted points: particles, or the centres of grid cells. Padding has no weight.
struct Cloud {
    Columns columns;
    Lanes<double> weight;
    double total = 1;  ///< the sum of the weights

    /// The point with the most weight, and the model's known values behind it.
    [[nodiscard]] Parameters heaviest(const Model& model) const;
    /// Gives the first `count` points the weight 1. The total is left to the caller.
    void weigh_equally(std::size_t count);
};

struct PlaneCovariance {
    double xx = 0;
    double yy = 0;
    double xy = 0;
};

/// The moments of two columns.
struct PlaneMoments {
    Point mean;
    PlaneCovariance covariance;
    double total = 0;
    double effective_count = 0;  ///< (Σw)² / Σw²

    [[nodiscard]] bool usable() const;
};

/// The moments of all parameters. A periodic one has its circular mean, and differences go the short way
/// round.
class Moments {
public:
    Parameters mean{};

    [[nodiscard]] double covariance(std::size_t i, std::size_t j) const { return lower_[place(i, j)]; }
    [[nodiscard]] double variance(std::size_t i) const { return covariance(i, i); }
    [[nodiscard]] double sigma(std::size_t i) const { return std::sqrt(variance(i)); }
    [[nodiscard]] PlaneMoments plane(std::size_t x, std::size_t y) const {
        return {{mean[x], mean[y]}, {variance(x), variance(y), covariance(x, y)}};
    }
    void set_covariance(std::size_t i, std::size_t j, double value) { lower_[place(i, j)] = value; }
    void set_plane(std::size_t x, std::size_t y, const PlaneMoments& moments) {
        mean[x] = moments.mean.x;
        mean[y] = moments.mean.y;
        set_covariance(x, x, moments.covariance.xx);
        set_covariance(y, y, moments.covariance.yy);
        set_covariance(x, y, moments.covariance.xy);
    }

private:
    static constexpr std::size_t place(std::size_t i, std::size_t j) {
        return i > j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i;
    }

    std::array<double, limits::kParameters*(limits::kParameters + 1) / 2> lower_{};
};

/// The moments of columns x and y, of which y may be null. Sums are taken about `guess`, and again about the
/// mean if that is too far away: raw second moments cancel on a narrow posterior.
PlaneMoments plane_moments(const Lanes<double>& weights, const double* x, const double* y, Point guess);
/// The same, where the sums about `guess` are at hand.
PlaneMoments plane_moments(const Lanes<double>& weights, const double* x, const double* y, Point guess,
                           const kernels::MomentSums& sums);
/// The circular mean of a periodic parameter, and its mean squared difference from that, as `mean.x` and
/// `covariance.xx`. Those differences go into `offsets`.
PlaneMoments circular_moments(const Variable& parameter, const Lanes<double>& weights,
                              const Lanes<double>& values, Lanes<double>& offsets);
Moments moments_of(const Model& model, const Columns& points, const Lanes<double>& weights);

/// A lower triangle L with L·Lᵀ = covariance, which turns normal numbers into offsets from the mean and back.
/// A singular or slightly indefinite matrix gets a thin one.
class Cholesky {
public:
    Cholesky(const Model& model, const Moments& moments);

    [[nodiscard]] double operator()(std::size_t row, std::size_t column) const { return rows_[row][column]; }
    /// |L⁻¹ · offset|²
    [[nodiscard]] double mahalanobis_squared(Parameters offset) const;

private:
    std::size_t size_;
    std::array<Parameters, limits::kParameters> rows_{};
};

}  // namespace larmor
