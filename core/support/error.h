#pragma once

#include <stdexcept>

namespace larmor {

/// A fault in what the user supplied. The command line answers it with exit status 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace larmor
