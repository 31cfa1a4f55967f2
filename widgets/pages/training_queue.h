#pragma once

#include <deque>

#include "common/document.h"
#include "common/job.h"
#include "training/trainer.h"

namespace larmor::ui {

struct TrainingRun {
    enum class State { Waiting, Running, Pausing, Stopping, Paused, Stopped, Finished, Cancelled, Failed };

    std::string name;
    Environment environment;
    TrainingOptions options;
    HeuristicSource teacher;
    State state = State::Waiting;
    std::vector<TrainingReport> reports;
    Checkpoint checkpoint;
    std::optional<Policy> unclaimed;  ///< the best so far of a paused run
};

/// Trains one run after another. A paused run holds up the rest; finished policies join the library.
class TrainingQueue : public QObject {
    Q_OBJECT

public:
    explicit TrainingQueue(Document& document);

    [[nodiscard]] const std::deque<TrainingRun>& runs() const { return runs_; }
    [[nodiscard]] Job& job() { return job_; }
    /// Whether closing now would lose training.
    [[nodiscard]] bool busy() const;

    void add(TrainingRun run);
    void pause(std::size_t index);
    void resume(std::size_t index);
    void stop_and_keep(std::size_t index);
    void cancel(std::size_t index);
    [[nodiscard]] std::size_t active() const { return active_; }

Q_SIGNALS:
    void states_changed();
    void reported();
    void policy_added(const std::string& name);

private:
    void advance();
    void set_state(std::size_t index, TrainingRun::State state);
    void finish(std::size_t index, const Policy& policy, bool interrupted);

    Document& document_;
    std::deque<TrainingRun> runs_;
    std::size_t active_ = 0;
    Job job_;
};

}  // namespace larmor::ui
