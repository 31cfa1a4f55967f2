#pragma once

#include "environment/environment.h"
#include "evaluation/evaluation.h"
#include "inference/credible_region.h"

// Results in words and in the environment's own units, the same for the window and the command line.

namespace larmor {

/// "2.84·10⁻⁴", for people to read. Files and generated code need `exact`.
std::string scientific(double value, int digits = 3);
/// "2.84(4)·10⁻⁴", with the standard error of the last digits; in `unit` but without its name.
std::string describe_risk(Estimate risk, const Unit& unit);
/// One line for each parameter.
std::vector<std::string> describe_estimate(const Environment& environment, const Moments& moments);
std::string describe_region(const Environment& environment, const CredibleRegion& region);
std::string describe_truth(const Environment& environment, Parameters truth);

/// How soon `best` gets to the final risk of `rival`; empty unless it is significantly better.
std::string describe_saving(const Environment& environment, const Evaluation& best, const Evaluation& rival);
/// About settings that are valid, but hardly what was meant.
std::vector<std::string> environment_warnings(const Environment& environment);
std::vector<std::string> evaluation_warnings(const Evaluation& evaluation);

/// "0.4", "0.4,0.1" or "2 MHz,0.1 /us". Bare numbers are in s and rad/s.
Parameters parse_truth(const std::string& text, const Environment& environment);

}  // namespace larmor
