#pragma once

#include <cmath>

#include "inference/particle_filter.h"
#include "model/ramsey/ramsey.h"

namespace larmor {

/// A particle filter that knows of the fringe: it weighs a single shot in one pass, lets ω drift, and keeps a
/// bound on the Fisher information, which tells how narrow one peak is.
class RamseyFilter final : public ParticleFilter {
public:
    RamseyFilter(ModelPtr model, int particles, Kernel kernel);

    void reset(Random random) override;
    using ParticleFilter::update;
    Update update(std::span<const Experiment> call) override;
    void drift(double duration) override;
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<RamseyFilter>(*this);
    }
    void assign(const Posterior& other) override { *this = dynamic_cast<const RamseyFilter&>(other); }

private:
    [[nodiscard]] Weighing weigh(std::span<const Experiment> call) override;
    [[nodiscard]] Parameters bandwidths() const override;
    [[nodiscard]] double finest_detail() const override { return 1 / std::sqrt(information_); }

    const Ramsey* ramsey_;
    double information_ = 0;  ///< an upper bound on the record's Fisher information on ω
};

}  // namespace larmor
