#pragma once

#include "evaluation/bounds.h"

namespace larmor {

/// Adds the limits that apply to a Ramsey sensor. It may extend `bounds.resource` past the budget.
void add_ramsey_bounds(const Environment& environment, Bounds& bounds);

}  // namespace larmor
