#pragma once

#include "heuristics/planning.h"

namespace larmor {

const Planning& ramsey_planning();

}  // namespace larmor
