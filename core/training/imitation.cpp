#include "training/imitation.h"

#include "environment/simulator.h"
#include "support/parallel.h"

namespace larmor {
namespace {

/// The held-out loss no longer falls if it has gained less than this share …
constexpr double kLeastLossGain = 0.02;
/// … in this many of Adam's steps, and at least two epochs.
constexpr std::int64_t kPatienceSteps = 30'000;
/// A loss above this many times the variance of the pupil's noise is ruled by a few long times, and may stand
/// still for a while although the pupil has far to go.
constexpr double kTrustedLoss = 2;
/// Imitation that never settles ends after this many steps, which take about five minutes.
constexpr std::int64_t kMostSteps = 4'000'000;
/// The share of imitation's time in which the teacher's episodes are collected.
constexpr double kCollectingShare = 0.2;

struct Demonstrations {
    std::vector<float> features;
    std::vector<float> targets;
};

Demonstrations demonstrate(const Policy& pupil, const IterationContext& context, const Random& stream) {
    const Network& network = pupil.actor.network;
    const PolicyForm& form = form_of(pupil.kind, context.environment);
    Demonstrations shown;
    Simulator simulator(context.environment, stream);
    Episode episode(context.environment, context.options.posterior);
    for (episode.start(stream); !episode.done() && !context.interruption.due();) {
        const Design design = context.options.teacher.heuristic->next(episode);
        const Features observed = form.observe(episode);
        const Actor::Action action = form.action_for(design, episode);
        shown.features.insert(shown.features.end(), observed.data(), observed.data() + network.inputs());
        for (std::size_t j = 0; j < network.outputs(); ++j)
            shown.targets.push_back(j < pupil.actor.actions() ? action[j] : 0);
        episode.observe(simulator.measure(design));
    }
    return shown;
}

Demonstrations collect_demonstrations(const Policy& pupil, const IterationContext& context) {
    const ImitationRecipe& recipe = context.recipe.imitation;
    const std::size_t most_features = recipe.most_samples * pupil.actor.network.inputs();
    Interruption enough = context.interruption;
    enough.seconds *= kCollectingShare;
    std::vector<Demonstrations> slots(pieces_in_flight(context.options.threads));
    Demonstrations all;
    const auto work = [&](std::size_t episode) {
        slots[episode % slots.size()] = demonstrate(pupil, context, context.random.branch(2).branch(episode));
    };
    const auto merge = [&](std::size_t episode) {
        const Demonstrations& shown = slots[episode % slots.size()];
        all.features.insert(all.features.end(), shown.features.begin(), shown.features.end());
        all.targets.insert(all.targets.end(), shown.targets.begin(), shown.targets.end());
        return all.features.size() < most_features && !enough.due();
    };
    run_in_order(static_cast<std::size_t>(recipe.episodes), context.options.threads, work, merge);
    return all;
}

bool loss_has_settled(Imitation& imitation, const Examples& held_out, std::int64_t steps_per_epoch) {
    // The pupil acts with noise, and gains far below that noise are of no use.
    const Actor& actor = imitation.pupil.actor;
    const double noise = std::exp(2 * actor.log_std.front());
    const double loss = mean_squared_miss(actor.network, held_out) + noise;
    if (std::isfinite(loss) &&
        (imitation.last_gain == 0 || loss < (1 - kLeastLossGain) * imitation.lowest_loss)) {
        imitation.lowest_loss = loss;
        imitation.last_gain = imitation.epochs;
    }
    const int idle_epochs = imitation.epochs - imitation.last_gain;
    const bool idle = idle_epochs >= 2 && idle_epochs * steps_per_epoch >= kPatienceSteps;
    return (idle && imitation.lowest_loss < kTrustedLoss * noise) ||
           imitation.epochs * steps_per_epoch >= kMostSteps;
}

}  // namespace

void imitate(Imitation& imitation, const IterationContext& context,
             const std::function<void()>& after_epoch) {
    const ImitationRecipe& recipe = context.recipe.imitation;
    Network& network = imitation.pupil.actor.network;
    const Demonstrations shown = collect_demonstrations(imitation.pupil, context);
    const std::size_t rows = shown.targets.size() / network.outputs();
    const std::size_t fitted = rows - static_cast<std::size_t>(recipe.held_out * static_cast<double>(rows));
    const Examples training{.features = std::span(shown.features).first(fitted * network.inputs()),
                            .targets = std::span(shown.targets).first(fitted * network.outputs())};
    const Examples held_out{.features = std::span(shown.features).subspan(training.features.size()),
                            .targets = std::span(shown.targets).subspan(training.targets.size())};
    const std::int64_t steps_per_epoch = static_cast<std::int64_t>(fitted) / recipe.fit.batch + 1;
    while (!imitation.finished) {
        const Random random = context.random.branch(3).branch(static_cast<std::uint64_t>(imitation.epochs));
        Network next = network;
        AdamMoments moments = imitation.moments;
        fit_network(next, moments, training, recipe.fit, random, context.interruption);
        if (context.interruption.due()) return;
        network = std::move(next);
        imitation.moments = std::move(moments);
        ++imitation.epochs;
        const bool settled = fitted < rows && loss_has_settled(imitation, held_out, steps_per_epoch);
        const int asked = context.options.epochs;
        imitation.finished =
            asked > 0 ? imitation.epochs >= asked : imitation.epochs >= recipe.epochs || settled;
        after_epoch();
    }
}

}  // namespace larmor
