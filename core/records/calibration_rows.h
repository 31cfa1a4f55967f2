#pragma once

#include <span>

namespace larmor {

/// How many rows at the end of a sweep show the prepared states instead of the sweep: 0 and 1 once or twice
/// each, or 0, 1 and 2 twice each. Programs file them under made-up values of the axis, so only the signal
/// tells: they span its whole range in one step, which the sweep before them never comes near.
std::size_t count_calibration_rows(std::span<const double> axis, std::span<const double> signal);

}  // namespace larmor
