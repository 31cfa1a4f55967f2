#pragma once

#include "environment/environment.h"
#include "support/series.h"

namespace larmor {

/// A first look at an environment.
struct Preview {
    Series prior;   ///< the density of the first parameter that is no nuisance
    Design rest{};  ///< the other controls
    /// The mean of a shot against one control, with the others at rest, at a few likely points.
    std::vector<std::pair<Parameters, Series>> curves;
};

/// Along the main control, unless another is named. Of a range with too many fringes to tell apart, it shows
/// the start.
Preview preview(const Environment& environment, std::optional<std::size_t> control = {},
                std::size_t protocol = 0);

/// The mean of a shot over two controls, at one likely point.
struct SignalMap {
    Parameters point{};
    Design rest{};
    std::vector<double> x_edges;
    std::vector<double> y_edges;
    std::vector<double> values;  ///< row by row from the bottom
};

SignalMap signal_map(const Environment& environment, std::size_t x, std::size_t y, std::size_t protocol);

}  // namespace larmor
