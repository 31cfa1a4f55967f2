#include "inference/credible_region.h"

#include <algorithm>
#include <numeric>

#include "support/statistics.h"

namespace larmor {
namespace {

/// Cells that together hold less than this share of what lies outside a region need no sorting.
constexpr double kIrrelevantShare = 0.01;
constexpr double kEllipseTolerance = 0.01;
constexpr int kMostEllipseSteps = 1000;

double mahalanobis_squared(const Ellipse& ellipse, Point point) {
    const double x = point.x - ellipse.centre.x;
    const double y = point.y - ellipse.centre.y;
    const PlaneCovariance& c = ellipse.shape;
    return (c.yy * x * x - 2 * c.xy * x * y + c.xx * y * y) / (c.xx * c.yy - square(c.xy));
}

Ellipse weighted_scatter(const std::vector<Point>& points, const std::vector<double>& weights) {
    Ellipse scatter;
    for (std::size_t i = 0; i < points.size(); ++i) {
        scatter.centre.x += weights[i] * points[i].x;
        scatter.centre.y += weights[i] * points[i].y;
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double x = points[i].x - scatter.centre.x;
        const double y = points[i].y - scatter.centre.y;
        scatter.shape.xx += weights[i] * x * x;
        scatter.shape.yy += weights[i] * y * y;
        scatter.shape.xy += weights[i] * x * y;
    }
    return scatter;
}

PlaneCovariance scaled(const PlaneCovariance& c, double factor) {
    return {factor * c.xx, factor * c.yy, factor * c.xy};
}

/// In ascending order.
std::vector<std::size_t> cells_of_region(const Density& density) {
    std::vector<std::size_t> order;
    const double irrelevant =
        kIrrelevantShare * (1 - kCredibleLevel) / static_cast<double>(density.mass.size());
    for (std::size_t cell = 0; cell < density.mass.size(); ++cell) {
        if (density.inside.empty() ? density.mass[cell] > irrelevant : density.inside[cell])
            order.push_back(cell);
    }
    if (!density.inside.empty()) return order;
    // In single precision, so that rounding does not break up a flat stretch.
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return static_cast<float>(density.mass[a]) > static_cast<float>(density.mass[b]);
    });
    std::size_t taken = 0;
    for (double held = 0; taken < order.size() && held + density.mass[order[taken]] / 2 < kCredibleLevel;)
        held += density.mass[order[taken++]];
    order.resize(taken);
    std::sort(order.begin(), order.end());
    return order;
}

Parameters wanted_offsets(const Model& model, const Parameters& mean, const Parameters& point) {
    Parameters offsets{};
    for (const std::size_t i : model.wanted) offsets[i] = model.parameters[i].difference(point[i], mean[i]);
    return offsets;
}

}  // namespace

bool CredibleRegion::contains(Point point) const {
    return std::any_of(boxes.begin(), boxes.end(), [&](const Box& box) {
        const bool one_parameter = box.low.y == box.high.y;
        return point.x >= box.low.x && point.x <= box.high.x &&
               (one_parameter || (point.y >= box.low.y && point.y <= box.high.y));
    });
}

Box CredibleRegion::bounds() const {
    Box all = boxes.front();
    for (const Box& box : boxes) {
        all = {{std::min(all.low.x, box.low.x), std::min(all.low.y, box.low.y)},
               {std::max(all.high.x, box.high.x), std::max(all.high.y, box.high.y)}};
    }
    return all;
}

CredibleRegion highest_density_region(const Density& density) {
    const std::vector<std::size_t> order = cells_of_region(density);
    const std::size_t taken = order.size();
    CredibleRegion region;
    for (const std::size_t cell : order) region.mass += density.mass[cell];
    region.size = static_cast<double>(taken) * density.cell.x * (density.cell.y > 0 ? density.cell.y : 1);

    const Point half{density.cell.x / 2, density.cell.y / 2};
    for (const std::size_t cell : order) {
        const Point centre = density.centre(cell);
        const Box box{{centre.x - half.x, centre.y - half.y}, {centre.x + half.x, centre.y + half.y}};
        Box* last = region.boxes.empty() ? nullptr : &region.boxes.back();
        if (last != nullptr && last->low.y == box.low.y && box.low.x - last->high.x < half.x) {
            last->high = box.high;
        } else {
            region.boxes.push_back(box);
        }
    }
    return region;
}

bool Ellipse::contains(Point point) const {
    return mahalanobis_squared(*this, point) <= 1 + 1e-9;
}

std::vector<Point> Ellipse::outline(int points) const {
    const double width = std::sqrt(shape.xx);
    const double shear = width > 0 ? shape.xy / width : 0;
    const double height = std::sqrt(std::max(0.0, shape.yy - shear * shear));
    std::vector<Point> result;
    for (int i = 0; i <= points; ++i) {
        const double angle = 2 * std::numbers::pi * i / points;
        result.push_back({centre.x + width * std::cos(angle),
                          centre.y + shear * std::cos(angle) + height * std::sin(angle)});
    }
    return result;
}

std::vector<Point> convex_hull(const CredibleRegion& region) {
    std::vector<Point> points;
    for (const Box& box : region.boxes) {
        points.insert(points.end(), {box.low, box.high, {box.low.x, box.high.y}, {box.high.x, box.low.y}});
    }
    std::sort(points.begin(), points.end(),
              [](Point a, Point b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); });
    const auto turns_left = [](Point a, Point b, Point c) {
        return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
    };
    std::vector<Point> hull;
    for (int side = 0; side < 2; ++side) {  // Andrew's monotone chain
        const std::size_t start = hull.size();
        for (const Point point : points) {
            while (hull.size() >= start + 2 && !turns_left(hull[hull.size() - 2], hull.back(), point))
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

Ellipse enclosing_ellipse(const std::vector<Point>& corners) {
    // Khachiyan's iteration: move weight to the farthest corner until none sticks out.
    std::vector<double> weights(corners.size(), 1 / static_cast<double>(corners.size()));
    for (int iteration = 0;; ++iteration) {
        const Ellipse scatter = weighted_scatter(corners, weights);
        const auto farthest = std::max_element(corners.begin(), corners.end(), [&](Point a, Point b) {
            return mahalanobis_squared(scatter, a) < mahalanobis_squared(scatter, b);
        });
        const double distance = mahalanobis_squared(scatter, *farthest);
        if (!std::isfinite(distance)) return scatter;
        if (distance < 2 * (1 + kEllipseTolerance) || iteration == kMostEllipseSteps)
            return {scatter.centre, scaled(scatter.shape, distance)};
        const double step = (distance - 2) / (3 * distance);
        for (double& weight : weights) weight *= 1 - step;
        weights[static_cast<std::size_t>(farthest - corners.begin())] += step;
    }
}

Ellipse covariance_ellipse(const PlaneMoments& moments) {
    return {moments.mean, scaled(moments.covariance, -2 * std::log(1 - kCredibleLevel))};
}

bool Ellipsoid::contains(const Model& model, const Parameters& point) const {
    return Cholesky(model, moments).mahalanobis_squared(wanted_offsets(model, moments.mean, point)) <=
           squared_radius;
}

Ellipsoid credible_ellipsoid(const Model& model, const Cloud& cloud, const Moments& moments) {
    Ellipsoid ellipsoid;
    ellipsoid.moments.mean = moments.mean;
    for (const std::size_t i : model.wanted) {
        for (const std::size_t j : model.wanted)
            ellipsoid.moments.set_covariance(i, j, moments.covariance(i, j));
    }
    const Cholesky root(model, ellipsoid.moments);
    std::vector<std::pair<double, double>> distances;
    for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
        const Parameters point = point_at(cloud.columns, model.parameters.size(), i);
        distances.emplace_back(root.mahalanobis_squared(wanted_offsets(model, moments.mean, point)),
                               cloud.weight[i]);
    }
    std::sort(distances.begin(), distances.end());
    double held = 0;
    for (const auto& [distance, weight] : distances) {
        if (held >= kCredibleLevel * cloud.total) break;
        held += weight;
        ellipsoid.squared_radius = distance;
    }
    return ellipsoid;
}

}  // namespace larmor
