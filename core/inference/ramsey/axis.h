#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <vector>

#include "model/prior.h"

namespace larmor {

/// The cells of one parameter that are still in play: ascending, of equal width, possibly with gaps.
class Axis {
public:
    /// Covers the prior's whole range.
    void cover(const Prior& prior, std::size_t count);
    /// A parameter that is known.
    void pin(double value);
    /// Cuts each cell into `parts`.
    void split(std::size_t parts);
    /// Lists in `kept` the cells that have a mass above `threshold`, or touch one that has: a cell
    /// centred on a zero of the fringe has no mass of its own.
    void select(std::span<const double> masses, double threshold, std::vector<std::size_t>& kept) const;
    void keep(std::span<const std::size_t> kept);
    /// Whether a cell with a mass above `threshold` borders on cells that were dropped.
    [[nodiscard]] bool presses_on_gap(std::span<const double> masses, double threshold) const;

    /// The cell that holds the value, unless it was dropped.
    [[nodiscard]] std::optional<std::size_t> locate(double value) const;
    [[nodiscard]] double prior_density(std::size_t cell) const {
        return prior_.uniform() ? 1 : std::exp(prior_.log_density(centres_[cell]));
    }
    /// The cell's weight in a sum that stands for an integral.
    [[nodiscard]] double quadrature(std::size_t cell) const;
    /// Visits the only cells whose `quadrature` can differ from 1.
    template <class Visit>
    void for_end_cells(const Visit& visit) const {
        for (std::size_t cell = 0; cell < std::min(kEndCells, size()); ++cell) visit(cell);
        for (std::size_t cell = std::max(2 * kEndCells, size()) - kEndCells; cell < size(); ++cell)
            visit(cell);
    }
    [[nodiscard]] std::size_t size() const { return centres_.size(); }
    [[nodiscard]] double spacing() const { return spacing_; }
    [[nodiscard]] const std::vector<double>& centres() const { return centres_; }

private:
    static constexpr std::size_t kEndCells = 3;

    [[nodiscard]] bool touches_next(std::size_t cell) const {
        return cell + 1 < size() && centres_[cell + 1] - centres_[cell] < 1.5 * spacing_;
    }

    Prior prior_;
    double spacing_ = 0;
    std::vector<double> centres_;
};

}  // namespace larmor
