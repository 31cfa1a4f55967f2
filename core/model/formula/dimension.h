#pragma once

#include <array>
#include <string>

#include "model/units.h"

namespace larmor {

/// The powers of s, m, T, V, A and K in a quantity. Angles are plain numbers.
struct Powers {
    std::array<double, 6> of{};

    [[nodiscard]] bool plain() const { return *this == Powers{}; }
    [[nodiscard]] Powers times(const Powers& other, double power = 1) const;
    /// "1/s", "s²" or "a plain number".
    [[nodiscard]] std::string text() const;
    bool operator==(const Powers& other) const;
};

inline constexpr Powers kSeconds{{1}};

/// A value in SI units.
struct Measure {
    double value = 0;
    Powers powers;
    Unit unit;  ///< as it was written
};

/// Reads "5 MHz", "0.1 /us", "28 GHz/T", "90 deg" or a bare number. Hz is 1/s, with no hidden 2π.
/// Throws InputError.
Measure parse_measure(std::string_view text);

}  // namespace larmor
