#include "environment/simulator.h"
#include "export/exports.h"
#include "model/formula/formula_model.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kFloatEpsilon = std::numeric_limits<float>::epsilon();

/// Shows `watch` each decision of a few simulated episodes, until those have `most_steps` together.
void watch_decisions(const Policy& policy, const Environment& environment, std::uint64_t episodes,
                     int most_steps, const std::function<void(const Moments&, const Design&)>& watch) {
    const HeuristicPtr heuristic = as_heuristic(policy);
    Episode episode(environment);
    int steps = 0;
    for (std::uint64_t index = 0; index < episodes; ++index) {
        const Random random = stream(Purpose::Report, index);
        Simulator simulator(environment, random);
        for (episode.start(random); !episode.done() && steps < most_steps; ++steps) {
            const Design design = heuristic->next(episode);
            watch(episode.moments(), design);
            episode.observe(simulator.measure(design));
        }
    }
}

std::string phase_warning(const Policy& policy, const Environment& environment) {
    constexpr std::uint64_t kEpisodes = 16;
    constexpr int kMostSteps = 20'000;
    constexpr double kTolerablePhaseError = 0.05;
    double phase = 0;
    watch_decisions(policy, environment, kEpisodes, kMostSteps,
                    [&](const Moments& moments, const Design& design) {
                        phase = std::max(phase, std::abs(moments.mean[kOmega]) * design[kTime]);
                    });
    if (phase * kFloatEpsilon < kTolerablePhaseError) return {};
    return filled(
        Text::tr("Single precision loses the phase: ωt reaches %1 rad, which it holds only to %2 rad. "
                 "Export with --precision double, or measure ω from a nearby reference frequency."),
        rounded(phase, 2), rounded(phase * kFloatEpsilon, 2));
}

/// Whether floats hold every step of the signal at this point.
bool floats_hold(const FormulaSet& formulas, const Parameters& point, const Design& design) {
    const std::vector<std::size_t> steps = formulas.tape.needed_for(
        std::array{formulas.protocols.front().mean.node,
                   formulas.protocols.front().sd.value_or(formulas.protocols.front().mean).node});
    const double* values = formulas.tape.run(steps, point, design);
    return std::ranges::none_of(steps, [&](std::size_t step) {
        // A decay may well underflow; a constant must not.
        const double size = std::abs(values[step]);
        return (std::isfinite(size) && size > std::numeric_limits<float>::max()) ||
               (formulas.tape[step].leaf() && size > 0 && size < std::numeric_limits<float>::min());
    });
}

std::string formula_warning(const Policy& policy, const Environment& environment) {
    constexpr std::uint64_t kEpisodes = 4;
    constexpr int kMostSteps = 2000;
    constexpr double kTolerableShareOfSigma = 0.05;
    const auto& model = dynamic_cast<const FormulaModel&>(*environment.model);
    bool in_range = true;
    std::string unresolved;
    watch_decisions(
        policy, environment, kEpisodes, kMostSteps, [&](const Moments& moments, const Design& design) {
            in_range = in_range && floats_hold(model.formulas(), moments.mean, design);
            for (std::size_t i = 0; i < model.parameters.size() && unresolved.empty(); ++i) {
                if (std::abs(moments.mean[i]) * kFloatEpsilon > kTolerableShareOfSigma * moments.sigma(i))
                    unresolved = model.parameters[i].name;
            }
        });
    if (!in_range)
        return Text::tr(
            "The formulas reach values outside the range of single precision. Export with "
            "--precision double.");
    if (unresolved.empty()) return {};
    return filled(Text::tr("Single precision is too coarse for the posterior of %1. Export with --precision "
                           "double, or measure it from a nearby reference value."),
                  unresolved);
}

}  // namespace

std::string single_precision_warning(const Policy& policy) {
    if (policy.kind == PolicyKind::Paper) return {};  // it never works out a phase
    const Environment environment = make_environment(policy.environment);
    return environment.is_ramsey() ? phase_warning(policy, environment)
                                   : formula_warning(policy, environment);
}

}  // namespace larmor
