#pragma once

#include <span>

#include "heuristics/heuristic.h"

namespace larmor {

/// Tries many designs on the posterior and takes the most promising.
HeuristicPtr lookahead(const Environment& environment);

/// The expected relative drop of the risk for each design, whatever it costs.
std::vector<double> expected_drops(const Episode& episode, std::span<const Design> designs);

}  // namespace larmor
