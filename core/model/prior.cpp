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
    const double scale = sd * std::numbers::sqrt2;
    const double low = std::erf((min - centre) / scale);
    const double high = std::erf((max - centre) / scale);
    // Far out in one tail, all the mass is at the nearer end.
    return std::clamp(low == high ? centre : centre + scale * inverse_erf(std::lerp(low, high, probability)),
                      min, max);
}

double Prior::reflect(double value) const {
    if (value >= min && value <= max) return value;
    return std::min(max, min + std::abs(std::remainder(value - min, 2 * width())));
}

}  // namespace larmor
