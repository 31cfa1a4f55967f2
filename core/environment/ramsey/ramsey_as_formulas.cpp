#include "environment/ramsey/ramsey_as_formulas.h"

#include <utility>

#include "environment/ramsey/ramsey_settings.h"
#include "support/text.h"

namespace larmor {
namespace {

/// The share of the rates that may need longer times than the formula allows.
constexpr double kSlowestRates = 0.02;

std::string written(double value, const Unit& unit) {
    return with_unit(value, unit, 12);
}

void put_range(Settings& settings, const std::string& stem, const Prior& prior, const Unit& unit) {
    settings[stem + ".min"] = written(prior.min, unit);
    settings[stem + ".max"] = written(prior.max, unit);
    if (prior.uniform()) return;
    settings[stem + ".mean"] = written(prior.centre, unit);
    settings[stem + ".sd"] = written(prior.sd, unit);
}

/// A formula's control needs an upper end; this one is past every time that could be of use.
double longest_time(const Environment& environment) {
    constexpr double kDecays = 3;
    constexpr double kMostRadians = 1e6;
    constexpr double kNarrowestShare = 1e-3;
    const Ramsey& ramsey = ramsey_of(environment);
    const double slowest = ramsey.rate ? ramsey.rate->quantile(kSlowestRates) : ramsey.known_rate;
    const double cost_of_time = ramsey.timing.per_shot ? static_cast<double>(environment.shots) : 1;
    const double useful = std::min(
        {kDecays / slowest, kMostRadians / ramsey.omega.width(), environment.budget.time / cost_of_time});
    // A control needs a range, even if the sensor has only one time.
    const double least = std::max(ramsey.timing.clock, kNarrowestShare * ramsey.timing.shortest);
    return std::max(ramsey.timing.fit(ramsey.timing.shortest + useful), ramsey.timing.shortest + least);
}

void put_fringe(const Environment& environment, const std::string& omega, Settings& settings) {
    const Ramsey& ramsey = ramsey_of(environment);
    const Unit& unit = environment.units.time;
    const std::string time = ramsey.delay > 0 ? "(t + delay)" : "t";
    if (ramsey.delay > 0) settings["constants.delay"] = written(ramsey.delay, unit);
    if (ramsey.phase_offset != 0) settings["constants.offset"] = exact(ramsey.phase_offset);
    if (!ramsey.rate && ramsey.known_rate > 0)
        settings["constants.t2"] = written(1 / ramsey.known_rate, unit);
    const std::string decay = ramsey.rate ? "rate * " + time : time + " / t2";
    const std::string contrast = ramsey.typical_rate() == 0 ? ""
                                 : ramsey.decay_exponent == 1
                                     ? filled("exp(-%1) * ", decay)
                                     : filled("exp(-(%1)^%2) * ", decay, exact(ramsey.decay_exponent));
    settings["formulas.fringe"] =
        filled("%1cos(%2 * %3%4%5)", contrast, omega, time, ramsey.phase_control ? " + phase" : "",
               ramsey.phase_offset != 0 ? " + offset" : "");
}

void put_readout(const Readout& readout, Settings& settings, std::vector<std::string>& notes) {
    const Response response = readout.response();
    const auto tidy = [](double value) { return rounded(std::abs(value) < 1e-14 ? 0 : value, 12); };
    if (readout.binary()) {
        settings["constants.error0"] = tidy(response.at(1));
        settings["constants.error1"] = tidy(1 - response.at(-1));
        settings["model.outcome"] = "binomial";
        settings["model.mean"] = "error0 + (1 - error0 - error1) * (1 - fringe) / 2";
        return;
    }
    settings["constants.bright"] = tidy(response.at(1));
    settings["constants.dark"] = tidy(response.at(-1));
    settings["model.outcome"] = "poisson";
    settings["model.mean"] = "dark + (bright - dark) * (1 + fringe) / 2";
    if (readout.noise().quadratic == 0) return;
    settings["formulas.photons"] = std::exchange(settings["model.mean"], "photons");
    settings["model.outcome"] = "normal";
    settings["model.sd"] = "sqrt(photons + (bright - dark)^2 * (1 - fringe^2) / 4 + 1 / 12)";
    notes.push_back(
        Text::tr("The photon counts are approximated by normal readings with the same variance."));
}

}  // namespace

Settings ramsey_as_formulas(const Environment& environment) {
    const Ramsey& ramsey = ramsey_of(environment);
    const DisplayUnits& units = environment.units;
    const bool in_hertz = units.frequency.name.ends_with("Hz");
    const std::string frequency = in_hertz ? "f" : "omega";
    Settings settings{{"version", "2"},
                      {"name", environment.name},
                      {"parameters", frequency + (ramsey.rate ? ",rate" : "")},
                      {"controls", ramsey.phase_control ? "t,phase" : "t"},
                      {"model.shots", std::to_string(environment.shots)},
                      {"budget.experiments", std::to_string(environment.budget.experiments)}};
    put_range(settings, "parameters." + frequency, ramsey.omega, units.frequency);
    if (ramsey.rate) put_range(settings, "parameters.rate", *ramsey.rate, units.rate());
    put_range(settings, "controls.t", {ramsey.timing.shortest, longest_time(environment)}, units.time);
    if (ramsey.timing.clock > 0) settings["controls.t.step"] = written(ramsey.timing.clock, units.time);
    if (ramsey.phase_control)
        settings.insert({{"controls.phase.min", "-180 deg"},
                         {"controls.phase.max", "180 deg"},
                         {"controls.phase.periodic", "true"}});
    put_fringe(environment, in_hertz ? "2 * pi * f" : "omega", settings);
    std::vector<std::string> notes;
    put_readout(ramsey.readout(), settings, notes);

    std::vector<std::string> targets;
    const auto add_target = [&](const std::string& formula, double weight) {
        if (weight > 0)
            targets.push_back(weight == 1 ? formula
                                          : filled("%1 * %2", rounded(std::sqrt(weight), 12), formula));
    };
    add_target(frequency, ramsey.omega_weight);
    if (ramsey.rate) add_target(in_hertz ? "rate / (2 * pi)" : "rate", ramsey.rate_weight);
    settings["model.targets"] = joined(targets, ", ");

    settings["constants.dead_time"] = written(ramsey.timing.dead_time, units.time);
    settings["model.duration"] =
        filled(ramsey.timing.per_shot ? "%1 * (t + dead_time)" : "t + %1 * dead_time", environment.shots);
    if (environment.budget.time_limited())
        settings["budget.time"] = written(environment.budget.time, units.budget);
    if (ramsey.diffusion > 0) notes.push_back(Text::tr("The drift is left out."));
    if (!notes.empty()) settings["description"] = joined(notes, " ");
    return settings;
}

}  // namespace larmor
