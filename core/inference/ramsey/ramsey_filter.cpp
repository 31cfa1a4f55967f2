#include "inference/ramsey/ramsey_filter.h"

#include <algorithm>
#include <cmath>

#include "inference/cloud_kernels.h"
#include "inference/liu_west.h"
#include "inference/metropolis_filter.h"
#include "model/ramsey/ramsey.h"

namespace larmor {
namespace {

/// `Filter` is ParticleFilter or MetropolisFilter.
template <class Filter>
class RamseyFilter final : public Filter {
public:
    RamseyFilter(const ModelPtr& model, int particles, Kernel kernel)
        : Filter(model, particles), ramsey_(&ramsey_of(*model)), narrowed_(kernel == Kernel::Modes) {
        this->watched_ = kernel == Kernel::Metropolis;
    }

    void reset(Random random) override {
        information_ = 0;
        Filter::reset(random);
    }

    using Filter::update;
    Update update(std::span<const Experiment> call) override {
        for (const auto& [design, outcome] : call) {
            const double time = design[kTime] + ramsey_->delay;
            if (!std::isfinite(time)) continue;  // it is refused below
            const double sharpness = ramsey_->readout().sharpness(ramsey_->contrast(lead_.mean.y, time));
            information_ += static_cast<double>(outcome.shots) * sharpness * time * time;
        }
        return Filter::update(call);
    }

    void drift(double duration) override {
        thread_local Lanes<float> noise;
        const double variance = ramsey_->diffusion * duration;
        if (variance <= 0) return;
        noise.resize(padded(ramsey_->parameters.size() * padded(count_), 32));
        kernels::fill_normal(noise, this->random_());
        const double step = std::sqrt(variance);
        const float* next = noise.data();
        for (double& omega : std::span<double>(cloud_.columns[kOmega]).first(count_))
            omega = ramsey_->omega.reflect(omega + step * *next++);
        information_ /= 1 + information_ * variance;
        this->refresh();
    }

    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<RamseyFilter>(*this);
    }
    void assign(const Posterior& other) override { *this = dynamic_cast<const RamseyFilter&>(other); }

private:
    using Filter::cloud_, Filter::count_, Filter::lead_;

    [[nodiscard]] typename Filter::Weighing weigh(std::span<const Experiment> call) override {
        const auto& [design, outcome] = call.front();
        if (call.size() > 1 || ramsey_->rate || outcome.shots > 1 || !ramsey_->readout().binary())
            return Filter::weigh(call);
        const Design felt = ramsey_->felt(design);
        const Response line = ramsey_->readout().response().of_shot(outcome.value == 1, 1 / cloud_.total);
        const double* omegas = cloud_.columns[kOmega].data();
        Lanes<double>& weights = Filter::spare_weights();
        weights.resize(cloud_.weight.size());
        const auto sums = kernels::weigh_shot(
            weights, cloud_.weight.data(), omegas, felt[kTime], felt[kPhase],
            {line.offset, line.slope * ramsey_->contrast(ramsey_->known_rate, felt[kTime])}, lead_.mean.x);
        return {weights, plane_moments(weights, omegas, nullptr, lead_.mean, sums)};
    }

    [[nodiscard]] Parameters bandwidths() const override {
        constexpr double kPeakWidths = 1.5;
        constexpr double kParticlesAtFullWidth = 20;
        if (!narrowed_) return Filter::bandwidths();
        // With several peaks σ measures their distance, and noise of that size wipes them out. One peak is
        // about 1/√information wide. The floor keeps copies of a particle apart, and vanishes with more
        // particles.
        const double one_peak =
            kPeakWidths / std::sqrt(lead_.covariance.xx * information_ * this->newest_power_);
        const double floor = std::sqrt(kParticlesAtFullWidth / static_cast<double>(count_));
        const double bandwidth = LiuWest::kPaperBandwidth * std::min(1.0, std::max(one_peak, floor));
        return {bandwidth, bandwidth};
    }

    [[nodiscard]] double finest_detail() const override { return 1 / std::sqrt(information_); }

    const Ramsey* ramsey_;
    bool narrowed_;           ///< whether the kernel is narrowed to one peak
    double information_ = 0;  ///< an upper bound on the record's Fisher information on ω
};

}  // namespace

std::unique_ptr<Posterior> make_ramsey_filter(const ModelPtr& model, int particles, Kernel kernel) {
    if (kernel == Kernel::Metropolis)
        return std::make_unique<RamseyFilter<MetropolisFilter>>(model, particles, kernel);
    return std::make_unique<RamseyFilter<ParticleFilter>>(model, particles, kernel);
}

}  // namespace larmor
