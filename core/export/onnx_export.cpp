#include "export/exports.h"
#include "export/formula_export.h"
#include "export/onnx_builder.h"
#include "export/trace.h"

namespace larmor {
namespace {

/// Every value is a [batch, 1] column. Only the oldest forms of each operator are used, and constants only as
/// the second operand of Add and Mul, since small runtimes such as OpenCV's know no others.
class OnnxGraph {
public:
    OnnxGraph(const Trace& trace, OnnxBuilder& graph) : trace_(trace), graph_(graph) {}

    void build() {
        graph_.input("summary", {"batch", trace_.inputs.size()});
        graph_.input("noise", {"batch", trace_.noises});
        for (const Trace::Node& node : trace_.nodes) {
            if (names_.size() == trace_.network_at)
                hidden_ = graph_.network(trace_.network, concatenate(trace_.features));
            names_.push_back(node.op == Trace::Op::Constant ? "" : translate(node));
        }
        graph_.output(concatenate({trace_.design.begin(), trace_.design.end()}), "design",
                      {"batch", trace_.design.size()});
    }

private:
    std::string with_scalar(const std::string& type, const std::string& input, double value) {
        return graph_.apply(type, {input, graph_.numbers(std::array{value}, {1})});
    }

    std::string pick_column(const std::string& input, std::size_t width, std::size_t column) {
        std::vector<double> selector(width, 0);
        selector[column] = 1;
        return graph_.affine(input, selector, std::array{0.0});
    }

    std::string column_of(std::size_t node) {
        if (!names_[node].empty()) return names_[node];
        return graph_.affine("noise", std::vector<double>(trace_.noises, 0),
                             std::array{trace_.nodes[node].constant});
    }

    std::string concatenate(const std::vector<std::size_t>& nodes) {
        std::vector<std::string> columns;
        columns.reserve(nodes.size());
        // OpenCV 4.10 takes an open batch for 0 rows until an elementwise operator makes it 1, and refuses a
        // mix.
        for (const std::size_t node : nodes) columns.push_back(with_scalar("Add", column_of(node), 0));
        return graph_.apply("Concat", columns, {{"axis", 1}});
    }

    std::string translate(const Trace::Node& node) {
        using enum Trace::Op;
        if (node.op == Input) return pick_column("summary", trace_.inputs.size(), node.a);
        if (node.op == Noise) return pick_column("noise", trace_.noises, node.a);
        if (node.op == Output) return pick_column(hidden_, trace_.network.outputs(), node.a);
        if (!node.binary()) return graph_.apply(op_name(node.op), {column_of(node.a)});
        if (const Trace::Node& second = trace_.nodes[node.b]; second.op == Constant) {
            if (node.op == Add || node.op == Sub)
                return with_scalar("Add", column_of(node.a),
                                   node.op == Add ? second.constant : -second.constant);
            if (node.op == Mul || node.op == Div)
                return with_scalar("Mul", column_of(node.a),
                                   node.op == Mul ? second.constant : 1 / second.constant);
        }
        return graph_.apply(op_name(node.op), {column_of(node.a), column_of(node.b)});
    }

    const Trace& trace_;
    OnnxBuilder& graph_;
    std::vector<std::string> names_;  ///< of each traced node; empty for constants
    std::string hidden_;
};

}  // namespace

std::string onnx_export(const Policy& policy, Precision precision) {
    const Environment environment = make_environment(policy.environment);
    if (!environment.is_ramsey()) return formula_onnx_export(policy, environment, precision);
    const Trace trace = trace_policy(policy);
    OnnxBuilder graph(precision);
    OnnxGraph(trace, graph).build();
    return graph.serialised(describe_interface(policy, trace));
}

}  // namespace larmor
