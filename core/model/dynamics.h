#pragma once

#include <span>

#include "model/model.h"

namespace larmor {

/// How one parameter moves within a given time. The particles and the simulated truth share it.
class Dynamics {
public:
    Dynamics(const Variable& parameter, const Motion& motion, double duration);

    /// The variance that drift adds, over the square of its `sd`.
    [[nodiscard]] double drift_variance() const { return spread_ * spread_; }
    [[nodiscard]] double jump_probability() const;

    /// `noise` is standard normal.
    [[nodiscard]] double drifted(double value, double sd, double noise) const {
        return confined(centre_ + keep_ * (value - centre_) + spread_ * sd * noise);
    }
    /// Given that it jumps at least once. `sd` is that of one jump, if they have one.
    [[nodiscard]] double jumped(double value, double sd, Random& random) const;
    /// Reflected at the ends of the range, or taken round if it is periodic.
    [[nodiscard]] double confined(double value) const {
        if (value >= parameter_.range.min && value <= parameter_.range.max) return value;
        return parameter_.periodic ? parameter_.fit(value) : parameter_.range.reflect(value);
    }

private:
    const Variable& parameter_;
    bool fresh_draws_;
    double expected_jumps_;
    double centre_ = 0;
    double keep_ = 1;
    double spread_ = 0;
};

}  // namespace larmor
