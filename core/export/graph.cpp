#include "export/graph.h"

#include "support/text.h"

namespace larmor {

std::string Graph::numbers(std::span<const double> values, const std::vector<std::int64_t>& shape) {
    constants.push_back({filled("c%1", constants.size()), shape, {values.begin(), values.end()}});
    return constants.back().name;
}

std::string Graph::integers(const std::vector<std::int64_t>& values, const std::vector<std::int64_t>& shape) {
    constants.push_back({filled("c%1", constants.size()), shape, {values.begin(), values.end()}, true});
    return constants.back().name;
}

std::string Graph::apply(const std::string& type, const std::vector<std::string>& operands,
                         const Attributes& attributes) {
    nodes.push_back({filled("v%1", nodes.size()), type, operands, attributes});
    return nodes.back().name;
}

std::string Graph::affine(const std::string& input, std::span<const double> matrix,
                          std::span<const double> bias) {
    std::vector<double> transposed;
    for (std::size_t to = 0; to < bias.size(); ++to) {
        for (std::size_t at = to; at < matrix.size(); at += bias.size()) transposed.push_back(matrix[at]);
    }
    const std::int64_t outputs = std::ssize(bias);
    return apply(
        "Gemm",
        {input, numbers(transposed, {outputs, std::ssize(matrix) / outputs}), numbers(bias, {outputs})},
        {{"transB", 1}});
}

std::string Graph::network(const Network& network, const std::string& features) {
    const auto doubles = [](std::span<const float> values) {
        return std::vector<double>(values.begin(), values.end());
    };
    std::string hidden = features;
    for (std::size_t layer = 0; layer + 1 < network.sizes.size(); ++layer) {
        if (layer > 0) hidden = apply(network.activation == Activation::Tanh ? "Tanh" : "Relu", {hidden});
        hidden = affine(hidden, doubles(network.layer(layer).first), doubles(network.layer(layer).second));
    }
    if (!network.shortcut) return hidden;
    return apply("Add", {hidden, affine(features, doubles(network.shortcut_matrix()),
                                        std::vector<double>(network.outputs()))});
}

}  // namespace larmor
