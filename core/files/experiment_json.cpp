#include "files/experiment_json.h"

#include <cmath>

#include "environment/family.h"
#include "inference/posterior.h"
#include "support/text.h"

namespace larmor {
namespace {

Json controls_json(const Model& model, const Design& design) {
    Json controls = Json::object();
    for (const std::size_t i : model.protocols[design.protocol].controls)
        controls[model.controls[i].name] = design[i];
    return controls;
}

std::size_t read_protocol(const Field& field, const Model& model) {
    if (model.protocols.size() == 1 && !field.has("protocol")) return 0;
    std::vector<std::string> names;
    names.reserve(model.protocols.size());
    for (const Protocol& protocol : model.protocols) names.push_back(protocol.name);
    return field["protocol"].choice(names);
}

Controls read_controls(const Field& field, const Model& model, const Protocol& protocol) {
    // The instrument may round a value, but one far outside its range is in the wrong unit.
    constexpr double kSlack = 0.1;
    constexpr double kLargestAngle = 1e6;
    Controls values{};
    if (protocol.controls.empty() && !field.has("controls")) return values;
    const Field controls = field["controls"];
    for (const std::size_t i : protocol.controls) {
        const Variable& control = model.controls[i];
        const double slack = control.periodic ? kLargestAngle : kSlack * control.range.width();
        values[i] = controls[control.name].number(control.range.min - slack, control.range.max + slack);
    }
    std::vector<std::string> names;
    names.reserve(model.controls.size());
    for (const Variable& control : model.controls) names.push_back(control.name);
    for (const auto& item : controls.json().items()) {
        if (std::ranges::count(names, item.key()) == 0)
            controls.fail(
                filled(Text::tr("'%1' is unknown. %2"), excerpt(item.key()), suggestion(item.key(), names)));
    }
    return values;
}

}  // namespace

Json ExperimentJson::design(const Environment& environment, const Design& design) const {
    Json json = Json::object();
    if (environment.version >= 3) json["protocol"] = environment.model->protocols[design.protocol].name;
    json["controls"] = controls_json(*environment.model, design);
    return json;
}

Experiment ExperimentJson::read(const Field& field, const Environment& environment) const {
    const Model& model = *environment.model;
    Design design{.protocol = environment.version >= 3 ? read_protocol(field, model) : 0};
    const Protocol& protocol = model.protocols[design.protocol];
    design.controls = read_controls(field, model, protocol);
    // With one number of shots, the instrument may have taken another.
    const bool ranged = protocol.fewest_shots < protocol.most_shots;
    return {design,
            {field["shots"].whole(ranged ? protocol.fewest_shots : 1,
                                  ranged ? protocol.most_shots : limits::kShots),
             field["value"].number()}};
}

Json design_json(const Environment& environment, const Design& design) {
    return environment.family->json.design(environment, design);
}

Json experiment_json(const Environment& environment, const Experiment& experiment) {
    const auto& [design, outcome] = experiment;
    const Protocol& protocol = environment.model->protocols[design.protocol];
    Json json = environment.family->json.recorded_design(environment, design);
    json["shots"] = outcome.shots;
    json[protocol.value_name] = protocol.readout->law() == OutcomeLaw::Normal
                                    ? Json(outcome.value)
                                    : Json(static_cast<std::int64_t>(outcome.value));
    if (environment.version >= 3 && design.clock >= 0) json["clock"] = design.clock;
    if (environment.version >= 3 && design.call > 0) json["call"] = design.call;
    return json;
}

Experiment read_experiment(const Field& field, const Environment& environment) {
    Experiment experiment = environment.family->json.read(field, environment);
    if (environment.version >= 3) {
        if (field.has("clock")) experiment.design.clock = field["clock"].number(0, limits::kMagnitude);
        if (field.has("call")) experiment.design.call = field["call"].count();
    }
    environment.model->check(experiment);
    return experiment;
}

Json call_entry_json(const Environment& environment, const Design& design) {
    const Model& model = *environment.model;
    return {{"protocol", model.protocols[design.protocol].name},
            {"controls", controls_json(model, design)},
            {"shots", model.shots(design)}};
}

void put_units(Json& json, const Environment& environment) {
    if (environment.units.physical()) json["units"] = environment.family->json.units();
}

Json targets_json(const Model& model, const TargetMoments& known) {
    Json json = Json::object();
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        const Target& target = model.targets[i];
        const double sd = std::sqrt(known.variance[i]);
        json[target.name] = {{"mean", known.mean[i]}, {"sd", sd}};
        if (target.precision > 0) json[target.name]["met"] = sd <= target.precision_at(known.mean[i]);
    }
    return json;
}

}  // namespace larmor
