#pragma once

#include "judging/record_analysis.h"
#include "live/live_run.h"

namespace larmor {

/// How a live run went.
struct RunSummary {
    std::string reason;        ///< "precision", "budget" or "stopped"
    std::string failure = {};  ///< the instrument's
    std::int64_t calls = 0;
    TimeSpent time = {};
    std::vector<Series> errors = {};  ///< each target's standard deviation against the run's clock

    /// After each call. It keeps ever fewer points as the run goes on.
    void note_errors(const Episode& episode);
    /// Takes the calls and the time.
    void finish(const LiveRun& run);
};

/// A sentence for a `RunSummary::reason`.
std::string describe_ending(const std::string& reason);

/// A live run's own posterior, in the form of a fitted record. Its warnings are those of the filter, of the
/// check and of precisions that the budget did not allow. The run must have outcomes.
RecordAnalysis analyse_run(LiveRun& run);

}  // namespace larmor
