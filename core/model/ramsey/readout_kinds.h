#pragma once

#include <string>
#include <vector>

#include "model/readout.h"

namespace larmor {

/// One number under [readout] in an environment file.
struct ReadoutSetting {
    std::string key;
    std::string fallback;
    std::string label;
    std::string help;
    double most;  ///< the least is 0
};

struct ReadoutKind {
    std::string name;
    std::vector<ReadoutSetting> settings;
    /// Takes the values in the order of `settings`; throws InputError if they make no sense.
    ReadoutPtr (*make)(const std::vector<double>& values);
};

ReadoutKind projective_readout();
ReadoutKind photon_readout();

/// Every kind that an environment can name; the first is the default.
std::vector<ReadoutKind> readout_kinds();

}  // namespace larmor
