#pragma once

#include "judging/fitting.h"

// Two things in analogue records that mislead least squares: stray points, and error bars that were worked
// out from each row's own value.

namespace larmor {

/// The points that stand far out from two neighbours which agree with each other. No model enters.
std::vector<std::size_t> find_spikes(const Model& model, const AnalogueTrace& trace);
/// The points whose residuals are far larger than the others', unless there are many.
std::vector<std::size_t> find_outliers(const std::vector<double>& residuals);
/// How many standard deviations from a fit of `count` points the farthest lies in one of 1000 records.
double stray_threshold(std::size_t count);
/// `points` are in ascending order.
AnalogueTrace without(const AnalogueTrace& trace, const std::vector<std::size_t>& points);

/// A recorded variance as a function of the row's own signal, as √(p(1 − p)/n) and √n are. Rows that are low
/// by chance then weigh more, which biases a fit.
class ErrorLaw {
public:
    /// Nothing unless the trace's errors vary, and follow a parabola in its signal.
    static std::optional<ErrorLaw> of(const AnalogueTrace& trace);

    [[nodiscard]] double error_at(double signal) const;

private:
    std::array<double, 3> coefficients_{};
    double centre_ = 0;
    double width_ = 1;
    double least_variance_ = 0;
};

}  // namespace larmor
