#pragma once

#include "training/options.h"

namespace larmor {

/// A study lives in one directory, whose study.json holds this.
struct Study {
    std::string directory;
    double scale = 1;  ///< 1 is the paper's size
    std::uint64_t seed = 1;
    std::vector<std::string> environments;
    std::optional<PaperBatch> batch;  ///< of the paper's TRPO; episodes if empty

    [[nodiscard]] int episodes() const;
    [[nodiscard]] std::string path(const std::string& name) const { return directory + "/" + name; }
};

/// One heuristic on one environment. Tasks may run in any order, at the same time, on any machine.
struct Task {
    std::string environment;
    std::string name;  ///< a heuristic's, "paper-cem", "paper-trpo-TEACHER", "ours-fast" or "ours-guided"

    [[nodiscard]] std::string id() const { return environment + "." + name; }
    [[nodiscard]] bool from_paper() const { return name.starts_with("paper-"); }
    [[nodiscard]] bool trains() const { return from_paper() || name.starts_with("ours-"); }
    /// Empty unless it is TRPO with the paper recipe.
    [[nodiscard]] std::string teacher() const;
};

std::vector<Task> study_tasks(const Study& study);
/// Without the teacher, which may have to be trained first.
TrainingOptions task_training(const Study& study, const Task& task);

/// Creates the directory, or checks that it holds the same study. Zeros and empty members in `wanted`
/// stand for what the directory says, or for the defaults if it is new.
Study open_study(Study wanted);

/// A rough time on one core, from the measured speed of simulation.
double estimate_core_seconds(const Study& study, const std::vector<Task>& tasks);

}  // namespace larmor
