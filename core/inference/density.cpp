#include "inference/density.h"

#include <algorithm>
#include <numeric>

#include "support/statistics.h"

namespace larmor {
namespace {

constexpr std::size_t kDrawsForLayout = 256;
/// Binomial weights: a normal kernel whose σ is √2 cells.
constexpr std::array kSmoothing{1.0, 8.0, 28.0, 56.0, 70.0, 56.0, 28.0, 8.0, 1.0};
constexpr double kOwnShare = 70.0 / 256;
constexpr std::size_t kRadius = kSmoothing.size() / 2;
/// Among cells that are nearly equally dense, the region prefers those near the mean; noise would otherwise
/// punch holes in a flat posterior. Any fixed preference leaves the region's probability as it is.
constexpr double kCentralPreference = 0.3;
/// A dip that stays above this share of its lower rim is taken for noise, and ranks as that rim does.
constexpr double kShallowDip = 0.6;
/// A histogram reaches this many widths of a peak beyond the outermost draws.
constexpr double kMarginInPeaks = 1.5;
constexpr double kFewestCells = 8;
constexpr double kMostCellsOnALine = 8192;
/// Along each axis.
constexpr double kMostCellsInAPlane = 256;
/// The squared distance within which a normal law in the plane has 95% of its mass.
constexpr double kRimOfNormalRegion = 6;

struct HistogramAxis {
    double low = 0;
    double width = 0;  ///< of a cell
    std::size_t cells = 1;
    std::vector<double> values;  ///< of each particle

    [[nodiscard]] std::vector<double> centres() const {
        std::vector<double> result(cells);
        for (std::size_t i = 0; i < cells; ++i) result[i] = low + (static_cast<double>(i) + 0.5) * width;
        return result;
    }
};

/// `bandwidth` is relative to the width of one mode.
HistogramAxis lay_out_axis(const Variable& parameter, const Lanes<double>& column,
                           std::span<const std::int32_t> draws, double mean, double sigma, double bandwidth,
                           double most_cells) {
    HistogramAxis axis{.values = {column.begin(), column.end()}};
    Prior range = parameter.range;
    if (parameter.periodic) {
        for (double& value : axis.values) value = mean + parameter.difference(value, mean);
        range = {mean - range.width() / 2, mean + range.width() / 2};
    }
    std::vector<double> sorted;
    for (const std::int32_t draw : draws) sorted.push_back(axis.values[static_cast<std::size_t>(draw)]);
    std::sort(sorted.begin(), sorted.end());
    // The shortest interval that holds a quarter of a normal distribution is 0.64 σ long.
    double mode_width = sigma;
    for (std::size_t first = 0, last = sorted.size() / 4; last < sorted.size(); ++first, ++last)
        mode_width = std::min(mode_width, 2 * (sorted[last] - sorted[first]));
    mode_width = std::max({mode_width, 1e-12 * std::abs(mean), kRoundingShare * range.width()});
    axis.low = std::max(range.min, sorted.front() - kMarginInPeaks * mode_width);
    const double span = std::min(range.max, sorted.back() + kMarginInPeaks * mode_width) - axis.low;
    const double cells = std::clamp(std::ceil(span * std::numbers::sqrt2 / (bandwidth * mode_width)),
                                    kFewestCells, most_cells);
    axis.cells = static_cast<std::size_t>(cells);
    axis.width = span / cells;
    return axis;
}

/// Along the axis whose neighbours are `stride` apart, mirrored at its ends.
void smooth(std::vector<double>& mass, std::size_t stride, std::size_t cells) {
    std::vector<double> line(cells + 2 * kRadius);
    for (std::size_t start = 0; start < mass.size(); start += stride == 1 ? cells : 1) {
        if (stride > 1 && start == stride) break;
        for (std::size_t i = 0; i < cells; ++i) line[kRadius + i] = mass[start + i * stride];
        for (std::size_t i = 0; i < kRadius; ++i) {
            line[kRadius - 1 - i] = line[kRadius + i];
            line[kRadius + cells + i] = line[kRadius + cells - 1 - i];
        }
        for (std::size_t i = 0; i < cells; ++i)
            mass[start + i * stride] =
                std::inner_product(kSmoothing.begin(), kSmoothing.end(), &line[i], 0.0) / 256;
    }
}

/// Along the axis whose neighbours are `stride` apart.
void fill_shallow_dips(std::vector<double>& rank, std::size_t stride, std::size_t cells) {
    std::vector<double> highest_before(cells);
    for (std::size_t line = 0; line < rank.size() / cells; ++line) {
        double* const first = &rank[stride == 1 ? line * cells : line];
        double highest = 0;
        for (std::size_t i = 0; i < cells; ++i)
            highest_before[i] = highest = std::max(highest, first[i * stride]);
        highest = 0;
        for (std::size_t i = cells; i-- > 0;) {
            double& here = first[i * stride];
            highest = std::max(highest, here);
            const double rim = std::min(highest, highest_before[i]);
            if (here > kShallowDip * rim) here = rim;
        }
    }
}

/// Fills `density.inside` from its smoothed mass. `raw` and `squares` sum the weights in each cell, and their
/// squares.
void mark_credible_cells(Density& density, const std::vector<double>& raw, const std::vector<double>& squares,
                         double total, const Moments& moments, const View& view) {
    const Point per_sigma{1 / (moments.sigma(view.x) + density.cell.x),
                          view.y ? 1 / (moments.sigma(*view.y) + density.cell.y) : 0};
    std::vector<double> rank(raw.size());
    std::vector<double> preference(raw.size());
    for (std::size_t cell = 0; cell < raw.size(); ++cell) {
        if (density.mass[cell] == 0) continue;
        const Point centre = density.centre(cell);
        const double distance = square((centre.x - moments.mean[view.x]) * per_sigma.x) +
                                square((centre.y - moments.mean[view.y.value_or(0)]) * per_sigma.y);
        preference[cell] = 1 / (1 + kCentralPreference * std::min(distance, kRimOfNormalRegion));
        rank[cell] = density.mass[cell] * preference[cell];
    }
    fill_shallow_dips(rank, 1, density.x.size());
    if (view.y) fill_shallow_dips(rank, density.x.size(), density.y.size());
    // The rank that a particle finds, and the mass that finds it.
    std::vector<std::pair<double, double>> without_own;
    for (std::size_t cell = 0; cell < raw.size(); ++cell) {
        const double own = (view.y ? square(kOwnShare) : kOwnShare) * squares[cell];
        if (raw[cell] > 0)
            without_own.emplace_back(rank[cell] - preference[cell] * own / raw[cell], raw[cell] / total);
    }
    std::sort(without_own.begin(), without_own.end(), std::greater<>());
    double held = 0;
    double least = 0;
    for (const auto& [found, mass] : without_own) {
        if (held > 0 && held + mass / 2 > kCredibleLevel) break;
        held += mass;
        least = found;
    }
    for (const double value : rank) density.inside.push_back(value > 0 && value >= least);
}

}  // namespace

View main_view(const Model& model) {
    return {model.wanted.front(), model.wanted.size() > 1 ? std::optional(model.wanted[1]) : std::nullopt};
}

Point seen_in(const View& view, const Model& model, const Moments& moments, const Parameters& point) {
    const auto near_mean = [&](std::size_t i) {
        return model.parameters[i].periodic
                   ? moments.mean[i] + model.parameters[i].difference(point[i], moments.mean[i])
                   : point[i];
    };
    return {near_mean(view.x), view.y ? near_mean(*view.y) : 0};
}

Density smoothed_density(const Model& model, const Cloud& cloud, const Moments& moments, const View& view) {
    Lanes<std::int32_t> draws(padded(kDrawsForLayout + 1, 16));
    kernels::choose_parents(cloud.weight, cloud.total, 0.5, kDrawsForLayout, draws);
    const kernels::MomentSums sums =
        kernels::sum_moments(cloud.weight, cloud.columns[view.x].data(), nullptr, {});
    const double bandwidth = std::pow(sums.ww / square(sums.w), view.y ? 1.0 / 6 : 1.0 / 5);  // Scott's rule
    const auto axis_of = [&](std::size_t i, double most_cells) {
        return lay_out_axis(model.parameters[i], cloud.columns[i], std::span(draws).first(kDrawsForLayout),
                            moments.mean[i], moments.sigma(i), bandwidth, most_cells);
    };
    const HistogramAxis x = axis_of(view.x, view.y ? kMostCellsInAPlane : kMostCellsOnALine);
    const HistogramAxis y = view.y ? axis_of(*view.y, kMostCellsInAPlane) : HistogramAxis{};

    std::vector<double> raw(x.cells * y.cells);
    std::vector<double> squares(raw.size());
    const Point per_cell{1 / x.width, view.y ? 1 / y.width : 0};
    for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
        const double column = (x.values[i] - x.low) * per_cell.x;
        const double row = view.y ? (y.values[i] - y.low) * per_cell.y : 0;
        if (!(column >= 0 && column < static_cast<double>(x.cells) && row >= 0 &&
              row < static_cast<double>(y.cells)))
            continue;
        const auto cell = static_cast<std::size_t>(row) * x.cells + static_cast<std::size_t>(column);
        raw[cell] += cloud.weight[i];
        squares[cell] += square(cloud.weight[i]);
    }
    Density density{x.centres(), y.centres(), raw, {x.width, y.width}};
    smooth(density.mass, 1, x.cells);
    if (view.y) smooth(density.mass, x.cells, y.cells);

    mark_credible_cells(density, raw, squares, cloud.total, moments, view);
    for (double& mass : density.mass) mass /= cloud.total;
    return density;
}

Series Density::along_x() const {
    Series series;
    const double width = cell.x;
    for (std::size_t column = 0; column < x.size(); ++column) {
        const double middle = x[column];
        double sum = 0;
        for (std::size_t index = column; index < mass.size(); index += x.size()) sum += mass[index];
        if (column == 0 || middle - x[column - 1] > 1.5 * width) {
            series.add(middle - width / 2, 0);
            series.add(middle - width * 0.499, sum / width);
        }
        series.add(middle, sum / width);
        if (column + 1 == x.size() || x[column + 1] - middle > 1.5 * width) {
            series.add(middle + width * 0.499, sum / width);
            series.add(middle + width / 2, 0);
        }
    }
    return series;
}

}  // namespace larmor
