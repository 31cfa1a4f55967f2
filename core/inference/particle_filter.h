#pragma once

#include <span>
#include <stop_token>

#include "inference/metropolis.h"
#include "inference/posterior.h"
#include "inference/surprise.h"

namespace larmor {

struct Peak;

/// Sequential Monte Carlo. An update weighs the particles by the likelihood, and resamples and moves them
/// once too few count. An outcome that would leave hardly any is tempered: absorbed in stages, with a move
/// after each.
///
/// With Metropolis moves the filter also watches whether it has lost the truth, and then fits the whole
/// record anew.
class ParticleFilter : public Posterior {
public:
    ParticleFilter(ModelPtr model, int particles, Kernel kernel);

    void reset(Random random) override;
    Update update(const Experiment& experiment) override { return update({&experiment, 1}); }
    Update update(std::span<const Experiment> call) override;
    int update_all(const Record& record, const std::stop_token& stop) override;
    /// With Metropolis moves it fits the whole record anew, which gives each alias its true share.
    void settle() override;
    [[nodiscard]] std::vector<std::string> warnings() const override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] bool covers(const Parameters& point) const override;
    [[nodiscard]] Engine engine() const override { return Engine::Particles; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<ParticleFilter>(*this);
    }
    void assign(const Posterior& other) override;

    [[nodiscard]] Kernel kernel() const { return kernel_; }
    [[nodiscard]] std::size_t count() const { return count_; }
    /// With Metropolis moves: the logarithm of the probability of all outcomes so far, but for a term that is
    /// the same for every model with this law of outcomes.
    [[nodiscard]] double log_evidence() const { return log_evidence_; }

    /// Multiplies the posterior by `added`, in stages. `known` is what the cloud has absorbed before. Later
    /// updates know of neither.
    void temper(const MoveTarget& known, const MoveTarget& added);
    void absorb(const LogLikelihood& likelihood) { temper(record_target(), {likelihood, kCostlyRows}); }
    /// The same as `update_all`.
    void absorb_record(const Record& record, const std::stop_token& stop = {}) { update_all(record, stop); }
    /// Becomes the posterior of any data, from the prior. `hints` are points near which peaks may lie. Later
    /// updates do not know of these data. See fit_from_scratch.cpp.
    void fit(const Likelihood& likelihood, std::span<const Parameters> hints = {},
             const std::stop_token& stop = {});
    /// Replaces the cloud by `count` particles.
    void resample(std::size_t count) { resample(count, record_target()); }

protected:
    /// Stands for the cost of a likelihood of which nothing is known.
    static constexpr std::size_t kCostlyRows = 100;

    /// The weights after a call, which are not yet the cloud's.
    struct Weighing {
        Lanes<double>& weights;
        PlaneMoments lead;
        double log_shift = 0;  ///< by which the weights fall short of the likelihood
        double saturated = 0;  ///< the log-likelihood of a model that fits the call exactly
    };

    [[nodiscard]] virtual Weighing weigh(std::span<const Experiment> call);
    /// h of the Liu–West kernel, for each parameter.
    [[nodiscard]] virtual Parameters bandwidths() const;
    /// How wide one peak of the first parameter is, where that is known.
    [[nodiscard]] virtual double finest_detail() const { return limits::kMagnitude; }
    /// Weighs, tempers, resamples and moves. It adds to the surprise, and changes nothing if it throws.
    Update assimilate(std::span<const Experiment> call);
    /// Fits the record anew if the filter seems to have lost the truth.
    void recover(Update& update);
    void spread_over_prior();
    /// Takes the cloud as one that has just been resampled.
    void take_as_fresh();
    [[nodiscard]] static Lanes<double>& spare_weights();

    std::size_t count_;
    Kernel kernel_;
    Random random_;
    double newest_power_ = 1;  ///< how much of the newest likelihood is absorbed
    Surprise surprise_;
    RecordLikelihood record_;

private:
    class Rollback;
    struct Doubt {
        bool misfit = false;     ///< the best fit is far worse than chance explains
        bool collapsed = false;  ///< the particles cannot move
        std::int64_t outcomes = 0;
        std::int64_t next_fit = 0;  ///< no new fit before this many outcomes, since the last one did not help
    };

    void marginalise(Marginal& marginal) const override;
    void resample(std::size_t count, const MoveTarget& target);
    [[nodiscard]] MoveTarget record_target() const { return {record_.function(), record_.rows()}; }
    void refit(const std::stop_token& stop);
    /// Unless it is to `insist`, it changes nothing and returns false if the peaks do not describe the
    /// posterior.
    [[nodiscard]] bool sample_peaks(const Likelihood& likelihood, std::span<const Peak> peaks,
                                    std::size_t wanted_count, bool insist);
    [[nodiscard]] Parameters heaviest() const;

    double log_evidence_ = 0;
    double fresh_count_ = 0;  ///< the effective number of particles after the last resampling

    Metropolis metropolis_;
    Doubt doubt_;
};

}  // namespace larmor
