#pragma once

#include "evaluation/bounds.h"

namespace larmor {

const Limits& ramsey_limits();

}  // namespace larmor
