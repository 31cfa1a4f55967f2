#pragma once

#include "environment/environment.h"
#include "support/series.h"

namespace larmor {

/// A first look at an environment.
struct Preview {
    Series prior;  ///< the density of the first parameter that is no nuisance
    /// The mean of a shot against one control, with the others at rest, at a few likely points.
    std::vector<std::pair<Parameters, Series>> curves;
};

/// Along the main control, unless another is named.
Preview preview(const Environment& environment, std::optional<std::size_t> control = {});

}  // namespace larmor
