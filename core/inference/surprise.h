#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace larmor {

/// Page's cumulative sum of how much more surprising the outcomes have been than a right filter finds them.
///
/// The surprise of an outcome is its deviance under the prediction, less twice the logarithm by which it
/// shrank the cloud's volume. For a linear, normal model that is z², the squared innovation.
class Surprise {
public:
    void add(double surprise, std::size_t experiments) {
        const auto count = static_cast<double>(experiments);
        sum_ = std::clamp(sum_ + surprise - kMostMeanDeviance * count - kAllowance * std::sqrt(count), 0.0,
                          2 * kAlarm);
    }
    /// A right filter gets here about once in a million experiments.
    [[nodiscard]] bool alarming() const { return sum_ > kAlarm; }

    /// Whether a best fit with this deviance over so many rows is far beyond chance.
    static bool misfit(double deviance, std::size_t rows) {
        constexpr double kStandardDeviations = 5;
        const auto count = static_cast<double>(rows);
        return !(deviance <
                 kMostMeanDeviance * count + kStandardDeviations * std::sqrt(2 * count) + kAlarm / 2);
    }

private:
    static constexpr double kMostMeanDeviance = 1.4;  ///< 2 log 2, that of a fair coin
    static constexpr double kAllowance = 1.6;
    static constexpr double kAlarm = 30;

    double sum_ = 0;
};

}  // namespace larmor
