#include "judging/contest.h"

#include "inference/modes.h"
#include "judging/gain_fit.h"
#include "support/parallel.h"

namespace larmor {
namespace {

constexpr int kParticlesOfCounts = 1500;
/// An analogue signal is taken in all at once, so its peak must be found among the prior's own particles.
constexpr int kParticlesOfSweeps = 4000;
/// A rival this far below the best one, in the logarithm of the evidence, is not named.
constexpr double kOutclassed = 3;

}  // namespace

Contest::Contest(const Environment& environment, const RecordTraits& traits, std::size_t run_length,
                 const Random& random)
    : environment_(environment), run_length_(run_length) {
    for (Rival& rival : model_and_rivals(environment, traits)) {
        ParticleFilter filter(rival.environment.model,
                              traits.analogue ? kParticlesOfSweeps : kParticlesOfCounts, Kernel::Metropolis);
        filter.reset(random.branch(entrants_.size()));
        entrants_.push_back({std::move(rival), std::move(filter)});
    }
}

Experiment Contest::as_seen_by(const Rival& rival, Experiment experiment, std::size_t index) const {
    if (rival.environment.model->readout().law() == OutcomeLaw::Normal)
        experiment.outcome.value = environment_.model->readout().per_shot(experiment.outcome);
    if (rival.clock)
        experiment.design.controls.at(*rival.clock) =
            static_cast<double>(index + 1) / static_cast<double>(run_length_);
    return experiment;
}

void Contest::absorb(std::span<const Experiment> experiments, const std::stop_token& stop) {
    run_parallel(entrants_.size(), 0, [&](std::size_t i) {
        Record seen;
        for (const Experiment& experiment : experiments)
            seen.push_back(as_seen_by(entrants_[i].rival, experiment, absorbed_ + seen.size()));
        entrants_[i].filter.absorb_record(std::move(seen), stop);
    });
    absorbed_ += experiments.size();
}

void Contest::absorb(const std::vector<SweepPoint>& points, const std::stop_token& stop) {
    run_parallel(entrants_.size(), 0, [&](std::size_t i) {
        if (!stop.stop_requested())
            entrants_[i].filter.absorb(
                likelihood_through_gain(*entrants_[i].rival.environment.model, points));
    });
}

std::vector<Suspect> Contest::suspects() const {
    std::vector<Suspect> found;
    Random random;
    for (const Entrant& entrant : entrants_) {
        if (log_ratio(entrant) > kDecisive)
            found.push_back({entrant.rival, log_ratio(entrant), find_modes(entrant.filter).front().moments,
                             entrant.filter.draw(random)});
    }
    std::ranges::sort(found, std::greater<>(), &Suspect::log_ratio);
    std::vector<Suspect> named;
    for (const Suspect& suspect : found) {
        const auto same_cause = [&](const Suspect& other) {
            return other.rival.suspect == suspect.rival.suspect;
        };
        if (suspect.log_ratio > found.front().log_ratio - kOutclassed &&
            std::ranges::none_of(named, same_cause))
            named.push_back(suspect);
    }
    return named;
}

}  // namespace larmor
