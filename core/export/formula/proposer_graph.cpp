#include <numbers>

#include "export/formula/policy_graph.h"
#include "heuristics/search_policy.h"

namespace larmor::tensors {
namespace {

Tensor place_in_range(const Tensor& value, const Variable& variable, bool logarithmic = false) {
    const Tensor share = (value - variable.range.min) / variable.range.width();
    if (variable.periodic) return wrapped(2 * share - 1, 2);
    if (!logarithmic) return 2 * share - 1;
    const double floor = logarithmic_floor(variable);
    return 1 - 2 / std::log(floor) * apply("Log", {greater(share, -floor / 2) + floor});
}

Tensor value_at_place(const Tensor& place, const Variable& variable, bool logarithmic) {
    const double floor = logarithmic_floor(variable);
    const Tensor share =
        logarithmic ? apply("Exp", {(1 - place) * (std::log(floor) / 2)}) - floor : (place + 1) / 2;
    return variable.range.min + share * variable.range.width();
}

/// Appends what the proposer sees of each parameter, and returns the main peak's frequency.
Tensor add_peak_features(const Model& model, const SketchTensors& sketch, Tensors& features) {
    Tensor pull = sketch.weight / (squared(sketch.peak_width) + sketch.distance);
    pull = pull / row_sums(pull);
    const Tensor& lead = sketch.deviations.front();
    const Tensor nearest = place_of_largest(0 - sketch.distance, 1);
    const Tensor farthest = place_of_largest(sketch.distance, 1);
    Tensor frequency = model.oscillation ? model.oscillation->offset : 0;
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Variable& parameter = model.parameters[j];
        const Tensor origin = pick(sketch.points[j], 1, nearest);
        Tensor offsets = (sketch.points[j] - origin) / parameter.range.width();
        if (parameter.periodic) offsets = wrapped(offsets, 1);
        const Tensor shift = row_sums(pull * offsets);
        const Tensor peak = origin + shift * parameter.range.width();
        const Tensor variance = row_sums(pull * squared(offsets - shift)) + square(kLeastWidth);
        const Tensor correlation = row_sums(pull * offsets * lead) /
                                   apply("Sqrt", {variance * row_sums(pull * squared(lead)) + kTiny});
        features.insert(
            features.end(),
            {place_in_range(peak, parameter), apply("Log", {variance}) / 6 + 1, clamped(correlation, -1, 1),
             place_in_range(pick(sketch.points[j], 1, farthest), parameter),
             place_in_range(slice(sketch.points[j], 1, kCareful.points / 2), parameter)});
        if (spans_decades(parameter)) features.push_back(place_in_range(peak, parameter, true));
        if (model.oscillation) frequency = frequency + model.oscillation->slope[j] * peak;
    }
    return frequency;
}

Tensors places_of(const Tensors& design, const Proposer& proposer, const Model& model,
                  const Tensor& frequency) {
    Tensors places;
    for (std::size_t i = 0; i < design.size(); ++i)
        places.push_back(place_in_range(design[i], model.controls[i], proposer.logarithmic[i]));
    if (!model.oscillation) return places;
    const Tensor angle = frequency * design[model.oscillation->time];
    if (const auto phase = model.oscillation->phase) {
        places[*phase] =
            place_in_range(design[*phase] + angle / model.oscillation->shift, model.controls[*phase]);
    } else {
        places.push_back(wrapped(angle / std::numbers::pi, 2));
    }
    return places;
}

Tensors designs_at(const Tensors& places, const Proposer& proposer, const Model& model,
                   const Tensor& frequency) {
    Tensors designs;
    for (std::size_t i = 0; i < model.controls.size(); ++i)
        designs.push_back(value_at_place(places[i], model.controls[i], proposer.logarithmic[i]));
    if (!model.oscillation) return fitted(designs, model);
    const Oscillation& oscillation = *model.oscillation;
    Tensor& time = designs[oscillation.time] = fitted(designs, model)[oscillation.time];
    if (oscillation.phase) {
        designs[*oscillation.phase] = designs[*oscillation.phase] - frequency * time / oscillation.shift;
    } else {
        const Tensor miss =
            wrapped(std::numbers::pi * places.back() - frequency * time, 2 * std::numbers::pi);
        const Tensor slack = kLongestFineTuning * (time - model.controls[oscillation.time].range.min);
        time = time + clamped(miss / (frequency + kTiny), 0 - slack, slack);
    }
    return fitted(designs, model);
}

}  // namespace

Tensors proposed_designs(FormulaGraph& graph, const SketchTensors& sketch, const Proposer& proposer,
                         const Tensors& goal_features, const Tensors& corrections, std::size_t count) {
    const Model& model = graph.model;
    Tensors features = goal_features;
    features.push_back(apply("Log", {graph.experiments + 1}) / 2 - 1);
    const Tensor frequency = add_peak_features(model, sketch, features);
    for (const Tensor& place : places_of(graph.recent(1), proposer, model, frequency))
        features.push_back(where(graph.experiments < 1, 0, place));
    const Tensor components = graph.reshaped(
        {graph.builder,
         graph.builder.network(proposer.network, apply("Concat", features, {{"axis", 1}}).name)},
        {Mixture::kComponents, -1});

    const Tensor odds =
        apply("Exp", {clamped(slice(components, 1, 0), -Mixture::kLargestLogit, Mixture::kLargestLogit)});
    const Tensor chosen = pick(components, 0, graph.systematic_sample(apply("Transpose", {odds}), count));
    const Tensor spread = apply("Exp", {kSpreadPerCorrection * corrections[kGoalActions - 1]});
    const std::vector<bool> periodic = mixture_for(model).periodic;
    Tensors places;
    for (std::size_t i = 0; i < periodic.size(); ++i) {
        const Tensor share = graph.uniform(count);
        Tensor kick = spread * apply("Log", {(share + kTiny) / (1 - share + kTiny)});
        if (!periodic[i]) kick = kick + kShiftPerCorrection * corrections[kGoalActions + i];
        const Tensor wanted = lesser(slice(chosen, 1, 1 + periodic.size() + i), Mixture::kLargestOutput);
        places.push_back(slice(chosen, 1, 1 + i) +
                         kick * (Mixture::kLeastScale + Mixture::kFirstScale * apply("Exp", {wanted})));
    }
    return designs_at(places, proposer, model, frequency);
}

}  // namespace larmor::tensors
