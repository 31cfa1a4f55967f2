#pragma once

#include <functional>

#include "training/imitation.h"

namespace larmor {

/// Why a run ended.
enum class Ending { Iterations, Time, Plateau, Entropy };

/// A word for files and programs.
std::string ending_name(Ending ending);
/// A sentence for people.
std::string ending_text(Ending ending);

enum class Phase { Imitation, Reinforcement };

struct TrainingReport {
    int run = 0;
    int iteration = 0;
    double seconds = 0;
    double progress = 0;  ///< of all runs, from 0 to 1
    IterationStats stats;
    Estimate validation;  ///< zero unless this iteration was validated
    int validation_episodes = 0;
    std::optional<Ending> ending;  ///< in the last report of a run
    /// Each epoch of a proposer's imitation is validated and reported, as iteration 0.
    Phase phase = Phase::Reinforcement;
    double loss = 0;  ///< of imitation
};

/// Which numbers of the reports mean something in a training.
struct Diagnostics {
    bool loss = false;
    bool trust_region = false;  ///< the KL divergence, the explained variance and whether a step was accepted
    bool entropy = false;
    bool time_to_goal =
        false;  ///< a validation is not a risk, but the mean time until all precisions are met
};

Diagnostics diagnostics_of(const Environment& environment, const TrainingOptions& options);

/// Everything needed to go on after an interruption.
struct Checkpoint {
    int run = 0;
    double seconds = 0;
    double run_started = 0;
    double next_validation = 0;  ///< as progress of the run
    int validation_episodes = 0;
    double validation_seconds = 0;
    std::optional<Imitation> imitation;   ///< done once; every run starts from its pupil
    std::optional<LearnerState> learner;  ///< empty between runs
    std::vector<Estimate> validations;    ///< of this run
    std::vector<float> lowest_finals;     ///< of this run's lowest validation risk
    /// The pick of this run and of the finished ones; their `provenance.risk` is the validation risk.
    std::optional<Policy> pick;
    std::optional<Policy> best;
};

struct TrainingCallbacks {
    std::function<void(const TrainingReport&)> on_iteration;
    /// Called every few seconds, and when training is stopped.
    std::function<void(const Checkpoint&)> on_checkpoint;
    /// Called after each epoch of imitation.
    std::function<void(const Imitation&)> on_imitation;
};

/// Whether a run with these validation risks has stopped gaining.
bool on_plateau(const std::vector<Estimate>& validations);

/// Trains, picks among iterations and runs on validation episodes, and measures the pick on other episodes.
/// When stopped it returns the best policy so far.
Policy train(const Environment& environment, const TrainingOptions& options, const std::stop_token& stop = {},
             const TrainingCallbacks& callbacks = {}, Checkpoint resume_from = {});

}  // namespace larmor
