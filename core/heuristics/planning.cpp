#include "heuristics/planning.h"

#include <algorithm>
#include <numbers>

#include "heuristics/call_planner.h"
#include "heuristics/conventional.h"
#include "heuristics/design_search.h"
#include "heuristics/published.h"
#include "heuristics/tracking_rules.h"

namespace larmor {

HeuristicPtr Planning::lookahead(const Environment& environment, double power) const {
    if (power > 0) return nullptr;
    const std::vector<Protocol>& protocols = environment.model->protocols;
    const bool one_at_a_time =
        environment.calls.experiments == 1 && std::ranges::all_of(protocols, [](const Protocol& protocol) {
            return protocol.fewest_shots == protocol.most_shots;
        });
    if (one_at_a_time && environment.tracks())
        return from_rule(
            [](const Episode& episode, Random& random) { return track_design(episode, {}, random); });
    if (!one_at_a_time || protocols.size() > 1)
        return from_call_rule(
            [](const Episode& episode, Random& random) { return plan_call(episode, {}, random); });
    return from_rule([](const Episode& episode, Random& random) {
        return search_design(episode, lookahead_goal(episode), kLookaheadEffort, random);
    });
}

std::vector<double> Planning::expected_drops(const Episode& episode, std::span<const Design> designs) const {
    return linear_drops(episode, designs);
}

HeuristicPtr Planning::own_rule(const std::string& name, const Environment& environment) const {
    if (name == "one-gaussian") return one_gaussian_rule(environment);
    return name == "published" ? benchmark_rule(environment) : nullptr;
}

/// One pass that fills the budget, and that stops short of the range's end where it would alias.
Sweep Planning::usual_sweep(const Environment& environment) const {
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
        sweep.longest = std::min(sweep.longest, sweep_range(model).min + sweep.points * step);
    }
    if (along.step > 0)
        sweep.points =
            std::min(sweep.points, std::round((sweep.longest - sweep_range(model).min) / along.step));
    return sweep;
}

Prior Planning::sweep_range(const Model& model) const {
    const Variable& along = model.controls[model.main_control()];
    return {along.range.min - along.step, along.range.max};
}

Prior Planning::schedule_range(const Model& model) const {
    return model.controls[model.main_control()].range;
}

double Planning::useful_reach(const Model& model) const {
    return schedule_range(model).width();
}

}  // namespace larmor
