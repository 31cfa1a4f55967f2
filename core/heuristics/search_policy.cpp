#include "heuristics/search_policy.h"

#include "support/text.h"

namespace larmor {
namespace {

/// Actions before those that lean on each control.
constexpr std::size_t kGoalActions = 4;

/// Saved policies depend on every number here.
class SearchForm final : public PolicyForm {
public:
    explicit SearchForm(const Effort& effort) : effort_(effort) {}

    [[nodiscard]] std::vector<std::string> features(const Environment& environment) const override {
        std::vector<std::string> names{"2 used - 1",     "log(used + 0.01) / 2 + 0.7",
                                       "3 / (left + 2)", "log(risk / prior risk) / 6 + 0.7",
                                       "log(core)",      "log(kurtosis / 3) / 2"};
        for (std::size_t i = 0; i < environment.model->parameters.size(); ++i)
            names.insert(names.end(),
                         {filled("2 position[%1] - 1", i), filled("log(sigma[%1] / width[%1]) / 3 + 1", i)});
        return names;
    }

    [[nodiscard]] std::size_t actions(const Environment& environment) const override {
        return kGoalActions + environment.model->controls.size();
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        const Sketch& sketch = episode.posterior().sketch(effort_.points);
        const double used = std::min(1.0, episode.progress());
        const double left =
            used > 0 ? episode.experiments() * (1 - used) / used : episode.environment().budget.experiments;
        Features features{};
        float* next = features.data();
        const auto add = [&](double value) { *next++ = static_cast<float>(limited(value, -8, 8)); };
        for (const double value : {2 * used - 1, std::log(used + 0.01) / 2 + 0.7, 3 / (left + 2),
                                   std::log(episode.risk() / episode.environment().risk_scale) / 6 + 0.7,
                                   std::log(sketch.core), std::log(sketch.kurtosis / 3) / 2})
            add(value);
        for (std::size_t i = 0; i < episode.model().parameters.size(); ++i) {
            const Prior& range = episode.model().parameters[i].range;
            add(2 * (sketch.mean[i] - range.min) / range.width() - 1);
            add(std::log(sketch.sigma[i] / range.width()) / 3 + 1);
        }
        return features;
    }

    /// An action of zero gives the look-ahead's own goal.
    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        const auto correction = [&](std::size_t i) { return limited<double>(action[i], -6, 6); };
        Goal goal = default_goal(episode);
        goal.information *= std::exp(correction(0));
        goal.shape *= std::exp(correction(1));
        goal.horizon *= std::exp(correction(2));
        goal.repeats *= std::exp(correction(3));
        for (std::size_t i = 0; i < episode.model().controls.size(); ++i)
            goal.lean[i] = episode.model().controls[i].periodic ? 0 : 0.25 * correction(kGoalActions + i);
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
