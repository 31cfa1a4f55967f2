#pragma once

#include "environment/environment.h"
#include "inference/credible_region.h"
#include "records/sweep_fit.h"
#include "support/series.h"

namespace larmor {

/// A recorded run: counts, or an analogue signal.
struct Recording {
    Record counts;
    std::vector<SweepPoint> sweep;
    std::vector<std::string> warnings;
};

struct RecordAnalysis {
    std::size_t experiments = 0;
    Engine engine = Engine::Grid;
    Moments moments;
    Density density;
    CredibleRegion region;
    bool analogue = false;
    Fringe fringe;  ///< the best fit, to the signal or to the mean count per shot
    Series data;    ///< against time; thinned if long
    Series fitted;  ///< at the data's own times if their readout phases differ
    bool model_fits = true;
    std::vector<std::string> warnings;
};

/// The posterior after the whole recording, whatever the budget, and a check that the model describes it.
RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed,
                                 const std::stop_token& stop = {});

/// The density of ω alone, with zeros at the ends of every gap, ready to be drawn.
Series omega_density(const Density& density);

}  // namespace larmor
