#pragma once

#include "evaluation/bounds.h"
#include "evaluation/evaluation.h"
#include "judging/estimate_text.h"
#include "support/text.h"

// Results in words and in the environment's own units, the same for the window and the command line.

namespace larmor {

/// "2.84·10⁻⁴", for people to read. Files and generated code need `exact`.
std::string scientific(double value, int digits = 3);
/// "220" or "0.0284", and `scientific` only where that is easier to read.
std::string readable(double value, int digits = 3);
/// "2.84(4)·10⁻⁴", with the standard error of the last digits; in `unit` but without its name. If `plain`, it
/// has no power of ten where it is `readable` without one.
std::string describe_risk(Estimate risk, const Unit& unit, bool plain = false);
/// "94.6%", or a dash if it was not measured.
std::string describe_coverage(const Evaluation& evaluation);

/// The symbol of the parameter that a target is, or else its name.
std::string target_symbol(const Environment& environment, std::size_t target);
/// "particle guess" for "pgh". Any other name, such as that of a user's policy, stays.
std::string heuristic_title(std::string_view name);
/// How a text calls a heuristic: `excerpt` on the command line, and `heuristic_title` in the window.
using HeuristicNaming = std::string (*)(std::string_view);

/// A sentence for each of the `leading_gains`, but for one that `describe_savings` has as a headline.
std::vector<std::string> describe_gains(const Environment& environment,
                                        const std::vector<Evaluation>& results,
                                        HeuristicNaming named = excerpt);
/// A preset's description in the user's language. Any other text stays as it is.
std::string translated_description(const std::string& description);
/// About settings that are valid, but hardly what was meant.
std::vector<std::string> environment_warnings(const Environment& environment);
std::vector<std::string> evaluation_warnings(const Environment& environment, const Evaluation& evaluation,
                                             const Bounds& bounds, HeuristicNaming named = excerpt);

}  // namespace larmor
