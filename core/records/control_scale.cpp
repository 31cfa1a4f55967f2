#include "records/control_scale.h"

#include <cmath>

#include "model/formula/dimension.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Both ends are in `unit`.
struct AxisRange {
    double first = 0;
    double last = 0;
    std::string unit;
};

AxisRange parse_axis_range(const std::string& range) {
    const auto malformed = [&] {
        refuse(Text::tr("--axis takes the first and last value, as in 0:2us, but is '%1'"), excerpt(range));
    };
    const auto end = [&](std::string_view text) {
        text = trimmed(text);
        const std::size_t split = std::min(text.find_first_not_of("0123456789+-.eE"), text.size());
        const double number = parse_number(text.substr(0, split)).value_or(INFINITY);
        const std::string unit = parse_title(filled("(%1)", text.substr(split))).unit;
        if (std::abs(number) > limits::kMagnitude || (!unit.empty() && !find_column_unit(unit))) malformed();
        return std::pair(number, unit);
    };
    const std::size_t colon = range.find(':');
    if (colon == std::string::npos) malformed();
    const auto [first, first_unit] = end(range.substr(0, colon));
    const auto [last, unit] = end(range.substr(colon + 1));
    const ColumnUnit to = find_column_unit(unit).value_or(ColumnUnit{});
    const ColumnUnit from = find_column_unit(first_unit).value_or(to);
    if (from.kind != to.kind) malformed();
    return {.first = first * (from.scale / to.scale), .last = last, .unit = unit};
}

/// Of the cells that are not empty, in rising order; at least one.
std::vector<double> sizes_in(const std::vector<double>& values) {
    std::vector<double> sizes;
    for (const double value : values) {
        if (!std::isnan(value)) sizes.push_back(std::abs(value));
    }
    std::ranges::sort(sizes);
    return sizes.empty() ? std::vector{0.0} : sizes;
}

double recounted(std::string_view written, const ControlColumn& control) {
    return counting_factor(counting_of(written), counting_of(control.own_unit.name));
}

/// The factor for values without a unit.
double assumed_scale(RecordTable& table, Role role, const ControlColumn& control) {
    // Nobody writes times below this in any unit but seconds; they would take a smaller one.
    constexpr double kSurelySeconds = 1e-3;
    if (control.unit == UnitKind::None || control.unit == UnitKind::Angle || table.size() == 0) return 1;
    if (control.unit == UnitKind::Frequency) {
        const bool angular = counting_of(control.own_unit.name) == Counting::Radians;
        table.warnings.push_back(
            filled(Text::tr("%1 has no unit, and is read in %2"), control.name, angular ? "rad/s" : "Hz"));
        return 1;
    }
    const double longest = sizes_in(table[role]).back();
    if (longest >= kSurelySeconds || longest == 0)
        refuse(Text::tr(
            "the times have no unit; write one in the header, as in 'time (ns)', or give --time-unit"));
    table.warnings.push_back(Text::tr("the times have no unit, and are read as seconds"));
    return 1;
}

/// The factor for a column under the control's very name. Larmor's own logs hold SI units there, but in
/// another program's file a name such as "tau_ns" states its unit. Only one of the two fills the control's
/// range.
double scale_under_own_name(const RecordTable& table, Role role, const ControlColumn& control) {
    constexpr double kRoomBeyondRange = 2;
    const std::optional<ColumnUnit> named = find_column_unit(table.layout.unit(role));
    if (!named || named->kind != control.unit || table.size() == 0) return 1;
    const double scale = named->scale * recounted(table.layout.unit(role), control);
    const double larger = std::max(1.0, scale);
    const bool fits =
        larger * sizes_in(table[role]).back() <= kRoomBeyondRange * std::max(-control.least, control.most);
    return fits ? larger : std::min(1.0, scale);
}

/// The factor for a control in tesla, metres, per cent and the like; nothing if it is a plain number.
std::optional<double> scale_of_other_unit(RecordTable& table, Role role, const ControlColumn& control) {
    if (control.unit != UnitKind::None) return std::nullopt;
    const Powers powers = parse_measure("1 " + control.own_unit.name).powers;
    const std::string title = table.layout.title(role);
    // In a header of capitals, MT is the control's own mT.
    const bool own = table.layout.unit(role) == lowered(control.own_unit.name);
    const std::string written = own ? control.own_unit.name : parse_title(title).bracketed;
    if (powers.plain() && !(written == "%" && control.own_unit.name == "%")) return std::nullopt;
    if (table.layout.unit(role).empty()) {
        table.warnings.push_back(
            filled(Text::tr("%1 has no unit, and is read in %2"), control.name, powers.text()));
        return 1;
    }
    const Measure unit = within(excerpt(title), [&] { return parse_measure("1 " + written); });
    if (unit.powers != powers)
        refuse(Text::tr("the file sweeps '%1', but the environment's control %2 takes %3"), excerpt(title),
               control.name, control.own_unit.name);
    return unit.value * recounted(written, control);
}

double control_scale(RecordTable& table, Role role, const ControlColumn& control,
                     const RecordOptions& options) {
    const bool supplied = role == Role::Axis && !options.axis.empty();
    const std::string written = supplied ? parse_axis_range(options.axis).unit : table.layout.unit(role);
    const bool timed =
        control.unit == UnitKind::Time || (control.unit == UnitKind::None && role == Role::Axis);
    const bool told = timed && !options.time_unit.empty();
    if (!supplied && !told && control.bare_is_si && table.layout.title(role) == control.name)
        return scale_under_own_name(table, role, control);
    if (const auto scale = scale_of_other_unit(table, role, control)) return *scale;
    const std::string name = told ? options.time_unit : written;
    if (name.empty()) return assumed_scale(table, role, control);
    const std::optional<ColumnUnit> unit = find_column_unit(name);
    if (control.unit == UnitKind::None) {
        if (unit && unit->kind == UnitKind::Angle) return unit->scale;
        // A plain control takes the numbers as they stand, under a unit such as V too.
        if (!unit && (name == written || name == "none" || name == "a.u.")) return 1;
        if (unit) {
            refuse(
                Text::tr(
                    "%1 is in %2, but the environment has no units; choose one that has, such as transmon, "
                    "or set the time unit to none (--time-unit none)"),
                control.name, excerpt(name));
        }
    }
    const std::optional<ColumnUnit> own = find_column_unit(written);
    if (own && own->kind != control.unit && !supplied) {
        refuse(Text::tr("the file sweeps '%1', but the environment's control %2 takes %3"),
               excerpt(table.layout.title(role)), control.name, unit_choices(control.unit));
    }
    if (!unit || unit->kind != control.unit)
        refuse(Text::tr("'%1' is not a unit of this quantity; use one of %2"), excerpt(name),
               unit_choices(control.unit));
    if (own && *own != *unit)
        refuse(Text::tr("the header says that the times are in %1, but --time-unit says %2"), written, name);
    return unit->scale * recounted(name, control);
}

/// A formula may hold beyond a control's range, so only a sweep that misses it altogether is remarked on.
/// Numbers without a unit that miss it by orders of magnitude are in another unit.
void check_range(RecordTable& table, Role role, const ControlColumn& control, bool unit_stated) {
    constexpr double kFarFactor = 30;
    const std::vector<double>& values = table[role];
    if (!control.checks_range || std::ranges::all_of(values, [](double value) { return std::isnan(value); }))
        return;
    const std::vector<double> sizes = sizes_in(values);
    const double median = sizes[sizes.size() / 2];
    const bool far = median > kFarFactor * std::max(-control.least, control.most) ||
                     (sizes.back() > 0 && kFarFactor * sizes.back() < std::max(control.least, -control.most));
    const auto inside = [&](double value) { return value >= control.least && value <= control.most; };
    if (!far && std::ranges::any_of(values, inside)) return;
    const std::string message =
        filled(Text::tr("%1 is typically %2 in the file, but its range is %3 … %4"), control.name,
               with_unit(median, control.own_unit), with_unit(control.least, control.own_unit),
               with_unit(control.most, control.own_unit));
    if (far && !unit_stated && !control.own_unit.name.empty())
        refuse(Text::tr("%1. Numbers without a unit are read in SI units; write their unit in brackets after "
                        "the name"),
               message);
    if (far || sizes.front() < sizes.back()) table.warnings.push_back(message);
}

}  // namespace

void supply_axis(RecordTable& table, const std::string& range) {
    const AxisRange ends = parse_axis_range(range);
    const double steps = std::max(static_cast<double>(table.size()) - 1, 1.0);
    std::vector<double>& axis = table.columns[Role::Axis];
    for (std::size_t row = 0; row < table.size(); ++row)
        axis.push_back(std::lerp(ends.first, ends.last, static_cast<double>(row) / steps));
}

void scale_controls(RecordTable& table, const ControlColumns& controls, const RecordOptions& options) {
    if (table.has(Role::Clock) && !table.layout.unit(Role::Clock).empty()) {
        const double scale = control_scale(table, Role::Clock, {.name = "clock", .unit = UnitKind::Time}, {});
        for (double& value : table.columns[Role::Clock]) value *= scale;
    }
    for (std::size_t i = 0; i < controls.size(); ++i) {
        if (!table.has(control_role(i))) continue;
        const double scale = control_scale(table, control_role(i), controls[i], options);
        for (double& value : table.columns[control_role(i)]) value *= scale;
        const bool stated = scale != 1 || !table.layout.unit(control_role(i)).empty();
        check_range(table, control_role(i), controls[i], stated || !options.time_unit.empty());
    }
}

UnitKind stated_axis_unit(const RecordLayout& layout, const RecordOptions& options) {
    const std::string written =
        options.axis.empty() ? layout.unit(Role::Axis) : parse_axis_range(options.axis).unit;
    return find_column_unit(options.time_unit.empty() ? written : options.time_unit)
        .value_or(ColumnUnit{})
        .kind;
}

}  // namespace larmor
