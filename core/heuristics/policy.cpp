#include "heuristics/policy.h"

#include "environment/family.h"
#include "heuristics/conventional.h"
#include "heuristics/planning.h"
#include "heuristics/published.h"
#include "support/text.h"

namespace larmor {
namespace {

struct WarmUp {
    std::string_view name;
    HeuristicPtr (*make)(const Environment&);
};

constexpr std::array kWarmUps{
    WarmUp{"sigma-inverse", [](const Environment&) { return sigma_inverse(); }},
    WarmUp{"pgh", [](const Environment&) { return particle_guess(); }},
    WarmUp{"exp-sparse", [](const Environment&) { return exp_sparse(); }},
    WarmUp{"fourier",
           [](const Environment& home) { return home.family->planning.own_rule("fourier", home); }},
    WarmUp{"binary-search",
           [](const Environment& home) { return home.family->planning.own_rule("binary-search", home); }}};

class PolicyHeuristic final : public Heuristic {
public:
    explicit PolicyHeuristic(Policy policy)
        : policy_(std::move(policy)), warm_up_(warm_up_heuristic(policy_)) {}

    [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
        if (episode.experiments() < policy_.warm_up_experiments) return warm_up_->choose(episode, random);
        const PolicyForm& form = form_of(policy_, episode.environment());
        return form.design(policy_, act(form, episode, random), episode, random);
    }

    [[nodiscard]] Call plan(const Episode& episode, Random& random) const override {
        if (episode.experiments() < policy_.warm_up_experiments) return warm_up_->plan(episode, random);
        const PolicyForm& form = form_of(policy_, episode.environment());
        return form.call(policy_, act(form, episode, random), episode, random);
    }

private:
    Actor::Action act(const PolicyForm& form, const Episode& episode, Random& random) const {
        return policy_.actor.act(form.observe(episode).data(), policy_.noisy ? &random : nullptr);
    }

    Policy policy_;
    HeuristicPtr warm_up_;
};

}  // namespace

Actor::Action Actor::act(const float* features, Random* noise) const {
    std::array<float, 2 * kMostActions> output{};
    network.forward(features, output.data());
    Action action{};
    for (std::size_t i = 0; i < actions(); ++i) {
        action[i] = output[i];
        if (noise == nullptr) continue;
        const double log_sigma =
            limited<double>(log_std[i] + output[actions() + i], kLowestLogStd, kHighestLogStd);
        action[i] += static_cast<float>(std::exp(log_sigma) * noise->normal());
    }
    return action;
}

const PolicyForm& form_of(PolicyKind kind, const Environment& environment, bool version_2) {
    return environment.family->policy_form(kind, environment, version_2);
}

std::string check_fit(const Policy& policy, const Environment& environment) {
    const Environment home = make_environment(policy.environment);
    const auto signature = [&](const Environment& one) {
        const PolicyForm& form = form_of(policy, one);
        return std::tuple(&form, one.model->parameters.size(), form.features(one), form.actions(one),
                          policy.proposer ? proposer_features(*one.model) : std::vector<std::string>());
    };
    if (signature(home) != signature(environment) ||
        (policy.warm_up_experiments > 0 && !environment.model->oscillation)) {
        refuse(Text::tr("the policy was trained on '%1', and its inputs do not fit '%2'"), excerpt(home.name),
               excerpt(environment.name));
    }
    if (home.same_problem(environment)) return {};
    return filled(
        Text::tr("the policy was trained on '%1', whose settings differ from these; it may do poorly"),
        excerpt(home.name));
}

std::vector<std::string> warm_up_names() {
    std::vector<std::string> names;
    names.reserve(kWarmUps.size());
    for (const WarmUp& rule : kWarmUps) names.emplace_back(rule.name);
    return names;
}

HeuristicPtr warm_up_heuristic(const Policy& policy) {
    if (policy.warm_up_experiments == 0) return nullptr;
    Environment home = make_environment(policy.environment);
    home.budget.experiments = policy.warm_up_experiments;  // the bits that the Fourier protocol reads
    std::vector<std::string> names;
    for (const WarmUp& rule : kWarmUps) {
        HeuristicPtr heuristic = rule.make(home);
        if (!heuristic) continue;
        if (rule.name == policy.warm_up) return heuristic;
        names.emplace_back(rule.name);
    }
    refuse(Text::tr("'%1' cannot serve as a warm-up. %2"), excerpt(policy.warm_up),
           suggestion(policy.warm_up, names));
}

HeuristicPtr as_heuristic(Policy policy) {
    return std::make_shared<PolicyHeuristic>(std::move(policy));
}

}  // namespace larmor
