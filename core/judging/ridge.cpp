#include "judging/ridge.h"

#include <algorithm>
#include <map>
#include <numbers>
#include <tuple>

#include "support/statistics.h"

namespace larmor {
namespace {

using Slices = std::map<double, std::vector<std::size_t>>;

/// The rows at each value of the second control, in the order of the axis.
Slices slices_of(const std::vector<SweepPoint>& points) {
    Slices slices;
    for (std::size_t row = 0; row < points.size(); ++row) slices[points[row].design[1]].push_back(row);
    for (auto& slice : slices)
        std::ranges::stable_sort(slice.second, {}, [&](std::size_t row) { return points[row].design[0]; });
    return slices;
}

template <class Value>
double median_over(const std::vector<std::size_t>& rows, const Value& value) {
    std::vector<double> values(rows.size());
    std::ranges::transform(rows, values.begin(), value);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

double skewness(const std::vector<SweepPoint>& points) {
    double mean = 0, second = 0, third = 0;
    const auto count = static_cast<double>(points.size());
    for (const SweepPoint& point : points) mean += point.signal / count;
    for (const SweepPoint& point : points) {
        second += square(point.signal - mean) / count;
        third += square(point.signal - mean) * (point.signal - mean) / count;
    }
    return second > 0 ? third / std::pow(second, 1.5) : 0;
}

/// One sweep, smoothed over three points and with its line pointing up.
struct Profile {
    double u = 0;
    std::vector<double> x, height;

    [[nodiscard]] double top() const {
        return x[static_cast<std::size_t>(std::ranges::max_element(height) - height.begin())];
    }
    [[nodiscard]] double height_at(double place) const {
        const auto above = static_cast<std::size_t>(std::ranges::lower_bound(x, place) - x.begin());
        if (above == 0 || above == x.size()) return 0;
        return std::lerp(height[above - 1], height[above],
                         (place - x[above - 1]) / (x[above] - x[above - 1]));
    }
};

std::vector<Profile> profiles_of(const std::vector<SweepPoint>& points, const SweptAxis& second,
                                 double sign) {
    std::vector<Profile> profiles;
    for (const auto& [value, rows] : slices_of(points)) {
        const double level = median_over(rows, [&](std::size_t row) { return points[row].signal; });
        Profile& profile = profiles.emplace_back(Profile{2 * (value - second.middle()) / second.span()});
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double before = points[rows[i > 0 ? i - 1 : i]].signal;
            const double after = points[rows[std::min(i + 1, rows.size() - 1)]].signal;
            profile.x.push_back(points[rows[i]].design[0]);
            profile.height.push_back(sign * ((before + 2 * points[rows[i]].signal + after) / 4 - level));
        }
    }
    return profiles;
}

/// Newton's form of the polynomial through the tops. Without `bent`, `middle` is not used.
Ridge ridge_through(const Profile& first, const Profile& middle, const Profile& last, bool bent) {
    const double chord = (last.top() - first.top()) / (last.u - first.u);
    const double bend =
        bent ? ((middle.top() - first.top()) / (middle.u - first.u) - chord) / (middle.u - last.u) : 0;
    return {first.top() - chord * first.u + bend * first.u * last.u, chord - bend * (first.u + last.u), bend};
}

}  // namespace

std::optional<Ridge> find_ridge(const std::vector<SweepPoint>& points, const SweptAxis& axis,
                                const SweptAxis& second, bool bent) {
    constexpr std::size_t kMostAnchors = 24;
    constexpr double kFewestStepsMoved = 2;
    Ridge best;
    double most = 0;
    for (const double sign : {1.0, -1.0}) {
        const std::vector<Profile> profiles = profiles_of(points, second, sign);
        const std::size_t stride = (profiles.size() - 1) / kMostAnchors + 1;
        for (std::size_t first = 0; first < profiles.size(); first += stride) {
            for (std::size_t last = first + 2 * stride; last < profiles.size(); last += stride) {
                for (std::size_t middle = bent ? first + stride : last - stride; middle < last;
                     middle += stride) {
                    const Ridge ridge =
                        ridge_through(profiles[first], profiles[middle], profiles[last], bent);
                    double gathered = 0;
                    for (const Profile& profile : profiles)
                        gathered += profile.height_at(ridge.level +
                                                      (ridge.slope + ridge.bend * profile.u) * profile.u);
                    if (gathered > most) std::tie(best, most) = std::pair(ridge, gathered);
                }
            }
        }
    }
    const double moved = std::abs(bent ? best.bend : 2 * best.slope);
    return moved >= kFewestStepsMoved * axis.step ? std::optional(best) : std::nullopt;
}

Recording levelled(Recording map) {
    constexpr int kDirections = 90;
    for (const auto& slice : slices_of(map.sweep)) {
        const std::vector<std::size_t>& rows = slice.second;
        const double level = median_over(rows, [&](std::size_t row) { return map.sweep[row].signal; });
        for (const std::size_t row : rows) map.sweep[row].signal -= level;
        if (map.iq.empty()) continue;
        const std::complex centre(median_over(rows, [&](std::size_t row) { return map.iq[row].real(); }),
                                  median_over(rows, [&](std::size_t row) { return map.iq[row].imag(); }));
        for (const std::size_t row : rows) map.iq[row] -= centre;
    }
    if (map.iq.empty()) return map;
    const auto project = [&](double angle) {
        const std::complex<double> turn = std::polar(1.0, -angle);
        for (std::size_t row = 0; row < map.iq.size(); ++row)
            map.sweep[row].signal = (map.iq[row] * turn).real();
        return skewness(map.sweep);
    };
    double best = 0, most = 0;
    for (int i = 0; i < kDirections; ++i) {
        const double angle = std::numbers::pi * i / kDirections;
        const double skew = project(angle);
        if (std::abs(skew) <= most) continue;
        most = std::abs(skew);
        best = skew > 0 ? angle : angle + std::numbers::pi;
    }
    project(best);
    return map;
}

}  // namespace larmor
