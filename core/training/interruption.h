#pragma once

#include <limits>
#include <stop_token>

#include "support/stopwatch.h"

namespace larmor {

/// Tells long work to give up: the user has stopped it, or its time is over.
struct Interruption {
    std::stop_token stop;
    double seconds = std::numeric_limits<double>::infinity();  ///< from when this was made
    Stopwatch stopwatch;

    [[nodiscard]] bool due() const { return stop.stop_requested() || stopwatch.seconds() > seconds; }
};

}  // namespace larmor
