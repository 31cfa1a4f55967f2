#include "training/imitation.h"

#include "environment/simulator.h"
#include "heuristics/search_policy.h"
#include "support/parallel.h"
#include "training/native/network_pass.h"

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

/// After this many experiments a proposer's states are labelled ever more rarely, as long runs change slowly.
/// Those that need care always are.
constexpr double kDenselyLabelled = 30;
/// A control gets a logarithmic scale if half of the teacher's choices lie in this lowest share of its range.
constexpr double kLowShare = 0.15;
constexpr std::size_t kPilotSteps = 1000;
/// A proposer's weights are whole multiples of one over this, which keeps its file small.
constexpr double kWeightResolution = 1e4;

struct Demonstrations {
    std::vector<float> features;
    std::vector<float> targets;
    std::size_t steps = 0;

    void add(std::span<const float> seen, std::span<const float> wanted) {
        features.insert(features.end(), seen.begin(), seen.end());
        targets.insert(targets.end(), wanted.begin(), wanted.end());
    }
};

struct Lesson {
    const Heuristic& actor;  ///< picks the designs
    std::size_t episodes;    ///< at most
    std::size_t steps;       ///< ends the episodes early
    Random streams;
    Interruption enough;
    /// Is shown each state with the actor's design.
    std::function<void(const Episode&, const Design&, Demonstrations&)> label;
};

void demonstrate(const Lesson& lesson, const IterationContext& context, Demonstrations& all) {
    std::vector<Demonstrations> slots(pieces_in_flight(context.options.threads));
    const auto work = [&](std::size_t index) {
        Demonstrations& shown = slots[index % slots.size()] = {};
        Simulator simulator(context.environment, lesson.streams.branch(index));
        Episode episode(context.environment, context.options.posterior);
        for (episode.start(lesson.streams.branch(index)); !episode.done() && !context.interruption.due();
             ++shown.steps) {
            const Design design = lesson.actor.next(episode);
            lesson.label(episode, design, shown);
            episode.observe(simulator.measure(design));
        }
    };
    run_in_order(lesson.episodes, context.options.threads, work, [&](std::size_t index) {
        const Demonstrations& shown = slots[index % slots.size()];
        all.add(shown.features, shown.targets);
        return (all.steps += shown.steps) < lesson.steps && !lesson.enough.due();
    });
}

Demonstrations teachers_actions(const Policy& pupil, const IterationContext& context) {
    const ImitationRecipe& recipe = context.recipe.imitation;
    const Network& network = pupil.actor.network;
    const PolicyForm& form = form_of(pupil, context.environment);
    Interruption enough = context.interruption;
    enough.seconds *= kCollectingShare;
    const auto label = [&](const Episode& episode, const Design& design, Demonstrations& shown) {
        const Features seen = form.observe(episode);
        shown.add(std::span(seen).first(network.inputs()), {});
        const Actor::Action action = form.action_for(design, episode);
        for (std::size_t j = 0; j < network.outputs(); ++j)
            shown.targets.push_back(j < pupil.actor.actions() ? action[j] : 0);
    };
    Demonstrations all;
    demonstrate({*context.options.teacher.heuristic, static_cast<std::size_t>(recipe.episodes),
                 recipe.most_samples, context.random.branch(2), enough, label},
                context, all);
    return all;
}

double mean_squared_miss(const Network& network, const Examples& examples) {
    const std::vector<float> outputs = forward_rows(network, examples.features);
    Tally squares;
    for (std::size_t i = 0; i < outputs.size(); ++i)
        squares.add(square(static_cast<double>(outputs[i]) - examples.targets[i]));
    return squares.mean().value;
}

/// Sets the targets of the outputs for log σ from how far the pupil's mean misses the teacher's actions.
void aim_noise_at_misses(const Actor& actor, Demonstrations& shown) {
    constexpr float kMeanLogOfNormal = -0.635F;  // E log|z|
    constexpr float kLeastMiss = 0.05F;
    const std::vector<float> outputs = forward_rows(actor.network, shown.features);
    for (std::size_t row = 0; row < outputs.size(); row += actor.network.outputs()) {
        for (std::size_t i = 0; i < actor.actions(); ++i) {
            const float miss = std::abs(outputs[row + i] - shown.targets[row + i]);
            shown.targets[row + actor.actions() + i] =
                std::log(miss + kLeastMiss) - kMeanLogOfNormal - actor.log_std[i];
        }
    }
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

void teach_actor(Imitation& imitation, const IterationContext& context,
                 const std::function<void()>& after_epoch) {
    const ImitationRecipe& recipe = context.recipe.imitation;
    Network& network = imitation.pupil.actor.network;
    Demonstrations shown = teachers_actions(imitation.pupil, context);
    const std::size_t rows = shown.targets.size() / network.outputs();
    const std::size_t fitted = rows - static_cast<std::size_t>(recipe.held_out * static_cast<double>(rows));
    const Examples training{.features = std::span(shown.features).first(fitted * network.inputs()),
                            .targets = std::span(shown.targets).first(fitted * network.outputs())};
    const Examples held_out{.features = std::span(shown.features).subspan(training.features.size()),
                            .targets = std::span(shown.targets).subspan(training.targets.size())};
    const std::int64_t steps_per_epoch = static_cast<std::int64_t>(fitted) / recipe.fit.batch + 1;
    while (!imitation.finished) {
        const Random random = context.random.branch(3).branch(static_cast<std::uint64_t>(imitation.epochs));
        if (recipe.fits_noise) aim_noise_at_misses(imitation.pupil.actor, shown);
        Network next = network;
        AdamMoments moments = imitation.moments;
        fit_network(context.backend(), next, moments, training, recipe.fit, random, context.interruption);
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

/// Adds the teacher's choices in new episodes, until `all` has those of `steps` experiments.
void label_states(const Imitation& imitation, std::size_t steps, const Random& streams,
                  const IterationContext& context, Demonstrations& all) {
    const Model& model = *context.environment.model;
    const Proposer& proposer = imitation.pupil.proposer.value();
    const HeuristicPtr& teacher = context.options.teacher.heuristic;
    const HeuristicPtr actor = imitation.epochs == 0 ? teacher : as_heuristic(imitation.pupil);
    const std::size_t coordinates = mixture_for(model).periodic.size();
    const std::vector<std::size_t> ignored = ignored_features(model);
    const auto label = [&](const Episode& episode, const Design& taken, Demonstrations& shown) {
        Random random = episode.decision_stream().branch(1);
        const bool careful = needs_care(episode);
        if (!careful && square(random.uniform()) * episode.experiments() > kDenselyLabelled) return;
        Design design = actor == teacher ? taken : teacher->next(episode);
        // A density cannot be fitted to a lattice, so each value is spread over its step.
        for (std::size_t i = 0; i < model.controls.size(); ++i) {
            if (!model.oscillation || i != model.oscillation->time)
                design[i] += model.controls[i].step * (random.uniform() - 0.5);
        }
        PeakSummary summary = summarise_peak(proposer, episode, (careful ? kCareful : kQuick).points);
        for (const std::size_t input : ignored) summary.features[input] = 0;
        Proposer::Coordinates places = coordinates_of(design, proposer, model, summary.frequency);
        if (model.oscillation) {  // the time's comes last, as it must not move the fringe
            const std::size_t time = model.oscillation->time;
            design[time] += model.controls[time].step * (random.uniform() - 0.5);
            places[time] = coordinates_of(design, proposer, model, summary.frequency)[time];
        }
        shown.add(std::span(summary.features).first(proposer.network.inputs()),
                  std::span(places).first(coordinates));
    };
    demonstrate({*actor, steps, steps, streams, context.interruption, label}, context, all);
}

void teach_proposer(Imitation& imitation, const IterationContext& context,
                    const std::function<void()>& after_epoch) {
    const ProposerRecipe& recipe = context.recipe.proposer;
    Network& network = imitation.pupil.proposer.value().network;
    FitOptions fit = recipe.fit;
    fit.mixture = mixture_for(*context.environment.model);
    Demonstrations shown;  // after a resumption, the pupil makes up for all that came before
    while (!imitation.finished) {
        const Random random = context.random.branch(3).branch(static_cast<std::uint64_t>(imitation.epochs));
        label_states(imitation, recipe.steps_until(imitation.epochs), random.branch(0), context, shown);
        if (context.interruption.due()) return;
        const std::size_t rows = shown.features.size() / network.inputs();
        fit.epochs =
            static_cast<int>(std::clamp(recipe.fitted_rows / rows, recipe.fewest_passes, recipe.most_passes));
        const double loss =
            fit_network(context.backend(), network, imitation.moments, {shown.features, shown.targets}, fit,
                        random.branch(1), context.interruption);
        if (context.interruption.due()) return;
        for (float& weight : network.weights)
            weight = static_cast<float>(std::round(weight * kWeightResolution) / kWeightResolution);
        imitation.loss = loss;
        imitation.finished = ++imitation.epochs >= recipe.epochs;
        after_epoch();
    }
}

}  // namespace

void imitate(Imitation& imitation, const IterationContext& context,
             const std::function<void()>& after_epoch) {
    (imitation.pupil.proposer ? teach_proposer : teach_actor)(imitation, context, after_epoch);
}

Proposer initial_proposer(const IterationContext& context) {
    const Model& model = *context.environment.model;
    const std::size_t controls = model.controls.size();
    Demonstrations pilot;
    const auto label = [&](const Episode& /*episode*/, const Design& design, Demonstrations& shown) {
        for (std::size_t i = 0; i < controls; ++i) {
            const Prior& range = model.controls[i].range;
            shown.targets.push_back(design[i] < range.min + kLowShare * range.width() ? 1 : -1);
        }
    };
    demonstrate({*context.options.teacher.heuristic, kPilotSteps, kPilotSteps, context.random.branch(4),
                 context.interruption, label},
                context, pilot);
    Proposer proposer;
    for (std::size_t i = 0; i < controls; ++i) {
        float votes = 0;
        for (std::size_t at = i; at < pilot.targets.size(); at += controls) votes += pilot.targets[at];
        proposer.logarithmic.push_back(votes > 0 && spans_decades(model.controls[i]));
    }

    const Mixture mixture = mixture_for(model);
    std::vector<int> sizes = context.recipe.proposer.hidden;
    sizes.insert(sizes.begin(), static_cast<int>(proposer_features(model).size()));
    sizes.push_back(static_cast<int>(Mixture::kComponents * mixture.stride()));
    Random random = context.random.branch(5);
    Network& network = proposer.network = orthogonal_network(sizes, Activation::Tanh, kOutputGain, random);
    // The components start all over the ranges.
    float* biases = &network.weights[network.weights.size() - network.outputs()];
    for (std::size_t m = 0; m < Mixture::kComponents; ++m) {
        for (std::size_t i = 0; i < mixture.periodic.size(); ++i)
            biases[m * mixture.stride() + 1 + i] = static_cast<float>(2 * even_sequence(m, i) - 1);
    }
    for (const std::size_t input : ignored_features(model))
        std::fill_n(&network.weights[input * static_cast<std::size_t>(sizes[1])], sizes[1], 0.0F);
    network.shortcut = true;
    network.weights.resize(network.weight_count());
    return proposer;
}

}  // namespace larmor
