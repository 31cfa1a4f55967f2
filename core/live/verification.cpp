#include "live/verification.h"

#include <numeric>

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kExtraBudget = 0.5;
/// An estimate is far off from this many of its standard deviations.
constexpr double kFarOff = 4;
/// The model is cleared below this much danger in all, and doubted if this much is left at the end.
constexpr double kCleared = 0.15;
constexpr double kDoubted = 2;
constexpr std::size_t kPointsOfEachRival = 64;
constexpr std::size_t kTestsTried = 192;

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

bool within_extra_budget(const Episode& episode, double duration) {
    const Budget& budget = episode.environment().budget;
    return episode.experiments() < (1 + kExtraBudget) * budget.experiments &&
           episode.elapsed() + duration <= (1 + kExtraBudget) * budget.time;
}

}  // namespace

Verification::Verification(const Episode& episode, const Random& random)
    : contest_(episode.environment(), {}, std::max<std::size_t>(1, episode.record().size()), random) {}

const Contest& Verification::contest(const Episode& episode) {
    contest_.absorb(std::span(episode.record()).subspan(contest_.absorbed()));
    return contest_;
}

std::vector<Verification::Threat> Verification::threats() const {
    const ParticleFilter& own = contest_.entrants().front().filter;
    std::vector<Threat> found;
    for (const Contest::Entrant& entrant : std::span(contest_.entrants()).subspan(1)) {
        const Cloud& cloud = entrant.filter.cloud();
        Threat threat{&entrant, cloud.weight, 0};
        for (std::size_t i = 0; i < cloud.weight.size(); ++i) {
            const auto far_off = [&](std::size_t j) {
                return std::abs(own.model().parameters[j].difference(
                           cloud.columns[j][i], own.moments().mean[j])) > kFarOff * own.moments().sigma(j);
            };
            if (std::ranges::none_of(own.model().wanted, far_off)) threat.weight[i] = 0;
        }
        threat.danger = std::exp(std::min(contest_.log_ratio(entrant), Contest::kDecisive)) *
                        std::reduce(threat.weight.begin(), threat.weight.end()) / cloud.total;
        if (threat.danger > 1e-9) found.push_back(std::move(threat));
    }
    return found;
}

Design Verification::most_telling(const Episode& episode, const std::vector<Threat>& threats) const {
    const Model& model = episode.model();
    const Contest::Entrant& own = contest_.entrants().front();
    Random random = episode.decision_stream();
    const Columns believed = draws_from(own.filter.cloud(), own.filter.cloud().weight, random);
    std::vector<Columns> feared;
    feared.reserve(threats.size());
    for (const Threat& threat : threats)
        feared.push_back(draws_from(threat.entrant->filter.cloud(), threat.weight, random));

    Design best = model.fit({});
    double most = -1;
    Prediction prediction;
    for (std::size_t index = 0; index < kTestsTried; ++index) {
        Design design{};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            design[i] = model.controls[i].range.quantile(
                std::pow(random.uniform(), model.oscillation && i == model.main_control() ? 3 : 1));
        design = model.fit(design);
        if (!within_extra_budget(episode, episode.environment().duration(design))) continue;
        own.filter.model().predict(believed, design, prediction);
        Tally means;
        double noise = 0;
        for (std::size_t i = 0; i < kPointsOfEachRival; ++i) {
            means.add(prediction.value[i]);
            noise += own.filter.model().readout().variance(
                         {prediction.value[i], prediction.sd.empty() ? 0 : prediction.sd[i]}) /
                     kPointsOfEachRival;
        }
        const double variance = noise / static_cast<double>(episode.environment().shots) +
                                square(means.mean().error) * kPointsOfEachRival + 1e-200;
        // One minus the Bhattacharyya overlap of the outcomes: how much of the danger this experiment would
        // remove.
        double removed = 0;
        for (std::size_t k = 0; k < threats.size(); ++k) {
            const Rival& rival = threats[k].entrant->rival;
            rival.environment.model->predict(
                feared[k], contest_.as_seen_by(rival, {design}, episode.record().size()).design, prediction);
            for (const double mean : prediction.value)
                removed -=
                    threats[k].danger * std::expm1(-square(mean - means.mean().value) / (8 * variance));
        }
        if (episode.environment().budget.time_limited())
            removed /=
                episode.environment().duration(design) + episode.elapsed() / (10.0 * episode.experiments());
        if (removed > most) std::tie(most, best) = std::pair(removed, design);
    }
    return best;
}

std::optional<Design> Verification::next(const Episode& episode) {
    if (!contest(episode).suspects().empty()) return std::nullopt;
    const std::vector<Threat> open = threats();
    if (std::accumulate(open.begin(), open.end(), 0.0,
                        [](double sum, const Threat& threat) { return sum + threat.danger; }) < kCleared)
        return std::nullopt;
    const Design design = most_telling(episode, open);
    return within_extra_budget(episode, episode.environment().duration(design)) ? std::optional(design)
                                                                                : std::nullopt;
}

std::optional<std::string> Verification::doubt(const Episode& episode) {
    if (!contest(episode).suspects().empty()) return std::nullopt;
    const std::vector<Threat> open = threats();
    const auto worst = std::ranges::max_element(open, {}, &Threat::danger);
    if (worst == open.end() || worst->danger < kDoubted) return std::nullopt;
    return filled(Text::tr("the verification could not rule out %1."),
                  explain_rival(worst->entrant->rival, worst->entrant->filter.moments().mean));
}

}  // namespace larmor
