#include "pages/training_queue.h"

#include "common/controls.h"
#include "files/known_rules.h"
#include "support/text.h"

namespace larmor::ui {

using RunState = Training::State;

TrainingQueue::TrainingQueue(Document& document) : document_(document) {
    connect(&job_, &Job::failed, this, [this] { set_state(*active(), RunState::Failed); });
    connect(&document, &Document::replaced, &job_, &Job::cancel);
    connect(&document, &Document::library_changed, this, &TrainingQueue::states_changed);
}

bool TrainingQueue::busy() const {
    return std::ranges::any_of(runs(), [](const Training& run) { return run.state <= RunState::Stopping; });
}

Training* TrainingQueue::active() const {
    for (Training& run : document_.trainings()) {
        if (run.state == RunState::Running || run.state == RunState::Stopping) return &run;
    }
    return nullptr;
}

void TrainingQueue::add(Training training) {
    set_state(document_.trainings().emplace_back(std::move(training)), RunState::Waiting);
}

void TrainingQueue::set_state(Training& training, RunState state) {
    training.state = state;
    advance();
    document_.touch();
    Q_EMIT states_changed();
}

void TrainingQueue::advance() {
    const auto next = std::ranges::find(document_.trainings(), RunState::Waiting, &Training::state);
    if (next == document_.trainings().end() || active() != nullptr) return;
    next->state = RunState::Running;
    // What came after the last checkpoint is done again.
    std::erase_if(next->reports,
                  [&](const TrainingReport& report) { return report.seconds > next->checkpoint.seconds; });
    job_.start([this, run = *next](const Job::Context& job) {
        TrainingOptions options = run.options;
        if (!run.teacher.empty())
            options.teacher =
                HeuristicSource{run.teacher, run.teacher_policy}.make(run.environment, job.stop);
        std::vector<std::string> advice;
        const auto on_iteration = [&](const TrainingReport& report) {
            if (report.ending == Ending::Plateau || report.ending == Ending::Entropy)
                advice = {ending_text(*report.ending)};
            job.progress(report.progress, report.phase == Phase::Imitation
                                              ? tr("Imitating")
                                              : tr("Iteration %1").arg(report.iteration));
            job.post([this, report] {
                active()->reports.push_back(report);
                Q_EMIT reported();
            });
        };
        const auto on_checkpoint = [&](const Checkpoint& checkpoint) {
            job.post([this, checkpoint] {
                active()->checkpoint = checkpoint;
                document_.touch();
            });
        };
        const Policy policy =
            train(run.environment, options, job.stop, {on_iteration, on_checkpoint}, run.checkpoint);
        const bool stopped = job.stop.stop_requested();
        for (const std::string& sentence :
             better_rules(policy, run.environment, options, job.stop, heuristic_title))
            advice.push_back(sentence);
        job.post([this, policy, stopped, text = qs(joined(advice, " ")), name = qs(run.name)] {
            Q_EMIT advised(text.isEmpty() ? text : name + ": " + text);
            finish(policy, stopped);
        });
    });
}

void TrainingQueue::finish(const Policy& policy, bool stopped) {
    Training& run = *active();
    if (!stopped) run.checkpoint = {};
    Q_EMIT policy_added(document_.add_policy(run.name, policy));
    set_state(run, stopped ? RunState::Stopped : RunState::Finished);
}

void TrainingQueue::stop() {
    if (active() == nullptr) return;
    job_.wind_up();
    set_state(*active(), RunState::Stopping);
}

void TrainingQueue::resume(std::size_t index) {
    Training& run = document_.trainings().at(index);
    if (run.state == RunState::Interrupted || run.state == RunState::Stopped)
        set_state(run, RunState::Waiting);
}

void TrainingQueue::remove(std::size_t index) {
    std::vector<Training>& runs = document_.trainings();
    if (&runs.at(index) == active()) return;
    runs.erase(runs.begin() + static_cast<std::ptrdiff_t>(index));
    document_.touch();
    Q_EMIT states_changed();
}

}  // namespace larmor::ui
