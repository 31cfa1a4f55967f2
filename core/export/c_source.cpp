#include "export/c_source.h"

#include <array>
#include <charconv>

#include "export/export_format.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

std::string c_literal(double value, int digits) {
    std::array<char, 40> buffer{};
    return {
        buffer.data(),
        std::to_chars(buffer.begin(), buffer.end(), value, std::chars_format::scientific, digits - 1).ptr};
}

std::string c_weights(const Network& network) {
    std::string text;
    for (std::size_t i = 0; i < network.weights.size(); ++i)
        text += filled(i % 6 == 0 ? "\n    %1f," : " %1f,", c_literal(network.weights[i], 9));
    return text;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

void check_prefix(const std::string& prefix) {
    constexpr std::size_t kLongest = 32;
    if (prefix.empty() || prefix.size() > kLongest || prefix.front() < 'a' ||
        prefix.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos) {
        refuse(Text::tr("the prefix '%1' must start with a letter, and have up to %2 of a-z, 0-9 and _"),
               excerpt(prefix), kLongest);
    }
}

std::string c_obstacle(const Policy& policy, const Environment& environment) {
    if (std::string obstacle = graph_format_obstacle(policy, environment); !obstacle.empty()) return obstacle;
    if (policy.kind != PolicyKind::Paper) return environment.family->exporters.header_obstacle(environment);
    return Text::tr(
        "A policy from the paper recipe cannot go into a C header. Use TorchScript or ONNX, or export a "
        "fast policy.");
}

std::string write_header(const Policy& policy, const Environment& environment, const std::string& path,
                         const ExportOptions& options) {
    check_prefix(options.prefix);
    write_atomically(path, environment.family->exporters.header(policy, environment, options.prefix));
    return {};
}

}  // namespace

std::string c_number(double value) {
    if (std::isnan(value)) return "(double)NAN";
    if (std::isinf(value)) return value < 0 ? "(-HUGE_VAL)" : "HUGE_VAL";
    return filled(std::signbit(value) ? "(%1)" : "%1", c_literal(value, 17));
}

std::string comment_safe(const std::string& text) {
    std::string safe = replaced(replaced(excerpt(text), "*/", "* /"), "/*", "/ *");
    std::ranges::replace_if(
        safe, [](char letter) { return letter == '?' || letter == '\\'; }, '_');
    return safe;
}

std::string with_prefix(const std::string& code, const std::string& prefix) {
    std::string capitals = prefix;
    for (char& letter : capitals) letter = letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
    return replaced(replaced(code, "larmor_", prefix + "_"), "LARMOR_", capitals + "_");
}

std::string filled_template(const std::string& name, const TemplateValues& values,
                            const std::string& prefix) {
    const std::string pattern =
        with_prefix(read_text(":/templates/" + name, limits::kEnvironmentBytes), prefix);
    std::string text;
    std::size_t done = 0;
    for (std::size_t open = pattern.find('@'); open != std::string::npos; open = pattern.find('@', done)) {
        const std::size_t close = pattern.find('@', open + 1);
        text.append(pattern, done, open - done).append(values.at(pattern.substr(open + 1, close - open - 1)));
        done = close + 1;
    }
    return text.append(pattern, done);
}

std::string c_network(const Network& network, const std::string& name, const std::string& prefix) {
    std::vector<std::string> sizes;
    for (const int size : network.sizes) sizes.push_back(std::to_string(size));
    return filled_template(
        "network.h.in",
        {{"NAME", name},
         {"SIZES", joined(sizes, ", ")},
         {"LAYERS", std::to_string(sizes.size() - 1)},
         {"WIDTH", std::to_string(std::ranges::max(network.sizes))},
         {"ACTIVATION", network.activation == Activation::Tanh ? "tanhf(sum)" : "fmaxf(sum, 0.0f)"},
         {"SHORTCUT", network.shortcut ? "1" : "0"},
         {"WEIGHTS", c_weights(network)}},
        prefix);
}

std::string policy_header(const std::string& name, TemplateValues values, const Policy& policy,
                          const Environment& environment, const std::string& prefix) {
    const std::size_t weights =
        policy.actor.network.weights.size() + (policy.proposer ? policy.proposer->network.weights.size() : 0);
    values["NAME"] = comment_safe(environment.name);
    values["EPISODES"] = std::to_string(policy.provenance.episodes);
    values["WEIGHT_BYTES"] = std::to_string(sizeof(float) * weights);
    values["NETWORK"] = c_network(policy.actor.network, "network", prefix);
    return filled_template(name, values, prefix);
}

ExportFormat c_format() {
    return {"c", "h", c_obstacle, write_header};
}

}  // namespace larmor
