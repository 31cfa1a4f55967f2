#include "records/analogue_signal.h"

#include <cmath>
#include <complex>
#include <numbers>
#include <numeric>
#include <set>

#include "model/units.h"
#include "records/calibration_rows.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

using Column = std::vector<double>;
using IqPoints = std::vector<std::complex<double>>;

template <class Value>
Value column_mean(const std::vector<Value>& values) {
    return std::accumulate(values.begin(), values.end(), Value{}) / static_cast<double>(values.size());
}

double column_quantile(Column values, double share) {
    const auto at =
        values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), at, values.end());
    return *at;
}

IqPoints from_polar(const Column& magnitudes, const Column& phases) {
    IqPoints points;
    for (std::size_t i = 0; i < phases.size(); ++i)
        points.push_back(magnitudes[i] * std::polar(1.0, phases[i]));
    return points;
}

/// Σ(z − z̄)² / Σ|z − z̄|². Half its argument is the direction of the main axis; its size is 1 for points on a
/// line, and 0 for a round cloud.
std::complex<double> elongation(const IqPoints& points) {
    const std::complex<double> centre = column_mean(points);
    std::complex<double> squares;
    double norms = 0;
    for (const std::complex<double> point : points) {
        squares += (point - centre) * (point - centre);
        norms += std::norm(point - centre);
    }
    return norms > 0 ? squares / norms : 0;
}

/// A mixture of two states lies on the line between their points in the I–Q plane.
Column along_main_axis(const IqPoints& points) {
    const std::complex<double> turn = std::polar(1.0, -std::arg(elongation(points)) / 2);
    Column signal;
    for (const std::complex<double> point : points) signal.push_back((point * turn).real());
    return signal;
}

/// Whether the phases take a few values or advance evenly, as only a controller's do.
bool looks_programmed(const Column& phases) {
    constexpr std::size_t kFewValues = 8;
    constexpr double kStepTolerance = 0.05;
    const std::size_t distinct = std::set(phases.begin(), phases.end()).size();
    if (distinct <= std::max(kFewValues, phases.size() / 4)) return true;
    Column steps;
    for (std::size_t i = 1; i < phases.size(); ++i)
        steps.push_back(std::remainder(phases[i] - phases[i - 1], kTurn));
    const double usual = column_quantile(steps, 0.5);
    const auto is_usual = [&](double step) {
        return std::abs(step - usual) <= kStepTolerance * std::abs(usual);
    };
    return std::ranges::count_if(steps, is_usual) > std::ssize(steps) * 3 / 4;
}

/// Whether the phases stay close together, or put the points on a line, as a readout's do.
bool looks_measured(const Column& magnitudes, const Column& phases) {
    constexpr double kNearlyOne = 0.9;
    if (std::ranges::min(magnitudes) < 0) return false;
    return std::abs(column_mean(from_polar(Column(phases.size(), 1), phases))) > kNearlyOne ||
           std::abs(elongation(from_polar(magnitudes, phases))) > kNearlyOne;
}

/// Without a unit, a measured phase that passes a full turn is in degrees. Returns whether it took it so.
bool convert_bare_degrees(Column& phases, const std::string& unit) {
    if (!unit.empty() || std::ranges::all_of(phases, [](double phase) { return std::abs(phase) <= kTurn; }))
        return false;
    for (double& phase : phases) phase *= kTurn / 360;
    return true;
}

/// A column "phase" beside an analogue signal may be the second pulse's, which is set, or the readout's.
void settle_phase(RecordTable& table, const ControlColumns& controls) {
    for (std::size_t i = 1; i < controls.size(); ++i) {
        const Role role = control_role(i);
        const std::string title = table.layout.title(role);
        if (!table.has(role) || table.has(Role::Protocol) || !controls[i].optional ||
            parse_title(title).name != "phase")
            continue;
        Column phases = table[role];
        if (looks_programmed(phases)) continue;
        convert_bare_degrees(phases, table.layout.unit(role));
        const bool polar = table.layout.has(Role::Magnitude);
        const bool measured = polar || looks_measured(table[Role::Signal], phases);
        if (measured) table.recast(role, Role::ReadoutPhase);
        if (measured) table.layout.roles[table.layout.column(role)] = Role::ReadoutPhase;
        if (polar) continue;
        table.warnings.push_back(filled(
            measured
                ? Text::tr("the column '%1' is ambiguous, and is read as the phase of the readout; if the "
                           "controller set it, call it phase in --columns")
                : Text::tr(
                      "the column '%1' is ambiguous, and is read as a phase that the controller set; if it "
                      "was measured, call it readout-phase in --columns"),
            excerpt(title)));
    }
}

double squared_steps(const Column& values) {
    double sum = 0;
    for (std::size_t i = 1; i < values.size(); ++i) sum += std::pow(values[i] - values[i - 1], 2);
    return sum;
}

/// Von Neumann's ratio is 1 ± 1/√n for white noise, and lower if neighbours are alike.
bool drifts(const Column& values) {
    constexpr double kSigmas = 3;
    const double mean = column_mean(values);
    double squares = 0;
    for (const double value : values) squares += std::pow(value - mean, 2);
    return squared_steps(values) <
           2 * squares * (1 - kSigmas / std::sqrt(static_cast<double>(values.size())));
}

/// Scales the signal to 0 at the dark reference and 1 at the bright one. A row's own references add their
/// noise, so their means serve unless they drift or take noise out of the signal.
void apply_references(RecordTable& table) {
    const Column& bright = table[Role::Bright];
    const Column dark = table.has(Role::Dark) ? table[Role::Dark] : Column(table.size());
    const double mean_dark = column_mean(dark);
    const double mean_span = column_mean(bright) - mean_dark;
    if (std::abs(mean_span) < 1 / limits::kMagnitude)
        refuse(Text::tr("the bright reference does not differ from the dark level"));
    Column by_means, by_rows;
    bool rows_usable = true;
    for (std::size_t row = 0; row < table.size(); ++row) {
        // Nearer to the dark level, a reference would blow up the row.
        constexpr double kLeastShare = 0.1;
        rows_usable &= (bright[row] - dark[row]) / mean_span > kLeastShare;
        by_means.push_back((table[Role::Signal][row] - mean_dark) / mean_span);
        by_rows.push_back((table[Role::Signal][row] - dark[row]) / (bright[row] - dark[row]));
    }
    const bool rowwise =
        rows_usable && (drifts(bright) || drifts(dark) || squared_steps(by_rows) < squared_steps(by_means));
    for (std::size_t row = 0; table.has(Role::Error) && row < table.size(); ++row)
        table.columns[Role::Error][row] /= std::abs(rowwise ? bright[row] - dark[row] : mean_span);
    table.columns[Role::Signal] = rowwise ? by_rows : by_means;
}

/// The second trace ends with the opposite pulse, so the difference doubles the fringe and cancels the
/// background.
void subtract_alternate(RecordTable& table) {
    for (std::size_t row = 0; row < table.size(); ++row) {
        table.columns[Role::Signal][row] -= table[Role::AlternateSignal][row];
        if (table.has(Role::Error) && table.has(Role::AlternateError))
            table.columns[Role::Error][row] =
                std::hypot(table[Role::Error][row], table[Role::AlternateError][row]);
    }
}

IqPoints iq_points(const RecordTable& table) {
    Column first = table[Role::Signal];
    IqPoints points;
    if (table.has(Role::Quadrature)) {
        for (std::size_t row = 0; row < table.size(); ++row)
            points.emplace_back(first[row], table[Role::Quadrature][row]);
    } else if (table.has(Role::ReadoutPhase)) {
        if (table.layout.unit(*std::ranges::find_if(table.layout.roles, is_result)).starts_with("db"))
            for (double& level : first) level = std::min(std::pow(10, level / 20), limits::kMagnitude);
        if (std::ranges::min(first) < 0)
            refuse(Text::tr("a magnitude is negative; convert decibels, or skip the phase with --columns"));
        points = from_polar(first, table[Role::ReadoutPhase]);
    }
    return points;
}

void combine_readings(RecordTable& table) {
    if (const IqPoints points = iq_points(table); !points.empty()) {
        table.columns[Role::Signal] = along_main_axis(points);
        table.columns[Role::Quadrature].clear();
        for (const std::complex<double> point : points) {
            table.columns[Role::InPhase].push_back(point.real());
            table.columns[Role::Quadrature].push_back(point.imag());
        }
    }
    if (table.has(Role::AlternateSignal)) subtract_alternate(table);
    if (table.has(Role::Bright)) apply_references(table);
}

void drop_calibration(RecordTable& table, const RecordOptions& options) {
    if (!table.has(Role::Axis) || table.protocols.size() > 1) return;
    RecordTable combined = table;
    combine_readings(combined);
    const std::size_t rows = count_calibration_rows(table[Role::Axis], combined[Role::Signal]);
    if (rows == 0) return;
    table.warnings.push_back(filled(
        Text::tr("the last %1 rows (%2 to %3 of the data) look like calibration points, and are left out; "
                 "--calibration-rows 0 keeps them"),
        rows, table.size() - rows + 1, table.size()));
    const double last = table[Role::Axis].back();
    table.drop_last(rows);
    // An axis that the user gave is that of the sweep alone.
    Column& axis = table.columns[Role::Axis];
    const double first = axis.front();
    if (options.axis.empty() || axis.back() == first) return;
    const double stretch = (last - first) / (axis.back() - first);
    for (double& value : axis) value = first + stretch * (value - first);
}

void check_weights(const RecordTable& table) {
    for (std::size_t row = 0; row < table.size(); ++row) {
        if (table.has(Role::Error) && table[Role::Error][row] < 0)
            refuse(Text::tr("line %1: the error is negative"), table.lines[row]);
        if (table.has(Role::Shots) && table[Role::Shots][row] < 1)
            refuse(Text::tr("line %1: a row with a result needs at least one shot"), table.lines[row]);
    }
}

/// A binomial error bar vanishes where every shot agreed, and such a row would outweigh all others. It gets
/// the largest error, since nothing says how few shots it had. Returns the number of such rows.
std::size_t mend_vanishing_errors(RecordTable& table) {
    // As shares of a typical error: what is too small for any row, and for a probability of 0 or 1.
    constexpr double kVanishing = 1e-3;
    constexpr double kVanishingAtEnds = 0.1;
    Column& errors = table.columns[Role::Error];
    const double typical = column_quantile(errors, 0.75);
    const double largest = std::ranges::max(errors);
    std::size_t mended = 0;
    for (std::size_t row = 0; row < errors.size(); ++row) {
        const double signal = table[Role::Signal][row];
        const double least = typical * (signal == 0 || signal == 1 ? kVanishingAtEnds : kVanishing);
        if (errors[row] >= std::max(least, 1 / limits::kMagnitude)) continue;
        errors[row] = largest;
        ++mended;
    }
    return mended;
}

void settle_errors(RecordTable& table) {
    if (table.has(Role::Error) && std::ranges::max(table[Role::Error]) < 1 / limits::kMagnitude)
        table.columns.erase(Role::Error);
    const std::size_t mended = table.has(Role::Error) ? mend_vanishing_errors(table) : 0;
    if (mended > 0) {
        table.warnings.push_back(filled(
            table.has(Role::Shots)
                ? Text::tr(
                      "error bars vanish in %1 of %2 rows, so all rows are weighed by their shots instead")
                : Text::tr("error bars vanish in %1 of %2 rows, as where every shot agreed; those rows get "
                           "the largest error"),
            mended, table.size()));
    }
    if (!table.has(Role::Shots) || (table.has(Role::Error) && mended == 0)) return;
    Column& errors = table.columns[Role::Error] = table[Role::Shots];
    for (double& error : errors) error = 1 / std::sqrt(error);
    table.errors_are_weights = true;
}

}  // namespace

void reduce_to_signal(RecordTable& table, const ControlColumns& controls, const RecordOptions& options) {
    const Role result = *std::ranges::find_if(table.layout.roles, is_result);
    if (result != Role::Signal) table.recast(result, Role::Signal);
    check_weights(table);
    if (table.has(Role::ReadoutPhase)) {
        const double scale =
            find_column_unit(table.layout.unit(Role::ReadoutPhase)).value_or(ColumnUnit{}).scale;
        for (double& phase : table.columns[Role::ReadoutPhase]) phase *= scale;
    } else if (options.columns.empty() && !table.has(Role::Quadrature)) {
        settle_phase(table, controls);
    }
    if (table.has(Role::ReadoutPhase) &&
        convert_bare_degrees(table.columns[Role::ReadoutPhase], table.layout.unit(Role::ReadoutPhase)))
        table.warnings.push_back(Text::tr("the readout's phase has no unit, and is read as degrees"));
    if (options.calibration_rows == RecordOptions::kFindCalibration) drop_calibration(table, options);
    combine_readings(table);
    settle_errors(table);
}

}  // namespace larmor
