#pragma once

#include <memory>
#include <optional>

#include "model/prior.h"
#include "model/readout.h"

namespace larmor {

/// A Ramsey sensor: the signal exp(−(t/T2)^n) · cos(ωt + φ), its readout, and what is known beforehand.
struct Model {
    Prior omega;
    std::optional<Prior> rate;  ///< set if 1/T2 is to be estimated too
    double known_rate = 0;      ///< 1/T2 otherwise
    double decay_exponent = 1;
    double diffusion = 0;  ///< the variance that a drifting ω gains per unit time
    std::shared_ptr<const Readout> readout;

    [[nodiscard]] int parameter_count() const { return rate ? 2 : 1; }
    [[nodiscard]] double typical_rate() const { return rate ? rate->quantile(0.5) : known_rate; }
    [[nodiscard]] double contrast(double decay_rate, double time) const;
    [[nodiscard]] double signal(Parameters parameters, Design design) const;
    [[nodiscard]] double mean_count(Parameters parameters, Design design) const;
    /// The Fisher information on ω of one shot at its most favourable phase, divided by t².
    [[nodiscard]] double sharpness(double visible_contrast) const;
    [[nodiscard]] Parameters draw(Random& random) const;
    /// Throws InputError for a time or phase out of range.
    static void check_design(Design design);
    /// Throws InputError if no value of the parameters could give this experiment.
    void check(const Experiment& experiment) const;
};

}  // namespace larmor
