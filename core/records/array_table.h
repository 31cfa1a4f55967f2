#pragma once

#include "records/named_array.h"
#include "records/record_options.h"

namespace larmor {

struct ArrayTable {
    std::string text;           ///< CSV with a header
    bool of_one_qubit = false;  ///< the option `qubit` has chosen among the arrays
};

/// Lays the arrays that the options name side by side, or else those of a known layout: quantify's, PycQED's,
/// qibocal's, arrays that are named like columns, or a lone matrix. Throws InputError with a list of the
/// arrays.
ArrayTable array_table(const std::vector<NamedArray>& arrays, const RecordOptions& options);
/// The first rows of that table, aligned and rounded for people.
std::string array_preview(const std::vector<NamedArray>& arrays, const RecordOptions& options);
/// Their names and shapes, and why some are unread.
std::string list_arrays(const std::vector<NamedArray>& arrays);

}  // namespace larmor
