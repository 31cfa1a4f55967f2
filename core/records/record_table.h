#pragma once

#include <map>

#include "records/record_layout.h"

namespace larmor {

/// The numbers of a record, by role. The controls and the clock are in SI units, and NaN where a cell may be
/// empty.
struct RecordTable {
    RecordLayout layout;
    std::map<Role, std::vector<double>> columns;
    std::vector<std::size_t> lines;  ///< where each row stands in the text, counted from 1
    std::vector<std::string> warnings;
    std::vector<std::string> protocols = {};  ///< the column Protocol has places in this list
    bool errors_are_weights = false;  ///< they follow from the shots, so only their ratios mean anything

    [[nodiscard]] std::size_t size() const { return lines.size(); }
    [[nodiscard]] bool has(Role role) const { return columns.contains(role); }
    [[nodiscard]] const std::vector<double>& operator[](Role role) const { return columns.at(role); }
    void recast(Role from, Role to);
    void drop_last(std::size_t rows);
};

/// Reads the rows of one qubit that have a result. Throws InputError with the line for what it cannot read.
/// Columns of protocols, clocks and calls count only `with_calls`.
RecordTable read_table(std::string_view text, const ControlColumns& controls, const RecordOptions& options,
                       bool with_calls = false);

}  // namespace larmor
