#pragma once

#include "export/onnx_sketch.h"

namespace larmor::tensors {

/// As the `DesignProposer` of design_search.cpp, but many designs at a time.
class ProposerGraph {
public:
    ProposerGraph(FormulaGraph& graph, const SketchTensors& sketch, Tensor stride)
        : graph_(graph), sketch_(sketch), stride_(std::move(stride)) {}

    /// Half of the designs come from anywhere. The others are recent ones, or near those. Adds the input
    /// "previous" to the graph.
    Tensors explore();
    Tensors near(const Tensors& centre, std::size_t count);
    /// The nearest designs that can be set.
    [[nodiscard]] Tensors fit(Tensors designs) const;

private:
    [[nodiscard]] bool is_time(std::size_t control) const;
    Tensors anywhere(std::size_t count);

    FormulaGraph& graph_;
    const SketchTensors& sketch_;
    Tensor stride_;
};

}  // namespace larmor::tensors
