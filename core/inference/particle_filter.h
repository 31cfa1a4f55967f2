#pragma once

#include "inference/posterior.h"

namespace larmor {

/// Sequential Monte Carlo with Liu–West resampling, or with Metropolis moves against the record.
/// An outcome sharp enough to leave only a few particles is absorbed in stages.
class ParticleFilter final : public Posterior {
public:
    ParticleFilter(Model model, int particles, Kernel kernel);

    void reset(Random random) override;
    Update update(const Experiment& experiment) override;
    void drift(double duration) override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] Engine engine() const override { return Engine::Particles; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<ParticleFilter>(*this);
    }
    void assign(const Posterior& other) override;

    /// Replaces the cloud by `count` particles of equal weight.
    void resample(std::size_t count);

private:
    struct Bin {
        double weight = 0, x = 0, y = 0, yy = 0;
    };

    void marginalise(Marginal& marginal) const override;
    void compute_signals(const Cloud& points, Design design, Lanes<double>& signal) const;
    void absorb_in_stages(const Experiment& experiment);
    /// Puts the weights after the experiment into `values_`.
    Moments weigh(const Experiment& experiment);
    void set_equal_weights();
    void draw_noise();
    /// h of the Liu–West kernel, whose noise has the covariance h²·Cov.
    [[nodiscard]] double kernel_width() const;
    void log_posterior(const Cloud& points, Lanes<double>& result);
    void move();

    std::size_t count_;
    Kernel kernel_;
    Random random_;
    Record record_;
    double newest_power_ = 1;  ///< how much of the newest experiment's likelihood is absorbed
    double information_ = 0;   ///< an upper bound on the record's Fisher information on ω

    Cloud spare_;
    Lanes<double> values_, current_, proposed_;
    Lanes<float> noise_;
    Lanes<std::int32_t> parents_;
    mutable std::vector<Bin> bins_;
};

}  // namespace larmor
