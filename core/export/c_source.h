#pragma once

#include <map>

#include "heuristics/policy.h"

namespace larmor {

/// What stands for each @NAME@ of a template.
using TemplateValues = std::map<std::string, std::string>;

/// A C expression of type double, with every digit.
std::string c_number(double value);
/// Text that can neither end a comment, nor start one, nor form a trigraph.
std::string comment_safe(const std::string& text);
/// Renames larmor_… and LARMOR_….
std::string with_prefix(const std::string& code, const std::string& prefix);
/// A file of resources/templates, filled with `values`.
std::string filled_template(const std::string& name, const TemplateValues& values, const std::string& prefix);
/// The function larmor_`name`(features, outputs), with its weights.
std::string c_network(const Network& network, const std::string& name, const std::string& prefix);
/// A template with `values`, the environment's name and the actor's network.
std::string policy_header(const std::string& name, TemplateValues values, const Policy& policy,
                          const Environment& environment, const std::string& prefix);

}  // namespace larmor
