#pragma once

#include "model/model.h"

namespace larmor {

/// A design of this protocol from anywhere. Controls that start near zero are often drawn by decades, and
/// some lie at an end of their range.
Design random_design(const Model& model, std::size_t protocol, Random& random);

/// The same design with one or a few controls moved, by steps of every size.
Design mutated(const Model& model, Design design, Random& random);

}  // namespace larmor
