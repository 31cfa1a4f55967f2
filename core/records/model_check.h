#pragma once

#include "environment/episode.h"
#include "records/sweep_fit.h"

namespace larmor {

/// Whether real data follow the model, and what else casts doubt on their posterior.
struct ModelCheck {
    bool fits = true;
    std::vector<std::string> warnings;
};

ModelCheck check_counts(const Episode& episode);
/// `points` are in order of time.
ModelCheck check_sweep(const Model& model, const std::vector<SweepPoint>& points, const SweepFit& fit);
[[noreturn]] void refuse_unresolved(double time);

/// Experiments with the same design added up, in order of time.
Record pooled(Record record);
Parameters densest_point(const Density& density);

}  // namespace larmor
