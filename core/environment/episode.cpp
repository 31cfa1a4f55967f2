#include "environment/episode.h"

namespace larmor {

Episode::Episode(const Environment& environment, PosteriorOptions options) : environment_(&environment) {
    if (options.particles == 0) options.particles = environment.particles;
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
    environment_->model.check(experiment);
    const double risk_before = risk();
    const Update update = posterior_->update(experiment);
    const double duration = environment_->duration(experiment);
    posterior_->drift(duration);
    record_.push_back(experiment);
    unresolved_ += update.unresolved ? 1 : 0;
    previous_risk_ = risk_before;
    previous_elapsed_ = elapsed_;
    elapsed_ += duration;
    return update;
}

bool Episode::done() const {
    // The margin keeps rounding, which differs between units, from granting one more experiment.
    return experiments() >= environment_->budget.experiments ||
           elapsed_ >= environment_->budget.time * (1 - 1e-12);
}

double Episode::final_risk() const {
    const double limit = environment_->budget.time;
    if (elapsed_ <= limit) return risk();
    return std::lerp(previous_risk_, risk(), (limit - previous_elapsed_) / (elapsed_ - previous_elapsed_));
}

}  // namespace larmor
