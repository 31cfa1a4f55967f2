#include "heuristics/call_schedules.h"

#include <algorithm>
#include <cmath>

#include "environment/simulator.h"
#include "heuristics/call_planner.h"
#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"

namespace larmor {
namespace {

/// Experiments among which a call's time is shared, where the shots can be chosen.
constexpr int kExperimentsInSchedule = 64;
constexpr std::int64_t kStepsInScan = 16;
constexpr std::size_t kAveragedSensors = 12;

/// `design_at` gives the experiment of any number, counted from the start of the run.
template <class DesignAt>
HeuristicPtr filled_calls(DesignAt design_at) {
    return from_call_rule([design_at](const Episode& episode, Random& random) {
        const int capacity = episode.environment().calls.experiments;
        const double length = call_length(episode);
        const double each = length / std::min(capacity, kExperimentsInSchedule);
        Call call;
        for (double spent = 0; std::ssize(call) < capacity && spent < length * (1 - kRoundingMargin);) {
            Design design = episode.model().fit(
                design_at(episode.model(), episode.outcomes() + std::ssize(call), random));
            const Protocol& protocol = episode.model().protocols[design.protocol];
            design.shots = protocol.most_shots;
            const double fitting =
                static_cast<double>(design.shots) * std::min(1.0, each / experiment_cost(episode, design));
            design.shots = std::max(protocol.fewest_shots, static_cast<std::int64_t>(std::llround(fitting)));
            spent += experiment_cost(episode, design);
            call.push_back(design);
        }
        return call;
    });
}

}  // namespace

HeuristicPtr random_calls() {
    return filled_calls([](const Model& model, std::int64_t index, Random& random) {
        Design design = uniform_design(model, random);
        design.protocol = static_cast<std::size_t>(index) % model.protocols.size();
        return design;
    });
}

HeuristicPtr swept_calls() {
    return filled_calls([](const Model& model, std::int64_t index, Random&) {
        Design design = resting_design(model);
        design.protocol = static_cast<std::size_t>(index) % model.protocols.size();
        const std::vector<std::size_t>& used = model.protocols[design.protocol].controls;
        if (used.empty()) return design;
        const std::int64_t place = index / std::ssize(model.protocols);
        const auto scan = static_cast<std::size_t>(place / kStepsInScan);
        const std::size_t pass = scan / used.size();
        // Rest is another place in each pass, since the middle of a range may tell nothing.
        for (std::size_t k = 0; k < used.size() && pass > 0; ++k)
            design[used[k]] = model.controls[used[k]].range.quantile(
                std::pow(even_sequence(pass, k + 1), pass % 2 == 0 ? 1 : 3));
        const std::size_t along = used[scan % used.size()];
        design[along] = model.controls[along].range.quantile(
            (static_cast<double>(place % kStepsInScan) + even_sequence(pass, 0)) / kStepsInScan);
        return design;
    });
}

HeuristicPtr averaged_calls(const Environment& environment) {
    constexpr std::int64_t kLongestExample = 200;  // calls
    const HeuristicPtr teacher = lookahead(environment);
    std::vector<Design> designs;
    std::vector<double> reached{0};
    Episode episode(environment);
    for (std::size_t sensor = 0; sensor < kAveragedSensors; ++sensor) {
        const Random random = stream(Purpose::Training, 0).branch(sensor);
        Simulator simulator(environment, random);
        for (episode.start(random); !episode.done() && episode.calls() < kLongestExample;) {
            const Call call = teacher->next_call(episode);
            for (const Design& design : call) {
                designs.push_back(design);
                // The root gives the short experiments that remove aliases more than their share.
                reached.push_back(reached.back() + std::sqrt(experiment_cost(episode, design)));
            }
            episode.observe(simulator.measure(call));
        }
    }
    if (designs.empty()) return random_calls();
    return filled_calls([designs, reached](const Model&, std::int64_t index, Random&) {
        const auto after = std::ranges::upper_bound(
            reached, even_sequence(static_cast<std::size_t>(index), 0) * reached.back());
        return designs[std::min(designs.size(), static_cast<std::size_t>(after - reached.begin())) - 1];
    });
}

}  // namespace larmor
