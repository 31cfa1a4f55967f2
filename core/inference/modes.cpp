#include "inference/modes.h"

#include <algorithm>
#include <numeric>

namespace larmor {
namespace {

constexpr std::size_t kModeDraws = 1000;
/// The density is judged by the span of this many neighbouring draws.
constexpr std::size_t kNeighbours = 10;
/// A valley is at least this many times less dense than the peaks on both sides.
constexpr double kValleyDepth = 6;
constexpr std::size_t kMostModes = 32;
/// No peak is narrower than the middle 80% of the draws over this.
constexpr double kFinestPeaks = 100;

struct Valley {
    double depth = 0;
    std::size_t parameter = 0;
    double start = 0;  ///< from which values are counted; it matters for a periodic parameter
    double bottom = 0;
};

double counted_from(double start, double value, const Variable& parameter) {
    return value - start + (parameter.periodic && value < start ? parameter.range.width() : 0);
}

Valley deepest_valley(const Model& model, std::size_t parameter, std::vector<double> draws, double cell) {
    std::sort(draws.begin(), draws.end());
    Valley valley{.parameter = parameter, .start = draws.front()};
    const Variable& variable = model.parameters[parameter];
    double widest = variable.range.width() - (draws.back() - draws.front());
    for (std::size_t i = 1; variable.periodic && i < draws.size();
         ++i) {  // a circle is opened at its widest gap
        if (draws[i] - draws[i - 1] > widest)
            std::tie(widest, valley.start) =
                std::pair(draws[i] - draws[i - 1], (draws[i] + draws[i - 1]) / 2);
    }
    if (variable.periodic && valley.start == draws.front()) valley.start = variable.range.min;
    for (double& draw : draws) draw = counted_from(valley.start, draw, variable);
    std::sort(draws.begin(), draws.end());

    // Copies of one particle must not pass for a peak, so no span counts as less than a fraction of the
    // typical one.
    const double finest =
        std::max(cell, (draws[kModeDraws * 9 / 10] - draws[kModeDraws / 10]) / kFinestPeaks);
    std::vector<double> spans(draws.size() - kNeighbours);
    for (std::size_t i = 0; i < spans.size(); ++i)
        spans[i] = std::max(draws[i + kNeighbours] - draws[i], finest);
    std::vector<double> peak_before(spans.size());
    std::vector<double> peak_after(spans.size());
    std::inclusive_scan(spans.begin(), spans.end(), peak_before.begin(), std::ranges::min);
    std::inclusive_scan(spans.rbegin(), spans.rend(), peak_after.rbegin(), std::ranges::min);
    for (std::size_t i = 1; i + 1 < spans.size(); ++i) {
        const double depth = spans[i] / std::max(peak_before[i], peak_after[i]);
        if (!(depth > valley.depth)) continue;
        valley.depth = depth;
        valley.bottom = (draws[i] + draws[i + kNeighbours]) / 2;
    }
    return valley;
}

/// Few distinct particles leave gaps within a peak. Two pieces of one are at most √3 of their summed standard
/// deviations apart, and two peaks with a deep valley over twice.
bool touch(const Model& model, const Moments& a, const Moments& b) {
    constexpr double kTouching = 2.1;
    return std::ranges::all_of(model.wanted, [&](std::size_t i) {
        return std::abs(model.parameters[i].difference(a.mean[i], b.mean[i])) <
               kTouching * (a.sigma(i) + b.sigma(i));
    });
}

}  // namespace

std::vector<Mode> find_modes(const Model& model, const Cloud& cloud, Point cell) {
    constexpr double kLeastProbability = 0.008;
    std::vector<Mode> modes;
    std::vector<Lanes<double>> members;  // the weights of each
    std::vector<Lanes<double>> parts{cloud.weight};
    Lanes<std::int32_t> chosen(padded(kModeDraws + 1, 16));
    while (!parts.empty()) {
        Lanes<double> weights = std::move(parts.back());
        parts.pop_back();
        const double total = std::reduce(weights.begin(), weights.end());
        kernels::choose_parents(weights, total, 0.5, kModeDraws, chosen);
        Valley valley;
        for (const std::size_t i : model.wanted) {
            std::vector<double> draws(kModeDraws);
            for (std::size_t k = 0; k < kModeDraws; ++k)
                draws[k] = cloud.columns[i][static_cast<std::size_t>(chosen[k])];
            valley =
                std::ranges::max(valley, deepest_valley(model, i, std::move(draws), i == 0 ? cell.x : cell.y),
                                 {}, &Valley::depth);
        }
        Lanes<double> lower = weights;
        Lanes<double> upper = weights;
        for (std::size_t i = 0; i < weights.size(); ++i)
            (counted_from(valley.start, cloud.columns[valley.parameter][i],
                          model.parameters[valley.parameter]) < valley.bottom
                 ? upper
                 : lower)[i] = 0;
        const double below = std::reduce(lower.begin(), lower.end());
        if (valley.depth > kValleyDepth && std::min(below, total - below) > kLeastProbability * cloud.total &&
            modes.size() + parts.size() + 2 <= kMostModes) {
            parts.push_back(std::move(upper));
            parts.push_back(std::move(lower));
        } else {
            Mode mode{total / cloud.total, moments_of(model, cloud.columns, weights)};
            for (std::size_t i = 0; i < modes.size();) {
                if (!touch(model, mode.moments, modes[i].moments)) {
                    ++i;
                    continue;
                }
                std::ranges::transform(weights, members[i], weights.begin(), std::plus<>());
                mode = {mode.probability + modes[i].probability, moments_of(model, cloud.columns, weights)};
                modes.erase(modes.begin() + static_cast<std::ptrdiff_t>(i));
                members.erase(members.begin() + static_cast<std::ptrdiff_t>(i));
                i = 0;
            }
            modes.push_back(mode);
            members.push_back(std::move(weights));
        }
    }
    std::ranges::stable_sort(modes, std::greater<>(), &Mode::probability);
    // Of aliases that tie, the one nearest to zero is usually meant.
    constexpr double kTie = 0.99;
    const auto behind = std::ranges::find_if(
        modes, [&](const Mode& mode) { return mode.probability < kTie * modes.front().probability; });
    std::ranges::stable_sort(modes.begin(), behind, {}, [&](const Mode& mode) {
        return std::abs(mode.moments.mean[model.wanted.front()]);
    });
    return modes;
}

std::vector<Mode> find_modes(const Posterior& posterior) {
    return find_modes(posterior.model(), posterior.cloud(),
                      posterior.engine() == Engine::Grid ? posterior.density().cell : Point{});
}

}  // namespace larmor
