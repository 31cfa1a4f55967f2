#pragma once

#include "inference/posterior.h"

namespace larmor {

/// A particle filter that knows of the fringe: it weighs a single shot in one pass, lets ω drift, and keeps a
/// bound on the Fisher information, which tells how narrow one peak is.
std::unique_ptr<Posterior> make_ramsey_filter(const ModelPtr& model, int particles, Kernel kernel);

}  // namespace larmor
