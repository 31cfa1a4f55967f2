#pragma once

#include <complex>
#include <string>
#include <vector>

#include "model/types.h"

namespace larmor {

/// One point of an averaged analogue signal.
struct SweepPoint {
    Design design{};
    double signal = 0;
    double error = 0;              ///< 0 if not recorded
    bool error_is_weight = false;  ///< only its ratio to the others is known
    bool operator==(const SweepPoint&) const = default;
};

/// A recorded run: counts, or an analogue signal.
struct Recording {
    Record counts;
    std::vector<SweepPoint> sweep;
    std::vector<std::string> warnings;
    /// I + iQ of each point of `sweep`, if the file has both; the signal is their projection on a line.
    std::vector<std::complex<double>> iq = {};
    std::vector<std::size_t> lines = {};  ///< where each count or point stands in the file, counted from 1
};

}  // namespace larmor
