#pragma once

#include "evaluation/evaluation.h"
#include "inference/credible_region.h"
#include "study/ramsey/plan.h"

namespace larmor {

/// The truth at which credible regions are compared.
inline constexpr Parameters kStudyTruth{0.6, 0.1};

struct TaskResult {
    Task task;
    Evaluation evaluation;
    double selection_risk = 0;  ///< on other episodes than `evaluation`, for choosing among teachers
    double region_size = 0;     ///< the median over some episodes at `kStudyTruth`
    std::vector<Box> region;    ///< of the episode with that median
    double update_seconds = 0;  ///< of a Bayes update with the environment's particles
};

bool task_finished(const Study& study, const Task& task);
/// Goes on from the task's checkpoint if it has one. Writes no result if stopped.
void run_task(const Study& study, const Task& task, int threads, const std::stop_token& stop);
TaskResult load_task_result(const Study& study, const Task& task);

}  // namespace larmor
