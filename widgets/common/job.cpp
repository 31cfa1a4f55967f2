#include "common/job.h"

namespace larmor::ui {

void Job::Context::post(std::function<void()> action) const {
    auto unless_stale = [job = job_, number = number_, action = std::move(action)] {
        if (number == job->number_) action();
    };
    QMetaObject::invokeMethod(job_, std::move(unless_stale), Qt::QueuedConnection);
}

void Job::Context::progress(double share, const QString& status) const {
    post([job = job_, share, status] { Q_EMIT job->progressed(share, status); });
}

Job::Job() {
    pool_.setMaxThreadCount(1);
    pool_.setExpiryTimeout(-1);  // a program that the thread has started may be tied to its life
}

Job::~Job() {
    stop_.request_stop();
    pool_.waitForDone();
}

void Job::start(Work work) {
    cancel();
    enqueue(std::move(work));
}

void Job::enqueue(Work work) {
    if (stop_.stop_requested()) stop_ = {};
    Context context;
    context.stop = stop_.get_token();
    context.job_ = this;
    context.number_ = number_;
    pool_.start([this, context, work = std::move(work)] {
        try {
            work(context);
        } catch (const std::exception& error) {
            context.post([this, message = QString::fromUtf8(error.what())] { Q_EMIT failed(message); });
        }
        context.post([this] { set_pending(pending_ - 1); });
    });
    set_pending(pending_ + 1);
}

void Job::cancel() {
    stop_.request_stop();
    pool_.clear();
    ++number_;
    set_pending(0);
}

void Job::set_pending(int pending) {
    const bool was_running = running();
    pending_ = pending;
    if (running() != was_running) Q_EMIT running_changed(running());
}

}  // namespace larmor::ui
