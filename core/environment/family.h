#pragma once

#include "environment/environment.h"
#include "environment/setting_reader.h"

namespace larmor {

class ExperimentJson;
class Fitting;
class Exporters;
class Inference;
class Limits;
class Planning;
class Plotting;
class RecordForm;
class PolicyForm;
class Vocabulary;
enum class PolicyKind;

/// What differs between the two kinds of sensor: formulas, and the built-in fringe of version 1. An
/// environment receives its family when it is read. Other code uses these objects, and never asks which model
/// it has.
///
/// Each interface is declared in the layer that uses it, and core/families puts them together.
struct Family {
    /// Fills in the model, the shots, the time budget and the units. Throws SettingError.
    void (*read)(const SettingReader& in, const Settings& settings, const MeanFunction& mean,
                 Environment& environment);
    const Vocabulary& vocabulary;
    const Inference& inference;
    const Fitting& fitting;
    const Planning& planning;
    const Limits& limits;
    const Plotting& plotting;
    const ExperimentJson& json;
    const RecordForm& records;
    /// See `form_of`.
    const PolicyForm& (*policy_form)(PolicyKind kind, const Environment& environment, bool version_2);
    const Exporters& exporters;
};

const Family& family_of(const Settings& settings);

}  // namespace larmor
