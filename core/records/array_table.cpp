#include "records/array_table.h"

#include <algorithm>
#include <map>
#include <span>

#include "records/column_roles.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kMostListed = 30;

using Arrays = std::vector<const NamedArray*>;

/// A view of one column of an array. A single number has a stride of 0.
struct ArrayColumn {
    std::string name;
    std::string unit;
    std::span<const double> values;
    std::size_t stride = 1;

    [[nodiscard]] Role role() const { return role_of_title(name, {}); }
    [[nodiscard]] double at(std::size_t row) const { return values[row * stride]; }
};

struct ChosenColumns {
    std::vector<ArrayColumn> columns;
    std::size_t rows = 0;
    bool of_one_qubit = false;
};

/// qibocal and quantify write names and units as JSON.
std::string without_quotes(std::string text) {
    std::erase(text, '"');
    return text;
}

std::string array_name(const NamedArray& array) {
    return without_quotes(array.name);
}

std::string leaf_name(const NamedArray& array) {
    return without_quotes(array.name.substr(array.name.rfind('/') + 1));
}

std::string group_name(const NamedArray& array) {
    const std::size_t slash = array.name.rfind('/');
    return slash == std::string::npos ? "" : without_quotes(array.name.substr(0, slash));
}

/// The shape without extents of 1, since MATLAB has no vectors.
std::vector<std::uint64_t> true_extents(const NamedArray& array) {
    std::vector<std::uint64_t> extents = array.shape;
    std::erase(extents, 1);
    return extents;
}

std::string why_unread(ArrayState state) {
    switch (state) {
        case ArrayState::TooLarge:
            return Text::tr("unpacks to more than the limit");
        case ArrayState::NotNumbers:
            return Text::tr("not numbers");
        case ArrayState::Pickled:
            return Text::tr("pickled Python objects, which are never read");
        case ArrayState::Unsupported:
            return Text::tr("stored in a way that Larmor cannot read");
        case ArrayState::Read:
            break;
    }
    return {};
}

std::string described(const NamedArray& array) {
    std::vector<std::string> extents;
    for (const std::uint64_t extent : true_extents(array)) extents.push_back(std::to_string(extent));
    const std::string shape = extents.empty() ? "1" : joined(extents, " × ");
    return filled(array.state == ArrayState::Read ? "%1 (%2)" : "%1 (%2; %3)", excerpt(array_name(array)),
                  shape, why_unread(array.state));
}

/// The length of the vectors among these arrays, or else the longer side of the first matrix.
std::size_t row_count(const Arrays& arrays) {
    for (const std::size_t rank : {1U, 2U}) {
        for (const NamedArray* array : arrays) {
            const auto extents = true_extents(*array);
            if (extents.size() == rank) return std::ranges::max(extents);
        }
    }
    return 1;
}

void add_columns(const NamedArray& array, ChosenColumns& chosen) {
    constexpr std::size_t kMostColumns = 100;
    if (array.state != ArrayState::Read) refuse(Text::tr("cannot use the array %1"), described(array));
    if (array.values.empty() || chosen.rows == 0)
        refuse(Text::tr("the record is empty: it has no rows of data"));
    const auto extents = true_extents(array);
    const std::size_t count = extents.empty() ? 1 : array.values.size() / chosen.rows;
    const bool fits = extents.empty() || extents.front() == chosen.rows || extents.back() == chosen.rows;
    if (extents.size() > 2 || !fits || count > kMostColumns) {
        refuse(Text::tr("the array %1 does not fit a table of %2 rows and at most %3 columns"),
               described(array), chosen.rows, kMostColumns);
    }
    const bool upright = extents.empty() || extents.front() == chosen.rows;
    const std::size_t stride = extents.empty() ? 0 : upright ? count : 1;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t start = upright ? i : i * chosen.rows;
        ArrayColumn column{.name = count == 1 ? leaf_name(array) : filled("%1 #%2", leaf_name(array), i + 1),
                           .unit = without_quotes(array.unit),
                           .values = std::span(array.values).subspan(start),
                           .stride = stride};
        if (array.column_names.size() == count) column.name = array.column_names[i];
        if (array.imaginary.empty()) {
            chosen.columns.push_back(column);
            continue;
        }
        chosen.columns.push_back({.name = "I", .values = column.values, .stride = stride});
        chosen.columns.push_back(
            {.name = "Q", .values = std::span(array.imaginary).subspan(start), .stride = stride});
    }
}

ChosenColumns side_by_side(const Arrays& arrays) {
    ChosenColumns chosen{.rows = row_count(arrays)};
    for (const NamedArray* array : arrays) add_columns(*array, chosen);
    if (chosen.rows >= limits::kRecordRows)
        refuse(Text::tr("the file has more than the limit of %1 lines"), limits::kRecordRows);
    return chosen;
}

/// Gives the column a name that says its role, and keeps a unit that its own name has.
void retitle(ArrayColumn& column, const std::string& name) {
    const std::size_t bracket = column.name.find_first_of("([");
    if (column.unit.empty() && bracket == std::string::npos) column.unit = parse_title(column.name).unit;
    column.name = bracket == std::string::npos ? name : filled("%1 %2", name, column.name.substr(bracket));
}

/// For a table that is known to have its axis first and then what was measured.
void title_as_sweep(std::vector<ArrayColumn>& columns) {
    retitle(columns.front(), "x");
    if (columns.size() == 2 && !is_result(columns.back().role())) retitle(columns.back(), "signal");
    const bool polar = std::ranges::any_of(
        columns, [](const ArrayColumn& column) { return column.role() == Role::Magnitude; });
    for (ArrayColumn& column : columns) {
        if (polar && column.role() == Role::ReadoutPhase) retitle(column, "readout phase");
    }
}

const NamedArray* find_array(const std::vector<NamedArray>& arrays, std::string_view name) {
    const auto found =
        std::ranges::find_if(arrays, [&](const NamedArray& array) { return array_name(array) == name; });
    return found == arrays.end() ? nullptr : &*found;
}

ChosenColumns by_option(const std::vector<NamedArray>& arrays, const std::string& option) {
    std::vector<std::string_view> names;
    split_cells(option, ',', names);
    Arrays picked;
    for (std::string_view name : names) {
        if (name.starts_with('/')) name.remove_prefix(1);
        picked.push_back(find_array(arrays, name));
        if (picked.back() == nullptr)
            refuse(Text::tr("there is no array '%1'; the file has %2"), excerpt(name), list_arrays(arrays));
    }
    ChosenColumns chosen = side_by_side(picked);
    // Two arrays are the axis and the signal, unless their names say otherwise.
    const ControlColumns axes{{.name = "time", .aliases = usual_names(UnitKind::Time)},
                              {.name = "frequency", .aliases = usual_names(UnitKind::Frequency)}};
    if (picked.size() == 2 && true_extents(*picked[0]).size() == 1 && true_extents(*picked[1]).size() == 1 &&
        (chosen.columns[0].role() == Role::Skip || chosen.columns[0].role() == Role::Axis) &&
        !is_control(role_of_title(chosen.columns[1].name, axes)))
        title_as_sweep(chosen.columns);
    return chosen;
}

/// quantify keeps what was set in x0, x1, … and what was measured in y0, y1, …, with their names as
/// attributes.
std::optional<ChosenColumns> as_quantify(const std::vector<NamedArray>& arrays) {
    if (find_array(arrays, "x0") == nullptr || find_array(arrays, "y0") == nullptr) return std::nullopt;
    ChosenColumns chosen{.rows = side_by_side({find_array(arrays, "x0")}).rows};
    for (const char* letter : {"x", "y"}) {
        for (int i = 0; const NamedArray* array = find_array(arrays, filled("%1%2", letter, i)); ++i) {
            add_columns(*array, chosen);
            if (!array->label.empty() && array->imaginary.empty())
                chosen.columns.back().name = without_quotes(array->label);
        }
    }
    if (find_array(arrays, "x1") == nullptr) title_as_sweep(chosen.columns);
    return chosen;
}

std::optional<ChosenColumns> as_pycqed(const std::vector<NamedArray>& arrays) {
    const NamedArray* data = find_array(arrays, "Experimental Data/Data");
    if (data == nullptr || data->shape.size() != 2) return std::nullopt;
    ChosenColumns chosen{.rows = data->shape.front()};
    add_columns(*data, chosen);
    title_as_sweep(chosen.columns);
    return chosen;
}

/// The arrays beside `result` that can share its table.
Arrays companions(const std::vector<NamedArray>& arrays, const NamedArray& result) {
    Arrays group;
    for (const NamedArray& array : arrays) {
        if (group_name(array) != group_name(result)) continue;
        const Role role = role_of_title(leaf_name(array), {});
        const bool usable = array.state == ArrayState::Read || role != Role::Skip;
        if (true_extents(array).empty() ? role == Role::Shots
                                        : usable && true_extents(array) == true_extents(result))
            group.push_back(&array);
    }
    return group;
}

/// qibocal saves a structured array under each qubit's name or number as JSON, with its waits in ns.
void supply_qibocal_unit(const NamedArray& result, ChosenColumns& chosen) {
    const std::string group = group_name(result);
    if (group.empty() || (!result.name.starts_with('"') && !parse_number(group))) return;
    for (ArrayColumn& column : chosen.columns) {
        if (column.name == "wait" && column.unit.empty() && std::ranges::max(column.values) >= 1)
            column.unit = "ns";
    }
}

/// Vectors that are named like columns. Where several groups have them, each is a qubit's.
std::optional<ChosenColumns> as_named_columns(const std::vector<NamedArray>& arrays,
                                              const RecordOptions& options) {
    std::map<std::string, const NamedArray*> results;
    for (const NamedArray& array : arrays) {
        if (true_extents(array).size() == 1 &&
            (is_result(role_of_title(leaf_name(array), {})) || !array.imaginary.empty()))
            results.emplace(group_name(array), &array);
    }
    if (results.empty()) return std::nullopt;
    const auto named = options.qubit.empty() ? results.end() : results.find(options.qubit);
    if (named == results.end() && results.size() > 1) {
        std::vector<std::string> names;
        for (const auto& result : results) {
            if (names.size() < kMostListed)
                names.push_back(excerpt(result.first.empty() ? leaf_name(*result.second) : result.first));
        }
        refuse(Text::tr("the file holds a record for each of %1; choose one with --qubit, or its arrays with "
                        "--arrays"),
               joined(names, ", "));
    }
    const NamedArray& result = *(named == results.end() ? results.begin() : named)->second;
    ChosenColumns chosen = side_by_side(companions(arrays, result));
    chosen.of_one_qubit = named != results.end();
    if (options.time_unit.empty()) supply_qibocal_unit(result, chosen);
    return chosen;
}

ChosenColumns choose_columns(const std::vector<NamedArray>& arrays, const RecordOptions& options) {
    if (!options.arrays.empty()) return by_option(arrays, options.arrays);
    if (auto chosen = as_quantify(arrays)) return *chosen;
    if (auto chosen = as_pycqed(arrays)) return *chosen;
    if (auto chosen = as_named_columns(arrays, options)) return *chosen;
    Arrays sizeable;
    for (const NamedArray& array : arrays) {
        if (!true_extents(array).empty()) sizeable.push_back(&array);
    }
    if (sizeable.size() == 1) return side_by_side(sizeable);
    refuse(Text::tr("the layout is unknown; choose with --arrays, the axis first, from %1"),
           list_arrays(arrays));
}

/// A title that no reader can take for a delimiter, a comment or a number.
std::string header_title(const ArrayColumn& column) {
    const bool add_unit = !column.unit.empty() && column.name.find_first_of("([") == std::string::npos;
    std::string title = excerpt(add_unit ? filled("%1 (%2)", column.name, column.unit) : column.name);
    std::ranges::replace_if(
        title, [](char letter) { return std::string_view(",;|\"%").find(letter) != std::string_view::npos; },
        ' ');
    return parse_number(title) || title.starts_with('#') || is_missing(title) ? filled("array %1", title)
                                                                              : title;
}

}  // namespace

std::string list_arrays(const std::vector<NamedArray>& arrays) {
    // Single numbers come last, since a file may have thousands of settings.
    std::vector<std::string> entries;
    for (const bool single : {false, true}) {
        for (const NamedArray& array : arrays) {
            if (true_extents(array).empty() != single || entries.size() > kMostListed) continue;
            entries.push_back(entries.size() < kMostListed ? described(array) : "…");
        }
    }
    return joined(entries, ", ");
}

ArrayTable array_table(const std::vector<NamedArray>& arrays, const RecordOptions& options) {
    const ChosenColumns chosen = choose_columns(arrays, options);
    ArrayTable table{.of_one_qubit = chosen.of_one_qubit};
    for (std::size_t line = 0; line <= chosen.rows; ++line) {
        for (const ArrayColumn& column : chosen.columns)
            table.text.append(line == 0 ? header_title(column) : exact(column.at(line - 1))).push_back(',');
        table.text.back() = '\n';
        if (table.text.size() > limits::kRecordBytes)
            refuse(Text::tr("the table is larger than the limit of %1 KiB"), limits::kRecordBytes / 1024);
    }
    return table;
}

std::string array_preview(const std::vector<NamedArray>& arrays, const RecordOptions& options) {
    constexpr std::size_t kPreviewRows = 100;
    constexpr std::size_t kNumberWidth = 12;
    const ChosenColumns chosen = choose_columns(arrays, options);
    std::vector<std::string> lines(std::min(chosen.rows, kPreviewRows) + 1);
    for (const ArrayColumn& column : chosen.columns) {
        const std::string title = header_title(column);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            std::string cell = line == 0 ? title : rounded(column.at(line - 1), 6);
            cell.resize(std::max({cell.size(), title.size(), kNumberWidth}) + 2, ' ');
            lines[line] += cell;
        }
    }
    return joined(lines, "\n");
}

}  // namespace larmor
