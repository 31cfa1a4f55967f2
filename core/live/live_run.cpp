#include "live/live_run.h"

#include "judging/model_check.h"
#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor {
namespace {

PosteriorOptions for_real_data(PosteriorOptions options) {
    options.real_data = true;
    return options;
}

std::unique_ptr<OutcomeLog> open_log(const Environment& environment, const LiveOptions& options) {
    if (options.resume && options.log.empty()) refuse(Text::tr("--resume needs --log"));
    if (options.verify && environment.model->drifts())
        refuse(Text::tr("a drifting frequency cannot be verified"));
    return options.log.empty() ? nullptr
                               : std::make_unique<OutcomeLog>(options.log, environment, options.resume);
}

}  // namespace

LiveRun::LiveRun(const Environment& environment, HeuristicPtr heuristic, const LiveOptions& options)
    : heuristic_(std::move(heuristic)),
      streams_(stream(Purpose::Evaluation, options.seed)),
      log_(open_log(environment, options)),
      run_(log_ ? log_->archived_runs() : 0),
      episode_(environment, for_real_data(options.posterior)),
      verify_(options.verify) {
    episode_.start(streams_.branch(run_));
    if (!log_) return;
    skipped_ = log_->skipped();
    const Record earlier = log_->take_earlier();
    within(options.log, [&] {
        for (std::span<const Experiment> left = earlier; !left.empty(); left = left.subspan(first_call(left)))
            absorb(left.first(first_call(left)));
    });
}

Episode LiveRun::episode_at(double clock) const {
    Episode later = episode_;
    later.wait_until(clock);
    return later;
}

Call LiveRun::with_shots(Call call) const {
    for (Design& design : call) design.shots = episode_.model().shots(design);
    return call;
}

Call LiveRun::verification_call() {
    if (!verify_) return {};
    if (!verification_) verification_.emplace(episode_, streams_.branch(run_));
    const auto design = verification_->next(episode_);
    return design ? with_shots({*design}) : Call{};
}

Call LiveRun::next(std::optional<double> clock) {
    const Stopwatch stopwatch;
    const std::optional<Episode> later = clock ? std::optional(episode_at(*clock)) : std::nullopt;
    const Episode& episode = later ? *later : episode_;
    Call call = episode.done() ? verification_call() : with_shots(heuristic_->next_call(episode));
    spent_.computing += stopwatch.seconds();
    return call;
}

Call LiveRun::next_several(int count) {
    return episode_.done() ? verification_call() : with_shots(plan_ahead(*heuristic_, episode_, count));
}

Update LiveRun::absorb(std::span<const Experiment> call) {
    const Update update = episode_.observe(call);
    const Environment& environment = episode_.environment();
    for (const Experiment& experiment : call) spent_.measuring += environment.duration(experiment);
    spent_.overhead += environment.calls.overhead;
    if (environment.model->drifts()) track_.add(episode_, update);
    return update;
}

Update LiveRun::observe(std::span<const Experiment> call) {
    const Stopwatch stopwatch;
    Record stamped(call.begin(), call.end());
    episode_.stamp(stamped);
    for (Experiment& experiment : stamped) experiment.design.call += skipped_.calls;
    if (log_) log_->append(stamped);
    try {
        const Update update = absorb(stamped);
        spent_.computing += stopwatch.seconds();
        return update;
    } catch (...) {
        if (log_) log_->undo_append();
        throw;
    }
}

bool LiveRun::step(Instrument& instrument, const std::stop_token& stop) {
    Call call = stop.stop_requested() ? Call{} : next();
    if (call.empty()) return false;
    call.front().clock = episode_.elapsed();
    const Stopwatch stopwatch;
    const std::optional<Answer> answer = instrument.measure(call, stop);
    spent_.waiting += stopwatch.seconds();
    if (!answer) return false;
    if (answer->values.size() != call.size())
        refuse(Text::tr("the instrument gave %1 values for %2 experiments"), answer->values.size(),
               call.size());
    call.front().clock = Design::kUnstatedClock;
    if (answer->clock && episode_.environment().version >= 3) {
        if (!(*answer->clock >= 0 && *answer->clock <= limits::kMagnitude))
            refuse(Text::tr("%1 is out of range: %2"), "clock", *answer->clock);
        // An instrument that was started again for a resumed run may count from zero.
        if (!clock_offset_)
            clock_offset_ = *answer->clock < episode_.posterior_clock() ? episode_.elapsed() : 0;
        call.front().clock = *answer->clock + *clock_offset_;
    }
    Record outcomes;
    for (const Design& design : call) {
        outcomes.push_back({design, {design.shots, answer->values[outcomes.size()]}});
        within(filled("values[%1]", outcomes.size() - 1), [&] { episode_.model().check(outcomes.back()); });
    }
    observe(outcomes);
    return true;
}

void LiveRun::reset() {
    if (log_) log_->archive();
    episode_.start(streams_.branch(++run_));
    verification_.reset();
    clock_offset_.reset();
    skipped_ = {};
    track_ = {};
    spent_ = {};
}

std::string LiveRun::reason() const {
    if (!episode_.done()) return {};
    return !episode_.model().drifts() && episode_.goal_met() ? "precision" : "budget";
}

ModelCheck LiveRun::check() {
    Episode settled = episode_;
    settled.settle();
    ModelCheck result =
        check_counts(settled, episode_.record(), verification_ ? &verification_->contest(episode_) : nullptr);
    if (const auto doubt = verification_ ? verification_->doubt(episode_) : std::nullopt)
        result.warnings.push_back(*doubt);
    return result;
}

}  // namespace larmor
