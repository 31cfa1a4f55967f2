#pragma once

#include "evaluation/plotting.h"

namespace larmor {

const Plotting& ramsey_plotting();

}  // namespace larmor
