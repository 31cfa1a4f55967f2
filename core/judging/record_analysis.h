#pragma once

#include "environment/environment.h"
#include "inference/credible_region.h"
#include "judging/model_check.h"

namespace larmor {

struct RecordAnalysis {
    std::size_t experiments = 0;
    Engine engine = Engine::Grid;
    Moments moments;
    Cloud cloud;
    Density density;
    CredibleRegion region;
    bool analogue = false;
    Fringe fringe;     ///< the best fit, to the signal or to the mean count per shot
    Series data;       ///< against the main control; thinned if long
    Series fitted;     ///< at the data's own places if their other controls differ
    ModelCheck check;  ///< its warnings begin with those of reading the file
};

/// The posterior after the whole recording, whatever the budget, and a check that the model describes it.
RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed,
                                 const std::stop_token& stop = {});

}  // namespace larmor
