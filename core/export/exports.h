#pragma once

#include <stop_token>

#include "heuristics/policy.h"

namespace larmor {

enum class Precision { Single, Double };

struct ExportOptions {
    std::string prefix = "larmor";            ///< of the names in a C header
    Precision precision = Precision::Single;  ///< of an ONNX model
    int states = 4096;                        ///< the most rows of a table
    int episodes = 2000;                      ///< that measure the heuristic behind a table
    std::stop_token stop;
};

/// "torchscript", "onnx", "c" and "table".
std::vector<std::string> export_formats();
std::string export_suffix(const std::string& format);
/// Why this kind of policy cannot go into the format, or "".
std::string export_obstacle(const Policy& policy, const std::string& format);
/// Throws the obstacle, if there is one, as an InputError. Returns what the user should know, or "".
std::string export_policy(const Policy& policy, const std::string& format, const std::string& path,
                          const ExportOptions& options = {});

}  // namespace larmor
