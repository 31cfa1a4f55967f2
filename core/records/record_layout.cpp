#include "records/record_layout.h"

#include <array>

#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::array kDelimiters{'\t', ';', ',', '|', ' '};
constexpr std::size_t kMostPreambleLines = 5000;

std::string_view uncommented(std::string_view line) {
    return line.substr(std::min(line.find_first_not_of("#% "), line.size()));
}

bool is_number(std::string_view cell) {
    return parse_cell(cell, DecimalMark::Point) || parse_cell(cell, DecimalMark::Comma);
}

/// A number, or a mark such as NaN in its place.
bool is_entry(std::string_view cell) {
    return is_number(cell) || lowered(cell) == "nan";
}

std::string bracketed(std::string_view unit) {
    return unit.starts_with('(') || unit.starts_with('[') ? std::string(unit) : filled("(%1)", unit);
}

/// The delimiter of a line that holds at least this many numbers and nothing else.
std::optional<char> data_delimiter(std::string_view line, std::size_t least) {
    std::vector<std::string_view> cells;
    for (const char delimiter : kDelimiters) {
        if (carries_no_data(line) || !split_cells(line, delimiter, cells)) continue;
        std::erase(cells, std::string_view());
        if (cells.size() >= least && std::ranges::all_of(cells, is_entry)) return delimiter;
    }
    return std::nullopt;
}

class LayoutFinder {
public:
    LayoutFinder(const std::vector<std::string_view>& lines, const ControlColumns& controls,
                 const RecordOptions& options)
        : lines_(lines),
          controls_(controls),
          options_(options),
          end_(std::min(lines.size(), kMostPreambleLines)) {}

    [[nodiscard]] RecordLayout from_header() const {
        if (auto qudi = from_qudi_header()) return *qudi;
        std::optional<RecordLayout> layout;
        std::size_t i = 0;
        for (; i < end_ && !data_delimiter(lines_[i], 2); ++i) {
            if (layout && is_labelled_row(lines_[i], *layout)) break;
            // The last candidate before the data wins, but a comment does not displace a real header.
            const bool displaces =
                !layout || !carries_no_data(lines_[i]) || carries_no_data(lines_[layout->header_line - 1]);
            if (auto found = as_header(i); found && displaces && !(layout && found->titles == layout->titles))
                layout = std::move(found);
        }
        if (!layout) refuse_without_header(i);
        take_row_of_units(*layout);
        return *layout;
    }

    [[nodiscard]] RecordLayout from_roles() const {
        RecordLayout layout;
        std::vector<std::string_view> words;
        split_cells(options_.columns, ',', words);
        for (const std::string_view word : words) layout.roles.push_back(parse_role(word, controls_));
        const auto result = std::ranges::find_if(layout.roles, is_result);
        if (result == layout.roles.end())
            refuse(Text::tr("--columns must name a result, such as ones, outcome or signal"));
        find_first_row(
            layout.column(layout.has(Role::Axis) && !layout.has(Role::Protocol) ? Role::Axis : *result),
            layout);
        if (const auto qudi = from_qudi_header()) layout.titles = qudi->titles;
        layout.titles.resize(words.size());
        for (std::size_t i = 0; i < words.size(); ++i) {
            if (layout.titles[i].empty() || !parse_title(words[i]).unit.empty()) layout.titles[i] = words[i];
        }
        return layout;
    }

private:
    /// A row of data that has a name in it, such as that of its protocol.
    static bool is_labelled_row(std::string_view line, const RecordLayout& layout) {
        std::vector<std::string_view> cells;
        return (layout.has(Role::Protocol) || layout.has(Role::Qubit)) && !carries_no_data(line) &&
               split_cells(line, layout.delimiter, cells) && cells.size() == layout.roles.size() &&
               is_number(cells[layout.column(*std::ranges::find_if(layout.roles, is_result))]);
    }

    [[nodiscard]] std::optional<RecordLayout> as_header(std::size_t index) const {
        std::vector<std::string_view> cells;
        std::optional<RecordLayout> best;
        const auto known = [](const RecordLayout& layout) {
            return std::ssize(layout.roles) - std::ranges::count(layout.roles, Role::Skip);
        };
        for (const char delimiter : kDelimiters) {
            if (!split_cells(uncommented(lines_[index]), delimiter, cells)) continue;
            RecordLayout layout{.delimiter = delimiter, .header_line = index + 1, .first_line = index + 1};
            for (const std::string_view cell : cells) {
                const bool unit = delimiter == ' ' && !layout.titles.empty() &&
                                  (cell.starts_with('(') || cell.starts_with('['));
                unit ? layout.titles.back().append(cell)
                     : layout.titles.emplace_back(layout.titles.empty() ? uncommented(cell) : cell);
            }
            layout.roles = roles_of_header(layout.titles, controls_);
            if (std::ranges::none_of(layout.roles, is_result)) continue;
            if (std::ranges::any_of(layout.roles, is_control) ||
                (controls_.front().optional && known(layout) > 1))
                return layout;
            if (!options_.axis.empty() && (!best || known(layout) > known(*best))) best = std::move(layout);
        }
        return best;
    }

    [[noreturn]] void refuse_without_header(std::size_t first_data) const {
        for (std::size_t later = first_data; later < end_; ++later) {
            if (!as_header(later)) continue;
            refuse(
                Text::tr(
                    "line %1 has numbers above the header in line %2; put a # before it if it holds no data"),
                first_data + 1, later + 1);
        }
        if (std::ranges::all_of(lines_, carries_no_data))
            refuse(Text::tr("the record is empty: it has no rows of data"));
        const std::string message = filled(
            Text::tr(
                "no header names a column for %1 and one of results, as in '%1,shots,ones' or '%1,signal'; "
                "name the columns with --columns, and give --axis if none holds %1"),
            controls_.front().name);
        if (first_data == 0 || first_data == end_) throw InputError(message);
        refuse(Text::tr("%1. Line %2 is '%3'"), message, first_data, excerpt(lines_[first_data - 1]));
    }

    /// Current qudi names its columns in a line such as column_headers='Tau (s);;Signal ();;Signal ()'. In a
    /// pulsed measurement a repeated name is the error's, and alternating traces double the columns under
    /// each. Raw resonance data have a column for each scan under one name.
    [[nodiscard]] std::optional<RecordLayout> from_qudi_header() const {
        constexpr std::string_view kKey = "column_headers";
        RecordLayout layout;
        std::size_t i = 0;
        for (; i < end_ && !data_delimiter(lines_[i], 2); ++i) {
            const std::string_view line = uncommented(lines_[i]);
            if (layout.header_line > 0 && !carries_no_data(lines_[i])) break;  // a damaged first row
            const std::size_t open = line.find('\'');
            if (!line.starts_with(kKey) || open == std::string_view::npos) continue;
            std::vector<std::string_view> names;
            split_cells(line.substr(open + 1, line.rfind('\'') - open - 1), ';', names);
            std::erase(names, std::string_view());
            layout.titles.assign(names.begin(), names.end());
            layout.header_line = i + 1;
        }
        if (layout.titles.size() < 2) return std::nullopt;
        // As CSV, the names stand again in a row of their own.
        if (i < end_ && lines_[i].find(layout.titles.front()) <= 1) ++i;
        layout.first_line = i;
        const std::size_t named = layout.titles.size();
        std::vector<std::string_view> cells(named);
        if (i < end_) {
            layout.delimiter = data_delimiter(lines_[i], 2).value_or('\t');
            split_cells(lines_[i], layout.delimiter, cells);
            while (cells.size() > named && cells.back().empty()) cells.pop_back();
        }
        using enum Role;
        const bool with_errors = named == 3 && layout.titles[1] == layout.titles[2];
        const bool alternating = cells.size() == 2 * named - 1;
        if (named == 2 && (cells.size() > 3 || layout.titles[1].starts_with("Scan Data"))) {
            layout.roles = {Axis, Signal};
            layout.roles.resize(std::max(cells.size(), named), Repeat);
        } else if (with_errors) {
            layout.roles = alternating ? std::vector{Axis, Signal, AlternateSignal, Error, AlternateError}
                                       : std::vector{Axis, Signal, Error};
        } else if (named == 2) {
            layout.roles =
                alternating ? std::vector{Axis, Signal, AlternateSignal} : std::vector{Axis, Signal};
        } else {
            layout.roles = roles_of_header(layout.titles, controls_);
            // Its counters have names of the user's choosing.
            if (std::ranges::none_of(layout.roles, is_result))
                std::ranges::replace(layout.roles, Skip, Signal);
        }
        layout.titles.resize(layout.roles.size(), layout.titles.back());
        return layout;
    }

    /// Some programs put the units in a row of their own, under the names.
    void take_row_of_units(RecordLayout& layout) const {
        std::vector<std::string_view> cells;
        if (layout.first_line == lines_.size()) return;
        split_cells(uncommented(lines_[layout.first_line]), layout.delimiter, cells);
        if (cells.size() <= layout.column(Role::Axis) || std::ranges::any_of(cells, is_number)) return;
        RecordLayout with_units = layout;
        for (std::size_t i = 0; i < std::min(cells.size(), layout.titles.size()); ++i) {
            if (is_missing(cells[i]) || layout.roles[i] == Role::Skip ||
                !layout.unit(layout.roles[i]).empty())
                continue;
            with_units.titles[i] += bracketed(cells[i]);
        }
        ++with_units.first_line;
        // Under a title with a unit, the row may repeat it or leave a dash, but not contradict it.
        const std::string_view under_axis = cells[layout.column(Role::Axis)];
        const auto unit = find_column_unit(with_units.unit(Role::Axis));
        const bool agrees =
            under_axis == "-" || unit == find_column_unit(parse_title(bracketed(under_axis)).unit);
        if (unit && agrees) layout = std::move(with_units);
    }

    void find_first_row(std::size_t numeric_column, RecordLayout& layout) const {
        std::vector<std::string_view> cells;
        for (std::size_t i = 0; i < end_; ++i) {
            for (const char delimiter : kDelimiters) {
                if (carries_no_data(lines_[i]) || !split_cells(lines_[i], delimiter, cells)) continue;
                if (cells.size() < layout.roles.size() || !is_number(cells[numeric_column])) continue;
                layout.delimiter = delimiter;
                return look_above(i, layout);
            }
        }
        refuse(Text::tr("no line has the %1 columns that --columns names"), layout.roles.size());
    }

    /// Rows with some numbers above the first good one are damaged data, not a title. A header still supplies
    /// the units.
    void look_above(std::size_t first_good, RecordLayout& layout) const {
        layout.first_line = first_good;
        std::vector<std::string_view> cells;
        for (std::size_t i = first_good; i-- > 0;) {
            if (trimmed(lines_[i]).empty()) continue;
            split_cells(uncommented(lines_[i]), layout.delimiter, cells);
            if (carries_no_data(lines_[i]) || std::ranges::none_of(cells, is_entry)) {
                layout.titles.assign(cells.begin(), cells.end());
                layout.header_line = i + 1;
                return;
            }
            layout.first_line = i;
        }
    }

    const std::vector<std::string_view>& lines_;
    const ControlColumns& controls_;
    const RecordOptions& options_;
    std::size_t end_;  ///< of the lines in which the data must begin
};

/// Offers each of several results with the --columns that takes it alone.
[[noreturn]] void refuse_with_choices(const RecordLayout& layout, const ControlColumns& controls) {
    constexpr std::size_t kMostChoices = 4;
    std::vector<std::string> choices;
    for (std::size_t chosen = 0; chosen < layout.roles.size() && choices.size() < kMostChoices; ++chosen) {
        if (!is_result(layout.roles[chosen])) continue;
        std::vector<std::string> words;
        for (std::size_t i = 0; i < layout.roles.size(); ++i) {
            const bool skipped = i != chosen && is_result(layout.roles[i]);
            words.push_back(role_name(skipped ? Role::Skip : layout.roles[i], controls));
        }
        choices.push_back(filled("'%1': --columns %2", excerpt(layout.titles[chosen]), joined(words, ",")));
    }
    refuse(Text::tr("line %1: several columns hold results; choose one. %2"), layout.header_line,
           joined(choices, "; "));
}

void check_roles(const RecordLayout& layout, const ControlColumns& controls, const RecordOptions& options) {
    if (options.columns.empty() && std::ranges::count_if(layout.roles, is_result) > 1)
        refuse_with_choices(layout, controls);
    bool ambiguous = std::ranges::count_if(layout.roles, is_result) != 1;
    for (const Role role : layout.roles)
        ambiguous |= role != Role::Skip && role != Role::Repeat && std::ranges::count(layout.roles, role) > 1;
    if (ambiguous) {
        refuse(Text::tr("line %1: several columns could hold the same thing; say which with --columns, such "
                        "as time,skip,signal"),
               layout.header_line);
    }
    const auto expect_partner = [&](Role role, bool present, const char* name, const char* partner) {
        if (layout.has(role) && !present) refuse(Text::tr("the column %1 needs a column %2"), name, partner);
    };
    expect_partner(Role::Quadrature, layout.has(Role::InPhase), "q", "i");
    expect_partner(Role::ReadoutPhase, layout.has(Role::Magnitude) || layout.has(Role::Signal),
                   "readout-phase", "magnitude");
    expect_partner(Role::AlternateSignal, layout.has(Role::Signal), "signal2", "signal");
    expect_partner(Role::Repeat, layout.has(Role::Signal), "repeat-signal", "signal");
    expect_partner(Role::Dark, layout.has(Role::Bright), "dark", "bright");
    if (layout.has(Role::Axis) && !options.axis.empty())
        refuse(Text::tr("the file has a column for %1, so it needs no --axis"), controls.front().name);
    if (!layout.has(Role::Axis) && options.axis.empty() && !controls.front().optional) {
        refuse(Text::tr("no column holds %1; name it with --columns, or give its first and last value, as in "
                        "--axis 0:2us"),
               controls.front().name);
    }
    for (std::size_t i = 1; i < controls.size(); ++i) {
        if (!layout.has(control_role(i)) && !controls[i].optional)
            refuse(Text::tr("no column holds %1; add one, or name it with --columns"), controls[i].name);
    }
}

}  // namespace

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        if (end > limits::kLineBytes)
            refuse(Text::tr("line %1 is longer than the limit of %2 bytes"), lines.size() + 1,
                   limits::kLineBytes);
        if (lines.size() == limits::kRecordRows)
            refuse(Text::tr("the file has more than the limit of %1 lines"), limits::kRecordRows);
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

bool carries_no_data(std::string_view line) {
    const std::size_t first = line.find_first_not_of(" \t,;|\"");
    if (first == std::string_view::npos || line.starts_with("```")) return true;
    // A spreadsheet's errors, such as #N/A and #DIV/0!, start like a comment but stand for a value.
    const std::string_view cell = line.substr(first, line.find_first_of("\t,;|\"", first) - first);
    const bool failed_cell = first + cell.size() < line.size() && cell.find(' ') == std::string_view::npos &&
                             (cell == "#N/A" || cell == "#NV" || cell.ends_with('!') || cell.ends_with('?') ||
                              cell.ends_with("###"));
    return line[first] == '%' || (line[first] == '#' && !failed_cell);
}

RecordLayout find_layout(const std::vector<std::string_view>& lines, const ControlColumns& controls,
                         const RecordOptions& options) {
    const LayoutFinder finder(lines, controls, options);
    RecordLayout layout = options.columns.empty() ? finder.from_header() : finder.from_roles();
    check_roles(layout, controls, options);
    return layout;
}

}  // namespace larmor
