#pragma once

#include <functional>
#include <stop_token>

#include "environment/simulator.h"
#include "heuristics/heuristic.h"
#include "support/statistics.h"

namespace larmor {

struct EvaluationOptions {
    int episodes = 10000;
    std::uint64_t seed = 1;
    Purpose purpose = Purpose::Evaluation;
    int threads = 0;
    PosteriorOptions posterior;
    bool detailed = false;  ///< also fill the heat map and time the decisions
    /// If set, outcomes come from this sensor, while the heuristic and the posterior keep their belief.
    std::shared_ptr<const Mismatch> mismatch;

    void validate() const;
    /// The stream of one episode, from which it can be replayed.
    [[nodiscard]] Random episode_stream(std::size_t index) const {
        return stream(purpose, seed).branch(index);
    }
};

/// How often each value of the main control was chosen at each stage of the budget.
struct TimeMap {
    static constexpr std::size_t kRows = 96;
    static constexpr std::size_t kMostColumns = 50;

    std::size_t columns = 0;
    double resource = 0;  ///< where the last column ends
    double low = 0;       ///< at the lower edge of row 0; its log₁₀ if the rows are logarithmic
    double high = 0;
    std::vector<double> counts;  ///< [column · kRows + row]
    bool logarithmic = true;

    /// The first and last row that hold more than a trace.
    [[nodiscard]] std::pair<std::size_t, std::size_t> occupied_rows() const;
    /// A count relative to the largest of its column.
    [[nodiscard]] double share(std::size_t column, std::size_t row) const;
    /// The control's value at the lower edge of a row.
    [[nodiscard]] double value_at(std::size_t row) const;
};

struct Evaluation {
    std::string heuristic;
    int episodes = 0;
    Estimate risk;
    Estimate squared_error;
    double median = 0;
    std::int64_t steps = 0;
    std::int64_t unresolved = 0;  ///< experiments that the grid left out
    double seconds = 0;
    double decision_seconds = 0;  ///< of one decision, if detailed
    std::vector<double> resource;
    std::vector<Estimate> curve;
    /// Each episode's final risk over `risk_unit`. This and `errors` are the only memory that grows with the
    /// episodes.
    std::vector<float> finals;
    double risk_unit = 1;
    TimeMap times;
    std::optional<Estimate> coverage;  ///< the share of episodes whose 95% region holds the truth
    /// Whether the posterior is exact, so that the risk is the better measure of the true error. Otherwise
    /// the next two hold that error: along the way, and of each episode over `risk_unit`.
    bool exact = false;
    std::vector<Estimate> error_curve;
    std::vector<float> errors;
    bool mismatched = false;
    /// With precisions: the share of the episodes that meet them all, and the mean time that an episode
    /// takes. One that runs out of budget counts with the time that it has spent.
    std::optional<Estimate> goal_met;
    Estimate time_to_goal;
    /// Each target's own part of what is `judged`, without its weight, after the last experiment.
    std::vector<Estimate> target_errors;

    /// Whether the true error exceeds the reported risk, or the coverage falls short, by more than chance
    /// explains.
    [[nodiscard]] bool overconfident() const;
    /// What heuristics are judged by: the risk if the posterior is exact, and otherwise the true error.
    [[nodiscard]] Estimate judged() const { return errors.empty() ? risk : squared_error; }
    [[nodiscard]] const std::vector<Estimate>& judged_curve() const {
        return errors.empty() ? curve : error_curve;
    }
    [[nodiscard]] const std::vector<float>& judged_finals() const { return errors.empty() ? finals : errors; }
};

/// Receives the result so far a few times a second, on any thread but one call at a time.
using EvaluationProgress = std::function<void(const Evaluation&)>;

/// The points of a risk curve: 0, 1, 2, … experiments, or 200 equally spaced times.
std::vector<double> resource_axis(const Budget& budget);

/// The Bayes risk of a heuristic. Episode i has the same truth for every heuristic, and the result is the
/// same for any number of threads. When stopped, it returns the episodes finished so far.
Evaluation evaluate(const Environment& environment, const Contender& contender,
                    const EvaluationOptions& options, const std::stop_token& stop = {},
                    const EvaluationProgress& progress = {});

}  // namespace larmor
