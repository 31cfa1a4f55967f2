#include "evaluation/ramsey/ramsey_plotting.h"

#include "heuristics/ramsey/fringe_search.h"
#include "model/ramsey/ramsey.h"

namespace larmor {
namespace {

class RamseyPlotting final : public Plotting {
public:
    [[nodiscard]] std::vector<Parameters> example_points(const Model& model) const override {
        const Ramsey& ramsey = ramsey_of(model);
        return {{ramsey.omega.quantile(0.25), ramsey.typical_rate()},
                {ramsey.omega.quantile(0.75), ramsey.typical_rate()}};
    }
    [[nodiscard]] Prior example_range(const Model& model, std::size_t control) const override {
        constexpr double kMostRadians = 400;  // more would be a blur
        if (control != kTime) return model.controls.at(control).range;
        const Ramsey& ramsey = ramsey_of(model);
        const double reach = std::max(std::abs(ramsey.omega.min), std::abs(ramsey.omega.max));
        const double rate = ramsey.typical_rate();
        return {0, std::min({rate > 0 ? 3 / rate : kRadiansWithoutDecay / reach, kMostRadians / reach,
                             ramsey.timing.longest})};
    }
    [[nodiscard]] std::vector<double> gain_axis(const Episode& episode, double chosen) const override {
        constexpr int kIntervals = 800;
        return inner_points({0, std::max(longest_useful_time(episode), 1.15 * chosen)}, kIntervals);
    }
    [[nodiscard]] Prior choice_axis(const Model& model) const override {
        const double unit = std::log10(1 / ramsey_of(model).omega.width());
        return {.min = unit - 2, .max = unit + 6, .logarithmic = true};
    }
    [[nodiscard]] double middle_outcome(const Episode& episode, const Design& /*design*/) const override {
        return episode.model().readout().response().offset;
    }
};

}  // namespace

const Plotting& ramsey_plotting() {
    static const RamseyPlotting plotting;
    return plotting;
}

}  // namespace larmor
