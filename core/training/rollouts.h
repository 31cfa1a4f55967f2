#pragma once

#include "training/learner.h"

namespace larmor {

struct Rollouts {
    Samples samples;
    std::vector<float> predictions;  ///< the critic's output for each sample
    std::vector<float> targets;      ///< what it should have been
    std::size_t episodes = 0;

    void append(const Rollouts& other);
    [[nodiscard]] double explained_variance() const;
};

/// Generalised advantage estimation (Schulman et al., arXiv 1506.02438) for one episode without discount.
std::vector<double> generalised_advantages(const std::vector<double>& rewards,
                                           const std::vector<double>& values, double lambda);

/// Runs episodes on all cores until they hold `steps` decisions or number `episodes`.
///
/// With `Reward::DropOfRisk` the critic predicts the sum of the drops to come.
///
/// With `Reward::FinalRisk` it predicts u = log(final risk / present risk), so a state is worth V = risk ·
/// exp(u), and advantages are relative to V. On the grid each step works out two outcomes (both, for a single
/// binary shot), which lowers the noise, and goes on with one drawn in proportion to probability · V.
/// Episodes thus visit states by their share of the Bayes risk: the rare bad ones that make up a heavy tail
/// become common.
Rollouts collect_rollouts(const LearnerState& state, const IterationContext& context, double lambda,
                          std::size_t steps, std::size_t episodes);

}  // namespace larmor
