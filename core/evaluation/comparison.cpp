#include "evaluation/comparison.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace larmor {
namespace {

double log_final(const Evaluation& evaluation, float final_risk) {
    return std::log10(std::max<double>(final_risk, 1e-36) * evaluation.risk_unit);
}

/// The most that one episode may count: √n times the mean of the values so capped. This truncated mean
/// tends to the mean as n grows, and no single episode moves it by more than a share 1/√n.
double truncation_level(std::span<const float> finals) {
    std::vector<float> sorted(finals.begin(), finals.end());
    std::ranges::sort(sorted);
    const double root = std::sqrt(static_cast<double>(sorted.size()));
    double sum = std::accumulate(sorted.begin(), sorted.end(), 0.0);
    // With k episodes capped, level = (sum of the others + k · level) / √n.
    for (double capped = 0; capped < root; ++capped) {
        const double level = sum / (root - capped);
        if (sorted.back() <= level) return level;
        sum -= sorted.back();
        sorted.pop_back();
    }
    return 0;
}

std::vector<float> truncated(std::vector<float> finals) {
    const auto level = static_cast<float>(truncation_level(finals));
    for (float& value : finals) value = std::min(value, level);
    return finals;
}

/// The mean sign of a − b, for the sign test.
Estimate paired_sign(std::span<const float> a, std::span<const float> b) {
    const std::size_t count = std::min(a.size(), b.size());
    double sum = 0;
    for (std::size_t i = 0; i < count; ++i) sum += a[i] > b[i] ? 1 : (a[i] < b[i] ? -1 : 0);
    const double pairs = std::max(1.0, static_cast<double>(count));
    return {sum / pairs, 1 / std::sqrt(pairs)};
}

/// A ratio of errors that is never called a tie.
constexpr double kWideGap = 2;

/// Whether `worse` ends above `better` even with its outliers capped and those of `better` left in.
bool surely_above(const Evaluation& worse, const Evaluation& better) {
    const double gap = truncated_risk(worse) / better.judged().value;
    if (!(gap > 1)) return false;
    const bool by_error = !worse.errors.empty() && !better.errors.empty();
    const std::vector<float>& high = by_error ? worse.errors : worse.finals;
    const std::vector<float>& low = by_error ? better.errors : better.finals;
    const auto positive = [](Estimate difference) { return difference.value > 0 && significant(difference); };
    return positive(paired_difference(truncated(high), truncated(low))) ||
           (gap > kWideGap && positive(paired_sign(high, low)));
}

}  // namespace

bool races(const Evaluation& evaluation) {
    return evaluation.goal_met && evaluation.time_to_goal.value > 0;
}

double truncated_risk(const Evaluation& evaluation) {
    const std::vector<float>& finals = evaluation.judged_finals();
    const std::vector<float> capped = truncated(finals);
    const double sum = std::accumulate(finals.begin(), finals.end(), 0.0);
    return evaluation.judged().value *
           (sum > 0 ? std::accumulate(capped.begin(), capped.end(), 0.0) / sum : 1);
}

Estimate paired_difference(std::span<const float> a, std::span<const float> b) {
    Tally tally;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i)
        tally.add(static_cast<double>(a[i]) - b[i]);
    return tally.mean();
}

Estimate paired_difference(const Evaluation& a, const Evaluation& b) {
    const Estimate difference = paired_difference(a.finals, b.finals);
    return {difference.value * a.risk_unit, difference.error * a.risk_unit};
}

bool clearly_worse(std::span<const float> finals, std::span<const float> rival) {
    // A few stuck episodes raise the error as much as the mean, so a large excess counts whatever its error.
    const Estimate excess = paired_difference(finals, rival);
    const double rival_risk =
        std::accumulate(rival.begin(), rival.end(), 0.0) / static_cast<double>(rival.size());
    return excess.value > std::min(2 * excess.error, rival_risk / 2);
}

const Evaluation& lowest_risk(const std::vector<Evaluation>& results) {
    return *std::min_element(results.begin(), results.end(), [](const Evaluation& a, const Evaluation& b) {
        return a.risk.value < b.risk.value;
    });
}

bool significant(Estimate difference) {
    return difference.error > 0 && std::abs(difference.value) > 3 * difference.error;
}

std::optional<double> resource_to_reach(const Evaluation& evaluation, double risk) {
    const std::vector<Estimate>& curve = evaluation.judged_curve();
    for (std::size_t i = 0; i < curve.size(); ++i) {
        if (curve[i].value > risk) continue;
        if (i == 0) return 0;
        const double above = curve[i - 1].value;
        return std::lerp(evaluation.resource[i - 1], evaluation.resource[i],
                         (above - risk) / (above - curve[i].value));
    }
    return std::nullopt;
}

RiskHistogram risk_histogram(const Evaluation& evaluation, std::size_t bins) {
    RiskHistogram histogram;
    if (evaluation.finals.empty()) return histogram;
    const auto [lowest, highest] = std::minmax_element(evaluation.finals.begin(), evaluation.finals.end());
    const double start = log_final(evaluation, *lowest) - 0.01;
    const double width = (log_final(evaluation, *highest) + 0.01 - start) / static_cast<double>(bins);
    for (std::size_t edge = 0; edge <= bins; ++edge)
        histogram.edges.push_back(std::pow(10, start + width * static_cast<double>(edge)));
    histogram.shares.assign(bins, 0);
    for (const float final_risk : evaluation.finals) {
        histogram.shares[static_cast<std::size_t>((log_final(evaluation, final_risk) - start) / width)] +=
            1.0 / evaluation.episodes;
    }
    return histogram;
}

std::size_t episode_nearest(const Evaluation& evaluation, double risk) {
    const auto distance = [&](float final_risk) {
        return std::abs(log_final(evaluation, final_risk) - std::log10(risk));
    };
    const auto nearest = std::min_element(evaluation.finals.begin(), evaluation.finals.end(),
                                          [&](float a, float b) { return distance(a) < distance(b); });
    return static_cast<std::size_t>(nearest - evaluation.finals.begin());
}

std::size_t worst_episode(const Evaluation& evaluation) {
    const std::vector<float>& finals = evaluation.judged_finals();
    return static_cast<std::size_t>(std::max_element(finals.begin(), finals.end()) - finals.begin());
}

bool ignores_outcomes(const std::string& heuristic) {
    return heuristic.starts_with("sweep:") || heuristic.starts_with("fixed:") ||
           std::ranges::count(std::array{"sweep", "sweep-tuned", "fixed", "random"}, heuristic) > 0;
}

bool needs_tuning(const std::string& heuristic) {
    return heuristic == "sweep-tuned" || heuristic == "fixed";
}

const Evaluation& best_judged(const std::vector<Evaluation>& results) {
    return *std::ranges::min_element(results, {}, [](const Evaluation& one) {
        return races(one) ? one.time_to_goal.value : one.judged().value;
    });
}

const Evaluation& champion(const std::vector<Evaluation>& results) {
    const std::vector<Gain> gains = leading_gains(results);
    return gains.empty() ? best_judged(results) : *gains.front().winner;
}

Gain gain_over(const Evaluation& winner, const Evaluation& rival) {
    if (races(winner) && races(rival)) {
        const Estimate own = winner.time_to_goal;
        const Estimate other = rival.time_to_goal;
        const bool clear = significant({other.value - own.value, std::hypot(own.error, other.error)});
        return {&winner, &rival, clear, false, other.value / own.value, own.value / other.value, true};
    }
    const double factor = rival.judged().value / winner.judged().value;
    const bool clear = factor > 1 ? surely_above(rival, winner) : surely_above(winner, rival);
    const std::optional<double> spent = resource_to_reach(winner, truncated_risk(rival));
    return {.winner = &winner,
            .rival = &rival,
            .significant = clear,
            .undecided = !clear && std::max(factor, 1 / factor) > kWideGap,
            .factor = factor,
            .share_of_budget = spent ? std::optional(*spent / winner.resource.back()) : std::nullopt};
}

std::vector<Gain> leading_gains(const std::vector<Evaluation>& results) {
    const auto best_of = [&](const auto& belongs) {
        const Evaluation* best = nullptr;
        double lowest = 0;
        for (const Evaluation& result : results) {
            if (!belongs(result.heuristic)) continue;
            const double risk = races(result) ? result.time_to_goal.value : truncated_risk(result);
            if (best == nullptr || risk < lowest) std::tie(best, lowest) = std::pair(&result, risk);
        }
        return best;
    };
    const auto is_known_rule = [](const std::string& name) {
        return std::ranges::count(std::array{"exp-sparse", "sigma-inverse", "pgh", "sigma-t2", "fourier",
                                             "binary-search", "published", "one-gaussian"},
                                  name) > 0;
    };
    const auto looks_ahead = [](const std::string& name) {
        return name == "lookahead" || name.starts_with("lookahead:");
    };
    const auto challenges = [&](const std::string& name) {
        return !ignores_outcomes(name) && !is_known_rule(name);
    };
    const Evaluation* network =
        best_of([&](const std::string& name) { return challenges(name) && !looks_ahead(name); });
    const Evaluation* winner = network != nullptr ? network : best_of(challenges);
    std::vector<Gain> gains;
    for (const Evaluation* rival :
         {best_of(ignores_outcomes), best_of(is_known_rule), best_of(looks_ahead)}) {
        if (winner != nullptr && rival != nullptr && rival != winner)
            gains.push_back(gain_over(*winner, *rival));
    }
    return gains;
}

}  // namespace larmor
