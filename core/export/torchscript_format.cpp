#include "export/export_format.h"
#include "support/files.h"
#include "support/text.h"
#include "training/backend.h"

namespace larmor {
namespace {

std::string torch_expression(const Graph::Node& node) {
    // %1 is the list of all operands, %2 the axis, and %3 and on are single operands.
    static const std::map<std::string, std::string> special{
        {"ArgMax", "torch.argmax(%3, %2, True)"},
        {"Cast", "%3.long()"},
        {"Concat", "torch.cat([%1], %2)"},
        {"CumSum", "torch.cumsum(%3, int(%4))"},
        {"Equal", "torch.eq(%1)"},
        {"Gather", "torch.index_select(%3, %2, %4)"},
        {"Gemm", "torch.addmm(%5, %3, %4.t())"},
        {"Max", "torch.maximum(%1)"},
        {"Min", "torch.minimum(%1)"},
        {"ReduceMax", "torch.amax(%3, [%2], True)"},
        {"ReduceSum", "torch.sum(%3, [%2], True)"},
        {"Reshape", "%3.reshape([int(size) for size in %4])"},
        {"Transpose", "%3.t()"}};
    const auto found = special.find(node.type);
    if (found == special.end())
        return filled("torch.%1(%2)", lowered(node.type), joined(node.operands, ", "));
    std::vector<std::string> operands = node.operands;
    operands.resize(3);
    return filled(found->second, joined(node.operands, ", "),
                  node.attributes.empty() ? 0 : node.attributes.begin()->second, operands[0], operands[1],
                  operands[2]);
}

std::string write_torchscript(const Policy& policy, const Environment& environment, const std::string& path,
                              const ExportOptions& /*options*/) {
    const Graph graph = environment.family->exporters.graph(policy, environment);
    std::string arguments;
    std::string body;
    for (const Graph::Port& input : graph.inputs) {
        arguments += filled(", %1: Tensor", input.name);
        body += filled("    %1 = %1.double()\n", input.name);
    }
    // Constants go into buffers, because Torch reads numbers in source code by the locale of the moment.
    std::vector<NamedTensor> buffers;
    for (const Graph::Constant& constant : graph.constants) {
        buffers.push_back({constant.name, constant.shape, constant.values});
        body += filled("    %1 = self.%1%2\n", constant.name, constant.whole ? ".long()" : "");
    }
    for (const Graph::Node& node : graph.nodes)
        body += filled("    %1 = %2\n", node.name, torch_expression(node));
    const std::string source =
        filled("def forward(self%1) -> Tensor:\n%2    return %3\n", arguments, body, graph.nodes.back().name);
    write_atomically(path, torch_backend().torchscript(source, buffers, graph.documentation));
    return {};
}

}  // namespace

ExportFormat torchscript_format() {
    return {"torchscript", "pt", graph_format_obstacle, write_torchscript};
}

}  // namespace larmor
