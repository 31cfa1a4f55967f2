#pragma once

#include <stop_token>

#include "inference/density.h"
#include "model/ramsey/ramsey.h"
#include "records/recording.h"

namespace larmor {

/// signal = offset + amplitude · the model's signal, to which a Ramsey fit adds a phase
struct Fringe {
    Parameters parameters{};
    double offset = 0;
    double amplitude = 0;
    double phase = 0;

    [[nodiscard]] double at(const Model& model, Design design) const {
        design[kPhase] += phase;
        return offset + amplitude * model.signal(parameters, design).value;
    }
};

struct SweepFit {
    Cloud cloud;
    Density density;
    Moments moments;
    Fringe best;
    double unexplained = 1;  ///< the share of the signal's variance that the best fringe leaves
};

/// The posterior of ω and the rate with offset, amplitude, phase and the size of the normal noise unknown.
/// The first three enter linearly; integrating all four out leaves RSS^(−(n−3)/2), where RSS is the residual
/// sum of squares at that ω and rate. Recorded errors only weight the points against each other.
SweepFit fit_sweep(const Ramsey& model, const std::vector<SweepPoint>& points,
                   const std::stop_token& stop = {});

}  // namespace larmor
