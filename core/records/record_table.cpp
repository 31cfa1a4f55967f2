#include "records/record_table.h"

#include <cmath>
#include <set>

#include "records/control_scale.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

/// A row that lacks one of these was not measured.
bool is_reading(Role role) {
    return is_result(role) || role == Role::Quadrature || role == Role::ReadoutPhase ||
           role == Role::AlternateSignal || role == Role::Bright || role == Role::Dark;
}

class TableReader {
public:
    TableReader(std::string_view text, const ControlColumns& controls, const RecordOptions& options,
                bool with_calls)
        : options_(options), lines_(split_lines(text)), layout_(find_layout(lines_, controls, options)) {
        for (const Role role : {Role::Protocol, Role::Clock, Role::Call}) {
            if (!with_calls) std::ranges::replace(layout_.roles, role, Role::Skip);
        }
    }

    /// A row without a result has NaN in every column.
    RecordTable read() {
        decimal_ = options_.decimal == DecimalMark::Unknown ? infer_decimal_mark() : options_.decimal;
        check_qubit();
        RecordTable table{.layout = layout_};
        for (const Role role : layout_.roles) {
            if (role < Role::Repeat) table.columns[role] = {};
        }
        for_each_row([&] {
            if (is_other(Role::Qubit, options_.qubit) || is_other(Role::Protocol, options_.protocol)) return;
            const bool measured = std::ranges::none_of(
                layout_.roles, [&](Role role) { return is_reading(role) && is_missing(cell(role)); });
            for (auto& [role, values] : table.columns)
                values.push_back(!measured                ? NAN
                                 : role == Role::Protocol ? protocol_place(table.protocols)
                                                          : number(layout_.column(role)));
            if (measured && layout_.has(Role::Repeat)) average_repeats(table.columns[Role::Signal].back());
            table.lines.push_back(line_);
        });
        return table;
    }

private:
    template <class Action>
    void for_each_row(const Action& action) {
        for (std::size_t index = layout_.first_line; index < lines_.size(); ++index) {
            const bool repeats_header =
                layout_.header_line > 0 && lines_[index] == lines_[layout_.header_line - 1];
            if (carries_no_data(lines_[index]) || repeats_header) continue;
            try {
                line_ = index + 1;
                split_row(lines_[index]);
                action();
            } catch (const InputError& error) {
                refuse(Text::tr("line %1: %2"), index + 1, error.what());
            }
        }
    }

    void split_row(std::string_view line) {
        if (!split_cells(line, layout_.delimiter, cells_)) refuse(Text::tr("a quote is not closed"));
        const std::size_t expected = layout_.roles.size();
        while (cells_.size() > expected && cells_.back().empty()) cells_.pop_back();
        while (cells_.size() < expected && layout_.roles[cells_.size()] == Role::Skip) cells_.emplace_back();
        if (cells_.size() != expected)
            refuse(Text::tr("there are %1 values where the header has %2"), cells_.size(), expected);
    }

    [[nodiscard]] std::string_view cell(Role role) const { return cells_[layout_.column(role)]; }

    [[nodiscard]] bool is_other(Role role, const std::string& wanted) const {
        return layout_.has(role) && !wanted.empty() && cell(role) != wanted;
    }

    /// Once a few names are unknown, the rest need not be told apart.
    double protocol_place(std::vector<std::string>& names) const {
        constexpr std::ptrdiff_t kMostNames = 100;
        const std::ptrdiff_t place = std::ranges::find(names, cell(Role::Protocol)) - names.begin();
        if (place == std::ssize(names) && place <= kMostNames) names.emplace_back(cell(Role::Protocol));
        return static_cast<double>(std::min(place, kMostNames));
    }

    void check_qubit() {
        constexpr std::size_t kMostNamed = 20;
        if (!layout_.has(Role::Qubit)) {
            if (!options_.qubit.empty()) refuse(Text::tr("--qubit is given, but the file names no qubits"));
            return;
        }
        std::set<std::string_view> qubits;
        for_each_row([&] { qubits.insert(cell(Role::Qubit)); });
        if (options_.qubit.empty() ? qubits.size() <= 1 : qubits.contains(options_.qubit)) return;
        std::vector<std::string> names;
        for (const std::string_view qubit : qubits) {
            if (names.size() <= kMostNamed) names.push_back(names.size() < kMostNamed ? excerpt(qubit) : "…");
        }
        refuse(Text::tr("the file holds the qubits %1; choose one with --qubit"), joined(names, ", "));
    }

    DecimalMark infer_decimal_mark() {
        DecimalMark proven = DecimalMark::Unknown;
        for_each_row([&] {
            for (std::size_t column = 0; column < cells_.size() && proven == DecimalMark::Unknown; ++column) {
                if (layout_.roles[column] == Role::Skip || layout_.roles[column] == Role::Qubit ||
                    layout_.roles[column] == Role::Protocol || is_missing(cells_[column]))
                    continue;
                const DecimalMark evidence = decimal_evidence(cells_[column]);
                if (evidence != DecimalMark::Unknown && parse_cell(cells_[column], evidence))
                    proven = evidence;
                if (cells_[column].find_first_of(".,") == std::string_view::npos) unmarked_.insert(column);
            }
        });
        return proven;
    }

    /// Where no number in the file proves the mark, "1,250" may be 1.25 or 1250.
    [[nodiscard]] DecimalMark mark_for(std::string_view cell, bool whole) const {
        const bool comma = looks_grouped(cell, ',');
        const bool point = looks_grouped(cell, '.');
        // A time such as "1.250" among decimal commas is more likely an edit by hand than 1250.
        const bool clash = !whole && options_.decimal == DecimalMark::Unknown &&
                           (decimal_ == DecimalMark::Comma ? point : comma && layout_.delimiter != ',');
        if (decimal_ != DecimalMark::Unknown && !clash) return decimal_;
        if (!comma && (!point || layout_.delimiter == ',' || (!whole && decimal_ == DecimalMark::Unknown)))
            return DecimalMark::Point;
        if (comma && !whole && layout_.delimiter == ';' && decimal_ == DecimalMark::Unknown)
            return DecimalMark::Comma;
        refuse(Text::tr("'%1' could have a decimal mark or grouped thousands; give --decimal point or "
                        "--decimal comma"),
               excerpt(cell));
    }

    void average_repeats(double& signal) const {
        double scans = 1;
        for (std::size_t column = 0; column < cells_.size(); ++column) {
            if (layout_.roles[column] == Role::Repeat && !is_missing(cells_[column]))
                signal += (number(column) - signal) / ++scans;
        }
    }

    [[nodiscard]] double number(std::size_t column) const {
        const Role role = layout_.roles[column];
        const std::string_view text = cells_[column];
        if ((role == Role::Error || role == Role::AlternateError) && is_missing(text)) return 0;
        const bool may_be_empty =
            role == Role::Clock || role == Role::Call || (is_control(role) && layout_.has(Role::Protocol));
        if (may_be_empty && is_missing(text)) return NAN;
        if (text.empty()) refuse(Text::tr("column %1 is empty"), column + 1);
        // Below "950", the number "1.000" may well be a whole one too.
        const bool whole = role == Role::Shots || role == Role::Ones || role == Role::Call ||
                           (decimal_ == DecimalMark::Unknown && unmarked_.contains(column));
        const auto value = parse_cell(text, mark_for(text, whole));
        if (!value) refuse(Text::tr("'%1' is not a number"), excerpt(text));
        if (std::abs(*value) > limits::kMagnitude)
            refuse(Text::tr("'%1' is too large or too small"), excerpt(text));
        return *value;
    }

    const RecordOptions& options_;
    std::vector<std::string_view> lines_;
    RecordLayout layout_;
    std::size_t line_ = 0;
    std::vector<std::string_view> cells_;
    DecimalMark decimal_ = DecimalMark::Unknown;
    std::set<std::size_t> unmarked_;  ///< columns with a number that has neither point nor comma
};

void name_unused_columns(RecordTable& table) {
    constexpr std::size_t kMostNamed = 5;
    const RecordLayout& layout = table.layout;
    for (std::size_t i = 0; i < layout.roles.size() && table.warnings.size() < kMostNamed; ++i) {
        if (layout.roles[i] == Role::Skip && !layout.titles[i].empty())
            table.warnings.push_back(
                filled(Text::tr("the column '%1' is not used"), excerpt(layout.titles[i])));
    }
}

void drop_stated_calibration(RecordTable& table, std::size_t rows) {
    if (rows >= table.size())
        refuse(Text::tr("--calibration-rows is %1, but the file has only %2 rows"), rows, table.size());
    table.drop_last(rows);
}

void drop_unmeasured(RecordTable& table) {
    const std::vector<double> results = table[*std::ranges::find_if(table.layout.roles, is_result)];
    const auto keep_measured = [&](auto& values) {
        std::size_t kept = 0;
        for (std::size_t row = 0; row < results.size(); ++row) {
            if (!std::isnan(results[row])) values[kept++] = values[row];
        }
        values.resize(kept);
    };
    const auto first = std::ranges::find_if(results, [](double value) { return std::isnan(value); });
    if (first == results.end()) return;
    const std::size_t first_line = table.lines[static_cast<std::size_t>(first - results.begin())];
    keep_measured(table.lines);
    for (auto& column : table.columns) keep_measured(column.second);
    if (table.size() == 0) refuse(Text::tr("the record is empty: none of its rows has a result"));
    table.warnings.push_back(
        filled(Text::tr("rows without a result are left out: %1 of %2, the first in line %3"),
               results.size() - table.size(), results.size(), first_line));
}

}  // namespace

void RecordTable::recast(Role from, Role to) {
    columns[to] = std::move(columns.at(from));
    columns.erase(from);
}

void RecordTable::drop_last(std::size_t rows) {
    lines.resize(size() - rows);
    for (auto& column : columns) column.second.resize(size());
}

RecordTable read_table(std::string_view text, const ControlColumns& controls, const RecordOptions& options,
                       bool with_calls) {
    RecordTable table = TableReader(text, controls, options, with_calls).read();
    if (options.columns.empty()) name_unused_columns(table);
    if (options.calibration_rows > 0)
        drop_stated_calibration(table, static_cast<std::size_t>(options.calibration_rows));
    if (!options.axis.empty()) supply_axis(table, options.axis);
    drop_unmeasured(table);
    scale_controls(table, controls, options);
    return table;
}

}  // namespace larmor
