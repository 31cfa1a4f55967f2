#pragma once

#include "environment/environment.h"

// The settings and values that a form offers for a scan.

namespace larmor {

/// The numbers that the environment can have; with `truth_only`, those that describe the sensor itself.
std::vector<SettingSpec> scannable_settings(const Environment& environment, bool truth_only);

/// Both ends as they would stand in a file.
struct ScanRange {
    std::string from;
    std::string to;
};

/// A range about the setting's value that the environment accepts; empty if nothing suggests one.
ScanRange suggested_range(const Environment& environment, const SettingSpec& setting);

struct SpacedValues {
    std::vector<std::string> texts;
    std::vector<double> numbers;  ///< in `unit`
    std::string unit;
    bool logarithmic = false;
};

/// Up to `count` round values, in equal steps, or in equal ratios over a wide range. An end without a unit
/// takes the other's, or the setting's. Throws InputError.
SpacedValues spaced_values(const Environment& environment, const SettingSpec& setting, const ScanRange& range,
                           int count);

}  // namespace larmor
