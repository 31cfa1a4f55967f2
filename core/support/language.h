#pragma once

#include <string>

namespace larmor {

/// Translates all messages from now on: "en", "de", "zh_CN", or "" for the system's language.
/// Needs a QCoreApplication.
void use_language(const std::string& code);

}  // namespace larmor
