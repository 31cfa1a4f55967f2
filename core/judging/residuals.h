#pragma once

#include "judging/fitting.h"

// Tests of whether data scatter about a model as its noise says. A correct model fails about one in 2000.

namespace larmor {

/// The protocols whose counts do not fit. `points` holds the parameters for each experiment, or one set for
/// all. At a draw from the posterior, residuals are distributed as they are at the truth (Johnson, Ann. Stat.
/// 32, 2361), so this is a predictive check.
std::vector<std::size_t> misfit_protocols(const Model& model, const Record& record,
                                          std::span<const Parameters> points);

/// Signal less fit for each point, over its recorded error if it has one.
std::vector<double> residuals_of(const Environment& environment, const AnalogueTrace& trace,
                                 const Fringe& fringe);
/// Whether the residuals are within the recorded errors, and independent of their neighbours.
bool trace_fits(const Environment& environment, const AnalogueTrace& trace, const Fringe& fringe);

/// How rows with equal settings scatter about their own mean, which no model enters.
struct Scatter {
    double chi_squared = 0;
    double freedom = 0;

    /// Whether shot noise cannot account for it.
    [[nodiscard]] bool excessive() const;
    /// The factor on the variance of shot noise; 1 unless the scatter is excessive.
    [[nodiscard]] double dispersion() const { return excessive() ? chi_squared / freedom : 1; }
};

Scatter scatter_of(const Model& model, const Record& record);
/// The record with its shots and counts divided by `dispersion`, so that its shot noise is the scatter that
/// it has. This is the quasi-likelihood of Wedderburn (Biometrika 61, 439).
Record with_effective_shots(const Model& model, Record record, double dispersion);

}  // namespace larmor
