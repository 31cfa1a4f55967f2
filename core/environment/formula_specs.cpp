#include <algorithm>

#include "environment/settings.h"
#include "environment/settings_layout.h"
#include "model/outcome_laws.h"
#include "support/text.h"

namespace larmor {
namespace {

/// The settings of versions 2 and 3. Under each name its plain keys come before its tables, as TOML needs.
class FormulaSpecs {
public:
    explicit FormulaSpecs(const Settings& settings)
        : settings_(settings), third_(version_of(settings) >= 3) {}

    std::vector<SettingSpec> list() {
        specs_ = {{"version", Implicit},
                  {"parameters", Implicit},
                  {"controls", Implicit},
                  shared("name"),
                  shared("description")};
        if (third_) specs_.insert(specs_.end(), {{"protocols", Implicit}, {"targets", Implicit}});
        for (const std::string& name : names_under(settings_, "parameters"))
            add_parameter("parameters." + name);
        for (const std::string& name : names_under(settings_, "controls")) add_control("controls." + name);
        for (const std::string& name : names_under(settings_, "constants"))
            specs_.push_back(
                {"constants." + name, Number, "", name, Text::tr("A known quantity, such as 0.5 us.")});
        for (const std::string& name : names_under(settings_, "formulas"))
            specs_.push_back({"formulas." + name, Formula, "", name,
                              Text::tr("A part that other formulas can use by its name.")});
        const std::vector<std::string> protocols =
            third_ ? names_under(settings_, "protocols") : std::vector<std::string>{};
        if (protocols.empty()) add_protocol("model");
        add("model", "prior", Formula, Text::tr("Joint prior"),
            Text::tr("A formula that multiplies the priors, such as w0 < w1."));
        if (!third_ || names_under(settings_, "targets").empty())
            add("model", "targets", List, Text::tr("Targets"),
                Text::tr("The formulas whose variances add up to the risk; all parameters if empty."));
        if (protocols.empty()) add_range_of_shots("model");
        for (const std::string& name : protocols) {
            add_protocol("protocols." + name);
            add_range_of_shots("protocols." + name);
        }
        if (third_) add_targets_and_calls();
        specs_.insert(specs_.end(),
                      {shared("budget.experiments"), shared("budget.time"), shared("inference.particles")});
        specs_.back().help = Text::tr("The size of the particle filter.");
        return std::move(specs_);
    }

private:
    using enum SettingType;

    [[nodiscard]] SettingSpec shared(const char* key) const {
        return *std::ranges::find(first_version_, key, &SettingSpec::key);
    }

    SettingSpec& add(const std::string& stem, const char* key, SettingType type, std::string label,
                     std::string help) {
        return specs_.emplace_back(SettingSpec{stem + "." + key, type, type == Switch ? "false" : "",
                                               std::move(label), std::move(help)});
    }

    void add_ends(const std::string& stem) {
        add(stem, "min", Number, Text::tr("Lowest"),
            Text::tr("The lower end of the range, such as 0 or 1 MHz."));
        add(stem, "max", Number, Text::tr("Highest"),
            Text::tr("The upper end of the range. Hz is 1/s, with no hidden 2π."));
    }

    void add_periodic(const std::string& stem) {
        add(stem, "periodic", Switch, Text::tr("Periodic"),
            Text::tr("Whether both ends of the range are the same, as for an angle."));
    }

    void add_parameter(const std::string& stem) {
        add_ends(stem);
        add(stem, "mean", Number, shared("omega.mean").label, shared("omega.mean").help);
        add(stem, "sd", Number, shared("omega.sd").label, shared("omega.sd").help);
        add_periodic(stem);
        if (!third_) return;
        SettingSpec& scale = add(stem, "scale", Choice, Text::tr("Scale"),
                                 Text::tr("With log, the prior is uniform in the logarithm."));
        scale.choices = {"linear", "log"};
        scale.fallback = "linear";
        add(stem, "drift.sd", Formula, Text::tr("Drift"),
            Text::tr("How far it wanders: a quantity, or a formula of other parameters."));
        add(stem, "drift.per", Number, Text::tr("Drift time"),
            Text::tr("The time within which a random walk spreads that far."));
        add(stem, "drift.memory", Number, Text::tr("Memory"),
            Text::tr("Instead of a walk: the correlation time of a drift about the prior's centre."));
        add(stem, "jumps.every", Number, Text::tr("Jumps every"), Text::tr("The mean time between jumps."));
        add(stem, "jumps.sd", Formula, Text::tr("Size of a jump"),
            Text::tr("Its standard deviation; if empty, a jump is a fresh draw from the prior."));
    }

    void add_control(const std::string& stem) {
        add_ends(stem);
        add(stem, "step", Number, Text::tr("Step"),
            Text::tr("The distance between the values that can be set; empty for any value."));
        add_periodic(stem);
    }

    void add_protocol(const std::string& stem) {
        add(stem, "outcome", Choice, Text::tr("Outcome"),
            Text::tr("A shot gives 0 or 1, a count, or a reading with normal noise."));
        for (const NamedLaw& law : outcome_laws()) specs_.back().choices.push_back(law.name);
        add(stem, "mean", Formula, Text::tr("Mean"),
            Text::tr("The mean of one shot: a probability, a count or a reading."));
        add(stem, "sd", Formula, Text::tr("Noise"),
            Text::tr("For normal outcomes, the standard deviation of one shot."));
        add(stem, "shots", Number, Text::tr("Shots"), shared("readout.shots").help).fallback =
            std::string("1");
        add(stem, "duration", Formula, Text::tr("Duration"),
            Text::tr("The time that one experiment takes, with all its shots."));
    }

    void add_range_of_shots(const std::string& stem) {
        if (!third_) return;
        const std::string help =
            Text::tr("With both ends in place of one number, the heuristic chooses the shots.");
        add(stem, "shots.min", Number, Text::tr("Fewest shots"), help);
        add(stem, "shots.max", Number, Text::tr("Most shots"), help);
    }

    void add_targets_and_calls() {
        for (const std::string& name : names_under(settings_, "targets")) {
            const std::string stem = "targets." + name;
            add(stem, "formula", Formula, Text::tr("Formula"),
                Text::tr("Of the parameters; empty if the target is one of them."));
            add(stem, "precision", Number, Text::tr("Precision"),
                Text::tr("The standard deviation that is good enough, such as 5 kHz."));
            add(stem, "relative_precision", Number, Text::tr("Relative precision"),
                Text::tr("The same as a share of the value, such as 4 %."));
        }
        add("calls", "overhead", Number, Text::tr("Overhead"),
            Text::tr("The time that a round trip to the instrument adds."));
        add("calls", "experiments", Number, Text::tr("Experiments in a call"),
            Text::tr("The most that one round trip can hold."))
            .fallback = std::string("1");
    }

    const Settings& settings_;
    bool third_;
    std::vector<SettingSpec> first_version_ = setting_specs();
    std::vector<SettingSpec> specs_;
};

}  // namespace

std::vector<SettingSpec> specs_of(const Settings& settings) {
    return has_formulas(settings) ? FormulaSpecs(settings).list() : setting_specs();
}

}  // namespace larmor
