#pragma once

#include <functional>

#include "inference/cloud.h"

namespace larmor {

/// Writes the logarithm of a likelihood at each point.
using LogLikelihood = std::function<void(const Columns& points, Lanes<double>& result)>;

/// Moves particles of equal weight so that they stay distributed as prior · likelihood^power.
///
/// Draws from the cloud's normal approximation renew a single peak at once. Steps along the difference of two
/// other particles (ter Braak, Stat. Comput. 16, 239) follow ridges, and hop between peaks.
class Metropolis {
public:
    void reset() { step_ = 1; }
    /// `shape` describes the points. Returns the log-likelihood of each point in its new place.
    const Lanes<double>& move(const Model& model, Columns& points, std::size_t count, const Moments& shape,
                              const LogLikelihood& likelihood, double power, Random& random);

private:
    void propose_from_normal(const Model& model, const Columns& points, const Moments& shape);
    void propose_by_differences(const Model& model, const Columns& points, std::size_t count,
                                const Moments& shape, Random& random);
    /// Returns the share of the proposals that were accepted.
    double accept(const Model& model, Columns& points, std::size_t count, double power);

    double step_ = 1;  ///< a factor on the differences, tuned from sweep to sweep
    Columns proposed_;
    Columns whitened_;
    Lanes<double> current_, of_proposed_;
    Lanes<double>
        log_correction_;  ///< the log ratios of proposal and prior, which add to that of the likelihood
    Lanes<float> noise_;
};

}  // namespace larmor
