#pragma once

#include "model/formula/program.h"

namespace larmor {

/// A formula's node on the tape, with the setting and the text that messages quote.
struct Formula {
    std::size_t node = 0;
    std::string key;
    std::string text;
};

struct ProtocolFormulas {
    std::string name = "model";
    std::string outcome;  ///< the name of its law
    OutcomeLaw law = OutcomeLaw::Binomial;
    std::int64_t fewest_shots = 1;
    std::int64_t most_shots = 1;
    Formula mean;
    std::optional<Formula> sd;
    /// Of one experiment. If it does not name the shots and their number is fixed, it is for that number.
    std::optional<Formula> duration;
};

/// A `Motion` whose sizes are still formulas.
struct MotionFormulas {
    Motion motion;
    std::optional<Formula> drift_sd;
    std::optional<Formula> jump_sd;
};

struct FormulaSet {
    Tape tape;
    std::vector<ProtocolFormulas> protocols;
    MeanFunction supplied_mean;  ///< takes the place of the mean if it is set
    std::optional<Formula> prior;
    std::vector<Formula> targets;
    std::vector<MotionFormulas> motions;
};

/// A sensor whose signal is a formula.
class FormulaModel final : public Model {
public:
    /// Tries the formulas all over the ranges, and throws SettingError with an example where one makes no
    /// sense.
    FormulaModel(std::vector<Variable> parameter_list, std::vector<Variable> control_list,
                 FormulaSet formulas);

    [[nodiscard]] const FormulaSet& formulas() const { return formulas_; }
    /// The design that takes the least time.
    [[nodiscard]] const Design& quickest() const { return quickest_; }

    void derive(Columns& points) const override { program_.derive(points); }
    void predict(const Columns& points, const Design& design, Prediction& prediction) const override;
    [[nodiscard]] Signal signal(const Parameters& point, const Design& design) const override;
    [[nodiscard]] Parameters target_values(const Parameters& point) const override;
    [[nodiscard]] const double* joint_prior(const Columns& points) const override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    void evolve(Parameters& state, double duration, Random& random) const override;
    [[nodiscard]] double duration(const Design& design, std::int64_t shots) const override;
    [[nodiscard]] std::vector<double> fingerprint() const override;

private:
    /// What is worked out once for a protocol.
    struct Compiled {
        std::vector<Program::Output> outputs;
        std::vector<std::size_t> signal_steps;
        std::vector<std::size_t> duration_steps;
    };

    void add_protocol(const ProtocolFormulas& formulas);
    void normalise_prior();
    void build_program();
    void check_parameter_formulas() const;
    void try_designs();
    [[nodiscard]] std::vector<Prior> ranges() const;
    [[nodiscard]] Design with_shots(Design design) const;
    [[nodiscard]] Parameters probe(std::size_t index) const;
    [[nodiscard]] bool allowed(const Parameters& point) const;
    [[nodiscard]] Signal raw_signal(const Parameters& point, const Design& design) const;
    [[nodiscard]] bool sensible(Signal signal, std::size_t protocol) const;
    [[noreturn]] void refuse_value(const Formula& formula, double value, const std::string& rule,
                                   const Parameters& point, const Design& design) const;

    FormulaSet formulas_;
    Program program_;
    std::vector<Compiled> compiled_;
    std::vector<std::size_t> prior_steps_;

    Design quickest_{};
};

/// Looks for a cosine or sine whose argument is a control times a linear function of the parameters.
std::optional<Oscillation> find_oscillation(const Model& model, const Tape& tape, std::size_t mean);

}  // namespace larmor
