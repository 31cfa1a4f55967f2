#include "environment/episode.h"

#include "environment/family.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {

PosteriorOptions resolve_posterior(const Environment& environment, PosteriorOptions options) {
    if (options.particles == 0) options.particles = environment.particles;
    return environment.family->inference.resolve(*environment.model, options);
}

std::unique_ptr<Posterior> make_posterior(const Environment& environment, const PosteriorOptions& options) {
    return environment.family->inference.make(environment.model, resolve_posterior(environment, options));
}

Episode::Episode(const Environment& environment, PosteriorOptions options)
    : environment_(&environment),
      forgets_(options.real_data && environment.tracks()),
      posterior_(make_posterior(environment, options)) {}

Episode::Episode(const Episode& other)
    : environment_(other.environment_),
      forgets_(other.forgets_),
      posterior_(other.posterior_->clone()),
      record_(other.record_),
      decisions_(other.decisions_),
      ledger_(other.ledger_) {}

Episode& Episode::operator=(const Episode& other) {
    if (this == &other) return *this;
    environment_ = other.environment_;
    forgets_ = other.forgets_;
    posterior_->assign(*other.posterior_);
    record_ = other.record_;
    decisions_ = other.decisions_;
    ledger_ = other.ledger_;
    return *this;
}

void Episode::start(const Random& stream) {
    posterior_->reset(stream.branch(0));
    decisions_ = stream.branch(1);
    record_.clear();
    ledger_ = {};
}

void Episode::stamp(std::span<Experiment> call) const {
    // Durations are estimates, so a stated clock need only follow the start of the call before.
    double earliest = ledger_.call_started;
    double next = ledger_.elapsed;
    for (Experiment& experiment : call) {
        model().check(experiment);
        if (environment_->version < 3) continue;
        Design& design = experiment.design;
        if (design.clock < 0) design.clock = next;
        if (design.clock < earliest)
            refuse(Text::tr("the clock runs backwards, from %1 to %2"), exact(earliest), exact(design.clock));
        design.shots = experiment.outcome.shots;
        design.call = ledger_.calls + 1;
        earliest = design.clock;
        next = design.clock + environment_->duration(experiment);
    }
}

void Episode::book(std::span<const Experiment> call) {
    const bool clocked = environment_->version >= 3;
    const double duration = environment_->duration(call.back());
    ledger_.call_started = clocked ? call.front().design.clock : ledger_.elapsed;
    ledger_.posterior_clock = std::max(ledger_.posterior_clock, call.back().design.clock);
    ledger_.elapsed =
        (clocked ? call.back().design.clock : ledger_.elapsed) + duration + environment_->calls.overhead;
    ledger_.outcomes += std::ssize(call);
    ++ledger_.calls;
}

Update Episode::observe(std::span<const Experiment> call) {
    constexpr std::ptrdiff_t kRememberedExperiments = 1024;
    if (call.empty()) refuse(Text::tr("a call needs at least one experiment"));
    const Ledger before = ledger_;
    const std::size_t known = record_.size();
    Update update;
    try {
        record_.insert(record_.end(), call.begin(), call.end());
        const std::span<Experiment> stamped = std::span(record_).subspan(known);
        stamp(stamped);
        book(stamped);
        ledger_.risk_before_call = risk();
        update = stamped.size() == 1 ? posterior_->update(stamped.front()) : posterior_->update(stamped);
    } catch (...) {
        record_.resize(known);
        ledger_ = before;
        throw;
    }
    if (model().drifts() && model().estimates_at_end)
        posterior_->drift(environment_->duration(record_.back()));
    ledger_.unresolved += update.unresolved ? 1 : 0;
    ledger_.risk_times_duration += risk() * (ledger_.elapsed - ledger_.call_started);
    ledger_.durations += ledger_.elapsed - ledger_.call_started;
    if (forgets_ && std::ssize(record_) >= 2 * kRememberedExperiments)
        record_.erase(record_.begin(), record_.end() - kRememberedExperiments);
    return update;
}

void Episode::wait_until(double clock) {
    if (clock < ledger_.call_started)
        refuse(Text::tr("the clock runs backwards, from %1 to %2"), exact(ledger_.call_started),
               exact(clock));
    if (environment_->tracks() && clock > ledger_.posterior_clock)
        posterior_->drift(clock - ledger_.posterior_clock);
    ledger_.posterior_clock = std::max(ledger_.posterior_clock, clock);
    ledger_.elapsed = std::max(ledger_.elapsed, clock);
}

void Episode::observe_all(const Record& record, const std::stop_token& stop) {
    Record stamped = record;
    for (std::span<Experiment> left = stamped; !left.empty() && !stop.stop_requested();) {
        const auto call = left.first(first_call(left));
        left = left.subspan(call.size());
        if (model().drifts()) {
            observe(call);
            continue;
        }
        stamp(call);
        book(call);
    }
    if (model().drifts() || stop.stop_requested()) return;
    ledger_.unresolved += posterior_->update_all(stamped, stop);
    stamped.insert(stamped.begin(), record_.begin(), record_.end());
    record_ = std::move(stamped);
}

bool Episode::goal_met() const {
    if (!model().has_precisions()) return false;
    const TargetMoments& known = posterior_->targets();
    for (std::size_t i = 0; i < model().targets.size(); ++i) {
        if (known.variance[i] > square(model().targets[i].precision_at(known.mean[i]))) return false;
    }
    return true;
}

bool Episode::done() const {
    const Budget& budget = environment_->budget;
    return experiments() >= budget.experiments || elapsed() >= budget.time * (1 - kRoundingMargin) ||
           (budget.quickest && !affords(*budget.quickest)) || (!model().drifts() && goal_met());
}

bool Episode::affords(const Design& design, double besides) const {
    const Budget& budget = environment_->budget;
    return !budget.quickest ||
           elapsed() + environment_->calls.overhead + besides + environment_->duration(design) <=
               budget.time * (1 + kRoundingMargin / 2);
}

double Episode::progress() const {
    const Budget& budget = environment_->budget;
    return std::max(elapsed() / budget.time, 1.0 * experiments() / budget.experiments);
}

double Episode::final_risk() const {
    if (environment_->tracks() && ledger_.durations > 0)
        return ledger_.risk_times_duration / ledger_.durations;
    const double limit = environment_->budget.time;
    if (elapsed() <= limit || environment_->budget.quickest) return risk();
    return std::lerp(ledger_.risk_before_call, risk(),
                     (limit - ledger_.call_started) / (elapsed() - ledger_.call_started));
}

}  // namespace larmor
