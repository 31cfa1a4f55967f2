#include "heuristics/search_policy.h"

#include "heuristics/lookahead.h"
#include "heuristics/paper_policy.h"
#include "heuristics/planner_policy.h"
#include "support/text.h"

namespace larmor {
namespace {

/// An action of zero gives the look-ahead's own goal, and leaves the draws as imitation made them.
std::pair<Goal, Tilt> corrected(Goal goal, const Actor::Action& action, const Model& model) {
    const auto correction = [&](std::size_t i) { return limited<double>(2 * action[i], -6, 6); };
    goal.information *= std::exp(correction(0));
    goal.separation *= std::exp(correction(1));
    goal.horizon *= std::exp(correction(2));
    goal.repeats *= std::exp(correction(3));
    goal.stride *= std::exp(correction(4));
    Tilt tilt{.spread = std::exp(kSpreadPerCorrection * correction(4))};
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        if (model.controls[i].periodic) continue;
        goal.bias[i] = 0.25 * correction(kGoalActions + i);
        tilt.shift[i] = kShiftPerCorrection * correction(kGoalActions + i);
    }
    return {goal, tilt};
}

/// What fast and guided policies share: the actor's inputs and actions.
class GoalForm : public PolicyForm {
public:
    [[nodiscard]] std::vector<std::string> features(const Environment& /*environment*/) const override {
        return goal_feature_names();
    }

    [[nodiscard]] std::size_t actions(const Environment& environment) const override {
        return kGoalActions + environment.model->controls.size();
    }
};

class DrawingForm final : public GoalForm {
public:
    explicit DrawingForm(bool guided) : guided_(guided) {}

    [[nodiscard]] FormTraits traits(const Environment& environment) const override {
        return {.searches = true,
                .corrects_goal = true,
                .proposes = true,
                .teacher = {"lookahead", lookahead(environment)},
                .decision_cost = guided_ ? 150.0 : 5.0};
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        return goal_features(episode, episode.posterior().sketch(kProposerPoints));
    }

    [[nodiscard]] Design design(const Policy& policy, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        const auto [goal, tilt] = corrected(lookahead_goal(episode), action, episode.model());
        const Proposer& proposer = policy.proposer.value();
        const auto draw = [&, &bent = tilt](std::span<Design> designs) {
            draw_designs(proposer, summarise_peak(proposer, episode), bent, episode.model(), random, designs);
        };
        if (guided_) {
            std::array<Design, kGuidedDraws> designs;
            draw(designs);
            return search_design(episode, goal, kGuidedEffort, random, designs);
        }
        std::array<Design, kFastDraws + kFastRepeats> designs;
        draw(std::span(designs).first(kFastDraws));
        const Record& record = episode.record();
        const std::size_t recent = std::min(record.size(), kRememberedDesigns);
        std::size_t count = kFastDraws;
        for (; count < designs.size() && recent > 0; ++count) {
            const std::size_t age = count == kFastDraws ? 0 : random() % recent;
            designs[count] =
                episode.model().fit({.controls = record[record.size() - 1 - age].design.controls});
        }
        return search_design(episode, goal, {.points = kProposerPoints}, random,
                             std::span(designs).first(count));
    }

private:
    bool guided_;
};

/// Policies of version 2 have no proposer, and search from scratch.
class BareSearchForm final : public GoalForm {
public:
    explicit BareSearchForm(const Effort& effort) : effort_(effort) {}

    [[nodiscard]] FormTraits traits(const Environment& /*environment*/) const override {
        return {.searches = true,
                .corrects_goal = true,
                .decision_cost = effort_.points == kFastEffort.points ? 50.0 : 300.0,
                .file_version = 2};
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        return goal_features(episode, episode.posterior().sketch(effort_.points));
    }

    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        return search_design(episode, corrected(default_goal(episode), action, episode.model()).first,
                             effort_, random);
    }

private:
    Effort effort_;
};

}  // namespace

std::vector<std::string> goal_feature_names() {
    return {"2 used - 1", "3 / (left + 2)", "log(risk / prior risk) / 6 + 0.7", "log(core) / 2",
            "log(kurtosis / 3) / 4"};
}

Features goal_features(const Episode& episode, const Sketch& sketch) {
    const double used = std::min(1.0, episode.progress());
    const double left =
        used > 0 ? episode.experiments() * (1 - used) / used : episode.environment().budget.experiments;
    const auto input = [](double value) { return static_cast<float>(limited(value, -2, 2)); };
    return {input(2 * used - 1), input(3 / (left + 2)),
            input(std::log(episode.risk() / episode.environment().risk_scale) / 6 + 0.7),
            input(std::log(sketch.peak_width) / 2), input(std::log(sketch.kurtosis / 3) / 4)};
}

const PolicyForm& formula_policy_form(PolicyKind kind, const Environment& environment, bool version_2) {
    static const DrawingForm fast(false);
    static const DrawingForm guided(true);
    static const BareSearchForm old_fast(kFastEffort);
    static const BareSearchForm old_guided(kGuidedEffort);
    if (kind == PolicyKind::Paper) {
        if (!environment.plans_calls()) return formula_paper_form();
        refuse(
            Text::tr("the paper's network sets only controls, and cannot choose protocols, shots or calls"));
    }
    if (environment.plans_calls() || (environment.tracks() && kind == PolicyKind::Guided))
        return planner_policy_form();
    if (version_2) return kind == PolicyKind::Fast ? old_fast : old_guided;
    return kind == PolicyKind::Fast ? fast : guided;
}

}  // namespace larmor
