#include <numeric>

#include "environment/simulator.h"
#include "support/parallel.h"
#include "training/learner.h"

namespace larmor {
namespace {

struct CemRecipe {
    std::size_t population;
    std::size_t elite;
    std::size_t episodes;  ///< for each member
};

struct Score {
    double risk = 0;
    double steps = 0;
};

/// The paper's reward is the raw drop of the risk; ours ends at the time limit.
Score score_member(const Policy& policy, std::size_t episodes, const Random& streams,
                   const IterationContext& context) {
    const HeuristicPtr heuristic = as_heuristic(policy);
    Episode episode(context.environment, context.options.posterior);
    Score score;
    for (std::size_t i = 0; i < episodes; ++i) {
        Simulator simulator(context.environment, streams.branch(i));
        episode.start(streams.branch(i));
        while (!episode.done() && !context.stop.stop_requested())
            episode.observe(simulator.measure(heuristic->next(episode)));
        score.risk += context.options.paper() ? episode.risk() : episode.final_risk();
        score.steps += episode.experiments();
    }
    return score;
}

/// The cross-entropy method: sample weight vectors, score them, and move to the mean of the best.
class CemLearner final : public Learner {
public:
    [[nodiscard]] LearnerState start(const IterationContext& context) const override {
        LearnerState state;
        const bool paper = context.options.paper();
        state.policy = paper ? initial_policy(context, {16}, Activation::Relu, false)
                             : initial_policy(context, {}, Activation::Tanh, false);
        state.episode_length = std::min(context.environment.budget.experiments, 200);
        std::vector<float>& weights = state.policy.actor.network.weights;
        state.spread.assign(weights.size(),
                            paper ? std::sqrt(0.5F) : (context.options.start_from ? 0.02F : 0.12F));
        if (paper && !context.options.start_from) {
            state.policy.noisy = false;
            state.policy.softplus = true;
            Random random = context.random.branch(1);
            for (float& weight : weights) weight = static_cast<float>(std::sqrt(0.5) * random.normal());
        }
        return state;
    }

    IterationStats iterate(LearnerState& state, const IterationContext& context) override {
        const bool paper = context.options.paper();
        const auto affordable =
            static_cast<std::size_t>(std::clamp(15000 / state.episode_length, 16.0, 1000.0));
        const CemRecipe recipe = paper ? CemRecipe{100, 10, 1} : CemRecipe{32, 8, affordable};
        std::vector<float>& mean = state.policy.actor.network.weights;

        std::vector<Policy> members(recipe.population, state.policy);
        std::vector<Score> scores(recipe.population);
        run_parallel(recipe.population, context.options.threads, [&](std::size_t member) {
            Random random = context.random.branch(0).branch(member);
            std::vector<float>& weights = members[member].actor.network.weights;
            for (std::size_t i = 0; i < weights.size(); ++i)
                weights[i] += state.spread[i] * static_cast<float>(random.normal());
            // Our members all meet the same truths, so that luck cancels in their ranking.
            scores[member] = score_member(members[member], recipe.episodes,
                                          context.random.branch(paper ? member + 1 : 1), context);
        });
        if (context.stop.stop_requested()) return {};

        std::vector<std::size_t> ranking(recipe.population);
        std::iota(ranking.begin(), ranking.end(), std::size_t{0});
        std::stable_sort(ranking.begin(), ranking.end(),
                         [&](std::size_t a, std::size_t b) { return scores[a].risk < scores[b].risk; });
        ranking.resize(recipe.elite);
        const auto elite = static_cast<float>(recipe.elite);
        IterationStats stats;
        for (std::size_t i = 0; i < mean.size(); ++i) {
            float shift = 0;
            float variance = 0;  // about the old mean, so that it stays wide while the mean travels
            for (const std::size_t member : ranking) {
                const float offset = members[member].actor.network.weights[i] - mean[i];
                shift += offset / elite;
                variance += offset * offset / elite;
            }
            mean[i] += paper ? shift : shift * static_cast<float>(1 - 0.8 * context.progress);
            if (!paper || context.options.adaptive_variance) {
                state.spread[i] =
                    std::sqrt(std::lerp(state.spread[i] * state.spread[i], variance, 0.2F) + 1e-5F);
            }
            stats.entropy +=
                (std::log(state.spread[i]) + 0.5 * std::log(2 * std::numbers::pi * std::numbers::e)) /
                static_cast<double>(mean.size());
        }
        state.episode_length = scores[ranking.front()].steps / static_cast<double>(recipe.episodes);
        return stats;
    }
};

}  // namespace

std::unique_ptr<Learner> cem_learner() {
    return std::make_unique<CemLearner>();
}

}  // namespace larmor
