#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

// Rivals that ignore the outcomes, for environments that plan their calls. Their calls are as long as the
// look-ahead's, and they stop as it does.

/// Each protocol in turn, with each control uniformly from its range.
HeuristicPtr random_calls();

/// Each protocol in turn scans each of its controls in equal steps, with the others at rest. Later scans lie
/// between the earlier ones.
HeuristicPtr swept_calls();

/// What the look-ahead does on average: the experiments that it chose for some simulated sensors, each with
/// its share of their time. It takes a few seconds to make.
HeuristicPtr averaged_calls(const Environment& environment);

}  // namespace larmor
