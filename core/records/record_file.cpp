#include "records/record_file.h"

#include "model/formula/dimension.h"
#include "records/analogue_signal.h"
#include "records/array_file.h"
#include "records/array_table.h"
#include "records/control_scale.h"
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
    RecordColumns columns{.real_values = environment.model->readout->law() == OutcomeLaw::Normal};
    for (const Variable& control : controls) {
        const UnitKind kind = kind_of(control);
        ControlColumn column{.name = control.name,
                             .unit = kind,
                             .optional = control.periodic && !columns.controls.empty(),
                             .bare_is_si = true,
                             .other_unit = kind == UnitKind::None ? control.unit.name : "",
                             .largest = std::max(-control.range.min, control.range.max)};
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
    for (std::size_t i = 0; i < design.size(); ++i)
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

std::int64_t as_count(double value) {
    constexpr double kLargestExact = 1e15;
    if (std::abs(value) > kLargestExact) refuse(Text::tr("'%1' is too large or too small"), exact(value));
    if (value != std::floor(value)) refuse(Text::tr("'%1' is not a whole number"), exact(value));
    return static_cast<std::int64_t>(value);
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
    const auto fractions =
        std::ranges::count_if(table[role], [](double value) { return value != std::floor(value); });
    return fractions > 1 + std::ssize(table.lines) / 10 ? std::nullopt : std::optional(role);
}

Record counts_in(const RecordTable& table, Role role, const Environment& environment,
                 const RecordOptions& options) {
    Record record;
    for_each_line(table, [&](std::size_t row) {
        const bool reading = environment.model->readout->law() == OutcomeLaw::Normal;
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

std::vector<SweepPoint> sweep_in(const RecordTable& table, const Model& model) {
    std::vector<SweepPoint> sweep;
    for_each_line(table, [&](std::size_t row) {
        sweep.push_back({design_in_row(table, row), table[Role::Signal][row],
                         table.has(Role::Error) ? table[Role::Error][row] : 0, table.errors_are_weights});
        model.check_design(sweep.back().design);
    });
    return sweep;
}

Recording read_any_rows(std::string_view text, const Environment& environment, const RecordOptions& options) {
    const RecordColumns columns = record_columns(environment);
    RecordTable table = read_table(text, columns.controls, options);
    Recording recording;
    if (table.size() == 0) return recording;
    if (const auto role = counted_role(table, columns, options)) {
        recording.counts = counts_in(table, *role, environment, options);
    } else {
        reduce_to_signal(table, columns.controls, options);
        recording.sweep = sweep_in(table, *environment.model);
    }
    recording.warnings = std::move(table.warnings);
    return recording;
}

/// Calls `read` with the source as text, and with the options that are then left to apply.
template <class Read>
auto read_as_text(const RecordSource& source, RecordOptions options, const Read& read) {
    return within(source.path, [&] {
        if (source.arrays.empty()) {
            if (!options.arrays.empty()) refuse(Text::tr("--arrays is given, but this is a text file"));
            return read(source.text, options);
        }
        const ArrayTable table = array_table(source.arrays, options);
        if (table.of_one_qubit) options.qubit.clear();
        options.decimal = DecimalMark::Point;
        return read(table.text, options);
    });
}

RecordAxis axis_in(std::string_view text, const RecordOptions& options) {
    ControlColumns controls{{.name = "time", .aliases = usual_names(UnitKind::Time)},
                            {.name = "phase",
                             .aliases = usual_names(UnitKind::Angle),
                             .unit = UnitKind::Angle,
                             .optional = true}};
    const std::vector<std::string_view> lines = split_lines(text);
    RecordLayout layout;
    try {
        layout = find_layout(lines, controls, options);
    } catch (const InputError&) {
        // Only without times is a column of frequencies the axis; beside them it is a setting.
        for (const std::string& name : usual_names(UnitKind::Frequency))
            controls.front().aliases.push_back(name);
        layout = find_layout(lines, controls, options);
    }
    controls.front().unit = stated_axis_unit(layout, options);
    RecordTable table = read_table(text, controls, options);
    if (table.size() == 0) refuse(Text::tr("the record is empty: it has no rows of data"));
    return {.unit = controls.front().unit, .values = std::move(table.columns[Role::Axis])};
}

}  // namespace

RecordSource open_record(const std::string& path, const std::stop_token& stop) {
    if (auto arrays = load_arrays(path, stop)) return {.path = path, .arrays = std::move(*arrays)};
    return {.path = path, .text = read_text(path, limits::kRecordBytes, OtherBytes::Latin1)};
}

std::string record_preview(const RecordSource& source, const RecordOptions& options) {
    constexpr std::size_t kPreviewBytes = 3000;
    if (source.arrays.empty()) return source.text.substr(0, kPreviewBytes);
    try {
        return array_preview(source.arrays, options);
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

RecordAxis read_axis(const RecordSource& source, const RecordOptions& options) {
    return read_as_text(source, options, axis_in);
}

Recording parse_recording(std::string_view text, const Environment& environment,
                          const RecordOptions& options) {
    Recording recording = read_any_rows(text, environment, options);
    if (recording.counts.empty() && recording.sweep.empty())
        refuse(Text::tr("the record is empty: it has no rows of data"));
    return recording;
}

Record parse_log(std::string_view text, const Environment& environment) {
    Recording recording = read_any_rows(text, environment, {});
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
    const bool counted = environment.model->readout->law() != OutcomeLaw::Normal;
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
