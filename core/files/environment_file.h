#pragma once

#include "environment/environment.h"

namespace larmor {

/// `source` names the text in error messages, and gives the environment its name if it has none.
Environment parse_environment(const std::string& toml, const std::string& source,
                              const MeanFunction& mean = {});
std::string environment_toml(const Settings& settings);

/// The paper's eight, in its order.
std::vector<std::string> paper_environment_names();
std::vector<std::string> builtin_environment_names();
enum class EnvironmentGroup { Laboratory, Paper, Benchmarks };
/// Where a built-in environment belongs in a list of them.
EnvironmentGroup builtin_group(const Environment& environment);
/// A built-in name or a TOML file.
Environment load_environment(const std::string& name_or_path, const MeanFunction& mean = {});
/// The built-in environment that poses the same problem, or "".
std::string builtin_twin(const Environment& environment);

}  // namespace larmor
