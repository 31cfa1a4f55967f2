#include "inference/ramsey/axis.h"

#include <algorithm>
#include <array>

namespace larmor {

void Axis::cover(const Prior& prior, std::size_t count) {
    prior_ = prior;
    spacing_ = prior.width();
    centres_.assign(1, (prior.min + prior.max) / 2);
    split(count);
}

void Axis::pin(double value) {
    spacing_ = 0;
    centres_.assign(1, value);
}

void Axis::split(std::size_t parts) {
    const std::size_t count = size();
    const double finer = spacing_ / static_cast<double>(parts);
    centres_.resize(count * parts);
    for (std::size_t cell = count; cell-- > 0;) {
        const double first = centres_[cell] - (spacing_ - finer) / 2;
        for (std::size_t part = 0; part < parts; ++part)
            centres_[cell * parts + part] = first + static_cast<double>(part) * finer;
    }
    spacing_ = finer;
}

void Axis::select(std::span<const double> masses, double threshold, std::vector<std::size_t>& kept) const {
    kept.clear();
    for (std::size_t cell = 0; cell < size(); ++cell) {
        if (masses[cell] > threshold || (touches_next(cell) && masses[cell + 1] > threshold) ||
            (cell > 0 && touches_next(cell - 1) && masses[cell - 1] > threshold)) {
            kept.push_back(cell);
        }
    }
}

void Axis::keep(std::span<const std::size_t> kept) {
    for (std::size_t i = 0; i < kept.size(); ++i) centres_[i] = centres_[kept[i]];
    centres_.resize(kept.size());
}

bool Axis::presses_on_gap(std::span<const double> masses, double threshold) const {
    for (std::size_t cell = 0; cell < size() && spacing_ > 0; ++cell) {
        if (masses[cell] <= threshold) continue;
        if (!touches_next(cell) && centres_[cell] + spacing_ < prior_.max) return true;
        if ((cell == 0 || !touches_next(cell - 1)) && centres_[cell] - spacing_ > prior_.min) return true;
    }
    return false;
}

std::optional<std::size_t> Axis::locate(double value) const {
    if (spacing_ == 0) return 0;
    const auto found = std::lower_bound(centres_.begin(), centres_.end(), value - spacing_ / 2);
    if (found == centres_.end() || *found > value + spacing_ / 2) return std::nullopt;
    return found - centres_.begin();
}

double Axis::quadrature(std::size_t cell) const {
    if (spacing_ == 0) return 1;
    // The midpoint rule converges exponentially except at the prior's ends. These weights cancel its
    // Euler–Maclaurin term h²f′/24 there, which leaves an error of fourth order.
    constexpr std::array<double, kEndCells> kEndWeights{26.0 / 24, 21.0 / 24, 25.0 / 24};
    const double centre = centres_[cell];
    const double from_end = std::min(centre - prior_.min, prior_.max - centre) / spacing_;
    return from_end < kEndCells ? kEndWeights[static_cast<std::size_t>(from_end)] : 1;
}

}  // namespace larmor
