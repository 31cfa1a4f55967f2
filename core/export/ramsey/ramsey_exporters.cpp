#include "export/ramsey/ramsey_exporters.h"

#include "environment/ramsey/ramsey_settings.h"
#include "export/ramsey/trace.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Every value is a [batch, 1] column. Only the oldest forms of each operator are used, and constants only as
/// the second operand of Add and Mul, since small runtimes such as OpenCV's know no others.
class TraceGraph {
public:
    TraceGraph(const Trace& trace, Graph& graph) : trace_(trace), graph_(graph) {}

    void build() {
        graph_.inputs = {{"summary", {"batch", trace_.inputs.size()}}, {"noise", {"batch", trace_.noises}}};
        graph_.output_shape = {"batch", trace_.design.size()};
        for (const Trace::Node& node : trace_.nodes) {
            if (names_.size() == trace_.network_at)
                hidden_ = graph_.network(trace_.network, concatenate(trace_.features));
            names_.push_back(node.op == Trace::Op::Constant ? "" : translate(node));
        }
        concatenate({trace_.design.begin(), trace_.design.end()});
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
    Graph& graph_;
    std::vector<std::string> names_;  ///< of each traced node; empty for constants
    std::string hidden_;
};

}  // namespace

Graph RamseyExporters::graph(const Policy& policy, const Environment& /*environment*/) const {
    const Trace trace = trace_policy(policy);
    Graph graph{.documentation = describe_interface(policy, trace)};
    TraceGraph(trace, graph).build();
    return graph;
}

std::string RamseyExporters::single_precision_warning(const Policy& policy,
                                                      const Environment& environment) const {
    constexpr std::uint64_t kEpisodes = 16;
    constexpr int kMostSteps = 20'000;
    constexpr double kTolerablePhaseError = 0.05;
    double phase = 0;
    watch_decisions(policy, environment, kEpisodes, kMostSteps,
                    [&](const Moments& moments, const Design& design) {
                        phase = std::max(phase, std::abs(moments.mean[kOmega]) * design[kTime]);
                    });
    if (phase * kFloatEpsilon < kTolerablePhaseError) return {};
    return filled(
        Text::tr("Single precision loses the phase: ωt reaches %1 rad, which it holds only to %2 rad. "
                 "Export with --precision double, or measure ω from a nearby reference frequency."),
        rounded(phase, 2), rounded(phase * kFloatEpsilon, 2));
}

std::string RamseyExporters::header_obstacle(const Environment& environment) const {
    if (ramsey_of(environment).diffusion == 0) return {};
    return Text::tr(
        "The C header's grid cannot follow a drifting frequency. Use TorchScript or ONNX, or 'larmor-cli "
        "serve'.");
}

std::array<std::vector<std::string>, 2> RamseyExporters::table_columns(const Model& model) const {
    auto columns = Exporters::table_columns(model);
    columns[0] = {"time", "phase"};
    columns[1].front() = "estimate";
    return columns;
}

}  // namespace larmor
