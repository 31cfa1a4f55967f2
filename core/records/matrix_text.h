#pragma once

#include <optional>

#include "records/record_options.h"

namespace larmor {

/// A sweep over two axes as text has one axis down the first column and the other along the first row. Its
/// corner names both, as in "t (us) \ flux (mA)", or else the option `columns` does. Returns the same as a
/// table with a row for each cell, or nothing for any other text. Throws InputError if nothing names the
/// axes.
std::optional<std::string> unfold_matrix(std::string_view text, const RecordOptions& options);

}  // namespace larmor
