#pragma once

#include <functional>
#include <stop_token>

#include "evaluation/precision.h"

namespace larmor {

// How much sooner a heuristic gets to the precision of a record. The environment's budget is what that has
// spent.

/// For each simulated run, the share of the budget after which its risk was first at most `risk`. It is
/// infinite for a run that never got there, or whose estimate was then over four standard deviations off.
/// `progress` receives the shares so far, now and then.
std::vector<double> shares_to_reach(const Environment& environment, const Heuristic& heuristic, double risk,
                                    int episodes, const std::stop_token& stop = {},
                                    const std::function<void(const std::vector<double>&)>& progress = {});
/// By the median run, since a mean error is that of the few runs that lose their peak. It says how many those
/// are.
/// While the runs are too few to tell, it asks the question.
Headline describe_sooner(const Environment& environment, std::vector<double> shares);

}  // namespace larmor
