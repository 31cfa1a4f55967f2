#include "heuristics/proposer.h"

#include <algorithm>
#include <numbers>

#include "heuristics/design_search.h"
#include "heuristics/search_policy.h"
#include "inference/cloud_kernels.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

double nearest_turn_removed(double value, double period) {
    return value - period * std::floor(value / period + 0.5);
}

/// From −1 to 1 over the range.
float place_of(double value, const Variable& variable, bool logarithmic = false) {
    const double share = (value - variable.range.min) / variable.range.width();
    if (variable.periodic) return static_cast<float>(nearest_turn_removed(2 * share - 1, 2));
    if (!logarithmic) return static_cast<float>(2 * share - 1);
    const auto floor = static_cast<float>(logarithmic_floor(variable));
    return 1 - 2 * std::log(std::max(static_cast<float>(share), -floor / 2) + floor) / std::log(floor);
}

double value_at(double place, const Variable& variable, bool logarithmic) {
    const double floor = logarithmic_floor(variable);
    const double share = logarithmic
                             ? std::pow(static_cast<float>(floor), static_cast<float>(1 - place) / 2) - floor
                             : (place + 1) / 2;
    return variable.range.min + share * variable.range.width();
}

Design design_at(const Proposer::Coordinates& places, const Proposer& proposer, const Model& model,
                 double frequency) {
    Design design{};
    for (std::size_t i = 0; i < model.controls.size(); ++i)
        design[i] = value_at(places[i], model.controls[i], proposer.logarithmic[i]);
    if (!model.oscillation) return model.fit(design);
    const Oscillation& oscillation = *model.oscillation;
    const Variable& clock = model.controls[oscillation.time];
    double& time = design[oscillation.time];
    time = clock.fit(time);
    if (oscillation.phase) {
        design[*oscillation.phase] -= frequency * time / oscillation.shift;
    } else if (frequency != 0) {
        const double miss = nearest_turn_removed(
            std::numbers::pi * places[model.controls.size()] - frequency * time, 2 * std::numbers::pi);
        const double slack = kLongestFineTuning * (time - clock.range.min);
        time += std::clamp(miss / frequency, -slack, slack);
    }
    return model.fit(design);
}

}  // namespace

double logarithmic_floor(const Variable& variable) {
    return std::clamp(variable.step / variable.range.width(), kFinestShare, 0.1);
}

bool spans_decades(const Variable& variable) {
    return !variable.periodic && variable.range.min >= 0 && variable.range.min <= variable.range.max / 10;
}

Mixture mixture_for(const Model& model) {
    Mixture mixture;
    for (const Variable& control : model.controls) mixture.periodic.push_back(control.periodic);
    if (model.oscillation && !model.oscillation->phase) mixture.periodic.push_back(true);
    return mixture;
}

std::vector<std::string> proposer_features(const Model& model) {
    std::vector<std::string> names = goal_feature_names();
    names.emplace_back("log(experiments + 1) / 2 - 1");
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        for (const char* name :
             {"peak[%1]", "log(width[%1]) / 3 + 1", "correlation[%1]", "farthest[%1]", "sample[%1]"})
            names.push_back(filled(name, j));
        if (spans_decades(model.parameters[j])) names.push_back(filled("log peak[%1]", j));
    }
    for (std::size_t i = 0; i < mixture_for(model).periodic.size(); ++i)
        names.push_back(filled("last[%1]", i));
    return names;
}

std::vector<std::size_t> ignored_features(const Model& model) {
    if (!model.drifts()) return {};
    std::vector<std::size_t> ignored{kGoalFeatures};
    const std::vector<std::string> names = proposer_features(model);
    for (const Motion& motion : model.motions) {
        if (!model.oscillation || !model.oscillation->phase ||
            model.oscillation->slope[motion.parameter] == 0)
            continue;
        for (const char* place : {"peak[%1]", "farthest[%1]", "sample[%1]", "log peak[%1]"}) {
            const auto found = std::ranges::find(names, filled(place, motion.parameter));
            if (found != names.end()) ignored.push_back(static_cast<std::size_t>(found - names.begin()));
        }
    }
    return ignored;
}

PeakSummary summarise_peak(const Proposer& proposer, const Episode& episode, std::size_t points) {
    const Model& model = episode.model();
    const Sketch& sketch = episode.posterior().sketch(points);
    // Cauchy weights pick out the main peak.
    alignas(64) std::array<double, kCareful.points> pulls;
    alignas(64) std::array<double, kCareful.points> wrapped;
    const std::span pull = std::span(pulls).first(points);
    for (std::size_t i = 0; i < pull.size(); ++i)
        pull[i] = sketch.weight[i] / (square(sketch.peak_width) + sketch.distance[i]);
    std::size_t nearest = 0;
    std::size_t farthest = 0;
    double least = sketch.distance.front();
    double most = least;
    for (std::size_t i = 1; i < pull.size(); ++i) {
        nearest = sketch.distance[i] < least ? i : nearest;
        farthest = sketch.distance[i] > most ? i : farthest;
        least = std::min(least, sketch.distance[i]);
        most = std::max(most, sketch.distance[i]);
    }

    PeakSummary summary{.features = goal_features(episode, sketch)};
    float* next = &summary.features[kGoalFeatures];
    *next++ = std::log(static_cast<float>(episode.experiments() + 1)) / 2 - 1;
    Parameters peak{};
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Variable& parameter = model.parameters[j];
        const double* values = sketch.points[j].data();
        const double width = parameter.range.width();
        if (parameter.periodic) {
            for (std::size_t i = 0; i < points; ++i) {
                const double offset = values[i] - values[nearest];
                wrapped[i] = values[i] - (offset > width / 2 ? width : 0) + (offset < -width / 2 ? width : 0);
            }
        }
        // Of this parameter (x) and the first target (y).
        const kernels::MomentSums sums =
            kernels::sum_moments(pull, parameter.periodic ? wrapped.data() : values,
                                 sketch.offsets.front().data(), {values[nearest], 0});
        peak[j] = values[nearest] + sums.x / sums.w;
        const double variance =
            std::max(sums.xx / sums.w - square(sums.x / sums.w), 0.0) + square(kLeastWidth * width);
        *next++ = place_of(peak[j], parameter);
        *next++ = std::log(static_cast<float>(variance / square(width))) / 6 + 1;
        *next++ =
            static_cast<float>(limited(sums.xy / std::sqrt(variance * sums.w * sums.yy + 1e-200), -1, 1));
        *next++ = place_of(values[farthest], parameter);
        *next++ = place_of(values[points / 2], parameter);
        if (spans_decades(parameter)) *next++ = place_of(peak[j], parameter, true);
    }
    if (model.oscillation) summary.frequency = model.oscillation->frequency(peak);
    if (!episode.record().empty())
        std::ranges::copy(coordinates_of(episode.record().back().design, proposer, model, summary.frequency),
                          next);
    return summary;
}

Proposer::Coordinates coordinates_of(const Design& design, const Proposer& proposer, const Model& model,
                                     double frequency) {
    Proposer::Coordinates places{};
    for (std::size_t i = 0; i < model.controls.size(); ++i)
        places[i] = place_of(design[i], model.controls[i], proposer.logarithmic[i]);
    if (!model.oscillation) return places;
    const double angle = frequency * design[model.oscillation->time];
    if (const auto phase = model.oscillation->phase) {
        places[*phase] = place_of(design[*phase] + angle / model.oscillation->shift, model.controls[*phase]);
    } else {
        places[model.controls.size()] = static_cast<float>(nearest_turn_removed(angle / std::numbers::pi, 2));
    }
    return places;
}

void draw_designs(const Proposer& proposer, const PeakSummary& summary, const Tilt& tilt, const Model& model,
                  Random& random, std::span<Design> designs) {
    std::array<float, limits::kLayerWidth> outputs;
    proposer.network.forward(summary.features.data(), outputs.data());
    const std::size_t stride = proposer.network.outputs() / Mixture::kComponents;
    const std::size_t count = stride / 2;
    std::array<float, Mixture::kComponents> reached{};
    float total = 0;
    for (std::size_t m = 0; m < reached.size(); ++m)
        reached[m] = total +=
            std::exp(std::clamp(outputs[m * stride], -Mixture::kLargestLogit, Mixture::kLargestLogit));
    const double start = random.uniform();
    std::size_t component = 0;
    for (std::size_t k = 0; k < designs.size(); ++k) {
        const double mark = total * (static_cast<double>(k) + start) / static_cast<double>(designs.size());
        while (component + 1 < reached.size() && reached[component] < mark) ++component;
        const float* centres = &outputs[component * stride + 1];
        Proposer::Coordinates places{};
        for (std::size_t i = 0; i < count; ++i) {
            const double share = random.uniform();
            const double kick = tilt.spread * std::log(static_cast<float>(share / (1 - share))) +
                                (i < model.controls.size() ? tilt.shift[i] : 0);
            places[i] = centres[i] + Mixture::scale(centres[count + i]) * static_cast<float>(kick);
        }
        designs[k] = design_at(places, proposer, model, summary.frequency);
    }
}

}  // namespace larmor
