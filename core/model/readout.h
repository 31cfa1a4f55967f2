#pragma once

#include <span>

#include "model/types.h"
#include "support/random.h"

namespace larmor {

/// The mean count of one shot as a function of the qubit's signal s = contrast · cos(ωt + φ).
struct Response {
    double offset = 0.5;
    double slope = -0.5;
    [[nodiscard]] double at(double signal) const { return offset + slope * signal; }
    /// The likelihood of a binary shot's outcome, times `scale`.
    [[nodiscard]] Response of_shot(bool one, double scale) const {
        return {scale * (one ? offset : 1 - offset), scale * (one ? slope : -slope)};
    }
};

/// Turns the qubit's signal into counts. Spans are padded to `kLanes` and aligned as `Lanes` are.
class Readout {
public:
    virtual ~Readout() = default;

    [[nodiscard]] virtual Response response() const = 0;
    /// The variance of one shot's count with the given mean.
    [[nodiscard]] virtual double noise(double mean) const = 0;
    /// Whether a shot gives only 0 or 1.
    [[nodiscard]] virtual bool binary() const = 0;
    [[nodiscard]] virtual Outcome draw(double signal, std::int64_t shots, Random& random) const = 0;
    /// Replaces each signal by the logarithm of the outcome's likelihood, up to a shared constant.
    virtual void log_likelihood(std::span<double> signal, Outcome outcome) const = 0;
    /// Replaces each signal by scale · weight · likelihood, up to a shared factor which is 1 for a single
    /// binary shot. Override it where there is a quicker way than through the logarithm.
    virtual void weigh(std::span<double> signal, const double* weights, double scale, Outcome outcome) const;
};

}  // namespace larmor
