#include "export/formula_export.h"
#include "export/onnx_proposer.h"
#include "heuristics/design_search.h"
#include "support/text.h"

namespace larmor::tensors {
namespace {

/// Candidates of one round are scored together, so the search climbs in a few wide steps.
constexpr int kRounds = 3;
constexpr std::size_t kCandidatesPerRound = 4;
/// How many designs are tried on the way from one that takes too long to the quickest.
constexpr std::size_t kShortenings = 64;

/// The network, and the search that it steers.
class SearchGraph {
public:
    explicit SearchGraph(FormulaGraph& graph) : graph_(graph), sketch_(sketch_of_particles(graph)) {}

    Tensors best_design(const Policy& policy) {
        choose_goal(policy);
        ProposerGraph proposer(graph_, sketch_, stride_);
        Tensors designs = proposer.explore();
        Tensor worths = worth(designs);
        for (int round = 0; round < kRounds; ++round) {
            const Tensors fresh =
                proposer.near(picked(designs, 0, place_of_largest(worths, 0)), kCandidatesPerRound);
            worths = apply("Concat", {worths, worth(fresh)}, {{"axis", 0}});
            designs = stacked(designs, fresh);
        }
        return shortened(picked(designs, 0, place_of_largest(worths, 0)), proposer);
    }

private:
    Tensors corrections(const Policy& policy, const Tensor& used) {
        const auto within = [](const Tensor& x, double low, double high) {
            return lesser(greater(x, low), high);
        };
        const Tensor left = where(0 < used, graph_.experiments * (1 - used) / greater(used, kTiny),
                                  graph_.environment.budget.experiments);
        const Tensor features =
            apply("Concat",
                  {2 * used - 1, 3 / (left + 2), apply("Log", {sketch_.risk_share}) / 6 + 0.7,
                   apply("Log", {sketch_.core}) / 2, apply("Log", {sketch_.kurtosis / 3}) / 4},
                  {{"axis", 1}});
        const Actor& actor = policy.actor;
        const Tensor outputs(graph_.builder,
                             graph_.builder.network(actor.network, within(features, -2, 2).name));
        Tensors result;
        for (std::size_t i = 0; i < actor.actions(); ++i) {
            Tensor action = slice(outputs, 1, i);
            if (policy.noisy) {
                Tensor log_std = graph_.column({actor.log_std[i]});
                if (actor.network.outputs() > actor.actions())
                    log_std = log_std + slice(outputs, 1, actor.actions() + i);
                const Tensor radius = apply("Sqrt", {-2 * apply("Log", {greater(graph_.uniform(1), kTiny)})});
                action = action + apply("Exp", {within(log_std, kLowestLogStd, kHighestLogStd)}) * radius *
                                      cosine(kTurn * graph_.uniform(1));
            }
            result.push_back(within(2 * action, -6, 6));
        }
        return result;
    }

    void choose_goal(const Policy& policy) {
        const Budget& budget = graph_.environment.budget;
        const Tensor used =
            lesser(greater(graph_.elapsed / budget.time, graph_.experiments / budget.experiments), 1);
        const Tensors correction = corrections(policy, used);
        information_ = kFirstInformation * (1 - used) * apply("Exp", {correction[0]});
        separation_ = kUsualSeparation * apply("Exp", {correction[1]});
        const Tensor horizon = kUsualHorizon * apply("Exp", {correction[2]});
        repeats_ = apply("Exp", {correction[3]});
        stride_ = apply("Exp", {correction[4]});
        lean_.assign(correction.end() - std::ssize(graph_.model.controls), correction.end());

        const Tensor squeeze = 1 / (1 + sketch_.distance / squared(horizon * sketch_.core));
        far_ = sketch_.weight * sketch_.distance * (1 - squeeze);
        target_variance_ = kTiny;
        for (Tensor& lever : sketch_.levers) {
            lever = lever * apply("Sqrt", {squeeze});
            lever = lever - row_sums(sketch_.weight * lever);
            target_variance_ = target_variance_ + row_sums(sketch_.weight * squared(lever));
            lever = sketch_.weight * lever;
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
        for (const Tensor& lever : sketch_.levers) explained = explained + squared(row_sums(lever * signal));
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
                        apply("Pow", {kFinestShare + (designs[i] - range.min) / range.width(), lean_[i] / 4});
        }
        if (const Budget& budget = graph_.environment.budget; budget.time_limited()) {
            const Tensor fair_share =
                (budget.time - graph_.elapsed) / greater(budget.experiments - graph_.experiments, 1);
            worth = where(too_long(designs), -1, worth / greater(duration(designs), fair_share));
        }
        return where(is_finite(worth), worth, -1);
    }

    /// The first design on the way to the quickest that fits into the time left.
    Tensors shortened(Tensors design, const ProposerGraph& proposer) {
        const FormulaSet& formulas = graph_.model.formulas();
        if (!graph_.environment.budget.time_limited() || !formulas.protocols.front().duration) return design;
        const Tensor way = graph_.counting(kShortenings) / static_cast<double>(kShortenings - 1);
        for (std::size_t i = 0; i < design.size(); ++i) {
            const bool costs_time =
                (formulas.tape[formulas.protocols.front().duration->node].controls >> i & 1U) != 0;
            design[i] =
                costs_time ? design[i] * (1 - way) + graph_.model.quickest()[i] * way : design[i] + 0 * way;
        }
        design = proposer.fit(design);
        return picked(design, 0, place_of_largest(where(too_long(design), way, 3 - way), 0));
    }

    FormulaGraph& graph_;
    SketchTensors sketch_;
    // As in `DesignJudge`:
    Tensor far_, target_variance_;
    // As in `Goal`, but `lean_` holds the corrections:
    Tensor information_, separation_, repeats_, stride_;
    Tensors lean_;
};

std::string describe_search(const Environment& environment, std::size_t random_numbers) {
    const auto names = [](const std::vector<Variable>& variables) {
        std::vector<std::string> list;
        list.reserve(variables.size());
        for (const Variable& variable : variables) list.push_back(variable.name);
        return joined(list, ", ");
    };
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
        "Output 'design', [%4]: %6 of the next experiment, which has %7 shots.\n"
        "Stop after %8 experiments",
        excerpt(environment.name), model.parameters.size(), names(model.parameters), model.controls.size(),
        random_numbers, names(model.controls), environment.shots, budget.experiments);
    if (budget.quickest)
        text += filled(", or when less than %1 is left of the time %2",
                       exact(environment.duration(*budget.quickest)), exact(budget.time));
    return text + ".\n";
}

}  // namespace
}  // namespace larmor::tensors

namespace larmor {

std::string formula_onnx_export(const Policy& policy, const Environment& environment, Precision precision) {
    OnnxBuilder builder(precision);
    tensors::FormulaGraph graph(environment, builder);
    const tensors::Tensors best = tensors::SearchGraph(graph).best_design(policy);
    builder.input("uniform", {graph.drawn});
    builder.output(graph.reshaped(tensors::apply("Concat", best, {{"axis", 0}}), {-1}).name, "design",
                   {best.size()});
    return builder.serialised(tensors::describe_search(environment, graph.drawn));
}

}  // namespace larmor
