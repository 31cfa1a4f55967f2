#include <algorithm>
#include <random>

#include "model/ramsey/readout_kinds.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Where projection adds less than this share to the variance of the counts, they are taken as Poisson.
constexpr double kNegligibleProjectionNoise = 1e-3;
/// Up to here the likelihood is summed over the number of bright shots.
constexpr std::int64_t kMostShotsSummed = 128;

/// A shot first projects the qubit, and then emits a Poisson number of photons at the rate of its state.
class ProjectingPhotons final : public Readout {
public:
    ProjectingPhotons(double bright, double dark)
        : Readout(OutcomeLaw::Poisson, {(bright + dark) / 2, (bright - dark) / 2},
                  // mean + (bright − mean)(mean − dark)
                  {.constant = -bright * dark, .linear = 1 + bright + dark, .quadratic = -1}),
          bright_(bright),
          dark_(std::max(dark, 1e-12 * bright)) {
        for (int step = 1; step < 100; ++step) {
            const double p = step / 100.0;
            efficiency_ = std::max(efficiency_, p * (1 - p) * information_on_population(p));
        }
    }

    [[nodiscard]] Outcome draw(Signal signal, std::int64_t shots, Random& random) const override {
        const auto lit = std::binomial_distribution<std::int64_t>(shots, bright_share(signal.value))(random);
        const double mean = emitted(static_cast<double>(lit), static_cast<double>(shots));
        return {shots, static_cast<double>(std::poisson_distribution<std::int64_t>(mean)(random))};
    }

    void log_likelihood(Signals predicted, Outcome outcome) const override {
        if (outcome.shots <= kMostShotsSummed) return sum_over_bright_shots(predicted.value, outcome);
        for (double& value : predicted.value) value = saddle_point(bright_share(value), outcome);
    }

    /// The counts of single shots say more than their sum.
    [[nodiscard]] std::optional<Outcome> pool(Outcome /*first*/, Outcome /*second*/) const override {
        return std::nullopt;
    }

    [[nodiscard]] double sharpness(double contrast) const override {
        return efficiency_ * contrast * contrast;
    }

private:
    static double bright_share(double signal) { return std::clamp((1 + signal) / 2, 1e-15, 1 - 1e-15); }
    static double log_poisson(double count, double mean) { return count * std::log(mean) - mean; }
    [[nodiscard]] double emitted(double lit, double shots) const {
        return lit * bright_ + (shots - lit) * dark_;
    }

    /// The Fisher information of one shot on the probability p of the bright state.
    [[nodiscard]] double information_on_population(double p) const {
        double information = 0;
        double log_factorial = 0;
        const auto last = static_cast<int>(bright_ + 10 * std::sqrt(bright_)) + 20;
        for (int count = 0; count <= last; log_factorial += std::log(++count)) {
            const double lit = std::exp(log_poisson(count, bright_) - log_factorial);
            const double unlit = std::exp(log_poisson(count, dark_) - log_factorial);
            information += square(lit - unlit) / std::max(std::lerp(unlit, lit, p), kNearZero);
        }
        return information;
    }

    /// Σ_k C(n, k) p^k q^(n−k) Poisson(count; k bright + (n − k) dark), by Horner's rule in p/q or q/p.
    void sum_over_bright_shots(std::span<double> values, Outcome outcome) const {
        const auto last = static_cast<std::size_t>(outcome.shots);
        const auto shots = static_cast<double>(outcome.shots);
        std::array<double, kMostShotsSummed + 1> terms{};
        double log_choices = 0;
        for (std::size_t k = 0; k <= last; ++k) {
            const auto lit = static_cast<double>(k);
            if (k > 0) log_choices += std::log((shots - lit + 1) / lit);
            terms[k] = log_choices + log_poisson(outcome.value, emitted(lit, shots));
        }
        const double largest = *std::max_element(terms.data(), terms.data() + last + 1);
        for (std::size_t k = 0; k <= last; ++k) terms[k] = std::exp(terms[k] - largest);
        for (double& value : values) {
            const double p = bright_share(value);
            const double likelier = std::max(p, 1 - p);
            double sum = 0;
            for (std::size_t k = 0; k <= last; ++k)
                sum = sum * (1 - likelier) / likelier + terms[p > 0.5 ? k : last - k];
            value = largest + shots * std::log(likelier) + std::log(std::max(sum, kNearZero));
        }
    }

    /// The saddle-point approximation (Daniels, 1954), whose error falls as 1/shots. Both rates are tilted by
    /// the factor z that makes the mean equal the count; that moves the log odds by (bright − dark)(z − 1).
    [[nodiscard]] double saddle_point(double p, Outcome outcome) const {
        const auto shots = static_cast<double>(outcome.shots);
        const double seen = std::max(outcome.value, 1e-9) / shots;
        const double gap = bright_ - dark_;
        const double log_odds = std::log(p / (1 - p));
        const auto tilted_share = [&](double z) { return 1 / (1 + std::exp(-log_odds - gap * (z - 1))); };
        double low = seen / bright_;
        double high = seen / dark_;
        for (int halving = 0; halving < 40; ++halving) {
            const double middle = std::sqrt(low * high);
            (middle * (dark_ + gap * tilted_share(middle)) > seen ? high : low) = middle;
        }
        const double z = low;
        const double share = tilted_share(z);
        const double generating = share > 0.5 ? bright_ * (z - 1) + std::log(p / share)
                                              : dark_ * (z - 1) + std::log((1 - p) / (1 - share));
        const double excess_variance = square(gap * z) * share * (1 - share) / seen;
        return shots * (generating - seen * std::log(z)) - std::log1p(excess_variance) / 2;
    }

    double bright_;
    double dark_;
    double efficiency_ = 0;  ///< the share of a projective shot's Fisher information that the counts keep
};

}  // namespace

ReadoutKind photon_readout() {
    return {
        "photons",
        {{"bright", "0.0187", Text::tr("Bright rate"), Text::tr("Mean photons per shot in state 0."), 1e4},
         {"dark", "0.0151", Text::tr("Dark rate"), Text::tr("Mean photons per shot in state 1."), 1e4}},
        [](const std::vector<double>& rates) -> ReadoutPtr {
            if (rates[0] <= rates[1]) refuse(Text::tr("bright must be above dark"));
            const Response response{(rates[0] + rates[1]) / 2, (rates[0] - rates[1]) / 2};
            if (square(response.slope) < kNegligibleProjectionNoise * response.offset)
                return poisson_readout(response);
            return std::make_shared<ProjectingPhotons>(rates[0], rates[1]);
        }};
}

}  // namespace larmor
