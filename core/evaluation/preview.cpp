#include "evaluation/preview.h"

#include <numeric>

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

}  // namespace

Preview preview(const Environment& environment, std::optional<std::size_t> control, std::size_t protocol) {
    const Model& model = *environment.model;
    const std::size_t along =
        control.value_or(model.protocols.size() > 1 && !model.protocols[protocol].controls.empty()
                             ? model.protocols[protocol].controls.front()
                             : model.main_control());
    const Plotting& plotting = environment.family->plotting;
    const Prior range = plotting.example_range(model, along);
    Preview result{prior_density(model), {}};
    for (const Parameters& point : plotting.example_points(model)) {
        Series signal;
        Design design = resting_design(model);
        design.protocol = protocol;
        for (int i = 0; i <= kSignalPoints; ++i) {
            design[along] = range.quantile(1.0 * i / kSignalPoints);
            signal.add(design[along], model.mean_count(point, design));
        }
        result.curves.emplace_back(point, std::move(signal));
    }
    return result;
}

SignalMap signal_map(const Environment& environment, std::size_t x, std::size_t y, std::size_t protocol) {
    constexpr int kColumns = 120;
    constexpr int kRows = 60;
    const Model& model = *environment.model;
    const Plotting& plotting = environment.family->plotting;
    const Prior across = plotting.example_range(model, x);
    const Prior up = plotting.example_range(model, y);
    SignalMap map{.point = plotting.example_points(model).front()};
    for (int column = 0; column <= kColumns; ++column)
        map.x_edges.push_back(across.quantile(1.0 * column / kColumns));
    for (int row = 0; row <= kRows; ++row) map.y_edges.push_back(up.quantile(1.0 * row / kRows));
    Design design = resting_design(model);
    design.protocol = protocol;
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
