#include "records/record_file.h"

#include <functional>

#include "model/formula/dimension.h"
#include "records/analogue_signal.h"
#include "records/array_file.h"
#include "records/array_table.h"
#include "records/control_scale.h"
#include "records/matrix_text.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

/// What the records of one environment hold.
struct RecordColumns {
    ControlColumns controls;   ///< in the order of the design
    bool real_values = false;  ///< `value` is a mean reading, not a count
};

UnitKind kind_of(const Variable& control) {
    const Powers powers = parse_measure("1 " + control.unit.name).powers;
    if (powers == kSeconds) return UnitKind::Time;
    if (powers == Powers{}.times(kSeconds, -1)) return UnitKind::Frequency;
    return powers.plain() && control.periodic ? UnitKind::Angle : UnitKind::None;
}

RecordColumns record_columns(const Environment& environment) {
    if (environment.is_ramsey()) {
        return {.controls = {{.name = "time",
                              .aliases = usual_names(UnitKind::Time),
                              .unit = environment.units.physical() ? UnitKind::Time : UnitKind::None},
                             {.name = "phase",
                              .aliases = usual_names(UnitKind::Angle),
                              .unit = UnitKind::Angle,
                              .optional = true}}};
    }
    const std::vector<Variable>& controls = environment.model->controls;
    RecordColumns columns{.real_values = environment.model->readout().law() == OutcomeLaw::Normal};
    for (const Variable& control : controls) {
        const UnitKind kind = kind_of(control);
        ControlColumn column{.name = control.name,
                             .unit = kind,
                             .optional = control.periodic && !columns.controls.empty(),
                             .bare_is_si = true,
                             .own_unit = control.unit,
                             .least = control.range.min,
                             .most = control.range.max,
                             .checks_range = !control.periodic};
        // The usual names serve where they can mean only one control.
        if (std::ranges::count(controls, kind, kind_of) == 1)
            column.aliases = usual_names(control.name == "t" ? UnitKind::Time : kind);
        std::erase_if(column.aliases, [&](const std::string& alias) {
            return std::ranges::count(controls, alias, &Variable::name) > 0;
        });
        column.aliases.push_back(parse_title(control.name).name);
        columns.controls.push_back(std::move(column));
    }
    return columns;
}

Design design_in_row(const RecordTable& table, std::size_t row) {
    Design design{};
    for (std::size_t i = 0; is_control(control_role(i)); ++i)
        design[i] = table.has(control_role(i)) ? table[control_role(i)][row] : 0;
    return design;
}

template <class Action>
void for_each_line(const RecordTable& table, const Action& action) {
    for (std::size_t row = 0; row < table.size(); ++row) {
        try {
            action(row);
        } catch (const InputError& error) {
            refuse(Text::tr("line %1: %2"), table.lines[row], error.what());
        }
    }
}

/// A count that was worked out as fraction × shots carries the rounding of single precision at worst.
bool is_whole(double value) {
    constexpr double kRounding = 2e-7;
    constexpr double kLargestRounding = 0.07;  // of a million shots
    return std::abs(value - std::round(value)) <= std::min(kRounding * std::abs(value), kLargestRounding);
}

std::int64_t as_count(double value) {
    constexpr double kLargestExact = 1e15;
    if (std::abs(value) > kLargestExact) refuse(Text::tr("'%1' is too large or too small"), exact(value));
    if (!is_whole(value)) refuse(Text::tr("'%1' is not a whole number"), exact(value));
    return std::llround(value);
}

/// The column of counts or single shots, unless the record is an analogue signal.
std::optional<Role> counted_role(const RecordTable& table, const RecordColumns& columns,
                                 const RecordOptions& options) {
    const Role role = *std::ranges::find_if(table.layout.roles, is_result);
    if (role != Role::Ones && role != Role::Outcome && role != Role::Value) return std::nullopt;
    const bool has_shots = table.has(Role::Shots) || options.shots > 0;
    if (table.has(Role::Bright)) return std::nullopt;
    if ((role == Role::Ones && has_shots) || (role == Role::Value && columns.real_values)) return role;
    // A few fractions are mistakes among counts; many are averages.
    const auto fractions = std::ranges::count_if(table[role], std::not_fn(is_whole));
    return fractions > 1 + std::ssize(table.lines) / 10 ? std::nullopt : std::optional(role);
}

Record counts_in(const RecordTable& table, Role role, const Environment& environment,
                 const RecordOptions& options) {
    Record record;
    for_each_line(table, [&](std::size_t row) {
        const bool reading = environment.model->readout().law() == OutcomeLaw::Normal;
        Experiment experiment{design_in_row(table, row),
                              {std::max(options.shots, 1),
                               reading ? table[role][row] : static_cast<double>(as_count(table[role][row]))}};
        if (table.has(Role::Shots)) {
            experiment.outcome.shots = as_count(table[Role::Shots][row]);
            if (options.shots > 0 && options.shots != experiment.outcome.shots)
                refuse(Text::tr("the row has %1 shots, but --shots says %2"), experiment.outcome.shots,
                       options.shots);
        } else if (role != Role::Outcome && options.shots == 0 &&
                   (environment.shots > 1 || (table[role][row] > 1 && !reading))) {
            refuse(
                Text::tr("the file does not say how many shots each row counts; add a column 'shots', or "
                         "give --shots"));
        }
        environment.model->check(experiment);
        record.push_back(experiment);
    });
    return record;
}

void read_signal(RecordTable& table, const ControlColumns& controls, const RecordOptions& options,
                 Recording& recording) {
    reduce_to_signal(table, controls, options);
    for (std::size_t row = 0; row < table.size(); ++row) {
        recording.sweep.push_back({design_in_row(table, row), table[Role::Signal][row],
                                   table.has(Role::Error) ? table[Role::Error][row] : 0,
                                   table.errors_are_weights});
        if (table.has(Role::Quadrature))
            recording.iq.emplace_back(table[Role::InPhase][row], table[Role::Quadrature][row]);
    }
}

Recording read_any_rows(std::string_view text, const Environment& environment, const RecordColumns& columns,
                        const RecordOptions& options) {
    RecordTable table = read_table(text, columns.controls, options);
    Recording recording;
    if (table.size() == 0) return recording;
    if (const auto role = counted_role(table, columns, options)) {
        recording.counts = counts_in(table, *role, environment, options);
    } else {
        read_signal(table, columns.controls, options, recording);
        for_each_line(table,
                      [&](std::size_t row) { environment.model->check_design(recording.sweep[row].design); });
    }
    recording.warnings = std::move(table.warnings);
    recording.lines = std::move(table.lines);
    return recording;
}

/// Calls `use` with the source's arrays, or with those of the run that the options choose from a database.
template <class Use>
auto with_arrays(const RecordSource& source, const RecordOptions& options, const Use& use) {
    const std::string run = options.arrays.substr(0, options.arrays.find('/'));
    const auto listed = std::ranges::find(source.arrays, run, &NamedArray::name);
    if (listed == source.arrays.end() || listed->state != ArrayState::Listed)
        return use(source.arrays, options);
    return use(load_arrays(source.path, {}, run).value_or(std::vector<NamedArray>{}), options);
}

/// Calls `read` with the source as text, and with the options that are then left to apply.
template <class Read>
auto read_as_text(const RecordSource& source, RecordOptions options, const Read& read) {
    const auto read_unfolded = [&](std::string_view text) {
        const std::optional<std::string> table = unfold_matrix(text, options);
        return read(table ? *table : text, options);
    };
    return within(source.path, [&] {
        if (source.arrays.empty()) {
            if (!options.arrays.empty()) refuse(Text::tr("--arrays is given, but this is a text file"));
            return read_unfolded(source.text);
        }
        const ArrayTable table = with_arrays(source, options, array_table);
        if (table.of_one_qubit) options.qubit.clear();
        if (!table.typed) options.decimal = DecimalMark::Point;
        return read_unfolded(table.text);
    });
}

/// Only without times is a column of frequencies the axis, since beside them it is a setting; and so on.
RecordLayout find_axis(std::string_view text, ControlColumns& controls, const RecordOptions& options) {
    const std::vector<std::string_view> lines = split_lines(text);
    const std::vector<std::string> others{
        "amp",    "amplitude", "depth", "circuit depth", "cliffords", "n",     "m",
        "pulses", "power",     "bias",  "flux",          "current",   "field", "b"};
    std::exception_ptr first_refusal;
    for (const auto& names : {usual_names(UnitKind::Time), usual_names(UnitKind::Frequency), others}) {
        controls.front().aliases.insert(controls.front().aliases.end(), names.begin(), names.end());
        try {
            return find_layout(lines, controls, options);
        } catch (const InputError&) {
            if (!first_refusal || names != others) first_refusal = std::current_exception();
        }
    }
    std::rethrow_exception(first_refusal);
}

BareSweep sweep_in(std::string_view text, const RecordOptions& options) {
    ControlColumns controls{{.name = "time"},
                            {.name = "phase",
                             .aliases = usual_names(UnitKind::Angle),
                             .unit = UnitKind::Angle,
                             .optional = true}};
    const RecordLayout layout = find_axis(text, controls, options);
    controls.front().unit = stated_axis_unit(layout, options);
    if (controls.front().unit == UnitKind::Frequency) controls.front().own_unit = {"Hz"};
    RecordTable table = read_table(text, controls, options);
    if (table.size() == 0) refuse(Text::tr("the record is empty: it has no rows of data"));
    BareSweep sweep{.unit = controls.front().unit, .title = layout.title(Role::Axis)};
    const auto role = counted_role(table, {}, options);
    if (role && (table.has(Role::Shots) || options.shots > 0 || role == Role::Outcome)) {
        for_each_line(table, [&](std::size_t row) {
            const std::int64_t shots =
                table.has(Role::Shots) ? as_count(table[Role::Shots][row]) : std::max(options.shots, 1);
            sweep.recording.counts.push_back(
                {design_in_row(table, row), {shots, static_cast<double>(as_count(table[*role][row]))}});
        });
    } else {
        read_signal(table, controls, options, sweep.recording);
    }
    sweep.values = std::move(table.columns[Role::Axis]);
    sweep.recording.warnings = std::move(table.warnings);
    sweep.recording.lines = std::move(table.lines);
    return sweep;
}

}  // namespace

RecordSource open_record(const std::string& path, const std::stop_token& stop) {
    if (auto arrays = within(path, [&] { return load_arrays(path, stop); }))
        return {.path = path, .arrays = std::move(*arrays)};
    return {.path = path, .text = read_text(path, limits::kRecordBytes, OtherBytes::Latin1)};
}

std::string record_preview(const RecordSource& source, const RecordOptions& options) {
    constexpr std::size_t kPreviewBytes = 3000;
    if (source.arrays.empty()) return source.text.substr(0, kPreviewBytes);
    try {
        return with_arrays(source, options, array_preview);
    } catch (const InputError& error) {
        return error.what();
    }
}

Recording read_recording(const RecordSource& source, const Environment& environment,
                         const RecordOptions& options) {
    return read_as_text(source, options, [&](std::string_view text, const RecordOptions& rest) {
        return parse_recording(text, environment, rest);
    });
}

BareSweep read_sweep(const RecordSource& source, const RecordOptions& options) {
    return read_as_text(source, options, sweep_in);
}

bool names_controls_of(const RecordSource& source, const Environment& environment,
                       const RecordOptions& options) {
    const ControlColumns controls = record_columns(environment).controls;
    try {
        return controls.front().bare_is_si &&
               read_as_text(source, options, [&](std::string_view text, const RecordOptions& rest) {
                   return find_layout(split_lines(text), controls, rest).title(Role::Axis) ==
                          controls.front().name;
               });
    } catch (const InputError&) {
        return false;
    }
}

Recording parse_recording(std::string_view text, const Environment& environment,
                          const RecordOptions& options) {
    Recording recording = read_any_rows(text, environment, record_columns(environment), options);
    if (recording.counts.empty() && recording.sweep.empty())
        refuse(Text::tr("the record is empty: it has no rows of data"));
    return recording;
}

Record parse_log(std::string_view text, const Environment& environment) {
    RecordColumns columns = record_columns(environment);
    for (ControlColumn& control : columns.controls) control.checks_range = false;
    Recording recording = read_any_rows(text, environment, columns, {});
    if (!recording.sweep.empty() || !recording.warnings.empty())
        refuse(Text::tr("the log has rows without a count"));
    return std::move(recording.counts);
}

std::string record_header(const Environment& environment) {
    if (environment.is_ramsey())
        return filled("%1,shots,ones%2\n", environment.units.physical() ? "time (s)" : "time",
                      environment.ramsey().phase_control ? ",phase" : "");
    std::string header;
    for (const Variable& control : environment.model->controls) header += control.name + ",";
    return header + "shots,value\n";
}

std::string record_row(const Environment& environment, const Experiment& experiment) {
    const auto& [design, outcome] = experiment;
    const bool counted = environment.model->readout().law() != OutcomeLaw::Normal;
    std::vector<std::string> cells;
    for (std::size_t i = 0; i < environment.model->controls.size(); ++i) cells.push_back(exact(design[i]));
    cells.insert(environment.is_ramsey() ? cells.begin() + 1 : cells.end(),
                 {std::to_string(outcome.shots),
                  counted ? std::to_string(static_cast<std::int64_t>(outcome.value)) : exact(outcome.value)});
    return joined(cells, ",") + "\n";
}

std::string record_csv(const Environment& environment, const Record& record) {
    std::string csv = record_header(environment);
    for (const Experiment& experiment : record) csv += record_row(environment, experiment);
    return csv;
}

}  // namespace larmor
