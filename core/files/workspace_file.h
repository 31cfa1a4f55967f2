#pragma once

#include "evaluation/evaluation.h"
#include "evaluation/walkthrough.h"
#include "records/record_file.h"
#include "training/trainer.h"

namespace larmor {

struct LibraryEntry {
    std::string name;
    Policy policy;
};

struct Comparison {
    std::vector<std::string> heuristics;
    EvaluationOptions options{.detailed = true};
    std::vector<Evaluation> results;  ///< of the open environment

    /// The heuristics that have not run all their episodes.
    [[nodiscard]] std::vector<std::string> unfinished() const;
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

/// A training of the window: what was asked for, its curve, and the point from which it can go on.
struct Training {
    /// One that is saved before it has come to rest opens as `Interrupted`.
    enum class State { Waiting, Running, Stopping, Interrupted, Stopped, Finished, Failed };

    std::string name;
    Environment environment;
    TrainingOptions options;               ///< its teacher has only the name that a command would give it
    std::string teacher;                   ///< the name in the window
    std::optional<Policy> teacher_policy;  ///< if that is one from the library
    State state = State::Waiting;
    std::vector<TrainingReport> reports;
    Checkpoint checkpoint;
};

struct OpenedRecord {
    std::string path;
    RecordOptions options;
    /// Null until the file is read. A workspace leaves out a binary or a very long one, which is read again.
    std::shared_ptr<const RecordSource> source;
    bool ticked = true;  ///< the ticked ones are fitted together
};

/// How the ticked records are fitted.
struct FitChoice {
    /// As the model, this stands for the open environment.
    static constexpr const char* kSensor = "sensor";

    std::string model;                ///< the name of an automatic one; empty for whichever suits best
    std::optional<Settings> amended;  ///< that model with the suspects that the user has accepted
    std::size_t peak = 0;
};

/// What a scan has found so far.
struct ScanCurves {
    struct Point {
        double value = 0;  ///< of the setting, in `unit`
        Estimate error;
        double claimed = 0;  ///< the risk that the posterior reports
        Estimate coverage;
    };
    struct Curve {
        std::string heuristic;
        std::vector<Point> points;
    };

    std::string key;
    bool truth_only = false;
    int episodes = 0;
    std::string unit;
    double low = 0, high = 0;  ///< of all values, also those still to come
    bool logarithmic = false;
    std::vector<Curve> curves;
};

/// One environment of a figure with several.
struct RiskPanel {
    Environment environment;
    std::vector<Evaluation> results;
};

/// What was found for an environment that is not open now.
struct ShelvedResults {
    Environment environment;
    Comparison comparison;
    ScanCurves scan;
};

/// How the user measures. Opening it starts nothing.
struct MeasureSetup {
    enum class Source { Simulated, Program, Typed, Log };

    Source source = Source::Simulated;
    std::string heuristic;  ///< empty for the best that there is
    std::string command;
    std::string log;
    std::uint64_t seed = 1;
    Record typed;  ///< kept even under an environment that cannot explain them
};

/// Everything that a user has made in the window.
struct Workspace {
    Settings environment;                ///< the open one
    std::vector<Settings> environments;  ///< the user's own
    std::vector<LibraryEntry> policies;
    Comparison comparison;
    EpisodeState episode;
    std::vector<Training> trainings;
    std::vector<OpenedRecord> records;
    FitChoice fit;
    ScanCurves scan;  ///< of the open environment
    std::vector<RiskPanel> panels;
    MeasureSetup measure;
    std::vector<ShelvedResults> shelved;  ///< the latest last
};

std::string workspace_text(const Workspace& workspace);
Workspace parse_workspace(std::string_view text);
Workspace load_workspace(const std::string& path);
void save_workspace(const Workspace& workspace, const std::string& path);

}  // namespace larmor
