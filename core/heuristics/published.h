#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// The rule that goes with the benchmarks `t1`, `multipass-phase` and `pure-state`, which it knows by the
/// names of their parameters and controls.
HeuristicPtr benchmark_rule(const Environment& environment);

}  // namespace larmor
