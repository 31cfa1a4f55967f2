#pragma once

#include <Eigen/Core>
#include <optional>

#include "environment/episode.h"

namespace larmor {

/// A posterior in coordinates z of mean 0 and covariance 1, in which each signal is regressed on z
/// (statistical linearisation). What the regression leaves unexplained is large where an experiment would
/// alias.
class LinearisedPosterior {
public:
    /// The parameters, and a few targets that are no linear function of them.
    static constexpr int kMostCoordinates = limits::kParameters + 3;
    using Vector = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, kMostCoordinates, 1>;
    using Matrix =
        Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, kMostCoordinates, kMostCoordinates>;

    struct Regression {
        Design design;
        Vector slope;
        double mean;
        double residual;  ///< the variance of the signal that z does not explain
        double noise;     ///< the variance of one shot
    };

    /// A drifting posterior is taken at the start of the next call. One object at a time for each thread.
    LinearisedPosterior(const Episode& episode, std::size_t points, Random& random);

    /// Nothing if a formula makes no sense at this design.
    [[nodiscard]] std::optional<Regression> regress(Design design) const;
    /// Column i holds the slopes of target i, so that its squared length is variance / precision², or the
    /// weighted variance if there are no precisions.
    [[nodiscard]] const Matrix& targets() const { return targets_; }
    /// Whether light, far peaks carry much of the variance. The points then stand for them as if they were
    /// heavy.
    [[nodiscard]] bool aliased() const { return aliased_; }
    /// For each target, how long the knowledge of it lasts before drift has undone it, up to `longest`.
    [[nodiscard]] Vector persistence(double longest) const;

private:
    struct Scratch;

    void add_coordinate(std::size_t column);
    void centre(std::size_t column, Lanes<double>& offsets) const;

    const Episode& episode_;
    Scratch& scratch_;
    Matrix targets_;
    bool aliased_ = false;
};

}  // namespace larmor
