#include "export/onnx_builder.h"

#include <onnx/onnx_pb.h>

#include "support/text.h"

namespace larmor {
namespace {

void declare_tensor(onnx::ValueInfoProto& value, const std::string& name, int type,
                    const OnnxBuilder::Shape& shape) {
    value.set_name(name);
    auto* tensor = value.mutable_type()->mutable_tensor_type();
    tensor->set_elem_type(type);
    for (const auto& size : shape) {
        auto* dimension = tensor->mutable_shape()->add_dim();
        if (const auto* open = std::get_if<std::string>(&size)) {
            dimension->set_dim_param(*open);
        } else {
            dimension->set_dim_value(static_cast<std::int64_t>(std::get<std::size_t>(size)));
        }
    }
}

onnx::TensorProto& new_initializer(onnx::GraphProto& graph, int type,
                                   const std::vector<std::int64_t>& shape) {
    onnx::TensorProto& tensor = *graph.add_initializer();
    tensor.set_name(filled("c%1", graph.initializer_size()));
    tensor.set_data_type(type);
    tensor.mutable_dims()->Add(shape.begin(), shape.end());
    return tensor;
}

}  // namespace

OnnxBuilder::OnnxBuilder(Precision precision)
    : model_(std::make_unique<onnx::ModelProto>()),
      number_type_(precision == Precision::Double ? onnx::TensorProto::DOUBLE : onnx::TensorProto::FLOAT) {
    model_->set_ir_version(6);
    model_->add_opset_import()->set_version(11);
    model_->set_producer_name("Larmor");
    model_->set_producer_version(LARMOR_VERSION);
    model_->mutable_graph()->set_name("larmor_policy");
}

OnnxBuilder::~OnnxBuilder() = default;

void OnnxBuilder::input(const std::string& name, const Shape& shape) {
    declare_tensor(*model_->mutable_graph()->add_input(), name, number_type_, shape);
}

void OnnxBuilder::output(const std::string& value, const std::string& name, const Shape& shape) {
    declare_tensor(*model_->mutable_graph()->add_output(), name, number_type_, shape);
    for (onnx::NodeProto& node : *model_->mutable_graph()->mutable_node()) {
        if (node.output(0) == value) node.set_output(0, name);
    }
}

std::string OnnxBuilder::numbers(std::span<const double> values, const std::vector<std::int64_t>& shape) {
    onnx::TensorProto& tensor = new_initializer(*model_->mutable_graph(), number_type_, shape);
    for (const double value : values) {
        number_type_ == onnx::TensorProto::DOUBLE ? tensor.add_double_data(value)
                                                  : tensor.add_float_data(static_cast<float>(value));
    }
    return tensor.name();
}

std::string OnnxBuilder::integers(const std::vector<std::int64_t>& values,
                                  const std::vector<std::int64_t>& shape) {
    onnx::TensorProto& tensor = new_initializer(*model_->mutable_graph(), onnx::TensorProto::INT64, shape);
    for (const std::int64_t value : values) tensor.add_int64_data(value);
    return tensor.name();
}

std::string OnnxBuilder::apply(const std::string& type, const std::vector<std::string>& inputs,
                               const Attributes& attributes) {
    onnx::NodeProto& node = *model_->mutable_graph()->add_node();
    node.set_op_type(type);
    for (const std::string& input : inputs) node.add_input(input);
    node.add_output(filled("v%1", model_->graph().node_size()));
    for (const auto& [name, value] : attributes) {
        onnx::AttributeProto& attribute = *node.add_attribute();
        attribute.set_name(name);
        attribute.set_type(name == "axes" ? onnx::AttributeProto::INTS : onnx::AttributeProto::INT);
        name == "axes" ? attribute.add_ints(value) : attribute.set_i(value);
    }
    return node.output(0);
}

std::string OnnxBuilder::as_integers(const std::string& input) {
    return apply("Cast", {input}, {{"to", onnx::TensorProto::INT64}});
}

std::string OnnxBuilder::affine(const std::string& input, std::span<const double> matrix,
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

std::string OnnxBuilder::network(const Network& network, const std::string& features) {
    std::string hidden = features;
    for (std::size_t layer = 0; layer + 1 < network.sizes.size(); ++layer) {
        const auto [matrix, bias] = network.layer(layer);
        hidden = affine(hidden, std::vector<double>(matrix.begin(), matrix.end()),
                        std::vector<double>(bias.begin(), bias.end()));
        if (layer + 2 < network.sizes.size())
            hidden = apply(network.activation == Activation::Tanh ? "Tanh" : "Relu", {hidden});
    }
    return hidden;
}

std::string OnnxBuilder::serialised(const std::string& documentation) {
    model_->set_doc_string(documentation);
    return model_->SerializeAsString();
}

}  // namespace larmor
