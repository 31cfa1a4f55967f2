#pragma once

#include "figures/drawing.h"

namespace larmor::figures {

/// The straight pieces of the boundary of the patches' union, holes included.
std::vector<std::pair<Point, Point>> union_outline(const std::vector<Patch>& patches);

}  // namespace larmor::figures
