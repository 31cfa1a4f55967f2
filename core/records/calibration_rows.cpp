#include "records/calibration_rows.h"

#include <algorithm>
#include <cmath>

namespace larmor {
namespace {

constexpr std::size_t kShortestSweep = 12;
/// As a share of the gap between the states: how far a repeat may differ, and the sweep may pass a state.
constexpr double kLevelTolerance = 0.2;
/// The gap is at least this many times the largest step in the second half of the sweep.
constexpr double kLeastJump = 1.5;

bool ends_in_states(std::span<const double> signal, std::size_t states, std::size_t repeats) {
    if (signal.size() < kShortestSweep + states * repeats) return false;
    const auto sweep = signal.first(signal.size() - states * repeats);
    const auto tail = signal.last(states * repeats);
    const auto level = [&](std::size_t state) {
        return (tail[state * repeats] + tail[state * repeats + repeats - 1]) / 2;
    };
    const double low = std::min(level(0), level(1));
    const double high = std::max(level(0), level(1));
    const double tolerance = kLevelTolerance * (high - low);
    for (std::size_t state = 0; state < states; ++state) {
        if (std::abs(tail[state * repeats] - tail[state * repeats + repeats - 1]) > tolerance) return false;
    }
    double largest_step = 0;
    for (std::size_t i = sweep.size() / 2; i < sweep.size(); ++i)
        largest_step = std::max(largest_step, std::abs(sweep[i] - sweep[i - 1]));
    const auto [least, most] = std::ranges::minmax(sweep);
    return high - low > kLeastJump * largest_step && least > low - tolerance && most < high + tolerance;
}

}  // namespace

std::size_t count_calibration_rows(std::span<const double> axis, std::span<const double> signal) {
    if (ends_in_states(signal, 2, 2)) return 4;
    if (ends_in_states(signal, 3, 2)) return 6;
    if (!ends_in_states(signal, 2, 1)) return 0;
    // Where the axis takes ever longer steps, a fringe may well jump at the end.
    const std::size_t last = axis.size() - 1;
    const double mean_step = std::abs(axis[last - 2] - axis[0]) / static_cast<double>(last - 2);
    return std::abs(axis[last] - axis[last - 1]) < kLeastJump * mean_step ? 2 : 0;
}

}  // namespace larmor
