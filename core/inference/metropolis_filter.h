#pragma once

#include <span>
#include <stop_token>

#include "inference/metropolis.h"
#include "inference/particle_filter.h"

namespace larmor {

struct Peak;

/// A particle filter that keeps the record, and moves its particles by Metropolis steps against it. It also
/// watches whether it has lost the truth, and then fits the whole record anew.
class MetropolisFilter : public ParticleFilter {
public:
    MetropolisFilter(ModelPtr model, int particles);

    void reset(Random random) override;
    using ParticleFilter::update;
    Update update(std::span<const Experiment> call) override;
    int update_all(const Record& record, const std::stop_token& stop) override;
    /// Fits the whole record anew, which gives each alias its true share.
    void settle() override;
    [[nodiscard]] std::vector<std::string> warnings() const override;
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<MetropolisFilter>(*this);
    }
    void assign(const Posterior& other) override { *this = dynamic_cast<const MetropolisFilter&>(other); }

    /// The logarithm of the probability of all outcomes so far, but for a term that is the same for every
    /// model with this law of outcomes.
    [[nodiscard]] double log_evidence() const { return log_evidence_; }
    /// Becomes the posterior of any data, from the prior. `hints` are points near which peaks may lie. Later
    /// updates do not know of these data. See fit_from_scratch.cpp.
    void fit(const Likelihood& likelihood, std::span<const Parameters> hints = {},
             const std::stop_token& stop = {});

protected:
    void resample_and_move(std::size_t count, std::span<const Experiment> newest) override;
    [[nodiscard]] bool moves_exactly() const override { return true; }

    RecordLikelihood record_;

private:
    /// Stands for the cost of a likelihood of which nothing is known.
    static constexpr std::size_t kCostlyRows = 100;

    struct Doubt {
        double deviance = 0;     ///< of the heaviest particle, after the last move
        bool misfit = false;     ///< that is far worse than chance explains
        bool collapsed = false;  ///< the particles cannot move
        std::int64_t outcomes = 0;
        std::int64_t next_fit = 0;  ///< no new fit before this many outcomes, since the last one did not help
    };

    /// Resamples, and moves under a likelihood that is all that the cloud has absorbed.
    void renew(std::size_t count, const MoveTarget& absorbed);
    /// Multiplies the posterior by `added`, in stages. `known` is what the cloud has absorbed before.
    void absorb(const MoveTarget& known, const MoveTarget& added);
    void examine();
    [[nodiscard]] bool in_doubt() const { return doubt_.misfit || doubt_.collapsed || surprise_.alarming(); }
    /// Fits the record anew, and keeps that fit unless it is clearly worse than this deviance.
    void recover(double deviance);
    void refit(const std::stop_token& stop);
    /// Unless it is to `insist`, it changes nothing and returns false if the peaks do not describe the
    /// posterior.
    [[nodiscard]] bool sample_peaks(const Likelihood& likelihood, std::span<const Peak> peaks,
                                    std::size_t wanted_count, bool insist);

    Metropolis metropolis_;
    Doubt doubt_;
};

}  // namespace larmor
