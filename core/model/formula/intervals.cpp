#include "model/formula/intervals.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <queue>
#include <tuple>

namespace larmor {
namespace {

constexpr int kMostSplits = 400;
constexpr double kInfinite = std::numeric_limits<double>::infinity();
/// A box whose bound is within this factor of the best value is not searched.
constexpr double kCloseEnough = 1.05;
/// No box is cut finer than this share of a range, so that an end at which a formula diverges stays outside.
constexpr double kFinestCut = 1e-7;

struct Interval {
    double low = 0;
    double high = 0;
    bool undefined = false;  ///< perhaps, somewhere
};

Interval hull(std::initializer_list<double> values) {
    if (std::ranges::any_of(values, [](double value) { return std::isnan(value); }))
        return {-kInfinite, kInfinite};
    return {std::min(values), std::max(values)};
}

Interval magnitude(Interval a) {
    return {a.low > 0 ? a.low : std::max(0.0, -a.high), std::max(-a.low, a.high)};
}

Interval cosine(Interval a) {
    Interval range = hull({std::cos(a.low), std::cos(a.high)});
    const auto passes = [&](double angle) {
        return !(std::floor((a.low - angle) / (2 * std::numbers::pi)) ==
                 std::floor((a.high - angle) / (2 * std::numbers::pi)));
    };
    return {passes(std::numbers::pi) ? -1 : range.low, passes(0) ? 1 : range.high};
}

Interval enclose(Tape::Op op, Interval a, Interval b, bool same) {
    using enum Tape::Op;
    const Interval size = magnitude(a);
    // clang-format off
    switch (op) {
    case Add: return hull({a.low + b.low, a.high + b.high});
    case Mul: return same ? hull({size.low * size.low, size.high * size.high})
                          : hull({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    case Div: return b.low < 0 && b.high > 0 ? Interval{-kInfinite, kInfinite}
                                             : hull({a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high});
    case Pow: return a.low < 0 ? Interval{-kInfinite, kInfinite, true}
                               : hull({std::pow(a.low, b.low), std::pow(a.low, b.high), std::pow(a.high, b.low),
                                       std::pow(a.high, b.high)});
    case Min: return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case Max: return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case Less: return {a.high < b.low ? 1.0 : 0.0, a.low < b.high ? 1.0 : 0.0};
    case Equal: return {0, a.low <= b.high && b.low <= a.high ? 1.0 : 0.0};
    case Sin: return cosine({a.low - std::numbers::pi / 2, a.high - std::numbers::pi / 2});
    case Cos: return cosine(a);
    case Exp: return {std::exp(a.low), std::exp(a.high)};
    case Log: return {std::log(std::max(0.0, a.low)), std::log(std::max(0.0, a.high)), a.low < 0};
    case Sqrt: return {std::sqrt(std::max(0.0, a.low)), std::sqrt(std::max(0.0, a.high)), a.low < 0};
    case Abs: return size;
    case Tanh: return {std::tanh(a.low), std::tanh(a.high)};
    case Sinc: return {-1 / std::max(1.0, size.low), 1 / std::max(1.0, size.low)};
    default: return a;
    }
    // clang-format on
}

struct SearchBox {
    Parameters low{}, high{};
    double bound = 0;
    int depth = 0;
    /// Among equal bounds the smaller box comes first, so that the search gets to the bottom of one.
    bool operator<(const SearchBox& other) const {
        return std::pair(bound, depth) < std::pair(other.bound, other.depth);
    }
};

double upper_bound(const Tape& tape, std::span<const std::size_t> steps, const SearchBox& box) {
    std::vector<Interval> values(steps.back() + 1);
    for (const std::size_t step : steps) {
        const Tape::Node& node = tape[step];
        if (node.op == Tape::Op::Parameter) {
            values[step] = {box.low[node.a], box.high[node.a]};
        } else if (node.leaf()) {
            values[step] = {node.constant, node.constant};
        } else {
            values[step] = enclose(node.op, values[node.a], values[node.b], node.a == node.b);
            values[step].undefined |= values[node.a].undefined || values[node.b].undefined;
        }
    }
    if (values.back().undefined) return kInfinite;
    return values.back().high;
}

}  // namespace

Extreme largest_value(const Tape& tape, std::size_t node, std::span<const Prior> box) {
    const std::vector<std::size_t> steps = tape.needed_for({&node, 1});
    Extreme best{.value = -kInfinite};
    std::priority_queue<SearchBox> open;
    const auto visit = [&](SearchBox part) {
        Parameters middle{};
        std::ranges::transform(part.low, part.high, middle.begin(),
                               [](double a, double b) { return (a + b) / 2; });
        const double value = tape.run(steps, middle, {})[node];
        if (!(value <= best.value) && !std::isnan(best.value)) best = {middle, value};
        part.bound = upper_bound(tape, steps, part);
        ++part.depth;
        open.push(part);
    };
    SearchBox whole;
    for (std::size_t j = 0; j < box.size(); ++j)
        std::tie(whole.low[j], whole.high[j]) = std::pair(box[j].min, box[j].max);
    visit(whole);
    for (int split = 0; split < kMostSplits && !open.empty() &&
                        open.top().bound > best.value + (kCloseEnough - 1) * std::abs(best.value);
         ++split) {
        SearchBox lower = open.top();
        open.pop();
        const auto share = [&](std::size_t j) {
            return (tape[node].parameters >> j & 1U) != 0 ? (lower.high[j] - lower.low[j]) / box[j].width()
                                                          : 0;
        };
        std::size_t widest = 0;
        for (std::size_t j = 1; j < box.size(); ++j) widest = share(j) > share(widest) ? j : widest;
        if (share(widest) < kFinestCut) continue;
        SearchBox upper = lower;
        lower.high[widest] = upper.low[widest] = (lower.low[widest] + lower.high[widest]) / 2;
        visit(lower);
        visit(upper);
    }
    return best;
}

}  // namespace larmor
