#include "heuristics/ramsey/policy_forms.h"

#include "environment/ramsey/ramsey_settings.h"
#include "heuristics/conventional.h"
#include "heuristics/ramsey/fringe_search.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kRememberedTimes = 30;

/// The paper's raw observation to the time.
class PaperForm final : public PolicyForm {
public:
    [[nodiscard]] std::vector<std::string> features(const Environment& environment) const override {
        std::vector<std::string> names{"mean / width", "variance / width^2"};
        if (ramsey_of(environment).rate) {
            names = {"mean / width",         "rate / width",         "variance / width^2",
                     "covariance / width^2", "covariance / width^2", "rate_variance / width^2"};
        }
        for (std::size_t age = 1; age <= kRememberedTimes; ++age)
            names.push_back(filled("time[-%1] * width", age));
        names.emplace_back(environment.budget.time_limited() ? "elapsed * width" : "experiments");
        if (environment.shots > 1) names.emplace_back("ones[-1] / shots[-1]");
        return names;
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        const Environment& environment = episode.environment();
        const double width = ramsey_of(environment).omega.width();
        const Moments& moments = episode.moments();
        const Record& record = episode.record();
        Features features{};
        float* next = features.data();
        const auto add = [&](double value) { *next++ = static_cast<float>(value); };
        add(moments.mean[kOmega] / width);
        if (ramsey_of(environment).rate) add(moments.mean[kRate] / width);
        add(moments.variance(kOmega) / square(width));
        if (ramsey_of(environment).rate) {
            for (const double entry : {moments.covariance(kOmega, kRate), moments.covariance(kOmega, kRate),
                                       moments.variance(kRate)})
                add(entry / square(width));
        }
        for (std::size_t age = 1; age <= kRememberedTimes; ++age)
            add(age <= record.size() ? record[record.size() - age].design[kTime] * width : 0);
        add(environment.budget.time_limited() ? episode.elapsed() * width : episode.experiments());
        if (environment.shots > 1 && !record.empty()) {
            add(record.back().outcome.value / static_cast<double>(record.back().outcome.shots));
        }
        return features;
    }

    [[nodiscard]] std::size_t actions(const Environment& /*environment*/) const override { return 1; }

    [[nodiscard]] Design design(const Policy& policy, const Actor::Action& action, const Episode& episode,
                                Random& /*random*/) const override {
        return {paper_time<double>(action[0], policy.softplus, episode.environment())};
    }

    [[nodiscard]] FormTraits traits(const Environment& environment) const override {
        return {.teacher = {"sigma-inverse", sigma_inverse()},
                .first_log_std = 0,
                .reward_unit = square(ramsey_of(environment).omega.width()),
                .file_version = 1};
    }

    [[nodiscard]] Actor::Action action_for(const Design& design, const Episode& episode) const override {
        return {static_cast<float>(design[kTime] * ramsey_of(episode.environment()).omega.width())};
    }
};

/// What fast and guided policies share: they see a `Summary`.
class SummaryForm : public PolicyForm {
public:
    [[nodiscard]] std::vector<std::string> features(const Environment& /*environment*/) const override {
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

    [[nodiscard]] Features observe(const Episode& episode) const override {
        Features features{};
        std::ranges::transform(scaled_features(summarise(episode), episode.environment()), features.begin(),
                               [](double value) { return static_cast<float>(value); });
        return features;
    }
};

class FastForm final : public SummaryForm {
public:
    [[nodiscard]] std::size_t actions(const Environment& /*environment*/) const override { return 3; }

    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& /*random*/) const override {
        const std::array<double, 3> wide{action[0], action[1], action[2]};
        const auto design = fast_design(summarise(episode), wide.data(), episode.environment());
        return {design[0], design[1]};
    }

    [[nodiscard]] FormTraits traits(const Environment& /*environment*/) const override {
        return {.file_version = 1};
    }

    [[nodiscard]] Actor::Action action_for(const Design& design, const Episode& episode) const override {
        const Environment& environment = episode.environment();
        const Summary<double> summary = summarise(episode);
        const Design felt = ramsey_of(environment).felt(design);
        const double phase =
            (ramsey_of(environment).phase_control ? summary.mean : std::abs(summary.mean)) * felt[kTime] +
            felt[kPhase];
        return {static_cast<float>(
                    limited(std::log(design[kTime] / base_time(summary, environment)) + 0.4, -6, 6)),
                static_cast<float>(std::remainder(phase - std::numbers::pi / 2, std::numbers::pi))};
    }
};

/// An action of zero gives the look-ahead's own aim, with a wider and finer search.
Aim guided_aim(const Actor::Action& action, const Episode& episode) {
    const auto knob = [&](std::size_t i) { return limited<double>(action[i], -6, 6); };
    const Budget& budget = episode.environment().budget;
    Aim aim = default_aim(episode);
    if (enumerates_outcomes(episode.environment())) {
        aim.variance_power += 0.1 * knob(0);
        aim.root_variance_power += 0.04 * knob(1);
        aim.extent_power += 0.15 * knob(2);
    } else {
        aim.variance_power *= std::exp(0.3 * knob(0));
        aim.rate_bias = 0.3 * knob(1);
    }
    aim.time_penalty = 0.12 * knob(3);
    aim.reach = (budget.time_limited() ? 1 : 1.3) * std::exp(0.25 * knob(4));
    // The fewer the experiments, the more aliases there are to tell apart, and the more a finer search pays.
    aim.blocks = budget.time_limited() ? 6 : std::clamp(1500 / budget.experiments, 6, 24);
    return aim;
}

class GuidedForm final : public SummaryForm {
public:
    [[nodiscard]] std::size_t actions(const Environment& /*environment*/) const override { return 5; }

    [[nodiscard]] FormTraits traits(const Environment& /*environment*/) const override {
        return {.searches = true, .first_log_std = 0, .file_version = 1};
    }

    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& random) const override {
        return search_fringe(episode, guided_aim(action, episode), random);
    }
};

}  // namespace

const PolicyForm& ramsey_policy_form(PolicyKind kind) {
    static const FastForm fast;
    static const GuidedForm guided;
    static const PaperForm paper;
    if (kind == PolicyKind::Paper) return paper;
    return kind == PolicyKind::Fast ? static_cast<const PolicyForm&>(fast) : guided;
}

Summary<double> summarise(const Episode& episode) {
    const Marginal& shape = episode.posterior().marginal();
    const Moments& moments = episode.moments();
    return {moments.mean[kOmega],
            shape.sigma,
            shape.skewness,
            shape.kurtosis,
            shape.tail_variance,
            shape.peak_width,
            moments.mean[kRate],
            moments.variance(kRate),
            moments.covariance(kOmega, kRate),
            static_cast<double>(episode.experiments()),
            episode.elapsed()};
}

}  // namespace larmor
