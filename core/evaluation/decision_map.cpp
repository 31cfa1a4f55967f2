#include "evaluation/decision_map.h"

#include "environment/budget_check.h"
#include "support/parallel.h"
#include "support/stopwatch.h"

namespace larmor {
namespace {

constexpr std::size_t kWidthRows = 28;
constexpr int kMostBudgetColumns = 25;
constexpr double kMostDecisionsPerEpisode = 200;

struct Decision {
    double budget_left;
    double log_width;
    std::vector<double> choices;
};

/// A control that runs over the target's own scale, which has no natural zero.
bool probes_the_target(const Model& model) {
    constexpr double kNearZero = 0.1;
    const Variable& control = model.controls[model.main_control()];
    const std::size_t target = model.targets.front().column;
    return !model.oscillation && !control.periodic && target < model.parameters.size() &&
           model.parameters[target].unit == control.unit &&
           std::abs(control.range.min) > kNearZero * control.range.width();
}

std::vector<Decision> decisions_in(Episode episode, const std::vector<HeuristicPtr>& heuristics,
                                   const Random& stream, const std::stop_token& stop) {
    const std::size_t control = episode.model().main_control();
    const bool from_estimate = probes_the_target(episode.model());
    Simulator simulator(episode.environment(), stream);
    episode.start(stream);
    std::vector<Decision> decisions;
    for (double due = 0; !episode.done() && !stop.stop_requested();) {
        const Call call = heuristics.front()->next_call(episode);
        const Design& design = call.front();
        const TargetMoments& known = episode.posterior().targets();
        if (episode.progress() >= due && known.variance[0] > 0) {
            due = episode.progress() + 1 / kMostDecisionsPerEpisode;
            Decision decision{1 - episode.progress(), std::log(known.variance[0]) / 2, {}};
            for (const HeuristicPtr& heuristic : heuristics) {
                const double value = (decision.choices.empty() ? design : heuristic->next(episode))[control];
                decision.choices.push_back(from_estimate ? std::abs(value - known.mean[0]) : value);
            }
            decisions.push_back(std::move(decision));
        }
        episode.observe(simulator.measure(call));
    }
    return decisions;
}

DecisionMap binned(const Environment& environment, const std::vector<Decision>& decisions, int episodes) {
    constexpr double kRim = 1e-6;  // keeps values on an edge in the cell below it
    DecisionMap map{.from_estimate = probes_the_target(*environment.model), .episodes = episodes};
    if (decisions.empty()) return map;
    const auto columns =
        static_cast<std::size_t>(std::min(environment.budget.experiments, kMostBudgetColumns));
    const auto [narrowest, widest] = std::ranges::minmax_element(decisions, {}, &Decision::log_width);
    const double bottom = narrowest->log_width;
    const double height = std::max(widest->log_width - bottom, 1.0);
    for (std::size_t edge = 0; edge <= columns; ++edge)
        map.budget_edges.push_back(static_cast<double>(edge) / static_cast<double>(columns));
    for (std::size_t edge = 0; edge <= kWidthRows; ++edge)
        map.width_edges.push_back(std::exp(bottom + height * static_cast<double>(edge) / kWidthRows));
    const auto bin = [](double share, std::size_t bins) {
        return static_cast<std::size_t>(std::clamp(share - kRim, 0.0, 1 - kRim) * static_cast<double>(bins));
    };
    map.lowest = std::numeric_limits<double>::max();
    map.highest = -map.lowest;
    for (std::size_t heuristic = 0; heuristic < decisions.front().choices.size(); ++heuristic) {
        std::vector<std::vector<double>> cells(kWidthRows * columns);
        for (const Decision& decision : decisions) {
            cells[bin((decision.log_width - bottom) / height, kWidthRows) * columns +
                  bin(decision.budget_left, columns)]
                .push_back(decision.choices[heuristic]);
        }
        std::vector<double>& medians = map.choices.emplace_back(cells.size(), std::nan(""));
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            if (cells[cell].empty()) continue;
            const auto middle = cells[cell].begin() + std::ssize(cells[cell]) / 2;
            std::ranges::nth_element(cells[cell], middle);
            medians[cell] = *middle;
            map.lowest = std::min(map.lowest, *middle);
            map.highest = std::max(map.highest, *middle);
        }
    }
    return map;
}

}  // namespace

DecisionMap map_decisions(const Environment& environment, const std::vector<HeuristicPtr>& heuristics,
                          const EvaluationOptions& options, const std::stop_token& stop,
                          const std::function<void(const DecisionMap&)>& progress) {
    constexpr double kSecondsBetweenReports = 0.3;
    options.validate();
    check_budget_ends(environment);
    const Episode fresh(environment, options.posterior);
    std::vector<std::vector<Decision>> pieces(pieces_in_flight(options.threads));
    std::vector<Decision> all;
    int episodes = 0;
    Stopwatch since_report;
    const auto work = [&](std::size_t index) {
        pieces[index % pieces.size()] = decisions_in(fresh, heuristics, options.episode_stream(index), stop);
    };
    const auto merge = [&](std::size_t index) {
        if (stop.stop_requested()) return false;
        std::ranges::move(pieces[index % pieces.size()], std::back_inserter(all));
        ++episodes;
        if (progress && since_report.seconds() >= kSecondsBetweenReports) {
            progress(binned(environment, all, episodes));
            since_report = {};
        }
        return true;
    };
    run_in_order(static_cast<std::size_t>(options.episodes), options.threads, work, merge);
    return binned(environment, all, episodes);
}

}  // namespace larmor
