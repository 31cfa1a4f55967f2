#include "figures/outline.h"

#include <algorithm>

namespace larmor::figures {
namespace {

/// The distinct edges along one axis. Those of neighbouring patches may differ by a rounding error.
class Cuts {
public:
    Cuts(const std::vector<Patch>& patches, double Patch::*low, double Patch::*high) {
        for (const Patch& patch : patches) at.insert(at.end(), {patch.*low, patch.*high});
        std::sort(at.begin(), at.end());
        const double slack = 1e-6 * (at.back() - at.front());
        at.erase(std::unique(at.begin(), at.end(), [slack](double a, double b) { return b - a <= slack; }),
                 at.end());
    }

    /// Counts from 1, which leaves a rim of empty cells.
    [[nodiscard]] std::size_t cell_after(double edge) const {
        return static_cast<std::size_t>(std::upper_bound(at.begin(), at.end(), edge) - at.begin());
    }

    std::vector<double> at;
};

/// Calls `found` with the cut and the ends of each run along it where `differs` holds.
template <class Differs, class Found>
void find_runs(const Cuts& across, const Cuts& along, const Differs& differs, const Found& found) {
    for (std::size_t cut = 0; cut < across.at.size(); ++cut) {
        for (std::size_t cell = 1; cell < along.at.size(); ++cell) {
            const std::size_t first = cell;
            while (differs(cut, cell)) ++cell;
            if (cell > first) found(across.at[cut], along.at[first - 1], along.at[cell - 1]);
        }
    }
}

}  // namespace

std::vector<std::pair<Point, Point>> union_outline(const std::vector<Patch>& patches) {
    if (patches.empty()) return {};
    const Cuts x(patches, &Patch::left, &Patch::right);
    const Cuts y(patches, &Patch::bottom, &Patch::top);
    std::vector inside(x.at.size() + 1, std::vector<bool>(y.at.size() + 1));
    for (const Patch& patch : patches) {
        for (std::size_t i = x.cell_after(patch.left); i < x.cell_after(patch.right); ++i) {
            const std::size_t end = y.cell_after(patch.top);
            for (std::size_t j = y.cell_after(patch.bottom); j < end; ++j) inside[i][j] = true;
        }
    }
    std::vector<std::pair<Point, Point>> pieces;
    find_runs(
        x, y, [&](std::size_t i, std::size_t j) { return inside[i][j] != inside[i + 1][j]; },
        [&](double at, double from, double to) {
            pieces.emplace_back(Point{at, from}, Point{at, to});
        });
    find_runs(
        y, x, [&](std::size_t j, std::size_t i) { return inside[i][j] != inside[i][j + 1]; },
        [&](double at, double from, double to) {
            pieces.emplace_back(Point{from, at}, Point{to, at});
        });
    return pieces;
}

}  // namespace larmor::figures
