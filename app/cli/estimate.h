#pragma once

#include "judging/record_analysis.h"

namespace larmor::cli {

/// The values with their errors, and how well they fit. It leaves the warnings to the caller.
void print_analysis(const RecordAnalysis& analysis);

}  // namespace larmor::cli
