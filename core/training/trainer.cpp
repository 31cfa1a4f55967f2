#include "training/trainer.h"

#include "evaluation/comparison.h"
#include "support/stopwatch.h"

namespace larmor {
namespace {

constexpr double kValidationsPerRun = 16;
constexpr double kValidationSteps = 200'000;
constexpr double kCheckpointSeconds = 2;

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
            state_.lowest_finals.clear();
            state_.next_validation = 0;
            state_.run_started = seconds();
            ++state_.run;
        }
        save_checkpoint();
        if (unfinished_start_ && !state_.best) return measured(*unfinished_start_);
        if (state_.learner && state_.learner->iteration > 0)
            validate({});  // stopped: the newest weights may be the best
        return measured(best_so_far());
    }

private:
    [[nodiscard]] double seconds() const { return seconds_before_ + stopwatch_.seconds(); }

    /// The final measurement has this many times the validation's episodes: four, if the budget affords it.
    [[nodiscard]] int report_factor() const {
        if (options_.minutes == 0 || state_.validation_seconds <= 0) return 4;
        return static_cast<int>(
            std::clamp(0.3 * options_.minutes * 60 / state_.validation_seconds - 1, 1.0, 4.0));
    }

    [[nodiscard]] double share_of_time() const {
        if (options_.minutes == 0) return 0;
        const double usable =
            options_.minutes * 60 - (report_factor() + 1) * state_.validation_seconds - state_.run_started;
        return usable > 0 ? (seconds() - state_.run_started) / (usable / (options_.runs - state_.run)) : 1;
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

    [[nodiscard]] IterationContext context(int iteration) const {
        const Random random =
            stream(Purpose::Training, options_.seed).branch(static_cast<std::uint64_t>(state_.run));
        return {environment_, options_, random.branch(static_cast<std::uint64_t>(iteration)), schedule(),
                stop_};
    }

    void run() {
        const auto learner = options_.method == Method::Cem ? cem_learner() : trpo_learner();
        if (!state_.learner) {
            LearnerState fresh = learner->start(context(0));
            if (stop_.stop_requested()) {  // perhaps halfway through imitation, which a resumed training must
                                           // repeat
                unfinished_start_ = std::move(fresh.policy);
                return;
            }
            state_.learner = std::move(fresh);
            report({}, true);
            save_checkpoint();
        }
        for (bool finished = false; !finished && share_of_iterations() < 1 && !stop_.stop_requested();) {
            const IterationStats stats =
                learner->iterate(*state_.learner, context(state_.learner->iteration + 1));
            if (stop_.stop_requested()) break;
            ++state_.learner->iteration;
            finished = stats.converged || progress() >= 1;
            report(stats, finished || schedule() >= state_.next_validation);
            if (seconds() - state_.seconds >= kCheckpointSeconds) save_checkpoint();
        }
    }

    void report(const IterationStats& stats, bool validated) {
        const Estimate validation = validated ? validate(stop_) : Estimate{};
        if (!callbacks_.on_iteration) return;
        callbacks_.on_iteration({state_.run, state_.learner->iteration, seconds(),
                                 (state_.run + progress()) / options_.runs, stats, validation,
                                 state_.validation_episodes});
    }

    [[nodiscard]] Evaluation assess(const Policy& policy, Purpose purpose, int episodes,
                                    const std::stop_token& stop) const {
        return evaluate(environment_, {"", as_heuristic(policy)},
                        {episodes, options_.seed, purpose, options_.threads, options_.posterior}, stop);
    }

    /// Later iterations are better on average, so the latest is picked unless it is clearly worse than the
    /// lowest so far. Always taking the lowest would pick the luckiest.
    Estimate validate(const std::stop_token& stop) {
        Policy policy = state_.learner->policy;
        policy.provenance.iterations = state_.learner->iteration;
        if (state_.validation_episodes == 0) state_.validation_episodes = affordable_episodes(policy);
        const Evaluation result = assess(policy, Purpose::Validation, state_.validation_episodes, stop);
        if (stop.stop_requested()) return {};
        state_.validation_seconds = result.seconds;
        const double validations =
            std::clamp(options_.iterations > 0 ? options_.iterations / 3.0 : options_.minutes * 16, 1.0,
                       kValidationsPerRun);
        state_.next_validation = schedule() + 1 / validations;
        if (paired_difference(result.finals, state_.lowest_finals).value <= 0)
            state_.lowest_finals = result.finals;
        policy.provenance.risk = result.risk;
        if (!clearly_worse(result.finals, state_.lowest_finals)) state_.pick = std::move(policy);
        return result.risk;
    }

    [[nodiscard]] int affordable_episodes(const Policy& policy) const {
        constexpr int kPilot = 8;
        const auto steps = static_cast<double>(assess(policy, Purpose::Validation, kPilot, {}).steps);
        double length = std::max(1.0, steps / kPilot);
        if (options_.paper())
            length = std::max(length, environment_.budget.experiments / 4.0);  // it will change a lot
        const Engine engine = resolve_engine(environment_.model, options_.posterior);
        const double cost = engine == Engine::Grid
                                ? 1
                                : 1 + std::max(options_.posterior.particles, environment_.particles) / 2000.0;
        return static_cast<int>(std::clamp(kValidationSteps / length / cost, 32.0, 10000.0));
    }

    [[nodiscard]] Policy best_so_far() const {
        if (!state_.pick) return state_.best ? *state_.best : state_.learner.value().policy;
        return state_.best && state_.best->provenance.risk.value < state_.pick->provenance.risk.value
                   ? *state_.best
                   : *state_.pick;
    }

    [[nodiscard]] Policy measured(Policy policy) const {
        const int episodes =
            std::max(32, state_.validation_episodes * (stop_.stop_requested() ? 1 : report_factor()));
        const Evaluation result = assess(policy, Purpose::Report, episodes, {});
        policy.provenance = {method_name(options_.method),
                             recipe_name(options_.recipe),
                             options_.command,
                             options_.seed,
                             policy.provenance.iterations,
                             seconds(),
                             result.risk,
                             result.episodes};
        return policy;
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
    std::optional<Policy> unfinished_start_;
    double seconds_before_;
    Stopwatch stopwatch_;
};

}  // namespace

Policy train(const Environment& environment, const TrainingOptions& options, const std::stop_token& stop,
             const TrainingCallbacks& callbacks, Checkpoint resume_from) {
    return Trainer(environment, options, stop, callbacks, std::move(resume_from)).train();
}

}  // namespace larmor
