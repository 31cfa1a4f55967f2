#pragma once

#include "environment/environment.h"
#include "support/json.h"

namespace larmor {

struct TargetMoments;

/// How a family of sensors writes an experiment in JSON. A formula has "controls" and "value".
class ExperimentJson {
public:
    virtual ~ExperimentJson() = default;

    [[nodiscard]] virtual Json design(const Environment& environment, const Design& design) const;
    /// The same in a record, which may state more.
    [[nodiscard]] virtual Json recorded_design(const Environment& environment, const Design& recorded) const {
        return design(environment, recorded);
    }
    [[nodiscard]] virtual Experiment read(const Field& field, const Environment& environment) const;
    [[nodiscard]] virtual Json units() const { return {{"system", "SI"}}; }
};

Json design_json(const Environment& environment, const Design& design);
Json experiment_json(const Environment& environment, const Experiment& experiment);
/// Throws InputError for an experiment that is impossible.
Experiment read_experiment(const Field& field, const Environment& environment);
/// One experiment of a call, in the form that every version shares: "protocol", "controls" and "shots".
Json call_entry_json(const Environment& environment, const Design& design);
/// Each target by its name, with "mean" and "sd", and with "met" if it has a precision.
Json targets_json(const Model& model, const TargetMoments& known);
/// Adds "units" if the environment has them.
void put_units(Json& json, const Environment& environment);

}  // namespace larmor
