#include "model/formula/dimension.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "support/text.h"

namespace larmor {
namespace {

constexpr std::array kBaseUnits{"s", "m", "T", "V", "A", "K"};

struct KnownUnit {
    double scale;
    Powers powers;
};

std::optional<KnownUnit> find_simple_unit(std::string_view name) {
    static const std::map<std::string_view, KnownUnit> whole{{"min", {60, kSeconds}},
                                                             {"h", {3600, kSeconds}},
                                                             {"deg", {std::numbers::pi / 180, {}}},
                                                             {"%", {0.01, {}}},
                                                             {"1", {1, {}}}};
    static const std::map<std::string_view, KnownUnit> prefixed{{"s", {1, kSeconds}},
                                                                {"Hz", {1, {{-1}}}},
                                                                {"rad", {1, {}}},
                                                                {"m", {1, {{0, 1}}}},
                                                                {"T", {1, {{0, 0, 1}}}},
                                                                {"G", {1e-4, {{0, 0, 1}}}},
                                                                {"V", {1, {{0, 0, 0, 1}}}},
                                                                {"A", {1, {{0, 0, 0, 0, 1}}}},
                                                                {"W", {1, {{0, 0, 0, 1, 1}}}},
                                                                {"K", {1, {{0, 0, 0, 0, 0, 1}}}}};
    static const std::map<std::string_view, double> prefixes{
        {"", 1},          {"f", 1e-15}, {"p", 1e-12}, {"n", 1e-9}, {"u", 1e-6}, {"µ", 1e-6},
        {"\u03BC", 1e-6}, {"m", 1e-3},  {"k", 1e3},   {"M", 1e6},  {"G", 1e9},  {"T", 1e12}};
    if (whole.contains(name)) return whole.at(name);
    for (const auto& [prefix, factor] : prefixes) {
        const auto base =
            name.starts_with(prefix) ? prefixed.find(name.substr(prefix.size())) : prefixed.end();
        if (base != prefixed.end()) return KnownUnit{factor * base->second.scale, base->second.powers};
    }
    return std::nullopt;
}

}  // namespace

Powers Powers::times(const Powers& other, double power) const {
    Powers result = *this;
    for (std::size_t i = 0; i < of.size(); ++i) result.of[i] += power * other.of[i];
    return result;
}

bool Powers::operator==(const Powers& other) const {
    return std::ranges::equal(of, other.of, [](double a, double b) { return std::abs(a - b) < 1e-9; });
}

std::string Powers::text() const {
    if (plain()) return Text::tr("a plain number");
    std::vector<std::string> above;
    std::string below;
    for (std::size_t i = 0; i < of.size(); ++i) {
        const double size = std::abs(of[i]);
        const std::string factor = size == 1 ? kBaseUnits[i] : filled("%1^%2", kBaseUnits[i], size);
        if (of[i] > 1e-9) above.push_back(factor);
        if (of[i] < -1e-9) below += "/" + factor;
    }
    return (above.empty() ? "1" : joined(above, "*")) + below;
}

Measure parse_measure(std::string_view text) {
    const auto [number, written] = split_quantity(text);
    Measure measure{.unit = {std::string(written.starts_with("1/") ? written.substr(1) : written)}};
    for (std::string_view rest = written; !rest.empty();) {
        const double sign = rest.front() == '/' ? -1 : 1;
        if (rest.front() == '/' || rest.front() == '*') rest.remove_prefix(1);
        const std::string_view factor = trimmed(rest.substr(0, rest.find_first_of("/*")));
        rest.remove_prefix(std::min(rest.find_first_of("/*"), rest.size()));
        const std::size_t caret = factor.find('^');
        const auto unit = find_simple_unit(factor.substr(0, caret));
        const auto power = caret == std::string_view::npos ? 1 : parse_number(factor.substr(caret + 1));
        if (!unit || !power || !(std::abs(*power) <= 9)) {
            refuse(
                Text::tr("'%1' is not a unit; use s, Hz, rad, deg, m, T, G, V, A, W or K, with a prefix such "
                         "as u or M"),
                excerpt(written));
        }
        measure.unit.scale *= std::pow(unit->scale, sign * *power);
        measure.powers = measure.powers.times(unit->powers, sign * *power);
    }
    if (!std::isnormal(measure.unit.scale)) refuse(Text::tr("'%1' is too large or too small"), excerpt(text));
    if (const std::size_t micro = measure.unit.name.find("us"); micro != std::string::npos)
        measure.unit.name.replace(micro, 1, "µ");
    measure.value = scaled_quantity(number, measure.unit.scale, text);
    return measure;
}

}  // namespace larmor
