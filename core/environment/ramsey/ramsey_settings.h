#pragma once

#include "environment/setting_reader.h"
#include "model/ramsey/ramsey.h"

namespace larmor {

/// Reads version 1, but for what `make_environment` reads of every version.
void read_ramsey(const SettingReader& reader, const Settings& settings, const MeanFunction& mean,
                 Environment& environment);

inline const Ramsey& ramsey_of(const Environment& environment) {
    return ramsey_of(*environment.model);
}

}  // namespace larmor
