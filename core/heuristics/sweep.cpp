#include "heuristics/sweep.h"

#include "environment/family.h"
#include "heuristics/conventional.h"
#include "heuristics/planning.h"
#include "model/formula/dimension.h"
#include "model/formula/parser.h"
#include "support/text.h"

namespace larmor {

double sweep_origin(const Environment& environment) {
    return environment.family->planning.sweep_range(*environment.model).min;
}

Sweep usual_sweep(const Environment& environment) {
    return environment.family->planning.usual_sweep(environment);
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
            if (!(given.value >= 1 && given.value <= Sweep::kMostPoints) ||
                given.value != std::floor(given.value))
                refuse(Text::tr("%1 must be a whole number, 1 or more"), key);
            (key == "points" ? sweep.points : sweep.phases) = given.value;
            continue;
        }
        const Variable& along = model.controls[model.main_control()];
        if (given.powers != parse_measure("1 " + along.unit.name).powers ||
            !(given.value > sweep_origin(environment)) || std::isinf(given.value))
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
        const double origin = sweep_origin(episode.environment());
        design[along] =
            origin + (std::fmod(index, sweep.points) + 1) * ((sweep.longest - origin) / sweep.points);
        episode.environment().family->planning.detune(model, design);
        return design;
    });
}

}  // namespace larmor
