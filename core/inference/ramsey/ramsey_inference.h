#pragma once

#include "inference/posterior.h"

namespace larmor {

/// The exact grid, or particles if the frequency drifts or the user asks for them.
const Inference& ramsey_inference();

}  // namespace larmor
