#pragma once

#include <map>
#include <string>
#include <vector>

#include "support/error.h"

namespace larmor {

/// An environment as people write it: "section.key" to text, units and all. Files and the form both hold
/// this.
using Settings = std::map<std::string, std::string>;

enum class SettingType { Words, Choice, Switch, Number };

struct SettingSpec {
    std::string key;
    SettingType type;
    std::string fallback;  ///< empty if leaving the setting out turns it off
    std::string label;
    std::string help;
    std::vector<std::string> choices = {};
};

/// Every setting, in the order of a file.
std::vector<SettingSpec> setting_specs();

struct SettingCondition {
    std::string key;
    std::string value;
};

/// The value that another setting must have for this one to mean something; empty if there is none.
SettingCondition setting_condition(const std::string& key);
/// False for a setting that the others make meaningless, such as the rate's prior when T2 is known.
bool setting_applies(const std::string& key, const Settings& settings);

/// Names the setting, so that a file can point to the line and a form to the field.
class SettingError : public InputError {
public:
    SettingError(std::string key, const std::string& cause)
        : InputError(key + ": " + cause), key_(std::move(key)) {}
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] std::string cause() const { return std::string(what()).substr(key_.size() + 2); }

private:
    std::string key_;
};

}  // namespace larmor
