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

/// A text that no reader can take for a delimiter or a comment.
std::string plain_cell(std::string_view text) {
    std::string cell = excerpt(text);
    std::ranges::replace_if(
        cell, [](char letter) { return std::string_view(",;|\"%").find(letter) != std::string_view::npos; },
        ' ');
    return cell.starts_with('#') ? "array " + cell : cell;
}

/// A view of one column of an array. A single number has a stride of 0.
struct ArrayColumn {
    std::string name;
    std::string unit;
    std::span<const double> values;
    std::size_t stride = 1;
    std::size_t held_for =
        1;  ///< rows: an axis of a grid keeps each value for so many, and then starts again
    std::span<const std::string> labels = {};  ///< in the place of values

    [[nodiscard]] Role role() const { return role_of_title(name, {}); }
    [[nodiscard]] std::string cell(std::size_t row, int digits = 0) const {
        if (!labels.empty()) return plain_cell(labels[row / held_for % labels.size()]);
        const double value = values[row / held_for * stride % values.size()];
        return digits > 0 ? rounded(value, digits) : exact(value);
    }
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
        case ArrayState::Sheet:
        case ArrayState::Listed:
            break;
    }
    return {};
}

std::string described(const NamedArray& array) {
    std::vector<std::string> extents;
    for (const std::uint64_t extent : true_extents(array)) extents.push_back(std::to_string(extent));
    const std::string shape = extents.empty() ? "1" : joined(extents, " × ");
    const std::string why = why_unread(array.state);
    return filled(why.empty() ? "%1 (%2)" : "%1 (%2; %3)", excerpt(array_name(array)),
                  array.state == ArrayState::Listed ? excerpt(array.label) : shape, why);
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
    return chosen;
}

/// Gives the column a name that says its role, and keeps a unit that its own name has.
void retitle(ArrayColumn& column, const std::string& name) {
    const std::size_t bracket = column.name.find_first_of("([");
    if (column.unit.empty() && bracket == std::string::npos) column.unit = parse_title(column.name).unit;
    column.name = bracket == std::string::npos ? name : filled("%1 %2", name, column.name.substr(bracket));
}

/// For a table that is known to have this many axes first and then what was measured. Instruments put their
/// own names in front, as in "vna_magnitude".
void title_as_sweep(std::vector<ArrayColumn>& columns, std::size_t axes = 1) {
    if (axes == 1) retitle(columns.front(), "x");
    for (ArrayColumn& column : std::span(columns).subspan(axes)) {
        const std::string name = parse_title(column.name).name;
        const std::string last_word = name.substr(name.rfind(' ') + 1);
        if (column.role() == Role::Skip && role_of_title(last_word, {}) > Role::Value)
            retitle(column, last_word);
    }
    if (columns.size() == axes + 1 && !is_result(columns.back().role())) retitle(columns.back(), "signal");
    const bool polar = std::ranges::any_of(
        columns, [](const ArrayColumn& column) { return column.role() == Role::Magnitude; });
    for (ArrayColumn& column : std::span(columns).subspan(axes)) {
        if (polar && column.role() == Role::ReadoutPhase) retitle(column, "readout phase");
    }
}

const NamedArray* find_array(const Arrays& arrays, std::string_view name) {
    const auto found =
        std::ranges::find(arrays, name, [](const NamedArray* array) { return array_name(*array); });
    return found == arrays.end() ? nullptr : *found;
}

std::string listed(const Arrays& arrays) {
    // Single numbers come last, since a file may have thousands of settings.
    std::vector<std::string> entries;
    for (const bool single : {false, true}) {
        for (const NamedArray* array : arrays) {
            if (true_extents(*array).empty() != single || entries.size() > kMostListed) continue;
            entries.push_back(entries.size() < kMostListed ? described(*array) : "…");
        }
    }
    return joined(entries, ", ");
}

/// A row for each element of the results, which have one shape. `axes` has the coordinate of each of its
/// dimensions, or null for one that only repeats the sweep.
ChosenColumns unfolded(const Arrays& axes, const Arrays& results) {
    const std::vector<std::uint64_t>& shape = results.front()->shape;
    ChosenColumns chosen{.rows = results.front()->values.size()};
    std::size_t held_for = chosen.rows;
    for (std::size_t i = 0; i < shape.size() && chosen.rows > 0; ++i) {
        held_for /= shape[i];
        const NamedArray* axis = axes[i];
        if (axis == nullptr || std::max(axis->values.size(), axis->texts.size()) != shape[i]) continue;
        chosen.columns.push_back({.name = leaf_name(*axis),
                                  .unit = without_quotes(axis->unit),
                                  .values = axis->values,
                                  .held_for = held_for,
                                  .labels = axis->texts});
    }
    for (const NamedArray* result : results) {
        if (result->values.empty() || result->shape != shape)
            refuse(Text::tr("cannot use the array %1"), described(*result));
        chosen.columns.push_back({.name = result->imaginary.empty() ? leaf_name(*result) : "I",
                                  .unit = without_quotes(result->unit),
                                  .values = result->values});
        if (!result->imaginary.empty()) chosen.columns.push_back({.name = "Q", .values = result->imaginary});
    }
    return chosen;
}

/// Gives each dimension of `result` the coordinate that it states, or else the first free vector of its
/// length.
Arrays axes_of(const NamedArray& result, Arrays vectors, const Arrays& all) {
    Arrays axes(result.shape.size());
    for (std::size_t i = 0; i < axes.size(); ++i) {
        if (i < result.dimensions.size()) axes[i] = find_array(all, result.dimensions[i]);
        std::erase(vectors, axes[i]);
    }
    for (std::size_t i = 0; i < axes.size(); ++i) {
        const auto fitting = std::ranges::find(vectors, std::vector{result.shape[i]},
                                               [](const NamedArray* array) { return true_extents(*array); });
        if (axes[i] != nullptr || fitting == vectors.end()) continue;
        axes[i] = *fitting;
        vectors.erase(fitting);
    }
    return axes;
}

/// Vectors and then matrices are a grid, unless the matrix is narrow enough to hold columns such as I and Q.
std::optional<ChosenColumns> as_picked_grid(const Arrays& picked, const Arrays& all) {
    const auto matrix =
        std::ranges::find_if(picked, [](const NamedArray* array) { return true_extents(*array).size() > 1; });
    if (matrix == picked.end()) return std::nullopt;
    const Arrays vectors(picked.begin(), matrix);
    const Arrays axes = axes_of(**matrix, vectors, all);
    const auto is_axis = [&](const NamedArray* vector) { return std::ranges::count(axes, vector) > 0; };
    const bool spans =
        vectors.size() > 1 || true_extents(**matrix).size() > 2 || !(*matrix)->dimensions.empty();
    if (!spans || !std::ranges::all_of(vectors, is_axis)) return std::nullopt;
    ChosenColumns chosen = unfolded(axes, {matrix, picked.end()});
    // The columns keep the order in which they were asked for.
    std::ranges::stable_sort(chosen.columns, {}, [&](const ArrayColumn& column) {
        return std::ranges::find(vectors, column.values.data(),
                                 [](const NamedArray* array) { return array->values.data(); });
    });
    if (matrix + 1 == picked.end() && !is_result(chosen.columns.back().role()) &&
        (*matrix)->imaginary.empty())
        retitle(chosen.columns.back(), "signal");
    return chosen;
}

ChosenColumns by_option(const Arrays& arrays, const std::string& option) {
    std::vector<std::string_view> names;
    split_cells(option, ',', names);
    Arrays picked;
    for (std::string_view name : names) {
        if (name.starts_with('/')) name.remove_prefix(1);
        picked.push_back(find_array(arrays, name));
        if (picked.back() == nullptr)
            refuse(Text::tr("there is no array '%1'; the file has %2"), excerpt(name), listed(arrays));
    }
    if (auto grid = as_picked_grid(picked, arrays)) return *grid;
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

[[noreturn]] void refuse_several(std::vector<std::string> names) {
    if (names.size() > kMostListed) names.resize(kMostListed);
    refuse(Text::tr("the file holds several records: %1; choose one with --arrays"), joined(names, ", "));
}

/// quantify keeps what was set in x0, x1, … and what was measured in y0, y1, …, with their names as
/// attributes. The runs of QCoDeS and Labber arrive in the same form.
std::optional<ChosenColumns> as_quantify(const Arrays& arrays) {
    std::vector<std::string> groups;
    for (const NamedArray* array : arrays) {
        const std::string prefix = array_name(*array).substr(0, array_name(*array).rfind('/') + 1);
        if (leaf_name(*array) == "y0" && true_extents(*array).size() <= 1 &&
            find_array(arrays, prefix + "x0") != nullptr)
            groups.push_back(group_name(*array));
    }
    if (groups.empty()) return std::nullopt;
    const bool at_root = std::ranges::count(groups, "") > 0;
    if (groups.size() > 1 && !at_root) refuse_several(groups);
    const std::string prefix = at_root ? "" : groups.front() + "/";
    ChosenColumns chosen{.rows = row_count({find_array(arrays, prefix + "x0")})};
    std::size_t axes = 0;
    for (const char* letter : {"x", "y"}) {
        axes = chosen.columns.size();
        for (int i = 0; const NamedArray* array = find_array(arrays, filled("%1%2%3", prefix, letter, i));
             ++i) {
            add_columns(*array, chosen);
            if (!array->label.empty() && array->imaginary.empty())
                chosen.columns.back().name = without_quotes(array->label);
        }
    }
    title_as_sweep(chosen.columns, axes);
    return chosen;
}

std::optional<ChosenColumns> as_pycqed(const Arrays& arrays) {
    const NamedArray* data = find_array(arrays, "Experimental Data/Data");
    if (data == nullptr || data->shape.size() != 2) return std::nullopt;
    ChosenColumns chosen{.rows = data->shape.front()};
    add_columns(*data, chosen);
    title_as_sweep(chosen.columns);
    return chosen;
}

/// The arrays beside `result` that can share its table.
Arrays companions(const Arrays& arrays, const NamedArray& result) {
    Arrays group;
    for (const NamedArray* array : arrays) {
        if (group_name(*array) != group_name(result)) continue;
        const Role role = role_of_title(leaf_name(*array), {});
        const bool usable = array->state == ArrayState::Read || role != Role::Skip;
        if (true_extents(*array).empty() ? role == Role::Shots
                                         : usable && true_extents(*array) == true_extents(result))
            group.push_back(array);
    }
    return group;
}

bool holds_results(const NamedArray& array) {
    return is_result(role_of_title(leaf_name(array), {})) || !array.imaginary.empty();
}

/// qibocal saves a structured array under each qubit's name or number as JSON, in ns and Hz.
void supply_qibocal_units(const NamedArray& result, ChosenColumns& chosen) {
    const std::string group = group_name(result);
    if (group.empty() || (!result.name.starts_with('"') && !parse_number(group))) return;
    for (ArrayColumn& column : chosen.columns) {
        if (!column.unit.empty()) continue;
        if ((column.name == "wait" || column.name == "length") && std::ranges::max(column.values) >= 1)
            column.unit = "ns";
        if (column.name == "freq") column.unit = "Hz";
        if (column.name == "phase" && leaf_name(result) == "signal") column.name = "readout phase";
    }
}

/// Vectors that are named like columns. Where several groups have them, each is a qubit's.
std::optional<ChosenColumns> as_named_columns(const Arrays& arrays, const RecordOptions& options) {
    std::map<std::string, const NamedArray*> results;
    for (const NamedArray* array : arrays) {
        if (true_extents(*array).size() == 1 && holds_results(*array))
            results.emplace(group_name(*array), array);
    }
    // A link gives an array a second name; the group that has more beside it is the one that was meant.
    const auto all = results;
    std::erase_if(results, [&](const auto& one) {
        return all.size() <= kMostListed && std::ranges::any_of(all, [&](const auto& other) {
                   return other.second->values == one.second->values &&
                          companions(arrays, *other.second).size() > companions(arrays, *one.second).size();
               });
    });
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
    if (options.time_unit.empty()) supply_qibocal_units(result, chosen);
    return chosen;
}

/// A matrix that is named like a result, with the coordinates that it states or the vectors of its lengths.
std::optional<ChosenColumns> as_named_grid(const Arrays& arrays) {
    constexpr std::uint64_t kMostPartsOfReading = 3;
    const auto found = std::ranges::find_if(arrays, [](const NamedArray* array) {
        return true_extents(*array).size() > 1 && holds_results(*array);
    });
    if (found == arrays.end()) return std::nullopt;
    const NamedArray& result = **found;
    const std::vector<std::uint64_t> extents = true_extents(result);
    Arrays vectors;
    for (const NamedArray* array : arrays) {
        if (group_name(*array) != group_name(result) && holds_results(*array)) return std::nullopt;
        if (group_name(*array) == group_name(result) && true_extents(*array).size() == 1)
            vectors.push_back(array);
    }
    for (std::size_t i = 0; i < extents.size() && result.dimensions.empty(); ++i) {
        const auto fitting = std::ranges::count(
            vectors, extents[i], [](const NamedArray* array) { return true_extents(*array)[0]; });
        // Lengths alone must leave no doubt which vector is which axis.
        if (fitting > 1 || std::ranges::count(extents, extents[i]) > 1 ||
            (fitting == 0 && extents[i] <= kMostPartsOfReading))
            return std::nullopt;
    }
    Arrays results = companions(arrays, result);
    std::erase_if(results, [](const NamedArray* array) { return true_extents(*array).empty(); });
    const Arrays axes = axes_of(result, result.dimensions.empty() ? vectors : Arrays{}, arrays);
    if (std::ranges::count(axes, nullptr) == std::ssize(axes)) return std::nullopt;
    return unfolded(axes, results);
}

/// All arrays, or those of the group or sheet that the option names; it is then used up.
Arrays arrays_within(const std::vector<NamedArray>& arrays, std::string& option) {
    Arrays all, group;
    for (const NamedArray& array : arrays) {
        all.push_back(&array);
        const std::string name = array_name(array);
        if (array.state == ArrayState::Sheet ? name == option : name.starts_with(option + "/"))
            group.push_back(&array);
    }
    if (!option.empty() && !group.empty()) {
        option.clear();
        return group;
    }
    if (all.size() > 1 && all.front()->state >= ArrayState::Sheet) refuse_several({listed(all)});
    return all;
}

ChosenColumns choose_columns(const Arrays& arrays, const RecordOptions& options) {
    if (!options.arrays.empty()) return by_option(arrays, options.arrays);
    if (auto chosen = as_quantify(arrays)) return *chosen;
    if (auto chosen = as_pycqed(arrays)) return *chosen;
    // A vector such as "amplitude" may be an axis of the grid, though it is named like a result.
    if (auto chosen = as_named_grid(arrays);
        chosen &&
        std::ranges::any_of(arrays, [](const NamedArray* array) { return array->dimensions.size() > 1; }))
        return *chosen;
    if (auto chosen = as_named_columns(arrays, options)) return *chosen;
    if (auto chosen = as_named_grid(arrays)) return *chosen;
    Arrays sizeable = arrays;
    std::erase_if(sizeable, [](const NamedArray* array) { return true_extents(*array).empty(); });
    if (sizeable.size() == 1) return side_by_side(sizeable);
    refuse(Text::tr("the layout is unknown; choose with --arrays, the axes first, from %1"), listed(arrays));
}

std::string header_title(const ArrayColumn& column) {
    const bool add_unit = !column.unit.empty() && column.name.find_first_of("([") == std::string::npos;
    const std::string title =
        plain_cell(add_unit ? filled("%1 (%2)", column.name, column.unit) : column.name);
    return parse_number(title) || is_missing(title) ? filled("array %1", title) : title;
}

bool is_sheet(const Arrays& arrays, const RecordOptions& options) {
    return options.arrays.empty() && arrays.size() == 1 && arrays.front()->state == ArrayState::Sheet;
}

}  // namespace

std::string list_arrays(const std::vector<NamedArray>& arrays) {
    Arrays all;
    for (const NamedArray& array : arrays) all.push_back(&array);
    return listed(all);
}

ArrayTable array_table(const std::vector<NamedArray>& arrays, const RecordOptions& options) {
    RecordOptions rest = options;
    const Arrays group = arrays_within(arrays, rest.arrays);
    if (is_sheet(group, rest)) return {.text = joined(group.front()->texts, "\n"), .typed = true};
    const ChosenColumns chosen = choose_columns(group, rest);
    if (chosen.rows >= limits::kRecordRows)
        refuse(Text::tr("the file has more than the limit of %1 lines"), limits::kRecordRows);
    ArrayTable table{.of_one_qubit = chosen.of_one_qubit};
    for (std::size_t line = 0; line <= chosen.rows; ++line) {
        for (const ArrayColumn& column : chosen.columns)
            table.text.append(line == 0 ? header_title(column) : column.cell(line - 1)).push_back(',');
        table.text.back() = '\n';
        if (table.text.size() > limits::kRecordBytes)
            refuse(Text::tr("the table is larger than the limit of %1 KiB"), limits::kRecordBytes / 1024);
    }
    return table;
}

std::string array_preview(const std::vector<NamedArray>& arrays, const RecordOptions& options) {
    constexpr std::size_t kPreviewRows = 100;
    constexpr std::size_t kNumberWidth = 12;
    RecordOptions rest = options;
    const Arrays group = arrays_within(arrays, rest.arrays);
    if (is_sheet(group, rest)) {
        const std::vector<std::string>& rows = group.front()->texts;
        return joined(
            {rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(std::min(rows.size(), kPreviewRows))},
            "\n");
    }
    const ChosenColumns chosen = choose_columns(group, rest);
    std::vector<std::string> lines(std::min(chosen.rows, kPreviewRows) + 1);
    for (const ArrayColumn& column : chosen.columns) {
        const std::string title = header_title(column);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            std::string cell = line == 0 ? title : column.cell(line - 1, 6);
            cell.resize(std::max({cell.size(), title.size(), kNumberWidth}) + 2, ' ');
            lines[line] += cell;
        }
    }
    return joined(lines, "\n");
}

}  // namespace larmor
