#pragma once

#include "inference/metropolis.h"
#include "judging/sweep_fit.h"

// Any model, read through an unknown gain and offset and with normal noise of unknown size.

namespace larmor {

/// With those three integrated out: −(n − 2)/2 · log of the share of the signal's variance that the best line
/// through the model's means leaves. The model and the points must outlive the function.
LogLikelihood likelihood_through_gain(const Model& model, const std::vector<SweepPoint>& points);

/// The best gain and offset at these parameters, and the share of the variance that they leave.
std::pair<Fringe, double> best_gain(const Model& model, const Parameters& parameters,
                                    const std::vector<SweepPoint>& points);

}  // namespace larmor
