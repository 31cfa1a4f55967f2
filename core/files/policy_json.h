#pragma once

#include "heuristics/policy.h"
#include "support/json.h"

// For the formats that hold policies.

namespace larmor {

Json network_json(const Network& network);
Network read_network(const Field& field);
Json policy_json(const Policy& policy);
Policy read_policy(const Field& field);

struct Checkpoint;
struct TrainingOptions;
/// What a checkpoint file holds after its header, and a workspace for each unfinished training.
Json checkpoint_json(const Checkpoint& checkpoint);
Checkpoint read_checkpoint(const Field& field, const Environment& environment,
                           const TrainingOptions& options);

}  // namespace larmor
