#pragma once

#include "evaluation/evaluation.h"
#include "export/exports.h"

namespace larmor {

inline constexpr int kMostTableStates = 16384;

/// How an exported table does beside the heuristic that it was made from. Neither saw these episodes before.
struct TableReport {
    int states = 0;
    int episodes = 0;
    Estimate squared_error;
    Evaluation source;

    [[nodiscard]] std::string describe(const Environment& environment) const;
    /// Says so if the table does much worse than its source; otherwise "".
    [[nodiscard]] std::string warning() const;
};

/// Why the environment's heuristics cannot become tables, or "".
std::string table_obstacle(const Environment& environment);
/// Throws the obstacle, if there is one, as an InputError. When stopped, it writes nothing and reports no
/// states.
TableReport export_table(const Environment& environment, const Contender& contender, const std::string& path,
                         const ExportOptions& options);

}  // namespace larmor
