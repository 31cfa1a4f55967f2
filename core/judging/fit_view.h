#pragma once

#include "judging/record_analysis.h"
#include "support/series.h"

// What is shown of an analysis: a table of values, and data beside their fit. Numbers are in SI units.

namespace larmor {

struct FittedValue {
    /// By up to this share, two sets of particles differ in the sd of one posterior.
    static constexpr double kSamplingErrorOfSd = 0.1;

    std::string name;
    double mean = 0;
    double sd = 0;
    Unit unit;
    bool target = false;
    bool undetermined = false;  ///< the mean and the sd are then the prior's
    double precision = 0;       ///< the sd that is wanted, or 0

    [[nodiscard]] bool met() const { return sd <= precision; }
    /// A run stops as soon as its last target is met, and another fit of its record may find that error a
    /// little larger.
    [[nodiscard]] bool about_met() const { return sd <= (1 + kSamplingErrorOfSd) * precision; }
    /// "1.3004 ± 0.0019 MHz", or that the data do not determine it.
    [[nodiscard]] std::string text() const;
};

/// Data and model over two controls. A cell without data is NaN.
struct FitMap {
    std::size_t y_control = 0;
    std::vector<double> x;  ///< centres, ascending
    std::vector<double> y;
    std::vector<double> data;  ///< [row · x.size() + column]
    std::vector<double> model;
};

/// The data of one protocol or trace, at one value of each control that takes only a few.
struct FitPanel {
    std::string title;  ///< empty if there is only one panel
    std::size_t protocol = 0;
    std::size_t control = 0;     ///< along x
    bool analogue = false;       ///< y is the record's signal; otherwise the mean of one shot
    Series data;                 ///< thinned if long
    std::vector<double> errors;  ///< one standard deviation for each point of `data`
    Series residuals;            ///< data less fit, over those errors
    Series fit;
    bool curve = true;  ///< if not, other controls vary, and `fit` is at the data's own places
    Series strays;
    std::optional<FitMap> map;
    double chi_squared = 0;
    std::size_t rows = 0;
};

struct FitView {
    /// The parameters, T2 for a rate of decay, and the targets that are formulas.
    std::vector<FittedValue> values;
    std::vector<FitPanel> panels;
    double chi_squared = 0;
    double freedom = 0;
    /// False if the noise is known only from the residuals, so that χ² equals its degrees of freedom.
    bool noise_known = true;

    /// "χ² = 81.2 for 76 degrees of freedom", or the size of the noise.
    [[nodiscard]] std::string goodness() const;
};

/// `mode` is a place in `analysis.check.modes`.
FitView view_of(const RecordAnalysis& analysis, std::size_t mode = 0);
std::vector<FittedValue> values_at(const RecordAnalysis& analysis, const Moments& peak);
/// The targets under the whole posterior.
std::vector<FittedValue> targets_of(const RecordAnalysis& analysis);
/// The targets within one peak, by the propagation of errors.
std::vector<FittedValue> targets_at(const Environment& environment, const Moments& peak);

}  // namespace larmor
