#include "heuristics/ramsey/ramsey_rules.h"

#include <cmath>

#include "environment/ramsey/ramsey_settings.h"
#include "heuristics/conventional.h"
#include "support/statistics.h"

namespace larmor {
namespace {

bool has_steered_bits(const Environment& environment) {
    return ramsey_of(environment).phase_control && environment.single_binary_shot();
}

/// The phase to set so that the qubit feels `phase` at this frequency and time.
double phase_for(const Ramsey& ramsey, double phase, double omega, double time) {
    return phase - omega * (time + ramsey.delay) - ramsey.phase_offset;
}

}  // namespace

HeuristicPtr fourier_protocol(const Environment& environment) {
    // The bits count through a range a quarter wider than the prior, so that its ends are not neighbours.
    constexpr double kMargin = 1.25;
    constexpr double kMostBits = 14;  // whose fringes the grid resolves
    if (!has_steered_bits(environment)) return nullptr;
    const Ramsey& sensor = ramsey_of(environment);
    const double shortest = kTurn / (kMargin * sensor.omega.width());
    const double longest =
        std::min({1 / sensor.typical_rate(), sensor.timing.longest, environment.budget.time / 2});
    const int bits =
        std::min(environment.budget.experiments,
                 static_cast<int>(std::clamp(std::log2(longest / shortest) + 1, 1.0, kMostBits)));
    return from_rule([bits, shortest](const Episode& episode, Random&) {
        const Ramsey& ramsey = ramsey_of(episode.environment());
        const int read = episode.experiments() % bits;
        double turns = 0;
        for (const Experiment& past : std::span(episode.record()).last(static_cast<std::size_t>(read)))
            turns = (turns + past.outcome.value / 2) / 2;
        const double time = ramsey.timing.fit(std::ldexp(shortest, bits - 1 - read) - ramsey.delay);
        return Design{time, phase_for(ramsey, -kTurn * turns, ramsey.omega.min, time)};
    });
}

HeuristicPtr binary_search(const Environment& environment) {
    if (!has_steered_bits(environment)) return nullptr;
    return from_rule([](const Episode& episode, Random&) {
        const Ramsey& ramsey = ramsey_of(episode.environment());
        const Prior& prior = ramsey.omega;
        const Response response = ramsey.readout().response();
        const double rate = ramsey.typical_rate();
        double mean = prior.uniform() ? (prior.min + prior.max) / 2 : prior.centre;
        double variance = std::min(square(prior.sd), square(prior.width()) / 12);
        for (const auto& [design, outcome] : episode.record()) {
            // The exact mean and variance after a shot at the steepest point, for a normal density before it.
            const double time = ramsey.felt(design)[kTime];
            const double covariance = -response.slope * ramsey.contrast(rate, time) * variance * time *
                                      std::exp(-variance * time * time / 2);
            const double shift = covariance / (outcome.value == 1 ? response.offset : response.offset - 1);
            mean += shift;
            variance -= shift * shift;
        }
        const double time =
            ramsey.timing.fit(2 / (std::sqrt(4 * variance + rate * rate) + rate) - ramsey.delay);
        return Design{time, phase_for(ramsey, kTurn / 4, mean, time)};
    });
}

HeuristicPtr sigma_t2() {
    return from_rule([](const Episode& episode, Random&) {
        const double spread = episode.moments().sigma(kOmega) + episode.moments().mean[kRate];
        return Design{1 / std::max(spread, 1e-15 * frequency_range(episode.model()))};
    });
}

}  // namespace larmor
