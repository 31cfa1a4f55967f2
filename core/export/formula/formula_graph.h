#pragma once

#include "export/tensor.h"
#include "heuristics/policy.h"
#include "model/formula/formula_model.h"

namespace larmor::tensors {

/// One tensor for each parameter, target or control. Points run along a row, and designs down a column.
using Tensors = std::vector<Tensor>;

/// Keeps divisions finite, and is still a float.
inline constexpr double kTiny = 1e-36;

Tensors stacked(const Tensors& above, const Tensors& below);
Tensors picked(Tensors all, int axis, const Tensor& indices);
/// The nearest values that the controls can take.
Tensors fitted(Tensors designs, const Model& model);
/// The actor's actions for rows of features. `normal` gives the noise of each.
Tensors actions_of(const Policy& policy, const Tensor& features,
                   const std::function<Tensor(std::size_t)>& normal);

/// What the parts of a formula policy's graph share: inputs, constants, random numbers and the formulas.
class FormulaGraph {
public:
    FormulaGraph(const Environment& of, Graph& into);

    Tensor input(const std::string& name, const Graph::Shape& shape);
    Tensor reshaped(const Tensor& x, const std::vector<std::int64_t>& shape);
    Tensor column(const std::vector<double>& values);
    /// The column 0, 1, 2, …
    Tensor counting(std::size_t count);
    /// A column of the random numbers that are still unused.
    Tensor uniform(std::size_t count);
    /// The places of `count` draws from a row of weights, by systematic sampling.
    Tensor systematic_sample(const Tensor& shares, std::size_t count);
    /// The last design, and then others from the recent past, `count` in all.
    Tensors recent(std::size_t count);
    Tensor formula(const Formula& formula, const Tensors& points, const Tensors& designs);

    const Environment& environment;
    const FormulaModel& model;
    Graph& builder;
    const Tensor particles, weights, experiments, elapsed, previous;
    std::size_t drawn = 0;  ///< random numbers so far
};

}  // namespace larmor::tensors
