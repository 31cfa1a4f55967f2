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

/// The resource at which the judged curve first falls to `risk`, if it does.
std::optional<double> resource_to_reach(const Evaluation& evaluation, double risk);

/// What it is judged by, with no episode counting for more than √n times the result. A few lost episodes can
/// raise the plain mean a hundredfold with one seed, and be absent with the next.
double truncated_risk(const Evaluation& evaluation);

/// How one heuristic fares against another, by what they are judged by. The one that is behind counts with
/// its `truncated_risk`, so that no gain rests on its outliers.
struct Gain {
    const Evaluation* winner;
    const Evaluation* rival;
    bool significant;
    bool undecided;                         ///< the means are far apart, but only through a few episodes
    double factor;                          ///< by which the rival ends higher; below 1 if it is the better
    std::optional<double> share_of_budget;  ///< with which the winner gets to where the rival ends
    bool by_time = false;                   ///< whether all this is of the times to the goal
};

/// Whether its episodes end when they meet their precisions, so that the time to that goal ranks it.
bool races(const Evaluation& evaluation);

Gain gain_over(const Evaluation& winner, const Evaluation& rival);
/// Whether this is the name of a sweep or another schedule that does not adapt.
bool ignores_outcomes(const std::string& heuristic);
/// Whether this is the name of such a schedule that has to be tuned first, which takes seconds.
bool needs_tuning(const std::string& heuristic);
/// The lowest by what it is judged by.
const Evaluation& best_judged(const std::vector<Evaluation>& results);
/// The winner of the `leading_gains`, or else the best.
const Evaluation& champion(const std::vector<Evaluation>& results);
/// The best policy, or else the look-ahead, against those of these that are among the results: the strongest
/// rival that does not adapt, the best known rule, and the look-ahead. The gains point into `results`.
std::vector<Gain> leading_gains(const std::vector<Evaluation>& results);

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
