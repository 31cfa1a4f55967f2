#include "pages/training_queue.h"

#include "common/controls.h"

namespace larmor::ui {

using RunState = TrainingRun::State;

TrainingQueue::TrainingQueue(Document& document) : document_(document) {
    connect(&job_, &Job::failed, this, [this] { set_state(active_, RunState::Failed); });
    connect(&document, &Document::policy_renamed, this,
            [this](const std::string& old_name, const std::string& new_name) {
                for (TrainingRun& run : runs_) {
                    if (run.name == old_name) run.name = new_name;
                }
            });
    connect(&document, &Document::library_changed, this, &TrainingQueue::states_changed);
}

bool TrainingQueue::busy() const {
    return std::any_of(runs_.begin(), runs_.end(),
                       [](const TrainingRun& run) { return run.state <= RunState::Paused; });
}

void TrainingQueue::add(TrainingRun run) {
    runs_.push_back(std::move(run));
    set_state(runs_.size() - 1, RunState::Waiting);
}

void TrainingQueue::set_state(std::size_t index, RunState state) {
    runs_[index].state = state;
    advance();
    Q_EMIT states_changed();
}

void TrainingQueue::advance() {
    const auto holds_the_cores = [](const TrainingRun& run) {
        return run.state >= RunState::Running && run.state <= RunState::Paused;
    };
    const auto next = std::find_if(runs_.begin(), runs_.end(),
                                   [](const TrainingRun& run) { return run.state == RunState::Waiting; });
    if (next == runs_.end() || std::any_of(runs_.begin(), runs_.end(), holds_the_cores)) return;
    next->state = RunState::Running;
    active_ = static_cast<std::size_t>(next - runs_.begin());
    job_.start([this, index = active_, run = *next](const Job::Context& job) {
        TrainingOptions options = run.options;
        if (!run.teacher.name.empty()) options.teacher = run.teacher.make(run.environment, job.stop);
        const auto on_iteration = [&](const TrainingReport& report) {
            job.progress(report.progress, tr("Iteration %1").arg(report.iteration));
            job.post([this, index, report] {
                runs_[index].reports.push_back(report);
                Q_EMIT reported();
            });
        };
        const auto on_checkpoint = [&](const Checkpoint& checkpoint) {
            job.post([this, index, checkpoint] { runs_[index].checkpoint = checkpoint; });
        };
        const Policy policy =
            train(run.environment, options, job.stop, {on_iteration, on_checkpoint}, run.checkpoint);
        job.post([this, index, policy, interrupted = job.stop.stop_requested()] {
            finish(index, policy, interrupted);
        });
    });
}

void TrainingQueue::finish(std::size_t index, const Policy& policy, bool interrupted) {
    TrainingRun& run = runs_[index];
    if (interrupted && run.state == RunState::Pausing) {
        run.unclaimed = policy;
        return set_state(index, RunState::Paused);
    }
    Q_EMIT policy_added(document_.add_policy(run.name, policy));
    set_state(index, interrupted ? RunState::Stopped : RunState::Finished);
}

void TrainingQueue::pause(std::size_t index) {
    if (runs_[index].state != RunState::Running) return;
    job_.wind_up();
    set_state(index, RunState::Pausing);
}

void TrainingQueue::resume(std::size_t index) {
    if (runs_[index].state == RunState::Paused || runs_[index].state == RunState::Stopped)
        set_state(index, RunState::Waiting);
}

void TrainingQueue::stop_and_keep(std::size_t index) {
    TrainingRun& run = runs_[index];
    const RunState before = run.state;
    if (before != RunState::Running && before != RunState::Pausing && before != RunState::Paused) return;
    if (before != RunState::Paused) job_.wind_up();
    set_state(index, RunState::Stopping);
    if (before == RunState::Paused && run.unclaimed) finish(index, *run.unclaimed, true);
}

void TrainingQueue::cancel(std::size_t index) {
    if (index >= runs_.size() || runs_[index].state > RunState::Paused) return;
    if (index == active_) job_.cancel();
    set_state(index, RunState::Cancelled);
}

}  // namespace larmor::ui
