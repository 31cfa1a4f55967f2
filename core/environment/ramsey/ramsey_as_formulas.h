#pragma once

#include "environment/environment.h"

namespace larmor {

/// The settings of version 2 that describe the same sensor, as a start for one's own model. Its parameters
/// are `f` in Hz, or `omega`, and perhaps `rate`; its controls `t` and perhaps `phase`. What formulas cannot
/// say is noted in the description.
Settings ramsey_as_formulas(const Environment& environment);

}  // namespace larmor
