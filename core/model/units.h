#pragma once

#include <numbers>
#include <optional>
#include <string>
#include <string_view>

namespace larmor {

inline constexpr double kTurn = 2 * std::numbers::pi;

enum class Dimension { Time, Frequency, Rate };

/// `scale` converts to s, rad/s or 1/s. A dimensionless problem has units without a name.
struct Unit {
    std::string name;
    double scale = 1;
    bool operator==(const Unit&) const = default;
};

struct Quantity {
    double value = 0;  ///< in s, rad/s or 1/s if `unit` has a name
    Unit unit;
};

std::optional<Unit> find_unit(std::string_view name, Dimension dimension);
/// Like `find_unit`, but throws InputError with the choices.
Unit parse_unit(std::string_view name, Dimension dimension);
/// Reads "20 us", "5 MHz", "0.1 /us", "inf" or a bare number.
Quantity parse_quantity(std::string_view text, Dimension dimension);
/// The number at the start of a quantity, and the name of its unit. Throws InputError.
std::pair<double, std::string_view> split_quantity(std::string_view text);
/// number · scale; throws InputError that quotes `text` if that is out of all range.
double scaled_quantity(double number, double scale, std::string_view text);
/// The time unit in which `seconds` is a number between 1 and 1000.
Unit natural_time_unit(double seconds);

/// The units in which an environment's results are shown to people.
struct DisplayUnits {
    Unit time;
    Unit frequency;
    Unit budget;
    Unit target;  ///< the risk is in its square; without a name if the targets differ in dimension

    [[nodiscard]] bool physical() const { return !time.name.empty(); }
    [[nodiscard]] Unit rate() const;
    [[nodiscard]] Unit risk() const;
    /// "ω", or "ω/2π" where frequencies are in Hz.
    [[nodiscard]] std::string frequency_symbol() const;
};

/// "20 µs"
std::string with_unit(double value, const Unit& unit, int digits = 4);
/// "Time (µs)"
std::string labelled(const std::string& label, const Unit& unit);

}  // namespace larmor
