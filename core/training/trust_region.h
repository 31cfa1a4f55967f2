#pragma once

#include <functional>

#include "training/backend.h"
#include "training/interruption.h"

namespace larmor {

using LinearMap = std::function<std::vector<double>(const std::vector<double>&)>;

/// Solves A·x = b for a symmetric positive definite A. It stops early where the curvature is not positive.
std::vector<double> conjugate_gradient(const LinearMap& product, const std::vector<double>& b, int steps);

struct TrustRegionOptions {
    double max_kl = 0.01;      ///< of one step
    double damping = 0.01;     ///< added to the diagonal of the Fisher matrix
    int conjugate_steps = 10;  ///< towards the natural gradient
    int halvings = 10;         ///< of the step, before the line search gives up
};

struct TrustRegionStep {
    bool accepted = false;
    double kl = 0;
    double entropy = 0;
};

/// One TRPO update (Schulman et al., arXiv 1502.05477). The actor changes only if the line search succeeds.
TrustRegionStep improve_actor(Actor& actor, const Surrogate& surrogate, const TrustRegionOptions& options,
                              const Interruption& interruption = {});

/// To mean 0 and variance 1; constant advantages become 0.
void standardise(std::vector<float>& advantages);

}  // namespace larmor
