#pragma once

#include <memory>

#include "environment/episode.h"

namespace larmor {

/// Picks the next experiment. One object serves all threads, so it keeps no state between calls.
class Heuristic {
public:
    virtual ~Heuristic() = default;

    /// The next design, within what the controller can set.
    [[nodiscard]] Design next(const Episode& episode) const;
    /// The heuristic's wish, which may be any time from 0 to infinity.
    [[nodiscard]] virtual Design choose(const Episode& episode, Random& random) const = 0;
};

using HeuristicPtr = std::shared_ptr<const Heuristic>;

struct Contender {
    std::string name;
    HeuristicPtr heuristic;
};

/// The nearest design that the environment allows.
Design realisable(Design design, const Environment& environment);

/// Proposes up to `count` experiments without waiting for outcomes, each as if the ones before it had
/// given an outcome drawn from the posterior. Fewer if the budget ends first.
std::vector<Design> plan_ahead(const Heuristic& heuristic, const Episode& episode, int count);

}  // namespace larmor
