#pragma once

#include <vector>

#include "environment/episode.h"

namespace larmor {

/// The few numbers that shape a call. The defaults are those of `lookahead`.
struct CallGoal {
    /// An experiment's unexplained variance counts as a noise that does not average out, as if it had this
    /// share of the call. That keeps a call clear of aliases.
    double caution = 0.3;
    double growth = 0.6;       ///< a call lasts this share of the time so far, or less near the goal
    double shortest_call = 2;  ///< in overheads
    double margin = 1.04;      ///< the last call aims this far below each squared precision
};

/// Plans a whole call: which protocols, which settings, and how many shots of each.
///
/// It solves an optimal design problem on the linearised posterior. The multiplicative algorithm (Silvey,
/// Titterington and Torsney, 1978) shares the time among some experiments, and a search adds those that would
/// gain the most (Fedorov). Near the goal it finds the quickest way to all precisions, with a Lagrange
/// multiplier for each, and performs the first part of it. Before that it lowers the sum of the logarithms of
/// the variances.
Call plan_call(const Episode& episode, const CallGoal& goal, Random& random);

/// How long the next call should measure, apart from its overhead. Schedules that do not adapt use it too.
double call_length(const Episode& episode, const CallGoal& goal = {});

/// What an experiment costs in the unit of `call_length`: its duration, or 1 where only experiments count.
double experiment_cost(const Episode& episode, const Design& design);

/// For each target, about how much longer it would take to reach its precision, were it the only one. It is 0
/// if that is met, and infinite if no experiment tells enough of it.
std::vector<double> times_to_precision(const Episode& episode);

}  // namespace larmor
