#include "judging/rivals.h"

#include <algorithm>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "judging/formula_editor.h"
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
constexpr double kDriftShare = 0.05;  ///< of the parameter's range, over the whole run
constexpr double kWiderRange = 3;
constexpr double kWiderDecay = 6;
constexpr double kDelayShare = 2e-3;     ///< of the range of times, where no frequency sets the scale
constexpr double kCompressionSd = 0.01;  ///< of a drive, at its largest amplitude
constexpr double kStarkShare = 0.05;     ///< of the range of a drive's frequency
constexpr double kSigmasInRange = 5;
/// The prior of an extra decay spans at least this factor, from one that hardly shows at the longest time to
/// one within a few turns of the fringe.
constexpr double kFaintestDecay = 0.1;
constexpr double kSpanOfDecays = 100;
constexpr double kRadiansOfFastestDecay = 30;
/// A widened range that was positive stays so.
constexpr double kMostLowering = 10;

using Names = std::set<std::string>;

Prior centred(double sd) {
    return {-kSigmasInRange * sd, kSigmasInRange * sd, 0, sd};
}

bool is_sinusoid(const Expression& node) {
    return node.calls("cos") || node.calls("sin");
}

/// The first wanted parameter walks at random, by `sd` within the time that the record took.
Settings with_random_walk(const Environment& base, double sd, const Record& record) {
    const Model& model = *base.model;
    const Variable& moving = model.parameters[model.wanted.front()];
    Settings settings = base.settings;
    settings["version"] = std::to_string(3);
    double time = 0;
    std::int64_t shots = 0;
    for (const Experiment& experiment : record) {
        time += base.duration(experiment);
        shots += experiment.outcome.shots;
    }
    if (!record.empty()) time = std::max(time, record.back().design.clock - record.front().design.clock);
    if (time == 0) {
        // Without durations, the clock counts shots.
        for (std::size_t i = 0; i < model.protocols.size(); ++i)
            settings[protocol_key(base, i, "duration")] = std::string("shots");
    }
    settings["parameters." + moving.name + ".drift.sd"] = with_unit(sd, moving.unit, 2);
    settings["parameters." + moving.name + ".drift.per"] =
        time == 0 ? std::to_string(shots)
                  : with_unit(time, base.units.budget.name.empty() ? base.units.time : base.units.budget, 3);
    return settings;
}

/// What the formulas of one protocol do, whatever they call it.
struct Anatomy {
    std::size_t protocol = 0;
    std::size_t main = 0;              ///< the first wanted parameter of its fringe, or else of its mean
    Names in_fringe;                   ///< the inputs of the cosines that oscillate along a control
    Names in_envelope;                 ///< those of the exponentials along a control, and of no such cosine
    std::optional<std::size_t> time;   ///< the control along which its fringe runs
    std::optional<std::size_t> phase;  ///< the periodic control in its fringe
    bool free_phase = false;           ///< whether the fringe has a periodic parameter
};

class RivalBuilder {
public:
    RivalBuilder(const Environment& environment, const RecordTraits& traits)
        : traits_(traits),
          base_(environment.family->fitting.as_formulas(environment, traits)),
          model_(*base_.model),
          rivals_{{"", base_}} {
        if (base_.supplied_mean) return;
        const FormulaEditor reader(base_);
        for (std::size_t protocol = 0; protocol < model_.protocols.size(); ++protocol) {
            if (occurs([&](const Design& design) { return design.protocol == protocol; }))
                parts_.push_back(anatomy_of(reader, protocol));
        }
        add_wider_ranges();
        for (const Anatomy& part : parts_) {
            add_decay(part);
            add_tones(part);
            add_phase_sign(part);
            add_phase_offset(part);
        }
        if (parts_.size() > 1) add_pulse_errors();
        if (traits.analogue) return;
        add_inversion();
        add_brightness(parts_);
        for (std::size_t i = 0; parts_.size() > 1 && i < parts_.size(); ++i) add_brightness({parts_[i]});
        if (traits.ordered) add_drift();
    }

    std::vector<Rival> take() { return std::move(rivals_); }

private:
    /// `edit` changes the formulas, and fills in the rival.
    void add(const char* suspect, const Anatomy* part,
             const std::function<void(FormulaEditor&, Rival&)>& edit) {
        Rival rival{.suspect = suspect};
        if (part != nullptr && model_.protocols.size() > 1) rival.protocol = part->protocol;
        try {
            FormulaEditor editor(base_);
            edit(editor, rival);
            rival.environment = make_environment(editor.finished());
            rivals_.push_back(std::move(rival));
        } catch (const InputError&) {
            return;  // too many parameters, or a formula that does not hold out there
        }
    }

    template <class Test>
    [[nodiscard]] bool occurs(const Test& test) const {
        return traits_.designs.empty() || std::ranges::any_of(traits_.designs, test);
    }
    /// The place of the first parameter that a rival adds.
    [[nodiscard]] std::size_t added() const { return model_.parameters.size(); }
    [[nodiscard]] Expression named(const Variable& variable) const { return expression_of(variable.name); }

    [[nodiscard]] bool runs_along_control(const Names& inputs) const {
        return std::ranges::any_of(model_.controls, [&](const Variable& control) {
            return !control.periodic && inputs.contains(control.name);
        });
    }
    [[nodiscard]] bool is_fringe(const FormulaEditor& editor, const Expression& argument) const {
        const Names inputs = editor.inputs(argument);
        return runs_along_control(inputs) &&
               std::ranges::any_of(model_.parameters,
                                   [&](const Variable& variable) { return inputs.contains(variable.name); });
    }

    [[nodiscard]] Anatomy anatomy_of(const FormulaEditor& reader, std::size_t protocol) const {
        const Expression& mean = reader.mean(protocol);
        Anatomy part{.protocol = protocol, .main = model_.wanted.front()};
        for (const char* function : {"cos", "sin"}) {
            for (const Expression& argument : reader.arguments_of(function, mean)) {
                if (is_fringe(reader, argument)) part.in_fringe.merge(reader.inputs(argument));
            }
        }
        for (const Expression& argument : reader.arguments_of("exp", mean)) {
            if (Names inputs = reader.inputs(argument); runs_along_control(inputs))
                part.in_envelope.merge(inputs);
        }
        std::erase_if(part.in_envelope,
                      [&](const std::string& name) { return part.in_fringe.contains(name); });
        for (std::size_t i = 0; i < model_.controls.size(); ++i) {
            const Variable& control = model_.controls[i];
            if (!part.in_fringe.contains(control.name)) continue;
            if (control.periodic) part.phase = i;
            if (parse_measure("1 " + control.unit.name).powers == kSeconds) part.time = i;
        }
        // Along a frequency, a cosine is the winding of a cable's phase.
        if (model_.oscillation && !model_.controls[model_.oscillation->time].unit.name.ends_with("Hz"))
            part.time = model_.oscillation->time;
        part.free_phase = std::ranges::any_of(model_.parameters, [&](const Variable& parameter) {
            return parameter.periodic && part.in_fringe.contains(parameter.name);
        });
        for (const Names& inputs : {reader.inputs(mean), part.in_fringe}) {
            const auto first = std::ranges::find_if(
                model_.wanted, [&](std::size_t i) { return inputs.contains(model_.parameters[i].name); });
            if (first != model_.wanted.end()) part.main = *first;
        }
        return part;
    }

    /// How far the fringe's angular frequency ranges under the prior; 0 if it is not linear in the
    /// parameters.
    [[nodiscard]] double frequency_span() const {
        double span = 0;
        for (std::size_t i = 0; model_.oscillation && i < model_.parameters.size(); ++i)
            span += std::abs(model_.oscillation->slope[i]) * model_.parameters[i].range.width();
        return span;
    }

    /// The middle of the range of a protocol's mean.
    [[nodiscard]] Expression add_middle(FormulaEditor& editor, std::size_t protocol) const {
        constexpr std::size_t kProbes = 256;
        double low = limits::kMagnitude;
        double high = -low;
        Random random;
        for (std::size_t index = 0; index < kProbes; ++index) {
            Design design{.protocol = protocol};
            // Short times come up more often, since a fringe has its full contrast there.
            for (std::size_t i = 0; i < model_.controls.size(); ++i)
                design[i] = model_.controls[i].range.quantile(
                    std::pow(even_sequence(index, i), i == model_.main_control() ? 3 : 1));
            const double mean = model_.mean_count(model_.draw(random), design);
            low = std::min(low, mean);
            high = std::max(high, mean);
        }
        return editor.add_level("middle", (low + high) / 2, protocol);
    }

    static void widen(FormulaEditor& editor, const Variable& parameter, double factor) {
        Prior prior = parameter.range;
        const double more = (factor - 1) * prior.width();
        prior.min =
            prior.min < 0 ? prior.min - more / 2 : std::max(prior.min - more / 2, prior.min / kMostLowering);
        prior.max = prior.min + factor * parameter.range.width();
        prior.sd *= 2 * factor;
        editor.set_prior(parameter.name, prior, parameter.unit);
    }

    [[nodiscard]] bool damps_fringe(const Variable& parameter) const {
        return std::ranges::any_of(parts_, [&](const Anatomy& part) {
            return !part.in_fringe.empty() && part.in_envelope.contains(parameter.name);
        });
    }

    void add_wider_ranges() {
        add("outside-prior", nullptr, [&](FormulaEditor& editor, Rival& rival) {
            std::vector<std::size_t> widened;
            for (const std::size_t i : model_.wanted) {
                const Variable& parameter = model_.parameters[i];
                if (parameter.periodic || (parts_.size() == 1 && damps_fringe(parameter))) continue;
                widen(editor, parameter, kWiderRange);
                widened.push_back(i);
            }
            rival.explain = [model = base_.model, widened](const Parameters& mean) {
                std::vector<std::string> ranges;
                for (const std::size_t i : widened) {
                    const Variable& parameter = model->parameters[i];
                    if (widened.size() == 1 || parameter.fit(mean[i]) != mean[i])
                        ranges.push_back(describe_range(parameter));
                }
                return ranges.empty()
                           ? Text::tr("a value outside the prior's range. Widen the range")
                           : filled(Text::tr("a value outside the prior's range (%1). Widen the range"),
                                    joined(ranges, ", "));
            };
        });
    }

    static auto explaining(const std::string& pattern, std::size_t place, const Unit& unit) {
        return [=](const Parameters& mean) { return filled(pattern, with_unit(mean.at(place), unit, 3)); };
    }

    void add_decay(const Anatomy& part) {
        if (!part.time) return;
        const std::string other_value =
            Text::tr("another decay, with %1 = %2. Change it, or estimate it too");
        std::vector<std::string> constants = names_under(base_.settings, "constants");
        std::erase_if(constants, [&](const std::string& name) { return !part.in_envelope.contains(name); });
        const auto unknown = std::ranges::find_if(model_.parameters, [&](const Variable& parameter) {
            return part.in_envelope.contains(parameter.name);
        });
        add("decay", &part, [&](FormulaEditor& editor, Rival& rival) {
            rival.ordinary = true;
            if (unknown != model_.parameters.end() && parts_.size() == 1) {
                widen(editor, *unknown, kWiderDecay);
                rival.explain =
                    explaining(filled(other_value, unknown->name, "%1"),
                               static_cast<std::size_t>(unknown - model_.parameters.begin()), unknown->unit);
            } else if (unknown == model_.parameters.end() && constants.size() == 1) {
                const Measure known = parse_measure(base_.settings.at("constants." + constants.front()));
                editor.free_constant(constants.front(), kCoherenceFactor);
                editor.multiply_prior(expression_of("x^-1", {{"x", expression_of(constants.front())}}));
                rival.neutral = {known.value};
                rival.explain = explaining(filled(other_value, constants.front(), "%1"), added(), known.unit);
            } else {
                add_extra_decay(part, editor, rival);
            }
        });
    }

    void add_extra_decay(const Anatomy& part, FormulaEditor& editor, Rival& rival) const {
        const Variable& time = model_.controls[part.time.value_or(0)];
        const double slowest = kFaintestDecay / time.range.max;
        const Unit unit = time.unit.name.empty() ? Unit{} : Unit{"/" + time.unit.name, 1 / time.unit.scale};
        const Expression rate = editor.add_parameter(
            "extra_rate",
            {slowest, std::max(kSpanOfDecays * slowest, frequency_span() / kRadiansOfFastestDecay)}, unit);
        editor.multiply_prior(expression_of("x^-0.7", {{"x", rate}}));
        editor.set_bounded_mean(part.protocol, expression_of("m + (x - m) * exp(-r * t)",
                                                             {{"m", add_middle(editor, part.protocol)},
                                                              {"x", editor.mean(part.protocol)},
                                                              {"r", rate},
                                                              {"t", named(time)}}));
        rival.neutral = {slowest};
        rival.explain = explaining(Text::tr("another decay, with a rate of %1. Allow for it"), added(), unit);
    }

    void add_tones(const Anatomy& part) {
        const Variable& main = model_.parameters[part.main];
        add("several-tones", &part, [&](FormulaEditor& editor, Rival& rival) {
            const Expression usual = editor.mean(part.protocol);
            const Expression tone = editor.copy_parameter("second_tone", main.name);
            const Expression share = editor.add_parameter("second_share", kSecondToneShare);
            editor.mean(part.protocol) = expression_of(
                "(1 - s) * a + s * b",
                {{"s", share},
                 {"a", editor.add_formula("first_line", usual)},
                 {"b", editor.add_formula("second_line", editor.substituted(usual, main.name, tone))}});
            rival.neutral = {main.range.quantile(0.5), kSecondToneShare.min};
            rival.explain = [main, place = added()](const Parameters& mean) {
                const int digits = mean.at(place) > 10 * main.range.width() ? 6 : 3;
                return filled(Text::tr("a second line at %1. Add it to the model"),
                              with_unit(mean.at(place), main.unit, digits));
            };
        });
        if (!model_.oscillation || !part.time) return;
        add("several-tones", &part, [&](FormulaEditor& editor, Rival& rival) {
            const Expression usual = editor.mean(part.protocol);
            const Expression splitting =
                editor.add_parameter("tone_splitting", {0, main.range.width() / 3}, main.unit);
            const auto line = [&](const char* name, const char* shifted) {
                const Expression value = expression_of(shifted, {{"f", named(main)}, {"d", splitting}});
                return editor.add_formula(name, editor.substituted(usual, main.name, value));
            };
            editor.mean(part.protocol) =
                expression_of("(a + b + c) / 3", {{"a", line("lower_line", "f - d")},
                                                  {"b", line("middle_line", "f")},
                                                  {"c", line("upper_line", "f + d")}});
            rival.explain = explaining(Text::tr("three lines that are %1 apart. Add them to the model"),
                                       added(), main.unit);
        });
    }

    void add_phase_sign(const Anatomy& part) {
        if (!part.phase) return;
        const Variable& phase = model_.controls[*part.phase];
        // At 0 and at half a turn, a phase has no sign.
        const auto has_sign = [&](const Design& design) {
            return design.protocol == part.protocol &&
                   std::abs(std::sin(kTurn * design[*part.phase] / phase.range.width())) > 1e-3;
        };
        if (!occurs(has_sign)) return;
        add("phase-sign", &part, [&](FormulaEditor& editor, Rival& rival) {
            editor.mean(part.protocol) = editor.substituted(editor.mean(part.protocol), phase.name,
                                                            expression_of("-p", {{"p", named(phase)}}));
            rival.explain = [](const Parameters& /*mean*/) {
                return Text::tr(
                    "a phase of the opposite sign, or a negative frequency. Change the sign of the phase "
                    "that is "
                    "sent");
            };
        });
    }

    /// Gives each cosine of the fringe the argument that `change` makes of its own.
    void change_fringe(FormulaEditor& editor, const Anatomy& part,
                       const std::function<Expression(const Expression&)>& change) const {
        editor.mean(part.protocol) =
            editor.rewritten(editor.mean(part.protocol), [&](const Expression& node) {
                return is_sinusoid(node) && is_fringe(editor, node.operands.front())
                           ? std::optional(Expression{node.kind, node.text, {change(node.operands.front())}})
                           : std::nullopt;
            });
    }

    void add_phase_offset(const Anatomy& part) {
        if (part.in_fringe.empty() || part.free_phase) return;
        const auto plus = [](const Expression& a, const Expression& b) {
            return expression_of("a + b", {{"a", a}, {"b", b}});
        };
        add("phase-offset", &part, [&](FormulaEditor& editor, Rival& rival) {
            rival.ordinary = true;
            const Expression offset = editor.add_parameter(
                "extra_phase", {-std::numbers::pi, std::numbers::pi, 0, kPhaseOffsetSd}, {"rad"});
            if (part.phase) {
                const Variable& phase = model_.controls[*part.phase];
                editor.mean(part.protocol) =
                    editor.substituted(editor.mean(part.protocol), phase.name, plus(named(phase), offset));
            } else {
                change_fringe(editor, part,
                              [&](const Expression& argument) { return plus(argument, offset); });
            }
            rival.explain = [model = base_.model, place = added()](const Parameters& mean) {
                const std::string size = with_unit(mean.at(place), {"rad"}, 3);
                if (!model->oscillation)
                    return filled(Text::tr("a phase offset of %1. State it, or estimate it too"), size);
                return filled(
                    Text::tr("a phase offset of %1, as a delay of %2 would cause. State the offset or "
                             "the delay, or estimate it too"),
                    size,
                    with_unit(mean.at(place) / model->oscillation->frequency(mean),
                              model->controls[model->main_control()].unit, 2));
            };
        });
        // With one frequency, an offset does all that a delay does.
        if (!part.time || part.phase || model_.oscillation) return;
        const Variable& time = model_.controls[*part.time];
        add("phase-offset", &part, [&](FormulaEditor& editor, Rival& rival) {
            rival.ordinary = true;
            const Expression delay =
                editor.add_parameter("extra_delay", centred(kDelayShare * time.range.width()), time.unit);
            change_fringe(editor, part, [&](const Expression& argument) {
                return editor.substituted(argument, time.name, plus(named(time), delay));
            });
            rival.explain = explaining(Text::tr("times that are %1 longer than written. State that delay"),
                                       added(), time.unit);
        });
    }

    /// A drive is not quite linear in its amplitude, and shifts the frequency while it is on. Only several
    /// protocols can tell that from other values of the parameters.
    void add_pulse_errors() {
        for (const Variable& control : model_.controls) {
            if (control.periodic) continue;
            const Powers powers = parse_measure("1 " + control.unit.name).powers;
            const bool frequency = powers == Powers{}.times(kSeconds, -1);
            const bool amplitude = powers.plain() && control.step < 1;
            const auto drives = [&](const Anatomy& part) { return part.in_fringe.contains(control.name); };
            if (amplitude && std::ranges::any_of(parts_, drives)) add_compression(control);
            for (const Anatomy& part : parts_) {
                if (frequency && drives(part) && !part.phase) add_stark_shift(control, part);
            }
        }
    }

    void add_compression(const Variable& amplitude) {
        add("pulse-error", nullptr, [&](FormulaEditor& editor, Rival& rival) {
            rival.ordinary = true;
            const Expression felt = expression_of(
                "a * (1 - c * (a / top)^2)",
                {{"a", named(amplitude)},
                 {"c", editor.add_parameter("compression", centred(kCompressionSd))},
                 {"top", expression_of(exact(std::max(-amplitude.range.min, amplitude.range.max)))}});
            for (const Anatomy& part : parts_)
                editor.mean(part.protocol) =
                    editor.substituted(editor.mean(part.protocol), amplitude.name, felt);
            rival.explain = explaining(
                filled(
                    Text::tr(
                        "a drive that falls short by %1 at the largest %2, as a third level or an amplifier "
                        "would cause. Allow for it"),
                    "%1", amplitude.name),
                added(), {"%", 0.01});
        });
    }

    void add_stark_shift(const Variable& frequency, const Anatomy& part) {
        add("pulse-error", &part, [&](FormulaEditor& editor, Rival& rival) {
            rival.ordinary = true;
            const Expression shift = editor.add_parameter(
                "stark_shift", centred(kStarkShare * frequency.range.width()), frequency.unit);
            editor.mean(part.protocol) =
                editor.substituted(editor.mean(part.protocol), frequency.name,
                                   expression_of("f - s", {{"f", named(frequency)}, {"s", shift}}));
            rival.explain = explaining(
                Text::tr(
                    "a frequency that the drive shifts by %1, as a third level would cause. Allow for it"),
                added(), frequency.unit);
        });
    }

    void add_inversion() {
        add("inverted", nullptr, [&](FormulaEditor& editor, Rival& rival) {
            for (const Anatomy& part : parts_) {
                const Expression usual = editor.mean(part.protocol);
                editor.set_bounded_mean(
                    part.protocol, model_.protocols[part.protocol].readout->binary()
                                       ? expression_of("1 - x", {{"x", usual}})
                                       : expression_of("2 * m - x", {{"m", add_middle(editor, part.protocol)},
                                                                     {"x", usual}}));
            }
            rival.explain = [](const Parameters& /*mean*/) {
                return Text::tr(
                    "an inverted readout: 0 and 1, or bright and dark, are swapped. Swap them, or invert the "
                    "last pulse");
            };
        });
    }

    void add_brightness(const std::vector<Anatomy>& parts) {
        add("brightness", parts.size() == 1 ? &parts.front() : nullptr,
            [&](FormulaEditor& editor, Rival& rival) {
                rival.ordinary = true;
                const Expression level = editor.add_parameter("level_factor", kLevelFactor);
                const Expression contrast = editor.add_parameter("contrast_factor", kContrastFactor);
                for (const Anatomy& part : parts)
                    editor.set_bounded_mean(
                        part.protocol,
                        expression_of("l * m + c * (x - m)", {{"l", level},
                                                              {"c", contrast},
                                                              {"m", add_middle(editor, part.protocol)},
                                                              {"x", editor.mean(part.protocol)}}));
                rival.neutral = {1, 1};
                rival.explain = [place = added()](const Parameters& mean) {
                    return filled(
                        Text::tr("a readout with %1 times the level and %2 times the contrast. Calibrate "
                                 "the readout, or estimate it too"),
                        rounded(mean.at(place), 3), rounded(mean.at(place + 1), 3));
                };
            });
    }

    void add_drift() {
        const Variable& main = model_.parameters[model_.wanted.front()];
        const double slope =
            model_.oscillation ? std::abs(model_.oscillation->slope[model_.wanted.front()]) : 0;
        const double longest = model_.controls[model_.main_control()].range.max;
        const double sd =
            std::min(kDriftShare * main.range.width(), kDriftRadians / std::abs(slope * longest));
        add("drift", nullptr, [&](FormulaEditor& editor, Rival& rival) {
            const Expression moving = expression_of(
                "x + d * (s - 1)", {{"x", named(main)},
                                    {"d", editor.add_parameter("total_drift", centred(sd), main.unit)},
                                    {"s", editor.add_control("run_share", {0, 1})}});
            for (const Anatomy& part : parts_)
                editor.set_bounded_mean(part.protocol,
                                        editor.substituted(editor.mean(part.protocol), main.name, moving));
            rival.clock = model_.controls.size();
            rival.as_environment = [base = base_, place = added()](const Parameters& mean,
                                                                   const Record& record) {
                return with_random_walk(base, std::abs(mean.at(place)), record);
            };
            rival.explain = explaining(
                Text::tr("a drift by %1 during the run. Measure for a shorter time, or state the drift"),
                added(), main.unit);
        });
    }

    const RecordTraits& traits_;
    Environment base_;
    const Model& model_;
    std::vector<Anatomy> parts_;  ///< of the protocols that the record has
    std::vector<Rival> rivals_;
};

}  // namespace

std::vector<Rival> model_and_rivals(const Environment& environment, const RecordTraits& traits) {
    return RivalBuilder(environment, traits).take();
}

std::string suspect_title(const std::string& suspect) {
    const std::map<std::string, std::string> titles{
        {"outside-prior", Text::tr("Wider ranges")},      {"inverted", Text::tr("Inverted readout")},
        {"phase-sign", Text::tr("Opposite phase")},       {"phase-offset", Text::tr("Phase offset or delay")},
        {"brightness", Text::tr("Other readout levels")}, {"decay", Text::tr("Other decay")},
        {"several-tones", Text::tr("More lines")},        {"drift", Text::tr("Drift")},
        {"pulse-error", Text::tr("Pulse error")}};
    return titles.at(suspect);
}

}  // namespace larmor
