#pragma once

#include "training/learner.h"

namespace larmor {

/// Fits the policy's mean to the teacher's designs by least squares. The paper's 10⁴ episodes and 10⁴ epochs
/// shrink in proportion to the iterations asked for, and imitation takes at most a fifth of a time budget.
void imitate(Policy& policy, const IterationContext& context);

}  // namespace larmor
