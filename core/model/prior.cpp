#include "model/prior.h"

#include <algorithm>

#include "support/statistics.h"

namespace larmor {

double Prior::log_density(double value) const {
    if (logarithmic) return -std::log(value);
    return uniform() ? 0 : -0.5 * square((value - centre) / sd);
}

double Prior::log_normaliser() const {
    if (logarithmic) return -std::log(std::log(max / min));
    if (uniform()) return -std::log(width());
    const double scale = sd * std::numbers::sqrt2;
    return -std::log(scale / (2 * std::numbers::inv_sqrtpi) *
                     (std::erf((max - centre) / scale) - std::erf((min - centre) / scale)));
}

double Prior::quantile(double probability) const {
    if (uniform()) return min + probability * width();
    if (logarithmic) return std::min(max, min * std::pow(max / min, probability));
    const auto cumulative = [this](double value) {
        return std::erf((value - centre) / (sd * std::numbers::sqrt2));
    };
    const double target = std::lerp(cumulative(min), cumulative(max), probability);
    // Newton's method from the inflection point approaches the root from one side.
    double value = std::clamp(centre, min, max);
    for (int i = 0; i < 60; ++i) {
        const double slope = std::sqrt(2 / std::numbers::pi) / sd * std::exp(log_density(value));
        const double step = (target - cumulative(value)) / slope;
        value = std::clamp(value + step, min, max);
        if (std::abs(step) < 1e-9 * std::min(sd, width())) break;
    }
    return value;
}

double Prior::reflect(double value) const {
    if (value >= min && value <= max) return value;
    return std::min(max, min + std::abs(std::remainder(value - min, 2 * width())));
}

}  // namespace larmor
