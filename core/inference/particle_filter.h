#pragma once

#include <functional>
#include <span>

#include "inference/likelihood.h"
#include "inference/posterior.h"
#include "inference/surprise.h"

namespace larmor {

/// Sequential Monte Carlo. An update weighs the particles by the likelihood, and resamples and moves them
/// once too few count. An outcome that would leave hardly any is tempered: absorbed in stages, with a move
/// after each.
///
/// The move is the kernel of Liu and West. MetropolisFilter has an exact one, and TrackingFilter predicts.
class ParticleFilter : public Posterior {
public:
    ParticleFilter(ModelPtr model, int particles);

    void reset(Random random) override;
    Update update(const Experiment& experiment) override { return update({&experiment, 1}); }
    Update update(std::span<const Experiment> call) override;
    [[nodiscard]] std::vector<std::string> warnings() const override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] bool covers(const Parameters& point) const override;
    [[nodiscard]] Engine engine() const override { return Engine::Particles; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<ParticleFilter>(*this);
    }
    void assign(const Posterior& other) override { *this = dynamic_cast<const ParticleFilter&>(other); }

    /// Replaces the cloud by `count` particles.
    void resample(std::size_t count) { resample_and_move(count, {}); }

protected:
    /// The weights after a call, which are not yet the cloud's.
    struct Weighing {
        Lanes<double>& weights;
        PlaneMoments lead;
        double log_shift = 0;  ///< by which the weights fall short of the likelihood
        double saturated = 0;  ///< the log-likelihood of a model that fits the call exactly
    };

    /// Puts a filter back as it was if an exception passes. Within another one, it leaves that to the outer.
    class Rollback {
    public:
        explicit Rollback(ParticleFilter& filter);
        Rollback(const Rollback&) = delete;
        Rollback& operator=(const Rollback&) = delete;
        ~Rollback();

    private:
        ParticleFilter* filter_ = nullptr;
        int exceptions_;
    };

    [[nodiscard]] virtual Weighing weigh(std::span<const Experiment> call);
    /// Multiplies the posterior by a likelihood in stages, and calls `renew` to resample and move after each.
    void temper(const LogLikelihood& likelihood, const std::function<void()>& renew);
    /// The cloud has absorbed `newest` to the power `newest_power_`, after all earlier calls.
    virtual void resample_and_move(std::size_t count, std::span<const Experiment> newest);
    /// Whether a move leaves any posterior as it is. Such moves are costly.
    [[nodiscard]] virtual bool moves_exactly() const { return false; }
    /// h of the Liu–West kernel, for each parameter.
    [[nodiscard]] virtual Parameters bandwidths() const;
    /// How wide one peak of the first parameter is, where that is known.
    [[nodiscard]] virtual double finest_detail() const { return limits::kMagnitude; }
    /// It refers to `call`.
    [[nodiscard]] LogLikelihood likelihood_of(const std::span<const Experiment>& call) const;
    void spread_over_prior();
    /// Takes the cloud as one that has just been resampled.
    void take_as_fresh();
    [[nodiscard]] static Lanes<double>& spare_weights();
    [[nodiscard]] static std::string misfit_warning();

    std::size_t count_;
    Random random_;
    double newest_power_ = 1;
    /// Whether the evidence and the surprise are kept, and an update that throws is taken back.
    bool watched_ = true;
    double log_evidence_ = 0;
    Surprise surprise_;

private:
    void marginalise(Marginal& marginal) const override;

    double fresh_count_ = 0;  ///< the effective number of particles after the last resampling
};

}  // namespace larmor
