#include "environment/simulator.h"

#include "support/text.h"

namespace larmor {

void Simulator::set_truth(Parameters truth) {
    const auto check = [](double value, const Prior& prior, const Unit& unit) {
        if (value >= prior.min && value <= prior.max) return;
        refuse(Text::tr("the truth %1 lies outside the prior, which runs from %2 to %3"),
               with_unit(value, unit), with_unit(prior.min, unit), with_unit(prior.max, unit));
    };
    const Model& model = environment_->model;
    check(truth.omega, model.omega, environment_->units.frequency);
    if (model.rate) check(truth.rate, *model.rate, environment_->units.rate());
    truth_ = {truth.omega, model.rate ? truth.rate : model.known_rate};
}

Experiment Simulator::measure(Design design) {
    const Model& model = environment_->model;
    const Experiment experiment{
        design, model.readout->draw(model.signal(truth_, design), environment_->shots, random_)};
    if (model.diffusion > 0) {
        const double step = std::sqrt(model.diffusion * environment_->duration(experiment));
        truth_.omega = model.omega.reflect(truth_.omega + step * random_.normal());
    }
    return experiment;
}

}  // namespace larmor
