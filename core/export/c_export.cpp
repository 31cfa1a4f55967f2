#include <array>
#include <charconv>

#include "evaluation/wording.h"
#include "export/exports.h"
#include "export/trace.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

struct GridCapacity {
    int cells, rows, points;
};

constexpr GridCapacity kGridWithoutRate{.cells = 1024, .rows = 1, .points = 1024};
constexpr GridCapacity kGridWithRate{.cells = 512, .rows = 24, .points = 5120};

std::string c_literal(double value, int digits) {
    std::array<char, 40> buffer{};
    return {
        buffer.data(),
        std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific, digits - 1).ptr};
}

std::string c_number(double value) {
    return filled(value < 0 ? "(%1)" : "%1", c_literal(value, 17));
}

/// Only characters that can neither end a comment, nor start one, nor form a trigraph.
std::string comment_safe(const std::string& text) {
    std::string safe = excerpt(text);
    std::replace_if(
        safe.begin(), safe.end(),
        [](char letter) { return std::string_view("*/?\\@").find(letter) != std::string_view::npos; }, '_');
    return safe;
}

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

std::string c_weights(const Network& network) {
    std::string text;
    for (std::size_t i = 0; i < network.weights.size(); ++i)
        text += filled(i % 6 == 0 ? "\n    %1f," : " %1f,", c_literal(network.weights[i], 9));
    return text;
}

void add_prior(std::map<std::string, std::string>& values, const std::string& name, const Prior& prior) {
    values[name + "_MIN"] = c_number(prior.min);
    values[name + "_MAX"] = c_number(prior.max);
    values[name + "_CENTRE"] = c_number(prior.centre);
    values[name + "_PRECISION"] = c_number(1 / square(prior.sd));
}

std::map<std::string, std::string> template_values(const Policy& policy, const Trace& trace,
                                                   const Environment& environment) {
    const Ramsey& model = environment.ramsey();
    const auto [cells, rows, points] = model.rate ? kGridWithRate : kGridWithoutRate;
    const int state_bytes = 12 * cells + 4 * rows + 8 * points + 24 * environment.budget.experiments + 256;
    std::vector<std::string> sizes;
    for (const int size : trace.network.sizes) sizes.push_back(std::to_string(size));
    std::map<std::string, std::string> values{
        {"UNITS", environment.units.physical() ? "Times are in s, omega in rad/s, rates in 1/s."
                                               : "Quantities are dimensionless."},
        {"RISK",
         describe_risk(policy.provenance.risk, {}) + (environment.units.physical() ? " (rad/s)^2" : "")},
        {"EPISODES", std::to_string(policy.provenance.episodes)},
        {"STATE_BYTES", std::to_string(state_bytes)},
        {"WEIGHT_BYTES", std::to_string(4 * trace.network.weights.size())},
        {"CELLS", std::to_string(cells)},
        {"ROWS", std::to_string(rows)},
        {"POINTS", std::to_string(points)},
        {"EXPERIMENTS", std::to_string(environment.budget.experiments)},
        {"TOTAL_TIME", c_number(environment.budget.time)},
        {"SHOTS", std::to_string(environment.shots)},
        {"DEAD_TIME", c_number(environment.ramsey().timing.dead_time)},
        {"PER_SHOT", environment.ramsey().timing.per_shot ? "1" : "0"},
        {"DECAY_EXPONENT", c_number(model.decay_exponent)},
        {"DELAY", c_number(model.delay)},
        {"PHASE_OFFSET", c_number(model.phase_offset)},
        {"PROJECTION", !model.readout->binary() && model.readout->noise().quadratic != 0 ? "1" : "0"},
        {"OFFSET", c_number(model.readout->response().offset)},
        {"SLOPE", c_number(model.readout->response().slope)},
        {"BINARY", model.readout->binary() ? "1" : "0"},
        {"SIZES", joined(sizes, ", ")},
        {"LAYERS", std::to_string(sizes.size() - 1)},
        {"WIDTH", std::to_string(*std::max_element(trace.network.sizes.begin(), trace.network.sizes.end()))},
        {"ACTIVATION", trace.network.activation == Activation::Tanh ? "tanhf(sum)" : "fmaxf(sum, 0.0f)"},
        {"WEIGHTS", c_weights(trace.network)}};
    add_prior(values, "OMEGA", model.omega);
    add_prior(values, "RATE", model.rate.value_or(Prior{model.known_rate, model.known_rate}));
    return values;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::string with_prefix(const std::string& code, const std::string& prefix) {
    std::string capitals = prefix;
    for (char& letter : capitals) letter = letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
    return replaced(replaced(code, "larmor_", prefix + "_"), "LARMOR_", capitals + "_");
}

void check_prefix(const std::string& prefix) {
    constexpr std::size_t kLongest = 32;
    if (prefix.empty() || prefix.size() > kLongest || prefix.front() < 'a' ||
        prefix.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos) {
        refuse(Text::tr("the prefix '%1' must start with a letter, and have up to %2 of a-z, 0-9 and _"),
               excerpt(prefix), kLongest);
    }
}

}  // namespace

std::string c_export(const Policy& policy, const std::string& prefix) {
    check_prefix(prefix);
    const Trace trace = trace_policy(policy);
    const Environment environment = make_environment(policy.environment);
    auto values = template_values(policy, trace, environment);
    values["NAME"] = comment_safe(environment.name);
    values["POLICY"] = with_prefix(c_policy_body(trace), prefix);
    const std::string pattern =
        with_prefix(read_text(":/templates/policy.h.in", limits::kEnvironmentBytes), prefix);
    std::string header;
    std::size_t done = 0;
    for (std::size_t open = pattern.find('@'); open != std::string::npos; open = pattern.find('@', done)) {
        const std::size_t close = pattern.find('@', open + 1);
        header.append(pattern, done, open - done)
            .append(values.at(pattern.substr(open + 1, close - open - 1)));
        done = close + 1;
    }
    return header.append(pattern, done);
}

}  // namespace larmor
