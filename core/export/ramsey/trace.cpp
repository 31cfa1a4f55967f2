#include "export/ramsey/trace.h"

#include "environment/ramsey/ramsey_settings.h"
#include "heuristics/ramsey/policy_maths.h"
#include "support/text.h"

namespace larmor {
namespace {

using Op = Trace::Op;

/// A number that writes down what is done with it. Constants join the trace when they meet a symbol.
class Symbol {
public:
    Symbol(double constant = 0) : constant_(constant) {}  // NOLINT(google-explicit-constructor)
    Symbol(Trace& trace, Trace::Node node) : trace_(&trace), index_(trace.nodes.size()) {
        trace.nodes.push_back(node);
    }

    [[nodiscard]] std::size_t in(Trace& trace) const {
        return trace_ != nullptr ? index_ : Symbol(trace, {Op::Constant, 0, 0, constant_}).index_;
    }

    friend Symbol operator+(Symbol a, Symbol b) { return apply(Op::Add, a, b); }
    friend Symbol operator-(Symbol a, Symbol b) { return apply(Op::Sub, a, b); }
    friend Symbol operator*(Symbol a, Symbol b) { return apply(Op::Mul, a, b); }
    friend Symbol operator/(Symbol a, Symbol b) { return apply(Op::Div, a, b); }
    friend Symbol min(Symbol a, Symbol b) { return apply(Op::Min, a, b); }
    friend Symbol max(Symbol a, Symbol b) { return apply(Op::Max, a, b); }
    friend Symbol log(Symbol a) { return apply(Op::Log, a, a); }
    friend Symbol exp(Symbol a) { return apply(Op::Exp, a, a); }
    friend Symbol sqrt(Symbol a) { return apply(Op::Sqrt, a, a); }
    friend Symbol tanh(Symbol a) { return apply(Op::Tanh, a, a); }
    friend Symbol floor(Symbol a) { return apply(Op::Floor, a, a); }

private:
    static Symbol apply(Op op, Symbol a, Symbol b) {
        Trace* trace = a.trace_ != nullptr ? a.trace_ : b.trace_;
        if (trace == nullptr) throw std::logic_error("arithmetic on constants belongs in plain doubles");
        return {*trace, {op, a.in(*trace), b.in(*trace)}};
    }

    Trace* trace_ = nullptr;
    std::size_t index_ = 0;
    double constant_ = 0;
};

std::vector<std::string> summary_inputs() {
    return {"mean: the posterior mean of omega",
            "sigma: its standard deviation",
            "skewness: E[x^3], with x = (omega - mean) / sigma",
            "kurtosis: E[x^4]",
            "halo: the mean of x^2 / 2 under the normalised square root of the density",
            "core: 1 / (2 sqrt(pi) sigma * integral of the squared density of omega)",
            "rate: the posterior mean of 1/T2, or its known value",
            "rate_variance: 0 if T2 is known",
            "covariance: of omega and 1/T2; 0 if T2 is known",
            "experiments: how many are done",
            "elapsed: the time charged so far"};
}

}  // namespace

Trace trace_policy(const Policy& policy) {
    const Environment environment = make_environment(policy.environment);
    const Actor& actor = policy.actor;
    const bool paper = policy.kind == PolicyKind::Paper;
    Trace trace{.inputs = paper ? form_of(policy.kind, environment).features(environment) : summary_inputs(),
                .noises = actor.actions(),
                .network = actor.network};

    std::vector<Symbol> in;
    for (std::size_t i = 0; i < trace.inputs.size(); ++i) in.emplace_back(trace, Trace::Node{Op::Input, i});
    const Summary<Symbol> summary{in[0], in[1], in[2], in[3], in[4], in[5],
                                  in[6], in[7], in[8], in[9], in[10]};
    if (!paper) {
        const auto features = scaled_features(summary, environment);
        in.assign(features.begin(), features.end());
    }
    for (const Symbol& feature : in) trace.features.push_back(feature.in(trace));
    trace.network_at = trace.nodes.size();

    std::vector<Symbol> action;
    for (std::size_t i = 0; i < actor.actions(); ++i) {
        Symbol spread =
            policy.noisy ? std::exp(limited<double>(actor.log_std[i], kLowestLogStd, kHighestLogStd)) : 0;
        if (policy.noisy && actor.network.outputs() > actor.actions()) {
            spread = exp(limited(Symbol(trace, {Op::Output, actor.actions() + i}) + actor.log_std[i],
                                 kLowestLogStd, kHighestLogStd));
        }
        const Symbol kick = Symbol(trace, {Op::Noise, i}) * spread;
        action.push_back(Symbol(trace, {Op::Output, i}) + kick);
    }
    const auto design = paper
                            ? std::array<Symbol, 2>{paper_time(action[0], policy.softplus, environment), 0.0}
                            : fast_design(summary, action.data(), environment);
    trace.design = {design[0].in(trace), design[1].in(trace)};
    return trace;
}

std::string op_name(Trace::Op op) {
    constexpr std::array kNames{"Add", "Sub", "Mul",  "Div",  "Min",  "Max",
                                "Log", "Exp", "Sqrt", "Tanh", "Floor"};
    return kNames.at(static_cast<std::size_t>(op) - static_cast<std::size_t>(Op::Add));
}

std::string describe_interface(const Policy& policy, const Trace& trace) {
    const Environment environment = make_environment(policy.environment);
    std::string text = filled("A Larmor policy for the environment \"%1\".\n", excerpt(environment.name));
    text += environment.units.physical() ? "Times are in s, omega in rad/s, rates in 1/s.\n"
                                         : "Quantities are dimensionless.\n";
    text += filled("Input 'summary', [batch, %1]:\n", trace.inputs.size());
    for (std::size_t i = 0; i < trace.inputs.size(); ++i) text += filled("  %1 %2\n", i, trace.inputs[i]);
    if (policy.kind == PolicyKind::Paper)
        text += filled("  with width = %1, and zeros before the first experiments\n",
                       exact(ramsey_of(environment).omega.width()));
    return text +
           filled(
               "Input 'noise', [batch, %1]: fresh standard normal numbers. Without them the policy can get "
               "stuck on an alias.\n"
               "Output 'design', [batch, 2]: the time and the readout phase (rad) of the next experiment.\n",
               trace.noises);
}

}  // namespace larmor
