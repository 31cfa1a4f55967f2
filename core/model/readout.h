#pragma once

#include <memory>
#include <optional>
#include <span>

#include "model/types.h"
#include "support/lanes.h"
#include "support/random.h"

namespace larmor {

/// The mean of one shot as a function of the model's signal.
struct Response {
    double offset = 0;
    double slope = 1;
    [[nodiscard]] double at(double signal) const { return offset + slope * signal; }
    /// The likelihood of a binary shot's outcome, times `scale`.
    [[nodiscard]] Response of_shot(bool one, double scale) const {
        return {scale * (one ? offset : 1 - offset), scale * (one ? slope : -slope)};
    }
};

/// The variance of one shot as a function of its mean.
struct NoiseLaw {
    double constant = 0;
    double linear = 0;
    double quadratic = 0;
    [[nodiscard]] double at(double mean) const { return constant + (linear + quadratic * mean) * mean; }
};

/// What a model predicts at one point. Only normal outcomes have an `sd`, which is that of one shot.
struct Signal {
    double value = 0;
    double sd = 0;
};

/// The same at many points, padded and aligned as `Lanes` are.
struct Signals {
    std::span<double> value;
    const double* sd = nullptr;
};

/// The log-likelihood of a record at many points. Factors are gathered first, which saves most logarithms.
struct LikelihoodSum {
    /// Enough for data that the model could have given.
    static constexpr std::int64_t kUsualCapacity = 64;
    /// So few that no outcomes underflow, since a probability is 0 or above 10⁻¹⁷.
    static constexpr std::int64_t kSafeCapacity = 8;

    Lanes<double> logs;
    Lanes<double> factors;
    std::int64_t gathered = 0;               ///< shots in `factors`
    std::int64_t capacity = kUsualCapacity;  ///< at which they are emptied into `logs`

    void start(std::size_t points);
    void note_factors(std::int64_t shots);
    void finish();
};

enum class OutcomeLaw { Binomial, Poisson, Normal };

/// Turns a model's signal into outcomes.
class Readout {
public:
    virtual ~Readout() = default;

    [[nodiscard]] OutcomeLaw law() const { return law_; }
    /// Whether a shot gives only 0 or 1.
    [[nodiscard]] bool binary() const { return law_ == OutcomeLaw::Binomial; }
    [[nodiscard]] Response response() const { return response_; }
    /// Normal outcomes have the square of the signal's `sd` instead.
    [[nodiscard]] NoiseLaw noise() const { return noise_; }
    [[nodiscard]] double variance(Signal signal) const {
        return noise_.at(response_.at(signal.value)) + signal.sd * signal.sd;
    }
    [[nodiscard]] double per_shot(Outcome outcome) const {
        return law_ == OutcomeLaw::Normal ? outcome.value
                                          : outcome.value / static_cast<double>(outcome.shots);
    }

    [[nodiscard]] virtual Outcome draw(Signal signal, std::int64_t shots, Random& random) const = 0;
    /// Replaces each signal by the logarithm of the outcome's likelihood, but for a term that depends on the
    /// outcome alone.
    virtual void log_likelihood(Signals predicted, Outcome outcome) const = 0;
    /// Replaces each signal by scale · weight · likelihood / exp(shift), and returns the shift. It is 0 for a
    /// single binary shot.
    virtual double weigh(Signals predicted, const double* weights, double scale, Outcome outcome) const;
    /// Adds the log-likelihood to `sum`, and spoils the signals.
    virtual void accumulate(Signals predicted, Outcome outcome, LikelihoodSum& sum) const;
    /// One outcome that says as much as these two of the same design, if there is one.
    [[nodiscard]] virtual std::optional<Outcome> pool(Outcome first, Outcome second) const;
    /// The most that `log_likelihood` can be for this outcome, if a normal reading has this sd.
    [[nodiscard]] virtual double saturated_log_likelihood(Outcome outcome, double sd) const;
    /// For the signal contrast · cos x: the most Fisher information on x that one shot can have.
    [[nodiscard]] virtual double sharpness(double contrast) const;

protected:
    Readout(OutcomeLaw law, Response response, NoiseLaw noise)
        : law_(law), response_(response), noise_(noise) {}

private:
    OutcomeLaw law_;
    Response response_;
    NoiseLaw noise_;
};

using ReadoutPtr = std::shared_ptr<const Readout>;

ReadoutPtr binomial_readout(Response response = {});
ReadoutPtr poisson_readout(Response response = {});
/// `known_sd` says that the standard deviation does not depend on the parameters.
ReadoutPtr normal_readout(bool known_sd);

}  // namespace larmor
