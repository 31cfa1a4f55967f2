#include "environment/environment.h"

#include "model/readouts.h"
#include "support/input_limits.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Turns settings into values, and sees to it that either all quantities carry units or none does.
class SettingReader {
public:
    explicit SettingReader(const Settings& settings) {
        std::vector<std::string> keys;
        for (const SettingSpec& spec : setting_specs()) {
            keys.push_back(spec.key);
            values_[spec.key] = spec.fallback;
        }
        for (const auto& [key, text] : settings) {
            require(values_.contains(key), excerpt(key),
                    Text::tr("unknown key.") + " " + suggestion(key, keys));
            if (!trimmed(text).empty()) values_[key] = text;
        }
        // Before the others, which a mistyped kind would make meaningless.
        for (const SettingSpec& spec : setting_specs()) {
            if (spec.type != SettingType::Choice) continue;
            require(std::count(spec.choices.begin(), spec.choices.end(), text(spec.key)) > 0, spec.key,
                    suggestion(text(spec.key), spec.choices));
        }
        for (const auto& [key, text] : settings) {
            const auto [other, value] = setting_condition(key);
            require(setting_applies(key, settings), key,
                    filled(Text::tr("applies only with %1 = \"%2\""), other, value));
        }
        physical_ = !quantity("omega.max", Dimension::Frequency).unit.name.empty();
    }

    static void require(bool holds, const std::string& key, const std::string& cause) {
        if (!holds) throw SettingError(key, cause);
    }

    template <class Action>
    static auto about(const std::string& key, const Action& action) {
        try {
            return action();
        } catch (const InputError& error) {
            throw SettingError(key, error.what());
        }
    }

    [[nodiscard]] const std::string& text(const std::string& key) const { return values_.at(key); }
    [[nodiscard]] bool has(const std::string& key) const { return !text(key).empty(); }

    [[nodiscard]] Quantity quantity(const std::string& key, Dimension dimension) const {
        require(has(key), key, Text::tr("is missing"));
        return about(key, [&] { return parse_quantity(text(key), dimension); });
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

    [[nodiscard]] double number(const std::string& key, double low, double high) const {
        require(has(key), key, Text::tr("is missing"));
        const auto result = parse_number(trimmed(text(key)));
        require(
            result && *result >= low && *result <= high, key,
            filled(Text::tr("must be a number between %1 and %2, but is %3"), low, high, excerpt(text(key))));
        return *result;
    }

    [[nodiscard]] int whole(const std::string& key, int low, std::int64_t high) const {
        const double result = number(key, low, static_cast<double>(high));
        require(result == std::floor(result), key, Text::tr("must be a whole number"));
        return static_cast<int>(result);
    }

    [[nodiscard]] bool flag(const std::string& key) const {
        require(text(key) == "true" || text(key) == "false", key, Text::tr("must be true or false"));
        return text(key) == "true";
    }

private:
    Settings values_;
    bool physical_ = false;
};

Prior read_prior(const SettingReader& in, const std::string& section, Dimension dimension) {
    Prior prior;
    prior.min = dimension == Dimension::Rate ? in.non_negative(section + ".min", dimension)
                                             : in.value(section + ".min", dimension);
    prior.max = in.value(section + ".max", dimension);
    SettingReader::require(prior.width() > 1e-9 * std::abs(prior.max), section + ".max",
                           Text::tr("the prior is empty: the highest value must be above the lowest"));
    if (!in.has(section + ".mean") && !in.has(section + ".sd")) return prior;
    prior.centre = in.value(section + ".mean", dimension);
    prior.sd = in.positive(section + ".sd", dimension);
    SettingReader::require(
        prior.centre >= prior.min - 3 * prior.sd && prior.centre <= prior.max + 3 * prior.sd,
        section + ".mean", Text::tr("lies more than three standard deviations outside the range"));
    SettingReader::require(
        prior.sd > 1e-9 * std::abs(prior.centre) && prior.sd < 1e6 * prior.width(), section + ".sd",
        filled(Text::tr("'%1' is too large or too small"), excerpt(in.text(section + ".sd"))));
    // Beyond seven standard deviations lies 3e-12 of the mass, and cells there would be wasted.
    prior.min = std::max(prior.min, prior.centre - 7 * prior.sd);
    prior.max = std::min(prior.max, prior.centre + 7 * prior.sd);
    return prior;
}

std::shared_ptr<const Readout> read_readout(const SettingReader& in) {
    const std::vector<ReadoutKind> kinds = readout_kinds();
    const ReadoutKind& kind = *std::find_if(kinds.begin(), kinds.end(), [&](const ReadoutKind& one) {
        return one.name == in.text("readout.kind");
    });
    std::vector<double> values;
    for (const ReadoutSetting& setting : kind.settings)
        values.push_back(in.number("readout." + setting.key, 0, setting.most));
    return SettingReader::about("readout." + kind.settings.front().key, [&] { return kind.make(values); });
}

Model read_model(const SettingReader& in) {
    Model model;
    model.omega = read_prior(in, "omega", Dimension::Frequency);
    if (trimmed(in.text("sensor.t2")) == "unknown") {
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
    model.readout = read_readout(in);
    return model;
}

Timing read_timing(const SettingReader& in) {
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

Environment make_environment(const Settings& settings) {
    const SettingReader in(settings);
    Environment environment;
    environment.settings = settings;
    environment.name = in.text("name");
    environment.model = read_model(in);
    environment.shots = in.whole("readout.shots", 1, limits::kShots);
    environment.phase_control = in.flag("readout.phase_control");
    environment.timing = read_timing(in);
    environment.budget = {in.whole("budget.experiments", 1, limits::kExperiments),
                          std::min(in.positive("budget.time", Dimension::Time, true), Budget::kEndless)};
    environment.risk_weights = {in.number("risk.omega_weight", 0, 1e12),
                                in.number("risk.rate_weight", 0, 1e12)};
    SettingReader::require(environment.risk_weights.omega + environment.risk_weights.rate > 1e-12,
                           "risk.omega_weight", Text::tr("one of the weights must be positive"));
    environment.particles = in.whole("inference.particles", 2, limits::kParticles);
    if (const Unit unit = in.quantity("omega.max", Dimension::Frequency).unit; !unit.name.empty()) {
        const double rate = environment.model.typical_rate();
        environment.units = {natural_time_unit(rate > 0 ? 1 / rate : 30 / environment.model.omega.width()),
                             unit, natural_time_unit(environment.budget.time)};
    }
    return environment;
}

double Environment::squared_error(Parameters estimate, Parameters truth) const {
    return risk({square(estimate.omega - truth.omega), model.rate ? square(estimate.rate - truth.rate) : 0});
}

std::vector<std::string> Environment::parameter_names() const {
    if (model.rate) return {"omega", "rate"};
    return {"omega"};
}

bool Environment::same_problem(const Environment& other) const {
    const auto numbers = [](const Environment& e) {
        const Prior rate = e.model.rate.value_or(Prior{e.model.known_rate, e.model.known_rate});
        const Prior& omega = e.model.omega;
        const Response response = e.model.readout->response();
        return std::vector<double>{omega.min,
                                   omega.max,
                                   omega.centre,
                                   1 / omega.sd,
                                   rate.min,
                                   rate.max,
                                   rate.centre,
                                   1 / rate.sd,
                                   e.model.decay_exponent,
                                   e.model.diffusion,
                                   response.offset,
                                   response.slope,
                                   e.model.readout->noise(0.5),
                                   static_cast<double>(e.shots),
                                   e.phase_control ? 1.0 : 0.0,
                                   e.timing.shortest,
                                   e.timing.longest,
                                   e.timing.clock,
                                   e.timing.dead_time,
                                   e.timing.per_shot ? 1.0 : 0.0,
                                   static_cast<double>(e.budget.experiments),
                                   e.budget.time,
                                   e.risk_weights.omega,
                                   e.risk_weights.rate};
    };
    const std::vector<double> mine = numbers(*this);
    return std::equal(mine.begin(), mine.end(), numbers(other).begin(),
                      [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(a); });
}

}  // namespace larmor
