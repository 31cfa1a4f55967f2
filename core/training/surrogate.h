#pragma once

#include "heuristics/policy.h"
#include "training/network_pass.h"

namespace larmor {

/// Rows of features with the action taken and its advantage.
struct Samples {
    std::vector<float> features;
    std::vector<float> actions;
    std::vector<float> advantages;
};

/// TRPO's objective around one actor. Parameters are the network's weights followed by `log_std`.
/// The samples must outlive it.
class Surrogate {
public:
    struct Value {
        double gain;  ///< the mean of advantage · probability ratio
        double kl;    ///< the mean KL divergence from the actor
    };

    /// Fisher products use every `fisher_stride`-th sample.
    Surrogate(Actor actor, const Samples& samples, int fisher_stride);
    Surrogate(const Surrogate&) = delete;
    Surrogate& operator=(const Surrogate&) = delete;

    /// At the actor's parameters plus `step`.
    [[nodiscard]] Value evaluate(const std::vector<double>& step) const;
    [[nodiscard]] const std::vector<double>& gradient() const { return gradient_; }
    /// The Hessian of the KL divergence times `direction`.
    [[nodiscard]] std::vector<double> fisher_product(const std::vector<double>& direction) const;
    [[nodiscard]] double entropy() const { return entropy_; }

private:
    Actor actor_;
    const Samples& samples_;
    std::vector<float> outputs_;  ///< of the actor's network, for every sample
    std::vector<NetworkPass> fisher_blocks_;
    std::size_t fisher_rows_ = 0;
    std::vector<double> gradient_;
    double entropy_ = 0;
};

/// Adds `step` to the actor's parameters.
void move_actor(Actor& actor, const std::vector<double>& step);

/// Of a normal distribution.
inline double normal_entropy(double log_sigma) {
    return log_sigma + 0.5 * std::log(2 * std::numbers::pi * std::numbers::e);
}

}  // namespace larmor
