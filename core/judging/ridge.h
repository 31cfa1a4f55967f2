#pragma once

#include <optional>

#include "judging/sweep_shapes.h"
#include "records/recording.h"

namespace larmor {

// A narrow line in a map covers few of its rows, so a search from the prior misses it. These find it first.
// Control 0 of the points is the axis that the line lies along, and control 1 is stepped.

/// Where the line lies: x = level + slope·u + bend·u², with u from −1 to 1 across the second control.
struct Ridge {
    double level = 0;
    double slope = 0;
    double bend = 0;
};

/// The straight line, or with `bent` the parabola, that gathers the most signal among those through the
/// extremes of the single sweeps. Nothing if it does not move.
std::optional<Ridge> find_ridge(const std::vector<SweepPoint>& points, const SweptAxis& axis,
                                const SweptAxis& second, bool bent);

/// With the median of each sweep taken off, since a readout changes with flux or power too. I and Q are then
/// projected on the direction in which they are most skewed, as a line on an even background is.
Recording levelled(Recording map);

}  // namespace larmor
