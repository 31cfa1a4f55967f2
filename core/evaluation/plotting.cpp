#include "evaluation/plotting.h"

#include "heuristics/conventional.h"

namespace larmor {

std::vector<Parameters> Plotting::example_points(const Model& model) const {
    constexpr std::size_t kDrawnSignals = 4;
    Random random;
    std::vector<Parameters> points;
    while (points.size() < kDrawnSignals) points.push_back(model.draw(random));
    return points;
}

Prior Plotting::example_range(const Model& model, std::size_t control) const {
    Prior range = model.controls.at(control).range;
    if (model.oscillation && control == model.main_control())
        range.max = std::min(range.max, range.min + kRadiansWithoutDecay / frequency_range(model));
    return range;
}

std::vector<double> Plotting::gain_axis(const Episode& episode, double chosen) const {
    constexpr int kIntervals = 300;
    Prior range = choice_axis(episode.model());
    if (episode.model().oscillation)
        range.max = std::min(range.max, range.min + 4 * (chosen - range.min) + range.width() / 50);
    return inner_points(range, kIntervals);
}

Prior Plotting::choice_axis(const Model& model) const {
    return model.controls[model.main_control()].range;
}

double Plotting::middle_outcome(const Episode& episode, const Design& design) const {
    return episode.model().mean_count(episode.moments().mean, design);
}

std::vector<double> Plotting::inner_points(const Prior& range, int intervals) {
    std::vector<double> points;
    for (int i = 1; i < intervals; ++i) points.push_back(range.quantile(1.0 * i / intervals));
    return points;
}

}  // namespace larmor
