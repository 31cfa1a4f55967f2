#include <onnx/onnx_pb.h>

#include "environment/simulator.h"
#include "export/exports.h"
#include "export/trace.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Every value is a [batch, 1] column. Only the oldest forms of each operator are used, and constants only as
/// the second operand of Add and Mul, since small runtimes such as OpenCV's know no others.
class OnnxGraph {
public:
    OnnxGraph(const Trace& trace, Precision precision, onnx::GraphProto& graph)
        : trace_(trace),
          type_(precision == Precision::Double ? onnx::TensorProto::DOUBLE : onnx::TensorProto::FLOAT),
          graph_(graph) {}

    void build() {
        graph_.set_name("larmor_policy");
        declare(*graph_.add_input(), "summary", trace_.inputs.size());
        declare(*graph_.add_input(), "noise", trace_.noises);
        declare(*graph_.add_output(), "design", 2);
        for (const Trace::Node& node : trace_.nodes) {
            if (names_.size() == trace_.network_at) add_network();
            names_.push_back(node.op == Trace::Op::Constant ? "" : translate(node));
        }
        concatenate({trace_.design.begin(), trace_.design.end()}).set_output(0, "design");
    }

private:
    void declare(onnx::ValueInfoProto& value, const std::string& name, std::size_t columns) const {
        value.set_name(name);
        auto* tensor = value.mutable_type()->mutable_tensor_type();
        tensor->set_elem_type(type_);
        tensor->mutable_shape()->add_dim()->set_dim_param("batch");
        tensor->mutable_shape()->add_dim()->set_dim_value(static_cast<std::int64_t>(columns));
    }

    std::string initializer(std::span<const double> values, const std::vector<std::int64_t>& shape) {
        onnx::TensorProto* tensor = graph_.add_initializer();
        tensor->set_name(filled("c%1", graph_.initializer_size()));
        tensor->set_data_type(type_);
        tensor->mutable_dims()->Add(shape.begin(), shape.end());
        for (const double value : values) {
            type_ == onnx::TensorProto::DOUBLE ? tensor->add_double_data(value)
                                               : tensor->add_float_data(static_cast<float>(value));
        }
        return tensor->name();
    }

    onnx::NodeProto& add_node(const std::string& type, const std::vector<std::string>& inputs) {
        onnx::NodeProto* node = graph_.add_node();
        node->set_op_type(type);
        for (const std::string& input : inputs) node->add_input(input);
        node->add_output(filled("v%1", graph_.node_size()));
        return *node;
    }

    std::string apply(const std::string& type, const std::vector<std::string>& inputs) {
        return add_node(type, inputs).output(0);
    }

    std::string with_scalar(const std::string& type, const std::string& input, double value) {
        return apply(type, {input, initializer(std::array{value}, {1})});
    }

    std::string affine(const std::string& input, std::span<const double> matrix,
                       std::span<const double> bias) {
        std::vector<double> transposed;
        for (std::size_t to = 0; to < bias.size(); ++to) {
            for (std::size_t at = to; at < matrix.size(); at += bias.size()) transposed.push_back(matrix[at]);
        }
        const std::int64_t outputs = std::ssize(bias);
        onnx::NodeProto& node =
            add_node("Gemm", {input, initializer(transposed, {outputs, std::ssize(matrix) / outputs}),
                              initializer(bias, {outputs})});
        return with_attribute_one(node, "transB").output(0);
    }

    static onnx::NodeProto& with_attribute_one(onnx::NodeProto& node, const char* name) {
        onnx::AttributeProto* attribute = node.add_attribute();
        attribute->set_name(name);
        attribute->set_type(onnx::AttributeProto::INT);
        attribute->set_i(1);
        return node;
    }

    std::string pick_column(const std::string& input, std::size_t width, std::size_t column) {
        std::vector<double> selector(width, 0);
        selector[column] = 1;
        return affine(input, selector, std::array{0.0});
    }

    std::string column_of(std::size_t node) {
        if (!names_[node].empty()) return names_[node];
        return affine("noise", std::vector<double>(trace_.noises, 0),
                      std::array{trace_.nodes[node].constant});
    }

    onnx::NodeProto& concatenate(const std::vector<std::size_t>& nodes) {
        std::vector<std::string> columns;
        columns.reserve(nodes.size());
        for (const std::size_t node : nodes) columns.push_back(column_of(node));
        return with_attribute_one(add_node("Concat", columns), "axis");
    }

    void add_network() {
        const Network& network = trace_.network;
        hidden_ = concatenate(trace_.features).output(0);
        for (std::size_t layer = 0; layer + 1 < network.sizes.size(); ++layer) {
            const auto [matrix, bias] = network.layer(layer);
            hidden_ = affine(hidden_, std::vector<double>(matrix.begin(), matrix.end()),
                             std::vector<double>(bias.begin(), bias.end()));
            if (layer + 2 < network.sizes.size())
                hidden_ = apply(network.activation == Activation::Tanh ? "Tanh" : "Relu", {hidden_});
        }
    }

    std::string translate(const Trace::Node& node) {
        using enum Trace::Op;
        if (node.op == Input) return pick_column("summary", trace_.inputs.size(), node.a);
        if (node.op == Noise) return pick_column("noise", trace_.noises, node.a);
        if (node.op == Output) return pick_column(hidden_, trace_.network.outputs(), node.a);
        if (!node.binary()) return apply(op_name(node.op), {column_of(node.a)});
        if (const Trace::Node& second = trace_.nodes[node.b]; second.op == Constant) {
            if (node.op == Add || node.op == Sub)
                return with_scalar("Add", column_of(node.a),
                                   node.op == Add ? second.constant : -second.constant);
            if (node.op == Mul || node.op == Div)
                return with_scalar("Mul", column_of(node.a),
                                   node.op == Mul ? second.constant : 1 / second.constant);
        }
        return apply(op_name(node.op), {column_of(node.a), column_of(node.b)});
    }

    const Trace& trace_;
    onnx::TensorProto::DataType type_;
    onnx::GraphProto& graph_;
    std::vector<std::string> names_;  ///< of each traced node; empty for constants
    std::string hidden_;
};

/// The largest ωt that the policy meets in a few simulated episodes.
double largest_phase(const Policy& policy, const Environment& environment) {
    constexpr std::uint64_t kEpisodes = 16;
    constexpr int kMostSteps = 20'000;
    const HeuristicPtr heuristic = as_heuristic(policy);
    Episode episode(environment);
    double largest = 0;
    int steps = 0;
    for (std::uint64_t index = 0; index < kEpisodes; ++index) {
        const Random random = stream(Purpose::Report, index);
        Simulator simulator(environment, random);
        for (episode.start(random); !episode.done() && steps < kMostSteps; ++steps) {
            const Design design = heuristic->next(episode);
            largest = std::max(largest, std::abs(episode.moments().mean[kOmega]) * design[kTime]);
            episode.observe(simulator.measure(design));
        }
    }
    return largest;
}

}  // namespace

std::string single_precision_warning(const Policy& policy) {
    constexpr double kTolerablePhaseError = 0.05;
    if (policy.kind == PolicyKind::Paper) return {};  // it never works out a phase
    const double phase = largest_phase(policy, make_environment(policy.environment));
    const double error = phase * std::numeric_limits<float>::epsilon();
    if (error < kTolerablePhaseError) return {};
    return filled(
        Text::tr("Single precision loses the phase: ωt reaches %1 rad, which it holds only to %2 rad. "
                 "Export with --precision double, or measure ω from a nearby reference frequency."),
        rounded(phase, 2), rounded(error, 2));
}

std::string onnx_export(const Policy& policy, Precision precision) {
    const Trace trace = trace_policy(policy);
    onnx::ModelProto model;
    model.set_ir_version(6);
    model.add_opset_import()->set_version(11);
    model.set_producer_name("Larmor");
    model.set_producer_version(LARMOR_VERSION);
    model.set_doc_string(describe_interface(policy, trace));
    OnnxGraph(trace, precision, *model.mutable_graph()).build();
    return model.SerializeAsString();
}

}  // namespace larmor
