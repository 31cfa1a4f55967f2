#include "model/ramsey/readout_kinds.h"

#include "support/text.h"

namespace larmor {

ReadoutKind projective_readout() {
    return {"projective",
            {{"error0", "0", Text::tr("Error on 0"),
              Text::tr("The probability of reading 1 when the qubit is in state 0."), 1},
             {"error1", "0", Text::tr("Error on 1"),
              Text::tr("The probability of reading 0 when the qubit is in state 1."), 1}},
            [](const std::vector<double>& errors) {
                if (errors[0] + errors[1] >= 1)
                    refuse(Text::tr("error0 and error1 must add up to less than 1"));
                return binomial_readout({(1 + errors[0] - errors[1]) / 2, -(1 - errors[0] - errors[1]) / 2});
            }};
}

std::vector<ReadoutKind> readout_kinds() {
    return {projective_readout(), photon_readout()};
}

}  // namespace larmor
