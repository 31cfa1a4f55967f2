#include "inference/cloud_kernels.h"

#include <algorithm>
#include <cassert>
#include <numbers>
#include <numeric>

#include "support/lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "inference/cloud_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

MomentSums sum_moments(std::span<const double> weights, const double* xs, const double* ys, Point centre) {
    const Doubles d;
    const auto zero = hn::Zero(d);
    auto w = zero, ww = zero, x = zero, xx = zero, y = zero, yy = zero, xy = zero;
    for (std::size_t i = 0; i < weights.size(); i += hn::Lanes(d)) {
        const auto weight = hn::Load(d, &weights[i]);
        const auto dx = hn::Sub(hn::Load(d, xs + i), hn::Set(d, centre.x));
        const auto wx = hn::Mul(weight, dx);
        w = hn::Add(w, weight);
        ww = hn::MulAdd(weight, weight, ww);
        x = hn::Add(x, wx);
        xx = hn::MulAdd(wx, dx, xx);
        if (ys == nullptr) continue;
        const auto dy = hn::Sub(hn::Load(d, ys + i), hn::Set(d, centre.y));
        const auto wy = hn::Mul(weight, dy);
        y = hn::Add(y, wy);
        yy = hn::MulAdd(wy, dy, yy);
        xy = hn::MulAdd(wx, dy, xy);
    }
    if (ys == nullptr) return {lane_sum(d, w), lane_sum(d, ww), lane_sum(d, x), lane_sum(d, xx)};
    return {lane_sum(d, w), lane_sum(d, ww), lane_sum(d, x), lane_sum(d, xx),
            lane_sum(d, y), lane_sum(d, yy), lane_sum(d, xy)};
}

MomentSums weigh_shot(std::span<double> result, const double* weights, const double* omegas, double time,
                      double phase, Response likelihood, double centre) {
    const Doubles d;
    const auto slope = hn::Set(d, time / (2 * std::numbers::pi));
    const auto start = hn::Set(d, phase / (2 * std::numbers::pi));
    const auto zero = hn::Zero(d);
    auto w = zero, ww = zero, x = zero, xx = zero;
    for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d)) {
        const auto omega = hn::Load(d, omegas + i);
        const auto factor =
            cos_turns(d, hn::MulAdd(omega, slope, start), likelihood.slope, likelihood.offset);
        const auto weight = hn::Mul(hn::Max(factor, zero), hn::Load(d, weights + i));
        hn::Store(weight, d, &result[i]);
        const auto dx = hn::Sub(omega, hn::Set(d, centre));
        const auto wx = hn::Mul(weight, dx);
        w = hn::Add(w, weight);
        ww = hn::MulAdd(weight, weight, ww);
        x = hn::Add(x, wx);
        xx = hn::MulAdd(wx, dx, xx);
    }
    return {lane_sum(d, w), lane_sum(d, ww), lane_sum(d, x), lane_sum(d, xx)};
}

std::size_t pick(std::span<const double> weights, double target) {
    const Doubles d;
    std::size_t i = 0;
    for (const std::size_t block : {32 * kLanes, kLanes}) {
        for (; i + block < weights.size(); i += block) {
            auto sum = hn::Zero(d);
            for (std::size_t j = 0; j < block; j += hn::Lanes(d))
                sum = hn::Add(sum, hn::Load(d, &weights[i + j]));
            const double share = lane_sum(d, sum);
            if (share > target) break;
            target -= share;
        }
    }
    std::size_t passed = 0;
    for (std::size_t j = 0; j + 1 < kLanes; ++j) {
        target -= weights[i + j];
        passed += target >= 0 ? 1 : 0;
    }
    i += passed;
    while (i > 0 && weights[i] <= 0) --i;  // rounding can carry the target past the last point
    return i;
}

/// The running maximum of values that are not negative.
void fill_gaps(std::span<std::int32_t> values) {
#if HWY_TARGET == HWY_SCALAR
    std::inclusive_scan(values.begin(), values.end(), values.begin(), std::ranges::max);
#else
    const hn::Full128<std::int32_t> d;
    auto before = hn::Zero(d);
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {
        auto four = hn::Load(d, &values[i]);
        four = hn::Max(four, hn::ShiftLeftLanes<1>(d, four));
        four = hn::Max(four, hn::ShiftLeftLanes<2>(d, four));
        hn::Store(hn::Max(four, before), d, &values[i]);
        before = hn::Max(before, hn::Broadcast<3>(four));
    }
#endif
}

void choose_parents(std::span<const double> weights, double total, double offset, std::size_t count,
                    std::span<std::int32_t> parents) {
    // Each point marks the slot of its first child; later points overwrite the childless. A running
    // maximum then fills the gaps. Neither pass has a branch that depends on the data.
    std::size_t used = weights.size();
    while (used > 1 && weights[used - 1] <= 0) --used;
    std::fill(parents.begin(), parents.end(), 0);
    const double scale = static_cast<double>(count) / total;
    const auto last = static_cast<std::int64_t>(count);
    const auto mark = [&](std::size_t point, double start) {
        parents[static_cast<std::size_t>(std::min(static_cast<std::int64_t>(start), last))] =
            static_cast<std::int32_t>(point);
    };
    double position = offset;
    std::size_t i = 0;
    for (; i + 2 <= used; i += 2) {  // in pairs, which halves the chain of dependent additions
        const double first = weights[i] * scale;
        mark(i, position);
        mark(i + 1, position + first);
        position += first + weights[i + 1] * scale;
    }
    if (i < used) mark(i, position);
    fill_gaps(parents);
}

using Words = hn::RebindToUnsigned<Floats>;

/// Two keyed rounds of multiply and shift, after the MurmurHash3 finaliser; uniform in (0, 1).
HWY_INLINE hn::Vec<Floats> hashed_uniform(hn::Vec<Words> counter, std::uint64_t key) {
    const Words u;
    auto bits = hn::Add(counter, hn::Set(u, static_cast<std::uint32_t>(key)));
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<16>(bits)), hn::Set(u, 0x85EBCA6BU));
    bits = hn::Xor(bits, hn::Set(u, static_cast<std::uint32_t>(key >> 32U)));
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<13>(bits)), hn::Set(u, 0xC2B2AE35U));
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<16>(bits)), hn::Set(u, 0x9E3779B1U));
    const Floats f;
    const auto whole = hn::ConvertTo(f, hn::BitCast(hn::RebindToSigned<Floats>(), hn::ShiftRight<9>(bits)));
    return hn::MulAdd(whole, hn::Set(f, 0x1p-23F), hn::Set(f, 0x1p-24F));
}

void fill_normal(std::span<float> values, std::uint64_t key) {
    const Floats f;
    const std::size_t half = values.size() / 2;
    // Box–Muller, in passes: one long chain of dependent instructions would leave the processor idle.
    auto counter = hn::Iota(Words(), 0);  // outside the loop, because Iota goes through memory
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(f)) {
        hn::Store(hashed_uniform(counter, key), f, &values[i]);
        counter = hn::Add(counter, hn::Set(Words(), static_cast<std::uint32_t>(hn::Lanes(f))));
    }
    for (std::size_t i = 0; i < half; i += hn::Lanes(f))
        hn::Store(hn::Mul(hn::Log(f, hn::Load(f, &values[i])), hn::Set(f, -2.0F)), f, &values[i]);
    for (std::size_t i = 0; i < half; i += hn::Lanes(f)) {
        const auto radius = hn::Sqrt(hn::Load(f, &values[i]));
        const auto turns = hn::Load(f, &values[half + i]);
        hn::Store(hn::Mul(radius, cos_turns(f, turns)), f, &values[i]);
        hn::Store(hn::Mul(radius, cos_turns(f, hn::Sub(turns, hn::Set(f, 0.25F)))), f, &values[half + i]);
    }
}

void jitter_children(std::span<double> children, const double* values, const std::int32_t* parents,
                     const float* noise1, const float* noise2, Jitter jitter, const Prior& range) {
    const Doubles d;
    const hn::Rebind<float, Doubles> f;
    const auto low = hn::Set(d, range.min);
    const auto high = hn::Set(d, range.max);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < children.size(); ++i) children[i] = values[parents[i]];
    for (std::size_t i = 0; i < children.size(); i += hn::Lanes(d)) {
        auto child = hn::MulAdd(hn::Load(d, &children[i]), hn::Set(d, jitter.keep), hn::Set(d, jitter.shift));
        child = hn::MulAdd(hn::PromoteTo(d, hn::LoadU(f, noise1 + i)), hn::Set(d, jitter.first), child);
        child = hn::MulAdd(hn::PromoteTo(d, hn::LoadU(f, noise2 + i)), hn::Set(d, jitter.second), child);
        child = hn::Max(child, hn::Sub(hn::Add(low, low), child));
        child = hn::Min(child, hn::Sub(hn::Add(high, high), child));
        hn::Store(hn::Min(hn::Max(child, low), high), d, &children[i]);
    }
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(sum_moments);
HWY_EXPORT(weigh_shot);
HWY_EXPORT(pick);
HWY_EXPORT(choose_parents);
HWY_EXPORT(fill_normal);
HWY_EXPORT(jitter_children);

MomentSums sum_moments(std::span<const double> weights, const double* xs, const double* ys, Point centre) {
    assert(in_whole_lanes(weights));
    return HWY_DYNAMIC_DISPATCH(sum_moments)(weights, xs, ys, centre);
}
MomentSums weigh_shot(std::span<double> result, const double* weights, const double* omegas, double time,
                      double phase, Response likelihood, double centre) {
    assert(in_whole_lanes(result));
    return HWY_DYNAMIC_DISPATCH(weigh_shot)(result, weights, omegas, time, phase, likelihood, centre);
}
std::size_t pick(std::span<const double> weights, double target) {
    assert(in_whole_lanes(weights));
    return HWY_DYNAMIC_DISPATCH(pick)(weights, target);
}
void choose_parents(std::span<const double> weights, double total, double offset, std::size_t count,
                    std::span<std::int32_t> parents) {
    assert(in_whole_lanes(weights));
    HWY_DYNAMIC_DISPATCH(choose_parents)(weights, total, offset, count, parents);
}
void fill_normal(std::span<float> values, std::uint64_t key) {
    assert(in_whole_lanes(values));
    HWY_DYNAMIC_DISPATCH(fill_normal)(values, key);
}
void jitter_children(std::span<double> children, const double* values, const std::int32_t* parents,
                     const float* noise1, const float* noise2, Jitter jitter, const Prior& range) {
    assert(in_whole_lanes(children));
    HWY_DYNAMIC_DISPATCH(jitter_children)(children, values, parents, noise1, noise2, jitter, range);
}

}  // namespace larmor::kernels
#endif
