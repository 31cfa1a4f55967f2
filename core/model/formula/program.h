#pragma once

#include "model/formula/formula_kernels.h"
#include "model/model.h"

namespace larmor {

/// A tape, arranged to run over many points at once. What depends on the controls alone is worked out once
/// for a design, and what depends on the parameters alone is kept in derived columns. Sums and products with
/// such a single number cost no pass of their own: each instruction scales and shifts its operands.
class Program {
public:
    /// A value that `predict` delivers, and the range in which it makes sense.
    struct Output {
        std::size_t node;
        double low;
        double high;
    };

    Program() = default;
    /// `kept` are nodes that depend on the parameters alone and need a column. Each protocol's outputs are
    /// its signal and, if there is a second, its sd.
    Program(Tape tape, std::size_t parameters, const std::vector<std::size_t>& kept,
            const std::vector<std::vector<Output>>& outputs);

    /// The column of kept[index].
    [[nodiscard]] std::size_t column(std::size_t index) const { return kept_columns_[index]; }
    void derive(Columns& points) const;
    /// False if an output is outside its range at some point, or not a number.
    [[nodiscard]] bool predict(const Columns& points, const Design& design, Prediction& prediction) const;

private:
    class Builder;

    struct Stage {
        std::vector<kernels::Instruction> instructions;
        std::vector<std::size_t> scalar_steps;
        std::size_t registers = 0;
        std::size_t outputs = 0;
    };

    [[nodiscard]] bool run(const Stage& stage, const Columns& points, const Design& design,
                           Prediction* prediction) const;

    Tape tape_;
    Stage derivation_;
    std::vector<Stage> predictions_;  ///< of each protocol
    std::size_t columns_ = 0;

    std::vector<std::size_t> kept_columns_;
};

}  // namespace larmor
