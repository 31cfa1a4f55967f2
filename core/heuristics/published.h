#pragma once

#include "heuristics/heuristic.h"

// Rules from the literature. Each function returns null for an environment in which its rule has no meaning.

namespace larmor {

/// The semiclassical Fourier protocol (Childs, Preskill and Renes, J. Mod. Opt. 47, 155): times that halve,
/// with phases that cancel the bits already read. It starts again when it reaches the shortest.
HeuristicPtr fourier_protocol(const Environment& environment);
/// The frequency binary search (Berritta et al., arXiv 2501.05386), which keeps only a mean and a width.
HeuristicPtr binary_search(const Environment& environment);
/// The rule that goes with the benchmarks `t1`, `multipass-phase` and `pure-state`, which it knows by the
/// names of their parameters and controls.
HeuristicPtr benchmark_rule(const Environment& environment);

}  // namespace larmor
