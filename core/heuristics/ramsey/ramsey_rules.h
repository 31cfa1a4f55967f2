#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

// Rules from the literature. Each function returns null for an environment in which its rule has no meaning.

/// The semiclassical Fourier protocol (Childs, Preskill and Renes, J. Mod. Opt. 47, 155): times that halve,
/// with phases that cancel the bits already read. It starts again when it reaches the shortest.
HeuristicPtr fourier_protocol(const Environment& environment);
/// The frequency binary search (Berritta et al., arXiv 2501.05386), which keeps only a mean and a width.
HeuristicPtr binary_search(const Environment& environment);
/// t = 1 / (σ + 1/T2)
HeuristicPtr sigma_t2();

}  // namespace larmor
