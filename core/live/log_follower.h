#pragma once

#include "environment/environment.h"

namespace larmor {

/// Reads the log that a running `serve` writes. It takes no lock and never writes.
class LogFollower {
public:
    LogFollower(std::string path, Environment environment)
        : path_(std::move(path)), environment_(std::move(environment)) {}

    /// All outcomes of the present run, unless they are those of the last call. A line without its end is
    /// still being written, and does not count. Throws InputError, after which it can be asked again.
    std::optional<Record> news();

private:
    std::string path_;
    Environment environment_;
    std::optional<std::string> seen_;
};

}  // namespace larmor
