#include "export/backend.h"
#include "export/exports.h"
#include "export/trace.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Constants go into a buffer, because Torch reads numbers in source code by the locale of the moment.
std::string torch_expression(const Trace::Node& node, std::vector<double>& constants) {
    using enum Trace::Op;
    if (node.op == Constant) {
        constants.push_back(node.constant);
        return filled("self.constants[%1].expand_as(x[:, 0])", constants.size() - 1);
    }
    if (node.op == Input || node.op == Noise)
        return filled("%1[:, %2]", node.op == Input ? "x" : "z", node.a);
    if (node.op == Output) return filled("h[:, %1]", node.a);
    return filled(node.binary() ? "torch.%1(v%2, v%3)" : "torch.%1(v%2)", lowered(op_name(node.op)), node.a,
                  node.b);
}

std::string torch_network(const Trace& trace, std::vector<NamedTensor>& buffers) {
    std::vector<std::string> features;
    for (const std::size_t node : trace.features) features.push_back(filled("v%1", node));
    std::string source = filled("    h = torch.stack([%1], 1)\n", joined(features, ", "));
    const Network& network = trace.network;
    for (std::size_t layer = 0; layer + 1 < network.sizes.size(); ++layer) {
        const auto [matrix, bias] = network.layer(layer);
        buffers.push_back({filled("weight%1", layer),
                           {network.sizes[layer], network.sizes[layer + 1]},
                           {matrix.begin(), matrix.end()}});
        buffers.push_back({filled("bias%1", layer), {network.sizes[layer + 1]}, {bias.begin(), bias.end()}});
        source += filled("    h = torch.addmm(self.bias%1, h, self.weight%1)\n", layer);
        if (layer + 2 < network.sizes.size())
            source += network.activation == Activation::Tanh ? "    h = torch.tanh(h)\n"
                                                             : "    h = torch.relu(h)\n";
    }
    return source;
}

}  // namespace

std::string torchscript_export(const Policy& policy) {
    const Trace trace = trace_policy(policy);
    std::vector<NamedTensor> buffers;
    std::vector<double> constants;
    std::string source =
        "def forward(self, summary: Tensor, noise: Tensor) -> Tensor:\n    x = summary.double()\n    z = "
        "noise.double()\n";
    for (std::size_t i = 0; i < trace.nodes.size(); ++i) {
        if (i == trace.network_at) source += torch_network(trace, buffers);
        source += filled("    v%1 = %2\n", i, torch_expression(trace.nodes[i], constants));
    }
    source += filled("    return torch.stack([v%1, v%2], 1)\n", trace.design[0], trace.design[1]);
    buffers.push_back({"constants", {std::ssize(constants)}, constants});
    return backend().torchscript(source, buffers, describe_interface(policy, trace));
}

}  // namespace larmor
