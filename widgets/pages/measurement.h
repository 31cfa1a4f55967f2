#pragma once

#include <atomic>

#include "common/document.h"
#include "forms/report_button.h"
#include "instruments/practice_instrument.h"
#include "live/run_view.h"

namespace larmor::ui {

/// Drives one live run on a worker thread, and hands back views of it. Drawing never holds up the run: a view
/// that is not taken in time is skipped.
class Measurement : public QObject {
    Q_OBJECT

public:
    enum class State { Idle, Running, Paused, Stopping, Stopped, Ended };

    /// The run keeps these, whatever is opened meanwhile.
    struct Plan {
        Environment environment;
        HeuristicSource heuristic;
        MeasureSetup setup;
        PracticeInstrument::Fault fault = PracticeInstrument::Fault::None;
        bool from_log = false;
    };

    Measurement();
    ~Measurement() override;

    /// Forgets the run, and ends its instrument.
    void clear();
    void start(Plan plan);
    /// After the call that is under way. The instrument stays on.
    void pause();
    /// Ends the instrument too.
    void stop();
    /// If the program has ended, `command` starts it again.
    void resume(const std::string& command);
    void set_pace(PracticeInstrument::Pace pace) { pace_ = pace; }
    /// A typed outcome of the proposed experiment, or of one with other controls.
    void observe(const Walkthrough::Overrides& controls, double value);

    [[nodiscard]] State state() const { return state_; }
    /// Null while it is idle.
    [[nodiscard]] const Plan* plan() const;
    [[nodiscard]] const RunView* view() const { return view_.get(); }
    [[nodiscard]] bool view_is_latest() const {
        return !waiting_ && !view_job_.running() && !earlier_job_.running();
    }
    /// For typed outcomes; empty once the run has ended.
    [[nodiscard]] const std::optional<Design>& proposed() const { return proposed_; }
    [[nodiscard]] const QString& failure() const { return failure_; }
    /// The filter's own, and once the run rests, those of a check of the model.
    [[nodiscard]] std::vector<std::string> warnings() const;
    [[nodiscard]] bool can_report() const { return conclusion_ != nullptr; }
    [[nodiscard]] std::string record_text() const;
    [[nodiscard]] ReportButton::Maker report_maker(const std::string& command) const;

Q_SIGNALS:
    void changed();
    void typed(const Experiment& experiment);

private:
    struct Run;
    struct Conclusion;

    // On the worker's thread.
    void drive(Run& run, const std::string& command, const Job::Context& job);
    void follow(Run& run, const Job::Context& job);
    void publish(const Run& run, const Job::Context& job);
    void conclude(Run& run, const Job::Context& job);
    void rest(Run& run, const Job::Context& job);

    /// Runs `work`, and comes to rest whether or not it throws.
    void enqueue(const std::function<void(Run&, const Job::Context&)>& work);
    void set_state(State state);
    void stop_paused();
    /// Follows the first `outcomes` of the log beside the run. A log that is too long to read leaves the plot
    /// short.
    void recall_track(std::int64_t outcomes);
    void make_view();

    std::shared_ptr<Run> run_;
    State state_ = State::Idle;
    std::atomic<bool> pausing_ = false;
    std::atomic<PracticeInstrument::Pace> pace_ = PracticeInstrument::Pace::Watchable;
    std::shared_ptr<const RunSnapshot> latest_;
    std::shared_ptr<const RunSnapshot> waiting_;  ///< the latest, until its view is being made
    std::shared_ptr<const Track> earlier_;        ///< of a resumed run, up to where it was resumed
    std::shared_ptr<const RunView> view_;
    std::shared_ptr<const Conclusion> conclusion_;  ///< of a run that rests
    std::optional<Design> proposed_;
    QString failure_;
    Job earlier_job_;
    Job view_job_;
    Job job_;
};

}  // namespace larmor::ui
