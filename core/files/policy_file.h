#pragma once

#include "heuristics/policy.h"

namespace larmor {

Policy parse_policy(std::string_view text);
std::string policy_text(const Policy& policy);
Policy load_policy(const std::string& path);
void save_policy(const Policy& policy, const std::string& path);

}  // namespace larmor
