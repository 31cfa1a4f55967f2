#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// Each control uniformly from its range.
HeuristicPtr random_designs();
Design uniform_design(const Model& model, Random& random);

// These choose the time of a model's `Oscillation`, and leave the other controls at rest.

/// t_k = (9/8)^k over the width of the prior.
HeuristicPtr exp_sparse();
/// t = 1 / sqrt(tr Cov)
HeuristicPtr sigma_inverse();
/// t = 1 / |θ₁ − θ₂| for two draws from the posterior.
HeuristicPtr particle_guess();

/// Periodic controls at 0, and the others in the middle of their ranges.
Design resting_design(const Model& model);
/// How far ω ranges under the prior, for a model that has an `Oscillation`.
double frequency_range(const Model& model);

}  // namespace larmor
