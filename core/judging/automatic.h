#pragma once

#include "judging/dataset.h"
#include "records/record_file.h"

// Chooses the model for sweeps that come without an environment.

namespace larmor {

struct ModelChoice {
    std::string name;   ///< "decay", "fringe", "line" or "resonator"
    std::string title;  ///< for people
    Environment environment;
    Dataset data;  ///< the records as this model takes them, for `analyse_dataset`
    /// What the model is chosen for: each name in JSON, with its name among the fitted values.
    std::map<std::string, std::string> reported;
    double log_odds = 0;  ///< against the best choice
};

/// The models that suit the axis, the likeliest first. Several sweeps share a model's parameters, and each
/// has its own gain and offset. Throws InputError if they are too short, or sweep different things.
std::vector<ModelChoice> rank_models(const std::vector<BareSweep>& sweeps, const std::stop_token& stop = {});

/// If the records have units and the environment has none, the best of those models takes its place. Its
/// warnings say so.
std::optional<ModelChoice> stand_in_for(const Environment& environment, const RecordSource& source,
                                        const RecordOptions& options, const std::stop_token& stop = {});

}  // namespace larmor
