#include "model/dynamics.h"

#include <cmath>
#include <random>

namespace larmor {

Dynamics::Dynamics(const Variable& parameter, const Motion& motion, double duration)
    : parameter_(parameter), fresh_draws_(!motion.jump_sd), expected_jumps_(motion.jump_rate * duration) {
    if (!motion.drift_sd) return;
    const double times = duration / motion.drift_time;
    spread_ = std::sqrt(motion.reverts ? -std::expm1(-2 * times) : times);
    if (!motion.reverts) return;
    keep_ = std::exp(-times);
    centre_ = std::isinf(parameter.range.sd) ? parameter.range.quantile(0.5) : parameter.range.centre;
}

double Dynamics::jump_probability() const {
    return -std::expm1(-expected_jumps_);
}

double Dynamics::jumped(double value, double sd, Random& random) const {
    constexpr double kManyJumps = 1e6;  // whose number hardly scatters
    if (fresh_draws_) return parameter_.range.draw(random);
    // After the first jump, the others are a Poisson process over the time that is left.
    const double left = expected_jumps_ + std::log1p(-random.uniform() * jump_probability());
    const double others = left > kManyJumps ? left
                          : left > 0        ? std::poisson_distribution<int>(left)(random)
                                            : 0;
    return confined(value + sd * std::sqrt(1 + others) * random.normal());
}

}  // namespace larmor
