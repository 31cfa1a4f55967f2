#include "model/readout.h"

#include <algorithm>
#include <random>

#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// Up to here, repeated squaring is far from underflow and quicker than logarithms.
constexpr std::int64_t kMostShotsByPowers = 128;

class BinomialReadout final : public Readout {
public:
    explicit BinomialReadout(Response response)
        : Readout(OutcomeLaw::Binomial, response, {.linear = 1, .quadratic = -1}) {}

    [[nodiscard]] Outcome draw(Signal signal, std::int64_t shots, Random& random) const override {
        const double probability = std::clamp(response().at(signal.value), 0.0, 1.0);
        std::int64_t ones = 0;
        if (shots > kMostShotsByPowers) {
            ones = std::binomial_distribution<std::int64_t>(shots, probability)(random);
        } else {
            for (std::int64_t i = 0; i < shots; ++i) ones += random.uniform() < probability ? 1 : 0;
        }
        return {shots, static_cast<double>(ones)};
    }

    void log_likelihood(Signals predicted, Outcome outcome) const override {
        kernels::log_binomial(predicted.value, response(), outcome);
    }

    double weigh(Signals predicted, const double* weights, double scale, Outcome outcome) const override {
        if (outcome.shots > kMostShotsByPowers) return Readout::weigh(predicted, weights, scale, outcome);
        kernels::weigh_binomial(predicted.value, predicted.value.data(), weights, scale, response(), outcome);
        return 0;
    }

    void accumulate(Signals predicted, Outcome outcome, LikelihoodSum& sum) const override {
        if (outcome.shots > sum.capacity) return Readout::accumulate(predicted, outcome, sum);
        kernels::weigh_binomial(sum.factors, predicted.value.data(), sum.factors.data(), 1, response(),
                                outcome);
        sum.note_factors(outcome.shots);
    }
};

class PoissonReadout final : public Readout {
public:
    explicit PoissonReadout(Response response) : Readout(OutcomeLaw::Poisson, response, {.linear = 1}) {}

    [[nodiscard]] Outcome draw(Signal signal, std::int64_t shots, Random& random) const override {
        const double mean = static_cast<double>(shots) * response().at(signal.value);
        return {shots,
                mean > 0 ? static_cast<double>(std::poisson_distribution<std::int64_t>(mean)(random)) : 0};
    }

    void log_likelihood(Signals predicted, Outcome outcome) const override {
        kernels::log_poisson(predicted.value, response(), outcome);
    }
};

class NormalReadout final : public Readout {
public:
    explicit NormalReadout(bool known_sd) : Readout(OutcomeLaw::Normal, {}, {}), known_sd_(known_sd) {}

    [[nodiscard]] Outcome draw(Signal signal, std::int64_t shots, Random& random) const override {
        return {shots, signal.value + signal.sd / std::sqrt(static_cast<double>(shots)) * random.normal()};
    }

    void log_likelihood(Signals predicted, Outcome outcome) const override {
        kernels::log_normal(predicted, known_sd_, outcome);
    }

    double weigh(Signals predicted, const double* weights, double scale, Outcome outcome) const override {
        if (known_sd_) return Readout::weigh(predicted, weights, scale, outcome);
        // The factor 1/sd goes into the weights, which saves its logarithm. The first sd sets its scale.
        thread_local Lanes<double> sharpened;
        sharpened.resize(predicted.value.size());
        kernels::split_normal(predicted, weights, outcome, sharpened.data());
        return kernels::weigh_logarithms(predicted.value, sharpened.data(), scale * predicted.sd[0], 1) -
               std::log(predicted.sd[0]);
    }

    void accumulate(Signals predicted, Outcome outcome, LikelihoodSum& sum) const override {
        // A factor 1/sd may be as far from 1 as the likelihood of this many binary shots.
        constexpr std::int64_t kShotsPerFactor = 8;
        kernels::accumulate_normal(predicted, known_sd_, outcome, sum.logs.data(), sum.factors.data());
        if (!known_sd_) sum.note_factors(kShotsPerFactor);
    }

    [[nodiscard]] std::optional<Outcome> pool(Outcome first, Outcome second) const override {
        const std::int64_t shots = first.shots + second.shots;
        if (!known_sd_ || shots > limits::kShots) return std::nullopt;  // their scatter tells the sd
        return Outcome{shots, std::lerp(first.value, second.value,
                                        static_cast<double>(second.shots) / static_cast<double>(shots))};
    }

private:
    bool known_sd_;
};

}  // namespace

void LikelihoodSum::start(std::size_t points) {
    logs.assign(points, 0);
    factors.assign(points, 1);
    gathered = 0;
}

void LikelihoodSum::note_factors(std::int64_t shots) {
    gathered += shots;
    if (gathered >= capacity) finish();
}

void LikelihoodSum::finish() {
    if (gathered > 0) kernels::empty_factors(factors, logs.data());
    gathered = 0;
}

double Readout::weigh(Signals predicted, const double* weights, double scale, Outcome outcome) const {
    log_likelihood(predicted, outcome);
    return kernels::weigh_logarithms(predicted.value, weights, scale, 1);
}

void Readout::accumulate(Signals predicted, Outcome outcome, LikelihoodSum& sum) const {
    log_likelihood(predicted, outcome);
    kernels::add_multiple(sum.logs, predicted.value.data(), 1);
}

std::optional<Outcome> Readout::pool(Outcome first, Outcome second) const {
    if (first.shots + second.shots > limits::kShots) return std::nullopt;
    return Outcome{first.shots + second.shots, first.value + second.value};
}

double Readout::saturated_log_likelihood(Outcome outcome, double sd) const {
    if (law_ == OutcomeLaw::Normal) return -std::log(sd);
    const auto shots = static_cast<double>(outcome.shots);
    const auto term = [&](double count) {
        return count > 0 && count != shots ? count * std::log(count / shots) : 0;
    };
    return term(outcome.value) + (binary() ? term(shots - outcome.value) : -outcome.value);
}

double Readout::sharpness(double contrast) const {
    // The maximum over x of swing² sin²x / noise(offset + swing cos x), for binomial or Poisson noise.
    const double swing = std::abs(response_.slope) * contrast;
    if (binary() && response_.offset == 0.5) return square(2 * swing);  // the commonest case needs no root
    const double high = response_.offset + swing;
    const double low = std::max(0.0, response_.offset - swing);
    const double a = binary() ? high * (1 - low) : high;
    const double b = binary() ? low * std::max(0.0, 1 - high) : low;
    return square(2 * swing) / (a + b + 2 * std::sqrt(a * b));  // over (√a + √b)²
}

ReadoutPtr binomial_readout(Response response) {
    return std::make_shared<BinomialReadout>(response);
}

ReadoutPtr poisson_readout(Response response) {
    return std::make_shared<PoissonReadout>(response);
}

ReadoutPtr normal_readout(bool known_sd) {
    return std::make_shared<NormalReadout>(known_sd);
}

}  // namespace larmor
