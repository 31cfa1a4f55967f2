#include <onnx/onnx_pb.h>

#include "export/export_format.h"
#include "support/files.h"

namespace larmor {
namespace {

void declare_port(onnx::ValueInfoProto& value, const Graph::Port& port, int type) {
    value.set_name(port.name);
    auto* tensor = value.mutable_type()->mutable_tensor_type();
    tensor->set_elem_type(type);
    for (const auto& size : port.shape) {
        auto* dimension = tensor->mutable_shape()->add_dim();
        if (const auto* open = std::get_if<std::string>(&size)) {
            dimension->set_dim_param(*open);
        } else {
            dimension->set_dim_value(static_cast<std::int64_t>(std::get<std::size_t>(size)));
        }
    }
}

void add_initializer(onnx::TensorProto& tensor, const Graph::Constant& constant, int type) {
    tensor.set_name(constant.name);
    tensor.set_data_type(constant.whole ? onnx::TensorProto::INT64 : type);
    tensor.mutable_dims()->Add(constant.shape.begin(), constant.shape.end());
    for (const double value : constant.values) {
        constant.whole                      ? tensor.add_int64_data(std::llround(value))
        : type == onnx::TensorProto::DOUBLE ? tensor.add_double_data(value)
                                            : tensor.add_float_data(static_cast<float>(value));
    }
}

void add_operator(onnx::NodeProto& proto, const Graph::Node& node) {
    proto.set_op_type(node.type);
    for (const std::string& operand : node.operands) proto.add_input(operand);
    proto.add_output(node.name);
    for (const auto& [name, value] : node.attributes) {
        onnx::AttributeProto& attribute = *proto.add_attribute();
        attribute.set_name(name);
        attribute.set_type(name == "axes" ? onnx::AttributeProto::INTS : onnx::AttributeProto::INT);
        name == "axes" ? attribute.add_ints(value) : attribute.set_i(value);
    }
}

std::string write_onnx(const Policy& policy, const Environment& environment, const std::string& path,
                       const ExportOptions& options) {
    const Exporters& exporters = environment.family->exporters;
    Graph graph = exporters.graph(policy, environment);
    graph.nodes.back().name = "design";
    const bool single = options.precision == Precision::Single;
    const int type = single ? onnx::TensorProto::FLOAT : onnx::TensorProto::DOUBLE;
    onnx::ModelProto model;
    model.set_ir_version(6);
    model.add_opset_import()->set_version(11);
    model.set_producer_name("Larmor");
    model.set_producer_version(LARMOR_VERSION);
    model.set_doc_string(graph.documentation);
    onnx::GraphProto& proto = *model.mutable_graph();
    proto.set_name("larmor_policy");
    for (const Graph::Port& input : graph.inputs) declare_port(*proto.add_input(), input, type);
    declare_port(*proto.add_output(), {"design", graph.output_shape}, type);
    for (const Graph::Constant& constant : graph.constants)
        add_initializer(*proto.add_initializer(), constant, type);
    for (const Graph::Node& node : graph.nodes) add_operator(*proto.add_node(), node);
    write_atomically(path, model.SerializeAsString());
    // The paper's network never works out a phase or a formula.
    return single && policy.kind != PolicyKind::Paper
               ? exporters.single_precision_warning(policy, environment)
               : "";
}

}  // namespace

ExportFormat onnx_format() {
    return {"onnx", "onnx", graph_format_obstacle, write_onnx};
}

}  // namespace larmor
