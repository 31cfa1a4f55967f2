#include <random>

#include "model/likelihood_kernels.h"
#include "model/readouts.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Poisson counts with a mean between the bright rate (state 0) and the dark rate (state 1).
class PhotonReadout final : public Readout {
public:
    PhotonReadout(double bright, double dark) : response_{(bright + dark) / 2, (bright - dark) / 2} {}

    [[nodiscard]] Response response() const override { return response_; }
    [[nodiscard]] double noise(double mean) const override { return mean; }
    [[nodiscard]] bool binary() const override { return false; }

    [[nodiscard]] Outcome draw(double signal, std::int64_t shots, Random& random) const override {
        const double mean = static_cast<double>(shots) * response_.at(signal);
        return {shots, mean > 0 ? std::poisson_distribution<std::int64_t>(mean)(random) : 0};
    }

    void log_likelihood(std::span<double> signal, Outcome outcome) const override {
        kernels::log_poisson(signal, response_, outcome);
    }

private:
    Response response_;
};

}  // namespace

ReadoutKind photon_readout() {
    return {
        "photons",
        {{"bright", "0.0187", Text::tr("Bright rate"), Text::tr("Mean photons per shot in state 0."), 1e4},
         {"dark", "0.0151", Text::tr("Dark rate"), Text::tr("Mean photons per shot in state 1."), 1e4}},
        [](const std::vector<double>& rates) -> std::shared_ptr<const Readout> {
            if (rates[0] <= rates[1]) refuse(Text::tr("bright must be above dark"));
            return std::make_shared<PhotonReadout>(rates[0], rates[1]);
        }};
}

}  // namespace larmor
