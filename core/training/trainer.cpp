#include "training/trainer.h"

#include "evaluation/comparison.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kValidationsPerRun = 16;
constexpr double kCheckpointSeconds = 2;

// Shares of a time budget.
constexpr double kImitationShare = 0.2;
constexpr double kProposerShare = 0.6;  ///< the same for a policy that learns most by imitation
constexpr double kFirstValidationShare = 0.08;
constexpr double kMeasurementShare = 0.3;
constexpr double kGraceSeconds = 1;  ///< work that overruns its time by more than this is cut short

// The episodes of a validation or of the final measurement.
constexpr int kPilotEpisodes = 8;  ///< also the fewest that one which runs out of time is left with
constexpr int kFewestEpisodes = 32;
constexpr int kMostEpisodes = 10'000;
constexpr int kMeasurementFactor = 4;

// A run is on a plateau if the mean of its last few validations, even lowered by a standard error, has not
// gained this share on the mean of the few before.
constexpr std::size_t kPlateauValidations = 2;
constexpr double kPlateauGain = 0.02;

/// Applies `guarded_risk` to each episode, unless the posterior is exact.
void guard_risks(Evaluation& result) {
    if (result.errors.empty()) return;
    Tally risk;
    for (std::size_t i = 0; i < result.errors.size(); ++i) {
        result.finals[i] = static_cast<float>(guarded_risk(result.finals[i], result.errors[i]));
        risk.add(result.finals[i] * result.risk_unit);
    }
    result.risk = risk.mean();
}

class Trainer {
public:
    Trainer(const Environment& environment, const TrainingOptions& options, std::stop_token stop,
            const TrainingCallbacks& callbacks, Checkpoint state)
        : environment_(environment),
          options_(options.resolved(environment)),
          stop_(std::move(stop)),
          callbacks_(callbacks),
          state_(std::move(state)),
          seconds_before_(state_.seconds) {}

    Policy train() {
        while (state_.run < options_.runs) {
            run();
            if (stop_.stop_requested()) break;
            state_.best = best_so_far();
            state_.pick.reset();
            state_.learner.reset();
            state_.validations.clear();
            state_.lowest_finals.clear();
            state_.next_validation = 0;
            state_.run_started = seconds();
            ++state_.run;
        }
        save_checkpoint();
        if (state_.learner && state_.learner->iteration > 0)
            validate({});  // stopped: the newest weights may be the best
        return measured(best_so_far());
    }

private:
    [[nodiscard]] double seconds() const { return seconds_before_ + stopwatch_.seconds(); }

    /// When this share of the time budget will have passed; never, if there is none.
    [[nodiscard]] double time_at(double share) const {
        return options_.minutes > 0 ? share * options_.minutes * 60 : std::numeric_limits<double>::infinity();
    }

    /// The final measurement has this many times the validation's episodes.
    [[nodiscard]] int measurement_factor() const {
        if (state_.validation_seconds <= 0) return kMeasurementFactor;
        return static_cast<int>(std::clamp<double>(time_at(kMeasurementShare) / state_.validation_seconds - 1,
                                                   1, kMeasurementFactor));
    }

    /// This run's part of the time that the last validation and the final measurement leave.
    [[nodiscard]] double run_seconds() const {
        const double reserved = (measurement_factor() + 1) * state_.validation_seconds;
        return (time_at(1) - reserved - state_.run_started) / (options_.runs - state_.run);
    }

    [[nodiscard]] double share_of_time() const {
        return run_seconds() > 0 ? (seconds() - state_.run_started) / run_seconds() : 1;
    }

    [[nodiscard]] double share_of_iterations() const {
        return options_.iterations > 0 && state_.learner
                   ? 1.0 * state_.learner->iteration / options_.iterations
                   : 0;
    }

    [[nodiscard]] double progress() const {
        return std::min(1.0, std::max(share_of_time(), share_of_iterations()));
    }

    /// Schedules follow the iterations while those will run out first, so that a seed decides the result.
    [[nodiscard]] double schedule() const {
        return options_.iterations > 0 && share_of_time() < share_of_iterations() + 0.15
                   ? share_of_iterations()
                   : progress();
    }

    [[nodiscard]] IterationContext context(int iteration, double deadline) const {
        const Random random =
            stream(Purpose::Training, options_.seed).branch(static_cast<std::uint64_t>(state_.run));
        return {.environment = environment_,
                .options = options_,
                .random = random.branch(static_cast<std::uint64_t>(iteration)),
                .progress = schedule(),
                .interruption = {.stop = stop_, .seconds = deadline - seconds()}};
    }

    void run() {
        const auto learner = options_.method == Method::Cem ? cem_learner() : trpo_learner();
        if (!state_.learner) start_run(*learner);
        for (std::optional<Ending> ending; !ending && !stop_.stop_requested();) {
            std::optional<IterationStats> stats;
            if (progress() < 1) stats = iterate(*learner);
            if (stop_.stop_requested()) break;
            if (stats && stats->converged) {
                ending = Ending::Entropy;
            } else if (progress() >= 1) {
                ending = share_of_iterations() >= 1 ? Ending::Iterations : Ending::Time;
            }
            Estimate validation;
            if (ending || schedule() >= state_.next_validation) validation = validate(stop_);
            if (!ending && options_.until_plateau && on_plateau(state_.validations)) ending = Ending::Plateau;
            report(stats.value_or(IterationStats{}), validation, ending);
            if (!ending) save_checkpoint_if_due();
        }
    }

    void start_run(const Learner& learner) {
        const double share = options_.traits(environment_).proposes ? kProposerShare : kImitationShare;
        const IterationContext opening = context(0, state_.run_started + time_at(share));
        LearnerState fresh = learner.start(opening);
        if (options_.teacher.heuristic) {
            if (!state_.imitation) state_.imitation = {.pupil = fresh.policy};
            Imitation& imitation = *state_.imitation;
            if (!imitation.finished) {
                if (imitation.epochs == 0) report_imitation(opening, share);
                imitate(imitation, opening, [&] {
                    if (callbacks_.on_imitation) callbacks_.on_imitation(imitation);
                    if (!imitation.finished) report_imitation(opening, share);
                    save_checkpoint_if_due();
                });
                if (stop_.stop_requested()) return;
                imitation.finished = true;
                imitation.moments = {};
                state_.run_started = seconds();
            }
            fresh.policy = imitation.pupil;
        }
        state_.learner = std::move(fresh);
        report({}, validate(stop_), {});
        save_checkpoint();
    }

    /// Only for the curve: nothing is picked by it.
    void report_imitation(const IterationContext& opening, double share) {
        const Imitation& imitation = state_.imitation.value();
        if (!imitation.pupil.proposer) return;
        const Estimate risk = validation_of(imitation.pupil, stop_).risk;
        if (!callbacks_.on_iteration || stop_.stop_requested()) return;
        const double done =
            std::max(share * imitation.epochs / opening.recipe.proposer.epochs, seconds() / time_at(1));
        callbacks_.on_iteration({.seconds = seconds(),
                                 .progress = std::min(done, share) / options_.runs,
                                 .validation = risk,
                                 .validation_episodes = state_.validation_episodes,
                                 .phase = Phase::Imitation,
                                 .loss = imitation.loss});
    }

    /// Nothing if it was cut short.
    std::optional<IterationStats> iterate(const Learner& learner) {
        LearnerState next = state_.learner.value();
        const IterationContext now =
            context(next.iteration + 1, state_.run_started + run_seconds() + kGraceSeconds);
        const IterationStats stats = learner.iterate(next, now);
        if (now.interruption.due()) return std::nullopt;
        ++next.iteration;
        state_.learner = std::move(next);
        return stats;
    }

    void report(const IterationStats& stats, Estimate validation, std::optional<Ending> ending) const {
        if (!callbacks_.on_iteration) return;
        const bool after_proposer = state_.run == 0 && state_.imitation && state_.imitation->pupil.proposer;
        const double imitated = after_proposer ? kProposerShare : 0;
        callbacks_.on_iteration(
            {.run = state_.run,
             .iteration = state_.learner.value().iteration,
             .seconds = seconds(),
             .progress = (state_.run + (ending ? 1 : std::lerp(imitated, 1.0, progress()))) / options_.runs,
             .stats = stats,
             .validation = validation,
             .validation_episodes = state_.validation_episodes,
             .ending = ending});
    }

    /// Has fewer episodes if the deadline comes first.
    [[nodiscard]] Evaluation assess(const Policy& policy, Purpose purpose, int episodes, double deadline,
                                    const std::stop_token& stop) const {
        std::stop_source enough;
        const std::stop_callback pass_on(stop, [&] { enough.request_stop(); });
        return evaluate(environment_, {.heuristic = as_heuristic(policy)},
                        {.episodes = episodes,
                         .seed = options_.seed,
                         .purpose = purpose,
                         .threads = options_.threads,
                         .posterior = options_.posterior},
                        enough.get_token(), [&](const Evaluation& so_far) {
                            if (so_far.episodes >= kPilotEpisodes && seconds() > deadline)
                                enough.request_stop();
                        });
    }

    /// The first validation settles how many episodes the time budget affords.
    Evaluation validation_of(const Policy& policy, const std::stop_token& stop) {
        const bool first = state_.validation_episodes == 0;
        const double deadline = first ? seconds() + time_at(kFirstValidationShare) : time_at(1);
        Evaluation result =
            assess(policy, Purpose::Validation,
                   first ? affordable_episodes(policy) : state_.validation_episodes, deadline, stop);
        if (stop.stop_requested()) return {};
        guard_risks(result);
        if (ends_at_precisions(environment_)) {
            const Estimate experiments{.value = static_cast<double>(result.steps) / result.episodes};
            result.risk = result.time_to_goal.value > 0 ? result.time_to_goal : experiments;
        }
        if (first) state_.validation_episodes = result.episodes;
        state_.validation_seconds = result.seconds;
        return result;
    }

    /// Later iterations are better on average, so the latest is picked unless it is clearly worse than the
    /// lowest so far. Always taking the lowest would pick the luckiest. But an actor that corrects a goal
    /// starts out good, and there an iteration must earn its place.
    Estimate validate(const std::stop_token& stop) {
        const LearnerState& learner = state_.learner.value();
        Policy policy = learner.policy;
        policy.provenance.iterations = learner.iteration;
        const Evaluation result = validation_of(policy, stop);
        if (stop.stop_requested()) return {};
        state_.validations.push_back(result.risk);
        const double validations = std::clamp(
            options_.iterations > 0 ? options_.iterations / 3.0 : options_.minutes * kValidationsPerRun, 1.0,
            kValidationsPerRun);
        state_.next_validation = schedule() + 1 / validations;
        if (paired_difference(result.finals, state_.lowest_finals).value <= 0)
            state_.lowest_finals = result.finals;
        policy.provenance.risk = result.risk;
        const bool taken = options_.traits(environment_).corrects_goal
                               ? !state_.pick || result.risk.value < state_.pick->provenance.risk.value
                               : !clearly_worse(result.finals, state_.lowest_finals);
        if (taken) state_.pick = std::move(policy);
        return result.risk;
    }

    [[nodiscard]] int affordable_episodes(const Policy& policy) const {
        const TrainingRecipe recipe = recipe_for(environment_, options_);
        const Evaluation pilot = assess(policy, Purpose::Validation, kPilotEpisodes, time_at(1), {});
        const double length =
            std::max(recipe.shortest_episode, static_cast<double>(pilot.steps) / kPilotEpisodes);
        return static_cast<int>(
            std::clamp<double>(recipe.validation_steps / length, kFewestEpisodes, kMostEpisodes));
    }

    [[nodiscard]] Policy best_so_far() const {
        if (!state_.pick && state_.best) return *state_.best;
        if (!state_.pick) return state_.learner ? state_.learner->policy : state_.imitation.value().pupil;
        return state_.best && state_.best->provenance.risk.value < state_.pick->provenance.risk.value
                   ? *state_.best
                   : *state_.pick;
    }

    [[nodiscard]] Policy measured(Policy policy) const {
        const int episodes =
            std::max(kFewestEpisodes,
                     state_.validation_episodes * (stop_.stop_requested() ? 1 : measurement_factor()));
        const double deadline = std::max(time_at(1), seconds()) + kGraceSeconds;
        const Evaluation result = assess(policy, Purpose::Report, episodes, deadline, {});
        policy.provenance = {.method = method_name(options_.method),
                             .recipe = recipe_name(options_.recipe),
                             .command = options_.command,
                             .seed = options_.seed,
                             .iterations = policy.provenance.iterations,
                             .seconds = seconds(),
                             .risk = result.risk,
                             .episodes = result.episodes};
        return policy;
    }

    void save_checkpoint_if_due() {
        if (seconds() - state_.seconds >= kCheckpointSeconds) save_checkpoint();
    }

    void save_checkpoint() {
        state_.seconds = seconds();
        if (callbacks_.on_checkpoint) callbacks_.on_checkpoint(state_);
    }

    const Environment& environment_;
    TrainingOptions options_;
    std::stop_token stop_;
    const TrainingCallbacks& callbacks_;
    Checkpoint state_;
    double seconds_before_;
    Stopwatch stopwatch_;
};

}  // namespace

std::string ending_name(Ending ending) {
    constexpr std::array kNames{"iterations", "time", "plateau", "entropy"};
    return kNames.at(static_cast<std::size_t>(ending));
}

std::string ending_text(Ending ending) {
    const std::array texts{
        Text::tr("Training ended with its last iteration."), Text::tr("Training ended when its time was up."),
        Text::tr("Training ended because the risk had stopped falling. Give it minutes or iterations to "
                 "train for longer."),
        Text::tr("Training ended because the policy's entropy fell below the paper's limit.")};
    return texts.at(static_cast<std::size_t>(ending));
}

Diagnostics diagnostics_of(const Environment& environment, const TrainingOptions& options) {
    const TrainingOptions all = options.resolved(environment);
    const bool trpo = all.method == Method::Trpo;
    return {.loss = all.teacher.heuristic && all.traits(environment).proposes,
            .trust_region = trpo,
            .entropy = trpo || recipe_for(environment, all).cem.adaptation > 0,
            .time_to_goal = ends_at_precisions(environment)};
}

bool on_plateau(const std::vector<Estimate>& validations) {
    if (validations.size() <= 2 * kPlateauValidations) return false;  // the first is of the untrained policy
    double earlier = 0;
    double later = 0;
    double variance = 0;
    for (std::size_t age = 0; age < 2 * kPlateauValidations; ++age) {
        const Estimate risk = validations[validations.size() - 1 - age];
        (age < kPlateauValidations ? later : earlier) += risk.value;
        variance += square(risk.error);
    }
    return later - std::sqrt(variance) > (1 - kPlateauGain) * earlier;
}

Policy train(const Environment& environment, const TrainingOptions& options, const std::stop_token& stop,
             const TrainingCallbacks& callbacks, Checkpoint resume_from) {
    return Trainer(environment, options, stop, callbacks, std::move(resume_from)).train();
}

}  // namespace larmor
