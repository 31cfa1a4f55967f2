#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <stop_token>

namespace larmor::ui {

/// Runs work on a thread of its own, one piece after another. Cancelled work can no longer reach the
/// window: whatever it posts is dropped. Declare a Job last, so that it is joined before the rest dies.
class Job : public QObject {
    Q_OBJECT

public:
    /// What the work may use from its thread.
    class Context {
    public:
        std::stop_token stop;

        /// Runs `action` on the GUI thread, unless the work has been cancelled by then.
        void post(std::function<void()> action) const;
        void progress(double share, const QString& status) const;

    private:
        friend class Job;
        Job* job_ = nullptr;
        int number_ = 0;
    };
    using Work = std::function<void(const Context&)>;

    Job();
    ~Job() override;

    /// Cancels what is running.
    void start(Work work);
    /// Lets what is running finish first.
    void enqueue(Work work);
    /// Asks the work to end early, but still takes its results.
    void wind_up() { stop_.request_stop(); }
    void cancel();
    [[nodiscard]] bool running() const { return pending_ > 0; }

Q_SIGNALS:
    void running_changed(bool running);
    void progressed(double share, const QString& status);
    void failed(const QString& message);

private:
    void set_pending(int pending);

    QThreadPool pool_;
    std::stop_source stop_;
    int number_ = 0;
    int pending_ = 0;
};

}  // namespace larmor::ui
