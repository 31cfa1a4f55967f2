#include "export/tensor.h"

#include <algorithm>
#include <numbers>

namespace larmor::tensors {

Tensor apply(const std::string& type, const std::vector<Tensor>& operands,
             const Graph::Attributes& attributes) {
    const auto owned = std::ranges::find_if(operands, [](const Tensor& x) { return x.graph != nullptr; });
    if (owned == operands.end()) throw std::logic_error(type + " has no operand in a graph");
    Graph& graph = *owned->graph;
    std::vector<std::string> names;
    names.reserve(operands.size());
    for (const Tensor& x : operands)
        names.push_back(x.graph != nullptr ? x.name : graph.numbers({&x.number, 1}, {1, 1}));
    return {graph, graph.apply(type, names, attributes)};
}

Tensor operator+(const Tensor& a, const Tensor& b) {
    if (a.graph == nullptr && a.number == 0) return b;  // the start of a sum
    return apply("Add", {a, b});
}

Tensor operator-(const Tensor& a, const Tensor& b) {
    return apply("Sub", {a, b});
}

Tensor operator*(const Tensor& a, const Tensor& b) {
    return apply("Mul", {a, b});
}

Tensor operator/(const Tensor& a, const Tensor& b) {
    return apply("Div", {a, b});
}

Tensor operator<(const Tensor& a, const Tensor& b) {
    return apply("Less", {a, b});
}

Tensor where(const Tensor& condition, const Tensor& then, const Tensor& otherwise) {
    return apply("Where", {condition, then, otherwise});
}

Tensor lesser(const Tensor& a, const Tensor& b) {
    return apply("Min", {a, b});
}

Tensor greater(const Tensor& a, const Tensor& b) {
    return apply("Max", {a, b});
}

Tensor clamped(const Tensor& x, const Tensor& low, const Tensor& high) {
    return lesser(greater(x, low), high);
}

Tensor wrapped(const Tensor& x, double period) {
    return x - period * apply("Floor", {x / period + 0.5});
}

Tensor squared(const Tensor& x) {
    return x * x;
}

Tensor cosine(const Tensor& x) {
    return apply("Sin", {x + std::numbers::pi / 2});  // runtimes may lack Cos for doubles
}

Tensor log_one_plus(const Tensor& x) {
    constexpr double kSmall = 1e-3;
    return where(apply("Abs", {x}) < kSmall, x * (1 - x / 2), apply("Log", {1 + x}));
}

Tensor is_finite(const Tensor& x) {
    return apply("Abs", {x}) < std::numeric_limits<double>::infinity();
}

Tensor row_sums(const Tensor& x) {
    return apply("ReduceSum", {x}, {{"axes", 1}});
}

Tensor slice(const Tensor& x, int axis, std::size_t index) {
    return apply("Gather", {x, {*x.graph, x.graph->integers({static_cast<std::int64_t>(index)}, {1})}},
                 {{"axis", axis}});
}

Tensor pick(const Tensor& x, int axis, const Tensor& indices) {
    constexpr int kInt64 = 7;  // ONNX's number for the type
    Graph& graph = *indices.graph;
    const Tensor flat(graph, graph.apply("Reshape", {graph.apply("Cast", {indices.name}, {{"to", kInt64}}),
                                                     graph.integers({-1}, {1})}));
    return apply("Gather", {x, flat}, {{"axis", axis}});
}

Tensor place_of_largest(const Tensor& x, int axis) {
    return apply("ArgMax", {x}, {{"axis", axis}});
}

}  // namespace larmor::tensors
