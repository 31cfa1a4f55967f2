#include "pages/measurement.h"

#include <QThread>

#include "files/policy_file.h"
#include "instruments/program_instrument.h"
#include "judging/whole_track.h"
#include "live/log_follower.h"
#include "report/reports.h"
#include "support/stopwatch.h"

namespace larmor::ui {

using Source = MeasureSetup::Source;

/// The GUI thread only reads the plan and sets `abandoned`.
struct Measurement::Run {
    explicit Run(Plan given) : plan(std::move(given)) {}

    void open(const std::stop_token& stop) {
        const MeasureSetup& setup = plan.setup;
        const bool logs = setup.source == Source::Simulated || setup.source == Source::Program;
        live.emplace(plan.environment, plan.heuristic.make(plan.environment, stop).heuristic,
                     LiveOptions{.seed = setup.seed, .log = logs ? setup.log : "", .resume = plan.from_log});
        if (setup.source == Source::Simulated) practice.emplace(plan.environment, setup.seed, plan.fault);
        history = {};
        if (practice && plan.from_log) catch_up(start_of_log(setup.log, plan.environment, live->outcomes()));
        note();
    }

    void catch_up(std::span<const Experiment> record) {
        const std::size_t stride = 1 + 2 * record.size() / Track::kUsualLength;
        for (std::size_t call = 0; !record.empty(); record = record.subspan(first_call(record)), ++call) {
            const std::span<const Experiment> experiments = record.first(first_call(record));
            practice->repeat(experiments);
            if (!plan.environment.tracks() || call % stride != 0) continue;
            history.clocks.push_back(experiments.back().design.clock);
            history.truth.push_back(practice->truth());
        }
    }

    void observe_all(std::span<const Experiment> record, const std::stop_token& stop) {
        for (; !record.empty() && !stop.stop_requested(); record = record.subspan(first_call(record))) {
            if (record.front().design.protocol >= plan.environment.model->protocols.size())
                throw InputError(Measurement::tr("The outcomes belong to a protocol that this sensor lacks.")
                                     .toStdString());
            live->observe(record.first(first_call(record)));
            note();
        }
    }

    [[nodiscard]] std::optional<Parameters> truth() const {
        return practice ? std::optional(practice->truth()) : std::nullopt;
    }
    void note() { history.note(*live, truth()); }

    const Plan plan;
    std::optional<LiveRun> live;
    mutable std::optional<PracticeInstrument> practice;
    std::optional<ProgramInstrument> program;
    RunHistory history;
    std::atomic<bool> abandoned = false;
};

struct Measurement::Conclusion {
    RecordAnalysis analysis;
    RunSummary summary;
    Record record;
};

Measurement::~Measurement() {
    if (run_) run_->abandoned = true;
}

Measurement::Measurement() {
    connect(&view_job_, &Job::running_changed, this, &Measurement::make_view, Qt::QueuedConnection);
    for (const Job* job : {&job_, &view_job_}) {
        connect(job, &Job::failed, this, [this](const QString& message) {
            failure_ = message;
            Q_EMIT changed();
        });
    }
}

const Measurement::Plan* Measurement::plan() const {
    return run_ ? &run_->plan : nullptr;
}

void Measurement::set_state(State state) {
    state_ = state;
    Q_EMIT changed();
}

void Measurement::clear() {
    view_job_.cancel();
    earlier_job_.cancel();
    earlier_.reset();
    latest_.reset();
    // On the worker, since an instrument may take seconds to end.
    if (run_) {
        run_->abandoned = true;
        job_.start([run = std::exchange(run_, {})](const Job::Context&) {
            run->program.reset();
            run->live.reset();
        });
    }
    waiting_.reset();
    view_.reset();
    conclusion_.reset();
    proposed_.reset();
    failure_.clear();
    set_state(State::Idle);
}

void Measurement::start(Plan plan) {
    clear();
    run_ = std::make_shared<Run>(std::move(plan));
    resume(run_->plan.setup.command);
}

void Measurement::enqueue(const std::function<void(Run&, const Job::Context&)>& work) {
    failure_.clear();
    job_.enqueue([this, run = run_, work](const Job::Context& job) {
        try {
            work(*run, job);
        } catch (const std::exception& error) {
            job.post([this, message = QString::fromUtf8(error.what())] { failure_ = message; });
            run->program.reset();
            pausing_ = false;
        }
        rest(*run, job);
    });
}

void Measurement::resume(const std::string& command) {
    pausing_ = false;
    conclusion_.reset();
    enqueue([this, command](Run& run, const Job::Context& job) {
        const Source source = run.plan.setup.source;
        const bool fresh = !run.live;
        if (fresh || source == Source::Log) run.open(job.stop);
        if (fresh && run.live->log() != nullptr && run.live->log()->skipped().outcomes > 0)
            job.post([this, outcomes = run.live->outcomes()] { recall_track(outcomes); });
        if (source == Source::Typed) return run.observe_all(run.plan.setup.typed, job.stop);
        source == Source::Log ? follow(run, job) : drive(run, command, job);
    });
    set_state(State::Running);
}

void Measurement::recall_track(std::int64_t outcomes) {
    earlier_job_.start([this, run = run_, outcomes](const Job::Context& job) {
        const Environment& environment = run->plan.environment;
        const Record record = start_of_log(run->plan.setup.log, environment, outcomes);
        job.post([this, track = std::make_shared<const Track>(track_of(environment, record, job.stop))] {
            earlier_ = track;
            waiting_ = latest_;
            make_view();
        });
    });
}

void Measurement::drive(Run& run, const std::string& command, const Job::Context& job) {
    constexpr double kSecondsBetweenViews = 0.02;
    /// Copying the run for a view takes at most one part in so many of its time.
    constexpr double kRunPerCopy = 50;
    publish(run, job);
    if (!run.practice && !run.program && run.live->reason().empty())
        run.program.emplace(run.plan.environment, InstrumentOptions{.command = command});
    Stopwatch since_view;
    double pause = kSecondsBetweenViews;
    while (!pausing_ && run.live->reason().empty()) {
        if (run.practice) run.practice->set_pace(pace_);
        if (!(run.practice ? run.live->step(*run.practice, job.stop)
                           : run.program->step(*run.live, job.stop)))
            break;
        run.note();
        if (since_view.seconds() < pause) continue;
        since_view = {};
        publish(run, job);
        pause =
            std::clamp(kRunPerCopy * since_view.seconds(), kSecondsBetweenViews, 10 * kSecondsBetweenViews);
    }
}

void Measurement::follow(Run& run, const Job::Context& job) {
    constexpr int kPollMilliseconds = 100;
    LogFollower follower(run.plan.setup.log, run.plan.environment);
    Record seen;
    for (; !job.stop.stop_requested(); QThread::msleep(kPollMilliseconds)) {
        std::optional<Record> record = follower.news();
        if (!record) continue;
        if (std::ranges::mismatch(seen, *record).in1 != seen.end()) {
            seen.clear();
            run.open(job.stop);
        }
        run.observe_all(std::span(*record).subspan(seen.size()), job.stop);
        seen = std::move(*record);
        publish(run, job);
        conclude(run, job);
    }
}

void Measurement::publish(const Run& run, const Job::Context& job) {
    job.post([this, snapshot = std::make_shared<const RunSnapshot>(*run.live, run.history, run.truth())] {
        latest_ = waiting_ = snapshot;
        make_view();
    });
}

void Measurement::rest(Run& run, const Job::Context& job) {
    const Source source = run.plan.setup.source;
    const bool ended = run.live && !run.live->reason().empty() && source != Source::Log;
    const bool paused = pausing_ && !job.stop.stop_requested() && !ended;
    if (!paused) run.program.reset();
    if (run.live) publish(run, job);
    const Call next = run.live && source == Source::Typed ? run.live->next() : Call{};
    job.post([this, ended, paused, next] {
        if (!next.empty()) proposed_ = next.front();
        if (paused && state_ == State::Stopping) return stop_paused();
        set_state(ended ? State::Ended : (paused ? State::Paused : State::Stopped));
    });
    if (!paused) conclude(run, job);
}

void Measurement::conclude(Run& run, const Job::Context& job) {
    if (!run.live || run.live->episode().record().empty() || run.abandoned) return;
    const LiveRun& live = *run.live;
    const Environment& environment = run.plan.environment;
    RunSummary summary{.reason = live.reason().empty() ? "stopped" : live.reason()};
    summary.finish(live);
    if (keeps_time(environment) && !environment.model->drifts()) summary.errors = run.history.errors;
    job.post([this, result = std::make_shared<const Conclusion>(
                        Conclusion{analyse_run(*run.live), summary, live.episode().record()})] {
        if (state_ != State::Running || plan()->setup.source == Source::Log) conclusion_ = result;
        Q_EMIT changed();
    });
}

void Measurement::pause() {
    pausing_ = true;
}

void Measurement::stop() {
    pausing_ = false;
    state_ == State::Paused ? stop_paused() : job_.wind_up();
    set_state(State::Stopping);
}

void Measurement::stop_paused() {
    enqueue([](Run&, const Job::Context&) {});
}

void Measurement::observe(const Walkthrough::Overrides& controls, double value) {
    if (!proposed_) return;
    const Design design = *proposed_;
    proposed_.reset();
    enqueue([this, design, controls, value](Run& run, const Job::Context& job) {
        Experiment experiment{design, {design.shots, value}};
        for (std::size_t i = 0; i < controls.size(); ++i)
            experiment.design[i] = controls[i].value_or(design[i]);
        run.observe_all({&experiment, 1}, {});
        job.post([this, experiment] { Q_EMIT typed(experiment); });
    });
}

void Measurement::make_view() {
    if (!waiting_ || view_job_.running()) return;
    view_job_.enqueue(
        [this, snapshot = std::exchange(waiting_, {}), earlier = earlier_](const Job::Context& job) {
            RunSnapshot whole = *snapshot;
            if (earlier) prepend(*earlier, whole.track);
            job.post([this, view = std::make_shared<const RunView>(std::move(whole))] {
                view_ = view;
                Q_EMIT changed();
            });
        });
}

std::vector<std::string> Measurement::warnings() const {
    if (conclusion_) return conclusion_->analysis.check.warnings;
    return view_ ? view_->snapshot.warnings : std::vector<std::string>();
}

std::string Measurement::record_text() const {
    return record_csv(plan()->environment, conclusion_->record);
}

ReportButton::Maker Measurement::report_maker(const std::string& command) const {
    ReportOrigin provenance{{{tr("Command").toStdString(), command}}};
    if (const auto& policy = plan()->heuristic.policy)
        provenance.files.push_back(
            {tr("Policy").toStdString(), plan()->heuristic.name + ".json", policy_text(*policy)});
    return [result = conclusion_, earlier = earlier_, provenance, failure = failure_.toStdString(),
            role = tr("Record").toStdString()](const std::stop_token&) {
        ReportOrigin with_record = provenance;
        with_record.files.push_back(
            {role, "run.csv", record_csv(result->analysis.environment, result->record)});
        RunSummary summary = result->summary;
        summary.failure = failure;
        RecordAnalysis analysis = result->analysis;
        if (earlier) prepend(*earlier, analysis.track);
        return analysis_report(analysis, with_record, summary);
    };
}

}  // namespace larmor::ui
