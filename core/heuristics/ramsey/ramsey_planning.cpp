#include "heuristics/ramsey/ramsey_planning.h"

#include <numbers>

#include "environment/ramsey/ramsey_settings.h"
#include "heuristics/ramsey/fringe_search.h"
#include "heuristics/ramsey/ramsey_rules.h"

namespace larmor {
namespace {

/// Steps of Δt mirror the frequencies about each multiple of π/Δt. This is the smallest such π/Δt that has
/// no multiple inside the prior (bandpass sampling).
double unaliased_band(const Prior& prior) {
    const double highest = std::max(-prior.min, prior.max);
    const double lowest = std::max({0.0, prior.min, -prior.max});
    return highest / (1 + std::floor(lowest / (highest - lowest) + 1e-9));
}

class RamseyPlanning final : public Planning {
public:
    [[nodiscard]] HeuristicPtr lookahead(const Environment& /*environment*/, double power) const override {
        return from_rule([power](const Episode& episode, Random& random) {
            return search_fringe(episode, power > 0 ? Aim{.variance_power = power} : default_aim(episode),
                                 random);
        });
    }
    [[nodiscard]] std::vector<double> expected_drops(const Episode& episode,
                                                     std::span<const Design> designs) const override {
        return fringe_drops(episode, designs);
    }
    [[nodiscard]] HeuristicPtr own_rule(const std::string& name,
                                        const Environment& environment) const override {
        if (name == "fourier") return fourier_protocol(environment);
        if (name == "binary-search") return binary_search(environment);
        return name == "sigma-t2" ? sigma_t2() : nullptr;
    }

    /// The longest steps that do not alias within the prior, out to 2·T2.
    [[nodiscard]] Sweep usual_sweep(const Environment& environment) const override {
        const Ramsey& ramsey = ramsey_of(environment);
        const double step =
            std::numbers::pi / (ramsey.phase_control ? ramsey.omega.width() : unaliased_band(ramsey.omega));
        const double end = std::min(2 / ramsey.typical_rate(), ramsey.timing.longest);
        const double points = std::clamp(std::floor(end / step + 1e-9), 4.0, Sweep::kMostPoints);
        return {.longest = points * std::min(step, end / points), .points = points};
    }

    [[nodiscard]] Prior sweep_range(const Model& model) const override {
        return {0, ramsey_of(model).timing.longest};
    }
    /// A phase that grows with the time acts as a detuning, and moves the prior to start at zero.
    void detune(const Model& model, Design& design) const override {
        const Ramsey& ramsey = ramsey_of(model);
        design[kPhase] -= ramsey.omega.min * ramsey.timing.fit(design[kTime]);
    }
    [[nodiscard]] Prior schedule_range(const Model& /*model*/) const override {
        return {0, std::numeric_limits<double>::infinity()};
    }
    [[nodiscard]] double useful_reach(const Model& model) const override {
        return 1 / ramsey_of(model).typical_rate();
    }
};

}  // namespace

const Planning& ramsey_planning() {
    static const RamseyPlanning planning;
    return planning;
}

}  // namespace larmor
