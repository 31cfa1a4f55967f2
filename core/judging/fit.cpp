#include "judging/fit.h"

#include <algorithm>
#include <numeric>

#include "inference/metropolis_filter.h"
#include "judging/likelihood.h"

namespace larmor {

namespace {

/// The best of many points from the prior, judged on some of the rows. A longer sweep can hold more fringes,
/// and so gets more points.
std::vector<Parameters> screened_starts(const Model& model, const Dataset& data, Random random) {
    constexpr std::size_t kRowsJudged = 300;
    constexpr std::size_t kPointsForEachRow = 16;
    constexpr std::size_t kFewestPoints = 4096;
    constexpr std::size_t kMostPoints = 32768;
    constexpr std::size_t kStarts = 32;
    const std::size_t count = padded(std::clamp(kPointsForEachRow * data.size(), kFewestPoints, kMostPoints));
    Columns points;
    model.spread_over_prior(points, count, random);
    const Dataset judged = thinned(data, kRowsJudged);
    Lanes<double> heights;
    DatasetLikelihood(model, judged).evaluate(points, heights);
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::partial_sort(order, order.begin() + kStarts, std::greater<>(),
                              [&](std::size_t i) { return heights[i]; });
    std::vector<Parameters> starts;
    for (const std::size_t i : std::span(order).first(kStarts))
        starts.push_back(point_at(points, model.parameters.size(), i));
    return starts;
}

}  // namespace

Fit fit_model(const ModelPtr& model, const Dataset& data, const FitSearch& options,
              const std::stop_token& stop) {
    constexpr std::size_t kMostPeaks = 12;
    DatasetLikelihood likelihood(*model, data);
    likelihood.approached = options.search;
    std::vector<Parameters> starts = options.starts;
    if (options.search && !data.traces.empty())
        std::ranges::copy(screened_starts(*model, data, options.random.branch(0)),
                          std::back_inserter(starts));
    MetropolisFilter filter(model, options.particles);
    filter.reset(options.random);
    filter.fit(likelihood, starts, stop);
    Fit fit{filter.cloud(), filter.moments(), filter.log_evidence(), {filter.cloud().heaviest(*model)}};
    if (stop.stop_requested()) return fit;
    for (const Mode& mode : find_modes(*model, fit.cloud)) {
        if (fit.peaks.size() <= kMostPeaks) fit.peaks.push_back(mode.moments.mean);
    }
    return fit;
}

Parameters best_point(const Model& model, const Dataset& data, const Cloud& cloud, const Mode& mode) {
    constexpr std::size_t kCandidates = 128;
    constexpr std::size_t kDraws = 4096;
    constexpr std::size_t kRowsJudged = 2000;
    const std::size_t size = model.parameters.size();
    Columns candidates = columns_of(model, {&mode.moments.mean, 1});
    for (Lanes<double>& column : candidates) column.resize(kCandidates, column.front());
    Lanes<std::int32_t> drawn(padded(kDraws + 1, 16));
    kernels::choose_parents(cloud.weight, cloud.total, 0.5, kDraws, drawn);
    for (std::size_t k = 0, found = 1; k < kDraws && found < kCandidates; ++k) {
        const Parameters point =
            point_at(cloud.columns, size,
                     static_cast<std::size_t>(drawn[static_cast<std::size_t>(even_sequence(k, 0) * kDraws)]));
        const auto near = [&](std::size_t i) {
            return std::abs(model.parameters[i].difference(point[i], mode.moments.mean[i])) <=
                   2 * mode.moments.sigma(i);
        };
        if (!std::ranges::all_of(model.wanted, near)) continue;
        for (std::size_t i = 0; i < size; ++i) candidates[i][found] = point[i];
        ++found;
    }
    model.derive(candidates);
    const Dataset judged = thinned(data, kRowsJudged);
    Lanes<double> heights;
    DatasetLikelihood(model, judged).evaluate(candidates, heights);
    // The mean is the better estimate, and stays unless the data tell it from the best.
    constexpr double kLeadOfMean = 2;
    heights.front() += kLeadOfMean;
    Parameters best = point_at(candidates, size,
                               static_cast<std::size_t>(std::ranges::max_element(heights) - heights.begin()));
    model.add_known_values(best);
    return best;
}

}  // namespace larmor
