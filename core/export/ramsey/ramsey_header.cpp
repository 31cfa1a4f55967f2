#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/wording.h"
#include "export/c_source.h"
#include "export/ramsey/ramsey_exporters.h"
#include "export/ramsey/trace.h"
#include "support/text.h"

namespace larmor {
namespace {

struct GridCapacity {
    int cells, rows, points;
};

constexpr GridCapacity kGridWithoutRate{.cells = 1024, .rows = 1, .points = 1024};
constexpr GridCapacity kGridWithRate{.cells = 512, .rows = 24, .points = 5120};

/// Sums and products stay double, since the phase needs that. Logarithms, exponentials and tanh act on
/// numbers of order one, and in double they would cost a controller more than the posterior does.
std::string c_expression(const Trace::Node& node) {
    using enum Trace::Op;
    if (node.op == Constant) return c_number(node.constant);
    if (node.op == Input || node.op == Noise)
        return filled("%1[%2]", node.op == Input ? "summary" : "noise", node.a);
    if (node.op == Output) return filled("(double)outputs[%1]", node.a);
    if (node.op == Min || node.op == Max)
        return filled("f%1(v%2, v%3)", lowered(op_name(node.op)), node.a, node.b);
    if (node.op == Log || node.op == Exp || node.op == Tanh)
        return filled("(double)%1f((float)v%2)", lowered(op_name(node.op)), node.a);
    if (!node.binary()) return filled("%1(v%2)", lowered(op_name(node.op)), node.a);
    return filled("v%1 %2 v%3", node.a,
                  std::string(1, "+-*/"[static_cast<int>(node.op) - static_cast<int>(Add)]), node.b);
}

std::string c_policy_body(const Trace& trace) {
    std::vector<bool> used(trace.nodes.size(), false);  // compilers warn about the others
    for (const std::size_t node : trace.features) used[node] = true;
    for (const std::size_t node : trace.design) used[node] = true;
    for (std::size_t i = trace.nodes.size(); i-- > 0;) {
        const Trace::Node& node = trace.nodes[i];
        if (used[i] && node.op >= Trace::Op::Add) used[node.a] = used[node.b] = true;
    }
    std::string body;
    for (std::size_t i = 0; i < trace.nodes.size(); ++i) {
        if (i == trace.network_at) {
            for (std::size_t j = 0; j < trace.features.size(); ++j)
                body += filled("    features[%1] = (float)v%2;\n", j, trace.features[j]);
            body += "    larmor_network(features, outputs);\n";
        }
        if (used[i]) body += filled("    const double v%1 = %2;\n", i, c_expression(trace.nodes[i]));
    }
    return body + filled("    design[0] = v%1;\n    design[1] = v%2;", trace.design[0], trace.design[1]);
}

void add_prior(TemplateValues& values, const std::string& name, const Prior& prior) {
    values[name + "_MIN"] = c_number(prior.min);
    values[name + "_MAX"] = c_number(prior.max);
    values[name + "_CENTRE"] = c_number(prior.centre);
    values[name + "_PRECISION"] = c_number(1 / square(prior.sd));
}

TemplateValues template_values(const Policy& policy, const Environment& environment) {
    const Ramsey& model = ramsey_of(environment);
    const auto [cells, rows, points] = model.rate ? kGridWithRate : kGridWithoutRate;
    // The size of larmor_state in policy.h.in; change both together.
    const int state_bytes = 12 * cells + 4 * rows + 8 * points + 24 * environment.budget.experiments + 256;
    TemplateValues values{
        {"UNITS", environment.units.physical() ? "Times are in s, omega in rad/s, rates in 1/s."
                                               : "Quantities are dimensionless."},
        {"RISK",
         describe_risk(policy.provenance.risk, {}) + (environment.units.physical() ? " (rad/s)^2" : "")},
        {"STATE_BYTES", std::to_string(state_bytes)},
        {"CELLS", std::to_string(cells)},
        {"WIDTH", std::to_string(std::ranges::max(policy.actor.network.sizes))},
        {"ROWS", std::to_string(rows)},
        {"POINTS", std::to_string(points)},
        {"EXPERIMENTS", std::to_string(environment.budget.experiments)},
        {"TOTAL_TIME", c_number(environment.budget.time)},
        {"SHOTS", std::to_string(environment.shots)},
        {"DEAD_TIME", c_number(ramsey_of(environment).timing.dead_time)},
        {"PER_SHOT", ramsey_of(environment).timing.per_shot ? "1" : "0"},
        {"DECAY_EXPONENT", c_number(model.decay_exponent)},
        {"DELAY", c_number(model.delay)},
        {"PHASE_OFFSET", c_number(model.phase_offset)},
        {"PROJECTION", !model.readout().binary() && model.readout().noise().quadratic != 0 ? "1" : "0"},
        {"OFFSET", c_number(model.readout().response().offset)},
        {"SLOPE", c_number(model.readout().response().slope)},
        {"BINARY", model.readout().binary() ? "1" : "0"}};
    add_prior(values, "OMEGA", model.omega);
    add_prior(values, "RATE", model.rate.value_or(Prior{model.known_rate, model.known_rate}));
    return values;
}

}  // namespace

std::string RamseyExporters::header(const Policy& policy, const Environment& environment,
                                    const std::string& prefix) const {
    TemplateValues values = template_values(policy, environment);
    values["POLICY"] = with_prefix(c_policy_body(trace_policy(policy)), prefix);
    return policy_header("policy.h.in", std::move(values), policy, environment, prefix);
}

}  // namespace larmor
