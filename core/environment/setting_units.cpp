#include "environment/setting_units.h"

#include "support/text.h"

namespace larmor {
namespace {

std::string unit_of_plain_numbers(Dimension dimension) {
    if (dimension == Dimension::Time) return "us";
    return dimension == Dimension::Frequency ? "rad/us" : "/us";
}

}  // namespace

std::optional<Dimension> setting_dimension(const std::string& key) {
    if (key.starts_with("omega.") || key == "sensor.drift") return Dimension::Frequency;
    if (key.starts_with("rate.")) return Dimension::Rate;
    if (key == "sensor.t2" || key == "sensor.delay" || key == "budget.time" || key == "timing.clock" ||
        key.ends_with("_time"))
        return Dimension::Time;
    return std::nullopt;
}

std::vector<std::string> usual_units(Dimension dimension) {
    if (dimension == Dimension::Time) return {"ns", "us", "ms", "s", "min", "h"};
    if (dimension == Dimension::Frequency) return {"Hz", "kHz", "MHz", "GHz", "rad/s", "rad/us"};
    return {"/s", "/ms", "/us", "/ns"};
}

SpelledQuantity spelled_quantity(std::string_view text, Dimension dimension) {
    text = trimmed(text);
    const std::size_t split = std::min(text.find_first_not_of("0123456789+-.eE"), text.size());
    const std::string_view unit = trimmed(text.substr(split));
    if (!parse_number(text.substr(0, split)) || !find_unit(unit, dimension)) return {std::string(text), {}};
    return {std::string(text.substr(0, split)), std::string(unit)};
}

bool scales_with_unit(std::string_view number) {
    const double value = parse_number(trimmed(number)).value_or(0);
    return value != 0 && std::isfinite(value);
}

std::string likely_unit(const Settings& settings, Dimension dimension) {
    const auto highest = settings.find("omega.max");
    const std::string unit = dimension == Dimension::Frequency && highest != settings.end()
                                 ? spelled_quantity(highest->second, dimension).unit
                                 : "";
    return unit.empty() ? unit_of_plain_numbers(dimension) : unit;
}

bool has_units(const Settings& settings) {
    return std::ranges::any_of(settings, [](const auto& entry) {
        const auto dimension = setting_dimension(entry.first);
        return dimension && !spelled_quantity(entry.second, *dimension).unit.empty();
    });
}

Settings with_units(Settings settings) {
    for (auto& [key, text] : settings) {
        if (const auto dimension = setting_dimension(key); dimension && scales_with_unit(text))
            text = filled("%1 %2", text, unit_of_plain_numbers(*dimension));
    }
    return settings;
}

Settings without_units(Settings settings) {
    constexpr int kDigits = 12;  // hides the rounding of the conversion, and keeps the problem the same
    for (auto& [key, text] : settings) {
        const auto dimension = setting_dimension(key);
        if (!dimension) continue;
        const auto [number, unit] = spelled_quantity(text, *dimension);
        if (unit.empty()) continue;
        const double scale = parse_unit(unit, *dimension).scale /
                             parse_unit(unit_of_plain_numbers(*dimension), *dimension).scale;
        text = rounded(parse_number(number).value_or(0) * scale, kDigits);
    }
    return settings;
}

}  // namespace larmor
