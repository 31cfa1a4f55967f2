#include "inference/move_kernels.h"

#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "inference/move_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

constexpr Doubles d;

void scaled_offsets(std::span<double> result, const double* values, double centre, double period,
                    double scale) {
    for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d)) {
        auto offset = hn::Sub(hn::Load(d, values + i), hn::Set(d, centre));
        if (period > 0)
            offset =
                hn::NegMulAdd(hn::Round(hn::Mul(offset, hn::Set(d, 1 / period))), hn::Set(d, period), offset);
        hn::Store(hn::Mul(offset, hn::Set(d, scale)), d, &result[i]);
    }
}

void add_products(std::span<double> sums, const double* a, const double* b, double factor) {
    for (std::size_t i = 0; i < sums.size(); i += hn::Lanes(d))
        hn::Store(hn::MulAdd(hn::Mul(hn::Load(d, a + i), hn::Set(d, factor)), hn::Load(d, b + i),
                             hn::Load(d, &sums[i])),
                  d, &sums[i]);
}

void multiply(std::span<double> result, const double* a, const double* b) {
    for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d))
        hn::Store(hn::Mul(hn::Load(d, a + i), hn::Load(d, b + i)), d, &result[i]);
}

void widen(std::span<double> result, const float* values) {
    const hn::Rebind<float, Doubles> f;
    for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d))
        hn::Store(hn::PromoteTo(d, hn::LoadU(f, values + i)), d, &result[i]);
}

void confine(std::span<double> values, const double* fallback, double low, double high, const Prior& range,
             double* log_odds) {
    const auto first = hn::Set(d, range.min), last = hn::Set(d, range.max), width = hn::Set(d, range.width());
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {
        auto value = hn::Load(d, &values[i]);
        const auto inside = hn::And(hn::Ge(value, hn::Set(d, low)), hn::Le(value, hn::Set(d, high)));
        value = hn::Add(value, hn::Sub(hn::IfThenElseZero(hn::Lt(value, first), width),
                                       hn::IfThenElseZero(hn::Gt(value, last), width)));
        hn::Store(hn::IfThenElse(inside, hn::Min(hn::Max(value, first), last), hn::Load(d, fallback + i)), d,
                  &values[i]);
        hn::Store(hn::IfThenElse(inside, hn::Load(d, log_odds + i), hn::Set(d, -1e300)), d, log_odds + i);
    }
}

std::size_t replace_where(std::span<double> values, const double* replacements, const double* choice) {
    std::size_t replaced = 0;
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {
        const auto chosen = hn::Gt(hn::Load(d, choice + i), hn::Zero(d));
        replaced += hn::CountTrue(d, chosen);
        hn::Store(hn::IfThenElse(chosen, hn::Load(d, replacements + i), hn::Load(d, &values[i])), d,
                  &values[i]);
    }
    return replaced;
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(scaled_offsets);
HWY_EXPORT(add_products);
HWY_EXPORT(multiply);
HWY_EXPORT(widen);
HWY_EXPORT(confine);
HWY_EXPORT(replace_where);

void scaled_offsets(std::span<double> result, const double* values, double centre, double period,
                    double scale) {
    HWY_DYNAMIC_DISPATCH(scaled_offsets)(result, values, centre, period, scale);
}

void add_products(std::span<double> sums, const double* a, const double* b, double factor) {
    HWY_DYNAMIC_DISPATCH(add_products)(sums, a, b, factor);
}

void multiply(std::span<double> result, const double* a, const double* b) {
    HWY_DYNAMIC_DISPATCH(multiply)(result, a, b);
}

void widen(std::span<double> result, const float* values) {
    HWY_DYNAMIC_DISPATCH(widen)(result, values);
}

void confine(std::span<double> values, const double* fallback, double low, double high, const Prior& range,
             double* log_odds) {
    HWY_DYNAMIC_DISPATCH(confine)(values, fallback, low, high, range, log_odds);
}

std::size_t replace_where(std::span<double> values, const double* replacements, const double* choice) {
    return HWY_DYNAMIC_DISPATCH(replace_where)(values, replacements, choice);
}

}  // namespace larmor::kernels
#endif
