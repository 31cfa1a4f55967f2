#pragma once

#include <stop_token>

#include "inference/particle_filter.h"
#include "judging/rivals.h"
#include "judging/sweep_fit.h"

namespace larmor {

/// A rival that the data favour, and the estimate under it.
struct Suspect {
    Rival rival;
    double log_ratio = 0;  ///< of its evidence to the model's
    Moments moments;
    Parameters draw{};  ///< from its posterior
};

/// Weighs a model against its rivals by their evidence: the probability that each gave to the data.
class Contest {
public:
    /// A rival is a suspect once its evidence is this much above the model's in the logarithm. If the model
    /// is right, that happens with a probability below exp(−this) for each rival, however the data were
    /// chosen (Ville).
    static constexpr double kDecisive = 5;

    struct Entrant {
        Rival rival;
        ParticleFilter filter;
    };

    /// The environment must outlive it. `run_length` is the number of experiments over which a drift is
    /// stated.
    Contest(const Environment& environment, const RecordTraits& traits, std::size_t run_length,
            const Random& random);

    /// Takes in the experiments that follow those taken so far.
    void absorb(std::span<const Experiment> experiments, const std::stop_token& stop = {});
    void absorb(const std::vector<SweepPoint>& points, const std::stop_token& stop = {});

    [[nodiscard]] std::size_t absorbed() const { return absorbed_; }
    /// The model comes first.
    [[nodiscard]] const std::vector<Entrant>& entrants() const { return entrants_; }
    [[nodiscard]] double log_ratio(const Entrant& entrant) const {
        return entrant.filter.log_evidence() - entrants_.front().filter.log_evidence();
    }
    /// The decisive rivals that are close to the best one, the best first.
    [[nodiscard]] std::vector<Suspect> suspects() const;
    /// The experiment as this rival takes it, if it came as number `index`.
    [[nodiscard]] Experiment as_seen_by(const Rival& rival, Experiment experiment, std::size_t index) const;

private:
    const Environment& environment_;
    std::vector<Entrant> entrants_;
    std::size_t run_length_;
    std::size_t absorbed_ = 0;
};

}  // namespace larmor
