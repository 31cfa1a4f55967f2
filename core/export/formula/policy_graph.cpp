#include "export/formula/policy_graph.h"
#include "export/exporters.h"
#include "heuristics/paper_policy.h"
#include "heuristics/search_policy.h"
#include "support/text.h"

namespace larmor::tensors {
namespace {

/// How many designs are tried on the way from one that takes too long to the quickest.
constexpr std::size_t kShortenings = 64;

constexpr double kEndlessHorizon = 1e12;  ///< whose square a float still holds

/// A fast policy.
class PolicyGraph {
public:
    PolicyGraph(FormulaGraph& graph, const Policy& policy)
        : graph_(graph),
          policy_(policy),
          sketch_(sketch_of_particles(graph, policy.proposer ? kCareful.points : kFastEffort.points)) {}

    Tensors best_design() {
        const Budget& budget = graph_.environment.budget;
        const Tensor used =
            graph_.environment.tracks()
                ? 0 * graph_.experiments + kTrackingProgress
                : lesser(greater(graph_.elapsed / budget.time, graph_.experiments / budget.experiments), 1);
        const Tensor left =
            where(0 < used, graph_.experiments * (1 - used) / greater(used, kTiny), budget.experiments);
        Tensors features{2 * used - 1, 3 / (left + 2), apply("Log", {sketch_.risk_share}) / 6 + 0.7,
                         apply("Log", {sketch_.peak_width}) / 2, apply("Log", {sketch_.kurtosis / 3}) / 4};
        for (Tensor& feature : features) feature = clamped(feature, -2, 2);
        Tensors correction =
            actions_of(policy_, apply("Concat", features, {{"axis", 1}}), [&](std::size_t /*action*/) {
                const Tensor radius = apply("Sqrt", {-2 * apply("Log", {greater(graph_.uniform(1), kTiny)})});
                return radius * cosine(kTurn * graph_.uniform(1));
            });
        for (Tensor& action : correction) action = clamped(2 * action, -6, 6);
        choose_goal(correction, used);

        Tensors designs;
        Tensor worths;
        if (policy_.proposer) {
            // A graph has no branches, so it is always careful.
            designs = stacked(
                proposed_designs(graph_, sketch_, *policy_.proposer, features, correction, kCareful.draws),
                fitted(graph_.recent(kCareful.repeats), graph_.model));
            // Before the first experiment there is nothing to repeat.
            const Tensor usable = static_cast<double>(kCareful.draws) +
                                  static_cast<double>(kCareful.repeats) * graph_.experiments;
            worths = where(graph_.counting(kCareful.draws + kCareful.repeats) < usable, worth(designs), -2);
        } else {
            std::tie(designs, worths) =
                version_2_search(graph_, sketch_, apply("Exp", {correction[kGoalActions - 1]}),
                                 [&](const Tensors& some) { return worth(some); });
        }
        return shortened(picked(designs, 0, place_of_largest(worths, 0)));
    }

private:
    void choose_goal(const Tensors& correction, const Tensor& used) {
        const Episode start(graph_.environment);
        const Goal first = (policy_.proposer ? lookahead_goal : default_goal)(start);
        information_ =
            first.information / (1 - planning_progress(start)) * (1 - used) * apply("Exp", {correction[0]});
        separation_ = first.separation * apply("Exp", {correction[1]});
        const Tensor horizon = std::min(first.horizon, kEndlessHorizon) * apply("Exp", {correction[2]});
        repeats_ = apply("Exp", {correction[3]});
        bias_.assign(correction.end() - std::ssize(graph_.model.controls), correction.end());

        const Tensor squeeze = 1 / (1 + sketch_.distance / squared(horizon * sketch_.peak_width));
        far_ = sketch_.weight * sketch_.distance * (1 - squeeze);
        target_variance_ = kTiny;
        deviations_ = sketch_.deviations;
        for (Tensor& deviation : deviations_) {
            deviation = deviation * apply("Sqrt", {squeeze});
            deviation = deviation - row_sums(sketch_.weight * deviation);
            target_variance_ = target_variance_ + row_sums(sketch_.weight * squared(deviation));
            deviation = sketch_.weight * deviation;
        }
    }

    Tensor gain(const Tensors& designs) {
        const FormulaSet& formulas = graph_.model.formulas();
        // A point at a removable 0/0 counts as if its signal were the mean.
        const Tensor raw = graph_.formula(formulas.protocols.front().mean, sketch_.points, designs) +
                           0 * designs.front() * sketch_.weight;
        const Tensor valid = is_finite(raw);
        const auto average = [&, total = row_sums(where(valid, sketch_.weight, 0)) + kTiny](const Tensor& x) {
            return row_sums(where(is_finite(x), sketch_.weight * x, 0)) / total;
        };
        Tensor signal = where(valid, raw - average(raw), 0);
        signal = signal - row_sums(sketch_.weight * signal);  // what rounding has left of a large offset
        // In units of one shot's noise, so that floats hold the squares.
        Tensor noise;
        if (formulas.protocols.front().sd) {
            const Tensor sd = graph_.formula(*formulas.protocols.front().sd, sketch_.points, designs);
            const Tensor unit = average(sd) + kTiny;
            signal = signal / unit;
            noise = average(squared(sd / unit));
        } else {
            noise = average(formulas.protocols.front().law == OutcomeLaw::Poisson ? raw : raw * (1 - raw));
        }
        const Tensor squares = squared(signal);
        const Tensor spread = row_sums(sketch_.weight * squares);
        noise = greater(noise, 1e-6 * spread) / (static_cast<double>(graph_.environment.shots) * repeats_) +
                kTiny;
        Tensor explained;
        for (const Tensor& deviation : deviations_)
            explained = explained + squared(row_sums(deviation * signal));
        explained = lesser(explained / (spread + noise) / target_variance_, 1 - 1e-7);
        return information_ * log_one_plus(spread / noise) - log_one_plus(0 - explained) +
               separation_ * row_sums(far_ * squares / (squares + 8 * (noise + spread)));
    }

    Tensor duration(const Tensors& designs) {
        const std::optional<Formula>& own = graph_.model.formulas().protocols.front().duration;
        return own ? graph_.formula(*own, {}, designs) : graph_.column({0});
    }

    Tensor too_long(const Tensors& designs) {
        return graph_.environment.budget.time * (1 + kRoundingMargin / 2) <
               graph_.elapsed + duration(designs);
    }

    Tensor worth(const Tensors& designs) {
        Tensor worth = gain(designs);
        for (std::size_t i = 0; i < designs.size(); ++i) {
            const Prior& range = graph_.model.controls[i].range;
            if (!graph_.model.controls[i].periodic)
                worth = worth *
                        apply("Pow", {kFinestShare + (designs[i] - range.min) / range.width(), bias_[i] / 4});
        }
        if (graph_.environment.tracks()) {
            worth = worth / greater(duration(designs), kTiny);
        } else if (const Budget& budget = graph_.environment.budget; budget.time_limited()) {
            const Tensor fair_share =
                (budget.time - graph_.elapsed) / greater(budget.experiments - graph_.experiments, 1);
            worth = where(too_long(designs), -1, worth / greater(duration(designs), fair_share));
        }
        return where(is_finite(worth), worth, -1);
    }

    /// The first design on the way to the quickest that fits into the time left.
    Tensors shortened(Tensors design) {
        const FormulaSet& formulas = graph_.model.formulas();
        const Environment& environment = graph_.environment;
        if (!environment.budget.time_limited() || environment.tracks() ||
            !formulas.protocols.front().duration)
            return design;
        const Tensor way = graph_.counting(kShortenings) / static_cast<double>(kShortenings - 1);
        for (std::size_t i = 0; i < design.size(); ++i) {
            const bool costs_time =
                (formulas.tape[formulas.protocols.front().duration->node].controls >> i & 1U) != 0;
            design[i] =
                costs_time ? design[i] * (1 - way) + graph_.model.quickest()[i] * way : design[i] + 0 * way;
        }
        design = fitted(design, graph_.model);
        return picked(design, 0, place_of_largest(where(too_long(design), way, 3 - way), 0));
    }

    FormulaGraph& graph_;
    const Policy& policy_;
    SketchTensors sketch_;
    // As in `DesignJudge`:
    Tensors deviations_;
    Tensor far_, target_variance_;
    // As in `Goal`, but `bias_` holds the corrections:
    Tensor information_, separation_, repeats_;
    Tensors bias_;
};

std::string variable_names(const std::vector<Variable>& variables) {
    std::vector<std::string> list;
    list.reserve(variables.size());
    for (const Variable& variable : variables) list.push_back(variable.name);
    return joined(list, ", ");
}

std::string describe_search(const Environment& environment, std::size_t random_numbers) {
    const Model& model = *environment.model;
    const Budget& budget = environment.budget;
    std::string text = filled(
        "A Larmor policy for the environment \"%1\". Quantities are in SI units.\n"
        "Input 'particles', [n, %2]: points of your posterior, as %3.\n"
        "Input 'weights', [n]: theirs, in any scale; 0 where the prior is 0.\n"
        "Input 'used', [2]: the number of experiments so far, and the time that they took.\n"
        "Input 'previous', [k, %4]: the last design, or better the last 12, newest first; one row of zeros "
        "at the start.\n"
        "Input 'uniform', [%5]: fresh random numbers between 0 and 1.\n"
        "Output 'design', [%4]: %6 of the next experiment, which has %7 shots.\n",
        excerpt(environment.name), model.parameters.size(), variable_names(model.parameters),
        model.controls.size(), random_numbers, variable_names(model.controls), environment.shots);
    if (environment.tracks()) return text;
    text += filled("Stop after %1 experiments", budget.experiments);
    if (budget.quickest)
        text += filled(", or when less than %1 is left of the time %2",
                       exact(environment.duration(*budget.quickest)), exact(budget.time));
    return text + ".\n";
}

Graph fast_graph(const Policy& policy, const Environment& environment) {
    Graph builder;
    FormulaGraph graph(environment, builder);
    const Tensors best = PolicyGraph(graph, policy).best_design();
    graph.reshaped(apply("Concat", best, {{"axis", 0}}), {-1});
    builder.inputs.push_back({"uniform", {graph.drawn}});
    builder.output_shape = {best.size()};
    builder.documentation = describe_search(environment, graph.drawn);
    return builder;
}

Graph paper_graph(const Policy& policy, const Environment& environment) {
    const Model& model = *environment.model;
    const std::vector<std::string> features = form_of(policy, environment).features(environment);
    const std::size_t count = model.controls.size();
    Graph graph{.inputs = {{"summary", {"batch", features.size()}}, {"noise", {"batch", count}}},
                .output_shape = {"batch", count}};
    Tensors design = actions_of(policy, {graph, "summary"}, [&](std::size_t i) {
        return slice({graph, "noise"}, 1, i);
    });
    for (std::size_t i = 0; i < count; ++i) design[i] = paper_control(design[i], model.controls[i]);
    apply("Concat", fitted(design, model), {{"axis", 1}});
    graph.documentation = filled(
        "A Larmor policy for the environment \"%1\", with the parameters %2. Quantities are in SI units.\n"
        "Input 'summary', [batch, %3], with zeros before the first experiments:\n  %4\n"
        "Input 'noise', [batch, %5]: fresh standard normal numbers.\n"
        "Output 'design', [batch, %5]: %6 of the next experiment.\n",
        excerpt(environment.name), variable_names(model.parameters), features.size(),
        joined(features, "\n  "), count, variable_names(model.controls));
    return graph;
}

}  // namespace
}  // namespace larmor::tensors

namespace larmor {

Graph Exporters::graph(const Policy& policy, const Environment& environment) const {
    return (policy.kind == PolicyKind::Paper ? tensors::paper_graph : tensors::fast_graph)(policy,
                                                                                           environment);
}

}  // namespace larmor
