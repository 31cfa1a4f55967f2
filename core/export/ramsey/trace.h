#pragma once

#include "heuristics/policy.h"

namespace larmor {

/// A policy as a straight list of arithmetic with the network in the middle. It is recorded by running the
/// templates of policy_maths.h on symbols, so that every export computes what Larmor computes.
struct Trace {
    enum class Op {
        Constant,
        Input,
        Noise,
        Output,
        Add,
        Sub,
        Mul,
        Div,
        Min,
        Max,
        Log,
        Exp,
        Sqrt,
        Tanh,
        Floor
    };

    struct Node {
        Op op;
        std::size_t a = 0;  ///< an earlier node; for Input, Noise and Output, the column
        std::size_t b = 0;
        double constant = 0;

        [[nodiscard]] bool binary() const { return op >= Op::Add && op <= Op::Max; }
    };

    std::vector<Node> nodes;
    std::size_t network_at = 0;         ///< the network runs before this node
    std::vector<std::size_t> features;  ///< the nodes that feed it
    std::array<std::size_t, 2> design{};
    std::vector<std::string> inputs;  ///< what each input column holds
    std::size_t noises = 0;
    Network network;
};

/// For a policy that is no more than a network between fixed formulas; see `export_obstacle`.
Trace trace_policy(const Policy& policy);

/// ONNX's name for the operation; in lower case it is also C's.
std::string op_name(Trace::Op op);

/// Plain text for the user of an exported network: inputs, noise and outputs.
std::string describe_interface(const Policy& policy, const Trace& trace);

}  // namespace larmor
