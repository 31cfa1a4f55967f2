#pragma once

#include "evaluation/evaluation.h"
#include "training/options.h"

// The larmor-cli commands that do what the given options do, quoted for a POSIX shell.

namespace larmor {

std::string train_command(const std::string& environment, const TrainingOptions& options,
                          const std::string& out, const std::string& start_from = {});
std::string evaluate_command(const std::string& environment, const std::vector<std::string>& heuristics,
                             const EvaluationOptions& options);
/// " --heuristic … --episodes … --seed …"
std::string evaluation_flags(const std::vector<std::string>& heuristics, const EvaluationOptions& options);
/// " --engine smc …", or nothing for the defaults.
std::string engine_flags(const PosteriorOptions& options);

}  // namespace larmor
