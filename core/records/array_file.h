#pragma once

#include <optional>
#include <stop_token>

#include "records/named_array.h"

namespace larmor {

/// The arrays of a binary file, or nothing for text. The program larmor-arrays reads them under limits on
/// memory and time. `run` chooses among those that a database lists. Throws InputError for a file that is
/// damaged, too large or of a format that Larmor cannot read.
std::optional<std::vector<NamedArray>> load_arrays(const std::string& path, const std::stop_token& stop = {},
                                                   const std::string& run = {});

}  // namespace larmor
