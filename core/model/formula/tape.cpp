#include "model/formula/tape.h"

#include <algorithm>
#include <cmath>

#include "support/random.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kHighestPowerByProducts = 16;

double compute(Tape::Op op, double a, double b) {
    using enum Tape::Op;
    // clang-format off
    switch (op) {
    case Add: return a + b;
    case Mul: return a * b;
    case Div: return a / b;
    case Pow: return std::pow(a, b);
    case Min: return std::isunordered(a, b) ? a + b : std::min(a, b);
    case Max: return std::isunordered(a, b) ? a + b : std::max(a, b);
    case Less: return a < b ? 1 : 0;
    case Equal: return a == b ? 1 : 0;
    case Sin: return std::sin(a);
    case Cos: return std::cos(a);
    case Exp: return std::exp(a);
    case Log: return std::log(a);
    case Sqrt: return std::sqrt(a);
    case Abs: return std::abs(a);
    case Tanh: return std::tanh(a);
    case Sinc: return a == 0 ? 1 : std::sin(a) / a;
    default: return a;
    }
    // clang-format on
}

double input_of(const Design& design, std::size_t index) {
    if (index < limits::kControls) return design[index];
    return index == Tape::kShots ? static_cast<double>(design.shots) : std::max(0.0, design.clock);
}

}  // namespace

std::size_t Tape::add(const Node& node) {
    const auto same = std::find_if(nodes_.begin(), nodes_.end(), [&](const Node& other) {
        return other.op == node.op && other.a == node.a && other.b == node.b &&
               other.constant == node.constant;
    });
    if (same != nodes_.end()) return static_cast<std::size_t>(same - nodes_.begin());
    nodes_.push_back(node);
    return nodes_.size() - 1;
}

bool Tape::is(std::size_t node, double value) const {
    return nodes_[node].op == Op::Constant && nodes_[node].constant == value;
}

std::size_t Tape::constant(double value) {
    return add({.constant = value});
}

std::size_t Tape::parameter(std::size_t index) {
    return add({.op = Op::Parameter, .a = index, .parameters = 1U << index});
}

std::size_t Tape::control(std::size_t index) {
    return add({.op = Op::Control, .a = index, .controls = 1U << index});
}

std::size_t Tape::apply(Op op, std::size_t a, std::size_t b) {
    if (nodes_[a].op == Op::Constant && nodes_[b].op == Op::Constant)
        return constant(compute(op, nodes_[a].constant, nodes_[b].constant));
    if ((op == Op::Add && is(b, 0)) || ((op == Op::Mul || op == Op::Div) && is(b, 1))) return a;
    if ((op == Op::Add && is(a, 0)) || (op == Op::Mul && is(a, 1))) return b;
    if ((op == Op::Mul && (is(a, 0) || is(b, 0))) || (op == Op::Div && is(a, 0))) return constant(0);
    return add(
        {op, a, b, 0, nodes_[a].parameters | nodes_[b].parameters, nodes_[a].controls | nodes_[b].controls});
}

std::size_t Tape::power(std::size_t base, std::size_t exponent) {
    const double times = nodes_[exponent].constant;
    if (nodes_[exponent].op != Op::Constant || !(std::abs(times) <= kHighestPowerByProducts) ||
        2 * times != std::floor(2 * times))
        return apply(Op::Pow, base, exponent);
    if (times < 0) return apply(Op::Div, constant(1), power(base, constant(-times)));
    if (times < 1) return times == 0 ? constant(1) : apply(Op::Sqrt, base);
    if (times < 2) return apply(Op::Mul, base, power(base, constant(times - 1)));
    const double half = std::floor(times / 2);
    const std::size_t root = power(base, constant(half));
    const std::size_t even = apply(Op::Mul, root, root);
    return apply(Op::Mul, even, power(base, constant(times - 2 * half)));
}

std::vector<std::size_t> Tape::needed_for(std::span<const std::size_t> results) const {
    std::vector<bool> needed(nodes_.size(), false);
    for (const std::size_t result : results) needed[result] = true;
    std::vector<std::size_t> steps;
    for (std::size_t i = nodes_.size(); i-- > 0;) {
        if (!needed[i]) continue;
        steps.push_back(i);
        if (!nodes_[i].leaf()) needed[nodes_[i].a] = needed[nodes_[i].b] = true;
    }
    std::reverse(steps.begin(), steps.end());
    return steps;
}

const double* Tape::run(std::span<const std::size_t> steps, const Parameters& parameters,
                        const Design& design) const {
    thread_local std::vector<double> scratch;
    if (scratch.size() < nodes_.size()) scratch.resize(nodes_.size());
    double* values = scratch.data();
    for (const std::size_t step : steps) {
        const Node& node = nodes_[step];
        values[step] = !node.leaf()              ? compute(node.op, values[node.a], values[node.b])
                       : node.op == Op::Constant ? node.constant
                       : node.op == Op::Control  ? input_of(design, node.a)
                                                 : parameters[node.a];
    }
    return values;
}

double Tape::value(std::size_t node, const Parameters& parameters, const Design& design) const {
    return run(needed_for({&node, 1}), parameters, design)[node];
}

std::uint64_t Tape::structure_hash(std::size_t node) const {
    // A formula is a constant factor times a product of terms, or plus a sum of them. Adding the terms'
    // hashes forgets their order.
    struct Terms {
        double constant;
        std::uint64_t hashes;
    };
    const auto mixed = [](std::uint64_t a, std::uint64_t b) { return Random(a).branch(b)(); };
    // Ten digits hide the rounding of units.
    const auto of_number = [](double value) { return std::hash<std::string>()(rounded(value, 10)); };
    std::vector<std::uint64_t> hash(nodes_.size());
    std::vector<Terms> as_sum(nodes_.size()), as_product(nodes_.size());
    for (const std::size_t i : needed_for({&node, 1})) {
        const auto& [op, a, b, constant, parameters, controls] = nodes_[i];
        const auto kind = static_cast<std::uint64_t>(op == Op::Div ? Op::Mul : op);
        Terms terms{};
        if (op == Op::Add)
            terms = {as_sum[a].constant + as_sum[b].constant, as_sum[a].hashes + as_sum[b].hashes};
        if (op == Op::Mul)
            terms = {as_product[a].constant * as_product[b].constant,
                     as_product[a].hashes + as_product[b].hashes};
        if (op == Op::Div)
            terms = {as_product[a].constant / as_product[b].constant,
                     as_product[a].hashes - as_product[b].hashes};
        if (op == Op::Constant) terms = {constant, 0};
        if (op == Op::Parameter || op == Op::Control) terms = {0, a};
        if (op > Op::Div)
            terms = {0, op == Op::Min || op == Op::Max || op == Op::Equal ? hash[a] + hash[b]
                                                                          : mixed(hash[a], hash[b])};
        hash[i] = mixed(kind, mixed(of_number(terms.constant), terms.hashes));
        as_sum[i] = op == Op::Add || op == Op::Constant ? terms : Terms{0, hash[i]};
        as_product[i] = op == Op::Mul || op == Op::Div || op == Op::Constant ? terms : Terms{1, hash[i]};
    }
    return hash[node];
}

}  // namespace larmor
