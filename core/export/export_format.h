#pragma once

#include "environment/family.h"
#include "export/exporters.h"
#include "export/exports.h"

namespace larmor {

/// A kind of file that a policy can become. Each has its own source file, and a line in exports.cpp.
struct ExportFormat {
    std::string name;
    std::string suffix;
    /// Why it cannot hold the policy, or "".
    std::string (*obstacle)(const Policy&, const Environment&);
    /// Writes the file. Returns what the user should know, or "".
    std::string (*write)(const Policy&, const Environment&, const std::string& path, const ExportOptions&);
};

/// The obstacle for formats that hold the policy's `Graph`.
std::string graph_format_obstacle(const Policy& policy, const Environment& environment);

}  // namespace larmor
