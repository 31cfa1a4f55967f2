#pragma once

#include "export/graph.h"

/// Arithmetic that adds nodes to a graph as it is written down.
namespace larmor::tensors {

/// A value in a graph, or a plain number. Shapes broadcast, and each operation needs one operand in a graph.
struct Tensor {
    Tensor(double value = 0) : number(value) {}
    Tensor(Graph& owner, std::string value) : graph(&owner), name(std::move(value)) {}

    Graph* graph = nullptr;
    std::string name;
    double number = 0;
};

Tensor apply(const std::string& type, const std::vector<Tensor>& operands,
             const Graph::Attributes& attributes = {});

Tensor operator+(const Tensor& a, const Tensor& b);
Tensor operator-(const Tensor& a, const Tensor& b);
Tensor operator*(const Tensor& a, const Tensor& b);
Tensor operator/(const Tensor& a, const Tensor& b);
/// A condition for `where`.
Tensor operator<(const Tensor& a, const Tensor& b);
Tensor where(const Tensor& condition, const Tensor& then, const Tensor& otherwise);
Tensor lesser(const Tensor& a, const Tensor& b);
Tensor greater(const Tensor& a, const Tensor& b);
Tensor clamped(const Tensor& x, const Tensor& low, const Tensor& high);
/// Less the nearest multiple of `period`.
Tensor wrapped(const Tensor& x, double period);
Tensor squared(const Tensor& x);
Tensor cosine(const Tensor& x);
/// log(1 + x), also where 1 + x rounds to 1.
Tensor log_one_plus(const Tensor& x);
Tensor is_finite(const Tensor& x);

/// The sum of each row, as a column.
Tensor row_sums(const Tensor& x);
/// One row or column, which keeps its dimensions.
Tensor slice(const Tensor& x, int axis, std::size_t index);
/// The rows or columns at `indices`, which are whole numbers in any shape.
Tensor pick(const Tensor& x, int axis, const Tensor& indices);
/// The place of the largest value of a row (axis 1) or a column (axis 0), for `pick`.
Tensor place_of_largest(const Tensor& x, int axis);

}  // namespace larmor::tensors
