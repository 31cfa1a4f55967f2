#pragma once

#include <string>

// Numbers as they are printed in a paper. Files and generated code need `exact` instead.

namespace larmor {

/// "−0.50", with a true minus sign, and none before a zero.
std::string with_decimals(double value, int decimals);
/// "10⁻³"
std::string power_of_ten(int exponent);
/// The exponent of the leading digit, once `value` is rounded to that many digits; 0 for zero.
int decade_of(double value, int digits = 15);

}  // namespace larmor
