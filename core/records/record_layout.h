#pragma once

#include <algorithm>

#include "records/column_roles.h"
#include "records/record_options.h"

namespace larmor {

/// Which column of a record holds what, and where its data begin.
struct RecordLayout {
    char delimiter = ',';
    std::vector<Role> roles;
    std::vector<std::string> titles;  ///< as written; empty without a header
    std::size_t header_line = 0;      ///< counted from 1
    std::size_t first_line = 0;       ///< the index of the first line after the header

    [[nodiscard]] bool has(Role role) const { return column(role) < roles.size(); }
    [[nodiscard]] std::size_t column(Role role) const {
        return static_cast<std::size_t>(std::find(roles.begin(), roles.end(), role) - roles.begin());
    }
    [[nodiscard]] std::string title(Role role) const {
        return has(role) && column(role) < titles.size() ? titles[column(role)] : "";
    }
    [[nodiscard]] std::string unit(Role role) const { return parse_title(title(role)).unit; }
};

/// Throws InputError past the limits on the number of lines and their length.
std::vector<std::string_view> split_lines(std::string_view text);

/// Looks past title and comment lines for the header, or, if the options name the roles, for the first data.
RecordLayout find_layout(const std::vector<std::string_view>& lines, const ControlColumns& controls,
                         const RecordOptions& options);

/// Blank, a comment, or nothing but delimiters.
bool carries_no_data(std::string_view line);

}  // namespace larmor
