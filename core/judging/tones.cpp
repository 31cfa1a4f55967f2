#include "judging/tones.h"

#include <algorithm>
#include <complex>

namespace larmor {

std::vector<Tone> strongest_tones(std::vector<SweepPoint> points, const SweptAxis& axis, std::size_t count) {
    constexpr double kTriesInResolution = 4;
    constexpr double kMostTries = 8000;
    const auto rows = static_cast<double>(points.size());
    const double resolution = 1 / axis.span();
    const double nyquist = 0.5 / axis.step;
    const double spacing = std::max(resolution / kTriesInResolution, nyquist / kMostTries);
    const auto angle = [&](double frequency, const SweepPoint& point) {
        return kTurn * frequency * (point.design[0] - axis.origin());
    };
    double mean = 0;
    for (const SweepPoint& point : points) mean += point.signal / rows;
    std::vector<Tone> tones;
    while (tones.size() < count) {
        Tone best;
        for (int i = 0; resolution + i * spacing < nyquist; ++i) {
            const double frequency = resolution + i * spacing;
            const auto is_near = [&](const Tone& tone) {
                return std::abs(tone.frequency - frequency) < resolution;
            };
            if (std::ranges::any_of(tones, is_near)) continue;
            std::complex<double> sum;
            for (const SweepPoint& point : points)
                sum += (point.signal - mean) * std::polar(2 / rows, -angle(frequency, point));
            if (std::abs(sum) > best.size) best = {frequency, std::abs(sum), std::arg(sum)};
        }
        if (best.size == 0) break;
        for (SweepPoint& point : points)
            point.signal -= best.size * std::cos(angle(best.frequency, point) + best.phase);
        tones.push_back(best);
    }
    return tones;
}

}  // namespace larmor
