#include "study/scan_range.h"

#include "environment/setting_units.h"
#include "model/formula/dimension.h"
#include "support/notation.h"
#include "support/text.h"

namespace larmor {
namespace {

bool counts_things(const std::string& key) {
    if (key.starts_with("constants.")) return false;
    return key.ends_with(".shots") || key.find(".shots.") != std::string::npos ||
           key.ends_with(".experiments") || key == "inference.particles";
}

/// To `decimals` places, which may be negative, and without an exponent where people would write none.
std::string spelled_value(double number, int decimals, const std::string& unit) {
    constexpr int kDigits = 12;
    const double place = std::pow(10, -decimals);
    return rounded(std::round(number / place) * place + 0.0, kDigits) + (unit.empty() ? "" : " " + unit);
}

/// Empty for a word such as "unknown", and for a setting that is left out.
std::optional<Measure> value_in_use(const Environment& environment, const SettingSpec& setting) {
    const auto found = environment.settings.find(setting.key);
    try {
        return parse_measure(found != environment.settings.end() ? found->second : setting.fallback);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// A size in the setting's dimension that matters to this sensor.
std::optional<Measure> typical_size(const Environment& environment, const SettingSpec& setting) {
    const Model& model = *environment.model;
    const auto dimension = setting_dimension(setting.key);
    if (!dimension || *dimension == Dimension::Rate) return std::nullopt;
    if (*dimension == Dimension::Time)
        return Measure{.value = model.controls[model.main_control()].range.max,
                       .unit = environment.units.time};
    return Measure{.value = model.parameters.front().range.width(), .unit = environment.units.frequency};
}

bool accepts_value(const Environment& environment, const std::string& key, const std::string& text) {
    Settings settings = environment.settings;
    settings[key] = text;
    try {
        make_environment(settings);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

std::vector<SettingSpec> scannable_settings(const Environment& environment, bool truth_only) {
    const auto of_the_plan = [](const std::string& key) {
        return counts_things(key) ||
               std::ranges::any_of(
                   std::array{"budget.", "risk.", "timing.", "controls.", "calls.", "targets."},
                   [&](const char* section) { return key.starts_with(section); });
    };
    std::vector<SettingSpec> specs = specs_of(environment.settings);
    std::erase_if(specs, [&](const SettingSpec& spec) {
        // Such as the mean of a uniform prior, which needs a second setting to go with it.
        const bool off = spec.fallback.empty() && !environment.settings.contains(spec.key);
        return spec.type != SettingType::Number || off || !setting_applies(spec.key, environment.settings) ||
               (truth_only && of_the_plan(spec.key));
    });
    return specs;
}

ScanRange suggested_range(const Environment& environment, const SettingSpec& setting) {
    const std::optional<Measure> now = value_in_use(environment, setting);
    const auto text_of = [&](const Measure& size, double factor, int digits) {
        const double number = factor * size.value / size.unit.scale;
        const int decimals = digits - 1 - decade_of(number);
        return spelled_value(number, counts_things(setting.key) ? std::min(decimals, 0) : decimals,
                             size.unit.name);
    };
    if (now && std::isnormal(now->value)) {
        const auto furthest = [&](double sign) {
            for (const double factor : {4.0, 2.0, 1.1, 1.002}) {
                std::string text = text_of(*now, std::pow(factor, sign), factor < 2 ? 4 : 3);
                if (accepts_value(environment, setting.key, text)) return text;
            }
            return text_of(*now, 1, 6);
        };
        return {furthest(-1), furthest(1)};
    }
    const std::optional<Measure> size = typical_size(environment, setting);
    if (now && now->value == 0)
        return {"0", size ? text_of(*size, 0.05, 1) : spelled_value(0.2, 1, now->unit.name)};
    return size ? ScanRange{text_of(*size, 1.0 / 8, 1), text_of(*size, 2, 1)} : ScanRange{};
}

SpacedValues spaced_values(const Environment& environment, const SettingSpec& setting, const ScanRange& range,
                           int count) {
    constexpr double kWideRatio = 8;
    if (trimmed(range.from).empty() || trimmed(range.to).empty())
        refuse(Text::tr("give both ends of the range"));
    const Measure from = parse_measure(range.from);
    const Measure to = parse_measure(range.to);
    Measure shown = to.unit.name.empty() ? from : to;
    if (shown.unit.name.empty()) shown = value_in_use(environment, setting).value_or(shown);
    const auto in_turns = [](const Measure& one) { return one.unit.name.ends_with("Hz"); };
    const auto number_of = [&](const Measure& end) {
        if (!std::isfinite(end.value)) refuse(Text::tr("both ends of the range must be finite"));
        if (end.unit.name.empty()) return end.value;
        if (end.powers != shown.powers || in_turns(end) != in_turns(shown))
            refuse(Text::tr("give both ends of the range in the same unit"));
        return end.value / shown.unit.scale;
    };
    const double low = std::min(number_of(from), number_of(to));
    const double high = std::max(number_of(from), number_of(to));
    if (low == high) refuse(Text::tr("the ends of the range must differ"));
    SpacedValues values{.unit = shown.unit.name, .logarithmic = low > 0 && high >= kWideRatio * low};
    for (int i = 0; i < count; ++i) {
        const double share = static_cast<double>(i) / std::max(1, count - 1);
        const double number =
            values.logarithmic ? low * std::pow(high / low, share) : std::lerp(low, high, share);
        const int spare_digits = i == 0 || i == count - 1 ? 8 : 2;  // the ends stay as they were typed
        const int decimals = spare_digits - decade_of(values.logarithmic ? number : high - low);
        const std::string text =
            spelled_value(number, counts_things(setting.key) ? std::min(decimals, 0) : decimals, values.unit);
        if (std::ranges::count(values.texts, text) > 0) continue;
        values.texts.push_back(text);
        values.numbers.push_back(split_quantity(text).first);
    }
    return values;
}

}  // namespace larmor
