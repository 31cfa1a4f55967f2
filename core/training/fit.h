#pragma once

#include "heuristics/network.h"
#include "training/interruption.h"

namespace larmor {

enum class Loss {
    Squared,
    /// For an output u and a target log y: y·exp(−u) + u, which is least at u = log E[y], not at E[log y].
    LogOfMean,
};

struct FitOptions {
    Loss loss = Loss::Squared;
    double learning_rate = 1e-3;
    int epochs = 1;
    int batch = 128;
};

/// Rows of features, and the outputs wanted for them.
struct Examples {
    std::span<const float> features;
    std::span<const float> targets;
};

/// What Adam carries from step to step: running means of the gradient and of its square. It starts empty.
struct AdamMoments {
    std::vector<float> means;
    std::vector<float> squares;
    std::int64_t steps = 0;
};

/// Fits by Adam on shuffled batches. Leaves the network as it was if interrupted, or if the result is not
/// finite.
void fit_network(Network& network, AdamMoments& moments, const Examples& examples, const FitOptions& options,
                 Random random, const Interruption& interruption = {});

double mean_squared_miss(const Network& network, const Examples& examples);

}  // namespace larmor
