#include "evaluation/preview.h"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "environment/family.h"
#include "evaluation/plotting.h"
#include "heuristics/conventional.h"
#include "inference/density.h"

namespace larmor {
namespace {

constexpr int kSignalPoints = 1500;

Series prior_density(const Model& model) {
    const std::size_t x = model.wanted.front();
    const Prior& prior = model.parameters[x].range;
    constexpr std::size_t kPoints = 20000;
    Cloud cloud{.weight = Lanes<double>(kPoints, 1), .total = kPoints};
    Random random;
    model.spread_over_prior(cloud.columns, kPoints, random);
    if (model.joint_prior(cloud.columns) != nullptr)
        return smoothed_density(model, cloud, moments_of(model, cloud.columns, cloud.weight), {x}).along_x();
    constexpr int kCells = 200;
    Density density{.y = {0}, .cell = {prior.width() / kCells, 0}};
    for (int i = 0; i < kCells; ++i) {
        density.x.push_back(prior.min + (i + 0.5) * density.cell.x);
        density.mass.push_back(std::exp(prior.log_density(density.x.back())));
    }
    const double total = std::accumulate(density.mass.begin(), density.mass.end(), 0.0);
    for (double& mass : density.mass) mass /= total;
    return density.along_x();
}

/// A stretch of one control, with the others at rest.
struct SignalCut {
    std::size_t along = 0;
    Prior range;
    Design rest;
};

Series signal_along(const Model& model, const Parameters& point, SignalCut cut) {
    Series signal;
    for (int i = 0; i <= kSignalPoints; ++i) {
        cut.rest[cut.along] = cut.range.quantile(1.0 * i / kSignalPoints);
        signal.add(cut.rest[cut.along], model.mean_count(point, cut.rest));
    }
    return signal;
}

struct Look {
    int turns = 0;     ///< the maxima and minima of all curves
    double swing = 0;  ///< the largest of any
};

Look look_of(const Model& model, const std::vector<Parameters>& points, const SignalCut& cut) {
    Look look;
    for (const Parameters& point : points) {
        const std::vector<double> y = signal_along(model, point, cut).y;
        for (std::size_t i = 2; i < y.size(); ++i)
            look.turns += (y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < 0 ? 1 : 0;
        look.swing = std::max(look.swing, std::ranges::max(y) - std::ranges::min(y));
    }
    return look;
}

/// While the curves have too many turns, other controls go to their lower ends, as long as the signal keeps
/// its size there. Then the range is shortened.
SignalCut legible_cut(const Environment& environment, const std::vector<Parameters>& points,
                      std::size_t along, std::size_t protocol) {
    constexpr int kMostTurns = 130;
    constexpr double kLeastSwingKept = 0.7;
    constexpr double kShortening = 0.6;
    constexpr int kMostShortenings = 12;
    const Model& model = *environment.model;
    SignalCut cut{along, environment.family->plotting.example_range(model, along), resting_design(model)};
    cut.rest.protocol = protocol;
    Look look = look_of(model, points, cut);
    for (std::size_t i = model.controls.size(); i-- > 0 && 2 * look.turns > kMostTurns;) {
        if (i == along || model.controls[i].periodic) continue;
        SignalCut other = cut;
        other.rest[i] = model.controls[i].range.min;
        const Look calmer = look_of(model, points, other);
        if (2 * calmer.turns < look.turns && calmer.swing > kLeastSwingKept * look.swing)
            std::tie(cut, look) = std::pair(other, calmer);
    }
    for (int i = 0; i < kMostShortenings && look.turns > kMostTurns; ++i) {
        cut.range.max = cut.range.min + kShortening * cut.range.width();
        look = look_of(model, points, cut);
    }
    return cut;
}

}  // namespace

Preview preview(const Environment& environment, std::optional<std::size_t> control, std::size_t protocol) {
    const Model& model = *environment.model;
    const std::size_t along =
        control.value_or(model.protocols.size() > 1 && !model.protocols[protocol].controls.empty()
                             ? model.protocols[protocol].controls.front()
                             : model.main_control());
    const std::vector<Parameters> points = environment.family->plotting.example_points(model);
    const SignalCut cut = legible_cut(environment, points, along, protocol);
    Preview result{prior_density(model), cut.rest, {}};
    for (const Parameters& point : points) result.curves.emplace_back(point, signal_along(model, point, cut));
    return result;
}

SignalMap signal_map(const Environment& environment, std::size_t x, std::size_t y, std::size_t protocol) {
    constexpr int kColumns = 120;
    constexpr int kRows = 60;
    const Model& model = *environment.model;
    const Plotting& plotting = environment.family->plotting;
    const std::vector<Parameters> points = plotting.example_points(model);
    const SignalCut cut = legible_cut(environment, points, x, protocol);
    const Prior across = cut.range;
    const Prior up = legible_cut(environment, points, y, protocol).range;
    SignalMap map{.point = points.front(), .rest = cut.rest};
    for (int column = 0; column <= kColumns; ++column)
        map.x_edges.push_back(across.quantile(1.0 * column / kColumns));
    for (int row = 0; row <= kRows; ++row) map.y_edges.push_back(up.quantile(1.0 * row / kRows));
    Design design = cut.rest;
    for (int row = 0; row < kRows; ++row) {
        design[y] = up.quantile((row + 0.5) / kRows);
        for (int column = 0; column < kColumns; ++column) {
            design[x] = across.quantile((column + 0.5) / kColumns);
            map.values.push_back(model.mean_count(map.point, design));
        }
    }
    return map;
}

}  // namespace larmor
