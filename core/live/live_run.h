#pragma once

#include <memory>
#include <optional>
#include <string>

#include "environment/track.h"
#include "heuristics/heuristic.h"
#include "judging/model_check.h"
#include "live/instrument.h"
#include "live/outcome_log.h"
#include "live/verification.h"

namespace larmor {

struct LiveOptions {
    PosteriorOptions posterior;
    std::uint64_t seed = 1;
    bool verify = false;  ///< once the run has ended, go on with experiments that test the model
    std::string log;      ///< a path, or empty
    bool resume = false;  ///< go on from the outcomes in the log
};

/// Where the time of a run has gone, in seconds.
struct TimeSpent {
    double measuring = 0;  ///< by the environment's durations, as is the overhead
    double overhead = 0;
    double computing = 0;  ///< by the wall clock, since this run was opened
    double waiting = 0;    ///< the same, for the instrument
};

/// A run on real outcomes: the episode, its log and its verification. `serve`, `run`, the window and Python
/// all drive one of these.
class LiveRun {
public:
    /// Replays the log if it is to be resumed. The environment must outlive the run.
    LiveRun(const Environment& environment, HeuristicPtr heuristic, const LiveOptions& options);

    /// The next call, with the shots filled in; empty once the run has ended. `clock` is when it will start.
    [[nodiscard]] Call next(std::optional<double> clock = {});
    /// Up to `count` single experiments, each chosen as if those before it had given likely outcomes.
    [[nodiscard]] Call next_several(int count);
    /// The outcomes of one call. They are in the log when it returns. If it throws, nothing has changed.
    Update observe(std::span<const Experiment> call);
    /// Asks the instrument for the next call, and observes its answer. False if the run has ended or was
    /// stopped. Throws with the cause if the instrument fails or its answer is impossible; the run can then
    /// be resumed.
    bool step(Instrument& instrument, const std::stop_token& stop = {});
    /// Starts again from the prior, and moves the log aside.
    void reset();
    [[nodiscard]] ModelCheck check();

    [[nodiscard]] const Episode& episode() const { return episode_; }
    /// The episode at a later moment, if no experiment comes before it.
    [[nodiscard]] Episode episode_at(double clock) const;
    /// With those of a long log that were not replayed.
    [[nodiscard]] std::int64_t outcomes() const { return skipped_.outcomes + episode_.outcomes(); }
    /// Whether what `next` gives is a test of the model.
    [[nodiscard]] bool verifying() const { return verify_ && episode_.done(); }
    /// Why it has ended: "precision" or "budget". Empty while it has not.
    [[nodiscard]] std::string reason() const;
    /// Not empty while the filter doubts its own result.
    [[nodiscard]] std::vector<std::string> warnings() const { return episode_.posterior().warnings(); }
    /// Empty unless a parameter drifts.
    [[nodiscard]] const Track& track() const { return track_; }
    [[nodiscard]] const TimeSpent& time_spent() const { return spent_; }
    /// Null without a log.
    [[nodiscard]] const OutcomeLog* log() const { return log_.get(); }

private:
    Update absorb(std::span<const Experiment> call);
    [[nodiscard]] Call verification_call();
    [[nodiscard]] Call with_shots(Call call) const;

    HeuristicPtr heuristic_;
    Random streams_;
    std::unique_ptr<OutcomeLog> log_;
    std::uint64_t run_;
    Episode episode_;
    bool verify_;
    std::optional<Verification> verification_;
    OutcomeLog::Skipped skipped_;
    Track track_;
    TimeSpent spent_;
    std::optional<double> clock_offset_;  ///< of the run's clock over the instrument's
};

}  // namespace larmor
