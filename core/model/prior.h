#pragma once

#include <limits>

#include "support/random.h"

namespace larmor {

/// A normal distribution cut to [min, max]; with an infinite `sd` it is uniform.
struct Prior {
    double min = 0;
    double max = 1;
    double centre = 0;
    double sd = std::numeric_limits<double>::infinity();
    bool logarithmic = false;  ///< uniform in the logarithm instead

    [[nodiscard]] bool uniform() const { return std::isinf(sd) && !logarithmic; }
    [[nodiscard]] double width() const { return max - min; }
    /// Up to a constant, for a value inside the range.
    [[nodiscard]] double log_density(double value) const;
    /// That constant, which makes the density integrate to 1.
    [[nodiscard]] double log_normaliser() const;
    [[nodiscard]] double quantile(double probability) const;
    [[nodiscard]] double draw(Random& random) const { return quantile(random.uniform()); }
    /// Mirrors a value at the ends of the range until it lies inside.
    [[nodiscard]] double reflect(double value) const;
    bool operator==(const Prior&) const = default;
};

}  // namespace larmor
