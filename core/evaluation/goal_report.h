#pragma once

#include <string>
#include <vector>

#include "environment/episode.h"

namespace larmor {

/// A sentence for each target that lacks its precision: how much longer it would take, or that it is out of
/// reach. It takes some milliseconds for each.
std::vector<std::string> describe_shortfall(const Episode& episode);

}  // namespace larmor
