#include "judging/contest.h"

#include <algorithm>

#include "environment/family.h"
#include "inference/peaks.h"
#include "judging/likelihood.h"
#include "support/parallel.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr int kParticlesOfRivals = 1500;
/// A rival this far below the best one, in the logarithm of the evidence, is not named.
constexpr double kOutclassed = 3;
/// Among rivals, the logarithm of the prior odds for an ordinary fault. A floor under a decay can also pass
/// for a drift, or for a second decay.
constexpr double kOrdinaryOdds = 4;

/// An ordinary fault matters if allowing for it moves an estimate by this many standard deviations.
constexpr double kHarmfulShift = 2;
/// One that widens no error by this factor cannot do that by chance.
constexpr double kNotableWidening = 1.15;
constexpr double kSinglePeak = 0.9;

}  // namespace

Contest::Contest(const Environment& environment, const RecordTraits& traits, std::size_t run_length,
                 const Random& random)
    : environment_(environment), run_length_(run_length), random_(random) {
    for (Rival& rival : model_and_rivals(environment, traits)) entrants_.push_back({std::move(rival)});
}

Experiment Contest::as_seen_by(const Rival& rival, Experiment experiment, std::size_t index) const {
    if (rival.environment.model->readout(experiment.design).law() == OutcomeLaw::Normal)
        experiment.outcome.value =
            environment_.model->readout(experiment.design).per_shot(experiment.outcome);
    if (rival.clock)
        experiment.design.controls.at(*rival.clock) =
            static_cast<double>(index + 1) / static_cast<double>(run_length_);
    return experiment;
}

Dataset Contest::data_seen_by(const Rival& rival) const {
    Dataset seen = data_;
    for (std::size_t i = 0; i < seen.counts.size(); ++i)
        seen.counts[i] = as_seen_by(rival, seen.counts[i], i);
    return seen;
}

void Contest::absorb(std::span<const Experiment> experiments, const std::stop_token& stop) {
    if (experiments.empty() && !filters_.empty()) return;
    for (std::size_t i = filters_.size(); i < entrants_.size(); ++i)
        filters_.emplace_back(entrants_[i].rival.environment.model, kParticlesOfRivals)
            .reset(random_.branch(i));
    run_parallel(entrants_.size(), 0, [&](std::size_t i) {
        Record seen;
        for (const Experiment& experiment : experiments)
            seen.push_back(as_seen_by(entrants_[i].rival, experiment, absorbed() + seen.size()));
        filters_[i].update_all(seen, stop);
        entrants_[i].fit = {filters_[i].cloud(), filters_[i].moments(), filters_[i].log_evidence()};
    });
    data_.counts.insert(data_.counts.end(), experiments.begin(), experiments.end());
}

void Contest::fit(std::size_t entrant, std::vector<Parameters> starts, bool search,
                  const std::stop_token& stop) {
    const Rival& rival = entrants_[entrant].rival;
    entrants_[entrant].fit =
        fit_model(rival.environment.model, data_seen_by(rival),
                  {kParticlesOfRivals, std::move(starts), search, random_.branch(entrant)}, stop);
}

void Contest::weigh(const Dataset& data, const std::vector<Parameters>& peaks, const std::stop_token& stop) {
    data_ = data;
    const Model& own = *entrants_.front().rival.environment.model;
    std::vector<Parameters> starts = peaks;
    for (Parameters& start : starts) {
        for (std::size_t i = 0; i < own.parameters.size(); ++i)
            start[i] =
                own.parameters[i].fit(start[i] / environment_.family->fitting.own_scale(environment_, i));
    }
    fit(0, starts, true, stop);
    if (stop.stop_requested()) return;
    starts = entrants_.front().fit.peaks;
    run_parallel(entrants_.size() - 1, 0, [&](std::size_t index) {
        const Rival& rival = entrants_[index + 1].rival;
        const std::size_t size = rival.environment.model->parameters.size();
        std::vector<Parameters> extended = starts;
        for (Parameters& start : extended) {
            for (std::size_t i = own.parameters.size(); i < size; ++i)
                start[i] = rival.neutral.at(i - own.parameters.size());
        }
        try {
            fit(index + 1, std::move(extended), !rival.ordinary, stop);
        } catch (const InputError&) {
            // Too few rows for it, or a formula that does not hold at these designs.
            entrants_[index + 1].fit.log_evidence = -std::numeric_limits<double>::infinity();
        }
    });
    if (stop.stop_requested() || !decided()) return;
    // A rival must not win merely because it found a peak that the model has too.
    for (const Entrant& entrant : entrants_) {
        if (log_ratio(entrant) <= kDecisive) continue;
        Parameters& start = starts.emplace_back();
        for (std::size_t i = 0; i < own.parameters.size(); ++i)
            start[i] = own.parameters[i].fit(entrant.fit.peaks.front()[i]);
    }
    Fit first = std::move(entrants_.front().fit);
    fit(0, starts, false, stop);
    if (first.log_evidence > entrants_.front().fit.log_evidence) entrants_.front().fit = std::move(first);
}

bool Contest::decided() const {
    return std::ranges::any_of(entrants_,
                               [&](const Entrant& entrant) { return log_ratio(entrant) > kDecisive; });
}

Suspect Contest::suspect_of(const Entrant& entrant, bool decisive) const {
    const Model& model = *entrant.rival.environment.model;
    const std::vector<Mode> modes = find_modes(model, entrant.fit.cloud);
    return {entrant.rival,
            log_ratio(entrant),
            modes.front().moments,
            entrant.fit.moments,
            modes,
            best_point(model, data_seen_by(entrant.rival), entrant.fit.cloud, modes.front()),
            decisive,
            entrant.rival.as_environment
                ? entrant.rival.as_environment(modes.front().moments.mean, data_.counts)
                : entrant.rival.environment.settings};
}

double Contest::height(const Suspect& suspect) const {
    const Model& model = *suspect.rival.environment.model;
    const Dataset seen = data_seen_by(suspect.rival);
    const DatasetLikelihood likelihood(model, seen);
    const std::vector<Peak> peaks = climb_peaks(model, likelihood, {&suspect.best, 1});
    return std::max(likelihood.at(suspect.best),
                    peaks.empty() ? -limits::kMagnitude : peaks.front().log_likelihood);
}

std::optional<Suspect> Contest::unsettled_fault() const {
    const Suspect own = suspect_of(entrants_.front(), false);
    const Model& model = *own.rival.environment.model;
    if (own.modes.front().probability < kSinglePeak) return std::nullopt;
    std::optional<Suspect> likeliest;
    double tests = 0;
    for (const Entrant& entrant : entrants_) {
        if (!entrant.rival.ordinary || std::isinf(entrant.fit.log_evidence)) continue;
        const Moments& other = entrant.fit.moments;
        const auto widens = [&](std::size_t i) {
            return other.sigma(i) > kNotableWidening * own.moments.sigma(i);
        };
        const auto moves = [&](const Moments& to) {
            return std::ranges::any_of(model.wanted, [&](std::size_t i) {
                return std::abs(model.parameters[i].difference(to.mean[i], own.moments.mean[i])) >
                       kHarmfulShift * own.moments.sigma(i);
            });
        };
        if (std::ranges::any_of(model.wanted, widens)) tests += 1;
        if (!moves(other)) continue;
        Suspect suspect = suspect_of(entrant, false);
        if (!moves(suspect.moments)) continue;
        // The likelihood-ratio test of nested models (Wilks).
        suspect.p_value = chi_squared_tail(
            2 * (height(suspect) - height(own)),
            std::max(1.0, static_cast<double>(std::ssize(entrant.rival.environment.model->parameters) -
                                              std::ssize(model.parameters))));
        if (!likeliest || suspect.p_value < likeliest->p_value) likeliest = std::move(suspect);
    }
    if (likeliest) likeliest->p_value *= std::max(tests, 1.0);  // Bonferroni
    return likeliest;
}

std::vector<Suspect> Contest::suspects() const {
    if (!decided()) return {};
    const auto log_odds = [&](const Entrant* entrant) {
        return log_ratio(*entrant) + (entrant->rival.ordinary ? kOrdinaryOdds : 0);
    };
    std::vector<const Entrant*> ranked;
    ranked.reserve(entrants_.size());
    for (const Entrant& entrant : entrants_) ranked.push_back(&entrant);
    std::ranges::stable_sort(ranked, std::greater<>(), log_odds);
    std::vector<Suspect> named;
    for (const Entrant* entrant : ranked) {
        const auto same_cause = [&](const Suspect& other) {
            return other.rival.suspect == entrant->rival.suspect;
        };
        if (log_odds(entrant) > std::max(kDecisive, log_odds(ranked.front()) - kOutclassed) &&
            std::ranges::none_of(named, same_cause))
            named.push_back(suspect_of(*entrant, log_ratio(*entrant) > kDecisive));
    }
    return named;
}

}  // namespace larmor
