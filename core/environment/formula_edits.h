#pragma once

#include "environment/settings.h"

// Changes to the names of a version 2 environment. A `section` is "parameters", "controls", "constants" or
// "formulas". The settings need not be valid, before or after.

namespace larmor {

/// Adds an entry with a free name and harmless values, and returns that name.
std::string add_name(Settings& settings, const std::string& section);
/// In all formulas too. Throws InputError if `to` is no name, or is taken.
void change_name(Settings& settings, const std::string& section, const std::string& from,
                 const std::string& to);
/// Formulas that use it stay as they are.
void remove_name(Settings& settings, const std::string& section, const std::string& name);

}  // namespace larmor
