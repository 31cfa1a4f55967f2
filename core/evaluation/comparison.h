#pragma once

#include <optional>
#include <span>

#include "evaluation/evaluation.h"

namespace larmor {

/// The mean of a − b over the episodes that both have, with its paired standard error.
Estimate paired_difference(std::span<const float> a, std::span<const float> b);
Estimate paired_difference(const Evaluation& a, const Evaluation& b);
/// Whether the mean of `finals` lies above that of `rival` by two paired standard errors, or by half.
bool clearly_worse(std::span<const float> finals, std::span<const float> rival);
const Evaluation& lowest_risk(const std::vector<Evaluation>& results);
/// More than three standard errors from zero.
bool significant(Estimate difference);

/// The resource at which the curve first falls to `risk`, if it does.
std::optional<double> resource_to_reach(const Evaluation& evaluation, double risk);

/// The distribution of the final risk, on bins of equal width in log₁₀.
struct RiskHistogram {
    std::vector<double> edges;
    std::vector<double> shares;
};

RiskHistogram risk_histogram(const Evaluation& evaluation, std::size_t bins);
/// The episode whose final risk is nearest to `risk` on a logarithmic scale.
std::size_t episode_nearest(const Evaluation& evaluation, double risk);
std::size_t worst_episode(const Evaluation& evaluation);

}  // namespace larmor
