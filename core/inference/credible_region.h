#pragma once

#include <vector>

#include "inference/posterior.h"

namespace larmor {

inline constexpr double kCredibleLevel = 0.95;

struct Box {
    Parameters low;
    Parameters high;
};

/// The highest-density set: intervals for one parameter, strips that form islands for two.
struct CredibleRegion {
    std::vector<Box> boxes;
    double mass = 0;
    double size = 0;  ///< length or area

    [[nodiscard]] bool contains(Parameters point) const;
    [[nodiscard]] Box bounds() const;
};

CredibleRegion highest_density_region(const Density& density, double level = kCredibleLevel);

/// The points (p − centre)ᵀ shape⁻¹ (p − centre) ≤ 1.
struct Ellipse {
    Parameters centre;
    Covariance shape;

    [[nodiscard]] bool contains(Parameters point) const;
    [[nodiscard]] std::vector<Parameters> outline(int points = 72) const;
};

/// For two parameters: the region's convex hull, anticlockwise.
std::vector<Parameters> convex_hull(const CredibleRegion& region);
/// The smallest ellipse around the corners of a polygon, to within 1%.
Ellipse enclosing_ellipse(const std::vector<Parameters>& corners);
/// The ellipse that would hold `level` of a normal posterior in two parameters.
Ellipse covariance_ellipse(const Moments& moments, double level = kCredibleLevel);

}  // namespace larmor
