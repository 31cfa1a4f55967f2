#pragma once

#include "evaluation/evaluation.h"

namespace larmor {

/// What heuristics choose for the main control, against the budget left and the posterior's width.
struct DecisionMap {
    std::vector<double> budget_edges;  ///< shares of the budget that is left, ascending
    std::vector<double> width_edges;   ///< standard deviations of the first target, ascending
    /// For each heuristic, its median choice in each cell, row by row from the narrowest; NaN where no
    /// episode came.
    std::vector<std::vector<double>> choices;
    double lowest = 0;  ///< of all those
    double highest = 0;
    /// Whether a choice is the distance from the first target's estimate, as for a drive near a resonance.
    bool from_estimate = false;
    int episodes = 0;
};

/// The first heuristic runs the episodes, and the others say what they would choose on the same posteriors.
/// `progress` receives the map so far a few times a second. When stopped, it returns what it has.
DecisionMap map_decisions(const Environment& environment, const std::vector<HeuristicPtr>& heuristics,
                          const EvaluationOptions& options, const std::stop_token& stop = {},
                          const std::function<void(const DecisionMap&)>& progress = {});

}  // namespace larmor
