#pragma once

#include <stop_token>

#include "heuristics/heuristic.h"
#include "support/statistics.h"

namespace larmor {

/// A heuristic for single binary shots as a state machine, which starts in state 0.
struct TableState {
    static constexpr int kNone = -1;

    Design design{};
    std::array<int, 2> next{kNone, kNone};  ///< by outcome; always later states
    Parameters estimate{};                  ///< the mean of each target, given that this state is reached

    [[nodiscard]] bool is_final() const { return next[0] == kNone; }
};

using StateTable = std::vector<TableState>;

struct TableSize {
    int states = 0;          ///< at most
    double experiments = 0;  ///< that the heuristic does on average; the states are shared out over them
};

/// Follows the heuristic through all outcomes, and merges histories whose posteriors are alike. No path
/// through the table goes past the budget. When stopped, it returns an empty table.
StateTable compile_table(const Environment& environment, const Heuristic& heuristic, TableSize size,
                         const std::stop_token& stop = {});

/// The true squared error of the table's estimates, in simulated episodes.
Estimate table_error(const Environment& environment, const StateTable& table, int episodes);

std::string table_csv(const Environment& environment, const StateTable& table);

}  // namespace larmor
