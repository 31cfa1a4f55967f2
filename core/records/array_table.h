#pragma once

#include "records/named_array.h"
#include "records/record_options.h"

namespace larmor {

struct ArrayTable {
    std::string text;           ///< with a header
    bool of_one_qubit = false;  ///< the option `qubit` has chosen among the arrays
    bool typed = false;         ///< by a person, into a spreadsheet, so the decimal mark is open
};

/// The table of the arrays that the options name, or else of a known layout. Throws InputError with a list of
/// the arrays.
ArrayTable array_table(const std::vector<NamedArray>& arrays, const RecordOptions& options);
/// The first rows of that table, aligned and rounded for people.
std::string array_preview(const std::vector<NamedArray>& arrays, const RecordOptions& options);
/// Their names and shapes, and why some are unread.
std::string list_arrays(const std::vector<NamedArray>& arrays);

}  // namespace larmor
