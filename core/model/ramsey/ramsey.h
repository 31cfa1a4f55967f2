#pragma once

#include <algorithm>

#include "model/model.h"

namespace larmor {

/// The places of a Ramsey sensor's parameters and controls. A known rate keeps its place, too.
inline constexpr std::size_t kOmega = 0;
inline constexpr std::size_t kRate = 1;
inline constexpr std::size_t kTime = 0;
inline constexpr std::size_t kPhase = 1;

/// Which precession times the controller can set, and what an experiment costs.
struct Timing {
    double shortest = 0;  ///< both limits lie on the clock grid
    double longest = 0;
    double clock = 0;
    double dead_time = 0;   ///< of each shot
    bool per_shot = false;  ///< whether the precession time is charged for each shot

    /// The nearest time that can be set. A template, so that exports can trace it.
    template <class T>
    [[nodiscard]] T fit(T time) const {
        using std::floor, std::max, std::min;
        if (clock > 0) time = floor(time / clock + 0.5) * clock;
        return min(max(time, T(shortest)), T(longest));
    }

    template <class T>
    [[nodiscard]] T duration(T time, std::int64_t shots) const {
        const auto count = static_cast<double>(shots);
        return time * (per_shot ? count : 1.0) + dead_time * count;
    }
};

/// The built-in sensor, with the signal exp(−(t/T2)^n) · cos(ωt + φ).
class Ramsey final : public Model {
public:
    ReadoutPtr shot_readout;
    Prior omega;
    std::optional<Prior> rate;  ///< set if 1/T2 is to be estimated too
    double known_rate = 0;      ///< 1/T2 otherwise
    double decay_exponent = 1;
    double diffusion = 0;     ///< the variance that a drifting ω gains per unit time
    double delay = 0;         ///< the qubit precesses this much longer than the time that is set
    double phase_offset = 0;  ///< added to the phase that is set
    bool phase_control = false;
    Timing timing;
    double omega_weight = 1;
    double rate_weight = 1;

    /// Fills in the general description from the members above.
    void describe(const DisplayUnits& units, std::int64_t shots);

    [[nodiscard]] double typical_rate() const { return rate ? rate->quantile(0.5) : known_rate; }
    /// The time and the phase as the qubit feels them.
    [[nodiscard]] Design felt(const Design& design) const {
        return {design[kTime] + delay, design[kPhase] + phase_offset};
    }
    [[nodiscard]] double contrast(double decay_rate, double time) const;
    [[nodiscard]] double risk(double omega_variance, double rate_variance) const {
        return omega_weight * omega_variance + rate_weight * rate_variance;
    }

    void predict(const Columns& points, const Design& design, Prediction& prediction) const override;
    [[nodiscard]] Signal signal(const Parameters& point, const Design& design) const override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    void evolve(Parameters& state, double duration, Random& random) const override;
    void add_known_values(Parameters& point) const override {
        if (!rate) point[kRate] = known_rate;
    }
    [[nodiscard]] std::optional<double> known_value(const std::string& name) const override {
        return name == "rate" ? std::optional(known_rate) : std::nullopt;
    }
    [[nodiscard]] Design fit(const Design& design) const override;
    [[nodiscard]] double duration(const Design& design, std::int64_t shots) const override {
        return timing.duration(design[kTime], shots);
    }
    void check_design(const Design& design) const override;
    void check(const Experiment& experiment) const override;
    [[nodiscard]] std::vector<double> fingerprint() const override;
};

/// For code in the folders named ramsey, which is only ever given such a model.
inline const Ramsey& ramsey_of(const Model& model) {
    return static_cast<const Ramsey&>(model);
}

}  // namespace larmor
