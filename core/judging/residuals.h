#pragma once

#include "environment/environment.h"
#include "judging/sweep_fit.h"

// Tests of whether data scatter about a model as its noise says. A correct model fails about one in 2000.

namespace larmor {

/// `points` holds the parameters for each experiment, or one set for all. At a draw from the posterior,
/// residuals are distributed as they are at the truth (Johnson, Ann. Stat. 32, 2361), so this is a predictive
/// check.
bool counts_fit(const Model& model, const Record& record, std::span<const Parameters> points);
/// `points` are in order of the main control.
bool sweep_fits(const Model& model, const std::vector<SweepPoint>& points, const Fringe& fringe,
                double unexplained);

}  // namespace larmor
