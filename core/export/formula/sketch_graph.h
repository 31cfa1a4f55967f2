#pragma once

#include "export/formula/formula_graph.h"

namespace larmor::tensors {

/// As `Sketch`, which explains the members.
struct SketchTensors {
    Tensors points, deviations;
    Tensor weight, distance, peak_width, kurtosis;
    Tensor risk_share;                 ///< the risk over the prior's
    Tensor frequency, coherence_time;  ///< if the signal oscillates
};

SketchTensors sketch_of_particles(FormulaGraph& graph, std::size_t points);

}  // namespace larmor::tensors
