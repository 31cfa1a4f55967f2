#pragma once

#include "judging/record_analysis.h"
#include "records/record_file.h"

namespace larmor {

/// The environment that an analysis suggests for the next run: the suspect that the data favour most, or else
/// the model itself, with ranges about the estimate that are wide enough for tomorrow. Drift is left out.
Settings suggested_environment(const Environment& environment, const RecordAnalysis& analysis);

/// If the record has units and the environment has none: one whose ranges follow from the sampling. For times
/// it is a Ramsey sensor with unknown T2, and for frequencies a Lorentzian line.
std::optional<Environment> environment_from_sampling(const Environment& current, const RecordSource& source,
                                                     const RecordOptions& options);
/// Says which environment that is.
std::string describe_sampled_environment(const Environment& environment);

}  // namespace larmor
