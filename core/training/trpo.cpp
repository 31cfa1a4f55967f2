#include "support/parallel.h"
#include "training/learner.h"
#include "training/rollouts.h"

namespace larmor {
namespace {

/// The critic's head start never takes more than this share of a run.
constexpr double kLongestHeadStart = 0.2;

/// The recipe's numbers at this point of a run.
TrpoRecipe scheduled(TrpoRecipe recipe, const LearnerState& state, double progress, bool critic_only) {
    const double cooling = std::pow(recipe.cooling, progress);
    recipe.region.max_kl *= cooling;
    recipe.critic.learning_rate *= cooling;
    const double horizon = std::max(1.0, recipe.horizon_share * state.episode_length);
    recipe.lambda = critic_only ? 1 : std::max(recipe.lambda, 1 - 1 / horizon);
    if (critic_only) recipe.critic.epochs = recipe.head_start_epochs;
    return recipe;
}

class TrpoLearner final : public Learner {
public:
    [[nodiscard]] LearnerState start(const IterationContext& context) const override {
        const TrpoRecipe& recipe = context.recipe.trpo;
        LearnerState state{.policy = initial_policy(context, recipe.actor)};
        state.policy.noisy = !form_of(state.policy, context.environment).traits(context.environment).searches;
        std::vector<int> sizes = recipe.critic_hidden;
        sizes.insert(sizes.begin(), state.policy.actor.network.sizes.front());
        sizes.push_back(1);
        Random random = context.random.branch(1);
        state.critic = orthogonal_network(sizes, Activation::Tanh, 1, random);
        return state;
    }

    IterationStats iterate(LearnerState& state, const IterationContext& context) const override {
        const bool critic_only =
            state.iteration < context.recipe.trpo.critic_head_start && context.progress < kLongestHeadStart;
        const TrpoRecipe recipe = scheduled(context.recipe.trpo, state, context.progress, critic_only);
        Rollouts rollouts = collect_rollouts(state, context, recipe.lambda, recipe.steps, recipe.episodes);
        if (context.interruption.due() || rollouts.targets.empty()) return {.accepted = false};
        state.episode_length =
            static_cast<double>(rollouts.targets.size()) / static_cast<double>(rollouts.episodes);
        standardise(rollouts.samples.advantages);

        TrustRegionStep step;
        run_parallel(2, context.options.threads, [&](std::size_t job) {
            if (job == 0) {
                const auto surrogate =
                    context.backend().surrogate(state.policy.actor, rollouts.samples, recipe.fisher_stride);
                step = critic_only ? TrustRegionStep{.entropy = surrogate->entropy}
                                   : improve_actor(state.policy.actor, *surrogate, recipe.region,
                                                   context.interruption);
            } else {
                fit_network(context.backend(), state.critic, state.critic_moments,
                            {.features = rollouts.samples.features, .targets = rollouts.targets},
                            recipe.critic, context.random.branch(1), context.interruption);
            }
        });
        return {.kl = step.kl,
                .entropy = step.entropy,
                .explained_variance = rollouts.explained_variance(),
                .accepted = step.accepted,
                .converged = recipe.lowest_entropy && step.entropy < *recipe.lowest_entropy};
    }
};

}  // namespace

std::unique_ptr<Learner> trpo_learner() {
    return std::make_unique<TrpoLearner>();
}

}  // namespace larmor
