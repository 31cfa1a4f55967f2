#include "inference/credible_region.h"

#include <algorithm>
#include <numeric>

#include "support/statistics.h"

namespace larmor {
namespace {

double mahalanobis_squared(const Ellipse& ellipse, Parameters point) {
    const double x = point.omega - ellipse.centre.omega;
    const double y = point.rate - ellipse.centre.rate;
    const Covariance& c = ellipse.shape;
    return (c.rate * x * x - 2 * c.cross * x * y + c.omega * y * y) / (c.omega * c.rate - square(c.cross));
}

Ellipse weighted_scatter(const std::vector<Parameters>& points, const std::vector<double>& weights) {
    Ellipse scatter;
    for (std::size_t i = 0; i < points.size(); ++i) {
        scatter.centre.omega += weights[i] * points[i].omega;
        scatter.centre.rate += weights[i] * points[i].rate;
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double x = points[i].omega - scatter.centre.omega;
        const double y = points[i].rate - scatter.centre.rate;
        scatter.shape.omega += weights[i] * x * x;
        scatter.shape.rate += weights[i] * y * y;
        scatter.shape.cross += weights[i] * x * y;
    }
    return scatter;
}

Covariance scaled(const Covariance& c, double factor) {
    return {factor * c.omega, factor * c.rate, factor * c.cross};
}

}  // namespace

bool CredibleRegion::contains(Parameters point) const {
    return std::any_of(boxes.begin(), boxes.end(), [&](const Box& box) {
        const bool rate_known = box.low.rate == box.high.rate;
        return point.omega >= box.low.omega && point.omega <= box.high.omega &&
               (rate_known || (point.rate >= box.low.rate && point.rate <= box.high.rate));
    });
}

Box CredibleRegion::bounds() const {
    Box all = boxes.front();
    for (const Box& box : boxes) {
        all = {{std::min(all.low.omega, box.low.omega), std::min(all.low.rate, box.low.rate)},
               {std::max(all.high.omega, box.high.omega), std::max(all.high.rate, box.high.rate)}};
    }
    return all;
}

CredibleRegion highest_density_region(const Density& density, double level) {
    std::vector<std::size_t> order;
    const double irrelevant = 0.01 * (1 - level) / static_cast<double>(density.mass.size());
    for (std::size_t cell = 0; cell < density.mass.size(); ++cell) {
        if (density.mass[cell] > irrelevant) order.push_back(cell);
    }
    // In single precision, so that rounding does not break up a flat stretch.
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return static_cast<float>(density.mass[a]) > static_cast<float>(density.mass[b]);
    });

    CredibleRegion region;
    std::size_t taken = 0;
    while (taken < order.size() && region.mass + density.mass[order[taken]] / 2 < level)
        region.mass += density.mass[order[taken++]];
    order.resize(taken);
    std::sort(order.begin(), order.end());
    region.size =
        static_cast<double>(taken) * density.cell.omega * (density.cell.rate > 0 ? density.cell.rate : 1);

    const Parameters half{density.cell.omega / 2, density.cell.rate / 2};
    for (const std::size_t cell : order) {
        const Parameters centre{density.omega[cell % density.omega.size()],
                                density.rate[cell / density.omega.size()]};
        const Box box{{centre.omega - half.omega, centre.rate - half.rate},
                      {centre.omega + half.omega, centre.rate + half.rate}};
        Box* last = region.boxes.empty() ? nullptr : &region.boxes.back();
        if (last != nullptr && last->low.rate == box.low.rate &&
            box.low.omega - last->high.omega < half.omega) {
            last->high = box.high;
        } else {
            region.boxes.push_back(box);
        }
    }
    return region;
}

bool Ellipse::contains(Parameters point) const {
    return mahalanobis_squared(*this, point) <= 1 + 1e-9;
}

std::vector<Parameters> Ellipse::outline(int points) const {
    const double width = std::sqrt(shape.omega);
    const double shear = width > 0 ? shape.cross / width : 0;
    const double height = std::sqrt(std::max(0.0, shape.rate - shear * shear));
    std::vector<Parameters> result;
    for (int i = 0; i <= points; ++i) {
        const double angle = 2 * std::numbers::pi * i / points;
        result.push_back({centre.omega + width * std::cos(angle),
                          centre.rate + shear * std::cos(angle) + height * std::sin(angle)});
    }
    return result;
}

std::vector<Parameters> convex_hull(const CredibleRegion& region) {
    std::vector<Parameters> points;
    for (const Box& box : region.boxes) {
        points.insert(points.end(),
                      {box.low, box.high, {box.low.omega, box.high.rate}, {box.high.omega, box.low.rate}});
    }
    std::sort(points.begin(), points.end(), [](Parameters a, Parameters b) {
        return std::pair(a.omega, a.rate) < std::pair(b.omega, b.rate);
    });
    const auto turns_left = [](Parameters a, Parameters b, Parameters c) {
        return (b.omega - a.omega) * (c.rate - a.rate) > (b.rate - a.rate) * (c.omega - a.omega);
    };
    std::vector<Parameters> hull;
    for (int side = 0; side < 2; ++side) {  // Andrew's monotone chain
        const std::size_t start = hull.size();
        for (const Parameters point : points) {
            while (hull.size() >= start + 2 && !turns_left(hull[hull.size() - 2], hull.back(), point))
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

Ellipse enclosing_ellipse(const std::vector<Parameters>& corners) {
    // Khachiyan's iteration: move weight to the farthest corner until none sticks out.
    std::vector<double> weights(corners.size(), 1 / static_cast<double>(corners.size()));
    for (int iteration = 0;; ++iteration) {
        const Ellipse scatter = weighted_scatter(corners, weights);
        const auto farthest =
            std::max_element(corners.begin(), corners.end(), [&](Parameters a, Parameters b) {
                return mahalanobis_squared(scatter, a) < mahalanobis_squared(scatter, b);
            });
        const double distance = mahalanobis_squared(scatter, *farthest);
        if (!std::isfinite(distance)) return scatter;
        if (distance < 2.02 || iteration == 1000) return {scatter.centre, scaled(scatter.shape, distance)};
        const double step = (distance - 2) / (3 * distance);
        for (double& weight : weights) weight *= 1 - step;
        weights[static_cast<std::size_t>(farthest - corners.begin())] += step;
    }
}

Ellipse covariance_ellipse(const Moments& moments, double level) {
    return {moments.mean, scaled(moments.covariance, -2 * std::log(1 - level))};
}

}  // namespace larmor
