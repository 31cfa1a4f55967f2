#pragma once

#include <span>

#include "heuristics/heuristic.h"

namespace larmor {

/// What the look-ahead strives for. `lookahead` sets only the power; a guided policy sets all of it, step by
/// step.
struct Aim {
    double power = 1;       ///< minimise the expected variance to this power
    double core_power = 0;  ///< weight on the width of the posterior's peaks
    double tail_power = 0;  ///< weight on its fourth moment
    double rate_bias = 0;   ///< the logarithm of an extra weight on the rate's variance
    double haste = 0;       ///< the gain is divided by t to this power
    double reach = 1;       ///< a factor on the longest candidate
    int blocks = 4;         ///< the coarse search tries 16 candidates a block
};

/// The power that suits the environment's kind of budget.
double default_power(const Environment& environment);

/// The candidate with the largest expected gain for its cost, searched coarse to fine. An experiment costs
/// its duration, but no less than its share of the time left, since experiments run out too.
Design look_ahead(const Episode& episode, const Aim& aim, Random& random);

/// The expected relative drop of the risk for each design, whatever it costs.
std::vector<double> expected_drops(const Episode& episode, std::span<const Design> designs);
/// Beyond this time, an experiment is of no use to the present posterior.
double longest_useful_time(const Episode& episode);

/// A power of 0 stands for `default_power`.
HeuristicPtr lookahead(double power = 0);

}  // namespace larmor
