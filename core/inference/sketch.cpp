#include "inference/sketch.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "inference/sketch_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// A small sketch looks at only this many particles for each of its points.
constexpr std::size_t kParticlesPerPoint = 8;
/// One that has a microsecond looks at half as many.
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

    for (std::size_t target = 0; target < offsets.size(); ++target) {
        offsets[target].resize(count);
        for_each_offset(
            target, count, particle,
            [column = offsets[target].data()](std::size_t i, double offset) { column[i] = offset; });
    }
    kernels::centre_on_peak(*this);
}

}  // namespace larmor
