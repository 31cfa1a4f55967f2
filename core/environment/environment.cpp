#include "environment/environment.h"

#include "environment/family.h"
#include "environment/setting_reader.h"
#include "environment/settings_layout.h"
#include "support/text.h"

namespace larmor {

Environment make_environment(const Settings& settings, const MeanFunction& mean) {
    const bool formulas = has_formulas(settings);
    const SettingReader in(settings, specs_of(settings));
    Environment environment{.name = in.text("name"),
                            .family = &family_of(settings),
                            .version = version_of(settings),
                            .settings = settings,
                            .supplied_mean = static_cast<bool>(mean)};
    SettingReader::require(formulas || !mean, "version", Text::tr("a supplied mean needs version 2"));
    environment.family->read(in, settings, mean, environment);
    const bool may_be_open =
        environment.version >= 3 && (environment.budget.time_limited() || environment.tracks());
    environment.budget.experiments = may_be_open && !in.has("budget.experiments")
                                         ? Budget::kUncounted
                                         : in.whole("budget.experiments", 1, limits::kExperiments);
    environment.particles = in.whole("inference.particles", 2, limits::kParticles);
    // Beside a drift, the cloud remembers a parameter that stands still for longer with more particles.
    constexpr int kParticlesBesideDrift = 8000;
    const Model& model = *environment.model;
    if (environment.tracks() && model.motions.size() < model.parameters.size() &&
        !settings.contains("inference.particles"))
        environment.particles = kParticlesBesideDrift;
    return environment;
}

double Environment::duration(const Call& call) const {
    double sum = calls.overhead;
    for (const Design& design : call) sum += duration(design);
    return sum;
}

bool Environment::plans_calls() const {
    const Protocol& first = model->protocols.front();
    return calls.experiments > 1 || calls.overhead > 0 || model->protocols.size() > 1 ||
           first.fewest_shots < first.most_shots || model->has_precisions();
}

std::vector<std::string> Environment::parameter_names() const {
    std::vector<std::string> names;
    for (const Variable& parameter : model->parameters) names.push_back(parameter.name);
    return names;
}

bool Environment::same_problem(const Environment& other) const {
    const auto numbers = [](const Environment& environment) {
        std::vector<double> all = environment.model->fingerprint();
        all.insert(all.end(),
                   {static_cast<double>(environment.shots),
                    static_cast<double>(environment.budget.experiments), environment.budget.time,
                    environment.calls.overhead, static_cast<double>(environment.calls.experiments)});
        return all;
    };
    return std::ranges::equal(numbers(*this), numbers(other),
                              [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(a); });
}

}  // namespace larmor
