#pragma once

#include <stop_token>

#include "inference/cloud.h"
#include "inference/likelihood.h"

namespace larmor {

/// A local maximum of a posterior, with the normal law that approximates it there (Laplace).
struct Peak {
    Moments moments;
    double log_likelihood = 0;
    double log_evidence = 0;  ///< the logarithm of the integral of prior · likelihood over the peak
};

/// Climbs from all starts at once by Fisher scoring with the damping of Levenberg and Marquardt. Returns the
/// distinct peaks that are not far below the best, in order of their evidence.
///
/// A prior's range counts as a normal law of the same variance, so that a parameter on which the data are
/// silent has a peak too.
std::vector<Peak> climb_peaks(const Model& model, const Likelihood& likelihood,
                              std::span<const Parameters> starts, const std::stop_token& stop = {});

/// Starts for further peaks: the best local maxima along lines through the point, one line for each
/// parameter. The aliases of a frequency lie on such a line.
std::vector<Parameters> starts_along_axes(const Model& model, const LogLikelihood& likelihood,
                                          const Parameters& point);

/// The normalised logarithm of the prior at each point.
void log_prior(const Model& model, const Columns& points, Lanes<double>& result);

}  // namespace larmor
