#pragma once

#include "training/recipe.h"

namespace larmor {

/// What one run of a learner carries from iteration to iteration; part of a checkpoint.
struct LearnerState {
    Policy policy;
    Network critic;              ///< TRPO
    AdamMoments critic_moments;  ///< TRPO
    std::vector<float> spread;   ///< CEM: the standard deviation of each weight
    double episode_length = 1;   ///< in the last iteration
    int iteration = 0;
};

struct IterationStats {
    double kl = 0;
    double entropy = 0;
    double explained_variance = 0;
    bool accepted = true;    ///< whether the line search succeeded
    bool converged = false;  ///< the entropy has fallen below the recipe's limit
};

struct IterationContext {
    const Environment& environment;
    const TrainingOptions& options;
    TrainingRecipe recipe = recipe_for(environment, options);
    Random random;
    double progress = 0;  ///< of this run, from 0 to 1
    Interruption interruption;

    [[nodiscard]] const Backend& backend() const { return recipe.torch ? torch_backend() : native_backend(); }
};

class Learner {
public:
    virtual ~Learner() = default;
    /// A new network, or `options.start_from`, with whatever else the method needs.
    [[nodiscard]] virtual LearnerState start(const IterationContext& context) const = 0;
    /// Once the context's interruption is due, the state and the result are of no use.
    virtual IterationStats iterate(LearnerState& state, const IterationContext& context) const = 0;
};

std::unique_ptr<Learner> trpo_learner();
std::unique_ptr<Learner> cem_learner();

/// What training minimises in a finished episode whose posterior is not exact: `guarded_risk`, or with
/// precisions the time that meeting them takes. `squared_error` is the true one, averaged as the risk is.
double episode_cost(const Episode& episode, double squared_error);

/// The gain of a new network's last layer, which keeps its outputs near zero.
inline constexpr double kOutputGain = 0.01;

/// The policy to start from if there is one, otherwise one of this architecture whose actions are near zero.
Policy initial_policy(const IterationContext& context, const Architecture& architecture);

}  // namespace larmor
