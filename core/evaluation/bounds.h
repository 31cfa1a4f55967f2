#pragma once

#include "environment/environment.h"

namespace larmor {

/// A lower limit on the risk at each point of `resource_axis`.
struct Bound {
    std::string name;  ///< "information", "cramer-rao", "van-trees" or "quantum"
    bool strict = true;
    std::vector<double> risk;
};

struct Bounds {
    std::vector<double> resource;
    std::vector<Bound> all;
    /// The highest strict limit. Against time it is the lower convex envelope, because interpolating an
    /// episode between experiments cuts corners. Empty if no limit applies, as with drift.
    std::vector<double> tightest;
    std::string tightest_name;  ///< at the end of the budget

    [[nodiscard]] double final_limit() const { return tightest.empty() ? 0 : tightest.back(); }
};

/// The limits that a family of sensors has. A formula has that of Van Trees.
class Limits {
public:
    virtual ~Limits() = default;
    virtual void add(const Environment& environment, Bounds& bounds) const;
};

Bounds lower_bounds(const Environment& environment);

/// A name for people.
std::string bound_title(const std::string& name);

}  // namespace larmor
