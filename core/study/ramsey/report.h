#pragma once

#include "study/ramsey/claims.h"

namespace larmor {

/// Reads every task's result, and writes results.csv, the curves, the figures and report.md.
/// Throws InputError if a task has not finished.
std::vector<Verdict> merge_study(const Study& study);

}  // namespace larmor
