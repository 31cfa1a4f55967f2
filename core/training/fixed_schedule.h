#pragma once

#include <stop_token>

#include "heuristics/heuristic.h"

namespace larmor {

/// A schedule that ignores all outcomes: a rising envelope times a golden-ratio scatter, whose five numbers
/// are fitted to the environment on training episodes. It shows what adaptivity is worth. Takes seconds.
HeuristicPtr optimised_schedule(const Environment& environment, int threads = 0,
                                const std::stop_token& stop = {});

}  // namespace larmor
