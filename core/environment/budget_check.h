#pragma once

#include "environment/environment.h"
#include "support/text.h"

namespace larmor {

/// Throws InputError for a run without end, which only a live one may be.
inline void check_budget_ends(const Environment& environment) {
    if (!environment.budget.time_limited() && !environment.budget.counted())
        refuse(
            Text::tr("a simulation needs an end: give the environment a budget of time or of experiments"));
}

}  // namespace larmor
