#pragma once

#include "heuristics/policy.h"
#include "heuristics/ramsey/policy_maths.h"

namespace larmor {

const PolicyForm& ramsey_policy_form(PolicyKind kind);
Summary<double> summarise(const Episode& episode);

}  // namespace larmor
