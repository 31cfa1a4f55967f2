#pragma once

#include <functional>
#include <stop_token>

#include "heuristics/heuristic.h"
#include "heuristics/sweep.h"

namespace larmor {

/// A heuristic that has a name.
struct NamedRule {
    std::string name;
    std::string description;
    /// Null in an environment where the rule has no meaning.
    std::function<HeuristicPtr(const Environment&)> make;
    std::string needs = {};  ///< what such an environment lacks
    /// Takes the place of `make` for a rule that is fitted first. It returns a name that holds the settings.
    std::function<std::string(const Environment&, int threads, const std::stop_token&)> fit = {};
    /// Takes the place of both in an environment that plans its calls.
    std::function<HeuristicPtr(const Environment&)> make_for_calls = {};
};

/// How a family of sensors looks ahead and lays out its schedules. These are a formula's ways.
class Planning {
public:
    virtual ~Planning() = default;

    /// With a `power` above 0 it minimises the expected variance to that power. Null if it cannot.
    [[nodiscard]] virtual HeuristicPtr lookahead(const Environment& environment, double power) const;
    /// The expected relative drop of the risk for each design, whatever it costs.
    [[nodiscard]] virtual std::vector<double> expected_drops(const Episode& episode,
                                                             std::span<const Design> designs) const;
    /// The rule of this name among those that only this family has, if it has a meaning in the environment.
    [[nodiscard]] virtual HeuristicPtr own_rule(const std::string& name,
                                                const Environment& environment) const;

    [[nodiscard]] virtual Sweep usual_sweep(const Environment& environment) const;
    /// From where a sweep's steps start to the last value that it may reach.
    [[nodiscard]] virtual Prior sweep_range(const Model& model) const;
    /// Completes a design of a sweep.
    virtual void detune(const Model& /*model*/, Design& /*design*/) const {}
    /// Over which a fixed schedule may scatter the main control.
    [[nodiscard]] virtual Prior schedule_range(const Model& model) const;
    /// Beyond which the main control is of little use.
    [[nodiscard]] virtual double useful_reach(const Model& model) const;
};

}  // namespace larmor
