#include "judging/sweep_shapes.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "judging/formula_editor.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr Prior kDecaysInSweep{0.01, 20};
constexpr double kFewestTurns = 0.4;

Unit hertz_for(double value) {
    return value >= 1e6 ? Unit{"MHz", 1e6} : (value >= 1e3 ? Unit{"kHz", 1e3} : Unit{"Hz"});
}

/// The unit of a slope. A plain control leaves the upper one as it is.
Unit quotient(const Unit& upper, const Unit& lower) {
    if (lower.name.empty()) return upper;
    return {upper.name + "/" + lower.name, upper.scale / lower.scale};
}

/// The settings of one model, with ranges that follow from the sampling.
class ShapeWriter {
public:
    ShapeWriter(const SweptAxis& axis, const char* name) : axis_(axis) {
        settings_ = {
            {"version", "2"},
            {"name", name},
            {"model.outcome", "normal"},
            {"model.sd", "0.1"},
            {"budget.experiments", std::to_string(std::min<std::size_t>(axis.rows, limits::kExperiments))}};
        variable("controls", axis.name, {axis.low, axis.high}, axis.unit);
    }

    ShapeWriter& parameter(const std::string& name, const Prior& range, const Unit& unit = {}) {
        settings_.insert({"model.targets", name});
        return variable("parameters", name, range, unit);
    }
    /// A length along the axis, whose order of magnitude is unknown.
    ShapeWriter& scale(const std::string& name, double least, double most) {
        constexpr double kWidestRatio = 1e4;
        settings_["model.prior"] = "1 / " + name;
        return parameter(name, {std::max(least, most / kWidestRatio), most}, axis_.unit);
    }
    /// The gain has either sign, so half a turn is enough for the phase of a whole signal.
    ShapeWriter& phase(const std::string& name, double period = kTurn / 2) {
        settings_["parameters." + name + ".periodic"] = "true";
        return parameter(name, {-period / 2, period / 2}, {"rad"});
    }
    ShapeWriter& rate() {
        SweptAxis longer = axis_;  // a decay may outlast the sweep
        if (axis_.kind == UnitKind::Time) longer.unit = natural_time_unit(kDecaysInSweep.max * axis_.span());
        return parameter("rate", {kDecaysInSweep.min / axis_.span(), kDecaysInSweep.max / axis_.span()},
                         longer.per_unit());
    }
    ShapeWriter& control(const SweptAxis& other) {
        return variable("controls", other.name, {other.low, other.high}, other.unit);
    }
    /// Its centre may lie `beyond` the sweep.
    ShapeWriter& peak(double beyond = 0) {
        parameter("centre", {axis_.low - beyond, axis_.high + beyond}, axis_.unit)
            .scale("half_width", axis_.step / 2, axis_.span() / 2);
        return set("formulas.detuning", "(%1 - centre) / half_width");
    }
    ShapeWriter& variable(const std::string& section, const std::string& name, const Prior& range,
                          const Unit& unit = {}) {
        settings_[section] += settings_[section].empty() ? name : "," + name;
        settings_[filled("%1.%2.min", section, name)] = with_unit(range.min, unit, kDigits);
        settings_[filled("%1.%2.max", section, name)] = with_unit(range.max, unit, kDigits);
        return *this;
    }
    ShapeWriter& constant(const std::string& name, double value, const Unit& unit) {
        settings_["constants." + name] = with_unit(value, unit, kDigits);
        return *this;
    }
    /// %1 stands for the control.
    ShapeWriter& set(const std::string& key, const std::string& formula) {
        settings_[key] = filled(formula, axis_.name);
        return *this;
    }
    Environment with_mean(const std::string& formula) {
        return make_environment(set("model.mean", formula).settings_);
    }

private:
    static constexpr int kDigits = 12;

    const SweptAxis& axis_;
    Settings settings_;
};

/// The control, counted from its origin.
std::string position(const SweptAxis& axis, ShapeWriter& writer) {
    if (axis.origin() == 0) return axis.name;
    writer.constant("start", axis.low, axis.unit);
    return filled("(%1 - start)", axis.name);
}

Prior frequencies_of(const SweptAxis& axis) {
    const double nyquist = 0.5 / axis.step;
    // Only phases tell a frequency's sign.
    return {axis.phases ? -nyquist : kFewestTurns / axis.span(), nyquist};
}

/// Defines `detuning`, which vanishes where the second control is at `centre`. A control that is no frequency
/// has a slope, whose sign the signal cannot tell.
ShapeWriter detuned_writer(const SweptAxis& axis, const SweptAxis& second, const char* name) {
    // The resonance may lie beside the map, by this share of its width.
    constexpr double kBeside = 0.25;
    ShapeWriter writer(axis, name);
    writer.control(second).parameter(
        "centre", {second.low - kBeside * second.span(), second.high + kBeside * second.span()}, second.unit);
    if (second.kind == UnitKind::Frequency) return writer.set("formulas.detuning", second.name + " - centre");
    const Prior turns = frequencies_of(axis);
    return writer
        .parameter("slope", {kFewestTurns / axis.span() / second.span(), 2 * turns.max / second.span()},
                   quotient(axis.inverse, second.unit))
        .set("formulas.detuning", filled("slope * (%1 - centre)", second.name));
}

}  // namespace

SweptAxis axis_over(std::vector<double> values, UnitKind kind) {
    SweptAxis axis{.kind = kind, .rows = values.size()};
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    axis.values = values.size();
    axis.low = values.front();
    axis.high = values.back();
    if (values.size() == 1) return axis;
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    std::sort(values.begin() + 1, values.end());
    axis.step = values[std::min(1 + values.size() / 2, values.size() - 1)];
    if (axis.kind == UnitKind::Time) {
        axis.name = std::string("t");
        axis.unit = natural_time_unit(axis.span());
        axis.inverse = hertz_for(0.5 / axis.step);
    } else if (axis.kind == UnitKind::Frequency) {
        axis.name = "frequency";
        axis.unit = hertz_for(std::max(-axis.low, axis.high));
        axis.inverse = natural_time_unit(1 / axis.span());
    }
    return axis;
}

bool is_shape_word(const std::string& name) {
    static const std::set<std::string> words{
        "t",      "x",     "w",   "frequency",  "centre", "half_width", "detuning",     "slope",
        "middle", "reach", "sag", "sweet_spot", "rabi",   "rate",       "fringe_phase", "pi",
        "shots",  "clock", "sin", "cos",        "tan",    "exp",        "log",          "sqrt",
        "abs",    "min",   "max", "tanh",       "sinc"};
    return words.contains(name);
}

Environment decay_model(const SweptAxis& axis) {
    constexpr double kMostSpans = 10;
    ShapeWriter writer(axis, "decay");
    writer.scale("tau", axis.step / 4, kMostSpans * axis.span());
    return writer.with_mean(filled("exp(-%1 / tau)", position(axis, writer)));
}

Environment fringe_model(const SweptAxis& axis) {
    ShapeWriter writer(axis, "fringe");
    writer.parameter("f", frequencies_of(axis), axis.inverse).rate().phase("fringe_phase");
    if (axis.phases)
        writer.variable("controls", "phase", {-kTurn / 2, kTurn / 2}, {"rad"})
            .set("controls.phase.periodic", "true");
    return writer.with_mean(filled("exp(-rate * %1) * cos(2 * pi * f * %1%2 + fringe_phase)",
                                   position(axis, writer), axis.phases ? " + phase" : ""));
}

Environment tones_model(const SweptAxis& axis, const std::vector<double>& frequencies) {
    constexpr Prior kSize{0, 2};
    const auto range_about = [&](double own) {
        Prior range = frequencies_of(axis);
        for (const double other : frequencies) {
            if (other < own) range.min = std::max(range.min, (other + own) / 2);
            if (other > own) range.max = std::min(range.max, (other + own) / 2);
        }
        return range;
    };
    ShapeWriter writer(axis, "fringe");
    writer.parameter("f", range_about(frequencies.front()), axis.inverse).rate().phase("fringe_phase");
    writer.set("version", "3");  // which allows more parameters
    const std::string time = position(axis, writer);
    std::string sum = filled("cos(2 * pi * f * %1 + fringe_phase)", time);
    for (std::size_t tone = 2; tone <= frequencies.size(); ++tone) {
        writer.parameter(filled("f%1", tone), range_about(frequencies[tone - 1]), axis.inverse)
            .parameter(filled("size%1", tone), kSize)
            .phase(filled("phase%1", tone), kTurn);
        sum += filled(" + size%2 * cos(2 * pi * f%2 * %1 + fringe_phase + phase%2)", time, tone);
    }
    return writer.with_mean(filled("exp(-rate * %1) * (%2)", time, sum));
}

Environment line_model(const SweptAxis& axis) {
    return ShapeWriter(axis, "line").peak().with_mean("1 / (1 + detuning^2)");
}

Environment notch_magnitude_model(const SweptAxis& axis, bool decibels) {
    constexpr Prior kAsymmetry{-2, 2};
    constexpr Prior kFloor{0.001, 0.9};
    return ShapeWriter(axis, "resonator")
        .peak()
        .parameter("asymmetry", kAsymmetry)
        .parameter("floor", kFloor)
        .set("formulas.power", "((detuning - asymmetry)^2 + floor^2) / (1 + detuning^2)")
        .with_mean(decibels ? "log(power)" : "sqrt(power)");
}

Environment resonator_model(const SweptAxis& axis, double delay, bool notch, const std::string& sign) {
    // A resonance adds up to one turn to those of the cable.
    constexpr double kTurnsOfDoubt = 1.25;
    constexpr Prior kDepth{0.02, 2};
    constexpr Prior kMismatch{-1.5, 1.5};
    ShapeWriter writer(axis, "resonator");
    writer.peak()
        .parameter("delay", {delay - kTurnsOfDoubt / axis.span(), delay + kTurnsOfDoubt / axis.span()},
                   axis.inverse)
        .phase("cable_phase")
        .variable("controls", "quadrature", {0, 1})
        .set("controls.quadrature.step", "1")
        .constant("middle", axis.middle(), axis.unit)
        .set("formulas.angle", "cable_phase - 2 * pi * (%1 - middle) * delay - quadrature * pi / 2");
    if (!notch) return writer.with_mean("(cos(angle) " + sign + " detuning * sin(angle)) / (1 + detuning^2)");
    return writer.parameter("depth", kDepth)
        .parameter("asymmetry", kMismatch, {"rad"})
        .with_mean("cos(angle) - depth * (cos(angle + asymmetry) " + sign +
                   " detuning * sin(angle + asymmetry)) / (1 + detuning^2)");
}

Environment with_slope(const SweptAxis& axis, const Environment& plain, bool has_offset) {
    // Across the sweep, as a share of the background or of a line's height.
    constexpr double kSteepest = 1;
    FormulaEditor editor(plain);
    const Expression slope =
        editor.add_parameter("slope", {-kSteepest / axis.span(), kSteepest / axis.span()}, axis.per_unit());
    editor.mean(0) = expression_of(has_offset ? "y + s * (x - centre)" : "y * (1 + s * (x - centre))",
                                   {{"y", editor.mean(0)}, {"s", slope}, {"x", expression_of(axis.name)}});
    return make_environment(editor.finished());
}

Environment moving_line_model(const SweptAxis& axis, const SweptAxis& second) {
    // A steeper line would cross the map within a quarter of it.
    const double steepest = 4 * axis.span() / second.span();
    return ShapeWriter(axis, "moving-line")
        .control(second)
        .peak(axis.span())
        .parameter("slope", {-steepest, steepest}, quotient(axis.unit, second.unit))
        .constant("middle", second.middle(), second.unit)
        .set("formulas.detuning", "(%1 - centre - slope * (" + second.name + " - middle)) / half_width")
        .with_mean("1 / (1 + detuning^2)");
}

Environment arc_model(const SweptAxis& axis, const SweptAxis& second, double rough_sag) {
    const double deepest = std::max(axis.span(), 2 * std::abs(rough_sag));
    return ShapeWriter(axis, "arc")
        .control(second)
        .peak(axis.span())
        .parameter("sweet_spot", {second.low - second.span(), second.high + second.span()}, second.unit)
        .parameter("sag", {-deepest, deepest}, axis.unit)
        .constant("reach", second.span() / 2, second.unit)

        .set("formulas.detuning",
             "(%1 - centre + sag * ((" + second.name + " - sweet_spot) / reach)^2) / half_width")
        .with_mean("1 / (1 + detuning^2)");
}

Environment chevron_model(const SweptAxis& axis, const SweptAxis& second) {
    return detuned_writer(axis, second, "chevron")
        .parameter("rabi", frequencies_of(axis), axis.inverse)
        .rate()
        .set("formulas.w", "sqrt(rabi^2 + detuning^2)")
        .with_mean("(rabi / w)^2 * (1 - exp(-rate * %1) * cos(2 * pi * w * %1)) / 2");
}

Environment fringe_map_model(const SweptAxis& axis, const SweptAxis& second) {
    return detuned_writer(axis, second, "fringe-map")
        .rate()
        .phase("fringe_phase")
        .with_mean("exp(-rate * %1) * cos(2 * pi * detuning * %1 + fringe_phase)");
}

}  // namespace larmor
