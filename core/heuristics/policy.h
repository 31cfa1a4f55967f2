#pragma once

#include "heuristics/heuristic.h"
#include "heuristics/network.h"
#include "heuristics/policy_maths.h"
#include "support/statistics.h"

namespace larmor {

enum class PolicyKind {
    Fast,    ///< features of the posterior to a design
    Guided,  ///< features of the posterior to the aim of a look-ahead
    Paper,   ///< the paper's raw observation to the time
};

/// A network for the mean of a normal distribution over actions. If it has twice as many outputs as
/// there are actions, the second half is added to `log_std`.
struct Actor {
    static constexpr std::size_t kMostActions = 5;
    using Action = std::array<float, kMostActions>;

    Network network;
    std::vector<float> log_std;

    [[nodiscard]] std::size_t actions() const { return log_std.size(); }
    /// The mean if `noise` is null.
    [[nodiscard]] Action act(const float* features, Random* noise) const;
    bool operator==(const Actor&) const = default;
};

inline constexpr double kLowestLogStd = -5;
inline constexpr double kHighestLogStd = 2;

/// How a policy was made, and how well it did on episodes that training and selection never saw.
struct Provenance {
    std::string method;
    std::string recipe;
    std::string command;
    std::uint64_t seed = 0;
    int iterations = 0;
    double seconds = 0;
    Estimate risk;
    int episodes = 0;
};

struct Policy {
    PolicyKind kind = PolicyKind::Fast;
    Actor actor;
    bool noisy = true;      ///< whether the actor's noise stays on outside training
    bool softplus = false;  ///< paper policies: make the output positive instead of clipping it
    std::string warm_up;    ///< a conventional heuristic that picks the first experiments
    int warm_up_experiments = 0;
    Settings environment;
    Provenance provenance;
};

using Features = std::array<float, 40>;

std::size_t feature_count(PolicyKind kind, const Environment& environment);
std::size_t action_count(PolicyKind kind);
/// One formula for each input of the network.
std::vector<std::string> feature_definitions(PolicyKind kind, const Environment& environment);
Summary<double> summarise(const Episode& episode);
Features observe_features(PolicyKind kind, const Episode& episode);
Design design_from_action(const Policy& policy, const Actor::Action& action, const Episode& episode,
                          Random& random);
/// The action whose design comes closest to `design`; for imitation.
Actor::Action action_from_design(const Policy& policy, Design design, const Episode& episode);

/// Throws InputError if the policy's inputs do not fit; returns a warning if it was trained on another
/// problem.
std::string check_fit(const Policy& policy, const Environment& environment);
/// The heuristic that picks a policy's first experiments, or null.
HeuristicPtr warm_up_heuristic(const Policy& policy);
HeuristicPtr as_heuristic(Policy policy);

}  // namespace larmor
