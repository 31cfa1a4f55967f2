#pragma once

#include "environment/environment.h"
#include "export/onnx_tensor.h"
#include "model/formula/formula_model.h"

namespace larmor::tensors {

/// One tensor for each parameter, target or control. Points run along a row, and designs down a column.
using Tensors = std::vector<Tensor>;

/// Keeps divisions finite, and is still a float.
inline constexpr double kTiny = 1e-36;

Tensors stacked(const Tensors& above, const Tensors& below);
Tensors picked(Tensors all, int axis, const Tensor& indices);

/// What the parts of a formula policy's graph share: inputs, constants, random numbers and the formulas.
class FormulaGraph {
public:
    FormulaGraph(const Environment& of, OnnxBuilder& into);

    Tensor input(const std::string& name, const OnnxBuilder::Shape& shape);
    Tensor reshaped(const Tensor& x, const std::vector<std::int64_t>& shape);
    Tensor column(const std::vector<double>& values);
    /// The column 0, 1, 2, …
    Tensor counting(std::size_t count);
    /// A column of the random numbers that are still unused.
    Tensor uniform(std::size_t count);
    Tensor formula(const Formula& formula, const Tensors& points, const Tensors& designs);

    const Environment& environment;
    const FormulaModel& model;
    OnnxBuilder& builder;
    const Tensor experiments, elapsed;
    std::size_t drawn = 0;  ///< random numbers so far
};

}  // namespace larmor::tensors
