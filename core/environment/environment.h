#pragma once

#include <limits>

#include "environment/settings.h"
#include "model/model.h"

namespace larmor {

struct Budget {
    /// The paper's stand-in for a time limit that is never reached.
    static constexpr double kEndless = 1e27;

    /// Version 3 may leave the number of experiments open.
    static constexpr int kUncounted = std::numeric_limits<int>::max();

    int experiments = 0;
    double time = kEndless;
    /// Set if the time limit is hard: the design that takes the least time. Otherwise the last experiment may
    /// cross the limit, and counts with the share of it that fits.
    std::optional<Design> quickest;

    [[nodiscard]] bool time_limited() const { return time < kEndless; }
    [[nodiscard]] bool counted() const { return experiments < kUncounted; }
    /// Where the risk curve ends.
    [[nodiscard]] double resource() const { return time_limited() ? time : experiments; }
};

/// What one round trip to the instrument costs and holds.
struct Calls {
    double overhead = 0;
    int experiments = 1;
};

struct Family;

/// One estimation problem. Values are in SI units if the settings carry units.
struct Environment {
    std::string name;
    const Family* family = nullptr;
    int version = 1;  ///< of its file's format
    ModelPtr model;
    std::int64_t shots = 1;  ///< of a design that names none, in the first protocol
    Budget budget;
    Calls calls;
    int particles = 0;
    DisplayUnits units;
    double risk_scale = 1;       ///< of the order of the prior's risk
    Settings settings;           ///< what it was made from
    bool supplied_mean = false;  ///< whether a program supplied what the settings lack

    [[nodiscard]] double duration(const Design& design) const {
        return model->duration(design, model->shots(design));
    }
    [[nodiscard]] double duration(const Experiment& experiment) const {
        return model->duration(experiment.design, experiment.outcome.shots);
    }
    /// With the overhead.
    [[nodiscard]] double duration(const Call& call) const;
    /// Whether a heuristic has more to choose than the controls of one experiment.
    [[nodiscard]] bool plans_calls() const;
    /// Whether the risk is an average over the run's time, and not the one at its end.
    [[nodiscard]] bool tracks() const { return model->drifts() && !model->estimates_at_end; }
    [[nodiscard]] bool single_binary_shot() const { return shots == 1 && model->readout().binary(); }
    [[nodiscard]] std::vector<std::string> parameter_names() const;
    /// Whether both pose the same problem, whatever their names and spelling.
    [[nodiscard]] bool same_problem(const Environment& other) const;
};

/// If `mean` is set, it takes the place of the formula for the mean. Throws SettingError.
Environment make_environment(const Settings& settings, const MeanFunction& mean = {});

}  // namespace larmor
