#include "evaluation/allan.h"

#include <cmath>

#include "support/statistics.h"

namespace larmor {
namespace {

/// The integral of the track less its first value, at as many evenly spaced times as it has points.
std::vector<double> even_integral(const Series& track, double spacing) {
    std::vector<double> integral;
    std::size_t held = 0;
    double before = 0;  // up to the start of the value that holds
    for (std::size_t k = 0; k < track.x.size(); ++k) {
        const double time = track.x.front() + spacing * static_cast<double>(k);
        for (; held + 1 < track.x.size() && track.x[held + 1] <= time; ++held)
            before += (track.y[held] - track.y.front()) * (track.x[held + 1] - track.x[held]);
        integral.push_back(before + (track.y[held] - track.y.front()) * (time - track.x[held]));
    }
    return integral;
}

}  // namespace

AllanDeviation allan_deviation(const Series& track) {
    constexpr std::size_t kFewestAverages = 4;
    AllanDeviation result;
    if (track.x.size() <= kFewestAverages || !(track.x.back() > track.x.front())) return result;
    const std::size_t steps = track.x.size() - 1;
    const double spacing = (track.x.back() - track.x.front()) / static_cast<double>(steps);
    const std::vector<double> x = even_integral(track, spacing);
    for (std::size_t m = 1; kFewestAverages * m <= steps; m *= 2) {
        // σ²(τ) = ⟨(x(t + 2τ) − 2x(t + τ) + x(t))²⟩ / 2τ²
        const double tau = spacing * static_cast<double>(m);
        Tally squares;
        for (std::size_t k = 0; k + 2 * m <= steps; ++k)
            squares.add(square(x[k + 2 * m] - 2 * x[k + m] + x[k]));
        const double deviation = std::sqrt(squares.mean().value / 2) / tau;
        const double differences = static_cast<double>(steps) / static_cast<double>(m) - 1;
        result.deviation.add(tau, deviation);
        result.errors.push_back(deviation / std::sqrt(2 * differences));
    }
    return result;
}

}  // namespace larmor
