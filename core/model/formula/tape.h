#pragma once

#include <span>
#include <vector>

#include "model/types.h"

namespace larmor {

/// Formulas as one straight list of arithmetic, in which a node refers only to earlier ones.
class Tape {
public:
    // clang-format off
    enum class Op {
        Constant, Parameter, Control,
        Add, Mul, Div, Pow, Min, Max, Less, Equal,
        Sin, Cos, Exp, Log, Sqrt, Abs, Tanh, Sinc, Copy
    };
    // clang-format on

    /// Two inputs that count as controls behind the model's own.
    static constexpr std::size_t kShots = limits::kControls;
    static constexpr std::size_t kClock = limits::kControls + 1;

    struct Node {
        Op op = Op::Constant;
        std::size_t a = 0;  ///< an operand; for Parameter and Control, which one
        std::size_t b = 0;  ///< the same as `a` for a function of one argument
        double constant = 0;
        unsigned parameters = 0;  ///< a bit for each that it depends on
        unsigned controls = 0;

        [[nodiscard]] bool reads(std::size_t control) const { return (controls >> control & 1U) != 0; }
        [[nodiscard]] bool leaf() const { return op <= Op::Control; }
    };

    /// Each returns a node's index. Equal nodes are shared, and arithmetic on constants is done at once.
    std::size_t constant(double value);
    std::size_t parameter(std::size_t index);
    std::size_t control(std::size_t index);
    std::size_t apply(Op op, std::size_t a, std::size_t b);
    std::size_t apply(Op op, std::size_t a) { return apply(op, a, a); }
    /// Small whole and half powers become products and roots.
    std::size_t power(std::size_t base, std::size_t exponent);

    [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
    [[nodiscard]] const Node& operator[](std::size_t node) const { return nodes_[node]; }
    /// The nodes that `results` need, themselves included, in ascending order.
    [[nodiscard]] std::vector<std::size_t> needed_for(std::span<const std::size_t> results) const;
    /// Works out the nodes in `steps`, from `needed_for`. The values last until this thread's next call.
    [[nodiscard]] const double* run(std::span<const std::size_t> steps, const Parameters& parameters,
                                    const Design& design) const;
    [[nodiscard]] double value(std::size_t node, const Parameters& parameters, const Design& design) const;

    /// The same for formulas that differ only in their names, and in the order of sums and products.
    [[nodiscard]] std::uint64_t structure_hash(std::size_t node) const;

private:
    std::size_t add(const Node& node);
    [[nodiscard]] bool is(std::size_t node, double value) const;

    std::vector<Node> nodes_;
};

}  // namespace larmor
