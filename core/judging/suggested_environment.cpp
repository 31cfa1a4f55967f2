#include "judging/suggested_environment.h"

#include <numeric>

#include "support/text.h"

namespace larmor {
namespace {

/// A range reaches this many standard deviations from the estimate, and at least this share of its size or of
/// the old range, whichever is less.
constexpr double kSigmasOfReach = 10;
constexpr double kShareOfReach = 0.25;
/// Coherence changes from day to day by more than any fit's error.
constexpr double kRateFactor = 3;

Prior range_for_tomorrow(const Variable& parameter, double mean, double sigma, bool wanted) {
    const Prior& old = parameter.range;
    if (parameter.name == "rate")
        return {std::max(mean - kSigmasOfReach * sigma, 0.0) / kRateFactor, kRateFactor * mean + 3 * sigma};
    const double reach =
        std::max(kSigmasOfReach * sigma,
                 kShareOfReach * (wanted ? std::min(std::abs(mean), old.width()) : old.width() / 2));
    // A nuisance stays where its formula is known to hold, and nothing changes sign that could not before.
    if (!wanted) return {std::max(mean - reach, old.min), std::min(mean + reach, old.max)};
    const double floor = old.min < 0 ? old.min - old.width() : old.min / 10;
    return {std::max(mean - reach, floor), std::min(mean + reach, old.max + old.width())};
}

/// `clipped` keeps every range within the old one.
Settings with_new_ranges(const Environment& fitted, const Moments& moments, bool clipped) {
    Settings settings = fitted.settings;
    const Model& model = *fitted.model;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Variable& parameter = model.parameters[i];
        if (parameter.periodic) continue;
        Prior range = range_for_tomorrow(parameter, moments.mean[i], moments.sigma(i),
                                         std::ranges::count(model.wanted, i) > 0);
        if (clipped)
            range = {std::max(range.min, parameter.range.min), std::min(range.max, parameter.range.max)};
        const std::string stem = (fitted.is_ramsey() ? "" : "parameters.") + parameter.name;
        const int digits =
            3 + static_cast<int>(std::log10(std::max(-range.min, range.max) / range.width() + 1));
        settings[stem + ".min"] = with_unit(range.min, parameter.unit, clipped ? 12 : digits);
        settings[stem + ".max"] = with_unit(range.max, parameter.unit, clipped ? 12 : digits);
        settings.erase(stem + ".mean");
        settings.erase(stem + ".sd");
    }
    return settings;
}

Settings ramsey_for(double step, double longest) {
    // From a decay that hardly shows to one that ends within a tenth of the sweep.
    constexpr Prior kDecaysInSweep{0.01, 10};
    const Unit time = natural_time_unit(longest);
    const Unit rate{"/" + time.name, 1 / time.scale};
    const Unit frequency =
        0.5 / step >= 1e6 ? Unit{"MHz", 1e6} : (0.5 / step >= 1e3 ? Unit{"kHz", 1e3} : Unit{"Hz"});
    return {{"omega.max", with_unit(0.5 / step, frequency, 6)},
            {"sensor.t2", "unknown"},
            {"rate.min", with_unit(kDecaysInSweep.min / longest, rate, 2)},
            {"rate.max", with_unit(kDecaysInSweep.max / longest, rate, 2)},
            {"readout.error0", "0.02"},
            {"readout.error1", "0.02"}};
}

Settings line_for(double step, double lowest, double highest) {
    const auto hertz = [](double value) { return with_unit(value, {"MHz", 1e6}, 12); };
    return {{"version", "2"},
            {"parameters", "centre,half_width"},
            {"parameters.centre.min", hertz(lowest)},
            {"parameters.centre.max", hertz(highest)},
            {"parameters.half_width.min", hertz(step / 2)},
            {"parameters.half_width.max", hertz((highest - lowest) / 2)},
            {"controls", "frequency"},
            {"controls.frequency.min", hertz(lowest)},
            {"controls.frequency.max", hertz(highest)},
            {"model.outcome", "normal"},
            {"model.mean", "1 / (1 + ((frequency - centre) / half_width)^2)"},
            {"model.sd", "0.1"},
            {"model.targets", "centre"}};
}

}  // namespace

std::optional<Environment> environment_from_sampling(const Environment& current, const RecordSource& source,
                                                     const RecordOptions& options) {
    if (current.units.physical() || names_controls_of(source, current, options)) return std::nullopt;
    BareSweep axis;
    try {
        axis = read_sweep(source, options);
    } catch (const InputError&) {
        return std::nullopt;  // the environment's own controls may name its columns; if not, reading it will
                              // say why
    }
    std::vector<double>& values = axis.values;
    const std::size_t rows = values.size();
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if ((axis.unit != UnitKind::Time && axis.unit != UnitKind::Frequency) || values.size() < 3)
        return std::nullopt;
    std::vector<double> steps(values.size());
    std::adjacent_difference(values.begin(), values.end(), steps.begin());
    std::sort(steps.begin() + 1, steps.end());
    const double step = steps[1 + steps.size() / 2];
    Settings settings = axis.unit == UnitKind::Time ? ramsey_for(step, values.back())
                                                    : line_for(step, values.front(), values.back());
    settings["name"] = axis.unit == UnitKind::Time ? "ramsey" : "line";
    settings["budget.experiments"] = std::to_string(std::min<std::size_t>(rows, limits::kExperiments));
    return make_environment(settings);
}

std::string describe_sampled_environment(const Environment& environment) {
    const Variable& first = environment.model->parameters.front();
    const std::string range =
        with_unit(first.range.min, first.unit) + " … " + with_unit(first.range.max, first.unit);
    return filled(environment.is_ramsey()
                      ? Text::tr("the file has units and the environment has none, so it is read as a Ramsey "
                                 "fringe within %1, which its steps can tell apart")
                      : Text::tr("the file has units and the environment has none, so it is read as a "
                                 "Lorentzian line within %1"),
                  range);
}

Settings suggested_environment(const Environment& environment, const RecordAnalysis& analysis) {
    const std::vector<Suspect>& suspects = analysis.check.suspects;
    const bool follow_suspect = !suspects.empty() && !suspects.front().rival.clock;
    Environment fitted = follow_suspect ? suspects.front().rival.environment : environment;
    const Moments& moments = follow_suspect ? suspects.front().moments : analysis.moments;
    // Rivals are weighed without a budget of time.
    if (environment.budget.time_limited())
        fitted.settings["budget.time"] = environment.settings.at("budget.time");
    Settings settings = with_new_ranges(fitted, moments, false);
    try {
        make_environment(settings);
    } catch (const SettingError&) {
        settings = with_new_ranges(fitted, moments, true);  // the formula does not hold beyond the old ranges
    }
    settings["name"] = environment.name + "-fitted";
    settings["description"] = filled(Text::tr("From a fit of %1 experiments"), analysis.experiments);
    return make_environment(settings).settings;
}

}  // namespace larmor
