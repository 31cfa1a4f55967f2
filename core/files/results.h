#pragma once

#include "evaluation/bounds.h"
#include "evaluation/evaluation.h"
#include "files/experiment_json.h"
#include "inference/credible_region.h"
#include "support/json.h"

// The JSON and CSV that other programs read. Values are in SI units where the environment has units.

namespace larmor {

std::string engine_name(Engine engine);

Json evaluation_json(const Evaluation& evaluation);
/// With what is needed to draw it again: each episode's risk, and the heat map.
Json stored_evaluation_json(const Evaluation& evaluation);
Evaluation read_evaluation(const Field& field);

/// The reply of `evaluate --json`. Each result is compared with the one of lowest risk.
Json comparison_json(const Environment& environment, const EvaluationOptions& options,
                     const std::vector<Evaluation>& results, const Bounds& bounds);
std::string curves_csv(const std::vector<Evaluation>& results, const Bounds& bounds);

Json parameters_json(const Environment& environment, const Parameters& parameters);
/// "mean" and "covariance".
Json moments_json(const Environment& environment, const Moments& moments);
Json region_json(const Environment& environment, const Moments& moments, const CredibleRegion& region);

}  // namespace larmor
