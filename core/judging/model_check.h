#pragma once

#include "environment/episode.h"
#include "inference/modes.h"
#include "judging/contest.h"

namespace larmor {

/// Whether real data follow the model, and what else casts doubt on their posterior.
struct ModelCheck {
    bool fits = true;
    std::vector<std::string> warnings;
    std::vector<Suspect> suspects;
    std::vector<Mode> modes;
};

/// `record` holds the episode's outcomes in the order of their measurement. `contest`, if there is one, has
/// taken them all in already.
ModelCheck check_counts(const Episode& episode, const Record& record, const Contest* contest = nullptr,
                        const std::stop_token& stop = {});
/// `points` are in order of the main control.
ModelCheck check_sweep(const Environment& environment, const std::vector<SweepPoint>& points,
                       const SweepFit& fit, const std::stop_token& stop = {});
[[noreturn]] void refuse_unresolved(double time);

/// The densest cell of a grid, or the heaviest particle.
Parameters best_point(const Model& model, const Cloud& cloud);

}  // namespace larmor
