#include "records/control_column.h"

#include <map>
#include <numbers>

#include "support/text.h"

namespace larmor {

Counting counting_of(std::string_view unit) {
    const std::string name = lowered(unit);
    if (name.find("hz") != std::string::npos || name.ends_with("hertz")) return Counting::Cycles;
    return name.find("rad/") != std::string::npos ? Counting::Radians : Counting::Unstated;
}

double counting_factor(Counting from, Counting to) {
    if (from == to || from == Counting::Unstated || to == Counting::Unstated) return 1;
    return from == Counting::Cycles ? kTurn : 1 / kTurn;
}

std::optional<ColumnUnit> find_column_unit(std::string_view name) {
    using enum UnitKind;
    constexpr double kDegree = std::numbers::pi / 180;
    static const std::map<std::string_view, ColumnUnit> units{{"sec", {Time, 1}},
                                                              {"second", {Time, 1}},
                                                              {"msec", {Time, 1e-3}},
                                                              {"millisecond", {Time, 1e-3}},
                                                              {"usec", {Time, 1e-6}},
                                                              {"µsec", {Time, 1e-6}},
                                                              {"microsecond", {Time, 1e-6}},
                                                              {"nsec", {Time, 1e-9}},
                                                              {"nanosecond", {Time, 1e-9}},
                                                              {"millihertz", {Frequency, 1e-3}},
                                                              {"hz", {Frequency, 1}},
                                                              {"khz", {Frequency, 1e3}},
                                                              {"mhz", {Frequency, 1e6}},
                                                              {"ghz", {Frequency, 1e9}},
                                                              {"millirad/", {Frequency, 1e-3}},
                                                              {"krad/", {Frequency, 1e3}},
                                                              {"mrad/", {Frequency, 1e6}},
                                                              {"grad/", {Frequency, 1e9}},
                                                              {"rad", {Angle, 1}},
                                                              {"radian", {Angle, 1}},
                                                              {"deg", {Angle, kDegree}},
                                                              {"degree", {Angle, kDegree}},
                                                              {"°", {Angle, kDegree}}};
    if (const auto time = find_unit(name, Dimension::Time)) return ColumnUnit{Time, time->scale};
    if (const auto rate = find_unit(name.substr(name.starts_with("rad/") ? 3 : 0), Dimension::Rate))
        return ColumnUnit{Frequency, rate->scale};
    if (name.ends_with('s')) name.remove_suffix(1);
    const auto found = units.find(name);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

std::string unit_choices(UnitKind kind) {
    if (kind == UnitKind::Frequency) return "Hz, kHz, MHz, GHz, rad/s, Mrad/s, 1/s";
    return kind == UnitKind::Angle ? "rad, deg" : "s, ms, µs, ns, ps, min, h";
}

ControlColumns time_and_phase(UnitKind of_time) {
    return {{.name = "time", .aliases = usual_names(UnitKind::Time), .unit = of_time},
            {.name = "phase",
             .aliases = usual_names(UnitKind::Angle),
             .unit = UnitKind::Angle,
             .optional = true}};
}

std::vector<std::string> usual_names(UnitKind kind) {
    switch (kind) {
        case UnitKind::Time:
            return {"time",
                    "t",
                    "tau",
                    "τ",
                    "wait",
                    "waits",
                    "wait time",
                    "delay",
                    "delay time",
                    "evolution time",
                    "free evolution time"};
        case UnitKind::Frequency:
            return {"frequency", "frequencies", "freq", "freqs", "f", "detuning"};
        case UnitKind::Angle:
            return {"phase", "phi", "φ"};
        case UnitKind::None:
            break;
    }
    return {};
}

}  // namespace larmor
