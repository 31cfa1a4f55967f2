#include "evaluation/bounds.h"

#include "environment/family.h"
#include "evaluation/evaluation.h"
#include "evaluation/van_trees.h"
#include "support/text.h"

namespace larmor {
namespace {

void take_convex_envelope(const std::vector<double>& x, std::vector<double>& y) {
    std::vector<std::size_t> corners;
    const auto slope = [&](std::size_t a, std::size_t b) { return (y[b] - y[a]) / (x[b] - x[a]); };
    for (std::size_t i = 0; i < x.size(); ++i) {
        while (corners.size() >= 2 &&
               slope(corners[corners.size() - 2], corners.back()) >= slope(corners.back(), i))
            corners.pop_back();
        corners.push_back(i);
    }
    for (std::size_t c = 1; c < corners.size(); ++c) {
        const std::size_t from = corners[c - 1];
        for (std::size_t i = from + 1; i < corners[c]; ++i)
            y[i] = y[from] + slope(from, corners[c]) * (x[i] - x[from]);
    }
}

}  // namespace

void Limits::add(const Environment& environment, Bounds& bounds) const {
    add_van_trees_bound(environment, bounds);
}

Bounds lower_bounds(const Environment& environment) {
    Bounds bounds;
    bounds.resource = resource_axis(environment.budget);
    const std::size_t points = bounds.resource.size();
    environment.family->limits.add(environment, bounds);
    if (bounds.all.empty()) return bounds;

    bounds.tightest.assign(bounds.resource.size(), 0);
    for (const Bound& bound : bounds.all) {
        if (!bound.strict) continue;
        if (bound.risk[points - 1] >= bounds.tightest[points - 1]) bounds.tightest_name = bound.name;
        for (std::size_t i = 0; i < bound.risk.size(); ++i)
            bounds.tightest[i] = std::max(bounds.tightest[i], bound.risk[i]);
    }
    if (environment.budget.time_limited()) take_convex_envelope(bounds.resource, bounds.tightest);
    bounds.resource.resize(points);
    bounds.tightest.resize(points);
    for (Bound& bound : bounds.all) bound.risk.resize(points);
    return bounds;
}

std::string bound_title(const std::string& name) {
    if (name == "information") return Text::tr("information limit");
    if (name == "cramer-rao") return Text::tr("Cramér–Rao estimate");
    return name == "quantum" ? Text::tr("quantum limit") : Text::tr("Van Trees limit");
}

}  // namespace larmor
