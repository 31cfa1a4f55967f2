#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "model/prior.h"
#include "model/readout.h"
#include "model/units.h"

namespace larmor {

/// A parameter or a control.
struct Variable {
    std::string name;
    Prior range;
    bool periodic = false;
    double step = 0;  ///< a control's values are range.min plus whole multiples of this, unless it is 0
    Unit unit;        ///< in which people see it

    /// to − from, the short way round if it is periodic.
    [[nodiscard]] double difference(double to, double from) const {
        return periodic ? std::remainder(to - from, range.width()) : to - from;
    }
    /// The nearest value that it can take.
    [[nodiscard]] double fit(double value) const;
};

/// A quantity whose posterior variance counts towards the risk.
struct Target {
    std::string name;
    std::size_t column = 0;  ///< among `Columns`; a parameter's own, unless it is a formula
    double weight = 1;
    Unit unit;
    double precision = 0;   ///< the standard deviation that is wanted, or 0
    bool relative = false;  ///< whether that is a share of the value

    [[nodiscard]] double precision_at(double value) const {
        return relative ? precision * std::max(std::abs(value), 1 / limits::kMagnitude) : precision;
    }
    /// The factor on its variance in the risk.
    [[nodiscard]] double weight_at(double value) const {
        return precision > 0 ? weight / (precision_at(value) * precision_at(value)) : weight;
    }
};

/// A kind of experiment, such as one pulse sequence.
struct Protocol {
    std::string name = "model";
    ReadoutPtr readout;
    std::vector<std::size_t> controls;  ///< those that its formulas name
    std::int64_t fewest_shots = 1;
    std::int64_t most_shots = 1;
    bool signal_reads_shots = false;
    bool signal_reads_clock = false;
    std::string value_name = "value";  ///< of an outcome, in records and requests
};

/// How one parameter moves. The size of a step may depend on other parameters, so it is a column.
struct Motion {
    std::size_t parameter = 0;
    std::optional<std::size_t> drift_sd;
    double drift_time = 0;  ///< within which a walk spreads by its sd, or the memory if it reverts
    bool reverts = false;   ///< Ornstein–Uhlenbeck about the prior's centre
    double jump_rate = 0;
    std::optional<std::size_t> jump_sd;  ///< without it, a jump is a fresh draw from the prior
};

/// A signal that holds cos(ω·control + shift·other control + …), where ω is linear in the parameters. Rules
/// that choose a time, such as PGH, have a meaning only then.
struct Oscillation {
    std::size_t time = 0;              ///< the control
    Parameters slope{};                ///< ∂ω/∂parameter
    Parameters reach{};                ///< the size of that slope in whichever cosine has the steepest
    double offset = 0;                 ///< ω where all parameters are zero
    std::optional<std::size_t> phase;  ///< the other control
    double shift = 1;

    [[nodiscard]] double frequency(const Parameters& parameters) const;
};

/// Many points: one column for each parameter, then those that the model derives from them.
using Columns = std::vector<Lanes<double>>;

/// Room for a model's signals at many points.
struct Prediction {
    Lanes<double> value;
    Lanes<double> sd;

    [[nodiscard]] Signals as_signals() { return {value, sd.data()}; }
};

/// A sensor: what is unknown, what can be set, and how outcomes depend on both. One object serves all
/// threads.
class Model {
public:
    virtual ~Model() = default;

    std::vector<Variable> parameters;
    std::vector<Variable> controls;
    std::vector<Target> targets;
    /// The parameters on which the targets depend; the others are nuisances.
    std::vector<std::size_t> wanted;
    std::vector<Protocol> protocols;
    std::optional<Oscillation> oscillation;  ///< only if there is one protocol
    std::vector<Motion> motions;             ///< empty if all parameters stand still
    /// Whether an estimate is for the end of the last experiment rather than its start.
    bool estimates_at_end = false;
    double joint_prior_mass = 1;  ///< the mean of `joint_prior` under the parameters' own priors

    /// Brings the derived columns up to date after the parameters have changed.
    virtual void derive(Columns& /*points*/) const {}
    /// Throws InputError with the point if a signal makes no sense.
    virtual void predict(const Columns& points, const Design& design, Prediction& prediction) const = 0;
    [[nodiscard]] virtual Signal signal(const Parameters& point, const Design& design) const = 0;
    [[nodiscard]] virtual Parameters target_values(const Parameters& point) const { return point; }

    /// The factor on the parameters' own priors, between 0 and 1, or null if there is none.
    [[nodiscard]] virtual const double* joint_prior(const Columns& /*points*/) const { return nullptr; }
    [[nodiscard]] virtual Parameters draw(Random& random) const = 0;
    /// Lets the true parameters move for this long.
    virtual void evolve(Parameters& /*state*/, double /*duration*/, Random& /*random*/) const {}
    /// Completes a point with the known values that `signal` expects behind the parameters.
    virtual void add_known_values(Parameters& /*point*/) const {}

    /// The nearest design that can be set.
    [[nodiscard]] virtual Design fit(const Design& design) const;
    [[nodiscard]] virtual double duration(const Design& design, std::int64_t shots) const = 0;
    /// Throws InputError for a design that is out of all range.
    virtual void check_design(const Design& design) const;
    /// Throws InputError if no value of the parameters could give this experiment.
    virtual void check(const Experiment& experiment) const;
    /// Numbers that are equal for models that pose the same problem.
    [[nodiscard]] virtual std::vector<double> fingerprint() const = 0;
    /// The name and value of each known quantity that another description may take for a parameter.
    [[nodiscard]] virtual std::optional<double> known_value(const std::string& /*name*/) const { return {}; }

    [[nodiscard]] bool drifts() const { return !motions.empty(); }
    [[nodiscard]] bool has_precisions() const { return targets.front().precision > 0; }
    /// Of the design's protocol.
    [[nodiscard]] const Readout& readout(const Design& design) const {
        return *protocols[design.protocol].readout;
    }
    /// Of the first protocol.
    [[nodiscard]] const Readout& readout() const { return *protocols.front().readout; }
    [[nodiscard]] std::int64_t shots(const Design& design) const {
        return design.shots > 0 ? design.shots : protocols[design.protocol].fewest_shots;
    }
    /// The experiment's design without what its signal does not depend on, so that equal ones can be pooled.
    [[nodiscard]] Design essential_design(const Experiment& experiment) const;
    /// The control along which sweeps and plots run.
    [[nodiscard]] std::size_t main_control() const { return oscillation ? oscillation->time : 0; }
    [[nodiscard]] double mean_count(const Parameters& point, const Design& design) const {
        return readout(design).response().at(signal(point, design).value);
    }
    [[nodiscard]] Experiment measure(const Parameters& point, const Design& design, std::int64_t shots,
                                     Random& random) const {
        return {design, readout(design).draw(signal(point, design), shots, random)};
    }
    /// Both are values of the targets.
    [[nodiscard]] double squared_error(const Parameters& estimate, const Parameters& truth) const;
    /// `count` points that follow the prior, more evenly than independent draws; derived columns included.
    void spread_over_prior(Columns& points, std::size_t count, Random& random) const;
};

using ModelPtr = std::shared_ptr<const Model>;
/// The mean of one shot, from a program rather than a formula.
using MeanFunction = std::function<double(const Parameters&, const Design&)>;

/// The record in order of its designs, with outcomes of equal design pooled where nothing is lost by that.
Record pooled(Record record, const Model& model);

Parameters point_at(const Columns& points, std::size_t parameters, std::size_t index);

/// Coordinate `axis` of point `index` of a sequence that fills the unit cube evenly, moved by `shift`.
double even_sequence(std::size_t index, std::size_t axis, double shift = 0.5);

}  // namespace larmor
