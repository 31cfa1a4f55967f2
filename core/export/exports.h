#pragma once

#include "heuristics/policy.h"

namespace larmor {

enum class Precision { Single, Double };

struct ExportOptions {
    std::string prefix = "larmor";            ///< of the names in a C header
    Precision precision = Precision::Single;  ///< of an ONNX model
};

/// "torchscript", "onnx" and "c".
std::vector<std::string> export_formats();
std::string export_suffix(const std::string& format);
/// Why this kind of policy cannot go into the format, or "".
std::string export_obstacle(const Policy& policy, const std::string& format);
/// Throws the obstacle, if there is one, as an InputError. Returns a warning, or "".
std::string export_policy(const Policy& policy, const std::string& format, const std::string& path,
                          const ExportOptions& options = {});

std::string torchscript_export(const Policy& policy);
std::string onnx_export(const Policy& policy, Precision precision);
/// Says so if floats cannot hold the phases that the policy works out; otherwise "".
std::string single_precision_warning(const Policy& policy);
std::string c_export(const Policy& policy, const std::string& prefix);

}  // namespace larmor
