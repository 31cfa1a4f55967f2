#pragma once

#include "evaluation/wording.h"

// What a comparison comes to in the laboratory's terms: a precision, a sensitivity, and the time saved.

namespace larmor {

struct Headline {
    std::string figure;   ///< "5.53(4) kHz"
    std::string caption;  ///< what it is
    bool operator==(const Headline&) const = default;
};

/// The unit with the SI prefix in which `value`, a quantity of that unit's kind, reads best.
Unit fitting_unit(double value, const Unit& unit);

/// Shows a risk as it is, or as its root, which is an error in the targets' own unit.
class RiskScale {
public:
    RiskScale() = default;
    RiskScale(const Environment& environment, bool squared);

    [[nodiscard]] double shown(double risk) const;
    [[nodiscard]] Estimate shown(Estimate risk) const;
    [[nodiscard]] double risk_at(double shown) const;
    /// "5.63(7)", without the unit's name.
    [[nodiscard]] std::string text(Estimate risk) const;
    /// "Error (kHz)" for an axis. If `of_truth`, it says that this is the distance from the truth.
    [[nodiscard]] std::string label(bool of_truth = false) const;
    [[nodiscard]] const Unit& unit() const { return unit_; }
    [[nodiscard]] bool squared() const { return squared_; }

private:
    Unit unit_;
    bool squared_ = true;
    bool combined_ = false;  ///< of several targets
    bool of_precisions_ = false;
};

/// "28.025 GHz/T" in Hz/T. Throws InputError.
double parse_gyromagnetic_ratio(std::string_view text);
/// Whether a target is a frequency that stands still, and the run spends a budget of time on it.
bool has_sensitivity(const Environment& environment);

/// σ√T/γ in T/√Hz, for the root mean square error σ at the end of the budget T and a gyromagnetic ratio γ in
/// Hz/T. Nothing unless the environment `has_sensitivity`.
std::optional<Estimate> sensitivity(const Environment& environment, const Evaluation& result,
                                    double gyromagnetic_ratio);

/// The root mean square error of each target, and with a gyromagnetic ratio also the sensitivity, where there
/// is one.
std::vector<Headline> describe_precision(const Environment& environment, const Evaluation& result,
                                         std::optional<double> gyromagnetic_ratio = {},
                                         HeuristicNaming named = excerpt);

struct TargetError {
    std::string name;
    Estimate error;  ///< the root mean square
    Unit unit;
};

/// Of each target that counts towards the risk. Results from old files have none.
std::vector<TargetError> errors_of_targets(const Environment& environment, const Evaluation& result);
/// With precisions: how long the heuristic takes to meet them all.
Headline describe_time_to_goal(const Evaluation& result, HeuristicNaming named = excerpt);
/// What the `champion` saves against the strongest rival that does not adapt, then against the tuned sweep.
std::vector<Headline> describe_savings(const Environment& environment, const std::vector<Evaluation>& results,
                                       HeuristicNaming named = excerpt);

}  // namespace larmor
