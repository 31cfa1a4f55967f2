#pragma once

#include "inference/cloud.h"
#include "support/series.h"

namespace larmor {

inline constexpr double kCredibleLevel = 0.95;

/// One parameter, or the plane of two.
struct View {
    std::size_t x = 0;
    std::optional<std::size_t> y;
    bool operator==(const View&) const = default;
};

/// The first two parameters that are no nuisances.
View main_view(const Model& model);

/// Probability on rectangles of equal size, in ascending rows of ascending x. A single parameter has one row
/// of no height. The axis of a periodic parameter is centred on its mean, and may run past its range.
struct Density {
    std::vector<double> x;  ///< centres; there may be gaps
    std::vector<double> y;
    std::vector<double> mass;  ///< [row · x.size() + column]
    Point cell;                ///< the size of a rectangle
    /// Which cells make up the 95% region. Empty if the masses are exact, so that their order decides.
    std::vector<bool> inside;

    [[nodiscard]] Point centre(std::size_t index) const { return {x[index % x.size()], y[index / x.size()]}; }
    /// The density of x alone, with zeros at the ends of every gap, ready to be drawn.
    [[nodiscard]] Series along_x() const;
};

/// A smoothed histogram. Its region is judged without each particle's own share, so it holds 95% of the
/// posterior and not merely of these particles.
Density smoothed_density(const Model& model, const Cloud& cloud, const Moments& moments, const View& view);

/// Where a point lies in the view, with periodic parameters taken near the mean.
Point seen_in(const View& view, const Model& model, const Moments& moments, const Parameters& point);

}  // namespace larmor
