#include "inference/posterior.h"

#include "inference/metropolis_filter.h"
#include "inference/tracking_filter.h"
#include "support/text.h"

namespace larmor {

Posterior::Posterior(ModelPtr model)
    : model_(std::move(model)),
      plain_(model_->targets.size() <= 2 && model_->targets.size() == model_->parameters.size()) {
    for (std::size_t i = 0; plain_ && i < model_->targets.size(); ++i)
        plain_ = model_->targets[i].column == i && !model_->parameters[i].periodic;
}

Update Posterior::update(std::span<const Experiment> call) {
    Update last;
    for (const Experiment& experiment : call) last = update(experiment);
    return last;
}

int Posterior::update_all(const Record& record, const std::stop_token& stop) {
    int unresolved = 0;
    for (std::size_t i = 0;
         i < record.size() && unresolved <= std::ssize(record) / 2 && !stop.stop_requested(); ++i)
        unresolved += update(record[i]).unresolved ? 1 : 0;
    return unresolved;
}

void Posterior::complete_moments() const {
    moments_ = moments_of(*model_, cloud_.columns, cloud_.weight);
    moments_current_ = true;
}

Density Posterior::density(const View& view) const {
    return view == main_view(*model_) ? density() : smoothed_density(*model_, cloud_, moments(), view);
}

const Marginal& Posterior::marginal() const {
    if (!marginal_current_) marginalise(marginal_);
    marginal_current_ = true;
    return marginal_;
}

const Sketch& Posterior::sketch(std::size_t points) const {
    if (!sketch_current_ || sketch_.weight.size() != points)
        sketch_.draw(*model_, cloud_, targets_.mean, targets_.risk, points);
    sketch_current_ = true;
    return sketch_;
}

PlaneMoments Posterior::lead_moments(const Lanes<double>& weights) const {
    const std::vector<Target>& targets = model_->targets;
    return plane_moments(weights, cloud_.columns[targets[0].column].data(),
                         targets.size() > 1 ? cloud_.columns[targets[1].column].data() : nullptr, lead_.mean);
}

void Posterior::adopt(Lanes<double>& weights, const PlaneMoments& lead) {
    cloud_.weight.swap(weights);
    cloud_.total = lead.total;
    lead_ = lead;
    targets_.mean[0] = lead.mean.x;
    targets_.mean[1] = lead.mean.y;
    targets_.variance[0] = lead.covariance.xx;
    targets_.variance[1] = lead.covariance.yy;
    plain_ ? moments_.set_plane(0, 1, lead) : measure_other_targets();
    targets_.risk = 0;
    for (std::size_t i = 0; i < model_->targets.size(); ++i)
        targets_.risk += model_->targets[i].weight_at(targets_.mean[i]) * targets_.variance[i];
    moments_current_ = plain_;
    marginal_current_ = sketch_current_ = false;
}

void Posterior::measure_other_targets() {
    thread_local Lanes<double> offsets;
    for (std::size_t i = 0; i < model_->targets.size(); ++i) {
        const std::size_t column = model_->targets[i].column;
        const bool periodic = column < model_->parameters.size() && model_->parameters[column].periodic;
        if (i < 2 && !periodic) continue;
        const Lanes<double>& values = cloud_.columns[column];
        const PlaneMoments own =
            periodic ? circular_moments(model_->parameters[column], cloud_.weight, values, offsets)
                     : plane_moments(cloud_.weight, values.data(), nullptr, {values[0]});
        targets_.mean[i] = own.mean.x;
        targets_.variance[i] = own.covariance.xx;
    }
}

const std::vector<std::string>& kernel_names() {
    static const std::vector<std::string> names{"modes", "paper", "metropolis"};
    return names;
}

PosteriorOptions Inference::resolve(const Model& model, PosteriorOptions options) const {
    if (options.engine == Engine::Grid)
        refuse(Text::tr("only a Ramsey environment has an exact grid; a formula needs the engine smc"));
    if (model.drifts() && options.kernel == Kernel::Paper)
        refuse(Text::tr("a formula that drifts has no kernel to choose"));
    if (options.kernel == Kernel::Paper &&
        (model.parameters.size() > 2 || model.parameters.front().periodic ||
         model.parameters.back().periodic))
        refuse(Text::tr("the paper's kernel takes one or two parameters, and no periodic one"));
    if (options.kernel == Kernel::Modes) options.kernel = Kernel::Metropolis;
    options.engine = Engine::Particles;
    return options;
}

std::unique_ptr<Posterior> Inference::make(const ModelPtr& model, const PosteriorOptions& options) const {
    if (model->drifts()) return std::make_unique<TrackingFilter>(model, options.particles);
    if (options.kernel == Kernel::Paper) return std::make_unique<ParticleFilter>(model, options.particles);
    return std::make_unique<MetropolisFilter>(model, options.particles);
}

}  // namespace larmor
