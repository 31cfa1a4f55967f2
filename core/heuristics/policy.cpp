#include "heuristics/policy.h"

#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kRememberedTimes = 30;

Features paper_features(const Episode& episode) {
    const Environment& environment = episode.environment();
    const double width = environment.model.omega.width();
    const Moments& moments = episode.moments();
    const Record& record = episode.record();
    Features features{};
    float* next = features.data();
    const auto add = [&](double value) { *next++ = static_cast<float>(value); };
    add(moments.mean.omega / width);
    if (environment.model.rate) add(moments.mean.rate / width);
    add(moments.covariance.omega / square(width));
    if (environment.model.rate) {
        for (const double entry :
             {moments.covariance.cross, moments.covariance.cross, moments.covariance.rate})
            add(entry / square(width));
    }
    for (std::size_t age = 1; age <= kRememberedTimes; ++age)
        add(age <= record.size() ? record[record.size() - age].design.time * width : 0);
    add(environment.budget.time_limited() ? episode.elapsed() * width : episode.experiments());
    if (environment.shots > 1 && !record.empty()) {
        add(static_cast<double>(record.back().outcome.ones) /
            static_cast<double>(record.back().outcome.shots));
    }
    return features;
}

std::vector<std::string> paper_definitions(const Environment& environment) {
    std::vector<std::string> names{"mean / width", "variance / width^2"};
    if (environment.model.rate) {
        names = {"mean / width",         "rate / width",         "variance / width^2",
                 "covariance / width^2", "covariance / width^2", "rate_variance / width^2"};
    }
    for (std::size_t age = 1; age <= kRememberedTimes; ++age)
        names.push_back(filled("time[-%1] * width", age));
    names.emplace_back(environment.budget.time_limited() ? "elapsed * width" : "experiments");
    if (environment.shots > 1) names.emplace_back("ones[-1] / shots[-1]");
    return names;
}

/// An action of zero gives the look-ahead's own aim, with a wider and finer search.
Aim guided_aim(const Actor::Action& action, const Episode& episode) {
    const auto knob = [&](std::size_t i) { return limited<double>(action[i], -6, 6); };
    const Budget& budget = episode.environment().budget;
    Aim aim = default_aim(episode);
    if (enumerates_outcomes(episode.environment())) {
        aim.variance_power += 0.1 * knob(0);
        aim.halo_power += 0.04 * knob(1);
        aim.extent_power += 0.15 * knob(2);
    } else {
        aim.variance_power *= std::exp(0.3 * knob(0));
        aim.rate_bias = 0.3 * knob(1);
    }
    aim.haste = 0.12 * knob(3);
    aim.reach = (budget.time_limited() ? 1 : 1.3) * std::exp(0.25 * knob(4));
    // The fewer the experiments, the more aliases there are to tell apart, and the more a finer search pays.
    aim.blocks = budget.time_limited() ? 6 : std::clamp(1500 / budget.experiments, 6, 24);
    return aim;
}

class PolicyHeuristic final : public Heuristic {
public:
    explicit PolicyHeuristic(Policy policy)
        : policy_(std::move(policy)), warm_up_(warm_up_heuristic(policy_)) {}

    [[nodiscard]] Design choose(const Episode& episode, Random& random) const override {
        if (episode.experiments() < policy_.warm_up_experiments) return warm_up_->choose(episode, random);
        const Features features = observe_features(policy_.kind, episode);
        return design_from_action(
            policy_, policy_.actor.act(features.data(), policy_.noisy ? &random : nullptr), episode, random);
    }

private:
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

std::size_t feature_count(PolicyKind kind, const Environment& environment) {
    return feature_definitions(kind, environment).size();
}

std::size_t action_count(PolicyKind kind) {
    if (kind == PolicyKind::Paper) return 1;
    return kind == PolicyKind::Fast ? 3 : 5;
}

std::vector<std::string> feature_definitions(PolicyKind kind, const Environment& environment) {
    if (kind == PolicyKind::Paper) return paper_definitions(environment);
    return {"2 position - 1",
            "log(sigma / width) / 3 + 1.3",
            "2 used - 1",
            "log(left + 0.1) / 2 - 1",
            "2 / (left + 1)",
            "skewness / sqrt(kurtosis)",
            "log(kurtosis / 3) / 3",
            "log(core) / 1.5",
            "log(halo) / 2",
            "log(|mean| base + 0.05) / 2 - 0.5",
            "log(sigma base) / 2",
            "3 sigma / (sigma + distance to the prior's nearer end)",
            "log(rate_variance / sigma^2 + 1e-6) / 2, or 0",
            "3 correlation, or 0"};
}

Summary<double> summarise(const Episode& episode) {
    const Marginal& shape = episode.posterior().marginal();
    const Moments& moments = episode.moments();
    return {moments.mean.omega,
            shape.sigma,
            shape.skewness,
            shape.kurtosis,
            shape.halo,
            shape.core,
            moments.mean.rate,
            moments.covariance.rate,
            moments.covariance.cross,
            static_cast<double>(episode.experiments()),
            episode.elapsed()};
}

Features observe_features(PolicyKind kind, const Episode& episode) {
    if (kind == PolicyKind::Paper) return paper_features(episode);
    const auto values = scaled_features(summarise(episode), episode.environment());
    Features features{};
    std::transform(values.begin(), values.end(), features.begin(),
                   [](double value) { return static_cast<float>(value); });
    return features;
}

Design design_from_action(const Policy& policy, const Actor::Action& action, const Episode& episode,
                          Random& random) {
    const Environment& environment = episode.environment();
    if (policy.kind == PolicyKind::Paper)
        return {paper_time<double>(action[0], policy.softplus, environment)};
    if (policy.kind == PolicyKind::Guided) return look_ahead(episode, guided_aim(action, episode), random);
    const std::array<double, 3> wide{action[0], action[1], action[2]};
    const auto design = fast_design(summarise(episode), wide.data(), environment);
    return {design[0], design[1]};
}

Actor::Action action_from_design(const Policy& policy, Design design, const Episode& episode) {
    const Environment& environment = episode.environment();
    if (policy.kind == PolicyKind::Paper)
        return {static_cast<float>(design.time * environment.model.omega.width())};
    const Summary<double> summary = summarise(episode);
    const double phase =
        (environment.phase_control ? summary.mean : std::abs(summary.mean)) * design.time + design.phase;
    return {static_cast<float>(limited(std::log(design.time / base_time(summary, environment)) + 0.4, -6, 6)),
            static_cast<float>(std::remainder(phase - std::numbers::pi / 2, std::numbers::pi))};
}

std::string check_fit(const Policy& policy, const Environment& environment) {
    const Environment home = make_environment(policy.environment);
    if (home.model.parameter_count() != environment.model.parameter_count() ||
        feature_definitions(policy.kind, home) != feature_definitions(policy.kind, environment)) {
        refuse(Text::tr("the policy was trained on '%1', and its inputs do not fit '%2'"), excerpt(home.name),
               excerpt(environment.name));
    }
    if (home.same_problem(environment)) return {};
    return filled(
        Text::tr("the policy was trained on '%1', whose settings differ from these; it may do poorly"),
        excerpt(home.name));
}

HeuristicPtr warm_up_heuristic(const Policy& policy) {
    if (policy.warm_up_experiments == 0) return nullptr;
    std::vector<std::string> names;
    for (const Contender& contender : conventional_heuristics()) {
        if (contender.name == policy.warm_up) return contender.heuristic;
        names.push_back(contender.name);
    }
    refuse(Text::tr("'%1' cannot serve as a warm-up. %2"), excerpt(policy.warm_up),
           suggestion(policy.warm_up, names));
}

HeuristicPtr as_heuristic(Policy policy) {
    return std::make_shared<PolicyHeuristic>(std::move(policy));
}

}  // namespace larmor
