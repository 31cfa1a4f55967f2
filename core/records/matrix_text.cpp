#include "records/matrix_text.h"

#include <algorithm>

#include "records/record_layout.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

using Cells = std::vector<std::string_view>;

bool holds_number(std::string_view cell) {
    return parse_cell(cell, DecimalMark::Point) || parse_cell(cell, DecimalMark::Comma);
}

/// The delimiter of a line with a corner and then several numbers.
std::optional<char> split_top_row(std::string_view line, Cells& cells) {
    constexpr std::size_t kLeastWidth = 4;
    for (const char delimiter : {'\t', ';', ','}) {
        if (split_cells(line, delimiter, cells) && cells.size() >= kLeastWidth &&
            !holds_number(cells.front()) && (cells.front().empty() || !is_missing(cells.front())) &&
            std::all_of(cells.begin() + 1, cells.end(), holds_number))
            return delimiter;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> unfold_matrix(std::string_view text, const RecordOptions& options) {
    const std::vector<std::string_view> lines = split_lines(text);
    const auto top = std::ranges::find_if_not(lines, carries_no_data);
    Cells across, row;
    const std::optional<char> delimiter = top == lines.end() ? std::nullopt : split_top_row(*top, across);
    if (!delimiter || top + 1 == lines.end() || !split_cells(top[1], *delimiter, row) ||
        row.size() != across.size() || !holds_number(row.front()))
        return std::nullopt;
    const std::size_t slash = across.front().find('\\');
    const bool told = !options.columns.empty();
    if (told ? std::ranges::count(options.columns, ',') != 2 : slash == std::string_view::npos) {
        if (told) return std::nullopt;
        refuse(
            Text::tr("the table looks like a matrix over two axes; name its rows, columns and cells, as in "
                     "--columns 't (us),flux (mA),signal'"));
    }
    std::string table;
    const auto add = [&](std::string_view down, std::string_view along, std::string_view value) {
        table += filled("\"%1\"%4\"%2\"%4\"%3\"\n", down, along, value, std::string(1, *delimiter));
        if (table.size() > limits::kRecordBytes)
            refuse(Text::tr("the table is larger than the limit of %1 KiB"), limits::kRecordBytes / 1024);
    };
    if (slash != std::string_view::npos)
        add(across.front().substr(0, slash), across.front().substr(slash + 1), "signal");
    for (auto line = top + 1; line != lines.end(); ++line) {
        if (carries_no_data(*line)) continue;
        if (!split_cells(*line, *delimiter, row) || row.size() != across.size()) {
            refuse(
                Text::tr("line %1: %2"), line - lines.begin() + 1,
                filled(Text::tr("there are %1 values where the header has %2"), row.size(), across.size()));
        }
        for (std::size_t i = 1; i < row.size(); ++i) add(row.front(), across[i], row[i]);
    }
    return table;
}

}  // namespace larmor
