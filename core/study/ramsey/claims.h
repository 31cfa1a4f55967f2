#pragma once

#include "study/ramsey/task.h"

namespace larmor {

/// All tasks of one environment.
struct EnvironmentResults {
    Environment environment;
    std::vector<TaskResult> tasks;

    /// Among the tasks whose names start so, the one with the lowest risk on its selection episodes.
    [[nodiscard]] const TaskResult& selected(const std::string& prefix) const;
    [[nodiscard]] const TaskResult& best_conventional() const;
};

struct Verdict {
    std::string claim;
    int held = 0;
    int tested = 0;
    std::vector<std::string> evidence;  ///< one line for each case

    [[nodiscard]] std::string summary() const;
};

/// The paper's claims (a) to (f), in that order.
std::vector<Verdict> judge_claims(const std::vector<EnvironmentResults>& results);

}  // namespace larmor
