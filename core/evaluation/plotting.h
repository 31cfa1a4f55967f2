#pragma once

#include "environment/episode.h"

namespace larmor {

/// Over which ranges a family of sensors is drawn. These are a formula's.
class Plotting {
public:
    /// More of a fringe than this is not worth drawing if it does not decay.
    static constexpr double kRadiansWithoutDecay = 60;

    virtual ~Plotting() = default;

    /// The parameters and the part of a control's range at which a first look shows the signal.
    [[nodiscard]] virtual std::vector<Parameters> example_points(const Model& model) const;
    [[nodiscard]] virtual Prior example_range(const Model& model, std::size_t control) const;
    /// The values of the main control whose gain is drawn beside the chosen one.
    [[nodiscard]] virtual std::vector<double> gain_axis(const Episode& episode, double chosen) const;
    /// The range of the map of chosen values. If it is logarithmic, its ends are powers of ten.
    [[nodiscard]] virtual Prior choice_axis(const Model& model) const;
    /// The mean of a shot above which an outcome is drawn as high.
    [[nodiscard]] virtual double middle_outcome(const Episode& episode, const Design& design) const;

protected:
    static std::vector<double> inner_points(const Prior& range, int intervals);
};

}  // namespace larmor
