// Vector functions shared by the kernel files. Highway includes this once for each instruction set.
#if defined(LARMOR_SIMD_MATH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LARMOR_SIMD_MATH_INL_H
#undef LARMOR_SIMD_MATH_INL_H
#else
#define LARMOR_SIMD_MATH_INL_H
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <array>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, 8>;
using Floats = hn::CappedTag<float, 16>;

/// Taylor coefficients of sin(πr)/r in powers of r².
template <class T, std::size_t Terms>
constexpr std::array<T, Terms> half_sine_series() {
    std::array<T, Terms> series{};
    double term = std::numbers::pi;
    for (std::size_t k = 0; k < Terms; ++k) {
        series[k] = static_cast<T>(term);
        term *= -std::numbers::pi * std::numbers::pi / static_cast<double>((2 * k + 2) * (2 * k + 3));
    }
    return series;
}

/// cos(2π·turns) = 1 − 2 sin²(πr) with r = turns − round(turns). The reduction is exact, so the result
/// is as good as its argument at any size, and never above 1.
template <class D, class V>
HWY_INLINE V cos_turns(D d, V turns) {
    using T = hn::TFromD<D>;
    constexpr std::size_t kTerms = sizeof(T) == 8 ? 9 : 6;
    constexpr auto kSeries = half_sine_series<T, kTerms>();
    const V r = hn::Sub(turns, hn::Round(turns));
    const V r2 = hn::Mul(r, r);
    V sum = hn::Set(d, kSeries[kTerms - 1]);
#pragma GCC unroll 16
    for (std::size_t k = 2; k <= kTerms; ++k) sum = hn::MulAdd(sum, r2, hn::Set(d, kSeries[kTerms - k]));
    const V sine = hn::Mul(sum, r);
    return hn::NegMulAdd(hn::Add(sine, sine), sine, hn::Set(d, T{1}));
}

template <class D, class V>
HWY_INLINE hn::TFromD<D> lane_sum(D d, V values) {
    return hn::GetLane(hn::SumOfLanes(d, values));
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
