#include <algorithm>
#include <random>

#include "model/likelihood_kernels.h"
#include "model/readouts.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Each shot gives 0 or 1, and is misread with a probability that depends on the state.
class ProjectiveReadout final : public Readout {
public:
    ProjectiveReadout(double error0, double error1)
        : response_{(1 + error0 - error1) / 2, -(1 - error0 - error1) / 2} {}

    [[nodiscard]] Response response() const override { return response_; }
    [[nodiscard]] double noise(double mean) const override { return mean * (1 - mean); }
    [[nodiscard]] bool binary() const override { return true; }

    [[nodiscard]] Outcome draw(double signal, std::int64_t shots, Random& random) const override {
        const double probability = std::clamp(response_.at(signal), 0.0, 1.0);
        if (shots > kMostShotsByPowers)
            return {shots, std::binomial_distribution<std::int64_t>(shots, probability)(random)};
        Outcome outcome{shots, 0};
        for (std::int64_t i = 0; i < shots; ++i) outcome.ones += random.uniform() < probability ? 1 : 0;
        return outcome;
    }

    void log_likelihood(std::span<double> signal, Outcome outcome) const override {
        kernels::log_binomial(signal, response_, outcome);
    }

    void weigh(std::span<double> signal, const double* weights, double scale,
               Outcome outcome) const override {
        if (outcome.shots > kMostShotsByPowers) return Readout::weigh(signal, weights, scale, outcome);
        kernels::weigh_binomial(signal, weights, scale, response_, outcome);
    }

private:
    /// Up to here, repeated squaring is far from underflow and quicker than logarithms.
    static constexpr std::int64_t kMostShotsByPowers = 128;
    Response response_;
};

}  // namespace

ReadoutKind projective_readout() {
    return {"projective",
            {{"error0", "0", Text::tr("Error on 0"),
              Text::tr("The probability of reading 1 when the qubit is in state 0."), 1},
             {"error1", "0", Text::tr("Error on 1"),
              Text::tr("The probability of reading 0 when the qubit is in state 1."), 1}},
            [](const std::vector<double>& errors) -> std::shared_ptr<const Readout> {
                if (errors[0] + errors[1] >= 1)
                    refuse(Text::tr("error0 and error1 must add up to less than 1"));
                return std::make_shared<ProjectiveReadout>(errors[0], errors[1]);
            }};
}

}  // namespace larmor
