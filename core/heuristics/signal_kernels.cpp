#include "heuristics/signal_kernels.h"

#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/signal_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

SignalSums sum_signal(std::span<const double> signal, const double* sd, const double* weights,
                      const Columns& deviations) {
    assert(in_whole_lanes(signal));
    const Doubles d;
    const auto reference = hn::Set(d, signal[0]);  // a large offset would cancel in the squares
    SignalSums sums;
    // Three deviations a pass, since the processor can work on several sums at once.
    for (std::size_t first = 0; first < deviations.size(); first += 3) {
        const auto deviation = [&](std::size_t k) {
            return deviations[std::min(first + k, deviations.size() - 1)].data();
        };
        const std::array columns{deviation(0), deviation(1), deviation(2)};
        auto mean = hn::Zero(d), squares = mean, noise = mean, with_first = mean, with_second = mean,
             with_third = mean;
        for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
            const auto value = hn::Sub(hn::Load(d, &signal[i]), reference);
            const auto weight = hn::Load(d, weights + i);
            const auto weighted = hn::Mul(weight, value);
            mean = hn::Add(mean, weighted);
            squares = hn::MulAdd(weighted, value, squares);
            with_first = hn::MulAdd(hn::Load(d, columns[0] + i), value, with_first);
            with_second = hn::MulAdd(hn::Load(d, columns[1] + i), value, with_second);
            with_third = hn::MulAdd(hn::Load(d, columns[2] + i), value, with_third);
            if (sd != nullptr)
                noise = hn::MulAdd(hn::Mul(weight, hn::Load(d, sd + i)), hn::Load(d, sd + i), noise);
        }
        const double shift = lane_sum(d, mean);
        sums.mean = signal[0] + shift;
        sums.spread = std::max(0.0, lane_sum(d, squares) - shift * shift);
        sums.noise = lane_sum(d, noise);
        sums.covariance[first] = lane_sum(d, with_first);
        sums.covariance[first + 1] = lane_sum(d, with_second);
        sums.covariance[first + 2] = lane_sum(d, with_third);
    }
    return sums;
}

double sum_separation(std::span<const double> signal, const double* shares, double mean, double scale) {
    const Doubles d;
    auto sum = hn::Zero(d);
    for (std::size_t i = 0; i < signal.size(); i += hn::Lanes(d)) {
        const auto offset = hn::Sub(hn::Load(d, &signal[i]), hn::Set(d, mean));
        const auto squared = hn::Mul(offset, offset);
        sum = hn::MulAdd(hn::Load(d, shares + i), hn::Div(squared, hn::Add(squared, hn::Set(d, scale))), sum);
    }
    return lane_sum(d, sum);
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(sum_signal);
HWY_EXPORT(sum_separation);

double sum_separation(std::span<const double> signal, const double* shares, double mean, double scale) {
    return HWY_DYNAMIC_DISPATCH(sum_separation)(signal, shares, mean, scale);
}

SignalSums sum_signal(std::span<const double> signal, const double* sd, const double* weights,
                      const Columns& deviations) {
    return HWY_DYNAMIC_DISPATCH(sum_signal)(signal, sd, weights, deviations);
}

}  // namespace larmor::kernels
#endif
