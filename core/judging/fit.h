#pragma once

#include <stop_token>

#include "inference/modes.h"
#include "judging/dataset.h"

namespace larmor {

/// The posterior of one model after a whole dataset.
struct Fit {
    Cloud cloud;
    Moments moments;
    /// The logarithm of the data's probability, but for a term that is the same for every model of them.
    double log_evidence = 0;
    std::vector<Parameters> peaks = {};  ///< the heaviest point, and the means of the modes
};

struct FitSearch {
    int particles = 0;
    std::vector<Parameters> starts = {};  ///< points near which peaks are expected
    bool search = true;                   ///< whether to look for peaks elsewhere too
    Random random = Random();
};

Fit fit_model(const ModelPtr& model, const Dataset& data, const FitSearch& options,
              const std::stop_token& stop = {});

/// The likeliest point in one of the cloud's modes. The mode's mean can lie off a curved ridge.
Parameters best_point(const Model& model, const Dataset& data, const Cloud& cloud, const Mode& mode);

}  // namespace larmor
