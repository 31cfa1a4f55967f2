#pragma once

#include "training/trainer.h"

namespace larmor {

/// Throws InputError if the checkpoint belongs to another environment, or to options that differ in more
/// than the budget and the threads.
Checkpoint load_checkpoint(const std::string& path, const Environment& environment,
                           const TrainingOptions& options);

/// Trains into the policy file `path`. Checkpoints go to `path` + ".checkpoint", which is removed when
/// training runs to its end; with `resume` it goes on from there if there is one.
Policy train_to_file(const Environment& environment, const TrainingOptions& options, const std::string& path,
                     bool resume, const std::stop_token& stop, TrainingCallbacks callbacks = {});
std::string checkpoint_path(const std::string& policy_path);

}  // namespace larmor
