#include "heuristics/search_policy.h"

#include "heuristics/lookahead.h"
#include "heuristics/paper_policy.h"
#include "heuristics/planner_policy.h"
#include "heuristics/tracking_rules.h"
#include "support/text.h"

namespace larmor {
namespace {

/// An action of zero gives the look-ahead's own goal, and leaves the draws as imitation made them.
std::pair<Goal, Tilt> corrected(Goal goal, const Actor::Action& action, const Model& model) {
    const auto correction = [&](std::size_t i) { return limited<float>(2 * action[i], -6, 6); };
    goal.information *= std::exp(correction(0));
    goal.separation *= std::exp(correction(1));
    goal.horizon *= std::exp(correction(2));
    goal.repeats *= std::exp(correction(3));
    goal.stride *= std::exp(correction(4));
    Tilt tilt{.spread = std::exp(static_cast<float>(kSpreadPerCorrection) * correction(4))};
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        if (model.controls[i].periodic) continue;
        goal.bias[i] = 0.25 * correction(kGoalActions + i);
        tilt.shift[i] = kShiftPerCorrection * correction(kGoalActions + i);
    }
    return {goal, tilt};
}

/// Adds the last design, and then others from the recent past.
void add_repeats(const Episode& episode, std::size_t count, Random& random, std::vector<Design>& designs) {
    const Record& record = episode.record();
    for (std::size_t i = 0; i < count && !record.empty(); ++i) {
        const std::size_t age = i == 0 ? 0 : random() % std::min(record.size(), kRememberedDesigns);
        designs.push_back(episode.model().fit({.controls = record[record.size() - 1 - age].design.controls}));
    }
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
        return goal_features(episode, episode.posterior().sketch(kQuick.points));
    }

    [[nodiscard]] Design design(const Policy& policy, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        const auto [goal, tilt] = corrected(lookahead_goal(episode), action, episode.model());
        const Proposer& proposer = policy.proposer.value();
        const Care care = needs_care(episode) ? kCareful : kQuick;
        thread_local std::vector<Design> designs;
        designs.resize(guided_ ? kGuidedDraws : care.draws);
        draw_designs(proposer, summarise_peak(proposer, episode, care.points), tilt, episode.model(), random,
                     designs);
        if (!guided_) add_repeats(episode, care.repeats, random, designs);
        const Design best = search_design(
            episode, goal, guided_ ? kGuidedEffort : Effort{.points = care.points}, random, designs);
        return episode.environment().tracks() ? tested_for_loss(episode, {}, best, random) : best;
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

bool needs_care(const Episode& episode) {
    constexpr double kRiskWhileSearching = 0.01;  // as a share of the prior's
    constexpr double kWidthBesideAliases = 0.5;   // of the main peak, as a share of the posterior's
    const Environment& environment = episode.environment();
    const Model& model = episode.model();
    // Few designs serve several targets at once and also dodge the nuisances.
    if (model.targets.size() > 1 && model.parameters.size() > model.targets.size()) return true;
    // Single shots on a signal without a fringe are too weak to split the posterior.
    const bool may_split = model.oscillation || !environment.single_binary_shot();
    const bool searching =
        may_split && !environment.tracks() && episode.risk() > kRiskWhileSearching * environment.risk_scale;
    return searching || episode.posterior().sketch(kQuick.points).peak_width < kWidthBesideAliases;
}

std::vector<std::string> goal_feature_names() {
    return {"2 used - 1", "3 / (left + 2)", "log(risk / prior risk) / 6 + 0.7", "log(core) / 2",
            "log(kurtosis / 3) / 4"};
}

Features goal_features(const Episode& episode, const Sketch& sketch) {
    const double used = std::min(1.0, planning_progress(episode));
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
