#pragma once

#include "heuristics/policy.h"
#include "support/json.h"

// For the formats that hold policies.

namespace larmor {

Json network_json(const Network& network);
Network read_network(const Field& field);
Json policy_json(const Policy& policy);
Policy read_policy(const Field& field);

}  // namespace larmor
