#include "judging/ramsey/ramsey_fitting.h"

#include <algorithm>

#include "environment/ramsey/ramsey_as_formulas.h"
#include "judging/formula_editor.h"
#include "judging/ramsey/fringe_fit.h"
#include "support/text.h"

namespace larmor {
namespace {

class RamseyFitting final : public Fitting {
public:
    [[nodiscard]] Environment as_formulas(const Environment& environment,
                                          const RecordTraits& traits) const override {
        Settings own = environment.settings;
        if (std::ranges::any_of(traits.designs, [](const Design& design) { return design[kPhase] != 0; }))
            own["readout.phase_control"] = "true";
        Settings settings = ramsey_as_formulas(make_environment(own));
        settings.erase("budget.time");
        Environment counted = make_environment(settings);
        if (!traits.analogue) return counted;
        FormulaEditor editor(counted);
        // The gain has either sign, so half a turn is enough.
        const Expression phase =
            editor.add_parameter("fringe_phase", {-std::numbers::pi / 2, std::numbers::pi / 2}, {"rad"});
        editor.settings["parameters.fringe_phase.periodic"] = "true";
        editor.mean(0) = editor.rewritten(editor.mean(0), [&](const Expression& node) {
            return node.calls("cos") ? std::optional(expression_of(
                                           "cos(x + p)", {{"x", node.operands.front()}, {"p", phase}}))
                                     : std::nullopt;
        });
        return make_environment(editor.finished());
    }

    [[nodiscard]] double own_scale(const Environment& environment, std::size_t parameter) const override {
        return parameter == kOmega && environment.units.frequency.name.ends_with("Hz") ? kTurn : 1;
    }

    [[nodiscard]] std::string range_key(const Variable& parameter) const override { return parameter.name; }

    [[nodiscard]] std::string misfit_advice() const override {
        return Text::tr("Check the time unit, the prior's range, T2 and the readout.");
    }

    [[nodiscard]] bool is_angular(const Variable& variable) const override {
        return variable.name == "omega";
    }

    [[nodiscard]] std::optional<Settings> sensor_for_sampling(double step, double longest) const override {
        // From a decay that hardly shows to one that ends within a tenth of the sweep.
        constexpr Prior kDecaysInSweep{0.01, 10};
        const Unit time = natural_time_unit(longest);
        const Unit rate{"/" + time.name, 1 / time.scale};
        const Unit frequency =
            0.5 / step >= 1e6 ? Unit{"MHz", 1e6} : (0.5 / step >= 1e3 ? Unit{"kHz", 1e3} : Unit{"Hz"});
        return Settings{{"name", "ramsey"},
                        {"omega.max", with_unit(0.5 / step, frequency, 6)},
                        {"sensor.t2", "unknown"},
                        {"rate.min", with_unit(kDecaysInSweep.min / longest, rate, 2)},
                        {"rate.max", with_unit(kDecaysInSweep.max / longest, rate, 2)},
                        {"readout.error0", "0.02"},
                        {"readout.error1", "0.02"}};
    }

    [[nodiscard]] bool takes(const Dataset& data) const override {
        return data.counts.empty() && data.traces.size() == 1;
    }

    [[nodiscard]] SweepFit fit_traces(const Environment& environment, const Dataset& data,
                                      const PosteriorOptions& options, std::uint64_t /*seed*/,
                                      const std::stop_token& stop) const override {
        if (options.engine == Engine::Particles || options.kernel != Kernel::Modes)
            refuse(Text::tr("an analogue signal is fitted on the grid only"));
        return fit_sweep(sensor(*environment.model), data.traces.front().points, stop);
    }

    [[nodiscard]] Parameters point_of(const Model& model, const Dataset& /*data*/, const Cloud& /*cloud*/,
                                      const Mode& mode) const override {
        Parameters point = mode.moments.mean;
        model.add_known_values(point);
        return point;
    }

    [[nodiscard]] Fringe fringe_at(const Model& model, const Parameters& point,
                                   const AnalogueTrace& trace) const override {
        return best_fringe(sensor(model), point, trace.points);
    }

    [[nodiscard]] double signal(const Model& model, const Fringe& fringe,
                                const Design& design) const override {
        Design shifted = design;
        shifted[kPhase] += fringe.phase;
        return Fitting::signal(model, fringe, shifted);
    }

    [[nodiscard]] std::string describe(const Fringe& fringe) const override {
        return filled(Text::tr("Fringe: offset %1, amplitude %2, phase %3 rad"), rounded(fringe.offset),
                      rounded(fringe.amplitude), rounded(fringe.phase, 3));
    }

private:
    static const Ramsey& sensor(const Model& model) { return dynamic_cast<const Ramsey&>(model); }
};

}  // namespace

const Fitting& ramsey_fitting() {
    static const RamseyFitting instance;
    return instance;
}

}  // namespace larmor
