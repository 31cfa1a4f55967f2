#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "support/input_limits.h"

namespace larmor {

/// Values of a model's parameters, in its order; the rest are zero.
using Parameters = std::array<double, limits::kParameters>;
/// Values of a model's controls, in its order; the rest are zero.
using Controls = std::array<double, limits::kControls>;

/// An experiment before its outcome.
struct Design {
    static constexpr double kUnstatedClock = -1;

    Controls controls{};
    std::size_t protocol = 0;
    std::int64_t shots = 0;         ///< 0 stands for the protocol's fewest
    double clock = kUnstatedClock;  ///< the time since the run began, at which it starts
    std::int64_t call = 0;          ///< the round trip that carried it, counted from 1; 0 if unknown

    double& operator[](std::size_t control) { return controls[control]; }
    const double& operator[](std::size_t control) const { return controls[control]; }
    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
    auto operator<=>(const Design&) const = default;
};

/// One round trip to the instrument.
using Call = std::vector<Design>;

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

/// How many experiments at the start belong to one call. Those without a number are calls of their own.
inline std::size_t first_call(std::span<const Experiment> record) {
    std::size_t count = record.empty() ? 0 : 1;
    while (count < record.size() && record[0].design.call > 0 &&
           record[count].design.call == record[0].design.call)
        ++count;
    return count;
}

}  // namespace larmor
