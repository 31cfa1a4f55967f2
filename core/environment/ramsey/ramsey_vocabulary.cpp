#include "environment/ramsey/ramsey_vocabulary.h"

#include <numbers>

#include "environment/ramsey/ramsey_as_formulas.h"
#include "environment/ramsey/ramsey_settings.h"
#include "support/text.h"

namespace larmor {
namespace {

class RamseyVocabulary final : public Vocabulary {
public:
    [[nodiscard]] std::string parameter_symbol(const Environment& environment,
                                               std::size_t parameter) const override {
        return parameter == kOmega ? environment.units.frequency_symbol() : "1/T2";
    }
    [[nodiscard]] std::string target_symbol(const Environment& environment,
                                            std::size_t target) const override {
        return parameter_symbol(environment, target);
    }
    [[nodiscard]] std::string risk_note(const Environment& environment) const override {
        const Ramsey& ramsey = ramsey_of(environment);
        return ramsey.rate && ramsey.rate_weight > 0 ? Text::tr("The risk includes the variance of 1/T2.")
                                                     : "";
    }
    [[nodiscard]] std::string parameter_title(const Environment& environment,
                                              std::size_t parameter) const override {
        return filled(parameter == kOmega ? Text::tr("Frequency %1") : Text::tr("Decay rate %1"),
                      parameter_symbol(environment, parameter));
    }
    [[nodiscard]] std::string control_title(const Environment& /*environment*/,
                                            std::size_t control) const override {
        return control == kTime ? Text::tr("Time") : Text::tr("Phase");
    }
    [[nodiscard]] std::vector<std::string> warnings(const Environment& environment) const override {
        const Ramsey& ramsey = ramsey_of(environment);
        std::vector<std::string> warnings;
        const Prior& omega = ramsey.omega;
        if (omega.min < 0 && omega.max > 0 && !ramsey.phase_control) {
            warnings.push_back(
                Text::tr("the prior holds both ω and −ω, which look alike without phase control."));
        }
        if (const double clock = ramsey.timing.clock; clock > 0) {
            // Times on a grid repeat the frequencies every 2π/clock, and a fixed phase mirrors them halfway.
            const double half = std::numbers::pi / clock;
            const double mirror = (std::floor(std::max(omega.min, -omega.max) / half + 1e-9) + 1) * half;
            if (ramsey.phase_control
                    ? omega.width() > 2 * half * (1 + 1e-9)
                    : std::max(mirror, half) * (1 + 1e-9) < std::max(omega.max, -omega.min)) {
                warnings.push_back(
                    Text::tr("the clock step is too long to tell all frequencies of the prior apart. Is the "
                             "range that of "
                             "the detuning?"));
            }
        }
        const double quickest = ramsey.timing.duration(ramsey.timing.shortest, environment.shots);
        if (quickest > environment.budget.time) {
            const Unit unit = environment.units.physical() ? natural_time_unit(quickest) : Unit{};
            warnings.push_back(
                filled(Text::tr("the total time is shorter than one experiment, which takes at least %1."),
                       with_unit(quickest, unit)));
        }
        if (ramsey.typical_rate() > 0 || ramsey.timing.longest < Budget::kEndless)
            warn_of_unspent_time(environment, warnings);
        return warnings;
    }
    [[nodiscard]] std::string advice_on_overconfidence(const Environment& environment) const override {
        return ramsey_of(environment).diffusion > 0
                   ? Text::tr("Use more particles.")
                   : Text::tr("Use the grid, more particles or Metropolis moves.");
    }
    [[nodiscard]] Settings as_formulas(const Environment& environment) const override {
        return ramsey_as_formulas(environment);
    }
};

}  // namespace

const Vocabulary& ramsey_vocabulary() {
    static const RamseyVocabulary vocabulary;
    return vocabulary;
}

}  // namespace larmor
