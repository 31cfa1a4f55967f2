#pragma once

#include <stop_token>

#include "inference/metropolis_filter.h"
#include "judging/rivals.h"

namespace larmor {

/// A rival that the data favour, or that they cannot rule out although it would move the estimate.
struct Suspect {
    Rival rival;
    double log_ratio = 0;  ///< of its evidence to the model's
    Moments moments;       ///< of its likeliest peak
    Moments overall;
    std::vector<Mode> modes;
    Parameters best{};
    bool decisive = true;  ///< whether the data reject the model in its favour
    Settings settings;     ///< of an environment that has it
    double p_value = 0;    ///< if not: how often a correct model leaves so strong a hint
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
        Fit fit;
    };

    /// The environment must outlive it. `run_length` is the number of experiments over which a drift is
    /// stated.
    Contest(const Environment& environment, const RecordTraits& traits, std::size_t run_length,
            const Random& random);

    /// Takes in the experiments that follow those taken so far.
    void absorb(std::span<const Experiment> experiments, const std::stop_token& stop = {});
    /// Fits a whole dataset instead. `peaks` are those of the environment's own posterior.
    void weigh(const Dataset& data, const std::vector<Parameters>& peaks, const std::stop_token& stop = {});

    [[nodiscard]] std::size_t absorbed() const { return data_.counts.size(); }
    /// The model comes first.
    [[nodiscard]] const std::vector<Entrant>& entrants() const { return entrants_; }
    [[nodiscard]] double log_ratio(const Entrant& entrant) const {
        return entrant.fit.log_evidence - entrants_.front().fit.log_evidence;
    }
    [[nodiscard]] bool decided() const;
    /// Once a rival is decisive: those that are close to the best one, the best first.
    [[nodiscard]] std::vector<Suspect> suspects() const;
    /// Of the ordinary faults that would move the estimate by several σ, the one that the data hint at most.
    [[nodiscard]] std::optional<Suspect> unsettled_fault() const;
    [[nodiscard]] Suspect suspect_of(const Entrant& entrant, bool decisive) const;
    /// The experiment as this rival takes it, if it came as number `index`.
    [[nodiscard]] Experiment as_seen_by(const Rival& rival, Experiment experiment, std::size_t index) const;
    [[nodiscard]] Dataset data_seen_by(const Rival& rival) const;

private:
    /// The log-likelihood at the top of its likeliest peak.
    [[nodiscard]] double height(const Suspect& suspect) const;
    void fit(std::size_t entrant, std::vector<Parameters> starts, bool search, const std::stop_token& stop);

    const Environment& environment_;
    std::vector<Entrant> entrants_;
    std::vector<MetropolisFilter> filters_;  ///< of the entrants, for `absorb`
    Dataset data_;
    std::size_t run_length_;
    Random random_;
};

}  // namespace larmor
