#include "export/onnx_formula_graph.h"

#include <numeric>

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

FormulaGraph::FormulaGraph(const Environment& of, OnnxBuilder& into)
    : environment(of),
      model(dynamic_cast<const FormulaModel&>(*of.model)),
      builder(into),
      experiments(slice(input("used", {std::size_t{2}}), 0, 0)),
      elapsed(slice({into, "used"}, 0, 1)) {}

Tensor FormulaGraph::input(const std::string& name, const OnnxBuilder::Shape& shape) {
    builder.input(name, shape);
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
    return apply("Gather",
                 {{builder, "uniform"}, {builder, builder.integers(indices, {std::ssize(indices), 1})}});
}

Tensor FormulaGraph::formula(const Formula& formula, const Tensors& points, const Tensors& designs) {
    const Tape& tape = model.formulas().tape;
    Tensors values(tape.nodes().size());
    for (const std::size_t step : tape.needed_for({&formula.node, 1})) {
        const Tape::Node& node = tape[step];
        if (node.op == Tape::Op::Constant) {
            values[step] = column({node.constant});
        } else if (node.leaf()) {
            values[step] = (node.op == Tape::Op::Parameter ? points : designs)[node.a];
        } else {
            values[step] = tape_operation(node, values[node.a], values[node.b]);
        }
    }
    return values[formula.node];
}

}  // namespace larmor::tensors
