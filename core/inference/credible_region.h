#pragma once

#include <vector>

#include "inference/density.h"

namespace larmor {

struct Box {
    Point low;
    Point high;
};

/// The highest-density set: intervals for one parameter, strips that form islands for two.
struct CredibleRegion {
    std::vector<Box> boxes;
    double mass = 0;
    double size = 0;  ///< length or area

    [[nodiscard]] bool contains(Point point) const;
    [[nodiscard]] Box bounds() const;
};

CredibleRegion highest_density_region(const Density& density);

/// The points (p − centre)ᵀ shape⁻¹ (p − centre) ≤ 1.
struct Ellipse {
    Point centre;
    PlaneCovariance shape;

    [[nodiscard]] bool contains(Point point) const;
    [[nodiscard]] std::vector<Point> outline(int points = 72) const;
};

/// For two parameters: the region's convex hull, anticlockwise.
std::vector<Point> convex_hull(const CredibleRegion& region);
/// The smallest ellipse around the corners of a polygon, to within 1%.
Ellipse enclosing_ellipse(const std::vector<Point>& corners);
/// The ellipse that would hold 95% of a normal posterior in two parameters.
Ellipse covariance_ellipse(const PlaneMoments& moments);

/// The region of more than two wanted parameters: their covariance ellipsoid, sized to hold 95% of the cloud.
struct Ellipsoid {
    Moments moments;  ///< with the nuisances left out
    double squared_radius = 0;

    [[nodiscard]] bool contains(const Model& model, const Parameters& point) const;
};

Ellipsoid credible_ellipsoid(const Model& model, const Cloud& cloud, const Moments& moments);

}  // namespace larmor
