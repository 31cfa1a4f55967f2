#include "export/formula/sketch_graph.h"

namespace larmor::tensors {
namespace {

struct Centred {
    Tensor mean;
    Tensor offsets;
};

/// `period` is 0 unless the values lie on a circle. Runtimes lack the arc tangent for doubles, so a circle is
/// cut open opposite the point that is closest to the mean direction.
Centred centred(const Tensor& values, const Tensor& weights, double period) {
    Tensor closeness = weights;
    if (period > 0) {
        const Tensor x = cosine(values * (kTurn / period));
        const Tensor y = apply("Sin", {values * (kTurn / period)});
        closeness = x * row_sums(weights * x) + y * row_sums(weights * y);
    }
    const Tensor origin = pick(values, 1, place_of_largest(closeness, 1));
    const Tensor offsets = period > 0 ? wrapped(values - origin, period) : values - origin;
    const Tensor shift = row_sums(weights * offsets);
    return {origin + shift, offsets - shift};
}

double period(const FormulaGraph& graph, std::size_t column) {
    const bool periodic = column < graph.model.parameters.size() && graph.model.parameters[column].periodic;
    return periodic ? graph.model.parameters[column].range.width() : 0;
}

void draw_points(FormulaGraph& graph, SketchTensors& sketch, std::size_t count) {
    const Tensor particles = apply("Transpose", {graph.particles});
    const Tensor given = graph.reshaped(graph.weights, {1, -1});
    const Tensor weights = given / row_sums(given);
    for (std::size_t i = 0; i < graph.model.parameters.size(); ++i)
        sketch.points.push_back(slice(particles, 0, i));
    Tensor distance;
    for (std::size_t k = 0; k < graph.model.targets.size(); ++k) {
        const Tensor values =
            where(0 < weights, graph.formula(graph.model.formulas().targets[k], sketch.points, {}), 0);
        sketch.deviations.push_back(
            centred(values, weights, period(graph, graph.model.targets[k].column)).offsets /
            std::sqrt(graph.environment.risk_scale));
        distance = distance + squared(sketch.deviations.back());
    }
    sketch.risk_share = row_sums(weights * distance) + kTiny;
    const Tensor chosen = graph.systematic_sample(weights + weights * distance / sketch.risk_share, count);
    sketch.points = picked(sketch.points, 1, chosen);
    for (Tensor& deviation : sketch.deviations)
        deviation = pick(deviation, 1, chosen) / apply("Sqrt", {sketch.risk_share});
    sketch.distance = pick(distance, 1, chosen) / sketch.risk_share;
    sketch.weight = 1 / (1 + sketch.distance);
    sketch.weight = sketch.weight / row_sums(sketch.weight);
    sketch.kurtosis = greater(row_sums(sketch.weight * sketch.distance * sketch.distance), 1);
}

void centre_on_peak(SketchTensors& sketch) {
    Tensor squared_width = 1;
    for (int iteration = 0; iteration < kPeakIterations; ++iteration) {
        Tensor pull = sketch.weight / (squared_width + sketch.distance);
        pull = pull / row_sums(pull);
        sketch.distance = 0;
        for (Tensor& deviation : sketch.deviations) {
            deviation = deviation - row_sums(pull * deviation);
            sketch.distance = sketch.distance + squared(deviation);
        }
        squared_width = 1e-12 + kNormalConsistency * row_sums(pull * sketch.distance);
    }
    sketch.peak_width = apply("Sqrt", {squared_width});
}

void measure_oscillation(const FormulaGraph& graph, SketchTensors& sketch) {
    if (!graph.model.oscillation) return;
    const Oscillation& oscillation = *graph.model.oscillation;
    const double span = graph.model.controls[oscillation.time].range.width();
    Tensor variance;  // of the phase that builds up over the span
    sketch.frequency = oscillation.offset;
    for (std::size_t i = 0; i < sketch.points.size(); ++i) {
        const auto [mean, offsets] = centred(sketch.points[i], sketch.weight, period(graph, i));
        if (oscillation.phase) sketch.frequency = sketch.frequency + oscillation.slope[i] * mean;
        variance = variance + row_sums(sketch.weight * squared(oscillation.reach[i] * span * offsets));
    }
    sketch.coherence_time = span / apply("Sqrt", {variance * lesser(sketch.peak_width, 1) + kTiny});
}

}  // namespace

SketchTensors sketch_of_particles(FormulaGraph& graph, std::size_t points) {
    SketchTensors sketch;
    draw_points(graph, sketch, points);
    centre_on_peak(sketch);
    measure_oscillation(graph, sketch);
    return sketch;
}

}  // namespace larmor::tensors
