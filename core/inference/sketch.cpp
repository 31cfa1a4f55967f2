#include "inference/sketch.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "support/statistics.h"

namespace larmor {
namespace {

/// A small sketch looks at only this many particles for each of its points.
constexpr std::size_t kParticlesPerPoint = 8;
/// One that has a microsecond looks at half as many, and does not measure the parameters.
constexpr std::size_t kBriefPoints = 32;

}  // namespace

void Sketch::draw(const Model& model, const Cloud& cloud, const Parameters& target_mean, double risk,
                  std::size_t count) {
    thread_local Lanes<double> chances;
    thread_local Lanes<std::int32_t> chosen;
    // The total changes with every outcome, so that each step sees other particles.
    Random random(std::bit_cast<std::uint64_t>(cloud.total));
    const bool brief = count <= kBriefPoints;
    std::size_t stride =
        std::max<std::size_t>(1, cloud.weight.size() / (kParticlesPerPoint * count / (brief ? 2 : 1)));
    std::size_t first = random() % stride;
    const auto for_each_offset = [&](std::size_t target, std::size_t size, const auto& particle,
                                     const auto& use) {
        const std::size_t column = model.targets[target].column;
        const double* values = cloud.columns[column].data();
        const double scale =
            std::sqrt(model.targets[target].weight_at(target_mean[target]) / (risk + 1e-200));
        const bool periodic = column < model.parameters.size() && model.parameters[column].periodic;
        for (std::size_t i = 0; i < size; ++i) {
            const double value = values[particle(i)];
            use(i, scale * (periodic ? model.parameters[column].difference(value, target_mean[target])
                                     : value - target_mean[target]));
        }
    };
    const auto seen = [&](std::size_t i) { return first + i * stride; };
    double total = 0;
    for (;; stride = 1, first = 0) {
        chances.assign(cloud.weight.size() / stride, 1);
        for (std::size_t target = 0; target < model.targets.size(); ++target)
            for_each_offset(
                target, chances.size(), seen,
                [&, sums = chances.data()](std::size_t i, double offset) { sums[i] += offset * offset; });
        for (std::size_t i = 0; i < chances.size(); ++i) chances[i] *= cloud.weight[seen(i)];
        total = std::reduce(chances.begin(), chances.end());
        if (total > 0 || stride == 1) break;
    }
    chosen.resize(padded(count + 1, 16));
    kernels::choose_parents(chances, total, random.uniform(), count, chosen);
    const auto particle = [&, indices = chosen.data()](std::size_t i) {
        return seen(static_cast<std::size_t>(indices[i]));
    };

    points.resize(cloud.columns.size());
    for (std::size_t column = 0; column < points.size(); ++column) {
        points[column].resize(count);
        for (std::size_t i = 0; i < count; ++i) points[column][i] = cloud.columns[column][particle(i)];
    }
    offsets.resize(model.targets.size());
    distance.assign(count, 0);
    for (std::size_t target = 0; target < offsets.size(); ++target) {
        offsets[target].resize(count);
        for_each_offset(target, count, particle, [&](std::size_t i, double offset) {
            offsets[target][i] = offset;
            distance[i] += offset * offset;
        });
    }
    weight.resize(count);
    std::ranges::transform(distance, weight.begin(), [](double squared) { return 1 / (1 + squared); });
    const double scale = 1 / std::reduce(weight.begin(), weight.end());
    for (double& share : weight) share *= scale;
    kurtosis = std::max(1.0, kernels::sum_moments(weight, distance.data(), nullptr, {}).xx);
    if (model.oscillation && !brief) measure_parameters(model);
    centre_on_peak();
}

void Sketch::measure_parameters(const Model& model) {
    thread_local Lanes<double> scratch;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const PlaneMoments own = model.parameters[i].periodic
                                     ? circular_moments(model.parameters[i], weight, points[i], scratch)
                                     : plane_moments(weight, points[i].data(), nullptr, {points[i][0]});
        mean[i] = own.mean.x;
        sigma[i] = std::max(std::sqrt(own.covariance.xx), kRoundingShare * model.parameters[i].range.width());
    }
}

void Sketch::centre_on_peak() {
    thread_local Lanes<double> near;
    near.resize(weight.size());
    double squared_width = 1;
    for (int iteration = 0; iteration < kPeakIterations; ++iteration) {
        for (std::size_t i = 0; i < weight.size(); ++i) near[i] = weight[i] / (squared_width + distance[i]);
        std::ranges::fill(distance, 0);
        squared_width = 1e-12;
        for (Lanes<double>& column : offsets) {
            const kernels::MomentSums sums = kernels::sum_moments(near, column.data(), nullptr, {});
            const double centre = sums.x / sums.w;
            squared_width += kNormalConsistency * std::max(0.0, sums.xx / sums.w - centre * centre);
            for (std::size_t i = 0; i < column.size(); ++i) {
                column[i] -= centre;
                distance[i] += square(column[i]);
            }
        }
    }
    peak_width = std::sqrt(squared_width);
}

}  // namespace larmor
