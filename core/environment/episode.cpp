#include "environment/episode.h"

#include "inference/particle_filter.h"

namespace larmor {

Episode::Episode(const Environment& environment, PosteriorOptions options) : environment_(&environment) {
    // One run on real data can afford more particles than thousands of simulated ones.
    constexpr int kRealDataFactor = 4;
    if (options.particles == 0) {
        const int factor = options.real_data && !environment.is_ramsey() ? kRealDataFactor : 1;
        options.particles = std::min(factor * environment.particles, limits::kParticles);
    }
    posterior_ = make_posterior(environment.model, options);
}

Episode::Episode(const Episode& other)
    : environment_(other.environment_), posterior_(other.posterior_->clone()) {
    *this = other;
}

Episode& Episode::operator=(const Episode& other) {
    if (this == &other) return *this;
    environment_ = other.environment_;
    posterior_->assign(*other.posterior_);
    record_ = other.record_;
    decisions_ = other.decisions_;
    unresolved_ = other.unresolved_;
    elapsed_ = other.elapsed_;
    previous_elapsed_ = other.previous_elapsed_;
    previous_risk_ = other.previous_risk_;
    return *this;
}

void Episode::start(const Random& stream) {
    posterior_->reset(stream.branch(0));
    decisions_ = stream.branch(1);
    record_.clear();
    unresolved_ = 0;
    elapsed_ = previous_elapsed_ = 0;
}

Update Episode::observe(const Experiment& experiment) {
    model().check(experiment);
    const double risk_before = risk();
    const double duration = environment_->duration(experiment);  // before the update, since it may throw
    const Update update = posterior_->update(experiment);
    posterior_->drift(duration);
    record_.push_back(experiment);
    unresolved_ += update.unresolved ? 1 : 0;
    previous_risk_ = risk_before;
    previous_elapsed_ = elapsed_;
    elapsed_ += duration;
    return update;
}

void Episode::observe_all(const Record& record, const std::stop_token& stop) {
    auto* filter = dynamic_cast<ParticleFilter*>(posterior_.get());
    if (filter == nullptr || filter->kernel() != Kernel::Metropolis) {
        for (std::size_t i = 0;
             i < record.size() && unresolved_ <= std::ssize(record) / 2 && !stop.stop_requested(); ++i)
            observe(record[i]);
        return;
    }
    for (const Experiment& experiment : record) model().check(experiment);
    filter->absorb_record(record, stop);
    record_.insert(record_.end(), record.begin(), record.end());
    for (const Experiment& experiment : record) elapsed_ += environment_->duration(experiment);
}

bool Episode::done() const {
    const Budget& budget = environment_->budget;
    return experiments() >= budget.experiments || elapsed_ >= budget.time * (1 - kRoundingMargin) ||
           (budget.quickest && !affords(*budget.quickest));
}

bool Episode::affords(const Design& design) const {
    const Budget& budget = environment_->budget;
    return !budget.quickest ||
           elapsed_ + environment_->duration(design) <= budget.time * (1 + kRoundingMargin / 2);
}

double Episode::progress() const {
    const Budget& budget = environment_->budget;
    return std::max(elapsed_ / budget.time, 1.0 * experiments() / budget.experiments);
}

double Episode::final_risk() const {
    const double limit = environment_->budget.time;
    if (elapsed_ <= limit) return risk();
    return std::lerp(previous_risk_, risk(), (limit - previous_elapsed_) / (elapsed_ - previous_elapsed_));
}

}  // namespace larmor
