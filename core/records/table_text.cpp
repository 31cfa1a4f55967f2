#include "records/table_text.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "records/control_column.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::string_view kNoBreakSpace = "\u00A0";

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != kNone; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    text = result.append(text, done);
}

std::string_view bare(std::string_view cell) {
    cell = trimmed(cell);
    while (cell.starts_with(kNoBreakSpace)) cell = trimmed(cell.substr(kNoBreakSpace.size()));
    while (cell.ends_with(kNoBreakSpace)) cell = trimmed(cell.substr(0, cell.size() - kNoBreakSpace.size()));
    return cell;
}

}  // namespace

bool split_cells(std::string_view line, char delimiter, std::vector<std::string_view>& cells) {
    cells.clear();
    if (delimiter == ' ') line = trimmed(line);
    std::size_t start = 0;
    bool quoted = false;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        if (i < line.size() && line[i] == '"') quoted = !quoted;
        if (i < line.size() && (quoted || (line[i] != delimiter && (delimiter != ' ' || line[i] != '\t'))))
            continue;
        std::string_view cell = bare(line.substr(start, i - start));
        start = i + 1;
        if (delimiter == ' ' && cell.empty()) continue;
        if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
            cell = bare(cell.substr(1, cell.size() - 2));
        cells.push_back(cell);
    }
    return !quoted;
}

bool looks_grouped(std::string_view cell, char mark) {
    if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);
    const std::size_t first = cell.find(mark);
    if (first == 0 || first > 3 || cell.front() == '0' || (cell.size() - first) % 4 != 0) return false;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        if (i >= first && (i - first) % 4 == 0 ? cell[i] != mark : !is_digit(cell[i])) return false;
    }
    return true;
}

DecimalMark decimal_evidence(std::string_view cell) {
    const std::size_t last = cell.find_last_of(".,");
    if (last == kNone || looks_grouped(cell, cell[last])) return DecimalMark::Unknown;
    return cell[last] == ',' ? DecimalMark::Comma : DecimalMark::Point;
}

std::optional<double> parse_cell(std::string_view cell, DecimalMark mark) {
    const char decimal = mark == DecimalMark::Comma ? ',' : '.';
    std::optional<double> value = decimal == '.' ? parse_number(cell) : std::nullopt;
    if (!value) {
        std::string text(cell);
        replace_all(text, "\u2212", "-");
        for (const std::string_view separator :
             {"\u00A0", "\u202F", "\u2019", " ", "'", decimal == ',' ? "." : ","})
            replace_all(text, separator, "_");
        const std::size_t point = std::min(text.find(decimal), text.size());
        if (text.find('_') != kNone &&
            (!looks_grouped(text.substr(0, point), '_') || text.find('_', point) != kNone))
            return std::nullopt;
        std::erase(text, '_');
        std::replace(text.begin(), text.end(), decimal, '.');
        value = parse_number(text);
    }
    return value && std::isfinite(*value) ? value : std::nullopt;
}

bool is_missing(std::string_view cell) {
    constexpr std::array<std::string_view, 12> kMarks{"",    "nan",  "-nan", "na",   "n/a", "#n/a",
                                                      "#nv", "<na>", "null", "none", "-",   "--"};
    return cell.size() <= 4 && std::ranges::find(kMarks, lowered(cell)) != kMarks.end();
}

ColumnTitle parse_title(std::string_view cell) {
    std::string text(cell);
    replace_all(text, kNoBreakSpace, " ");
    replace_all(text, "\uFF08", "(");  // as Chinese and Japanese keyboards type them
    replace_all(text, "\uFF09", ")");
    replace_all(text, "mHz", "millihertz");  // in lower case it would pass for MHz
    replace_all(text, "mrad/s", "millirad/s");
    ColumnTitle title{text, {}};
    if (const std::size_t open = text.find_first_of("([");
        open != kNone && (text.ends_with(')') || text.ends_with(']'))) {
        const std::string bracketed(trimmed(text.substr(open + 1, text.size() - open - 2)));
        title = {text.substr(0, open), lowered(bracketed),
                 bracketed.substr(bracketed.starts_with("in ") ? 3 : 0)};
    } else if (const std::size_t gap = text.find_last_of("/_ ", lowered(text).rfind("rad/")); gap != kNone) {
        const std::string tail = lowered(trimmed(text.substr(gap + 1)));
        if (find_column_unit(tail)) title = {text.substr(0, gap), tail};
    }
    if (title.unit.starts_with("in ")) title.unit.erase(0, 3);
    if (!title.unit.empty() && lowered(title.name).ends_with(" in")) title.name.resize(title.name.size() - 3);
    replace_all(title.unit, "\u039C", "µ");  // a capital mu, from a header in upper case
    std::replace_if(
        title.name.begin(), title.name.end(),
        [](char letter) { return letter == '_' || letter == '-' || letter == '/'; }, ' ');
    title.name = lowered(trimmed(title.name));
    return title;
}

}  // namespace larmor
