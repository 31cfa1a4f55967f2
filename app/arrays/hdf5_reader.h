#pragma once

#include <hdf5.h>

#include "arrays/readers.h"

// What the readers of HDF5 files share.

namespace larmor::arrays {

/// The dataset as one array, or one for each member of its compound; none if there is no such dataset.
std::vector<NamedArray> read_path(hid_t group, const std::string& path, ArraySink& sink);
/// An attribute's text, or "0" or "1" for a truth value.
std::string attribute_at(hid_t group, const std::string& path, const char* name);

/// Returns whether the file is a log of Labber's.
bool read_labber(hid_t file, ArraySink& sink);

}  // namespace larmor::arrays
