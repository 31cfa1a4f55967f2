#include "inference/ramsey/ramsey_filter.h"

#include <algorithm>

#include "inference/cloud_kernels.h"
#include "inference/liu_west.h"

namespace larmor {

RamseyFilter::RamseyFilter(ModelPtr model, int particles, Kernel kernel)
    : ParticleFilter(std::move(model), particles, kernel), ramsey_(&ramsey_of(*model_)) {}

void RamseyFilter::reset(Random random) {
    information_ = 0;
    ParticleFilter::reset(random);
}

Update RamseyFilter::update(std::span<const Experiment> call) {
    for (const auto& [design, outcome] : call) {
        const double time = design[kTime] + ramsey_->delay;
        if (!std::isfinite(time)) continue;  // it is refused below
        const double sharpness = model_->readout().sharpness(ramsey_->contrast(lead_.mean.y, time));
        information_ += static_cast<double>(outcome.shots) * sharpness * time * time;
    }
    return ParticleFilter::update(call);
}

ParticleFilter::Weighing RamseyFilter::weigh(std::span<const Experiment> call) {
    const auto& [design, outcome] = call.front();
    if (call.size() > 1 || ramsey_->rate || outcome.shots > 1 || !model_->readout().binary())
        return ParticleFilter::weigh(call);
    const Design felt = ramsey_->felt(design);
    const Response line = model_->readout().response().of_shot(outcome.value == 1, 1 / cloud_.total);
    const double* omegas = cloud_.columns[kOmega].data();
    Lanes<double>& weights = spare_weights();
    weights.resize(cloud_.weight.size());
    const auto sums = kernels::weigh_shot(
        weights, cloud_.weight.data(), omegas, felt[kTime], felt[kPhase],
        {line.offset, line.slope * ramsey_->contrast(ramsey_->known_rate, felt[kTime])}, lead_.mean.x);
    return {weights, plane_moments(weights, omegas, nullptr, lead_.mean, sums)};
}

Parameters RamseyFilter::bandwidths() const {
    constexpr double kPeakWidths = 1.5;
    constexpr double kParticlesAtFullWidth = 20;
    if (kernel_ == Kernel::Paper) return ParticleFilter::bandwidths();
    // With several peaks σ measures their distance, and noise of that size wipes them out. One peak is about
    // 1/√information wide. The floor keeps copies of a particle apart, and vanishes with more particles.
    const double one_peak = kPeakWidths / std::sqrt(lead_.covariance.xx * information_ * newest_power_);
    const double floor = std::sqrt(kParticlesAtFullWidth / static_cast<double>(count_));
    const double bandwidth = LiuWest::kPaperBandwidth * std::min(1.0, std::max(one_peak, floor));
    return {bandwidth, bandwidth};
}

void RamseyFilter::drift(double duration) {
    thread_local Lanes<float> noise;
    const double variance = ramsey_->diffusion * duration;
    if (variance <= 0) return;
    noise.resize(padded(model_->parameters.size() * padded(count_), 32));
    kernels::fill_normal(noise, random_());
    const double step = std::sqrt(variance);
    const float* next = noise.data();
    for (double& omega : std::span(cloud_.columns[kOmega]).first(count_))
        omega = ramsey_->omega.reflect(omega + step * *next++);
    information_ /= 1 + information_ * variance;
    refresh();
}

}  // namespace larmor
