#include "records/record_file.h"

#include <array>
#include <functional>
#include <map>
#include <numeric>
#include <set>

#include "environment/family.h"
#include "model/formula/dimension.h"
#include "records/analogue_signal.h"
#include "records/array_file.h"
#include "records/array_table.h"
#include "records/control_scale.h"
#include "records/matrix_text.h"
#include "records/record_form.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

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

/// Counts or single shots, unless the record is an analogue signal. `is_reading` tells the rows whose value
/// is no count.
std::optional<Role> counted_role(const RecordTable& table, const RecordOptions& options,
                                 const std::function<bool(std::size_t)>& is_reading) {
    const Role role = *std::ranges::find_if(table.layout.roles, is_result);
    if ((role != Role::Ones && role != Role::Outcome && role != Role::Value) || table.has(Role::Bright))
        return std::nullopt;
    if (role == Role::Ones && (table.has(Role::Shots) || options.shots > 0)) return role;
    // A few fractions are mistakes among counts; many are averages.
    std::size_t fractions = 0;
    for (std::size_t row = 0; row < table.size(); ++row)
        fractions += is_whole(table[role][row]) || (role == Role::Value && is_reading(row)) ? 0U : 1U;
    return fractions > 1 + table.size() / 10 ? std::nullopt : std::optional(role);
}

std::int64_t shots_in_row(const RecordTable& table, std::size_t row, const RecordOptions& options) {
    const std::int64_t shots =
        table.has(Role::Shots) ? as_count(table[Role::Shots][row]) : std::max(options.shots, 1);
    if (options.shots > 0 && options.shots != shots)
        refuse(Text::tr("the row has %1 shots, but --shots says %2"), shots, options.shots);
    return shots;
}

/// The table must be reduced to a signal.
void add_sweep(const RecordTable& table, const std::function<Design(std::size_t)>& design_in_row,
               Recording& recording) {
    for_each_line(table, [&](std::size_t row) {
        recording.sweep.push_back({design_in_row(row), table[Role::Signal][row],
                                   table.has(Role::Error) ? table[Role::Error][row] : 0,
                                   table.errors_are_weights});
        if (table.has(Role::Quadrature))
            recording.iq.emplace_back(table[Role::InPhase][row], table[Role::Quadrature][row]);
    });
}

double cell_or(const RecordTable& table, Role role, std::size_t row, double fallback) {
    return table.has(role) && !std::isnan(table[role][row]) ? table[role][row] : fallback;
}

/// Reads a table as the experiments of one environment.
class RecordReader {
public:
    RecordReader(const Environment& environment, const RecordOptions& options)
        : model_(*environment.model), options_(options), with_calls_(environment.version >= 3) {
        if (!options.protocol.empty()) controls_ = model_.protocols[find_protocol(options.protocol)].controls;
        if (controls_.empty()) {
            controls_.resize(model_.controls.size());
            std::iota(controls_.begin(), controls_.end(), 0);
        }
        columns_ = environment.family->records.columns(environment, controls_);
        for (std::size_t i = controls_.size(); i < columns_.size(); ++i) controls_.push_back(i);
        for (std::size_t i = 0; with_calls_ && i < columns_.size(); ++i) {
            columns_[i].optional |= std::ranges::any_of(model_.protocols, [&](const Protocol& protocol) {
                return (options.protocol.empty() || protocol.name == options.protocol) &&
                       !uses(protocol, controls_[i]);
            });
        }
    }

    [[nodiscard]] ControlColumns& columns() { return columns_; }

    [[nodiscard]] Recording read(std::string_view text) {
        table_ = read_table(text, columns_, options_, with_calls_);
        Recording recording;
        if (table_.size() == 0) return recording;
        if (model_.protocols.size() > 1 && options_.protocol.empty() && !table_.has(Role::Protocol))
            refuse(
                Text::tr("no column says which protocol a row belongs to; add one, or give the record as "
                         "PROTOCOL=FILE"));
        for_each_line(table_, [&](std::size_t row) { protocols_.push_back(protocol_in(row)); });
        const auto is_reading = [&](std::size_t row) {
            return model_.protocols[protocols_[row]].readout->law() == OutcomeLaw::Normal;
        };
        // Those who count calls from 0 mean no less by it.
        first_call_ = table_.has(Role::Call) && std::ranges::count(table_[Role::Call], 0.0) > 0 ? 1 : 0;
        if (const auto role = counted_role(table_, options_, is_reading)) {
            recording.counts.reserve(table_.size());
            for_each_line(table_, [&](std::size_t row) {
                recording.counts.push_back(experiment_in(row, *role, is_reading(row)));
            });
        } else {
            reduce_to_signal(table_, columns_, options_);
            add_sweep(
                table_, [&](std::size_t row) { return design_in(row); }, recording);
        }
        recording.warnings = std::move(table_.warnings);
        recording.lines = std::move(table_.lines);
        return recording;
    }

private:
    static bool uses(const Protocol& protocol, std::size_t control) {
        return std::ranges::count(protocol.controls, control) > 0;
    }

    [[nodiscard]] std::size_t find_protocol(const std::string& name) const {
        const auto found = std::ranges::find(model_.protocols, name, &Protocol::name);
        if (found != model_.protocols.end())
            return static_cast<std::size_t>(found - model_.protocols.begin());
        std::vector<std::string> names(model_.protocols.size());
        std::ranges::transform(model_.protocols, names.begin(), &Protocol::name);
        refuse(Text::tr("the protocol '%1' is unknown. %2"), excerpt(name), suggestion(name, names));
    }

    [[nodiscard]] std::size_t protocol_in(std::size_t row) const {
        if (table_.has(Role::Protocol))
            return find_protocol(table_.protocols[static_cast<std::size_t>(table_[Role::Protocol][row])]);
        return options_.protocol.empty() ? 0 : find_protocol(options_.protocol);
    }

    [[nodiscard]] Design design_in(std::size_t row) {
        Design design{.protocol = protocols_[row],
                      .clock = cell_or(table_, Role::Clock, row, Design::kUnstatedClock)};
        const Protocol& protocol = model_.protocols[design.protocol];
        for (std::size_t i = 0; i < controls_.size(); ++i) {
            if (with_calls_ && !uses(protocol, controls_[i])) continue;
            // A phase without a column is 0; but in a column, an empty cell was forgotten.
            const bool zero =
                !table_.has(control_role(i)) && (!with_calls_ || model_.controls[controls_[i]].periodic);
            design[controls_[i]] = cell_or(table_, control_role(i), row, zero ? 0 : NAN);
            if (std::isnan(design[controls_[i]]))
                refuse(Text::tr("the protocol %1 needs a value of %2"), protocol.name, columns_[i].name);
        }
        design.call = as_count(cell_or(table_, Role::Call, row, -first_call_) + first_call_);
        if (design.call < 0) refuse(Text::tr("%1 is out of range: %2"), "call", table_[Role::Call][row]);
        if (const double clock = cell_or(table_, Role::Clock, row, clock_); clock < clock_)
            refuse(Text::tr("the clock runs backwards, from %1 to %2"), exact(clock_), exact(clock));
        clock_ = std::max(clock_, design.clock);
        model_.check_design(design);
        return design;
    }

    [[nodiscard]] Experiment experiment_in(std::size_t row, Role role, bool reading) {
        const double value = table_[role][row];
        Experiment experiment{
            design_in(row),
            {shots_in_row(table_, row, options_), reading ? value : static_cast<double>(as_count(value))}};
        if (!table_.has(Role::Shots) && role != Role::Outcome && options_.shots == 0 &&
            (model_.protocols[protocols_[row]].most_shots > 1 || (value > 1 && !reading))) {
            refuse(
                Text::tr("the file does not say how many shots each row counts; add a column 'shots', or "
                         "give --shots"));
        }
        if (with_calls_) experiment.design.shots = experiment.outcome.shots;
        model_.check(experiment);
        return experiment;
    }

    const Model& model_;
    const RecordOptions& options_;
    bool with_calls_;
    std::vector<std::size_t> controls_;  ///< the model's control for each of `columns_`
    ControlColumns columns_;
    RecordTable table_;
    std::vector<std::size_t> protocols_;  ///< of each row
    double first_call_ = 0;
    double clock_ = 0;
};

/// In the order of Larmor's own records.
std::string record_line(const Environment& environment, std::vector<std::string> cells,
                        const std::array<std::string, 5>& rest) {
    const auto& [protocol, shots, value, clock, call] = rest;
    const std::size_t leading = environment.family->records.leading_controls(*environment.model);
    cells.insert(cells.begin() + static_cast<std::ptrdiff_t>(leading), {shots, value});
    if (environment.version < 3) return joined(cells, ",") + "\n";
    return protocol + "," + joined(cells, ",") + "," + clock + "," + call + "\n";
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
    for (const auto& names : {std::vector<std::string>{}, usual_names(UnitKind::Frequency), others}) {
        controls.front().aliases.insert(controls.front().aliases.end(), names.begin(), names.end());
        try {
            return find_layout(lines, controls, options);
        } catch (const InputError&) {
            if (!first_refusal || names != others) first_refusal = std::current_exception();
        }
    }
    std::rethrow_exception(first_refusal);
}

/// The titles of the columns that might hold a second control.
std::vector<std::string> spare_titles(std::string_view text, const RecordOptions& options) {
    constexpr std::size_t kMostTried = 3;
    std::vector<std::string> titles;
    ControlColumns controls = time_and_phase(UnitKind::None);
    try {
        const RecordLayout layout = find_axis(text, controls, options);
        for (std::size_t i = 0; options.columns.empty() && i < layout.titles.size(); ++i) {
            if (layout.roles[i] == Role::Skip) titles.push_back(layout.titles[i]);
        }
    } catch (const InputError&) {
        // Its name then passes for a result or a second axis, or is unknown to --columns.
        std::vector<std::string_view> words;
        split_cells(options.columns.empty() ? std::string_view("amplitude") : options.columns, ',', words);
        for (const std::string_view word : words) {
            if (word != "skip" &&
                (role_of_title(word, {}) == Role::Skip || parse_title(word).name == "amplitude"))
                titles.emplace_back(word);
        }
        std::ranges::reverse(titles);
    }
    titles.resize(std::min(titles.size(), kMostTried));
    return titles;
}

void take_unit(const std::string& title, ControlColumn& control) {
    const ColumnTitle parts = parse_title(title);
    control.unit = find_column_unit(parts.unit).value_or(ColumnUnit{}).kind;
    if (control.unit == UnitKind::Frequency) control.own_unit = {"Hz"};
    if (control.unit != UnitKind::None) return;
    try {
        if (const Measure one = parse_measure("1 " + parts.bracketed); !one.powers.plain())
            control.own_unit = one.unit;
    } catch (const InputError&) {
        return;  // such as dBm, which stays a plain number
    }
}

/// Whether several values of the second control each come with a sweep of the axis.
bool is_map(const RecordTable& table, Role second) {
    constexpr std::size_t kFewestSweeps = 5;
    constexpr std::size_t kFewestInSweep = 8;
    std::map<double, std::set<double>> sweeps;
    for (std::size_t row = 0; row < table.size() && sweeps.size() * kFewestInSweep <= table.size(); ++row)
        sweeps[table[second][row]].insert(table[Role::Axis][row]);
    const auto whole = [](const auto& sweep) { return sweep.second.size() >= kFewestInSweep; };
    const auto count = static_cast<std::size_t>(std::ranges::count_if(sweeps, whole));
    return count >= kFewestSweeps && 2 * count > sweeps.size();
}

/// With `second_title`, throws InputError unless the record is a map over that column.
BareSweep sweep_over(std::string_view text, const RecordOptions& options, const std::string& second_title) {
    constexpr Role kSecond = control_role(2);
    ControlColumns controls = time_and_phase(UnitKind::None);
    if (!second_title.empty())
        controls.push_back(
            {.name = std::string(trimmed(second_title.substr(0, second_title.find_first_of("(["))))});
    const RecordLayout layout = find_axis(text, controls, options);
    if (!second_title.empty()) take_unit(layout.title(kSecond), controls.back());
    controls.front().unit = stated_axis_unit(layout, options);
    if (controls.front().unit == UnitKind::Frequency) controls.front().own_unit = {"Hz"};
    RecordTable table = read_table(text, controls, options);
    if (table.size() == 0) refuse(Text::tr("the record is empty: it has no rows of data"));
    if (!second_title.empty() && !is_map(table, kSecond)) throw InputError(second_title);
    BareSweep sweep{.unit = controls.front().unit, .title = layout.title(Role::Axis)};
    const auto role = counted_role(table, options, [](std::size_t /*row*/) { return false; });
    const auto design_in = [&](std::size_t row) {
        return Design{{table[Role::Axis][row], cell_or(table, control_role(1), row, 0)}};
    };
    if (role && (table.has(Role::Shots) || options.shots > 0 || role == Role::Outcome)) {
        for_each_line(table, [&](std::size_t row) {
            sweep.recording.counts.push_back(
                {design_in(row),
                 {shots_in_row(table, row, options), static_cast<double>(as_count(table[*role][row]))}});
        });
    } else {
        reduce_to_signal(table, controls, options);
        add_sweep(table, design_in, sweep.recording);
    }
    sweep.values = std::move(table.columns[Role::Axis]);
    if (!second_title.empty())
        sweep.second = {controls.back().unit, layout.title(kSecond), parse_title(layout.title(kSecond)).name,
                        controls.back().own_unit, std::move(table.columns[kSecond])};
    sweep.recording.warnings = std::move(table.warnings);
    sweep.recording.lines = std::move(table.lines);
    return sweep;
}

BareSweep sweep_in(std::string_view text, const RecordOptions& options) {
    for (const std::string& title : spare_titles(text, options)) {
        try {
            return sweep_over(text, options, title);
        } catch (const InputError&) {
            continue;  // what else is wrong shows without that column too
        }
    }
    return sweep_over(text, options, {});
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
    const ControlColumns controls = RecordReader(environment, options).columns();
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
    Recording recording = RecordReader(environment, options).read(text);
    if (recording.counts.empty() && recording.sweep.empty())
        refuse(Text::tr("the record is empty: it has no rows of data"));
    return recording;
}

Record parse_log(std::string_view text, const Environment& environment) {
    const RecordOptions options;
    RecordReader reader(environment, options);
    for (ControlColumn& control : reader.columns()) control.checks_range = false;
    Recording recording = reader.read(text);
    if (!recording.sweep.empty() || !recording.warnings.empty())
        refuse(Text::tr("the log has rows without a count"));
    return std::move(recording.counts);
}

std::string record_header(const Environment& environment) {
    std::vector<std::string> titles(environment.model->controls.size());
    for (std::size_t i = 0; i < titles.size(); ++i)
        titles[i] = environment.family->records.title(environment, i);
    return record_line(
        environment, titles,
        {"protocol", "shots", environment.model->protocols.front().value_name, "clock", "call"});
}

std::string record_row(const Environment& environment, const Experiment& experiment) {
    const auto& [design, outcome] = experiment;
    const Protocol& protocol = environment.model->protocols[design.protocol];
    std::vector<std::string> cells(environment.model->controls.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (environment.version < 3 || std::ranges::count(protocol.controls, i) > 0)
            cells[i] = exact(design[i]);
    }
    const bool counted = protocol.readout->law() != OutcomeLaw::Normal;
    return record_line(
        environment, std::move(cells),
        {protocol.name, std::to_string(outcome.shots),
         counted ? std::to_string(static_cast<std::int64_t>(outcome.value)) : exact(outcome.value),
         design.clock < 0 ? "" : exact(design.clock), design.call > 0 ? std::to_string(design.call) : ""});
}

std::string record_csv(const Environment& environment, const Record& record) {
    std::string csv = record_header(environment);
    for (const Experiment& experiment : record) csv += record_row(environment, experiment);
    return csv;
}

}  // namespace larmor
