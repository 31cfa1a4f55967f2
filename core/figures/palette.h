#pragma once

#include <string>

namespace larmor {

/// "#rrggbb": the one colour of a heuristic in every plot. The hues are those of Okabe and Ito and of Paul
/// Tol, which colour-blind readers can tell apart, and all show on both white and dark grey.
std::string heuristic_colour(const std::string& name);

/// The colours of users' policies and of training runs, in turn.
std::string series_colour(std::size_t index);

}  // namespace larmor
