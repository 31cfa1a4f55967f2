#pragma once

#include "heuristics/design_search.h"
#include "heuristics/policy.h"

namespace larmor {

/// Policies for formula environments. The network corrects the `Goal` of a search for the next design, which
/// is brief for a fast policy and thorough for a guided one. Throws InputError for the paper's kind.
const PolicyForm& search_policy_form(PolicyKind kind);

}  // namespace larmor
