#pragma once

#include "training/learner.h"

namespace larmor {

/// Fits the policy's mean to the teacher's designs by least squares. The paper's 10⁴ episodes and 10⁴ epochs
/// shrink with the share of its iterations asked for (the epochs as its power 1.5), and imitation takes at
/// most a fifth of a time budget.
void imitate(Policy& policy, const IterationContext& context);

}  // namespace larmor
