#include "model/units.h"

#include <cmath>
#include <numbers>
#include <vector>

#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

const std::vector<Unit>& time_units() {
    static const std::vector<Unit> units{{"s", 1}, {"ms", 1e-3}, {"µs", 1e-6}, {"ns", 1e-9}, {"ps", 1e-12}};
    return units;
}

std::vector<Unit> units_of(Dimension dimension) {
    std::vector<Unit> units;
    if (dimension == Dimension::Frequency) {
        units = {{"Hz", kTurn},   {"kHz", kTurn * 1e3}, {"MHz", kTurn * 1e6}, {"GHz", kTurn * 1e9},
                 {"krad/s", 1e3}, {"Mrad/s", 1e6},      {"Grad/s", 1e9}};
    }
    for (const Unit& time : time_units()) {
        if (dimension == Dimension::Time) units.push_back(time);
        if (dimension == Dimension::Frequency) units.push_back({"rad/" + time.name, 1 / time.scale});
        if (dimension == Dimension::Rate) units.push_back({"/" + time.name, 1 / time.scale});
    }
    if (dimension == Dimension::Time) units.insert(units.end(), {{"min", 60}, {"h", 3600}});
    return units;
}

}  // namespace

std::optional<Unit> find_unit(std::string_view name, Dimension dimension) {
    std::string spelled(name.starts_with("1/") ? name.substr(1) : name);
    for (const std::string_view micro : {"us", "\u03BCs"}) {
        if (spelled.ends_with(micro)) spelled.replace(spelled.size() - micro.size(), micro.size(), "µs");
    }
    for (const Unit& unit : units_of(dimension)) {
        if (unit.name == spelled) return unit;
    }
    return std::nullopt;
}

Unit parse_unit(std::string_view name, Dimension dimension) {
    if (const auto unit = find_unit(name, dimension)) return *unit;
    std::vector<std::string> names;
    for (const Unit& unit : units_of(dimension)) names.push_back(unit.name);
    refuse(Text::tr("'%1' is not a unit of this quantity; use one of %2"), excerpt(name),
           joined(names, ", "));
}

std::pair<double, std::string_view> split_quantity(std::string_view text) {
    text = trimmed(text);
    std::size_t split = parse_number(text) ? text.size() : text.find_first_not_of("0123456789+-.eE");
    split = std::min(split, text.size());
    const auto number = parse_number(text.substr(0, split));
    if (!number) refuse(Text::tr("'%1' is not a number"), excerpt(text));
    if (text.substr(split).starts_with(','))
        refuse(Text::tr("'%1' needs a decimal point instead of the comma"), excerpt(text));
    std::string_view unit = trimmed(text.substr(split));
    for (const std::string_view space : {"\u00A0", "\u202F", "\u2009"}) {  // as typeset text has them
        if (unit.starts_with(space)) unit.remove_prefix(space.size());
    }
    return {*number, unit};
}

double scaled_quantity(double number, double scale, std::string_view text) {
    const double size = std::abs(number * scale);
    if (number != 0 && !std::isinf(number) && (size > limits::kMagnitude || size < 1 / limits::kMagnitude))
        refuse(Text::tr("'%1' is too large or too small"), excerpt(trimmed(text)));
    return number * scale;
}

Quantity parse_quantity(std::string_view text, Dimension dimension) {
    const auto [number, name] = split_quantity(text);
    const Unit unit = name.empty() ? Unit{} : parse_unit(name, dimension);
    return {scaled_quantity(number, unit.scale, text), unit};
}

Unit natural_time_unit(double seconds) {
    for (const Unit& unit : time_units()) {
        if (seconds >= 0.999 * unit.scale) return unit;
    }
    return time_units().back();
}

Unit DisplayUnits::rate() const {
    return physical() ? Unit{"/" + time.name, 1 / time.scale} : Unit{};
}

Unit DisplayUnits::risk() const {
    if (target.name.empty()) return {};
    const bool compound = target.name.find_first_of("/*^ ") != std::string::npos;
    const std::string name = target.name.starts_with('/') ? "1" + target.name : target.name;
    return {compound ? "(" + name + ")²" : name + "²", target.scale * target.scale};
}

std::string DisplayUnits::frequency_symbol() const {
    return frequency.name.ends_with("Hz") ? "ω/2π" : "ω";
}

std::string with_unit(double value, const Unit& unit, int digits) {
    return rounded(value / unit.scale, digits) + (unit.name.empty() ? "" : " " + unit.name);
}

std::string labelled(const std::string& label, const Unit& unit) {
    return unit.name.empty() ? label
                             : filled(unit.name.starts_with('/') ? "%1 (1%2)" : "%1 (%2)", label, unit.name);
}

}  // namespace larmor
