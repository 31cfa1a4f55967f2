#pragma once

#include "judging/automatic.h"
#include "judging/record_analysis.h"
#include "support/json.h"

// The JSON of estimates and checks. Values are in SI units where the environment has units.

namespace larmor {

/// The reply to the request `check`.
Json check_json(const Environment& environment, const ModelCheck& check);
/// The reply of `estimate --json`.
Json analysis_json(const RecordAnalysis& analysis);
/// The same for `estimate auto`, where the analysis is that of the first choice.
Json analysis_json(const RecordAnalysis& analysis, const std::vector<ModelChoice>& choices);

}  // namespace larmor
