#pragma once

#include "environment/environment.h"

// The units of settings, for a form that shows a number and its unit apart.

namespace larmor {

/// Empty for a setting that is a pure number, or none.
std::optional<Dimension> setting_dimension(const std::string& key);
/// The units that a form offers, as a file spells them.
std::vector<std::string> usual_units(Dimension dimension);

struct SpelledQuantity {
    std::string number;
    std::string unit;
};

/// "20 us" as "20" and "us". Text that does not end in a unit stays whole.
SpelledQuantity spelled_quantity(std::string_view text, Dimension dimension);
/// Whether the text is a number whose meaning depends on a unit: not 0, "inf" or a word.
bool scales_with_unit(std::string_view number);
/// The unit to offer for a number that has none yet.
std::string likely_unit(const Settings& settings, Dimension dimension);
bool has_units(const Settings& settings);

/// Plain numbers taken as µs, rad/µs and 1/µs, which poses the same problem.
Settings with_units(Settings settings);
/// Plain numbers that pose the same problem, with times in µs.
Settings without_units(Settings settings);

}  // namespace larmor
