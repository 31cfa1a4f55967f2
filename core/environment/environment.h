#pragma once

#include <algorithm>
#include <cmath>

#include "environment/settings.h"
#include "model/model.h"
#include "model/units.h"

namespace larmor {

/// Which precession times the controller can set, and what an experiment costs.
struct Timing {
    double shortest = 0;  ///< both limits lie on the clock grid
    double longest = 0;
    double clock = 0;
    double dead_time = 0;   ///< of each shot
    bool per_shot = false;  ///< whether the precession time is charged for each shot

    /// The nearest time that can be set. A template, so that exports can trace it.
    template <class T>
    [[nodiscard]] T fit(T time) const {
        using std::floor, std::max, std::min;
        if (clock > 0) time = floor(time / clock + 0.5) * clock;
        return min(max(time, T(shortest)), T(longest));
    }

    template <class T>
    [[nodiscard]] T duration(T time, std::int64_t shots) const {
        const auto count = static_cast<double>(shots);
        return time * (per_shot ? count : 1.0) + dead_time * count;
    }
};

struct Budget {
    /// The paper's stand-in for a time limit that is never reached.
    static constexpr double kEndless = 1e27;

    int experiments = 0;
    double time = kEndless;

    [[nodiscard]] bool time_limited() const { return time < kEndless; }
    /// Where the risk curve ends.
    [[nodiscard]] double resource() const { return time_limited() ? time : experiments; }
};

/// One estimation problem. Values are in s and rad/s if the settings carry units.
struct Environment {
    std::string name;
    Model model;
    std::int64_t shots = 1;
    bool phase_control = false;
    Timing timing;
    Budget budget;
    Parameters risk_weights{1, 1};
    int particles = 0;
    DisplayUnits units;
    Settings settings;  ///< what it was made from

    [[nodiscard]] double risk(const Covariance& covariance) const {
        return risk_weights.omega * covariance.omega + risk_weights.rate * covariance.rate;
    }
    [[nodiscard]] double duration(const Experiment& experiment) const {
        return timing.duration(experiment.design.time, experiment.outcome.shots);
    }
    [[nodiscard]] double squared_error(Parameters estimate, Parameters truth) const;
    [[nodiscard]] bool single_binary_shot() const { return shots == 1 && model.readout->binary(); }
    [[nodiscard]] std::vector<std::string> parameter_names() const;
    /// Whether both pose the same problem, whatever their names and spelling.
    [[nodiscard]] bool same_problem(const Environment& other) const;
};

/// Throws SettingError.
Environment make_environment(const Settings& settings);

}  // namespace larmor
