#pragma once

#include "environment/track.h"
#include "inference/credible_region.h"
#include "judging/model_check.h"

namespace larmor {

/// A point that the fit has left out.
struct Stray {
    std::size_t trace = 0;
    std::size_t line = 0;
    SweepPoint point;
};

struct RecordAnalysis {
    /// The one that was given, or its formulas if only they can take the data.
    Environment environment;
    Dataset dataset;  ///< as it was fitted: with equal settings pooled, and without strays
    std::vector<Stray> strays;
    std::size_t experiments = 0;
    Engine engine = Engine::Grid;
    Moments moments;
    Cloud cloud;
    Density density;
    CredibleRegion region;
    bool analogue = false;
    std::vector<Solution> solutions;  ///< one for each of the check's modes
    Track track;                      ///< empty unless the model drifts
    ModelCheck check;                 ///< its warnings begin with those of reading the files
};

/// The posterior after all the data, whatever the budget, and a check that the model describes them.
RecordAnalysis analyse_dataset(const Environment& environment, Dataset data, PosteriorOptions options,
                               std::uint64_t seed, const std::stop_token& stop = {});
RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed,
                                 const std::stop_token& stop = {});

}  // namespace larmor
