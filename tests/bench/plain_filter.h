#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "environment/ramsey/ramsey_settings.h"
#include "model/types.h"

namespace larmor::bench {

/// The baseline: the same filter for one parameter as a careful programmer would write it in scalar C++,
/// with systematic resampling and no allocation in a step.
class PlainFilter {
public:
    PlainFilter(std::size_t count, double rate)
        : rate_(rate), omega_(count), weight_(count), children_(count) {}

    void reset() {
        const auto count = static_cast<double>(omega_.size());
        for (std::size_t i = 0; i < omega_.size(); ++i) omega_[i] = (static_cast<double>(i) + 0.5) / count;
        std::fill(weight_.begin(), weight_.end(), 1 / count);
    }

    double step(const Experiment& experiment, bool always_resample) {
        const double time = experiment.design[kTime];
        const double swing = (experiment.outcome.value == 1 ? -0.5 : 0.5) * std::exp(-rate_ * time);
        double total = 0, first = 0;
        for (std::size_t i = 0; i < omega_.size(); ++i) {
            weight_[i] *= 0.5 + swing * std::cos(omega_[i] * time);
            total += weight_[i];
            first += weight_[i] * omega_[i];
        }
        const double scale = 1 / total;
        const double mean = first * scale;
        double variance = 0, squares = 0;
        for (std::size_t i = 0; i < omega_.size(); ++i) {
            weight_[i] *= scale;
            variance += weight_[i] * (omega_[i] - mean) * (omega_[i] - mean);
            squares += weight_[i] * weight_[i];
        }
        if (always_resample || squares * static_cast<double>(omega_.size()) > 2) resample(mean, variance);
        return variance;
    }

private:
    void resample(double mean, double variance) {
        const double share = 1 / static_cast<double>(omega_.size());
        const double spread = std::sqrt((1 - 0.98 * 0.98) * variance);
        double target = share * std::uniform_real_distribution<>()(random_);
        double running = weight_[0];
        std::size_t parent = 0;
        for (double& child : children_) {
            while (running < target && parent + 1 < omega_.size()) running += weight_[++parent];
            child =
                1 - std::abs(1 - std::abs(0.98 * omega_[parent] + 0.02 * mean + spread * normal_(random_)));
            target += share;
        }
        omega_.swap(children_);
        std::fill(weight_.begin(), weight_.end(), share);
    }

    double rate_;
    std::vector<double> omega_, weight_, children_;
    std::mt19937_64 random_;
    std::normal_distribution<> normal_;
};

}  // namespace larmor::bench
