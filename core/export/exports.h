#pragma once

#include "heuristics/policy.h"

namespace larmor {

/// "torchscript", "onnx" and "c".
std::vector<std::string> export_formats();
std::string export_suffix(const std::string& format);
/// Why this kind of policy cannot go into the format, or "".
std::string export_obstacle(const Policy& policy, const std::string& format);
/// Throws the obstacle, if there is one, as an InputError.
void export_policy(const Policy& policy, const std::string& format, const std::string& path);

std::string torchscript_export(const Policy& policy);
std::string onnx_export(const Policy& policy);
std::string c_export(const Policy& policy);

}  // namespace larmor
