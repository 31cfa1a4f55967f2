#pragma once

#include <optional>
#include <stop_token>

#include "records/named_array.h"

namespace larmor {

/// The arrays of an HDF5, NumPy or MATLAB file, or nothing for any other file. The program larmor-arrays
/// reads them under limits on memory and time. Throws InputError if the file is damaged or too large.
std::optional<std::vector<NamedArray>> load_arrays(const std::string& path, const std::stop_token& stop = {});

}  // namespace larmor
