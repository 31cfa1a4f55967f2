#include <numeric>

#include "environment/simulator.h"
#include "support/parallel.h"
#include "training/learner.h"

namespace larmor {
namespace {

constexpr float kVarianceFloor = 1e-5F;   ///< added in each adaptation, so that the search never freezes
constexpr int kFirstEpisodeLength = 200;  ///< assumed until an iteration has shown it
/// Where the risk is linear in the weights, this goes as far as the mean of the best quarter does.
constexpr double kGradedStep = 1.3;

struct Score {
    double risk = 0;
    double steps = 0;
};

Score score_member(const Policy& policy, std::size_t episodes, const Random& streams,
                   const IterationContext& context) {
    const HeuristicPtr heuristic = as_heuristic(policy);
    Episode episode(context.environment, context.options.posterior);
    Score score;
    for (std::size_t i = 0; i < episodes; ++i) {
        Simulator simulator(context.environment, streams.branch(i));
        episode.start(streams.branch(i));
        const auto error = [&] { return episode.squared_error(simulator.true_targets()); };
        double error_times_duration = 0;
        while (!episode.done() && !context.interruption.due()) {
            const double before = episode.elapsed();
            context.environment.plans_calls()
                ? episode.observe(simulator.measure(heuristic->next_call(episode)))
                : episode.observe(simulator.measure(heuristic->next(episode)));
            if (context.environment.tracks()) error_times_duration += error() * (episode.elapsed() - before);
        }
        double cost = 0;
        if (context.environment.tracks()) {
            cost = episode_cost(episode, error_times_duration / (episode.elapsed() + 1e-200));
        } else if (context.recipe.reward == Reward::DropOfRisk) {
            cost = episode.risk();
        } else {
            cost = episode.posterior().engine() == Engine::Grid ? episode.final_risk()
                                                                : episode_cost(episode, error());
        }
        score.risk += std::pow(cost, context.recipe.cem.power);
        score.steps += episode.experiments();
    }
    return score;
}

/// How much each member pulls the mean towards itself.
std::vector<std::pair<std::size_t, float>> pulls_of(const std::vector<Score>& scores,
                                                    std::span<const std::size_t> ranking, std::size_t elite) {
    std::vector<std::pair<std::size_t, float>> pulls;
    for (const std::size_t member : ranking.first(elite))
        pulls.emplace_back(member, 1 / static_cast<float>(elite));
    if (elite > 0) return pulls;
    // By its standard score, as in evolution strategies (Salimans et al., arXiv 1703.03864).
    Tally tally;
    for (const Score& score : scores) tally.add(score.risk);
    const Estimate usual = tally.mean();
    const double scale = usual.error * std::pow(static_cast<double>(scores.size()), 1.5);
    for (const std::size_t member : ranking)
        pulls.emplace_back(
            member,
            scale > 0 ? static_cast<float>(kGradedStep * (usual.value - scores[member].risk) / scale) : 0);
    return pulls;
}

/// The cross-entropy method: sample weight vectors, score them, and move to the mean of the best.
class CemLearner final : public Learner {
public:
    [[nodiscard]] LearnerState start(const IterationContext& context) const override {
        const CemRecipe& recipe = context.recipe.cem;
        LearnerState state{.policy = initial_policy(context, recipe.actor)};
        state.episode_length = std::min(context.environment.budget.experiments, kFirstEpisodeLength);
        std::vector<float>& weights = state.policy.actor.network.weights;
        state.spread.assign(weights.size(), recipe.spread);
        if (recipe.random_start) {
            state.policy.noisy = false;
            state.policy.softplus = true;
            Random random = context.random.branch(1);
            for (float& weight : weights) weight = recipe.spread * static_cast<float>(random.normal());
        }
        return state;
    }

    IterationStats iterate(LearnerState& state, const IterationContext& context) const override {
        const CemRecipe& recipe = context.recipe.cem;
        const auto episodes = static_cast<std::size_t>(
            std::clamp(recipe.steps / state.episode_length, recipe.fewest_episodes, recipe.most_episodes));
        std::vector<float>& mean = state.policy.actor.network.weights;

        std::vector<Policy> members(recipe.population, state.policy);
        std::vector<Score> scores(recipe.population);
        run_parallel(recipe.population, context.options.threads, [&](std::size_t member) {
            // Where all members count, they come in mirrored pairs, which cancels much of their scatter.
            const bool mirrored = recipe.elite == 0 && member % 2 == 1;
            Random random = context.random.branch(0).branch(mirrored ? member - 1 : member);
            std::vector<float>& weights = members[member].actor.network.weights;
            for (std::size_t i = 0; i < weights.size(); ++i)
                weights[i] +=
                    (mirrored ? -state.spread[i] : state.spread[i]) * static_cast<float>(random.normal());
            scores[member] =
                score_member(members[member], episodes,
                             context.random.branch(recipe.same_truths ? 1 : member + 1), context);
        });
        if (context.interruption.due()) return {};

        std::vector<std::size_t> ranking(recipe.population);
        std::iota(ranking.begin(), ranking.end(), std::size_t{0});
        std::stable_sort(ranking.begin(), ranking.end(),
                         [&](std::size_t a, std::size_t b) { return scores[a].risk < scores[b].risk; });
        const auto pulls = pulls_of(scores, ranking, recipe.elite);
        IterationStats stats;
        for (std::size_t i = 0; i < mean.size(); ++i) {
            float shift = -recipe.decay * mean[i];
            float variance = 0;  // about the old mean, so that it stays wide while the mean travels
            for (const auto& [member, pull] : pulls) {
                const float offset = members[member].actor.network.weights[i] - mean[i];
                shift += offset * pull;
                variance += offset * offset * pull;
            }
            mean[i] += shift * static_cast<float>(std::lerp(1.0, recipe.last_step, context.progress));
            if (recipe.adaptation > 0) {
                state.spread[i] =
                    std::sqrt(std::lerp(state.spread[i] * state.spread[i], variance, recipe.adaptation) +
                              kVarianceFloor);
            }
            stats.entropy += normal_entropy(std::log(state.spread[i])) / static_cast<double>(mean.size());
        }
        state.episode_length = scores[ranking.front()].steps / static_cast<double>(episodes);
        return stats;
    }
};

}  // namespace

std::unique_ptr<Learner> cem_learner() {
    return std::make_unique<CemLearner>();
}

}  // namespace larmor
