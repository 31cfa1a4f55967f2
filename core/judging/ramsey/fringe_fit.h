#pragma once

#include "judging/fitting.h"
#include "model/ramsey/ramsey.h"

namespace larmor {

/// The posterior of ω and the rate with offset, amplitude, phase and the size of the normal noise unknown.
/// The first three enter linearly; integrating all four out leaves RSS^(−(n−3)/2), where RSS is the residual
/// sum of squares at that ω and rate. Recorded errors only weight the points against each other.
SweepFit fit_sweep(const Ramsey& model, const std::vector<SweepPoint>& points,
                   const std::stop_token& stop = {});
/// The best offset, amplitude and phase at one ω and rate.
Fringe best_fringe(const Ramsey& model, const Parameters& point, const std::vector<SweepPoint>& points);

}  // namespace larmor
