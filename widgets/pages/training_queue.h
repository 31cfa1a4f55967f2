#pragma once

#include "common/document.h"
#include "common/job.h"

namespace larmor::ui {

/// Runs the document's trainings one after another. A policy joins the library when its training ends or is
/// stopped.
class TrainingQueue : public QObject {
    Q_OBJECT

public:
    explicit TrainingQueue(Document& document);

    [[nodiscard]] const std::vector<Training>& runs() const { return document_.trainings(); }
    [[nodiscard]] Job& job() { return job_; }
    /// Whether a training is running or waiting.
    [[nodiscard]] bool busy() const;

    void add(Training training);
    /// Ends the running one, which can be resumed.
    void stop();
    void resume(std::size_t index);
    /// Forgets one that is not running, with its curve. Its policy stays in the library.
    void remove(std::size_t index);

Q_SIGNALS:
    void states_changed();
    void reported();
    void policy_added(const std::string& name);
    /// Why a training ended by itself, and which known rules beat its policy. It may be empty.
    void advised(const QString& advice);

private:
    /// The one that is running or stopping, or null.
    [[nodiscard]] Training* active() const;
    void advance();
    void set_state(Training& training, Training::State state);
    void finish(const Policy& policy, bool stopped);

    Document& document_;
    Job job_;
};

}  // namespace larmor::ui
