#include "support/notation.h"

#include <array>
#include <charconv>
#include <cmath>

namespace larmor {

std::string with_decimals(double value, int decimals) {
    std::array<char, 400> buffer{};
    const std::string digits(
        buffer.data(),
        std::to_chars(buffer.begin(), buffer.end(), std::abs(value), std::chars_format::fixed, decimals).ptr);
    return value < 0 && digits.find_first_not_of("0.") != std::string::npos ? "−" + digits : digits;
}

std::string power_of_ten(int exponent) {
    constexpr std::array kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text = "10";
    for (const char digit : std::to_string(exponent))
        text += digit == '-' ? "⁻" : kRaised[static_cast<std::size_t>(digit - '0')];
    return text;
}

int decade_of(double value, int digits) {
    if (!std::isfinite(value)) return 0;
    std::array<char, 40> buffer{};
    const std::string text(
        buffer.data(),
        std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific, digits - 1).ptr);
    return std::stoi(text.substr(text.find('e') + 1));
}

}  // namespace larmor
