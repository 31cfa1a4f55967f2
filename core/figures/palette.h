#pragma once

#include <optional>
#include <string>

// Colours are "#rrggbb". A hue stands for a heuristic; limits, regions and the truth are black or grey.

namespace larmor {

/// The one colour of a built-in heuristic in every plot; with settings, as in "sweep:points=40", a shade of
/// it. The commonest have the hues of Okabe and Ito, which colour-blind readers can tell apart, and all show
/// on both white and dark grey.
std::optional<std::string> built_in_colour(const std::string& name);
/// That, or one of the series' colours.
std::string heuristic_colour(const std::string& name);

/// The colours of users' policies and of training runs, in turn.
std::string series_colour(std::size_t index);

/// From dark violet at 0 to yellow at 1, evenly brighter, so that it survives printing in grey.
std::string heat_colour(double share);

}  // namespace larmor
