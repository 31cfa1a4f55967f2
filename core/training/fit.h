#pragma once

#include "training/backend.h"
#include "training/interruption.h"

namespace larmor {

struct FitOptions {
    Loss loss = Loss::Squared;
    double learning_rate = 1e-3;
    int epochs = 1;
    int batch = 128;
    bool annealed = false;  ///< whether the rate falls linearly to zero
    Mixture mixture;        ///< for `Loss::Likelihood`
};

/// Rows of features, and the targets for them.
struct Examples {
    std::span<const float> features;
    std::span<const float> targets;
};

/// Fits by Adam on shuffled batches, and returns the mean loss in the last epoch. Leaves the network as it
/// was if interrupted, or if the result is not finite.
double fit_network(const Backend& backend, Network& network, AdamMoments& moments, const Examples& examples,
                   const FitOptions& options, Random random, const Interruption& interruption = {});

}  // namespace larmor
