#pragma once

#include <functional>

#include "training/backend.h"

namespace larmor {

using LinearMap = std::function<std::vector<double>(const std::vector<double>&)>;

/// Solves A·x = b for a symmetric positive definite A. It stops early where the curvature is not positive.
std::vector<double> conjugate_gradient(const LinearMap& product, const std::vector<double>& b, int steps);

struct TrustRegionOptions {
    double max_kl = 0.01;
    double damping = 0.01;
    int conjugate_steps = 10;
    int halvings = 10;
};

struct TrustRegionStep {
    bool accepted = false;
    double kl = 0;
    double entropy = 0;
};

/// One TRPO update (Schulman et al., arXiv 1502.05477). The actor changes only if the line search succeeds.
TrustRegionStep improve_actor(Actor& actor, Surrogate& surrogate, const TrustRegionOptions& options);

/// To mean 0 and variance 1; constant advantages become 0.
void standardise(std::vector<float>& advantages);

}  // namespace larmor
