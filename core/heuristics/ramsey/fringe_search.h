#pragma once

#include <span>

#include "heuristics/heuristic.h"

namespace larmor {

/// A Ramsey sensor's look-ahead minimises the expected product of three measures of the posterior, each to
/// its power. A guided policy adjusts all of this, step by step.
///
/// An alias of weight w survives later experiments with a probability that goes as √w (the Bhattacharyya
/// bound), so light ones matter far more than the variance suggests. The other two measures see that.
struct Aim {
    double variance_power = 1;
    double root_variance_power = 0;  ///< of the variance under the root of the density
    double extent_power = 0;         ///< of (∫√p)², the length over which the posterior extends
    double rate_bias = 0;            ///< the logarithm of an extra weight on the rate's variance
    double time_penalty = 0;         ///< the gain is divided by t to this power
    double reach = 1;                ///< a factor on the longest candidate
    int blocks = 4;                  ///< the coarse search tries 16 candidates a block
};

/// Whether both outcomes are worked out exactly. Otherwise only the variance is predicted.
bool enumerates_outcomes(const Environment& environment);

/// The aim of `lookahead`. Saved guided policies are corrections to it, so its numbers must stay.
Aim default_aim(const Episode& episode);

/// The candidate with the largest expected gain for its cost, searched coarse to fine. An experiment costs
/// its duration, and a short one more than that, since experiments run out too.
Design search_fringe(const Episode& episode, const Aim& aim, Random& random);

/// The expected relative drop of the risk for each design, whatever it costs.
std::vector<double> fringe_drops(const Episode& episode, std::span<const Design> designs);
/// Beyond this time, an experiment is of no use to the present posterior.
double longest_useful_time(const Episode& episode);

}  // namespace larmor
