#pragma once

#include "heuristics/policy.h"

namespace larmor {

/// Where the look-ahead plans calls, or tracks a drift, this policy's actor sets the planner's few numbers.
/// An action of zero gives the look-ahead.
const PolicyForm& planner_policy_form();

}  // namespace larmor
