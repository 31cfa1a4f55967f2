#include "export/formula/formula_graph.h"

#include <numeric>

#include "heuristics/design_search.h"

namespace larmor::tensors {
namespace {

Tensor tape_operation(const Tape::Node& node, const Tensor& a, const Tensor& b) {
    using enum Tape::Op;
    // clang-format off
    switch (node.op) {
    case Add: return a + b;
    case Mul: return a * b;
    case Div: return a / b;
    case Pow: return apply("Pow", {a, b});
    case Min: return lesser(a, b);
    case Max: return greater(a, b);
    case Less: return where(a < b, 1, 0);
    case Equal: return where(apply("Equal", {a, b}), 1, 0);
    case Sin: return apply("Sin", {a});
    case Cos: return cosine(a);
    case Exp: return apply("Exp", {a});
    case Log: return apply("Log", {a});
    case Sqrt: return apply("Sqrt", {a});
    case Abs: return apply("Abs", {a});
    case Tanh: return apply("Tanh", {a});
    case Sinc: return where(apply("Abs", {a}) < kTiny, 1, apply("Sin", {a}) / a);
    default: return a;
    }
    // clang-format on
}

}  // namespace

Tensors stacked(const Tensors& above, const Tensors& below) {
    Tensors both;
    for (std::size_t i = 0; i < above.size(); ++i)
        both.push_back(apply("Concat", {above[i], below[i]}, {{"axis", 0}}));
    return both;
}

Tensors picked(Tensors all, int axis, const Tensor& indices) {
    for (Tensor& one : all) one = pick(one, axis, indices);
    return all;
}

Tensors fitted(Tensors designs, const Model& model) {
    for (std::size_t i = 0; i < designs.size(); ++i) {
        const Variable& control = model.controls[i];
        const Prior& range = control.range;
        Tensor& x = designs[i];
        if (control.periodic) x = x - range.width() * apply("Floor", {(x - range.min) / range.width()});
        if (control.step > 0)
            x = range.min + control.step * apply("Floor", {(x - range.min) / control.step + 0.5});
        Variable straight = control;
        straight.periodic = false;
        x = clamped(x, range.min, straight.fit(range.max));
    }
    return designs;
}

Tensors actions_of(const Policy& policy, const Tensor& features,
                   const std::function<Tensor(std::size_t)>& normal) {
    const Actor& actor = policy.actor;
    const Tensor outputs(*features.graph, features.graph->network(actor.network, features.name));
    Tensors actions;
    for (std::size_t i = 0; i < actor.actions(); ++i) {
        actions.push_back(slice(outputs, 1, i));
        if (!policy.noisy) continue;
        const Tensor own = actor.network.outputs() > actor.actions() ? slice(outputs, 1, actor.actions() + i)
                                                                     : 0 * actions[i];
        actions[i] =
            actions[i] +
            normal(i) * apply("Exp", {clamped(own + actor.log_std[i], kLowestLogStd, kHighestLogStd)});
    }
    return actions;
}

FormulaGraph::FormulaGraph(const Environment& of, Graph& into)
    : environment(of),
      model(dynamic_cast<const FormulaModel&>(*of.model)),
      builder(into),
      particles(input("particles", {"particles", model.parameters.size()})),
      weights(input("weights", {"particles"})),
      experiments(slice(input("used", {std::size_t{2}}), 0, 0)),
      elapsed(slice({into, "used"}, 0, 1)),
      previous(input("previous", {"remembered", model.controls.size()})) {}

Tensor FormulaGraph::input(const std::string& name, const Graph::Shape& shape) {
    builder.inputs.push_back({name, shape});
    return {builder, name};
}

Tensor FormulaGraph::reshaped(const Tensor& x, const std::vector<std::int64_t>& shape) {
    return apply("Reshape", {x, {builder, builder.integers(shape, {std::ssize(shape)})}});
}

Tensor FormulaGraph::column(const std::vector<double>& values) {
    return {builder, builder.numbers(values, {std::ssize(values), 1})};
}

Tensor FormulaGraph::counting(std::size_t count) {
    std::vector<double> values(count);
    std::iota(values.begin(), values.end(), 0);
    return column(values);
}

Tensor FormulaGraph::uniform(std::size_t count) {
    std::vector<std::int64_t> indices(count);
    std::iota(indices.begin(), indices.end(), drawn);
    drawn += count;
    return reshaped(
        apply("Gather", {{builder, "uniform"}, {builder, builder.integers(indices, {std::ssize(indices)})}}),
        {-1, 1});
}

Tensor FormulaGraph::systematic_sample(const Tensor& shares, std::size_t count) {
    // A draw's place is the number of running sums below its mark.
    const Tensor sums = apply("CumSum", {shares, {builder, builder.integers({1}, {})}});
    const Tensor marks = clamped((counting(count) + uniform(1)) / static_cast<double>(count), kTiny, 1);
    return row_sums(where(sums < marks * apply("ReduceMax", {sums}, {{"axes", 1}}), 1, 0));
}

Tensors FormulaGraph::recent(std::size_t count) {
    Tensors past;
    for (std::size_t i = 0; i < model.controls.size(); ++i) past.push_back(slice(previous, 1, i));
    // A 1 for each row of "previous", so the sum counts its rows.
    const Tensor given = row_sums(apply("Transpose", {where(is_finite(past.front()), 1, 1)}));
    const Tensor known = clamped(lesser(given, experiments), 1, static_cast<double>(kRememberedDesigns));
    const Tensor ages = lesser(apply("Floor", {uniform(count) * known}), known - 1);
    return picked(past, 0, ages * lesser(counting(count), 1));
}

Tensor FormulaGraph::formula(const Formula& formula, const Tensors& points, const Tensors& designs) {
    const Tape& tape = model.formulas().tape;
    Tensors values(tape.nodes().size());
    for (const std::size_t step : tape.needed_for({&formula.node, 1})) {
        const Tape::Node& node = tape[step];
        if (node.op == Tape::Op::Constant) {
            values[step] = column({node.constant});
        } else if (node.op == Tape::Op::Control && node.a >= Tape::kShots) {
            values[step] =
                node.a == Tape::kShots ? column({static_cast<double>(environment.shots)}) : elapsed;
        } else if (node.leaf()) {
            values[step] = (node.op == Tape::Op::Parameter ? points : designs)[node.a];
        } else {
            values[step] = tape_operation(node, values[node.a], values[node.b]);
        }
    }
    return values[formula.node];
}

}  // namespace larmor::tensors
