#pragma once

#include <functional>
#include <memory>

#include "environment/episode.h"

namespace larmor {

/// Picks the next experiment. One object serves all threads, so it keeps no state between calls.
class Heuristic {
public:
    virtual ~Heuristic() = default;

    /// The next design, within what the controller can set.
    [[nodiscard]] Design next(const Episode& episode) const;
    /// The next call, within what the controller can set and the budget allows.
    [[nodiscard]] Call next_call(const Episode& episode) const;
    /// The heuristic's wish, which may lie outside the ranges.
    [[nodiscard]] virtual Design choose(const Episode& episode, Random& random) const = 0;
    /// Its wish for a whole call.
    [[nodiscard]] virtual Call plan(const Episode& episode, Random& random) const {
        return {choose(episode, random)};
    }
};

using HeuristicPtr = std::shared_ptr<const Heuristic>;

struct Contender {
    std::string name;
    HeuristicPtr heuristic;
};

/// A heuristic from a function of the episode and its random numbers.
template <class Rule>
HeuristicPtr from_rule(Rule rule) {
    class RuleHeuristic final : public Heuristic {
    public:
        explicit RuleHeuristic(Rule rule) : rule_(std::move(rule)) {}
        [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
            return rule_(episode, random);
        }

    private:
        Rule rule_;
    };
    return std::make_shared<RuleHeuristic>(std::move(rule));
}

/// The same from a function that plans a call, which must not be empty.
HeuristicPtr from_call_rule(std::function<Call(const Episode&, Random&)> rule);

/// The nearest design that can be set, and that the budget allows.
Design realisable(const Design& wish, const Episode& episode);

/// Proposes up to `count` experiments without waiting for outcomes, each as if the ones before it had
/// given an outcome drawn from the posterior. Fewer if the budget ends first.
std::vector<Design> plan_ahead(const Heuristic& heuristic, const Episode& episode, int count);

}  // namespace larmor
