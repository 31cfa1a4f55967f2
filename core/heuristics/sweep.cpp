#include "heuristics/sweep.h"

#include "heuristics/conventional.h"
#include "model/formula/dimension.h"
#include "model/formula/parser.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kMostSweepPoints = 1e9;

/// Steps of Δt mirror the frequencies about each multiple of π/Δt. This is the smallest such π/Δt that has
/// no multiple inside the prior (bandpass sampling).
double unaliased_band(const Prior& prior) {
    const double highest = std::max(-prior.min, prior.max);
    const double lowest = std::max({0.0, prior.min, -prior.max});
    return highest / (1 + std::floor(lowest / (highest - lowest) + 1e-9));
}

Sweep usual_ramsey_sweep(const Ramsey& ramsey) {
    const double step =
        std::numbers::pi / (ramsey.phase_control ? ramsey.omega.width() : unaliased_band(ramsey.omega));
    const double end = std::min(2 / ramsey.typical_rate(), ramsey.timing.longest);
    const double points = std::clamp(std::floor(end / step + 1e-9), 4.0, kMostSweepPoints);
    return {.longest = points * std::min(step, end / points), .points = points};
}

Sweep usual_formula_sweep(const Environment& environment) {
    const Model& model = *environment.model;
    const Variable& along = model.controls[model.main_control()];
    const auto others = static_cast<double>(model.controls.size() - 1);
    const double experiments =
        std::min<double>(environment.budget.experiments,
                         environment.budget.time / environment.duration(model.fit(resting_design(model))));
    const bool quadratures = others == 1 && model.oscillation && model.oscillation->phase;
    Sweep sweep{
        .longest = along.range.max,
        .phases = quadratures ? 2 : std::max(1.0, std::round(std::pow(experiments, 1 / (others + 1))))};
    if (others == 0) sweep.phases = 1;
    sweep.points = std::max(2.0, std::floor(experiments / std::pow(sweep.phases, others)));
    if (model.oscillation) {
        const double step = std::max(along.step, std::numbers::pi / frequency_range(model));
        sweep.longest = std::min(sweep.longest, sweep_origin(model) + sweep.points * step);
    }
    if (along.step > 0)
        sweep.points = std::min(sweep.points, std::round((sweep.longest - sweep_origin(model)) / along.step));
    return sweep;
}

}  // namespace

double sweep_origin(const Model& model) {
    const Variable& along = model.controls[model.main_control()];
    return model.ramsey() != nullptr ? 0 : along.range.min - along.step;
}

Sweep usual_sweep(const Environment& environment) {
    return environment.is_ramsey() ? usual_ramsey_sweep(environment.ramsey())
                                   : usual_formula_sweep(environment);
}

Sweep parse_sweep(std::string_view settings, const Environment& environment) {
    const Model& model = *environment.model;
    Sweep sweep = usual_sweep(environment);
    for (const std::string& part : split_list(settings)) {
        const std::size_t equals = std::min(part.find('='), part.size());
        const std::string key(trimmed(std::string_view(part).substr(0, equals)));
        const std::vector<std::string> keys{"longest", "points", "phases"};
        if (std::ranges::count(keys, key) == 0 || equals == part.size())
            refuse(Text::tr("a sweep's settings are written as in sweep:longest=4us,points=40,phases=2"));
        const Measure given = within(key, [&] { return parse_measure(part.substr(equals + 1)); });
        if (key != "longest") {
            if (!(given.value >= 1 && given.value <= kMostSweepPoints) ||
                given.value != std::floor(given.value))
                refuse(Text::tr("%1 must be a whole number, 1 or more"), key);
            (key == "points" ? sweep.points : sweep.phases) = given.value;
            continue;
        }
        const Variable& along = model.controls[model.main_control()];
        if (given.powers != parse_measure("1 " + along.unit.name).powers ||
            !(given.value > sweep_origin(model)) || std::isinf(given.value))
            refuse(Text::tr("longest must be a value of %1, such as %2"), along.name,
                   with_unit(sweep.longest, along.unit));
        sweep.longest = given.value;
    }
    if (sweep.phases > 1 && model.controls.size() == 1)
        refuse(Text::tr("the environment has no phase control"));
    return sweep;
}

std::string sweep_settings(const Sweep& sweep, const Environment& environment) {
    const Unit& unit = environment.model->controls[environment.model->main_control()].unit;
    return filled("longest=%1%2,points=%3,phases=%4", rounded(sweep.longest / unit.scale, 6), unit.name,
                  sweep.points, sweep.phases);
}

HeuristicPtr sweep_heuristic(const Sweep& sweep) {
    return from_rule([sweep](const Episode& episode, Random&) {
        const Model& model = episode.model();
        const std::size_t along = model.main_control();
        Design design{};
        double index = episode.experiments();
        for (std::size_t i = 0; i < model.controls.size(); ++i) {
            if (i == along) continue;
            const Variable& control = model.controls[i];
            const double place = std::fmod(index, sweep.phases);
            design[i] = control.periodic
                            ? control.range.width() * place / (sweep.phases == 2 ? 4 : sweep.phases)
                            : control.range.min + control.range.width() * (place + 0.5) / sweep.phases;
            index = std::floor(index / sweep.phases);
        }
        const double origin = sweep_origin(model);
        design[along] =
            origin + (std::fmod(index, sweep.points) + 1) * ((sweep.longest - origin) / sweep.points);
        // A phase that grows with the time acts as a detuning, and moves the prior to start at zero.
        if (const Ramsey* ramsey = model.ramsey())
            design[kPhase] -= ramsey->omega.min * ramsey->timing.fit(design[kTime]);
        return design;
    });
}

}  // namespace larmor
