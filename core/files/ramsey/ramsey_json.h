#pragma once

#include "files/experiment_json.h"

namespace larmor {

/// A Ramsey sensor has "time", "phase" and "ones".
const ExperimentJson& ramsey_json();

}  // namespace larmor
