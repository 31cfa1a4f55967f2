#include "environment/vocabulary.h"

#include "support/text.h"

namespace larmor {

std::string Vocabulary::parameter_symbol(const Environment& environment, std::size_t parameter) const {
    return environment.model->parameters[parameter].name;
}

std::string Vocabulary::target_symbol(const Environment& environment, std::size_t target) const {
    return excerpt(environment.model->targets[target].name);
}

std::string Vocabulary::risk_note(const Environment& environment) const {
    return environment.model->has_precisions()
               ? Text::tr("The risk is the mean of (error / precision)² over the targets.")
               : "";
}

std::string Vocabulary::parameter_title(const Environment& environment, std::size_t parameter) const {
    return parameter_symbol(environment, parameter);
}

std::string Vocabulary::control_title(const Environment& environment, std::size_t control) const {
    return environment.model->controls[control].name;
}

std::vector<std::string> Vocabulary::warnings(const Environment& environment) const {
    std::vector<std::string> warnings;
    const Model& model = *environment.model;
    const auto other_unit = [&](const Target& target) {
        return target.unit.name != model.targets.front().unit.name;
    };
    if (!model.has_precisions() && std::ranges::any_of(model.targets, other_unit))
        warnings.push_back(
            Text::tr("the targets differ in dimension, so the risk adds up unlike variances in SI units. "
                     "List the targets that matter, and scale them."));
    if (!environment.plans_calls()) warn_of_unspent_time(environment, warnings);
    return warnings;
}

void Vocabulary::warn_of_unspent_time(const Environment& environment, std::vector<std::string>& warnings) {
    const Model& model = *environment.model;
    double longest = 0;
    for (const double share : {0.0, 1.0}) {
        Design corner{};
        for (std::size_t i = 0; i < model.controls.size(); ++i)
            corner[i] = model.controls[i].range.quantile(share);
        longest = std::max(longest, environment.budget.experiments * environment.duration(corner));
    }
    if (!environment.budget.time_limited() || longest >= environment.budget.time) return;
    warnings.push_back(
        filled(Text::tr("the limit of %1 experiments ends an episode after at most %2, before the total "
                        "time of %3 is spent."),
               environment.budget.experiments,
               with_unit(longest, environment.units.physical() ? natural_time_unit(longest) : Unit{}, 3),
               with_unit(environment.budget.time, environment.units.budget)));
}

std::string Vocabulary::advice_on_overconfidence(const Environment& /*environment*/) const {
    return Text::tr("This model defeats the filter: use more particles, or narrow the ranges.");
}

Settings Vocabulary::as_formulas(const Environment& environment) const {
    return environment.settings;
}

}  // namespace larmor
