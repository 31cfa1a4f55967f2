#pragma once

#include <span>

#include "heuristics/heuristic.h"

namespace larmor {

/// Tries many designs on the posterior and takes the most promising. For a Ramsey sensor, a power above 0
/// makes it minimise the expected variance to that power instead of its own aim.
HeuristicPtr lookahead(double power = 0);

/// The expected relative drop of the risk for each design, whatever it costs.
std::vector<double> expected_drops(const Episode& episode, std::span<const Design> designs);

}  // namespace larmor
