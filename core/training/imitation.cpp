#include "training/imitation.h"

#include "environment/simulator.h"
#include "support/stopwatch.h"
#include "training/backend.h"

namespace larmor {
namespace {

struct ImitationRecipe {
    int episodes;
    std::size_t most_samples;
    int epochs;
    FitOptions fit;
};

ImitationRecipe imitation_recipe(const IterationContext& context) {
    if (!context.options.paper()) return {5000, 50000, 10, {.learning_rate = 3e-3, .batch = 256}};
    const bool long_episodes = context.environment.model.rate && context.environment.budget.time_limited();
    const double full = long_episodes ? 1e3 : 1e4;
    const double share = std::min(1.0, 1.0 * context.options.iterations / context.options.paper_iterations());
    // The paper's library holds 30% of the episodes back to report a loss, and fits the rest.
    return {std::max(2, static_cast<int>(0.7 * full * share)),
            10'000'000,
            std::max(3, static_cast<int>(full * std::pow(share, 1.5))),
            {.learning_rate = 1e-4, .batch = long_episodes ? 10 : 100}};
}

}  // namespace

void imitate(Policy& policy, const IterationContext& context) {
    const TrainingOptions& options = context.options;
    const ImitationRecipe recipe = imitation_recipe(context);
    const double seconds = options.minutes > 0 ? options.minutes * 60 / 5 / options.runs : 1e30;
    const Stopwatch stopwatch;
    const auto may_go_on = [&](double share) {
        return stopwatch.seconds() < share * seconds && !context.stop.stop_requested();
    };

    Network& network = policy.actor.network;
    std::vector<float> features;
    std::vector<float> targets;
    Episode episode(context.environment, options.posterior);
    for (int i = 0; i < recipe.episodes && targets.size() < recipe.most_samples * network.outputs() &&
                    (i == 0 || may_go_on(0.03));
         ++i) {
        const Random stream = context.random.branch(2).branch(static_cast<std::uint64_t>(i));
        Simulator simulator(context.environment, stream);
        for (episode.start(stream); !episode.done();) {
            const Design design = options.teacher.heuristic->next(episode);
            const Features observed = observe_features(policy.kind, episode);
            const Actor::Action action = action_from_design(policy, design, episode);
            features.insert(features.end(), observed.data(), observed.data() + network.inputs());
            for (std::size_t j = 0; j < network.outputs(); ++j)
                targets.push_back(j < policy.actor.actions() ? action[j] : 0);
            episode.observe(simulator.measure(design));
        }
    }
    const auto fitter = backend().fitter();
    Random random = context.random.branch(3);
    for (int epoch = 0; epoch < recipe.epochs && may_go_on(1); ++epoch)
        fitter->fit(network, features, targets, recipe.fit, random);
}

}  // namespace larmor
