#include "model/readouts.h"

#include "model/likelihood_kernels.h"

namespace larmor {

std::vector<ReadoutKind> readout_kinds() {
    return {projective_readout(), photon_readout()};
}

void Readout::weigh(std::span<double> signal, const double* weights, double scale, Outcome outcome) const {
    log_likelihood(signal, outcome);
    kernels::weigh_logarithms(signal, weights, scale, 1);
}

}  // namespace larmor
