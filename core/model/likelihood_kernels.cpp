#include "model/likelihood_kernels.h"

#include <bit>
#include <cassert>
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

void fringe(std::span<double> signal, const double* omegas, double time, double phase, double contrast) {
    const Vector slope = hn::Set(d, time / (2 * std::numbers::pi));
    const Vector start = hn::Set(d, phase / (2 * std::numbers::pi));
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector turns = hn::MulAdd(hn::Load(d, omegas + i), slope, start);
        hn::Store(cos_turns<true>(d, turns, contrast), d, &signal[i]);
    }
}

void continue_fringe(std::span<double> signal, std::size_t lag, double step, double contrast) {
    const Vector factor = hn::Set(d, 2 * std::cos(step));
    for (std::size_t i = 2 * lag; i < signal.size(); i += hn::Lanes(d)) {
        const Vector next =
            hn::MulSub(factor, hn::Load(d, &signal[i - lag]), hn::Load(d, &signal[i - 2 * lag]));
        hn::Store(hn::Min(hn::Max(next, hn::Set(d, -contrast)), hn::Set(d, contrast)), d, &signal[i]);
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
    const Vector ones = hn::Set(d, outcome.value);
    const Vector zeros = hn::Set(d, static_cast<double>(outcome.shots) - outcome.value);
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector p = mean_count(response, &signal[i]);
        Vector sum = hn::Zero(d);
        if (outcome.value > 0) sum = hn::Mul(ones, safe_log(p));
        if (outcome.value < static_cast<double>(outcome.shots))
            sum = hn::MulAdd(zeros, safe_log(hn::Sub(hn::Set(d, 1.0), p)), sum);
        hn::Store(sum, d, &signal[i]);
    }
}

void log_poisson(std::span<double> signal, Response response, Outcome outcome) {
    const Vector counts = hn::Set(d, outcome.value);
    const Vector shots = hn::Set(d, static_cast<double>(outcome.shots));
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const Vector mean = mean_count(response, &signal[i]);
        hn::Store(hn::NegMulAdd(shots, mean, hn::Mul(counts, safe_log(mean))), d, &signal[i]);
    }
}

/// Hands `use` the place, −shots · z²/2 and 1/sd of each vector of points.
template <class Use>
HWY_INLINE void normal_terms(Signals predicted, bool known_sd, Outcome outcome, const Use& use) {
    const Vector reading = hn::Set(d, outcome.value);
    const Vector weight = hn::Set(d, -0.5 * static_cast<double>(outcome.shots));
    Vector precision = hn::Set(d, 1 / predicted.sd[0]);
    for (std::size_t i = 0; i < predicted.value.size(); i += hn::Lanes(d)) {
        if (!known_sd) precision = hn::Div(hn::Set(d, 1.0), hn::Load(d, predicted.sd + i));
        const Vector z = hn::Mul(hn::Sub(hn::Load(d, &predicted.value[i]), reading), precision);
        use(i, hn::Mul(hn::Mul(z, z), weight), precision);
    }
}

void log_normal(Signals predicted, bool known_sd, Outcome outcome) {
    const Vector shared = hn::Set(d, -std::log(predicted.sd[0]));
    normal_terms(predicted, known_sd, outcome, [&](std::size_t i, Vector misfit, Vector precision) HWY_ATTR {
        hn::Store(hn::Add(misfit, known_sd ? shared : safe_log(precision)), d, &predicted.value[i]);
    });
}

void accumulate_normal(Signals predicted, bool known_sd, Outcome outcome, double* logs, double* factors) {
    // Even a known sd counts, since the evidence is compared with that of models whose sd is not known.
    const Vector shared = hn::Set(d, known_sd ? -std::log(predicted.sd[0]) : 0);
    normal_terms(predicted, known_sd, outcome, [&](std::size_t i, Vector misfit, Vector precision) HWY_ATTR {
        hn::Store(hn::Add(hn::Load(d, logs + i), hn::Add(misfit, shared)), d, logs + i);
        if (!known_sd) hn::Store(hn::Mul(hn::Load(d, factors + i), precision), d, factors + i);
    });
}

void split_normal(Signals predicted, const double* weights, Outcome outcome, double* result) {
    normal_terms(predicted, false, outcome, [&](std::size_t i, Vector misfit, Vector precision) HWY_ATTR {
        hn::Store(misfit, d, &predicted.value[i]);
        hn::Store(hn::Mul(hn::Load(d, weights + i), precision), d, result + i);
    });
}

void add_multiple(std::span<double> sums, const double* values, double factor) {
    for (std::size_t i = 0; i < sums.size(); i += hn::Lanes(d))
        hn::Store(hn::MulAdd(hn::Load(d, values + i), hn::Set(d, factor), hn::Load(d, &sums[i])), d,
                  &sums[i]);
}

void empty_factors(std::span<double> factors, double* logs) {
    for (std::size_t i = 0; i < factors.size(); i += hn::Lanes(d)) {
        hn::Store(hn::Add(hn::Load(d, logs + i), safe_log(hn::Load(d, &factors[i]))), d, logs + i);
        hn::Store(hn::Set(d, 1.0), d, &factors[i]);
    }
}

void weigh_binomial(std::span<double> result, const double* signal, const double* weights, double scale,
                    Response response, Outcome outcome) {
    if (outcome.shots == 1) {
        const Response line = response.of_shot(outcome.value == 1, scale);
        for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d)) {
            const Vector likelihood = hn::Max(mean_count(line, &signal[i]), hn::Zero(d));
            hn::Store(hn::Mul(likelihood, hn::Load(d, weights + i)), d, &result[i]);
        }
        return;
    }
    // p^k q^m by one chain of squarings over the bits of both exponents.
    const auto ones = static_cast<std::uint64_t>(outcome.value);
    const auto zeros = static_cast<std::uint64_t>(outcome.shots) - ones;
    for (std::size_t i = 0; i < result.size(); i += hn::Lanes(d)) {
        const Vector p = hn::Min(hn::Max(mean_count(response, &signal[i]), hn::Zero(d)), hn::Set(d, 1.0));
        const Vector q = hn::Sub(hn::Set(d, 1.0), p);
        Vector product = hn::Set(d, 1.0);
        for (std::uint64_t bit = std::bit_floor(ones | zeros); bit != 0; bit >>= 1U) {
            product = hn::Mul(product, product);
            if ((ones & bit) != 0) product = hn::Mul(product, p);
            if ((zeros & bit) != 0) product = hn::Mul(product, q);
        }
        hn::Store(hn::Mul(product, hn::Mul(hn::Load(d, weights + i), hn::Set(d, scale))), d, &result[i]);
    }
}

double weigh_logarithms(std::span<double> values, const double* weights, double scale, double power) {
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
    return power * hn::GetLane(largest);
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(fringe);
HWY_EXPORT(continue_fringe);
HWY_EXPORT(damp);
HWY_EXPORT(spread_rows);
HWY_EXPORT(log_binomial);
HWY_EXPORT(log_poisson);
HWY_EXPORT(log_normal);
HWY_EXPORT(accumulate_normal);
HWY_EXPORT(split_normal);
HWY_EXPORT(add_multiple);
HWY_EXPORT(empty_factors);
HWY_EXPORT(weigh_binomial);
HWY_EXPORT(weigh_logarithms);

void fringe(std::span<double> signal, const double* omegas, double time, double phase, double contrast) {
    assert(in_whole_lanes(signal));
    HWY_DYNAMIC_DISPATCH(fringe)(signal, omegas, time, phase, contrast);
}
void continue_fringe(std::span<double> signal, std::size_t lag, double step, double contrast) {
    assert(in_whole_lanes(signal) && lag % kLanes == 0);
    HWY_DYNAMIC_DISPATCH(continue_fringe)(signal, lag, step, contrast);
}
void damp(std::span<double> signal, const double* rates, double time, double exponent) {
    assert(in_whole_lanes(signal));
    HWY_DYNAMIC_DISPATCH(damp)(signal, rates, time, exponent);
}
void spread_rows(double* signal, std::size_t stride, std::span<const double> factors) {
    HWY_DYNAMIC_DISPATCH(spread_rows)(signal, stride, factors);
}
void log_binomial(std::span<double> signal, Response response, Outcome outcome) {
    assert(in_whole_lanes(signal));
    HWY_DYNAMIC_DISPATCH(log_binomial)(signal, response, outcome);
}
void log_poisson(std::span<double> signal, Response response, Outcome outcome) {
    assert(in_whole_lanes(signal));
    HWY_DYNAMIC_DISPATCH(log_poisson)(signal, response, outcome);
}
void log_normal(Signals predicted, bool known_sd, Outcome outcome) {
    assert(in_whole_lanes(predicted.value));
    HWY_DYNAMIC_DISPATCH(log_normal)(predicted, known_sd, outcome);
}
void accumulate_normal(Signals predicted, bool known_sd, Outcome outcome, double* logs, double* factors) {
    assert(in_whole_lanes(predicted.value));
    HWY_DYNAMIC_DISPATCH(accumulate_normal)(predicted, known_sd, outcome, logs, factors);
}
void split_normal(Signals predicted, const double* weights, Outcome outcome, double* result) {
    assert(in_whole_lanes(predicted.value));
    HWY_DYNAMIC_DISPATCH(split_normal)(predicted, weights, outcome, result);
}
void add_multiple(std::span<double> sums, const double* values, double factor) {
    assert(in_whole_lanes(sums));
    HWY_DYNAMIC_DISPATCH(add_multiple)(sums, values, factor);
}
void empty_factors(std::span<double> factors, double* logs) {
    assert(in_whole_lanes(factors));
    HWY_DYNAMIC_DISPATCH(empty_factors)(factors, logs);
}
void weigh_binomial(std::span<double> result, const double* signal, const double* weights, double scale,
                    Response response, Outcome outcome) {
    assert(in_whole_lanes(result));
    HWY_DYNAMIC_DISPATCH(weigh_binomial)(result, signal, weights, scale, response, outcome);
}
double weigh_logarithms(std::span<double> values, const double* weights, double scale, double power) {
    assert(in_whole_lanes(values));
    return HWY_DYNAMIC_DISPATCH(weigh_logarithms)(values, weights, scale, power);
}

}  // namespace larmor::kernels
#endif
