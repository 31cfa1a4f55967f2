#include "environment/ramsey/ramsey_settings.h"

#include "environment/setting_reader.h"
#include "model/ramsey/readout_kinds.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Sees to it that either all quantities carry units or none does.
class RamseyReader : public SettingReader {
public:
    explicit RamseyReader(const SettingReader& reader)
        : SettingReader(reader), physical_(!quantity("omega.max", Dimension::Frequency).unit.name.empty()) {}

    [[nodiscard]] Quantity quantity(const std::string& key, Dimension dimension) const {
        const std::string& given = required(key);
        return about(key, [&] { return parse_quantity(given, dimension); });
    }

    [[nodiscard]] double value(const std::string& key, Dimension dimension,
                               bool may_be_infinite = false) const {
        const Quantity given = quantity(key, dimension);
        require(may_be_infinite || std::isfinite(given.value), key, Text::tr("must be finite"));
        require(given.value == 0 || std::isinf(given.value) || given.unit.name.empty() != physical_, key,
                physical_ ? Text::tr("needs a unit, since omega.max has one")
                          : Text::tr("has a unit, but omega.max has none"));
        return given.value;
    }

    [[nodiscard]] double positive(const std::string& key, Dimension dimension,
                                  bool may_be_infinite = false) const {
        const double result = value(key, dimension, may_be_infinite);
        require(result > 0, key, filled(Text::tr("must be positive, but is %1"), excerpt(text(key))));
        return result;
    }

    [[nodiscard]] double non_negative(const std::string& key, Dimension dimension) const {
        const double result = value(key, dimension);
        require(result >= 0, key, filled(Text::tr("must not be negative, but is %1"), excerpt(text(key))));
        return result;
    }

private:
    bool physical_;
};

Prior read_prior(const RamseyReader& in, const std::string& section, Dimension dimension) {
    Prior prior;
    prior.min = dimension == Dimension::Rate ? in.non_negative(section + ".min", dimension)
                                             : in.value(section + ".min", dimension);
    prior.max = in.value(section + ".max", dimension);
    if (in.has(section + ".mean") || in.has(section + ".sd")) {
        prior.centre = in.value(section + ".mean", dimension);
        prior.sd = in.positive(section + ".sd", dimension);
    }
    return checked_prior(prior, section);
}

ReadoutPtr read_readout(const RamseyReader& in) {
    const std::vector<ReadoutKind> kinds = readout_kinds();
    const ReadoutKind& kind = *std::find_if(kinds.begin(), kinds.end(), [&](const ReadoutKind& one) {
        return one.name == in.text("readout.kind");
    });
    std::vector<double> values;
    for (const ReadoutSetting& setting : kind.settings)
        values.push_back(in.number("readout." + setting.key, 0, setting.most));
    return SettingReader::about("readout." + kind.settings.front().key, [&] { return kind.make(values); });
}

Ramsey read_sensor(const RamseyReader& in) {
    Ramsey model;
    model.omega = read_prior(in, "omega", Dimension::Frequency);
    if (lowered(trimmed(in.text("sensor.t2"))) == "unknown") {
        for (const char* key : {"rate.min", "rate.max"})
            SettingReader::require(in.has(key), key,
                                   Text::tr("is missing: an unknown T2 needs a range for 1/T2"));
        model.rate = read_prior(in, "rate", Dimension::Rate);
    } else {
        model.known_rate = 1 / in.positive("sensor.t2", Dimension::Time, true);
    }
    model.decay_exponent = in.number("sensor.decay_exponent", 0.5, 6);
    if (const double drift =
            in.has("sensor.drift") ? in.non_negative("sensor.drift", Dimension::Frequency) : 0;
        drift > 0) {
        model.diffusion = square(drift) / in.positive("sensor.drift_time", Dimension::Time);
    }
    model.delay = in.non_negative("sensor.delay", Dimension::Time);
    model.phase_offset = in.number("sensor.phase_offset", -2 * std::numbers::pi, 2 * std::numbers::pi);
    model.shot_readout = read_readout(in);
    return model;
}

Timing read_timing(const RamseyReader& in) {
    Timing timing{in.non_negative("timing.min_time", Dimension::Time),
                  std::min(in.positive("timing.max_time", Dimension::Time, true), Budget::kEndless),
                  in.non_negative("timing.clock", Dimension::Time),
                  in.non_negative("timing.dead_time", Dimension::Time), in.flag("timing.per_shot")};
    if (timing.clock > 0) {
        timing.shortest = std::max(1.0, std::ceil(timing.shortest / timing.clock - 1e-6)) * timing.clock;
        timing.longest = std::floor(timing.longest / timing.clock + 1e-6) * timing.clock;
    }
    SettingReader::require(
        timing.shortest <= timing.longest, "timing.max_time",
        Text::tr("leaves no time that can be set, given the shortest time and the clock step"));
    return timing;
}

}  // namespace

void read_ramsey(const SettingReader& reader, const Settings& settings, const MeanFunction& /*mean*/,
                 Environment& environment) {
    for (const auto& [key, text] : settings) {
        const auto [other, value] = setting_condition(key);
        SettingReader::require(setting_applies(key, settings), key,
                               filled(Text::tr("applies only with %1 = \"%2\""), other, value));
    }
    const RamseyReader in(reader);
    Ramsey model = read_sensor(in);
    environment.shots = in.whole("readout.shots", 1, limits::kShots);
    model.phase_control = in.flag("readout.phase_control");
    model.timing = read_timing(in);
    environment.budget.time = std::min(in.positive("budget.time", Dimension::Time, true), Budget::kEndless);
    model.omega_weight = in.number("risk.omega_weight", 0, 1e12);
    model.rate_weight = in.number("risk.rate_weight", 0, 1e12);
    SettingReader::require(model.omega_weight + model.rate_weight > 1e-12, "risk.omega_weight",
                           Text::tr("one of the weights must be positive"));
    if (const Unit unit = in.quantity("omega.max", Dimension::Frequency).unit; !unit.name.empty()) {
        const double rate = model.typical_rate();
        environment.units = {.time = natural_time_unit(rate > 0 ? 1 / rate : 30 / model.omega.width()),
                             .frequency = unit,
                             .budget = natural_time_unit(environment.budget.time),
                             .target = unit};
    }
    model.describe(environment.units, environment.shots);
    environment.risk_scale = square(model.omega.width());
    environment.model = std::make_shared<Ramsey>(std::move(model));
}

}  // namespace larmor
