#include <numbers>
#include <numeric>

#include "environment/simulator.h"
#include "export/formula_export.h"
#include "export/onnx_tensor.h"
#include "heuristics/design_search.h"
#include "model/formula/formula_model.h"
#include "support/text.h"

namespace larmor::tensors {
namespace {

constexpr double kFinestShare = 1e-3;
constexpr double kRememberedDesigns = 12;
/// Candidates of one round are scored together, so the search climbs in a few wide steps.
constexpr int kRounds = 3;
constexpr std::size_t kCandidatesPerRound = 4;
/// How many designs are tried on the way from one that takes too long to the quickest.
constexpr std::size_t kShortenings = 64;
/// Keeps divisions finite, and is still a float.
constexpr double kTiny = 1e-36;
constexpr double kRoundingMargin = 5e-13;
constexpr double kTurn = 2 * std::numbers::pi;

/// One tensor for each parameter, target or control. Points run along a row, and designs down a column.
using Tensors = std::vector<Tensor>;

Tensor tape_operation(const Tape::Node& node, const Tensor& a, const Tensor& b) {
    using enum Tape::Op;
    // clang-format off
    switch (node.op) {
    case Add: return a + b;
    case Mul: return a * b;
    case Div: return a / b;
    case Pow: return apply("Pow", {a, b});
    case Min: return lesser(a, b);
    case Max: return greater(a, b);
    case Less: return where(a < b, 1, 0);
    case Equal: return where(apply("Equal", {a, b}), 1, 0);
    case Sin: return apply("Sin", {a});
    case Cos: return cosine(a);
    case Exp: return apply("Exp", {a});
    case Log: return apply("Log", {a});
    case Sqrt: return apply("Sqrt", {a});
    case Abs: return apply("Abs", {a});
    case Tanh: return apply("Tanh", {a});
    case Sinc: return where(apply("Abs", {a}) < kTiny, 1, apply("Sin", {a}) / a);
    default: return a;
    }
    // clang-format on
}

Tensor wrapped_offset(const Tensor& offset, double period) {
    return offset - period * apply("Floor", {offset / period + 0.5});
}

struct Centred {
    Tensor mean;
    Tensor offsets;
};

/// `period` is 0 unless the values lie on a circle. Runtimes lack the arc tangent for doubles, so a circle is
/// cut open opposite the point that is closest to the mean direction.
Centred centred(const Tensor& values, const Tensor& weights, double period) {
    Tensor closeness = weights;
    if (period > 0) {
        const Tensor x = cosine(values * (kTurn / period));
        const Tensor y = apply("Sin", {values * (kTurn / period)});
        closeness = x * row_sums(weights * x) + y * row_sums(weights * y);
    }
    const Tensor origin = pick(values, 1, place_of_largest(closeness, 1));
    const Tensor offsets = period > 0 ? wrapped_offset(values - origin, period) : values - origin;
    const Tensor shift = row_sums(weights * offsets);
    return {origin + shift, offsets - shift};
}

Tensors stacked(const Tensors& above, const Tensors& below) {
    Tensors both;
    for (std::size_t i = 0; i < above.size(); ++i)
        both.push_back(apply("Concat", {above[i], below[i]}, {{"axis", 0}}));
    return both;
}

Tensors picked(Tensors all, int axis, const Tensor& indices) {
    for (Tensor& one : all) one = pick(one, axis, indices);
    return all;
}

/// The sketch, the network and the search as one graph.
class SearchGraph {
public:
    SearchGraph(const Environment& environment, OnnxBuilder& graph)
        : environment_(environment),
          model_(dynamic_cast<const FormulaModel&>(*environment.model)),
          graph_(graph),
          experiments_(slice(input("used", {std::size_t{2}}), 0, 0)),
          elapsed_(slice({graph, "used"}, 0, 1)) {}

    /// Returns how many random numbers the graph takes.
    std::size_t build(const Policy& policy) {
        draw_sketch();
        centre_on_peak();
        measure_oscillation();
        choose_goal(policy);
        Tensors designs = explore();
        Tensor worths = worth(designs);
        for (int round = 0; round < kRounds; ++round) {
            const Tensors fresh = near(picked(designs, 0, place_of_largest(worths, 0)), kCandidatesPerRound);
            worths = apply("Concat", {worths, worth(fresh)}, {{"axis", 0}});
            designs = stacked(designs, fresh);
        }
        const Tensors best = shortened(picked(designs, 0, place_of_largest(worths, 0)));
        graph_.input("uniform", {drawn_});
        graph_.output(reshaped(apply("Concat", best, {{"axis", 0}}), {-1}).name, "design", {best.size()});
        return drawn_;
    }

private:
    Tensor input(const std::string& name, const OnnxBuilder::Shape& shape) {
        graph_.input(name, shape);
        return {graph_, name};
    }

    Tensor reshaped(const Tensor& x, const std::vector<std::int64_t>& shape) {
        return apply("Reshape", {x, {graph_, graph_.integers(shape, {std::ssize(shape)})}});
    }

    Tensor column(const std::vector<double>& values) {
        return {graph_, graph_.numbers(values, {std::ssize(values), 1})};
    }

    /// The column 0, 1, 2, …
    Tensor counting(std::size_t count) {
        std::vector<double> values(count);
        std::iota(values.begin(), values.end(), 0);
        return column(values);
    }

    /// A column of the random numbers that are still unused.
    Tensor uniform(std::size_t count) {
        std::vector<std::int64_t> indices(count);
        std::iota(indices.begin(), indices.end(), drawn_);
        drawn_ += count;
        return apply("Gather",
                     {{graph_, "uniform"}, {graph_, graph_.integers(indices, {std::ssize(indices), 1})}});
    }

    Tensor formula(const Formula& formula, const Tensors& points, const Tensors& designs) {
        const Tape& tape = model_.formulas().tape;
        Tensors values(tape.nodes().size());
        for (const std::size_t step : tape.needed_for({&formula.node, 1})) {
            const Tape::Node& node = tape[step];
            if (node.op == Tape::Op::Constant) {
                values[step] = column({node.constant});
            } else if (node.leaf()) {
                values[step] = (node.op == Tape::Op::Parameter ? points : designs)[node.a];
            } else {
                values[step] = tape_operation(node, values[node.a], values[node.b]);
            }
        }
        return values[formula.node];
    }

    [[nodiscard]] double period(std::size_t column) const {
        const bool periodic = column < model_.parameters.size() && model_.parameters[column].periodic;
        return periodic ? model_.parameters[column].range.width() : 0;
    }

    void draw_sketch() {
        const Tensor particles =
            apply("Transpose", {input("particles", {"particles", model_.parameters.size()})});
        const Tensor given = reshaped(input("weights", {"particles"}), {1, -1});
        const Tensor weights = given / row_sums(given);
        for (std::size_t i = 0; i < model_.parameters.size(); ++i) points_.push_back(slice(particles, 0, i));
        Tensor distance;
        for (std::size_t k = 0; k < model_.targets.size(); ++k) {
            const Tensor values = where(0 < weights, formula(model_.formulas().targets[k], points_, {}), 0);
            levers_.push_back(centred(values, weights, period(model_.targets[k].column)).offsets /
                              std::sqrt(environment_.risk_scale));
            distance = distance + squared(levers_.back());
        }
        risk_share_ = row_sums(weights * distance) + kTiny;
        // Systematic sampling: a point's index is the number of running sums below its mark.
        const Tensor sums =
            apply("CumSum", {weights + weights * distance / risk_share_, {graph_, graph_.integers({1}, {})}});
        const Tensor marks = greater(
            (counting(kFastEffort.points) + uniform(1)) / static_cast<double>(kFastEffort.points), kTiny);
        const Tensor chosen = row_sums(where(sums < marks * apply("ReduceMax", {sums}, {{"axes", 1}}), 1, 0));
        points_ = picked(points_, 1, chosen);
        for (Tensor& lever : levers_) lever = pick(lever, 1, chosen) / apply("Sqrt", {risk_share_});
        distance_ = pick(distance, 1, chosen) / risk_share_;
        weight_ = 1 / (1 + distance_);
        weight_ = weight_ / row_sums(weight_);
        kurtosis_ = greater(row_sums(weight_ * distance_ * distance_), 1);
    }

    void centre_on_peak() {
        constexpr int kIterations = 4;
        constexpr double kNormalConsistency = 1.9;
        Tensor squared_width = 1;
        for (int iteration = 0; iteration < kIterations; ++iteration) {
            Tensor pull = weight_ / (squared_width + distance_);
            pull = pull / row_sums(pull);
            distance_ = 0;
            for (Tensor& lever : levers_) {
                lever = lever - row_sums(pull * lever);
                distance_ = distance_ + squared(lever);
            }
            squared_width = 1e-12 + kNormalConsistency * row_sums(pull * distance_);
        }
        core_ = apply("Sqrt", {squared_width});
    }

    void measure_oscillation() {
        if (!model_.oscillation) return;
        const Oscillation& oscillation = *model_.oscillation;
        const double span = model_.controls[oscillation.time].range.width();
        Tensor variance;  // of the phase that builds up over the span
        frequency_ = oscillation.offset;
        for (std::size_t i = 0; i < points_.size(); ++i) {
            const auto [mean, offsets] = centred(points_[i], weight_, period(i));
            if (oscillation.phase) frequency_ = frequency_ + oscillation.slope[i] * mean;
            variance = variance + row_sums(weight_ * squared(oscillation.reach[i] * span * offsets));
        }
        coherence_time_ = span / apply("Sqrt", {variance * lesser(core_, 1) + kTiny});
    }

    Tensors corrections(const Policy& policy, const Tensor& used) {
        const auto within = [](const Tensor& x, double low, double high) {
            return lesser(greater(x, low), high);
        };
        const Tensor left = where(0 < used, experiments_ * (1 - used) / greater(used, kTiny),
                                  environment_.budget.experiments);
        const Tensor features = apply("Concat",
                                      {2 * used - 1, 3 / (left + 2), apply("Log", {risk_share_}) / 6 + 0.7,
                                       apply("Log", {core_}) / 2, apply("Log", {kurtosis_ / 3}) / 4},
                                      {{"axis", 1}});
        const Actor& actor = policy.actor;
        const Tensor outputs(graph_, graph_.network(actor.network, within(features, -2, 2).name));
        Tensors result;
        for (std::size_t i = 0; i < actor.actions(); ++i) {
            Tensor action = slice(outputs, 1, i);
            if (policy.noisy) {
                Tensor log_std = column({actor.log_std[i]});
                if (actor.network.outputs() > actor.actions())
                    log_std = log_std + slice(outputs, 1, actor.actions() + i);
                const Tensor radius = apply("Sqrt", {-2 * apply("Log", {greater(uniform(1), kTiny)})});
                action = action + apply("Exp", {within(log_std, kLowestLogStd, kHighestLogStd)}) * radius *
                                      cosine(kTurn * uniform(1));
            }
            result.push_back(within(2 * action, -6, 6));
        }
        return result;
    }

    void choose_goal(const Policy& policy) {
        const Budget& budget = environment_.budget;
        const Tensor used = lesser(greater(elapsed_ / budget.time, experiments_ / budget.experiments), 1);
        const Tensors correction = corrections(policy, used);
        information_ = 0.5 * (1 - used) * apply("Exp", {correction[0]});
        separation_ = 2 * apply("Exp", {correction[1]});
        const Tensor horizon = 3 * apply("Exp", {correction[2]});
        repeats_ = apply("Exp", {correction[3]});
        lean_.assign(correction.end() - std::ssize(model_.controls), correction.end());

        const Tensor squeeze = 1 / (1 + distance_ / squared(horizon * core_));
        beyond_ = weight_ * distance_ * (1 - squeeze);
        lever_variance_ = kTiny;
        for (Tensor& lever : levers_) {
            lever = lever * apply("Sqrt", {squeeze});
            lever = lever - row_sums(weight_ * lever);
            lever_variance_ = lever_variance_ + row_sums(weight_ * squared(lever));
            lever = weight_ * lever;
        }
    }

    Tensor gain(const Tensors& designs) {
        const FormulaSet& formulas = model_.formulas();
        // A point at a removable 0/0 counts as if its signal were the mean.
        const Tensor raw = formula(formulas.mean, points_, designs) + 0 * designs.front() * weight_;
        const Tensor valid = is_finite(raw);
        const auto average = [&, total = row_sums(where(valid, weight_, 0)) + kTiny](const Tensor& x) {
            return row_sums(where(is_finite(x), weight_ * x, 0)) / total;
        };
        Tensor signal = where(valid, raw - average(raw), 0);
        signal = signal - row_sums(weight_ * signal);  // what rounding has left of a large offset
        // In units of one shot's noise, so that floats hold the squares.
        Tensor noise;
        if (formulas.sd) {
            const Tensor sd = formula(*formulas.sd, points_, designs);
            const Tensor unit = average(sd) + kTiny;
            signal = signal / unit;
            noise = average(squared(sd / unit));
        } else {
            noise = average(formulas.law == OutcomeLaw::Poisson ? raw : raw * (1 - raw));
        }
        const Tensor squares = squared(signal);
        const Tensor spread = row_sums(weight_ * squares);
        noise = greater(noise, 1e-6 * spread) / (static_cast<double>(environment_.shots) * repeats_) + kTiny;
        Tensor explained;
        for (const Tensor& lever : levers_) explained = explained + squared(row_sums(lever * signal));
        explained = lesser(explained / (spread + noise) / lever_variance_, 1 - 1e-7);
        return information_ * log_one_plus(spread / noise) - log_one_plus(0 - explained) +
               separation_ * row_sums(beyond_ * squares / (squares + 8 * (noise + spread)));
    }

    Tensor duration(const Tensors& designs) {
        const std::optional<Formula>& own = model_.formulas().duration;
        return own ? formula(*own, {}, designs) : column({0});
    }

    Tensor too_long(const Tensors& designs) {
        return environment_.budget.time * (1 + kRoundingMargin) < elapsed_ + duration(designs);
    }

    Tensor worth(const Tensors& designs) {
        Tensor worth = gain(designs);
        for (std::size_t i = 0; i < designs.size(); ++i) {
            const Prior& range = model_.controls[i].range;
            if (!model_.controls[i].periodic)
                worth = worth *
                        apply("Pow", {kFinestShare + (designs[i] - range.min) / range.width(), lean_[i] / 4});
        }
        if (const Budget& budget = environment_.budget; budget.time_limited()) {
            const Tensor fair_share =
                (budget.time - elapsed_) / greater(budget.experiments - experiments_, 1);
            worth = where(too_long(designs), -1, worth / greater(duration(designs), fair_share));
        }
        return where(is_finite(worth), worth, -1);
    }

    [[nodiscard]] Tensors fit(Tensors designs) const {
        for (std::size_t i = 0; i < designs.size(); ++i) {
            const Variable& control = model_.controls[i];
            const Prior& range = control.range;
            Tensor& x = designs[i];
            if (control.periodic) x = x - range.width() * apply("Floor", {(x - range.min) / range.width()});
            if (control.step > 0)
                x = range.min + control.step * apply("Floor", {(x - range.min) / control.step + 0.5});
            Variable straight = control;
            straight.periodic = false;
            x = lesser(greater(x, range.min), straight.fit(range.max));
        }
        return designs;
    }

    [[nodiscard]] bool is_time(std::size_t control) const {
        return model_.oscillation && model_.oscillation->time == control;
    }

    Tensors anywhere(std::size_t count) {
        Tensors designs;
        for (std::size_t i = 0; i < model_.controls.size(); ++i) {
            const Prior& range = model_.controls[i].range;
            const Tensor share = uniform(count);
            Tensor offset = share * range.width();
            if (!model_.controls[i].periodic && range.min >= 0 && range.min < range.max / 10) {
                const Tensor top = is_time(i) ? lesser(4 * coherence_time_, range.width()) : range.width();
                const Tensor by_decades =
                    top * apply("Exp", {share * std::log(is_time(i) ? 0.02 : kFinestShare)});
                offset = where(uniform(count) < (is_time(i) ? 2.0 : 1.0) / 3, by_decades, offset);
            }
            designs.push_back(range.min + offset);
        }
        return fit(designs);
    }

    Tensors near(const Tensors& centre, std::size_t count) {
        const auto controls = static_cast<double>(centre.size());
        const Tensor only = apply("Floor", {uniform(count) * (controls + 1)});
        const Tensor size = 0.5 * apply("Exp", {uniform(count) * std::log(10 * kFinestShare)});
        Tensors designs;
        for (std::size_t i = 0; i < centre.size(); ++i) {
            const Variable& control = model_.controls[i];
            const Tensor sign = 2 * uniform(count) - 1;
            Tensor reach = control.range.width();
            if (is_time(i)) reach = lesser(3 * apply("Abs", {centre[i]}) + coherence_time_ / 3, reach);
            const Tensor step =
                greater(apply("Abs", {sign}) * size * reach * (control.periodic ? 2 : 1), control.step);
            const Tensor moves = squared((only - static_cast<double>(i)) * (only - controls)) < 0.5;
            designs.push_back(centre[i] + where(moves, where(sign < 0, 0 - step, step), 0));
        }
        designs = fit(designs);
        if (!model_.oscillation || !model_.oscillation->phase) return designs;
        const Oscillation& oscillation = *model_.oscillation;
        Tensor& phase = designs[*oscillation.phase];
        phase =
            phase - frequency_ * (designs[oscillation.time] - centre[oscillation.time]) / oscillation.shift;
        return fit(designs);
    }

    /// Half of the designs come from anywhere. The others are recent ones, or near those.
    Tensors explore() {
        constexpr auto kQuarter = static_cast<std::size_t>(kFastEffort.explorations) / 4;
        const Tensor previous = input("previous", {"remembered", model_.controls.size()});
        Tensors past;
        for (std::size_t i = 0; i < model_.controls.size(); ++i) past.push_back(slice(previous, 1, i));
        const Tensor given = row_sums(apply("Transpose", {where(is_finite(past.front()), 1, 1)}));
        const Tensor known = greater(lesser(lesser(given, experiments_), kRememberedDesigns), 1);
        const auto ages = [&] { return lesser(apply("Floor", {uniform(kQuarter) * known}), known - 1); };
        const Tensors repeated = fit(picked(past, 0, ages() * lesser(counting(kQuarter), 1)));
        Tensors recalled = stacked(repeated, near(picked(past, 0, ages()), kQuarter));
        const Tensors at_first = anywhere(2 * kQuarter);
        for (std::size_t i = 0; i < recalled.size(); ++i)
            recalled[i] = where(experiments_ < 1, at_first[i], recalled[i]);
        return stacked(recalled, anywhere(2 * kQuarter));
    }

    /// The first design on the way to the quickest that fits into the time left.
    Tensors shortened(Tensors design) {
        const FormulaSet& formulas = model_.formulas();
        if (!environment_.budget.time_limited() || !formulas.duration) return design;
        const Tensor way = counting(kShortenings) / static_cast<double>(kShortenings - 1);
        for (std::size_t i = 0; i < design.size(); ++i) {
            const bool costs_time = (formulas.tape[formulas.duration->node].controls >> i & 1U) != 0;
            design[i] = costs_time ? design[i] * (1 - way) + model_.quickest()[i] * way : design[i] + 0 * way;
        }
        design = fit(design);
        return picked(design, 0, place_of_largest(where(too_long(design), way, 3 - way), 0));
    }

    const Environment& environment_;
    const FormulaModel& model_;
    OnnxBuilder& graph_;
    std::size_t drawn_ = 0;
    Tensor experiments_, elapsed_;
    Tensor risk_share_;  ///< the risk over the prior's
    // As in `Sketch` and `DesignJudge`:
    Tensors points_, levers_;
    Tensor weight_, distance_, core_, kurtosis_, beyond_, lever_variance_, frequency_, coherence_time_;
    // As in `Goal`, but `lean_` holds the corrections:
    Tensor information_, separation_, repeats_;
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

/// Whether floats hold every step of the signal at this point.
bool floats_hold(const FormulaSet& formulas, const Parameters& point, const Design& design) {
    const std::vector<std::size_t> steps =
        formulas.tape.needed_for(std::array{formulas.mean.node, formulas.sd.value_or(formulas.mean).node});
    const double* values = formulas.tape.run(steps, point, design);
    return std::ranges::none_of(steps, [&](std::size_t step) {
        // A decay may well underflow; a constant must not.
        const double size = std::abs(values[step]);
        return (std::isfinite(size) && size > std::numeric_limits<float>::max()) ||
               (formulas.tape[step].leaf() && size > 0 && size < std::numeric_limits<float>::min());
    });
}

}  // namespace
}  // namespace larmor::tensors

namespace larmor {

std::string formula_onnx_export(const Policy& policy, const Environment& environment, Precision precision) {
    OnnxBuilder graph(precision);
    const std::size_t random_numbers = tensors::SearchGraph(environment, graph).build(policy);
    return graph.serialised(tensors::describe_search(environment, random_numbers));
}

std::string formula_precision_warning(const Policy& policy, const Environment& environment) {
    constexpr std::uint64_t kEpisodes = 4;
    constexpr int kMostSteps = 2000;
    constexpr double kTolerableShareOfSigma = 0.05;
    const auto& model = dynamic_cast<const FormulaModel&>(*environment.model);
    const HeuristicPtr heuristic = as_heuristic(policy);
    Episode episode(environment);
    int steps = 0;
    for (std::uint64_t index = 0; index < kEpisodes; ++index) {
        const Random random = stream(Purpose::Report, index);
        Simulator simulator(environment, random);
        for (episode.start(random); !episode.done() && steps < kMostSteps; ++steps) {
            const Design design = heuristic->next(episode);
            if (!tensors::floats_hold(model.formulas(), episode.moments().mean, design))
                return Text::tr(
                    "The formulas reach values outside the range of single precision. Export with "
                    "--precision double.");
            episode.observe(simulator.measure(design));
        }
        for (std::size_t i = 0; i < model.parameters.size(); ++i) {
            const double rounding =
                std::abs(episode.moments().mean[i]) * std::numeric_limits<float>::epsilon();
            if (rounding <= kTolerableShareOfSigma * episode.moments().sigma(i)) continue;
            return filled(
                Text::tr("Single precision is too coarse for the posterior of %1. Export with --precision "
                         "double, or measure it from a nearby reference value."),
                model.parameters[i].name);
        }
    }
    return {};
}

}  // namespace larmor
