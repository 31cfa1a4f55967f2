#include "export/exporters.h"

#include "environment/simulator.h"
#include "model/formula/formula_model.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {
namespace {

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

}  // namespace

std::string Exporters::single_precision_warning(const Policy& policy, const Environment& environment) const {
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

std::string Exporters::graph_obstacle(const Environment& environment) const {
    const Protocol& protocol = environment.model->protocols.front();
    if (environment.plans_calls() || environment.calls.overhead > 0 || environment.model->has_precisions())
        return Text::tr(
            "An export cannot choose protocols, shots or calls, or aim at precisions. Run the policy with "
            "'larmor-cli serve'.");
    if (!protocol.signal_reads_clock && !protocol.signal_reads_shots) return {};
    return Text::tr(
        "An export cannot hold a signal that depends on the shots or the clock. Run the policy with "
        "'larmor-cli serve'.");
}

std::string Exporters::header_obstacle(const Environment& environment) const {
    const std::string& law =
        dynamic_cast<const FormulaModel&>(*environment.model).formulas().protocols.front().outcome;
    if (law != "binomial" && law != "poisson" && law != "normal")
        return filled(Text::tr("The C header has no likelihood for the outcome '%1'."), law);
    if (environment.tracks() || environment.budget.experiments <= limits::kExperiments) return {};
    return Text::tr(
        "The C header's filter needs a limit on the experiments. Use TorchScript or ONNX, or 'larmor-cli "
        "serve'.");
}

std::array<std::vector<std::string>, 2> Exporters::table_columns(const Model& model) const {
    std::array<std::vector<std::string>, 2> columns;
    for (const Variable& control : model.controls) columns[0].push_back(csv_field(control.name));
    for (const Target& target : model.targets) columns[1].push_back(csv_field(target.name));
    return columns;
}

void Exporters::watch_decisions(const Policy& policy, const Environment& environment, std::uint64_t episodes,
                                int most_steps,
                                const std::function<void(const Moments&, const Design&)>& watch) {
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

}  // namespace larmor
