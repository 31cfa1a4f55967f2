#pragma once

#include "environment/settings.h"

// Changes to the names of an environment with formulas. A `section` is "parameters", "controls", "constants",
// "formulas", "protocols" or "targets". The settings need not be valid, before or after.

namespace larmor {

/// `wish` if no formula can mean anything by it, or else the first such of wish_2, wish_3 and so on.
std::string free_name(const Settings& settings, const std::string& wish);
/// Adds an entry with a free name and harmless values, and returns that name.
std::string add_name(Settings& settings, const std::string& section);
/// In all formulas too. Throws InputError if `to` is no name, or is taken.
void change_name(Settings& settings, const std::string& section, const std::string& from,
                 const std::string& to);
/// Version 3 in place of 2, if they hold something that only that has.
Settings with_needed_version(Settings settings);
/// Also those that would need a newer version.
std::vector<SettingSpec> newest_specs_of(Settings settings);
/// Formulas that use it stay as they are.
void remove_name(Settings& settings, const std::string& section, const std::string& name);

}  // namespace larmor
