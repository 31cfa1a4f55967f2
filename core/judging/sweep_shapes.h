#pragma once

#include "environment/environment.h"
#include "records/control_column.h"

namespace larmor {

// The formulas that a sweep without an environment is tried with. Their ranges follow from the sampling.

/// The values of the swept control.
struct SweptAxis {
    UnitKind kind = UnitKind::None;
    std::string name = "x";
    Unit unit;
    Unit inverse;  ///< of a fringe's frequency
    double low = 0;
    double high = 0;
    double step = 0;  ///< the median one
    std::size_t rows = 0;
    std::size_t values = 0;  ///< that differ
    bool phases = false;

    [[nodiscard]] double span() const { return high - low; }
    [[nodiscard]] double middle() const { return (low + high) / 2; }
    /// Where decays and phases count from: the start of a sweep that does not begin near 0.
    [[nodiscard]] double origin() const { return low >= 0 && low < span() ? 0 : low; }
    [[nodiscard]] Unit per_unit() const {
        return unit.name.empty() ? Unit{} : Unit{"/" + unit.name, 1 / unit.scale};
    }
};

/// Times and frequencies get a name and a unit that suit them. `values` must not all be equal.
SweptAxis axis_over(std::vector<double> values, UnitKind kind);

/// Whether these formulas or their language use the word, so that a control cannot have it as its name.
bool is_shape_word(const std::string& name);

Environment decay_model(const SweptAxis& axis);
Environment fringe_model(const SweptAxis& axis);
/// Tones that share a decay. Each stays nearer to its own one of `frequencies` than to the others, so that
/// they cannot trade places. The parameters are the fringe's, and then the frequency, size and phase of each
/// further tone, relative to the first.
Environment tones_model(const SweptAxis& axis, const std::vector<double>& frequencies);
Environment line_model(const SweptAxis& axis);
/// |S21| of a notch, S21 = 1 − d·exp(iφ) / (1 + i·detuning), written with the place of its zero.
Environment notch_magnitude_model(const SweptAxis& axis, bool decibels);
/// S21 of a notch, or 1 / (1 + i·detuning) in transmission, behind a cable. Instruments differ in the `sign`
/// of i.
Environment resonator_model(const SweptAxis& axis, double delay, bool notch, const std::string& sign);
/// A line or a resonator on a background that slopes, as that of a cable or an amplifier does. Without an
/// offset the slope scales the signal.
Environment with_slope(const SweptAxis& axis, const Environment& plain, bool has_offset);

/// A line whose centre moves in proportion to a second control, as a spin's does with the field. Its
/// parameters are the centre at the middle of that control, the half width and the slope.
Environment moving_line_model(const SweptAxis& axis, const SweptAxis& second);
/// One whose centre follows a parabola, as a qubit's does about its sweet spot. Its parameters are the centre
/// at the top, the half width, the place of the top, and how far the line sags within half the second sweep.
Environment arc_model(const SweptAxis& axis, const SweptAxis& second, double rough_sag);
/// Rabi oscillations along a time, at a detuning that the second control sets.
Environment chevron_model(const SweptAxis& axis, const SweptAxis& second);
/// A fringe along a time whose frequency is that detuning.
Environment fringe_map_model(const SweptAxis& axis, const SweptAxis& second);

}  // namespace larmor
