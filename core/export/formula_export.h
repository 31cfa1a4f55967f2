#pragma once

#include "export/exports.h"

/// Fast policies of formula environments. Both formats restate search_policy.cpp, design_search.cpp and
/// sketch.cpp, and the C header the particle filter too.
namespace larmor {

std::string formula_c_export(const Policy& policy, const Environment& environment, const std::string& prefix);
std::string formula_onnx_export(const Policy& policy, const Environment& environment, Precision precision);

}  // namespace larmor
