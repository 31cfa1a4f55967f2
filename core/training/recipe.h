#pragma once

#include "training/fit.h"
#include "training/options.h"
#include "training/trust_region.h"

namespace larmor {

struct Architecture {
    std::vector<int> hidden;  ///< the widths of the hidden layers
    Activation activation = Activation::Tanh;
    bool noise_from_network = false;  ///< whether log σ depends on the state
};

enum class Reward {
    DropOfRisk,  ///< of each experiment, even one that overshoots the time limit
    FinalRisk,   ///< at the limit; see `collect_rollouts`
};

/// What training minimises where the posterior is not exact. A filter that has lost the truth reports a small
/// risk, and a policy must not gain by that. A right posterior hardly ever has so large an error, so this
/// adds no noise.
inline double guarded_risk(double risk, double squared_error) {
    constexpr double kImplausible = 10;
    return std::max(risk, squared_error / kImplausible);
}

inline bool ends_at_precisions(const Environment& environment) {
    return environment.model->has_precisions() && !environment.tracks();
}

struct ImitationRecipe {
    int episodes = 0;              ///< of the teacher
    std::size_t most_samples = 0;  ///< ends the episodes early
    double held_out = 0;           ///< the share of the samples that only measures the loss
    int epochs = 0;                ///< at most
    FitOptions fit;                ///< of one epoch
    bool fits_noise =
        false;  ///< whether the pupil's noise learns how far the teacher scatters about its mean
};

struct ProposerRecipe {
    std::vector<int> hidden;
    int epochs = 0;
    std::size_t first_steps = 0;  ///< of the teacher's episodes; each later epoch simulates twice as many …
    std::size_t most_steps = 0;   ///< … up to this
    std::size_t fitted_rows = 0;  ///< in an epoch, in a number of passes over all states within the next two
    std::size_t fewest_passes = 0;
    std::size_t most_passes = 0;
    FitOptions fit;

    /// Of all epochs up to and including this one.
    [[nodiscard]] std::size_t steps_until(int epoch) const;
};

struct TrpoRecipe {
    Architecture actor;
    std::vector<int> critic_hidden;
    std::size_t steps = 0;     ///< a batch is whole episodes, until it has this many steps …
    std::size_t episodes = 0;  ///< … or this many episodes
    double lambda = 0;         ///< of the advantages
    double horizon_share = 0;  ///< λ rises until 1/(1 − λ) is this share of an episode
    TrustRegionOptions region;
    int fisher_stride = 0;  ///< Fisher products use every n-th sample
    FitOptions critic;
    int critic_head_start = 0;  ///< iterations in which the actor stands still
    int head_start_epochs = 0;  ///< the critic's epochs in those
    double cooling = 1;         ///< the factor by which the KL limit and the critic's rate fall over a run
    std::optional<double> lowest_entropy;  ///< a run ends below it
};

struct CemRecipe {
    Architecture actor;
    std::size_t population = 0;
    std::size_t elite = 0;  ///< the best so many members count alike; with 0, all count by their risk
    double steps = 0;       ///< each member runs about this many, in a number of episodes within the next two
    double fewest_episodes = 1;
    double most_episodes = 1;
    bool same_truths = false;   ///< for all members, so that luck cancels in their ranking
    float spread = 0;           ///< the standard deviation of each weight at the start
    bool random_start = false;  ///< the first mean is drawn with that spread, and acts without noise
    float adaptation = 0;       ///< how far each iteration moves the variance towards the elite's
    double last_step = 1;       ///< the share of the way to the elite's mean, which falls from 1 to this
    double power = 1;           ///< to which each episode's cost is raised
    float decay = 0;            ///< the share by which a whole step draws the weights towards 0
};

/// Every number in which the two ways of training differ.
struct TrainingRecipe {
    Reward reward = Reward::FinalRisk;
    ImitationRecipe imitation;
    ProposerRecipe proposer;
    TrpoRecipe trpo;
    CemRecipe cem;
    double validation_steps = 0;  ///< of all episodes of one validation
    /// Validation is sized as if episodes had at least this many steps, since their length may change a lot.
    double shortest_episode = 1;
    bool torch = false;  ///< whether LibTorch works out the derivatives
};

/// What a training does when it is given no budget.
struct DefaultBudget {
    int iterations = 0;  ///< of each run
    int runs = 1;
    double minutes = 0;          ///< of each run; 0 for no limit
    bool until_plateau = false;  ///< a run also ends when its validation risk has stopped falling
};

DefaultBudget default_budget(Recipe recipe, Method method);
TrainingRecipe recipe_for(const Environment& environment, const TrainingOptions& options);

/// The rough cost of one simulated experiment and its decision, in microseconds. All batch sizes of the
/// default recipe follow from it. It is never measured, so that a seed decides the result.
double step_cost(const Environment& environment, const TrainingOptions& options);

}  // namespace larmor
