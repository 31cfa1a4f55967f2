#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/units.h"

namespace larmor {

enum class UnitKind { None, Time, Frequency, Angle };

/// What a unit of frequency counts: Hz counts cycles, rad/s radians, and 1/s does not say.
enum class Counting { Unstated, Cycles, Radians };

Counting counting_of(std::string_view unit);
/// The factor, 2π or its inverse or 1, between two ways of counting.
double counting_factor(Counting from, Counting to);

/// `scale` converts to s, to 1/s (with no 2π) or to rad.
struct ColumnUnit {
    UnitKind kind = UnitKind::None;
    double scale = 1;
    bool operator==(const ColumnUnit&) const = default;
};

/// Takes a name in lower case, as `parse_title` gives it.
std::optional<ColumnUnit> find_column_unit(std::string_view name);
/// The usual units of this kind, for a message.
std::string unit_choices(UnitKind kind);

/// How a record may name and scale one control of the design.
struct ControlColumn {
    std::string name;
    std::vector<std::string> aliases;  ///< in lower case, with blanks for "_" and "-"
    UnitKind unit = UnitKind::None;
    bool optional = false;    ///< a record may lack it, and it is then 0
    bool bare_is_si = false;  ///< under `name` itself and without a unit, the values are in SI units
    Unit own_unit = {};       ///< as the environment writes it
    double least = 0;         ///< its range in SI units
    double most = 0;
    bool checks_range = false;
};

using ControlColumns = std::vector<ControlColumn>;

/// What laboratories call a control with this kind of unit.
std::vector<std::string> usual_names(UnitKind kind);
/// The controls of the commonest sweep; it may lack the phase.
ControlColumns time_and_phase(UnitKind of_time);

}  // namespace larmor
