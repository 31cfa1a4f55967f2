#pragma once

#include "environment/family.h"

namespace larmor {

/// The built-in fringe of version 1, with its exact grid.
const Family& ramsey_family();

}  // namespace larmor
