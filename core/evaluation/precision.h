#pragma once

#include "evaluation/evaluation.h"

// What a comparison comes to in the laboratory's terms: a precision, a sensitivity, and the time saved.

namespace larmor {

struct Headline {
    std::string figure;   ///< "5.53(4) kHz"
    std::string caption;  ///< what it is
    bool operator==(const Headline&) const = default;
};

/// "28.025 GHz/T" in Hz/T. Throws InputError.
double parse_gyromagnetic_ratio(std::string_view text);
/// Whether the target is a frequency and time is the budget.
bool has_sensitivity(const Environment& environment);

/// σ√T/γ in T/√Hz, for the root mean square error σ at the end of the budget T and a gyromagnetic ratio γ in
/// Hz/T. Nothing unless the environment `has_sensitivity`.
std::optional<Estimate> sensitivity(const Environment& environment, const Evaluation& result,
                                    double gyromagnetic_ratio);

/// The root mean square error, and with a gyromagnetic ratio also the sensitivity, where there is one.
std::vector<Headline> describe_precision(const Environment& environment, const Evaluation& result,
                                         std::optional<double> gyromagnetic_ratio = {});
/// What the `champion` saves against the strongest rival that does not adapt, then against the tuned sweep.
std::vector<Headline> describe_savings(const Environment& environment,
                                       const std::vector<Evaluation>& results);

}  // namespace larmor
