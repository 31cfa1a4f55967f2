#pragma once

#include "inference/peaks.h"

namespace larmor {

/// A normal law on each peak of prior · likelihood^power, from which importance sampling draws.
class PeakMixture {
public:
    PeakMixture(const Model& model, std::span<const Peak> peaks, double power);

    /// Draws that come peak by peak. Those outside the prior's ranges have no weight, and the others 1.
    [[nodiscard]] Cloud draw(std::size_t count, Random& random) const;
    /// The logarithm of the mixture's density over the prior's.
    void log_ratio_to_prior(const Columns& points, Lanes<double>& result) const;
    /// Fits each law to its own draws, once those have their importance weights (population Monte Carlo;
    /// Cappé et al., Stat. Comput. 18, 447).
    void adapt(const Cloud& weighted);

private:
    struct Component {
        Moments moments;
        double share;
    };

    /// Where each component's draws end.
    [[nodiscard]] std::vector<std::size_t> ends(std::size_t count) const;
    void normalise();

    const Model& model_;
    std::vector<Component> components_;
};

}  // namespace larmor
