#pragma once

#include "judging/contest.h"

namespace larmor {

/// Lines that lie closer than their width only change its shape, as a slow noise or an amplifier does too. So
/// such a suspect is no cause worth naming if it leaves a misfit, or if it leaves the estimate where it is.
/// `own` is the model itself, and `fits` says whether the suspect describes the data.
bool only_reshapes(const Suspect& suspect, const Suspect& own, const Dataset& data, bool fits);

}  // namespace larmor
