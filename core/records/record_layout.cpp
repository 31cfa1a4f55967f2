#include "records/record_layout.h"

#include "support/text.h"

namespace larmor {
namespace {

constexpr std::array kDelimiters{'\t', ';', ',', '|', ' '};
constexpr std::size_t kMostPreambleLines = 5000;

/// The names of each role, in the order of `Role`; the first is our own.
const std::vector<std::vector<std::string>>& role_names() {
    static const std::vector<std::vector<std::string>> names{
        {"time", "t", "tau", "τ", "wait", "waits", "wait time", "delay", "delay time", "evolution time",
         "free evolution time", "controlled variable"},
        {"shots", "nshots", "n shots", "repetitions", "reps", "trials"},
        {"ones", "counts", "count", "photons"},
        {"outcome", "result", "state", "bit"},
        {"signal", "fluorescence", "voltage", "amplitude", "probability", "population", "msr"},
        {"error", "errors", "sigma", "std", "uncertainty"},
        {"phase", "phi", "φ"},
        {"skip"}};
    return names;
}

Role role_named(const std::string& name) {
    const auto& names = role_names();
    const auto found = std::find_if(names.begin(), names.end(), [&](const auto& aliases) {
        return std::find(aliases.begin(), aliases.end(), name) != aliases.end();
    });
    return found == names.end() ? Role::Skip : static_cast<Role>(found - names.begin());
}

std::string_view uncommented(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of("#% "), line.size()));
}

bool is_number(std::string_view cell) {
    return parse_cell(cell, DecimalMark::Point) || parse_cell(cell, DecimalMark::Comma);
}

int outcome_columns(const RecordLayout& layout) {
    return static_cast<int>(layout.has(Role::Ones)) + static_cast<int>(layout.has(Role::Outcome)) +
           static_cast<int>(layout.has(Role::Signal));
}

std::optional<RecordLayout> as_header(std::string_view line, std::size_t index) {
    std::vector<std::string_view> cells;
    for (const char delimiter : kDelimiters) {
        if (!split_cells(uncommented(line), delimiter, cells)) continue;
        RecordLayout layout{delimiter, {}, {}, index + 1, index + 1};
        for (const std::string_view cell : cells) {
            if (delimiter == ' ' && !layout.titles.empty() &&
                (cell.starts_with('(') || cell.starts_with('['))) {
                layout.titles.back().append(cell);
                continue;
            }
            layout.roles.push_back(role_named(parse_title(cell).name));
            layout.titles.emplace_back(cell);
        }
        if (layout.has(Role::Time) && outcome_columns(layout) > 0) return layout;
    }
    return std::nullopt;
}

bool is_data(std::string_view line) {
    std::vector<std::string_view> cells;
    return !carries_no_data(line) && std::any_of(kDelimiters.begin(), kDelimiters.end(), [&](char delimiter) {
        if (!split_cells(line, delimiter, cells)) return false;
        std::erase(cells, std::string_view());
        return cells.size() >= 2 && std::all_of(cells.begin(), cells.end(), is_number);
    });
}

/// Some programs put the units in a row of their own, under the names.
void take_row_of_units(const std::vector<std::string_view>& lines, RecordLayout& layout) {
    std::vector<std::string_view> cells;
    if (layout.first_line == lines.size() || !layout.unit(Role::Time).empty()) return;
    split_cells(uncommented(lines[layout.first_line]), layout.delimiter, cells);
    if (cells.size() <= layout.column(Role::Time) || std::any_of(cells.begin(), cells.end(), is_number))
        return;
    RecordLayout with_units = layout;
    for (const Role role : {Role::Time, Role::Phase}) {
        if (!layout.has(role) || layout.column(role) >= cells.size()) continue;
        const std::string_view unit = cells[layout.column(role)];
        with_units.titles[layout.column(role)] +=
            unit.starts_with('(') || unit.starts_with('[') ? std::string(unit) : filled("(%1)", unit);
    }
    ++with_units.first_line;
    if (find_unit(with_units.unit(Role::Time), Dimension::Time)) layout = std::move(with_units);
}

RecordLayout layout_from_header(const std::vector<std::string_view>& lines) {
    std::optional<RecordLayout> layout;
    const std::size_t end = std::min(lines.size(), kMostPreambleLines);
    std::size_t i = 0;
    for (; i < end && !is_data(lines[i]); ++i) {
        // The last candidate before the data wins, but a comment does not displace a real header.
        const bool displaces =
            !layout || !carries_no_data(lines[i]) || carries_no_data(lines[layout->header_line - 1]);
        if (auto found = as_header(lines[i], i);
            found && displaces && !(layout && found->titles == layout->titles))
            layout = std::move(found);
    }
    for (std::size_t later = i; !layout && later < end; ++later) {
        if (!as_header(lines[later], later)) continue;
        refuse(Text::tr(
                   "line %1 has numbers above the header in line %2; put a # before it if it holds no data"),
               i + 1, later + 1);
    }
    if (!layout) {
        refuse(
            Text::tr("no header names a column of times and one of results, as in 'time,shots,ones' or 'time "
                     "(ns),signal'; add one, or name the columns with --columns"));
    }
    take_row_of_units(lines, *layout);
    return *layout;
}

/// Rows with some numbers above the first good one are damaged data, not a title. A header still supplies the
/// units.
void look_above(const std::vector<std::string_view>& lines, std::size_t first_good, RecordLayout& layout) {
    layout.first_line = first_good;
    std::vector<std::string_view> cells;
    for (std::size_t i = first_good; i-- > 0;) {
        if (trimmed(lines[i]).empty()) continue;
        split_cells(uncommented(lines[i]), layout.delimiter, cells);
        if (carries_no_data(lines[i]) || std::none_of(cells.begin(), cells.end(), is_number)) {
            layout.titles.assign(cells.begin(), cells.end());
            layout.header_line = i + 1;
            return;
        }
        layout.first_line = i;
    }
}

RecordLayout layout_from_roles(const std::vector<std::string_view>& lines, const std::string& columns) {
    RecordLayout layout;
    std::vector<std::string> known;
    for (const auto& aliases : role_names()) known.push_back(aliases.front());
    std::vector<std::string_view> cells;
    split_cells(columns, ',', cells);
    for (const std::string_view cell : cells) {
        layout.roles.push_back(role_named(lowered(cell)));
        if (layout.roles.back() == Role::Skip && lowered(cell) != "skip")
            refuse(Text::tr("'%1' is unknown. %2"), excerpt(cell), suggestion(cell, known));
    }
    if (!layout.has(Role::Time) || outcome_columns(layout) == 0)
        refuse(Text::tr("--columns must name time, and one of ones, outcome and signal"));
    for (std::size_t i = 0; i < std::min(lines.size(), kMostPreambleLines); ++i) {
        for (const char delimiter : kDelimiters) {
            if (carries_no_data(lines[i]) || !split_cells(lines[i], delimiter, cells)) continue;
            if (cells.size() < layout.roles.size() || !is_number(cells[layout.column(Role::Time)])) continue;
            layout.delimiter = delimiter;
            look_above(lines, i, layout);
            return layout;
        }
    }
    refuse(Text::tr("no line has the %1 columns that --columns names"), layout.roles.size());
}

}  // namespace

bool carries_no_data(std::string_view line) {
    const std::size_t first = line.find_first_not_of(" \t,;|\"");
    if (first == std::string_view::npos) return true;
    // A spreadsheet's errors, such as #N/A and #DIV/0!, start like a comment but stand for a value.
    const std::string_view cell = line.substr(first, line.find_first_of("\t,;|\"", first) - first);
    const bool failed_cell = first + cell.size() < line.size() && cell.find(' ') == std::string_view::npos &&
                             (cell == "#N/A" || cell == "#NV" || cell.ends_with('!') || cell.ends_with('?') ||
                              cell.ends_with("###"));
    return line[first] == '%' || (line[first] == '#' && !failed_cell);
}

RecordLayout find_layout(const std::vector<std::string_view>& lines, const std::string& columns) {
    RecordLayout layout = columns.empty() ? layout_from_header(lines) : layout_from_roles(lines, columns);
    bool ambiguous = outcome_columns(layout) > 1;
    for (const Role role : layout.roles)
        ambiguous |= role != Role::Skip && std::count(layout.roles.begin(), layout.roles.end(), role) > 1;
    if (ambiguous) {
        refuse(Text::tr("line %1: several columns could hold the same thing; say which with --columns, such "
                        "as time,skip,signal"),
               layout.header_line);
    }
    return layout;
}

}  // namespace larmor
