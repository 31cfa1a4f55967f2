#pragma once

#include <string_view>

#include "environment/settings.h"

namespace larmor {

inline constexpr std::size_t kParametersOfVersion2 = 8;
inline constexpr std::size_t kControlsOfVersion2 = 3;

/// 1, 2 or 3.
int version_of(const Settings& settings);

/// Whether a section lists its names in order, between commas, and each of them has keys of its own:
/// "parameters" and "controls", and in version 3 "protocols" and "targets".
bool is_listed_section(std::string_view section);

}  // namespace larmor
