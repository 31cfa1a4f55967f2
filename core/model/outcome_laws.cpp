#include "model/outcome_laws.h"

#include <algorithm>

#include "support/text.h"

namespace larmor {

std::vector<NamedLaw> outcome_laws(std::int64_t shots) {
    constexpr double kRoundingSlack = 1e-9;
    constexpr double kMostCounts = 1e12;
    return {
        {"binomial", OutcomeLaw::Binomial, [](bool) { return binomial_readout(); }, -kRoundingSlack,
         1 + kRoundingSlack, Text::tr("a probability must lie between 0 and 1")},
        {"poisson", OutcomeLaw::Poisson, [](bool) { return poisson_readout(); }, -kRoundingSlack,
         kMostCounts / static_cast<double>(shots),
         Text::tr("a mean count must not be negative, nor above 1e12 over all shots")},
        {"normal", OutcomeLaw::Normal, normal_readout, -limits::kMagnitude, limits::kMagnitude,
         Text::tr("a reading must be finite")},
    };
}

NamedLaw outcome_law(const std::string& name, std::int64_t shots) {
    const std::vector<NamedLaw> laws = outcome_laws(shots);
    return *std::ranges::find(laws, name, &NamedLaw::name);
}

}  // namespace larmor
