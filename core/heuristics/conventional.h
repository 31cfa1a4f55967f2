#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// t_k = (9/8)^k over the width of the prior.
HeuristicPtr exp_sparse();
/// t = 1 / sqrt(tr Cov)
HeuristicPtr sigma_inverse();
/// t = 1 / |θ₁ − θ₂| for two draws from the posterior.
HeuristicPtr particle_guess();
/// t = 1 / (σ + 1/T2)
HeuristicPtr sigma_t2();
/// The laboratory's usual scan: equal steps at the Nyquist limit out to 2·T2, over and over.
HeuristicPtr linear_sweep();

/// The three with which the paper compares.
std::vector<Contender> conventional_heuristics();

}  // namespace larmor
