#pragma once

#include <optional>
#include <string>
#include <vector>

namespace larmor {

enum class UnitKind { None, Time, Frequency, Angle };

/// `scale` converts to s, to Hz (1/s, with no 2π) or to rad.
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
    bool optional = false;        ///< a record may lack it, and it is then 0
    bool bare_is_si = false;      ///< under `name` itself and without a unit, the values are in SI units
    std::string other_unit = {};  ///< the control's own, such as mT, if it has one of no `UnitKind`
    double largest = 0;           ///< the largest size that its values have in SI units, or 0 if unknown
};

using ControlColumns = std::vector<ControlColumn>;

/// What laboratories call a control with this kind of unit.
std::vector<std::string> usual_names(UnitKind kind);

}  // namespace larmor
