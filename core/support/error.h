#pragma once

#include <stdexcept>
#include <string>

namespace larmor {

/// A fault in what the user supplied. The command line answers it with exit status 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Names the setting, so that a file can point to the line and a form to the field.
class SettingError : public InputError {
public:
    SettingError(std::string key, const std::string& cause, int position = -1)
        : InputError(key + ": " + cause), key_(std::move(key)), position_(position) {}
    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] std::string cause() const { return std::string(what()).substr(key_.size() + 2); }
    /// Of the fault within a formula, counted from 0; otherwise negative.
    [[nodiscard]] int position() const { return position_; }

private:
    std::string key_;
    int position_;
};

}  // namespace larmor
