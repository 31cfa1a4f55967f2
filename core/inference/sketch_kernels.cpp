#include "inference/sketch_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "inference/sketch_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

/// Undoes the preference for far points with which they were drawn.
void weigh_by_distance(Sketch& sketch) {
    const Doubles d;
    const auto one = hn::Set(d, 1);
    auto total = hn::Zero(d), fourth = total;
    for (std::size_t i = 0; i < sketch.weight.size(); i += hn::Lanes(d)) {
        auto distance = hn::Zero(d);
        for (const Lanes<double>& column : sketch.offsets)
            distance = hn::MulAdd(hn::Load(d, &column[i]), hn::Load(d, &column[i]), distance);
        const auto weight = hn::Div(one, hn::Add(one, distance));
        hn::Store(distance, d, &sketch.distance[i]);
        hn::Store(weight, d, &sketch.weight[i]);
        total = hn::Add(total, weight);
        fourth = hn::MulAdd(hn::Mul(weight, distance), distance, fourth);
    }
    const auto scale = hn::Div(one, hn::SumOfLanes(d, total));
    for (std::size_t i = 0; i < sketch.weight.size(); i += hn::Lanes(d))
        hn::Store(hn::Mul(hn::Load(d, &sketch.weight[i]), scale), d, &sketch.weight[i]);
    sketch.kurtosis = std::max(1.0, lane_sum(d, hn::Mul(fourth, scale)));
}

void centre_on_peak(Sketch& sketch) {
    constexpr double kLeastSquaredWidth = 1e-12;
    const Doubles d;
    const std::size_t count = sketch.weight.size();
    weigh_by_distance(sketch);
    // The distances' array holds each point's pull in between.
    double* const pulls = sketch.distance.data();
    Parameters centres{};
    double squared_width = 1;
    for (int iteration = 0; iteration < kPeakIterations; ++iteration) {
        auto total = hn::Zero(d), spread = total;
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            const auto distance = hn::Load(d, &sketch.distance[i]);
            const auto pull =
                hn::Div(hn::Load(d, &sketch.weight[i]), hn::Add(hn::Set(d, squared_width), distance));
            hn::Store(pull, d, pulls + i);
            total = hn::Add(total, pull);
            spread = hn::MulAdd(pull, distance, spread);
        }
        const double per_total = 1 / lane_sum(d, total);
        double variance = lane_sum(d, spread) * per_total;
        for (std::size_t k = 0; k < sketch.offsets.size(); ++k) {
            auto sum = hn::Zero(d);
            for (std::size_t i = 0; i < count; i += hn::Lanes(d))
                sum = hn::MulAdd(hn::Load(d, pulls + i), hn::Load(d, &sketch.offsets[k][i]), sum);
            centres[k] = lane_sum(d, sum) * per_total;
            variance -= centres[k] * centres[k];
        }
        squared_width = kLeastSquaredWidth + kNormalConsistency * std::max(0.0, variance);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            auto distance = hn::Zero(d);
            for (std::size_t k = 0; k < sketch.offsets.size(); ++k) {
                const auto offset = hn::Sub(hn::Load(d, &sketch.offsets[k][i]), hn::Set(d, centres[k]));
                hn::Store(offset, d, &sketch.offsets[k][i]);
                distance = hn::MulAdd(offset, offset, distance);
            }
            hn::Store(distance, d, &sketch.distance[i]);
        }
    }
    sketch.peak_width = std::sqrt(squared_width);
}

double winsorise(const Sketch& sketch, double horizon, Lanes<double>& far, Columns& deviations) {
    const Doubles d;
    const std::size_t count = sketch.weight.size();
    const auto one = hn::Set(d, 1);
    const auto per_horizon = hn::Set(d, 1 / (horizon * horizon));
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const auto distance = hn::Load(d, &sketch.distance[i]);
        const auto squeeze = hn::Div(one, hn::MulAdd(distance, per_horizon, one));
        hn::Store(hn::Mul(hn::Mul(hn::Load(d, &sketch.weight[i]), distance), hn::Sub(one, squeeze)), d,
                  &far[i]);
        const auto root = hn::Sqrt(squeeze);
        for (std::size_t k = 0; k < deviations.size(); ++k)
            hn::Store(hn::Mul(hn::Load(d, &sketch.offsets[k][i]), root), d, &deviations[k][i]);
    }
    auto variance = hn::Zero(d);
    for (Lanes<double>& deviation : deviations) {
        auto mean = hn::Zero(d);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d))
            mean = hn::MulAdd(hn::Load(d, &sketch.weight[i]), hn::Load(d, &deviation[i]), mean);
        mean = hn::SumOfLanes(d, mean);
        for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
            const auto offset = hn::Sub(hn::Load(d, &deviation[i]), mean);
            const auto weighted = hn::Mul(hn::Load(d, &sketch.weight[i]), offset);
            hn::Store(weighted, d, &deviation[i]);
            variance = hn::MulAdd(weighted, offset, variance);
        }
    }
    return lane_sum(d, variance);
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(centre_on_peak);
HWY_EXPORT(winsorise);

void centre_on_peak(Sketch& sketch) {
    sketch.weight.resize(sketch.offsets.front().size());
    sketch.distance.resize(sketch.weight.size());
    HWY_DYNAMIC_DISPATCH(centre_on_peak)(sketch);
}

double winsorise(const Sketch& sketch, double horizon, Lanes<double>& far, Columns& deviations) {
    far.resize(sketch.weight.size());
    deviations.resize(sketch.offsets.size());
    for (Lanes<double>& deviation : deviations) deviation.resize(far.size());
    return HWY_DYNAMIC_DISPATCH(winsorise)(sketch, horizon, far, deviations);
}

}  // namespace larmor::kernels
#endif
