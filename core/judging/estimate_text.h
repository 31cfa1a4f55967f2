#pragma once

#include "environment/environment.h"
#include "inference/credible_region.h"
#include "inference/modes.h"

// Parameters and designs in words and in the environment's own units, the same for the window and the command
// line.

namespace larmor {

/// "ω/2π", "1/T2", or a formula's own name for it.
std::string parameter_symbol(const Environment& environment, std::size_t parameter);
/// Whether the parameter is the inverse of a fringe's T2.
bool is_decay_rate(const Model& model, std::size_t parameter);
/// "1.3004 ± 0.0019 MHz"
std::string plus_minus(double value, double sigma, const Unit& unit);
/// "f = 1 … 3 MHz"
std::string describe_range(const Variable& variable);
/// "f = 1.3004 ± 0.0019 MHz"
std::string describe_parameter(const Environment& environment, const Moments& moments, std::size_t parameter);
/// One line for each parameter.
std::vector<std::string> describe_estimate(const Environment& environment, const Moments& moments);
/// The same for a single peak. Several get a line each, with their probability.
std::vector<std::string> describe_modes(const Environment& environment, const std::vector<Mode>& modes);
/// Of the model's `main_view`.
std::string describe_region(const Environment& environment, const CredibleRegion& region);
std::string describe_truth(const Environment& environment, const Parameters& truth);
std::string describe_design(const Environment& environment, const Design& design);

/// A quantity of this variable's dimension, in SI units. A bare number is in `bare`. Throws InputError.
double parse_value(std::string_view text, const Environment& environment, const Variable& variable,
                   const Unit& bare = {});
/// "0.4", "0.4,0.1" or "2 MHz,0.1 /us": a value for each parameter. Bare numbers are in SI units.
Parameters parse_truth(const std::string& text, const Environment& environment);

}  // namespace larmor
