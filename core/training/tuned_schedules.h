#pragma once

#include <stop_token>

#include "heuristics/fixed_schedule.h"
#include "heuristics/sweep.h"

// Schedules that ignore all outcomes, fitted to an environment on training episodes. They show what
// adaptivity is worth. Fitting takes seconds; when stopped, each returns the best so far.

namespace larmor {

ScheduleShape tuned_schedule(const Environment& environment, int threads = 0,
                             const std::stop_token& stop = {});
/// The sweep with the best reach, steps and phases for the budget.
Sweep tuned_sweep(const Environment& environment, int threads = 0, const std::stop_token& stop = {});

}  // namespace larmor
