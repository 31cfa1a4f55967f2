#pragma once

#include "environment/settings.h"
#include "model/ramsey/ramsey.h"

namespace larmor {

struct Budget {
    /// The paper's stand-in for a time limit that is never reached.
    static constexpr double kEndless = 1e27;

    int experiments = 0;
    double time = kEndless;
    /// Set if the time limit is hard: the design that takes the least time. Otherwise the last experiment may
    /// cross the limit, and counts with the share of it that fits.
    std::optional<Design> quickest;

    [[nodiscard]] bool time_limited() const { return time < kEndless; }
    /// Where the risk curve ends.
    [[nodiscard]] double resource() const { return time_limited() ? time : experiments; }
};

/// One estimation problem. Values are in SI units if the settings carry units.
struct Environment {
    std::string name;
    ModelPtr model;
    std::int64_t shots = 1;
    Budget budget;
    int particles = 0;
    DisplayUnits units;
    double risk_scale = 1;       ///< of the order of the prior's risk
    Settings settings;           ///< what it was made from
    bool supplied_mean = false;  ///< whether a program supplied what the settings lack

    [[nodiscard]] bool is_ramsey() const { return model->ramsey() != nullptr; }
    /// For code that serves Ramsey environments alone.
    [[nodiscard]] const Ramsey& ramsey() const { return *model->ramsey(); }
    [[nodiscard]] double duration(const Design& design) const { return model->duration(design, shots); }
    [[nodiscard]] double duration(const Experiment& experiment) const {
        return model->duration(experiment.design, experiment.outcome.shots);
    }
    [[nodiscard]] bool single_binary_shot() const { return shots == 1 && model->readout->binary(); }
    [[nodiscard]] std::vector<std::string> parameter_names() const;
    /// Whether both pose the same problem, whatever their names and spelling.
    [[nodiscard]] bool same_problem(const Environment& other) const;
};

/// If `mean` is set, it takes the place of the formula for the mean. Throws SettingError.
Environment make_environment(const Settings& settings, const MeanFunction& mean = {});

}  // namespace larmor
