#pragma once

#include "study/ramsey/plan.h"

namespace larmor {

/// Writes submit.sh, tasks.sbatch and merge.sbatch into the study's directory.
void write_slurm_scripts(const Study& study, const std::string& program);

}  // namespace larmor
