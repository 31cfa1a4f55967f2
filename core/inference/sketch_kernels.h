#pragma once

#include "inference/sketch.h"

/// Vector code for a `Sketch`, which a fast policy goes through for every decision.
namespace larmor::kernels {

/// From the `offsets` to the mean: fills in the weights and the kurtosis, and then moves the offsets and
/// their `distance` to the main peak and measures its width.
void centre_on_peak(Sketch& sketch);

/// Lets the offsets level off at `horizon`. `far` is each point's share of the risk beyond it. A deviation is
/// weight · (offset − mean), so that its product with a signal is their covariance. Returns their variance.
double winsorise(const Sketch& sketch, double horizon, Lanes<double>& far, Columns& deviations);

}  // namespace larmor::kernels
