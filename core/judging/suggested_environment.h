#pragma once

#include "judging/record_analysis.h"

namespace larmor {

/// The environment that an analysis suggests for the next run: the suspect that the data favour most, or else
/// the model itself, with all that was fitted, and with ranges about the estimate that are wide enough for
/// tomorrow. With a `mode`, the ranges are about that peak of the model itself.
Settings suggested_environment(const RecordAnalysis& analysis, std::optional<std::size_t> mode = {});

/// The model with this suspect in it and its ranges as they were, to fit the same data again. Nothing if it
/// cannot be written as an environment.
std::optional<Settings> with_suspect(const Suspect& suspect);

/// A simulated sensor like the one that was measured, for asking how soon another heuristic would have got as
/// far.
struct Rerun {
    Environment environment;  ///< its budget is what the record spent, and its noise the record's
    double risk = 0;          ///< which the record reached with that budget
};

Rerun rerun_of(const RecordAnalysis& analysis, std::size_t mode = 0);

}  // namespace larmor
