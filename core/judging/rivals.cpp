#include "judging/rivals.h"

#include <QRegularExpression>

#include "environment/ramsey/ramsey_as_formulas.h"
#include "heuristics/conventional.h"
#include "model/formula/dimension.h"
#include "support/text.h"

namespace larmor {
namespace {

// The priors of what the rivals add. They are wide enough for the faults that laboratories report, and no
// wider, since a rival pays for every value that it might have had.
constexpr double kPhaseOffsetSd = 0.6;                                         ///< rad
constexpr Prior kLevelFactor{.min = 0.4, .max = 1.6, .centre = 1, .sd = 0.1};  ///< on the signal's middle
constexpr Prior kContrastFactor{0.1, 1.6};
constexpr Prior kCoherenceFactor{0.05, 6};
constexpr Prior kSecondToneShare{0.15, 0.5};
constexpr double kDriftRadians = 10;  ///< at the longest time, over the whole run

/// Edits the formulas of an environment.
class FormulaEditor {
public:
    explicit FormulaEditor(const Environment& base) : settings(base.settings), model_(*base.model) {}

    void add_parameter(const std::string& name, const Prior& prior, const Unit& unit = {}) {
        settings["parameters"] += "," + name;
        set_prior(name, prior, unit);
    }

    void set_prior(const std::string& name, const Prior& prior, const Unit& unit) {
        const auto put = [&](const char* part, double value) {
            settings[filled("parameters.%1.%2", name, part)] = with_unit(value, unit, 12);
        };
        put("min", prior.min);
        put("max", prior.max);
        if (prior.uniform()) return;
        put("mean", prior.centre);
        put("sd", prior.sd);
    }

    void widen(const Variable& parameter, double factor) {
        Prior prior = parameter.range;
        const double more = (factor - 1) * prior.width();
        prior.min = prior.min < 0 ? prior.min - more / 2 : std::max(prior.min - more / 2, prior.min / 10);
        prior.max = prior.min + factor * parameter.range.width();
        prior.sd *= 2 * factor;
        set_prior(parameter.name, prior, parameter.unit);
    }

    void multiply_prior(const std::string& factor) {
        std::string& prior = settings["model.prior"];
        prior = prior.empty() ? factor : filled("(%1) * %2", prior, factor);
    }

    /// In the formulas of the signal.
    void replace(const std::string& name, const std::string& by) {
        for (auto& [key, text] : settings) {
            if (key.starts_with("formulas.") || key == "model.mean" || key == "model.sd")
                text = replaced(text, name, by);
        }
    }

    /// Gives the present mean the name "usual", for `formula` to use.
    void reshape_mean(const std::string& formula) {
        settings["formulas.usual"] = settings["model.mean"];
        const OutcomeLaw law = model_.readout().law();
        settings["model.mean"] =
            law == OutcomeLaw::Normal
                ? formula
                : filled(law == OutcomeLaw::Binomial ? "min(max(%1, 1e-9), 1 - 1e-9)" : "max(%1, 1e-12)",
                         formula);
    }

    /// Adds the formula `name`: the mean with one parameter replaced, by way of copies of all named formulas.
    void add_mean_with(const std::string& name, const std::string& parameter, const std::string& by,
                       const std::vector<std::string>& parts) {
        const auto copy = [&](std::string text) {
            for (const std::string& part : parts) text = replaced(text, part, filled("%1_%2", part, name));
            return replaced(text, parameter, by);
        };
        for (const std::string& part : parts)
            settings[filled("formulas.%1_%2", part, name)] = copy(settings["formulas." + part]);
        settings["formulas." + name] = copy(settings["model.mean"]);
    }

    /// The middle of the mean's range, as the constant "middle".
    void add_middle() {
        constexpr std::size_t kProbes = 256;
        double low = limits::kMagnitude;
        double high = -low;
        Random random;
        for (std::size_t index = 0; index < kProbes; ++index) {
            Design design{};
            for (std::size_t i = 0; i < model_.controls.size(); ++i)
                design[i] = model_.controls[i].range.quantile(
                    std::pow(even_sequence(index, i), i == model_.main_control() ? 3 : 1));
            const double mean = model_.mean_count(model_.draw(random), design);
            low = std::min(low, mean);
            high = std::max(high, mean);
        }
        settings["constants.middle"] = rounded((low + high) / 2, 4);
    }

    Settings settings;

private:
    static std::string replaced(const std::string& text, const std::string& name, const std::string& by) {
        const QRegularExpression word(QString::fromStdString(R"((?<![\w.]))" + name + R"((?![\w(]))"));
        return QString::fromStdString(text).replace(word, QString::fromStdString(by)).toStdString();
    }

    const Model& model_;
};

Environment own_formulas(const Environment& environment, const RecordTraits& traits) {
    if (!environment.is_ramsey()) return environment;
    Settings steered = environment.settings;
    steered["readout.phase_control"] = "true";
    Settings settings = ramsey_as_formulas(make_environment(steered));
    settings.erase("budget.time");
    if (!traits.phases && !environment.ramsey().phase_control) {
        std::erase_if(settings, [](const auto& entry) { return entry.first.starts_with("controls.phase."); });
        settings["controls"] = std::string("t");
        settings["constants.phase"] = std::string("0");
    }
    if (!traits.analogue) return make_environment(settings);
    const Environment counted = make_environment(settings);
    FormulaEditor editor(counted);
    editor.add_parameter("fringe_phase",
                         {-std::numbers::pi / 2, std::numbers::pi / 2});  // the gain has either sign
    editor.settings["parameters.fringe_phase.periodic"] = "true";
    editor.replace("phase", "(phase + fringe_phase)");
    return make_environment(editor.settings);
}

class RivalBuilder {
public:
    RivalBuilder(const Environment& environment, const RecordTraits& traits)
        : base_(own_formulas(environment, traits)),
          model_(*base_.model),
          main_(model_.parameters[model_.wanted.front()]),
          rivals_{{"", base_}} {
        add("outside-prior", [&](FormulaEditor& editor) { widen_ranges(editor); });
        add_decay();
        add_tones();
        const std::string phase = phase_name();
        if (!phase.empty() && !base_.settings.contains("constants.phase"))
            add("phase-sign", [&](FormulaEditor& editor) { editor.replace(phase, "(-" + phase + ")"); });
        if (!traits.analogue || !environment.is_ramsey()) add_phase_offset(phase);
        if (traits.analogue) return;
        add("inverted", [&](FormulaEditor& editor) {
            if (!model_.readout().binary()) editor.add_middle();
            editor.reshape_mean(model_.readout().binary() ? "1 - usual" : "2 * middle - usual");
        });
        add("brightness", [&](FormulaEditor& editor) {
            editor.add_middle();
            editor.add_parameter("level_factor", kLevelFactor);
            editor.add_parameter("contrast_factor", kContrastFactor);
            editor.reshape_mean("level_factor * middle + contrast_factor * (usual - middle)");
        });
        if (traits.ordered) add_drift();
    }

    std::vector<Rival> take() { return std::move(rivals_); }

private:
    template <class Edit>
    bool add(const char* suspect, const Edit& edit) {
        if (base_.supplied_mean) return false;
        FormulaEditor editor(base_);
        if (!base_.settings.contains("model.targets"))
            editor.settings["model.targets"] = joined(base_.parameter_names(), ", ");
        try {
            edit(editor);
            rivals_.push_back({suspect, make_environment(editor.settings)});
            return true;
        } catch (const InputError&) {
            return false;  // too many parameters, a name that is taken, or a formula that does not hold out
                           // there
        }
    }

    [[nodiscard]] std::string phase_name() const {
        if (base_.settings.contains("constants.phase")) return "phase";
        return model_.oscillation && model_.oscillation->phase
                   ? model_.controls[*model_.oscillation->phase].name
                   : "";
    }
    [[nodiscard]] const Variable& time() const { return model_.controls[model_.main_control()]; }
    [[nodiscard]] Unit per_time() const {
        return time().unit.name.empty() ? Unit{} : Unit{"/" + time().unit.name, 1 / time().unit.scale};
    }

    void widen_ranges(FormulaEditor& editor) const {
        for (const std::size_t i : model_.wanted) {
            const Variable& parameter = model_.parameters[i];
            if (!parameter.periodic && (parameter.name != "rate" || !model_.oscillation))
                editor.widen(parameter, 3);
        }
    }

    void add_decay() {
        if (!model_.oscillation) return;
        add("decay", [&](FormulaEditor& editor) {
            const auto rate = std::ranges::find(model_.parameters, "rate", &Variable::name);
            if (rate != model_.parameters.end()) return editor.widen(*rate, 6);
            if (const auto known = editor.settings.extract("constants.t2")) {
                const Measure t2 = parse_measure(known.mapped());
                editor.add_parameter("t2", {kCoherenceFactor.min * t2.value, kCoherenceFactor.max * t2.value},
                                     t2.unit);
                return editor.multiply_prior("t2^-1");
            }
            const double slowest = 0.1 / time().range.max;
            editor.add_middle();
            editor.add_parameter(
                "extra_rate", {slowest, std::max(100 * slowest, frequency_range(model_) / 30)}, per_time());
            editor.multiply_prior("extra_rate^-0.7");
            editor.reshape_mean(filled("middle + (usual - middle) * exp(-extra_rate * %1)", time().name));
        });
    }

    void add_tones() {
        const std::vector<std::string> parts = names_under(base_.settings, "formulas");
        add("several-tones", [&](FormulaEditor& editor) {
            editor.add_parameter("second_tone", main_.range, main_.unit);
            editor.add_parameter("second_share", kSecondToneShare);
            editor.add_mean_with("second", main_.name, "second_tone", parts);
            editor.reshape_mean("usual + second_share * (second - usual)");
        });
        if (!model_.oscillation) return;
        add("several-tones", [&](FormulaEditor& editor) {
            editor.add_parameter("tone_splitting", {0, main_.range.width() / 3}, main_.unit);
            editor.add_mean_with("lower", main_.name, filled("(%1 - tone_splitting)", main_.name), parts);
            editor.add_mean_with("upper", main_.name, filled("(%1 + tone_splitting)", main_.name), parts);
            editor.reshape_mean("(lower + usual + upper) / 3");
        });
    }

    void add_phase_offset(const std::string& phase) {
        if (!model_.oscillation) return;
        add("phase-offset", [&](FormulaEditor& editor) {
            if (!phase.empty()) {
                editor.add_parameter("extra_phase", {-std::numbers::pi, std::numbers::pi, 0, kPhaseOffsetSd},
                                     {"rad"});
                return editor.replace(phase, filled("(%1 + extra_phase)", phase));
            }
            editor.add_parameter("extra_delay", {0, 4 * kPhaseOffsetSd / frequency_range(model_)},
                                 time().unit);
            editor.replace(time().name, filled("(%1 + extra_delay)", time().name));
        });
    }

    void add_drift() {
        const double slope =
            model_.oscillation ? std::abs(model_.oscillation->slope[model_.wanted.front()]) : 0;
        const double most = std::min(main_.range.width() / 20, kDriftRadians / (slope * time().range.max));
        const bool added = add("drift", [&](FormulaEditor& editor) {
            editor.settings["controls"] += ",run_share";
            editor.settings.insert({{"controls.run_share.min", "0"}, {"controls.run_share.max", "1"}});
            editor.add_parameter("total_drift", {-5 * most, 5 * most, 0, most}, main_.unit);
            editor.replace(main_.name, filled("(%1 + total_drift * (run_share - 1))", main_.name));
        });
        if (added) rivals_.back().clock = model_.controls.size();
    }

    Environment base_;
    const Model& model_;
    const Variable& main_;
    std::vector<Rival> rivals_;
};

}  // namespace

std::vector<Rival> model_and_rivals(const Environment& environment, const RecordTraits& traits) {
    return RivalBuilder(environment, traits).take();
}

std::string explain_rival(const Rival& rival, const Parameters& mean) {
    const Model& model = *rival.environment.model;
    const auto place = [&](const char* name) {
        return static_cast<std::size_t>(std::ranges::find(model.parameters, name, &Variable::name) -
                                        model.parameters.begin());
    };
    const auto has = [&](const char* name) { return place(name) < model.parameters.size(); };
    const auto value = [&](const char* name, int digits = 3) {
        return with_unit(mean.at(place(name)), model.parameters.at(place(name)).unit, digits);
    };
    if (rival.suspect == "outside-prior")
        return Text::tr("a value outside the prior's range. Widen the range");
    if (rival.suspect == "inverted")
        return Text::tr(
            "an inverted readout: 0 and 1, or bright and dark, are swapped. Swap them, or invert the last "
            "pulse");
    if (rival.suspect == "phase-sign")
        return Text::tr(
            "a phase of the opposite sign, or a negative frequency. Change the sign of the phase that is "
            "sent");
    if (has("extra_delay"))
        return filled(Text::tr("times that are %1 longer than written. State that delay"),
                      value("extra_delay"));
    if (has("extra_phase")) {
        const Unit& unit = model.controls[model.main_control()].unit;
        return filled(Text::tr("a phase offset of %1, as a delay of %2 would cause. State the offset or the "
                               "delay, or estimate it too"),
                      value("extra_phase"),
                      with_unit(mean.at(place("extra_phase")) /
                                    model.oscillation.value_or(Oscillation{.offset = 1}).frequency(mean),
                                unit, 2));
    }
    if (rival.suspect == "brightness") {
        return filled(Text::tr("a readout with %1 times the level and %2 times the contrast. Calibrate the "
                               "readout, or estimate it too"),
                      value("level_factor"), value("contrast_factor"));
    }
    if (rival.suspect == "decay") {
        return has("t2") ? filled(Text::tr("another decay, with T2 = %1. Change T2, or estimate it too"),
                                  value("t2"))
                         : filled(Text::tr("another decay, with a rate of %1. Allow for it"),
                                  value(has("rate") ? "rate" : "extra_rate"));
    }
    if (has("second_tone"))
        return filled(
            Text::tr("a second line at %1. Add it to the model"),
            value("second_tone",
                  mean.at(place("second_tone")) > 10 * model.parameters.at(place("second_tone")).range.width()
                      ? 5
                      : 3));
    if (has("tone_splitting"))
        return filled(Text::tr("three lines that are %1 apart. Add them to the model"),
                      value("tone_splitting"));
    return filled(Text::tr("a drift by %1 during the run. Measure for a shorter time, or state the drift"),
                  value("total_drift"));
}

}  // namespace larmor
