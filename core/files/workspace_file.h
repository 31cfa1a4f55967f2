#pragma once

#include "evaluation/evaluation.h"
#include "evaluation/walkthrough.h"
#include "heuristics/policy.h"

namespace larmor {

struct LibraryEntry {
    std::string name;
    Policy policy;
};

struct Comparison {
    std::vector<std::string> heuristics;
    EvaluationOptions options{.detailed = true};
    std::vector<Evaluation> results;  ///< of the open environment
};

struct EpisodeLane {
    std::string heuristic;
    Record record;
};

struct EpisodeState {
    std::vector<EpisodeLane> lanes;
    WalkthroughOptions options;
    int position = 0;
};

/// Everything that a user has made in the window.
struct Workspace {
    Settings environment;                ///< the open one
    std::vector<Settings> environments;  ///< the user's own, kept for later
    std::vector<LibraryEntry> policies;
    Comparison comparison;
    EpisodeState episode;
};

std::string workspace_text(const Workspace& workspace);
Workspace parse_workspace(std::string_view text);
Workspace load_workspace(const std::string& path);
void save_workspace(const Workspace& workspace, const std::string& path);

}  // namespace larmor
