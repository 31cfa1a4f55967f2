#pragma once

#include "evaluation/allan.h"
#include "evaluation/walkthrough.h"
#include "judging/fit_view.h"
#include "live/live_run.h"

namespace larmor {

/// What a run leaves behind on its way, for drawing. It thins itself, so its size is bounded.
struct RunHistory {
    std::vector<Series> errors;  ///< each target's standard deviation against the time, or else the outcomes
    std::vector<Series> goals;   ///< the same over its precision, if there are precisions
    std::vector<double> clocks;  ///< of the points of the track at which the truth was known
    std::vector<Parameters> truth;
    std::size_t stride = 1;
    std::size_t updates = 0;

    /// At the start, and after each call.
    void note(const LiveRun& run, const std::optional<Parameters>& true_parameters);
};

/// A copy of a run at one moment. It is quick to take, and another thread can work on it.
struct RunSnapshot {
    RunSnapshot(const LiveRun& run, RunHistory history_so_far, std::optional<Parameters> true_parameters);

    /// Of the latest outcomes, under the posterior of all. No model has been checked.
    RecordAnalysis analysis;
    RunHistory history;
    Track track;
    std::optional<Parameters> truth;
    std::int64_t outcomes;
    std::int64_t calls;
    double elapsed;
    TimeSpent spent;
    std::string reason;
    std::vector<std::string> warnings;
};

/// All that is drawn of a snapshot.
struct RunView {
    explicit RunView(RunSnapshot moment);

    RunSnapshot snapshot;
    FitView fit;
    Frame frame;                        ///< its picture and its particles
    std::vector<AllanDeviation> allan;  ///< of the estimate, for each of the model's motions
};

/// Whether the environment says how long its experiments take, in seconds.
bool keeps_time(const Environment& environment);

}  // namespace larmor
