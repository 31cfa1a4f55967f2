#pragma once

#include <map>
#include <variant>

#include "heuristics/network.h"

namespace larmor {

/// A policy as a list of tensor operations, which bear their names in ONNX's operator set 11. Each function
/// that adds a value returns its name.
struct Graph {
    /// Each dimension is a size, or the name of one that is left open.
    using Shape = std::vector<std::variant<std::size_t, std::string>>;
    using Attributes = std::map<std::string, int>;

    struct Port {
        std::string name;
        Shape shape;
    };
    struct Constant {
        std::string name;
        std::vector<std::int64_t> shape;
        std::vector<double> values;
        bool whole = false;
    };
    struct Node {
        std::string name;
        std::string type;
        std::vector<std::string> operands;
        Attributes attributes;  ///< "axes" stands for a list of one
    };

    std::vector<Port> inputs;
    std::vector<Constant> constants;
    std::vector<Node> nodes;  ///< the last one is the output, "design"
    Shape output_shape;
    std::string documentation;

    std::string numbers(std::span<const double> values, const std::vector<std::int64_t>& shape);
    std::string integers(const std::vector<std::int64_t>& values, const std::vector<std::int64_t>& shape);
    std::string apply(const std::string& type, const std::vector<std::string>& operands,
                      const Attributes& attributes = {});
    /// input · matrix + bias, with the matrix in row-major order.
    std::string affine(const std::string& input, std::span<const double> matrix,
                       std::span<const double> bias);
    std::string network(const Network& network, const std::string& features);
};

}  // namespace larmor
