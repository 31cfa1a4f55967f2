#pragma once

#include "inference/cloud.h"
#include "inference/likelihood.h"

namespace larmor {

/// The likelihood of all that a cloud has absorbed.
struct MoveTarget {
    LogLikelihood likelihood;
    std::size_t rows = 0;  ///< how costly it is, in experiments
};

/// Resampling, and then Metropolis steps that leave the posterior as it is (Gilks and Berzuini, J. R. Stat.
/// Soc. B 63, 127).
///
/// The particles follow a flattened posterior, prior · likelihood^β, and their weights supply the rest. A
/// peak of weight w then holds a share w^β of them, so that peaks far lighter than one particle survive until
/// the data decide.
///
/// Draws from the cloud's normal approximation renew a single peak at once. Steps along the difference of two
/// other particles (ter Braak, Stat. Comput. 16, 239) follow ridges, and hop between peaks.
class Metropolis {
public:
    /// β. The lower it is, the lighter the peaks that are kept, and the fewer particles stand for the main
    /// one.
    static constexpr double kFlattening = 0.6;

    /// For a cloud that follows the flattened posterior, and has the weights that make up the rest.
    void start(const Cloud& cloud);
    /// Replaces the cloud by `count` particles. Its total is left to the caller.
    void renew(const Model& model, Cloud& cloud, std::size_t count, const MoveTarget& target, Random& random);

    /// Whether the last steps left most particles as copies of each other.
    [[nodiscard]] bool stuck() const { return stuck_; }

private:
    void sweep_until_renewed(const Model& model, Columns& points, std::size_t count, const Moments& shape,
                             const LogLikelihood& likelihood, int fewest_sweeps, Random& random);

    double step_ = 1;  ///< a factor on the differences, tuned from sweep to sweep
    bool stuck_ = false;
    bool exact_ = false;            ///< whether `log_likelihood_` holds true values
    Lanes<double> fresh_weight_;    ///< after the last move
    Lanes<double> log_likelihood_;  ///< at that moment
};

}  // namespace larmor
