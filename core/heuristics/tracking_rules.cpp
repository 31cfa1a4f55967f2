#include "heuristics/tracking_rules.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "heuristics/conventional.h"
#include "heuristics/design_mutation.h"
#include "heuristics/linearised_posterior.h"
#include "inference/likelihood.h"
#include "inference/tracking_filter.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr std::size_t kTrackingPoints = 128;
constexpr std::size_t kRecentDesigns = 12;
constexpr int kTrackingExplorations = 10;
constexpr int kTrackingSteps = 40;
constexpr double kLeastOddsWorthATest = 4;
/// A jump to an alias goes unnoticed while one design is repeated. Where single outcomes could show it, the
/// design is drawn from all that have this share of the best one's worth.
constexpr double kNearlyBest = 0.9;
constexpr std::int64_t kShotsWorthVarying = 10;

/// Not in a search, where an experiment tells more than is known, and a tenth of that matters.
bool worth_varying(const Model& model, const LinearisedPosterior& posterior, const Design& design) {
    if (!model.readout(design).binary() || model.shots(design) < kShotsWorthVarying) return false;
    const auto regression = posterior.regress(design);
    return regression &&
           regression->slope.squaredNorm() * static_cast<double>(model.shots(design)) < regression->noise;
}

bool due_for_test(const Episode& episode, const TrackingGoal& goal, const Design& chosen) {
    const auto* filter = dynamic_cast<const TrackingFilter*>(&episode.posterior());
    return filter != nullptr &&
           filter->odds_of_loss() > odds_that_call_for_test(goal, episode.model().shots(chosen)) &&
           episode.model().readout(chosen).binary();
}

/// The design near `usual` at which the posterior and a far wider cloud differ the most in the Hellinger
/// distance. Nothing if none would tell them apart much better than `usual` itself.
std::optional<Design> test_design(const Episode& episode, const LinearisedPosterior& posterior,
                                  const Design& usual, Random& random) {
    constexpr std::size_t kWidePoints = 64;
    constexpr double kLeastWidening = 4;
    constexpr double kMostWidening = 60;
    constexpr double kWorthATest = 3;
    constexpr double kLeastDistance = 0.02;
    const Model& model = episode.model();
    std::vector<Parameters> points(kWidePoints, episode.moments().mean);
    for (std::size_t i = 0; i < kWidePoints; ++i) {
        const std::size_t j = model.motions[i % model.motions.size()].parameter;
        const double factor = kLeastWidening * std::pow(kMostWidening / kLeastWidening, random.uniform());
        points[i][j] = model.parameters[j].range.reflect(
            points[i][j] + (random() % 2 == 0 ? factor : -factor) * episode.moments().sigma(j));
    }
    const Columns wide = columns_of(model, points);
    Prediction prediction;
    const auto distance = [&](Design design) {
        const auto believed = posterior.regress(design);
        if (!believed) return 0.0;
        design.clock = episode.elapsed();
        model.predict(wide, design, prediction);
        const double p = std::clamp(believed->mean, 0.0, 1.0);
        const double q =
            std::clamp(std::reduce(prediction.value.begin(), prediction.value.end()) / kWidePoints, 0.0, 1.0);
        return static_cast<double>(model.shots(design)) *
               (1 - std::sqrt(p * q) - std::sqrt((1 - p) * (1 - q)));
    };
    Design best = usual;
    const double of_usual = distance(usual);
    double most = of_usual;
    for (int step = 0; step < kTrackingSteps; ++step) {
        const Design design = mutated(model, best, random);
        if (const double value = distance(design); value > most && episode.affords(design))
            std::tie(most, best) = std::pair(value, design);
    }
    return most > std::max(kWorthATest * of_usual, kLeastDistance) ? std::optional(best) : std::nullopt;
}

}  // namespace

double odds_that_call_for_test(const TrackingGoal& goal, std::int64_t shots) {
    return std::max(kLeastOddsWorthATest, goal.odds_worth_a_test / std::sqrt(static_cast<double>(shots)));
}

Design track_design(const Episode& episode, const TrackingGoal& goal, Random& random) {
    constexpr double kLongestGain = 1e4;  // in experiments, for a target that stands still
    const Environment& environment = episode.environment();
    const Model& model = episode.model();
    const LinearisedPosterior posterior(episode, kTrackingPoints, random);
    const auto cost = [&](const Design& design) {
        return environment.duration(design) + environment.calls.overhead + 1 / limits::kMagnitude;
    };
    const LinearisedPosterior::Vector lasting = posterior.persistence(
        std::min(environment.budget.time, kLongestGain * cost(model.fit(resting_design(model)))));

    struct Choice {
        Design design;
        double worth = -1;
    };
    std::vector<Choice> best(model.protocols.size());
    const auto worth_of = [&](const Design& design) {
        const auto regression = episode.affords(design) ? posterior.regress(design) : std::nullopt;
        if (!regression) return -1.0;
        const double variance = regression->slope.squaredNorm() + goal.caution * regression->residual +
                                regression->noise / static_cast<double>(model.shots(design));
        return lasting.dot(posterior.targets().transpose().lazyProduct(regression->slope).cwiseAbs2()) /
               (variance * cost(design));
    };
    const auto consider = [&](const Design& design) {
        if (const double worth = worth_of(design); worth > best[design.protocol].worth)
            best[design.protocol] = {design, worth};
    };
    for (std::size_t protocol = 0; protocol < best.size(); ++protocol) {
        best[protocol].design = model.fit({.protocol = protocol});
        std::size_t recalled = 0;
        for (auto past = episode.record().rbegin();
             past != episode.record().rend() && recalled < kRecentDesigns &&
             past - episode.record().rbegin() < 100;
             ++past) {
            if (past->design.protocol != protocol) continue;
            consider(model.fit({.controls = past->design.controls, .protocol = protocol}));
            ++recalled;
        }
        for (int i = 0; i < kTrackingExplorations; ++i) consider(random_design(model, protocol, random));
        for (int i = 0; i < kTrackingSteps; ++i) consider(mutated(model, best[protocol].design, random));
    }
    auto [chosen, most] = std::ranges::max(best, {}, &Choice::worth);
    if (worth_varying(model, posterior, chosen)) {
        for (int i = 0; i < kTrackingSteps / 2; ++i) {
            if (const Design near = mutated(model, chosen, random); worth_of(near) >= kNearlyBest * most)
                chosen = near;
        }
    }
    return tested_for_loss(episode, goal, chosen, random);
}

Design tested_for_loss(const Episode& episode, const TrackingGoal& goal, const Design& chosen,
                       Random& random) {
    if (!due_for_test(episode, goal, chosen)) return chosen;
    const LinearisedPosterior posterior(episode, kTrackingPoints, random);
    return test_design(episode, posterior, chosen, random).value_or(chosen);
}

HeuristicPtr one_gaussian_rule(const Environment& environment) {
    const std::optional<Oscillation>& found = environment.model->oscillation;
    if (!environment.tracks() || !found || !found->phase) return nullptr;
    return from_rule([oscillation = *found, phase = *found->phase](const Episode& episode, Random&) {
        constexpr double kRadians = 0.55;
        const Model& model = episode.model();
        const Moments& moments = episode.moments();
        double variance = 0;
        Parameters faster = moments.mean;
        for (std::size_t j = 0; j < model.parameters.size(); ++j) {
            variance += square(oscillation.slope[j]) * moments.variance(j);
            if (oscillation.slope[j] != 0)
                faster[j] += std::copysign(moments.sigma(j), oscillation.slope[j]) / 100;
        }
        for (const Motion& motion : model.motions)
            variance += square(oscillation.slope[motion.parameter]) *
                        added_variance(model, episode.posterior().cloud(), motion,
                                       episode.elapsed() - episode.posterior_clock());
        Design design = resting_design(model);
        design[oscillation.time] = kRadians / std::sqrt(variance);
        design = model.fit(design);
        // The slope is a sinusoid of the phase, so two values a quarter turn apart give its peak.
        const auto slope_at = [&](double angle) {
            design[phase] = angle / oscillation.shift;
            return model.signal(faster, design).value - model.signal(moments.mean, design).value;
        };
        const double in_phase = slope_at(0);
        const double angle = std::atan2(slope_at(kTurn / 4), in_phase);
        design[phase] = angle / oscillation.shift;
        return design;
    });
}

}  // namespace larmor
