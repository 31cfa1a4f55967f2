#include "figures/ticks.h"

#include <algorithm>
#include <limits>

#include "support/notation.h"

namespace larmor::figures {
namespace {

// The free space between neighbouring labels, in lines of text.
constexpr double kPleasantGap = 1.2;
constexpr double kTightestGap = 0.4;
constexpr double kMostLinearTicks = 9;
// Numbers from 10⁻² up to below 10⁵ are written out.
constexpr int kLowestPlainDecade = -2;
constexpr int kHighestPlainDecade = 4;

bool plain_decade(int decade) {
    return decade >= kLowestPlainDecade && decade <= kHighestPlainDecade;
}

std::vector<double> multiples(double step, Range range) {
    std::vector<double> values;
    const auto last = std::llround(std::floor(range.high / step + 1e-9));
    for (auto i = std::llround(std::ceil(range.low / step - 1e-9)); i <= last; ++i)
        values.push_back(static_cast<double>(i) * step);
    return values;
}

/// Steps of `digit`·10^`decade`. The digit is 1, 2 or 5: the usual 2.5 would mark half an experiment.
Ticks even_ticks(Range range, int digit, int decade) {
    const double step = digit * std::pow(10, decade);
    Ticks ticks{.major = multiples(step, range), .minor = multiples(step / (digit == 2 ? 4 : 5), range)};
    const int leading = std::max(decade, decade_of(std::max(-range.low, range.high)));
    for (const double value : ticks.major) {
        if (plain_decade(leading))
            ticks.labels.push_back(with_decimals(value, std::max(0, -decade)));
        else
            ticks.labels.push_back(value == 0
                                       ? "0"
                                       : with_decimals(value / std::pow(10, leading), leading - decade) +
                                             "·" + power_of_ten(leading));
    }
    return ticks;
}

/// Every `stride`th power of ten, and with `between` also twice and five times that.
Ticks decade_ticks(Range range, int stride, bool between) {
    const int first = decade_of(range.low);
    const int last = decade_of(range.high);
    const bool plain = plain_decade(first + (between ? 0 : 1)) && plain_decade(last);
    Ticks ticks;
    for (int decade = first; decade <= last; ++decade) {
        for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
            const double value = digit * std::pow(10, decade);
            if (value < range.low * (1 - 1e-9) || value > range.high * (1 + 1e-9)) continue;
            if (decade % stride != 0 || !(digit == 1 || (between && (digit == 2 || digit == 5)))) {
                ticks.minor.push_back(value);
                continue;
            }
            ticks.major.push_back(value);
            ticks.labels.push_back(plain ? with_decimals(value, std::max(0, -decade))
                                         : (digit == 1 ? "" : std::to_string(digit) + "·") +
                                               power_of_ten(decade));
        }
    }
    return ticks;
}

/// From the finest to the coarsest.
std::vector<Ticks> tick_candidates(const Scale& scale) {
    const Range range = scale.range;
    std::vector<Ticks> candidates;
    if (scale.logarithmic && range.high > 6 * range.low) {
        if (range.high < 200 * range.low) candidates.push_back(decade_ticks(range, 1, true));
        for (const int stride : {1, 2, 3, 5, 10, 20, 50, 100})
            candidates.push_back(decade_ticks(range, stride, false));
        return candidates;
    }
    const double finest = (range.high - range.low) / kMostLinearTicks;
    for (int decade = decade_of(finest); decade <= decade_of(finest) + 2; ++decade) {
        for (const int digit : {1, 2, 5}) {
            if (digit * std::pow(10, decade) >= finest)
                candidates.push_back(even_ticks(range, digit, decade));
        }
    }
    return candidates;
}

/// Blanks the labels that reach too far past the ends, and returns the least gap between the others.
double trim_labels(Ticks& ticks, const Scale& scale, const LabelRoom& room) {
    const double length = std::abs(scale.end - scale.start);
    double gap = std::numeric_limits<double>::infinity();
    double taken = -gap;
    for (std::size_t i = 0; i < ticks.major.size(); ++i) {
        const double at = std::abs(scale.pixel(ticks.major[i]) - scale.start);
        const double half = room.size(ticks.labels[i]) / 2;
        if (at - half < -room.overhang || at + half > length + room.overhang) {
            ticks.labels[i].clear();
            continue;
        }
        gap = std::min(gap, at - half - taken);
        taken = at + half;
    }
    return gap / room.line_height;
}

}  // namespace

Ticks choose_ticks(const Scale& scale, const LabelRoom& room) {
    const Range range = scale.range;
    if (!drawable(range.low, scale.logarithmic) || !drawable(range.high, scale.logarithmic) ||
        !(range.high - range.low > 1e-14 * std::abs(range.low) + 1e-200))
        return {};
    Ticks best;
    std::ptrdiff_t best_count = 0;
    for (Ticks& ticks : tick_candidates(scale)) {
        const double gap = trim_labels(ticks, scale, room);
        const auto count =
            std::ranges::count_if(ticks.labels, [](const auto& label) { return !label.empty(); });
        // It takes two labels to read a scale, so a tight pair beats a lone one.
        if (gap < kTightestGap || count == 0 || (count == 1 && best_count > 0)) continue;
        best = std::move(ticks);
        best_count = count;
        if (gap >= kPleasantGap && count > 1) break;
    }
    if (best_count > 0) return best;
    // The labels are so long that only the one in the middle has room.
    best = tick_candidates(scale).front();
    for (std::size_t i = 0; i < best.labels.size(); ++i) {
        if (i != best.labels.size() / 2) best.labels[i].clear();
    }
    return best;
}

}  // namespace larmor::figures
