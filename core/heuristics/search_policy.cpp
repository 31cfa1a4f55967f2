#include "heuristics/search_policy.h"

#include "support/text.h"

namespace larmor {
namespace {

/// Actions before those that lean on each control.
constexpr std::size_t kGoalActions = 5;

/// Saved policies depend on every number here.
class SearchForm final : public PolicyForm {
public:
    explicit SearchForm(const Effort& effort) : effort_(effort) {}

    [[nodiscard]] std::vector<std::string> features(const Environment& /*environment*/) const override {
        return {"2 used - 1", "3 / (left + 2)", "log(risk / prior risk) / 6 + 0.7", "log(core) / 2",
                "log(kurtosis / 3) / 4"};
    }

    [[nodiscard]] std::size_t actions(const Environment& environment) const override {
        return kGoalActions + environment.model->controls.size();
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        const Sketch& sketch = episode.posterior().sketch(effort_.points);
        const double used = std::min(1.0, episode.progress());
        const double left =
            used > 0 ? episode.experiments() * (1 - used) / used : episode.environment().budget.experiments;
        const auto input = [](double value) { return static_cast<float>(limited(value, -2, 2)); };
        return {input(2 * used - 1), input(3 / (left + 2)),
                input(std::log(episode.risk() / episode.environment().risk_scale) / 6 + 0.7),
                input(std::log(sketch.peak_width) / 2), input(std::log(sketch.kurtosis / 3) / 4)};
    }

    /// An action of zero gives the look-ahead's own goal.
    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        const auto correction = [&](std::size_t i) { return limited<double>(2 * action[i], -6, 6); };
        Goal goal = default_goal(episode);
        goal.information *= std::exp(correction(0));
        goal.separation *= std::exp(correction(1));
        goal.horizon *= std::exp(correction(2));
        goal.repeats *= std::exp(correction(3));
        goal.stride *= std::exp(correction(4));
        for (std::size_t i = 0; i < episode.model().controls.size(); ++i)
            goal.bias[i] = episode.model().controls[i].periodic ? 0 : 0.25 * correction(kGoalActions + i);
        return search_design(episode, goal, effort_, random);
    }

private:
    Effort effort_;
};

}  // namespace

const PolicyForm& search_policy_form(PolicyKind kind) {
    static const SearchForm fast(kFastEffort);
    static const SearchForm guided(kGuidedEffort);
    if (kind == PolicyKind::Paper) refuse(Text::tr("the paper recipe needs a Ramsey environment"));
    return kind == PolicyKind::Fast ? fast : guided;
}

}  // namespace larmor
