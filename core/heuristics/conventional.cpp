#include "heuristics/conventional.h"

#include "support/statistics.h"

namespace larmor {
namespace {

template <class Rule>
HeuristicPtr from_time_rule(Rule rule) {
    class TimeRule final : public Heuristic {
    public:
        explicit TimeRule(Rule rule) : rule_(rule) {}
        [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
            return {rule_(episode, random)};
        }

    private:
        Rule rule_;
    };
    return std::make_shared<TimeRule>(rule);
}

/// The inverse of a spread, which a collapsed filter may report as zero.
double inverse(double spread, const Episode& episode) {
    return 1 / std::max(spread, 1e-15 * episode.environment().model.omega.width());
}

double total_sigma(const Episode& episode) {
    return std::sqrt(episode.moments().covariance.omega + episode.moments().covariance.rate);
}

/// Steps of Δt mirror the frequencies about each multiple of π/Δt. This is the smallest such π/Δt that has
/// no multiple inside the prior (bandpass sampling).
double unaliased_band(const Prior& prior) {
    const double highest = std::max(-prior.min, prior.max);
    const double lowest = std::max({0.0, prior.min, -prior.max});
    return highest / (1 + std::floor(lowest / (highest - lowest) + 1e-9));
}

class LinearSweep final : public Heuristic {
public:
    [[nodiscard]] Design choose(const Episode& episode, Random& /*random*/) const override {
        const Environment& environment = episode.environment();
        const Prior& prior = environment.model.omega;
        // A phase that grows with the time acts as a detuning, and moves the prior to start at zero.
        const bool detuned = environment.phase_control;
        const double step = std::numbers::pi / (detuned ? prior.width() : unaliased_band(prior));
        const double end = std::min(2 / environment.model.typical_rate(), environment.timing.longest);
        const double points = std::clamp(std::floor(end / step + 1e-9), 4.0, 1e9);
        const double time = environment.timing.fit((std::fmod(episode.experiments(), points) + 1) *
                                                   std::min(step, end / points));
        return {time, detuned ? 0 - prior.min * time : 0};
    }
};

}  // namespace

HeuristicPtr exp_sparse() {
    return from_time_rule([](const Episode& episode, Random&) {
        return std::pow(9.0 / 8, episode.experiments() + 1) / episode.environment().model.omega.width();
    });
}

HeuristicPtr sigma_inverse() {
    return from_time_rule(
        [](const Episode& episode, Random&) { return inverse(total_sigma(episode), episode); });
}

HeuristicPtr particle_guess() {
    return from_time_rule([](const Episode& episode, Random& random) {
        const Parameters first = episode.posterior().draw(random);
        for (int attempt = 0; attempt < 10; ++attempt) {
            const Parameters second = episode.posterior().draw(random);
            const double distance =
                std::sqrt(square(first.omega - second.omega) + square(first.rate - second.rate));
            if (distance > 0) return inverse(distance, episode);
        }
        return inverse(total_sigma(episode), episode);
    });
}

HeuristicPtr sigma_t2() {
    return from_time_rule([](const Episode& episode, Random&) {
        return inverse(std::sqrt(episode.moments().covariance.omega) + episode.moments().mean.rate, episode);
    });
}

HeuristicPtr linear_sweep() {
    return std::make_shared<LinearSweep>();
}

std::vector<Contender> conventional_heuristics() {
    return {{"exp-sparse", exp_sparse()}, {"sigma-inverse", sigma_inverse()}, {"pgh", particle_guess()}};
}

}  // namespace larmor
