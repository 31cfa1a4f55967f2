#pragma once

#include <vector>

#include "support/series.h"

namespace larmor {

struct AllanDeviation {
    Series deviation;  ///< against the averaging time
    std::vector<double> errors;
};

/// The overlapping Allan deviation of a value against ascending times, which may be uneven: each value holds
/// until the next. The averaging time doubles from the mean spacing up to a quarter of the span.
AllanDeviation allan_deviation(const Series& track);

}  // namespace larmor
