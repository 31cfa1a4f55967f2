#pragma once

#include <functional>

#include "export/formula/sketch_graph.h"

// The graph of a fast policy restates search_policy.cpp, proposer.cpp, design_search.cpp and sketch.cpp.

namespace larmor::tensors {

/// The worth of each of some designs, as a column.
using Judge = std::function<Tensor(const Tensors&)>;

/// `count` designs from the proposer, before the sketch is fitted to a goal. `corrections` are the actor's.
Tensors proposed_designs(FormulaGraph& graph, const SketchTensors& sketch, const Proposer& proposer,
                         const Tensors& goal_features, const Tensors& corrections, std::size_t count);

/// The brief search of a policy without a proposer. It returns all designs that it has tried, and their
/// worths.
std::pair<Tensors, Tensor> version_2_search(FormulaGraph& graph, const SketchTensors& sketch,
                                            const Tensor& stride, const Judge& worth);

}  // namespace larmor::tensors
