#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "support/input_limits.h"

namespace larmor {

/// Values of a model's parameters, in its order; the rest are zero.
using Parameters = std::array<double, limits::kParameters>;
/// The settings of one experiment: values of a model's controls, in its order.
using Design = std::array<double, limits::kControls>;

struct Outcome {
    std::int64_t shots = 1;
    double value = 0;  ///< the count over all shots, or their mean reading
    bool operator==(const Outcome&) const = default;
};

struct Experiment {
    Design design{};
    Outcome outcome;
    bool operator==(const Experiment&) const = default;
};

using Record = std::vector<Experiment>;

}  // namespace larmor
