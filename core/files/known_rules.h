#pragma once

#include <stop_token>

#include "evaluation/wording.h"
#include "training/options.h"

namespace larmor {

/// A sentence for each published or conventional rule that clearly beats a freshly trained policy, and for
/// the look-ahead if it beats a guided one. It takes about a second.
std::vector<std::string> better_rules(const Policy& policy, const Environment& environment,
                                      const TrainingOptions& options, const std::stop_token& stop,
                                      HeuristicNaming named = excerpt);

}  // namespace larmor
