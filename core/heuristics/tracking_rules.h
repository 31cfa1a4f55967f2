#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// The numbers that shape the choice of one experiment on a sensor that drifts. The defaults are those of
/// `lookahead`.
struct TrackingGoal {
    /// How much more than its variance the unexplained part of a signal counts as noise. It is the part that
    /// makes aliases.
    double caution = 8;
    /// Single shots on the steep point of a fringe look the same when it is lost. Above these odds of a loss,
    /// the next experiment tests for one instead. With more shots, lower odds suffice.
    double odds_worth_a_test = 40;
};

double odds_that_call_for_test(const TrackingGoal& goal, std::int64_t shots);

/// The experiment that lowers the risk the most for its time. Each target counts by how long the gain will
/// last.
Design track_design(const Episode& episode, const TrackingGoal& goal, Random& random);

/// `chosen`, or in its place an experiment that tests for a lost fringe, if one is due.
Design tested_for_loss(const Episode& episode, const TrackingGoal& goal, const Design& chosen,
                       Random& random);

/// Takes the posterior for one normal law, and measures at the steepest point of the fringe for a time of
/// 0.55/σ. Null unless a frequency drifts, and the phase can be set.
HeuristicPtr one_gaussian_rule(const Environment& environment);

}  // namespace larmor
