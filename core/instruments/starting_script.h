#pragma once

#include "environment/environment.h"

namespace larmor {

/// A Python instrument for this environment, with a function to fill in for each protocol.
std::string starting_script(const Environment& environment);

}  // namespace larmor
