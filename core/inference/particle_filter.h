#pragma once

#include <stop_token>

#include "inference/metropolis.h"
#include "inference/posterior.h"

namespace larmor {

/// Sequential Monte Carlo with Liu–West resampling, or with Metropolis moves against the record.
/// An outcome sharp enough to leave only a few particles is absorbed in stages.
///
/// With Metropolis moves the particles follow a flattened posterior, prior · likelihood^β, and their weights
/// supply the rest. A mode of weight w then holds a share w^β of them, so that modes far lighter than one
/// particle survive until the data decide.
class ParticleFilter final : public Posterior {
public:
    ParticleFilter(ModelPtr model, int particles, Kernel kernel);

    void reset(Random random) override;
    using Posterior::update;
    Update update(const Experiment& experiment) override;
    int update_all(const Record& record, const std::stop_token& stop) override;
    void drift(double duration) override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] bool covers(const Parameters& point) const override;
    [[nodiscard]] Engine engine() const override { return Engine::Particles; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<ParticleFilter>(*this);
    }
    void assign(const Posterior& other) override;

    [[nodiscard]] Kernel kernel() const { return kernel_; }
    /// Multiplies the posterior by any likelihood, in stages. Later moves do not know of it.
    void absorb(const LogLikelihood& likelihood);
    /// Takes in many experiments, those of short times first and in ever larger groups. However badly they
    /// fit, that takes few stages.
    void absorb_record(Record record, const std::stop_token& stop = {});
    /// Replaces the cloud by `count` particles.
    void resample(std::size_t count) { resample(count, {}); }
    /// With Metropolis moves: the logarithm of the probability of all outcomes so far, but for a term that is
    /// the same for every model with this law of outcomes.
    [[nodiscard]] double log_evidence() const { return log_evidence_; }

private:
    struct Bin {
        double weight = 0, x = 0, y = 0, yy = 0;
    };

    void marginalise(Marginal& marginal) const override;
    /// Puts the weights after the experiment into the prediction's values.
    PlaneMoments weigh(const Experiment& experiment, double& log_shift);
    void resample(std::size_t count, const LogLikelihood& newest);
    void breed(std::size_t count);
    void move(std::size_t count, const LogLikelihood& newest);
    void log_likelihood(std::span<const Experiment> record, const Columns& points, Lanes<double>& result);
    void choose_parents(const Lanes<double>& weights, double total, std::size_t count);
    void set_equal_weights();
    void draw_noise();
    /// h of the Liu–West kernel, whose noise has the covariance h²·Cov.
    [[nodiscard]] double kernel_width() const;

    std::size_t count_;
    Kernel kernel_;
    Random random_;
    Record record_;
    double newest_power_ = 1;  ///< how much of the newest likelihood is absorbed
    double information_ = 0;   ///< Ramsey: an upper bound on the record's Fisher information on ω
    double log_evidence_ = 0;
    double fresh_count_ = 0;      ///< the effective number of particles after the last resampling
    Lanes<double> fresh_weight_;  ///< Metropolis: their weights at that moment
    Metropolis metropolis_;

    Prediction prediction_;
    LikelihoodSum sum_;
    Lanes<double> values_, newest_;
    Lanes<float> noise_;
    Lanes<std::int32_t> parents_;
    mutable std::vector<Bin> bins_;
};

}  // namespace larmor
