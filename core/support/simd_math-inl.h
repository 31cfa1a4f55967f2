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
#include <span>

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, 8>;
using Floats = hn::CappedTag<float, 16>;

/// sin(πr)/r in powers of r² for |r| ≤ ½, interpolated at Chebyshev nodes. The cosine that follows from the
/// rough series is good to 3·10⁻⁸, and from the fine one to 4·10⁻¹³.
constexpr std::array kRoughSine{3.1415926400772065, -5.167710076668662, 2.5500773865354738,
                                -0.5982904113241394, 0.0776559123560652};
constexpr std::array kFineSine{3.1415926535896475,   -5.167712779990201,  2.5501640359927613,
                               -0.5992644352587766,  0.08214480430511423, -0.007364038660723185,
                               0.0004475356212684086};

/// sin(πr) for |r| ≤ ½.
template <bool kFine, class D, class V>
HWY_INLINE V sin_half_turns(D d, V r) {
    constexpr std::span<const double> kSeries = kFine ? std::span<const double>(kFineSine) : kRoughSine;
    const V r2 = hn::Mul(r, r);
    V sum = hn::Set(d, static_cast<hn::TFromD<D>>(kSeries.back()));
#pragma GCC unroll 8
    for (std::size_t k = kSeries.size() - 1; k > 0; --k)
        sum = hn::MulAdd(sum, r2, hn::Set(d, static_cast<hn::TFromD<D>>(kSeries[k - 1])));
    return hn::Mul(sum, r);
}

/// offset + amplitude · cos(2π·turns), from cos = 1 − 2 sin²(πr) with r = turns − round(turns). The reduction
/// is exact, so the result is as good as its argument at any size, and the cosine is never above 1.
template <bool kFine = false, class D, class V>
HWY_INLINE V cos_turns(D d, V turns, hn::TFromD<D> amplitude = 1, hn::TFromD<D> offset = 0) {
    const V sine = sin_half_turns<kFine>(d, hn::Sub(turns, hn::Round(turns)));
    return hn::NegMulAdd(hn::Mul(sine, hn::Set(d, 2 * amplitude)), sine, hn::Set(d, offset + amplitude));
}

template <class D, class V>
HWY_INLINE hn::TFromD<D> lane_sum(D d, V values) {
    return hn::GetLane(hn::SumOfLanes(d, values));
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
