#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// The logarithms of: the main control's top at the start and at the end, the share of the budget in which it
/// rises, the power of that rise, and the odds of the depth to which designs scatter below it. Each further
/// control that is not periodic adds its own top and odds.
using ScheduleShape = std::vector<double>;

/// Ignores all outcomes. Each control follows a rising envelope times an even scatter.
HeuristicPtr fixed_schedule(const ScheduleShape& shape);
/// A first guess, from which tuning starts.
ScheduleShape usual_schedule(const Environment& environment);

/// What follows "fixed:" in a heuristic's name.
std::string schedule_settings(const ScheduleShape& shape);
ScheduleShape parse_schedule(std::string_view settings, const Environment& environment);

}  // namespace larmor
