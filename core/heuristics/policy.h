#pragma once

#include "heuristics/heuristic.h"
#include "heuristics/proposer.h"
#include "support/statistics.h"

namespace larmor {

enum class PolicyKind {
    Fast,    ///< decides in microseconds, and can be exported
    Guided,  ///< steers a thorough look-ahead
    Paper,   ///< the paper's raw observation to the time
};

/// A network for the mean of a normal distribution over actions. If it has twice as many outputs as
/// there are actions, the second half is added to `log_std`.
struct Actor {
    static constexpr std::size_t kMostActions = 5 + limits::kControls;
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
    std::optional<Proposer> proposer;
};

/// What training and files must know of a `PolicyForm`.
struct FormTraits {
    /// The action steers a search. Such an actor starts as the look-ahead, needs no noise to escape from
    /// aliases, and cannot imitate.
    bool searches = false;
    bool corrects_goal = false;  ///< the action corrects a `Goal`, alike for fast and guided policies
    bool proposes = false;       ///< the policy has a `Proposer`
    /// Even in the paper's recipe the network sets its own noise. With a constant one it cannot both search
    /// for a narrow line and then stay on it.
    bool noise_follows_state = false;
    Contender teacher;  ///< whom a new policy imitates if no other is named; may be empty
    float first_log_std = -1;
    double reward_unit = 1;    ///< of the paper's reward, which is a drop of the risk
    double decision_cost = 2;  ///< roughly, in µs
    int file_version = 3;      ///< the oldest that can hold it
};

/// What one kind of policy sees of an episode, and what its actions mean.
class PolicyForm {
public:
    virtual ~PolicyForm() = default;

    [[nodiscard]] virtual FormTraits traits(const Environment& environment) const = 0;
    /// One formula for each input of the network.
    [[nodiscard]] virtual std::vector<std::string> features(const Environment& environment) const = 0;
    [[nodiscard]] virtual std::size_t actions(const Environment& environment) const = 0;
    [[nodiscard]] virtual Features observe(const Episode& episode) const = 0;
    [[nodiscard]] virtual Design design(const Policy& policy, const Actor::Action& action,
                                        const Episode& episode, Random& random) const = 0;
    [[nodiscard]] virtual Call call(const Policy& policy, const Actor::Action& action, const Episode& episode,
                                    Random& random) const {
        return {design(policy, action, episode, random)};
    }
    /// The action whose design comes closest to `design`; for imitation.
    [[nodiscard]] virtual Actor::Action action_for(const Design& /*design*/,
                                                   const Episode& /*episode*/) const {
        return {};
    }
};

/// `version_2` asks for the form that files without a proposer have, where new policies have one.
const PolicyForm& form_of(PolicyKind kind, const Environment& environment, bool version_2 = false);
inline const PolicyForm& form_of(const Policy& policy, const Environment& environment) {
    return form_of(policy.kind, environment, !policy.proposer);
}

/// Throws InputError if the policy's inputs do not fit; returns a warning if it was trained on another
/// problem.
std::string check_fit(const Policy& policy, const Environment& environment);
std::vector<std::string> warm_up_names();
/// The heuristic that picks a policy's first experiments, or null.
HeuristicPtr warm_up_heuristic(const Policy& policy);
HeuristicPtr as_heuristic(Policy policy);

}  // namespace larmor
