#pragma once

#include <stop_token>

#include "training/options.h"

namespace larmor {

/// What one run of a learner carries from iteration to iteration; part of a checkpoint.
struct LearnerState {
    Policy policy;
    Network critic;             ///< TRPO
    std::vector<float> spread;  ///< CEM: the standard deviation of each weight
    double episode_length = 1;  ///< in the last iteration
    int iteration = 0;
};

struct IterationStats {
    double kl = 0;
    double entropy = 0;
    double explained_variance = 0;
    bool accepted = true;    ///< whether the line search succeeded
    bool converged = false;  ///< the recipe's reason to stop early
};

struct IterationContext {
    const Environment& environment;
    const TrainingOptions& options;
    Random random;
    double progress;  ///< of this run, from 0 to 1
    std::stop_token stop;
};

class Learner {
public:
    virtual ~Learner() = default;
    /// A new network, or `options.start_from`, with whatever else the method needs.
    [[nodiscard]] virtual LearnerState start(const IterationContext& context) const = 0;
    /// Leaves the state as it was when stopped.
    virtual IterationStats iterate(LearnerState& state, const IterationContext& context) = 0;
};

std::unique_ptr<Learner> trpo_learner();
std::unique_ptr<Learner> cem_learner();

/// The policy to start from if there is one, otherwise one with these hidden layers whose actions are near
/// zero.
Policy initial_policy(const IterationContext& context, const std::vector<int>& hidden, Activation activation,
                      bool noise_from_network);

}  // namespace larmor
