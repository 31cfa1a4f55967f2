#pragma once

#include <array>
#include <numbers>

#include "environment/environment.h"
#include "environment/ramsey/ramsey_settings.h"
#include "support/statistics.h"

// From the posterior to a network's inputs, and from its outputs to a design. These are templates over the
// number type, so that exports trace the very same arithmetic. Saved policies depend on every constant here.

namespace larmor {

/// All that a fast or guided policy knows. The four shape numbers are those of `Marginal`.
template <class T>
struct Summary {
    T mean, sigma, skewness, kurtosis, tail_variance, peak_width, rate, rate_variance, covariance,
        experiments, elapsed;
};

inline constexpr std::size_t kFeatureCount = 14;

template <class T>
T magnitude(T value) {
    using std::max;
    return max(value, T(0.0) - value);
}

/// The time that suits the posterior's width and the decay; policies choose relative to it.
template <class T>
T base_time(const Summary<T>& s, const Environment& environment) {
    return limited(T(1.0) / (s.sigma + s.rate), ramsey_of(environment).timing.shortest,
                   ramsey_of(environment).timing.longest);
}

/// Dimensionless and of order one, in the order of `SummaryForm::features`.
template <class T>
std::array<T, kFeatureCount> scaled_features(const Summary<T>& s, const Environment& environment) {
    using std::log, std::max, std::min, std::sqrt;
    const Prior& prior = ramsey_of(environment).omega;
    const Budget& budget = environment.budget;
    const T base = base_time(s, environment);
    const T position = (s.mean - prior.min) / prior.width();
    const T width = s.sigma / prior.width();
    const T used = budget.time_limited() ? s.elapsed / budget.time : s.experiments / budget.experiments;
    T left = T(budget.experiments) - s.experiments;
    if (budget.time_limited())
        left = min(left, (T(budget.time) - s.elapsed) /
                             ramsey_of(environment).timing.duration(base, environment.shots));
    left = max(left, T(0.0));
    const bool two = ramsey_of(environment).rate.has_value();
    return {
        position * 2.0 - 1.0,
        log(width) / 3.0 + 1.3,
        used * 2.0 - 1.0,
        log(left + 0.1) / 2.0 - 1.0,
        T(2.0) / (left + 1.0),
        s.skewness / sqrt(s.kurtosis),
        log(s.kurtosis / 3.0) / 3.0,
        log(s.peak_width) / 1.5,
        log(s.tail_variance) / 2.0,
        log(magnitude(s.mean) * base + 0.05) / 2.0 - 0.5,
        log(s.sigma * base) / 2.0,
        width * 3.0 / (width + max(min(position, T(1.0) - position), T(0.0))),
        two ? log(s.rate_variance / (s.sigma * s.sigma) + 1e-6) / 2.0 : T(0.0),
        two ? s.covariance * 3.0 / (s.sigma * sqrt(s.rate_variance + s.sigma * s.sigma * 1e-12)) : T(0.0)};
}

/// The time and phase of a fast policy. Action 0 scales the base time; action 1 names a point on the mean's
/// fringe, 0 being the steepest; action 2 limits how far the time may move to reach that point.
template <class T>
std::array<T, 2> fast_design(const Summary<T>& s, const T* action, const Environment& environment) {
    using std::exp, std::floor, std::max, std::min, std::tanh;
    constexpr double kPi = std::numbers::pi;
    const Ramsey& ramsey = ramsey_of(environment);
    const T rough = base_time(s, environment) * exp(limited(action[0] - 0.4, -6, 6));
    const T target = action[1] + kPi / 2;
    if (ramsey.phase_control) {
        const T time = ramsey.timing.fit(rough);
        const T phase = target - s.mean * (time + ramsey.delay) - ramsey.phase_offset;
        return {time, phase - floor(phase / (2 * kPi) + 0.5) * (2 * kPi)};
    }
    const T frequency = magnitude(s.mean) + s.sigma * 1e-6;
    const double offset = ramsey.omega.max > 0 ? ramsey.phase_offset : -ramsey.phase_offset;
    const T miss = target - offset - frequency * (rough + ramsey.delay);
    const T shift = (miss - floor(miss / kPi + 0.5) * kPi) / frequency;
    const T slack = rough * (tanh(action[2]) + 1.0) * 0.45;
    return {ramsey.timing.fit(rough + min(max(shift, T(0.0) - slack), slack)), T(0.0)};
}

/// The paper's action is the time itself, in units of the prior's inverse width.
template <class T>
T paper_time(T action, bool softplus, const Environment& environment) {
    using std::exp, std::log, std::max;
    if (softplus) action = max(action, T(0.0)) + log(exp(T(0.0) - magnitude(action)) + 1.0);
    const double width = ramsey_of(environment).omega.width();
    return ramsey_of(environment)
        .timing.fit(limited(action, 1e-10, std::min(environment.budget.time * width, Budget::kEndless)) /
                    width);
}

}  // namespace larmor
