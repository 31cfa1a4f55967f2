#include "records/matrix_text.h"

#include <algorithm>
#include <span>

#include "records/record_layout.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

using MatrixCells = std::vector<std::string_view>;

bool holds_number(std::string_view cell) {
    return parse_cell(cell, DecimalMark::Point) || parse_cell(cell, DecimalMark::Comma);
}

bool split_row(std::string_view line, char delimiter, std::size_t width, MatrixCells& cells) {
    const bool closed = split_cells(line, delimiter, cells);
    while (cells.size() > width && cells.back().empty()) cells.pop_back();
    return closed;
}

/// The delimiter of a line with a corner and then several numbers.
std::optional<char> split_top_row(std::string_view line, MatrixCells& cells) {
    constexpr std::size_t kLeastWidth = 4;
    for (const char delimiter : {'\t', ';', ','}) {
        if (split_row(line, delimiter, 0, cells) && cells.size() >= kLeastWidth &&
            !holds_number(cells.front()) && (cells.front().empty() || !is_missing(cells.front())) &&
            std::all_of(cells.begin() + 1, cells.end(), holds_number))
            return delimiter;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> unfold_matrix(std::string_view text, const RecordOptions& options) {
    constexpr std::size_t kMostTitleLines = 50;
    const std::vector<std::string_view> lines = split_lines(text);
    // Below a title, only a corner that names both axes tells a matrix from a table whose rows have labels.
    const auto head = std::span(lines).first(std::min(lines.size(), kMostTitleLines));
    MatrixCells across, row;
    auto top = lines.begin() +
               (std::ranges::find_if(head,
                                     [&](std::string_view line) {
                                         return !carries_no_data(line) && split_top_row(line, across) &&
                                                across.front().find('\\') != std::string_view::npos;
                                     }) -
                head.begin());
    const bool named = top != lines.begin() + std::ssize(head);
    if (!named) top = std::ranges::find_if_not(lines, carries_no_data);
    const std::optional<char> delimiter = top == lines.end() ? std::nullopt : split_top_row(*top, across);
    if (!delimiter) return std::nullopt;
    const auto first = std::find_if_not(top + 1, lines.end(), carries_no_data);
    if (!named && (first == lines.end() || !split_row(*first, *delimiter, across.size(), row) ||
                   row.size() != across.size() || !holds_number(row.front())))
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
    for (auto line = first; line != lines.end(); ++line) {
        if (carries_no_data(*line)) continue;
        within(filled(Text::tr("line %1"), line - lines.begin() + 1), [&] {
            if (!split_row(*line, *delimiter, across.size(), row) || row.size() != across.size())
                refuse(Text::tr("there are %1 values where the header has %2"), row.size(), across.size());
            for (std::size_t i = 0; i < row.size(); ++i) {
                if (!holds_number(row[i]) && (i == 0 || !is_missing(row[i])))
                    refuse(Text::tr("'%1' is not a number"), excerpt(row[i]));
                if (i > 0) add(row.front(), across[i], row[i]);
            }
        });
    }
    return table;
}

}  // namespace larmor
