#pragma once

#include "export/onnx_formula_graph.h"

namespace larmor::tensors {

/// As `Sketch`, which explains the members.
struct SketchTensors {
    Tensors points, levers;
    Tensor weight, distance, core, kurtosis;
    Tensor risk_share;                 ///< the risk over the prior's
    Tensor frequency, coherence_time;  ///< if the signal oscillates
};

/// Adds the inputs "particles" and "weights" to the graph.
SketchTensors sketch_of_particles(FormulaGraph& graph);

}  // namespace larmor::tensors
