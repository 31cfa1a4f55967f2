#include "environment/settings.h"

#include <algorithm>

#include "environment/settings_layout.h"
#include "model/formula/parser.h"
#include "model/ramsey/readout_kinds.h"
#include "support/text.h"

namespace larmor {

std::vector<SettingSpec> setting_specs() {
    using enum SettingType;
    std::vector<std::string> kinds;
    for (const ReadoutKind& kind : readout_kinds()) kinds.push_back(kind.name);
    const std::string mean_help = Text::tr(
        "With a standard deviation, the centre of a normal prior. Leave both empty for a uniform one.");
    const std::string sd_help =
        Text::tr("The standard deviation of a normal prior, which is cut to the range.");

    std::vector<SettingSpec> specs{
        {"name", Words, "custom", Text::tr("Name"), Text::tr("Shown in results and stored in policies.")},
        {"description", Words, "", Text::tr("Description"),
         Text::tr("A note for people; it changes nothing.")},
        {"omega.min", Number, "0", Text::tr("Lowest"),
         Text::tr("The lowest possible frequency, such as 0 or 1 MHz.")},
        {"omega.max", Number, "", Text::tr("Highest"),
         Text::tr("The highest possible frequency. Hz count turns; rad/s and bare numbers are angular.")},
        {"omega.mean", Number, "", Text::tr("Mean"), mean_help},
        {"omega.sd", Number, "", Text::tr("Standard deviation"), sd_help},
        {"sensor.t2", Number, "", "T2",
         Text::tr("The coherence time, such as 20 us; inf for no decay; unknown to estimate 1/T2 too.")},
        {"sensor.decay_exponent", Number, "1", Text::tr("Decay exponent"),
         Text::tr("The n of the contrast exp(−(t/T2)^n): 1 for white noise, 2 for slow noise.")},
        {"sensor.delay", Number, "0", Text::tr("Delay"),
         Text::tr("How much longer the qubit precesses than the time that is set, as through the pulses' "
                  "length.")},
        {"sensor.phase_offset", Number, "0", Text::tr("Phase offset"),
         Text::tr("A known phase in rad that adds to the fringe's.")},
        {"sensor.drift", Number, "", Text::tr("Drift"),
         Text::tr("How far the frequency wanders (one standard deviation) within the drift time.")},
        {"sensor.drift_time", Number, "", Text::tr("Drift time"),
         Text::tr("The time over which the drift is stated.")},
        {"rate.min", Number, "", Text::tr("Lowest"),
         Text::tr("The lowest possible 1/T2, such as 0.09 or 0.05 /us.")},
        {"rate.max", Number, "", Text::tr("Highest"), Text::tr("The highest possible 1/T2.")},
        {"rate.mean", Number, "", Text::tr("Mean"), mean_help},
        {"rate.sd", Number, "", Text::tr("Standard deviation"), sd_help},
        {"risk.omega_weight", Number, "1", Text::tr("Weight of ω"),
         Text::tr("The factor on the frequency's variance in the risk.")},
        {"risk.rate_weight", Number, "1", Text::tr("Weight of 1/T2"),
         Text::tr("The factor on the decay rate's variance in the risk.")},
        {"budget.experiments", Number, "", Text::tr("Experiments"),
         Text::tr("An episode ends after this many experiments.")},
        {"budget.time", Number, "inf", Text::tr("Total time"),
         Text::tr("An episode ends when this time is spent; inf if only experiments count.")},
        {"readout.kind", Choice, kinds.front(), Text::tr("Kind"),
         Text::tr("Projective shots give 0 or 1; photon counting gives a Poisson number."), kinds},
        {"readout.shots", Number, "1", Text::tr("Shots"),
         Text::tr("Repetitions with the same settings that make one experiment.")},
    };
    for (const ReadoutKind& kind : readout_kinds()) {
        for (const ReadoutSetting& setting : kind.settings) {
            specs.push_back(
                {"readout." + setting.key, Number, setting.fallback, setting.label, setting.help});
        }
    }
    specs.insert(specs.end(),
                 {
                     {"readout.phase_control", Switch, "false", Text::tr("Phase control"),
                      Text::tr("Whether the phase φ in cos(ωt + φ) can be chosen for each experiment.")},
                     {"timing.dead_time", Number, "0", Text::tr("Dead time per shot"),
                      Text::tr("Preparation and readout, charged to the budget for every shot.")},
                     {"timing.per_shot", Switch, "false", Text::tr("Charge t per shot"),
                      Text::tr("Charge the precession time for every shot, not once per experiment.")},
                     {"timing.min_time", Number, "0", Text::tr("Shortest time"),
                      Text::tr("The shortest precession time that the controller can set.")},
                     {"timing.max_time", Number, "inf", Text::tr("Longest time"),
                      Text::tr("The longest precession time that the controller can set.")},
                     {"timing.clock", Number, "0", Text::tr("Clock step"),
                      Text::tr("Times are whole multiples of this, such as 2 ns; 0 for any time.")},
                     {"inference.particles", Number, "2000", Text::tr("Particles"),
                      Text::tr("The size of the particle filter. The grid engine ignores it.")},
                 });
    return specs;
}

int version_of(const Settings& settings) {
    const auto found = settings.find("version");
    return found == settings.end() ? 1 : found->second == "3" ? 3 : found->second == "2" ? 2 : 1;
}

bool has_formulas(const Settings& settings) {
    return version_of(settings) >= 2;
}

bool is_listed_section(std::string_view section) {
    return section == "parameters" || section == "controls" || section == "protocols" || section == "targets";
}

std::vector<std::string> names_under(const Settings& settings, const std::string& section) {
    if (is_listed_section(section)) return split_list(settings.contains(section) ? settings.at(section) : "");
    std::vector<std::string> names;
    for (const auto& [key, text] : settings) {
        if (key.starts_with(section + ".")) names.push_back(key.substr(section.size() + 1));
    }
    return names;
}

SettingCondition setting_condition(const std::string& key) {
    if (key == "model.sd" ||
        (key.starts_with("protocols.") && key.ends_with(".sd") && std::ranges::count(key, '.') == 2))
        return {key.substr(0, key.size() - 2) + "outcome", "normal"};
    if (key.starts_with("rate.") || key.starts_with("risk.")) return {"sensor.t2", "unknown"};
    for (const ReadoutKind& kind : readout_kinds()) {
        for (const ReadoutSetting& setting : kind.settings) {
            if (key == "readout." + setting.key) return {"readout.kind", kind.name};
        }
    }
    return {};
}

bool setting_applies(const std::string& key, const Settings& settings) {
    const SettingCondition condition = setting_condition(key);
    if (condition.key.empty()) return true;
    const auto found = settings.find(condition.key);
    // Without a kind of readout, the first one holds.
    return found == settings.end() ? condition.value == readout_kinds().front().name
                                   : lowered(trimmed(found->second)) == condition.value;
}

}  // namespace larmor
