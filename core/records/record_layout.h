#pragma once

#include <array>

#include "records/record_file.h"

namespace larmor {

enum class Role { Time, Shots, Ones, Outcome, Signal, Error, Phase, Skip };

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
    [[nodiscard]] std::string unit(Role role) const {
        return column(role) < titles.size() ? parse_title(titles[column(role)]).unit : "";
    }
};

/// Looks past title and comment lines for the header, or, if `columns` names the roles, for the first data.
RecordLayout find_layout(const std::vector<std::string_view>& lines, const std::string& columns);

/// Blank, a comment, or nothing but delimiters.
bool carries_no_data(std::string_view line);

}  // namespace larmor
