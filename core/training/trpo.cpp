#include "support/parallel.h"
#include "training/imitation.h"
#include "training/learner.h"
#include "training/rollouts.h"
#include "training/trust_region.h"

namespace larmor {
namespace {

struct TrpoRecipe {
    std::size_t steps;
    std::size_t episodes;
    double lambda;
    TrustRegionOptions region;
    int fisher_stride;
    FitOptions critic;
    bool move_actor;
};

TrpoRecipe paper_recipe(const TrainingOptions& options) {
    // A shortened training also has smaller batches, down to a tenth.
    const double share = std::clamp(1.0 * options.iterations / options.paper_iterations(), 0.1, 1.0);
    return {10'000'000, static_cast<std::size_t>(1000 * share), 0.92, {},
            5,          {Loss::Squared, 0.0044, 3, 128},        true};
}

TrpoRecipe default_recipe(const LearnerState& state, double progress) {
    // Outcomes are sampled by the critic's values, so it gets a head start on the actor.
    const bool critic_only = state.iteration < 4 && progress < 0.2;
    const double cooling = std::pow(0.05, progress);
    const double horizon = std::max(4.0, 0.15 * state.episode_length);
    return {30000,
            100000,
            critic_only ? 1 : 1 - 1 / horizon,
            {.max_kl = 0.02 * cooling, .damping = 0.02},
            10,
            {Loss::LogOfMean, 4e-3 * cooling, critic_only ? 3 : 1, 384},
            !critic_only};
}

class TrpoLearner final : public Learner {
public:
    [[nodiscard]] LearnerState start(const IterationContext& context) const override {
        const bool paper = context.options.paper();
        const int width = paper ? 64 : 32;
        LearnerState state;
        state.policy = initial_policy(context, {width, width}, Activation::Tanh,
                                      !paper && context.options.kind == PolicyKind::Fast);
        state.policy.noisy = state.policy.kind != PolicyKind::Guided;
        if (context.options.teacher.heuristic) imitate(state.policy, context);
        Random random = context.random.branch(1);
        const int critic_width = paper ? 64 : 48;
        state.critic =
            orthogonal_network({state.policy.actor.network.sizes.front(), critic_width, critic_width, 1},
                               Activation::Tanh, 1, random);
        return state;
    }

    IterationStats iterate(LearnerState& state, const IterationContext& context) override {
        const TrpoRecipe recipe =
            context.options.paper() ? paper_recipe(context.options) : default_recipe(state, context.progress);
        Rollouts rollouts = collect_rollouts(state, context, recipe.lambda, recipe.steps, recipe.episodes);
        if (context.stop.stop_requested() || rollouts.targets.empty()) return {.accepted = false};
        state.episode_length =
            static_cast<double>(rollouts.targets.size()) / static_cast<double>(rollouts.episodes);
        standardise(rollouts.samples.advantages);

        TrustRegionStep step;
        run_parallel(2, context.options.threads, [&](std::size_t job) {
            if (job == 0) {
                const auto surrogate =
                    backend().surrogate(state.policy.actor, rollouts.samples, {recipe.fisher_stride});
                step = recipe.move_actor ? improve_actor(state.policy.actor, *surrogate, recipe.region)
                                         : TrustRegionStep{.entropy = surrogate->entropy()};
            } else {
                Random random = context.random.branch(1);
                fitter_->fit(state.critic, rollouts.samples.features, rollouts.targets, recipe.critic,
                             random);
            }
        });
        return {step.kl, step.entropy, rollouts.explained_variance(), step.accepted,
                context.options.paper() && step.entropy < 0.005};
    }

private:
    std::unique_ptr<Fitter> fitter_ = backend().fitter();
};

}  // namespace

std::unique_ptr<Learner> trpo_learner() {
    return std::make_unique<TrpoLearner>();
}

}  // namespace larmor
