#include "heuristics/planner_policy.h"

#include "heuristics/call_planner.h"
#include "heuristics/tracking_rules.h"

namespace larmor {
namespace {

/// Saved policies depend on every number here.
class PlannerForm final : public PolicyForm {
public:
    [[nodiscard]] FormTraits traits(const Environment& /*environment*/) const override {
        return {.searches = true, .corrects_goal = true, .decision_cost = 300};
    }

    [[nodiscard]] std::vector<std::string> features(const Environment& /*environment*/) const override {
        return {"2 used - 1", "log(risk / prior risk) / 6 + 0.7"};
    }

    [[nodiscard]] std::size_t actions(const Environment& environment) const override {
        return tracks_singly(environment) ? 2 : 4;
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        const double fall = std::log(episode.risk() / episode.environment().risk_scale);
        return {static_cast<float>(2 * std::min(1.0, episode.progress()) - 1),
                static_cast<float>(limited(fall / 6 + 0.7, -2, 2))};
    }

    [[nodiscard]] Design design(const Policy& policy, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        return call(policy, action, episode, random).front();
    }

    [[nodiscard]] Call call(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                            Random& random) const override {
        const auto factor = [&](std::size_t i) { return std::exp(limited<double>(action[i], -3, 3)); };
        if (tracks_singly(episode.environment())) {
            TrackingGoal goal;
            goal.caution *= square(factor(0));
            goal.odds_worth_a_test *= factor(1);
            return {track_design(episode, goal, random)};
        }
        CallGoal goal;
        goal.caution *= square(factor(0));
        goal.growth *= factor(1);
        goal.shortest_call *= factor(2);
        goal.margin = std::pow(goal.margin, factor(3));
        return plan_call(episode, goal, random);
    }

private:
    static bool tracks_singly(const Environment& environment) {
        const auto fixed = [](const Protocol& protocol) {
            return protocol.fewest_shots == protocol.most_shots;
        };
        return environment.tracks() && environment.calls.experiments == 1 &&
               std::ranges::all_of(environment.model->protocols, fixed);
    }
};

}  // namespace

const PolicyForm& planner_policy_form() {
    static const PlannerForm form;
    return form;
}

}  // namespace larmor
