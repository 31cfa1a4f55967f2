#pragma once

#include <algorithm>
#include <cmath>

namespace larmor {

/// Keeps a divisor, or the argument of a logarithm, above zero.
inline constexpr double kNearZero = 1e-300;
/// The smallest share of a range that rounding leaves distinct.
inline constexpr double kRoundingShare = 1e-15;

struct Estimate {
    double value = 0;
    double error = 0;  ///< one standard error
};

/// A running mean and its standard error.
class Tally {
public:
    void add(double value) {
        count_ += 1;
        sum_ += value;
        squares_ += value * value;
    }

    void merge(const Tally& other) {
        count_ += other.count_;
        sum_ += other.sum_;
        squares_ += other.squares_;
    }

    [[nodiscard]] Estimate mean() const {
        if (count_ == 0) return {};
        const double mean = sum_ / count_;
        const double variance = std::max(0.0, squares_ / count_ - mean * mean);
        return {mean, count_ > 1 ? std::sqrt(variance / (count_ - 1)) : 0};
    }

private:
    double count_ = 0;
    double sum_ = 0;
    double squares_ = 0;
};

/// Like std::clamp, for any type that has min and max.
template <class T>
T limited(T value, double low, double high) {
    using std::max, std::min;
    return min(max(value, T(low)), T(high));
}

constexpr double square(double value) {
    return value * value;
}

/// The x with erf x = value; infinite at ±1.
double inverse_erf(double value);
/// The probability of a χ² above this value.
double chi_squared_tail(double value, double freedom);

}  // namespace larmor
