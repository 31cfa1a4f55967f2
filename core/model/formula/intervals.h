#pragma once

#include <optional>
#include <span>

#include "model/formula/tape.h"
#include "model/prior.h"

namespace larmor {

/// A point of a formula of the parameters, and its value there.
struct Extreme {
    Parameters point{};
    double value = 0;
};

/// Searches the open box for the formula's largest value by interval arithmetic, branch and bound (Moore;
/// Skelboe, BIT 14, 87). That finds a narrow peak or a small corner which samples would miss. A value that is
/// not a number counts as the largest. The effort is limited, so the result is a lower bound.
Extreme largest_value(const Tape& tape, std::size_t node, std::span<const Prior> box);

}  // namespace larmor
