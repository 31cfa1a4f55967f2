#include "model/likelihood_kernels.h"

#include <bit>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "model/likelihood_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

constexpr Doubles d;
using Vector = hn::Vec<Doubles>;

HWY_INLINE Vector safe_log(Vector values) {
    return hn::Log(d, hn::Max(values, hn::Set(d, 1e-300)));
}

/// Zero below e^−300: products of such weights would be subnormal, which is slow.
HWY_INLINE Vector safe_exp(Vector values) {
    const Vector lowest = hn::Set(d, -300.0);
    return hn::IfThenElseZero(hn::Gt(values, lowest), hn::Exp(d, hn::Max(values, lowest)));
}

HWY_INLINE Vector mean_count(Response response, const double* signal) {
    return hn::MulAdd(hn::Load(d, signal), hn::Set(d, response.slope), hn::Set(d, response.offset));
}

void fringe(std::span<double> signal, const double* omegas, Design design, double contrast) {
    const Vector time = hn::Set(d, design.time / (2 * std::numbers::pi));
    const Vector phase = hn::Set(d, design.phase / (2 * std::numbers::pi));
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector turns = hn::MulAdd(hn::Load(d, omegas + i), time, phase);
        hn::Store(cos_turns<true>(d, turns, contrast), d, &signal[i]);
    }
}

void damp(std::span<double> signal, const double* rates, double time, double exponent) {
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        Vector decay = hn::Mul(hn::Load(d, rates + i), hn::Set(d, time));
        if (exponent != 1)
            decay = safe_exp(hn::Min(hn::Mul(safe_log(decay), hn::Set(d, exponent)), hn::Set(d, 9.0)));
        hn::Store(hn::Mul(hn::Load(d, &signal[i]), safe_exp(hn::Neg(decay))), d, &signal[i]);
    }
}

void spread_rows(double* signal, std::size_t stride, std::span<const double> factors) {
    for (std::size_t i = 0; i < stride; i += hn::Lanes(d)) {
        const Vector first = hn::Load(d, signal + i);
        for (std::size_t row = 0; row < factors.size(); ++row) {
            hn::Store(hn::Mul(first, hn::Set(d, factors[row])), d, signal + row * stride + i);
        }
    }
}

void log_binomial(std::span<double> signal, Response response, Outcome outcome) {
    const Vector ones = hn::Set(d, static_cast<double>(outcome.ones));
    const Vector zeros = hn::Set(d, static_cast<double>(outcome.shots - outcome.ones));
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector p = mean_count(response, &signal[i]);
        Vector sum = hn::Zero(d);
        if (outcome.ones > 0) sum = hn::Mul(ones, safe_log(p));
        if (outcome.ones < outcome.shots) sum = hn::MulAdd(zeros, safe_log(hn::Sub(hn::Set(d, 1.0), p)), sum);
        hn::Store(sum, d, &signal[i]);
    }
}

void log_poisson(std::span<double> signal, Response response, Outcome outcome) {
    const Vector counts = hn::Set(d, static_cast<double>(outcome.ones));
    const Vector shots = hn::Set(d, static_cast<double>(outcome.shots));
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector mean = mean_count(response, &signal[i]);
        hn::Store(hn::NegMulAdd(shots, mean, hn::Mul(counts, safe_log(mean))), d, &signal[i]);
    }
}

void weigh_binomial(std::span<double> signal, const double* weights, double scale, Response response,
                    Outcome outcome) {
    if (outcome.shots == 1) {
        const Response line = response.of_shot(outcome.ones == 1, scale);
        for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
            const Vector likelihood = hn::Max(mean_count(line, &signal[i]), hn::Zero(d));
            hn::Store(hn::Mul(likelihood, hn::Load(d, weights + i)), d, &signal[i]);
        }
        return;
    }
    // p^k q^m by one chain of squarings over the bits of both exponents.
    const auto ones = static_cast<std::uint64_t>(outcome.ones);
    const auto zeros = static_cast<std::uint64_t>(outcome.shots - outcome.ones);
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector p = hn::Min(hn::Max(mean_count(response, &signal[i]), hn::Zero(d)), hn::Set(d, 1.0));
        const Vector q = hn::Sub(hn::Set(d, 1.0), p);
        Vector product = hn::Set(d, 1.0);
        for (std::uint64_t bit = std::bit_floor(ones | zeros); bit != 0; bit >>= 1U) {
            product = hn::Mul(product, product);
            if ((ones & bit) != 0) product = hn::Mul(product, p);
            if ((zeros & bit) != 0) product = hn::Mul(product, q);
        }
        hn::Store(hn::Mul(product, hn::Mul(hn::Load(d, weights + i), hn::Set(d, scale))), d, &signal[i]);
    }
}

void weigh_logarithms(std::span<double> values, const double* weights, double scale, double power) {
    Vector largest = hn::Set(d, -1e300);
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {
        const auto alive = hn::Gt(hn::Load(d, weights + i), hn::Zero(d));
        largest = hn::IfThenElse(alive, hn::Max(largest, hn::Load(d, &values[i])), largest);
    }
    largest = hn::MaxOfLanes(d, largest);
    for (std::size_t i = 0; i < values.size(); i += hn::Lanes(d)) {
        const Vector relative = hn::Min(hn::Sub(hn::Load(d, &values[i]), largest), hn::Zero(d));
        const Vector weight = hn::Mul(hn::Load(d, weights + i), hn::Set(d, scale));
        hn::Store(hn::Mul(safe_exp(hn::Mul(relative, hn::Set(d, power))), weight), d, &values[i]);
    }
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(fringe);
HWY_EXPORT(damp);
HWY_EXPORT(spread_rows);
HWY_EXPORT(log_binomial);
HWY_EXPORT(log_poisson);
HWY_EXPORT(weigh_binomial);
HWY_EXPORT(weigh_logarithms);

void fringe(std::span<double> signal, const double* omegas, Design design, double contrast) {
    HWY_DYNAMIC_DISPATCH(fringe)(signal, omegas, design, contrast);
}
void damp(std::span<double> signal, const double* rates, double time, double exponent) {
    HWY_DYNAMIC_DISPATCH(damp)(signal, rates, time, exponent);
}
void spread_rows(double* signal, std::size_t stride, std::span<const double> factors) {
    HWY_DYNAMIC_DISPATCH(spread_rows)(signal, stride, factors);
}
void log_binomial(std::span<double> signal, Response response, Outcome outcome) {
    HWY_DYNAMIC_DISPATCH(log_binomial)(signal, response, outcome);
}
void log_poisson(std::span<double> signal, Response response, Outcome outcome) {
    HWY_DYNAMIC_DISPATCH(log_poisson)(signal, response, outcome);
}
void weigh_binomial(std::span<double> signal, const double* weights, double scale, Response response,
                    Outcome outcome) {
    HWY_DYNAMIC_DISPATCH(weigh_binomial)(signal, weights, scale, response, outcome);
}
void weigh_logarithms(std::span<double> values, const double* weights, double scale, double power) {
    HWY_DYNAMIC_DISPATCH(weigh_logarithms)(values, weights, scale, power);
}

}  // namespace larmor::kernels
#endif
