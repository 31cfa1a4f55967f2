#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Cells and numbers as spreadsheets and instruments write them.

namespace larmor {

/// Splits a line into trimmed cells without their quotes. A delimiter of ' ' stands for any run of blanks.
/// Returns false if a quote is left open.
bool split_cells(std::string_view line, char delimiter, std::vector<std::string_view>& cells);

enum class DecimalMark { Unknown, Point, Comma };

/// What this number proves about the decimal mark. "1,250" and "1.250" prove nothing.
DecimalMark decimal_evidence(std::string_view cell);
/// Whether the mark could be separating thousands, as in "1,250".
bool looks_grouped(std::string_view cell, char mark);
/// A finite number, with or without grouped thousands.
std::optional<double> parse_cell(std::string_view cell, DecimalMark mark);
/// Empty, or a mark such as NaN that stands where nothing was measured.
bool is_missing(std::string_view cell);

/// "Wait time (ns)", "t [µs]", "tau/us" and "delay_ns" as a lower-case name and a unit.
struct ColumnTitle {
    std::string name;
    std::string unit;
    std::string bracketed = {};  ///< the unit in its own case, if it stands in brackets
};

ColumnTitle parse_title(std::string_view cell);

}  // namespace larmor
