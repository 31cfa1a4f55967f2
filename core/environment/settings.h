#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/error.h"

namespace larmor {

/// An environment as people write it: "section.key" to text, units and all. Files and the form both hold
/// this.
using Settings = std::map<std::string, std::string>;

/// A `List` holds formulas between commas. What is `Implicit` follows from a file's layout: the order of
/// the names in a section, and the version.
enum class SettingType { Words, Choice, Switch, Number, Formula, List, Implicit };

struct SettingSpec {
    std::string key;
    SettingType type;
    std::string fallback;  ///< empty if leaving the setting out turns it off
    std::string label;
    std::string help;
    std::vector<std::string> choices = {};
};

/// Every setting of a Ramsey environment, in the order of a file.
std::vector<SettingSpec> setting_specs();

/// Whether these are the settings of version 2 or 3. Their keys run as in "parameters.rabi.min",
/// "constants.tau" and "model.mean".
bool has_formulas(const Settings& settings);
/// Every setting that an environment of this version, with these names, can have; in the order of a file.
std::vector<SettingSpec> specs_of(const Settings& settings);
/// The names under "constants", "formulas" or a section that `is_listed_section`.
std::vector<std::string> names_under(const Settings& settings, const std::string& section);

struct SettingCondition {
    std::string key;
    std::string value;
};

/// The value that another setting must have for this one to mean something; empty if there is none.
SettingCondition setting_condition(const std::string& key);
/// False for a setting that the others make meaningless, such as the rate's prior when T2 is known.
bool setting_applies(const std::string& key, const Settings& settings);

}  // namespace larmor
