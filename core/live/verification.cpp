#include "live/verification.h"

#include <numeric>

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kExtraBudget = 0.5;
/// An estimate is far off from this many of its standard deviations.
constexpr double kFarOff = 4;
/// The model is cleared below these odds of a large error, and doubted if one rival leaves these at the end.
constexpr double kCleared = 0.15;
constexpr double kDoubted = 2;
constexpr std::size_t kPointsOfEachRival = 64;
constexpr std::size_t kTestsTried = 192;
/// A test has a call to itself, and so takes shots for this many times the overhead.
constexpr double kOverheadsInCall = 4;
constexpr double kNegligibleOdds = 1e-9;
/// Added to the duration of a test, as a share of the mean one, so that none is free.
constexpr double kLeastCost = 0.1;

/// Equally weighted points from a cloud.
Columns draws_from(const Cloud& cloud, const Lanes<double>& weights, Random& random) {
    Lanes<std::int32_t> chosen(padded(kPointsOfEachRival + 1, 16));
    kernels::choose_parents(weights, std::reduce(weights.begin(), weights.end()), random.uniform(),
                            kPointsOfEachRival, chosen);
    Columns points(cloud.columns.size());
    for (std::size_t column = 0; column < points.size(); ++column) {
        for (std::size_t i = 0; i < kPointsOfEachRival; ++i)
            points[column].push_back(cloud.columns[column][static_cast<std::size_t>(chosen[i])]);
    }
    return points;
}

}  // namespace

Verification::Verification(const Episode& episode, const Random& random)
    : contest_(episode.environment(), {}, std::max<std::size_t>(1, episode.record().size()), random) {
    // A run that ends at its precision has spent less than its budget.
    const Budget& budget = episode.environment().budget;
    const bool early = episode.model().has_precisions();
    const bool timed = episode.elapsed() > 0;
    most_experiments_ = (1 + kExtraBudget) * (early && !timed ? episode.experiments() : budget.experiments);
    most_time_ = (1 + kExtraBudget) * (early && timed ? episode.elapsed() : budget.time);
    std::int64_t shots = 0;
    for (const Experiment& experiment : episode.record()) shots += experiment.outcome.shots;
    usual_shots_ = shots / std::max(1, episode.experiments());
}

bool Verification::affordable(const Episode& episode, const Design& design) const {
    const Environment& environment = episode.environment();
    return episode.experiments() < most_experiments_ &&
           episode.elapsed() + environment.calls.overhead + environment.duration(design) <= most_time_;
}

const Contest& Verification::contest(const Episode& episode) {
    contest_.absorb(std::span(episode.record()).subspan(contest_.absorbed()));
    return contest_;
}

std::vector<Verification::Alternative> Verification::alternatives() const {
    const Model& model = *contest_.entrants().front().rival.environment.model;
    const Moments& own = contest_.entrants().front().fit.moments;
    std::vector<Alternative> found;
    for (const Contest::Entrant& entrant : std::span(contest_.entrants()).subspan(1)) {
        const Cloud& cloud = entrant.fit.cloud;
        Alternative alternative{&entrant, cloud.weight, 0};
        for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
            const auto far_off = [&](std::size_t j) {
                return std::abs(model.parameters[j].difference(cloud.columns[j][i], own.mean[j])) >
                       kFarOff * own.sigma(j);
            };
            if (std::ranges::none_of(model.wanted, far_off)) alternative.weight[i] = 0;
        }
        alternative.odds = std::exp(std::min(contest_.log_ratio(entrant), Contest::kDecisive)) *
                           std::reduce(alternative.weight.begin(), alternative.weight.end()) / cloud.total;
        if (alternative.odds > kNegligibleOdds) found.push_back(std::move(alternative));
    }
    return found;
}

Design Verification::most_telling(const Episode& episode, const std::vector<Alternative>& open) const {
    const Model& model = episode.model();
    const Contest::Entrant& own = contest_.entrants().front();
    const Model& formulas = *own.rival.environment.model;
    Random random = episode.decision_stream();
    const Columns own_draws = draws_from(own.fit.cloud, own.fit.cloud.weight, random);
    std::vector<Columns> rival_draws;
    rival_draws.reserve(open.size());
    for (const Alternative& alternative : open)
        rival_draws.push_back(draws_from(alternative.entrant->fit.cloud, alternative.weight, random));

    Design best = model.fit({});
    double most = -1;
    Prediction prediction;
    for (std::size_t index = 0; index < kTestsTried; ++index) {
        Design design{.protocol = index % model.protocols.size()};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            design[i] = model.controls[i].range.quantile(
                std::pow(random.uniform(), model.oscillation && i == model.main_control() ? 3 : 1));
        design = model.fit(design);
        const Protocol& protocol = model.protocols[design.protocol];
        if (protocol.fewest_shots < protocol.most_shots) {
            const double filling = kOverheadsInCall * episode.environment().calls.overhead /
                                   (model.duration(design, 1) + kNearZero);
            design.shots = std::clamp(
                std::max(usual_shots_, static_cast<std::int64_t>(std::min<double>(filling, limits::kShots))),
                protocol.fewest_shots, protocol.most_shots);
        }
        if (!affordable(episode, design)) continue;
        formulas.predict(own_draws, design, prediction);
        Tally means;
        double noise = 0;
        for (std::size_t i = 0; i < kPointsOfEachRival; ++i) {
            means.add(prediction.value[i]);
            noise += formulas.readout(design).variance(
                         {prediction.value[i], prediction.sd.empty() ? 0 : prediction.sd[i]}) /
                     kPointsOfEachRival;
        }
        const double variance = noise / static_cast<double>(model.shots(design)) +
                                square(means.mean().error) * kPointsOfEachRival + 1e-200;
        // One minus the Bhattacharyya overlap of the outcomes: how much of those odds this experiment would
        // remove.
        double removed = 0;
        for (std::size_t k = 0; k < open.size(); ++k) {
            const Rival& rival = open[k].entrant->rival;
            rival.environment.model->predict(
                rival_draws[k], contest_.as_seen_by(rival, {design}, episode.record().size()).design,
                prediction);
            for (const double mean : prediction.value)
                removed -= open[k].odds * std::expm1(-square(mean - means.mean().value) / (8 * variance));
        }
        if (episode.environment().budget.time_limited())
            removed /= episode.environment().duration(design) +
                       kLeastCost * episode.elapsed() / episode.experiments();
        if (removed > most) std::tie(most, best) = std::pair(removed, design);
    }
    return best;
}

std::optional<Design> Verification::next(const Episode& episode) {
    if (contest(episode).decided()) return std::nullopt;
    const std::vector<Alternative> open = alternatives();
    if (std::accumulate(open.begin(), open.end(), 0.0, [](double sum, const Alternative& alternative) {
            return sum + alternative.odds;
        }) < kCleared)
        return std::nullopt;
    const Design design = most_telling(episode, open);
    return affordable(episode, design) ? std::optional(design) : std::nullopt;
}

std::optional<std::string> Verification::doubt(const Episode& episode) {
    if (contest(episode).decided()) return std::nullopt;
    const std::vector<Alternative> open = alternatives();
    const auto worst = std::ranges::max_element(open, {}, &Alternative::odds);
    if (worst == open.end() || worst->odds < kDoubted) return std::nullopt;
    return filled(Text::tr("the verification could not rule out %1."),
                  worst->entrant->rival.explain(worst->entrant->fit.moments.mean));
}

}  // namespace larmor
