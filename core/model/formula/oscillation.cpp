#include <algorithm>

#include "model/formula/formula_model.h"

namespace larmor {
namespace {

/// The argument of one cosine, probed by differences, which are exact for what is linear.
class CosineArgument {
public:
    CosineArgument(const Model& model, const Tape& tape, std::size_t node)
        : model_(model), tape_(tape), node_(node), steps_(tape.needed_for({&node, 1})) {}

    /// If the argument is ω · `time` + …, with ω linear in the parameters and free of the other controls.
    [[nodiscard]] std::optional<Oscillation> along(std::size_t time) const {
        Oscillation found{.time = time};
        const Parameters base = point(0);
        const double frequency = slope(base, design(0), time);
        double range_of_frequency = 0;
        for (std::size_t i = 0; i < model_.parameters.size(); ++i) {
            Parameters moved = base;
            moved[i] = point(1)[i];
            const double change = slope(moved, design(0), time) - frequency;
            if (std::abs(change) > kTolerance * std::abs(frequency))
                found.slope[i] = change / (moved[i] - base[i]);
            found.reach[i] = std::abs(found.slope[i]);
            range_of_frequency += found.reach[i] * model_.parameters[i].range.width();
        }
        found.offset = frequency - found.frequency(base);
        for (std::size_t index = 2; index < kProbes; ++index) {
            const double miss = slope(point(index), design(index), time) - found.frequency(point(index));
            if (!(std::abs(miss) < kTolerance * range_of_frequency)) return std::nullopt;
        }
        for (std::size_t other = 0; other < model_.controls.size(); ++other) {
            const double shift = slope(base, design(0), other);
            if (!model_.controls[other].periodic || shift == 0 ||
                !(std::abs(slope(point(1), design(1), other) / shift - 1) < kTolerance))
                continue;
            found.phase = other;
            found.shift = shift;
        }
        return found;
    }

private:
    static constexpr std::size_t kProbes = 6;
    static constexpr double kTolerance = 1e-6;

    template <class Values>
    static Values sample(const std::vector<Variable>& variables, std::size_t index, std::size_t first_axis) {
        Values values{};
        for (std::size_t i = 0; i < variables.size(); ++i)
            values[i] = std::lerp(variables[i].range.min, variables[i].range.max,
                                  even_sequence(index, first_axis + i));
        return values;
    }
    [[nodiscard]] Parameters point(std::size_t index) const {
        return sample<Parameters>(model_.parameters, index, 0);
    }
    [[nodiscard]] Design design(std::size_t index) const {
        return sample<Design>(model_.controls, index, limits::kParameters);
    }

    [[nodiscard]] double slope(const Parameters& at, Design where, std::size_t control) const {
        const double before = tape_.run(steps_, at, where)[node_];
        const double step = model_.controls[control].range.width() / 4;
        where[control] += step;
        return (tape_.run(steps_, at, where)[node_] - before) / step;
    }

    const Model& model_;
    const Tape& tape_;
    std::size_t node_;
    std::vector<std::size_t> steps_;
};

}  // namespace

std::optional<Oscillation> find_oscillation(const Model& model, const Tape& tape, std::size_t mean) {
    std::optional<Oscillation> first;
    for (const std::size_t step : tape.needed_for({&mean, 1})) {
        const Tape::Node& node = tape[step];
        if ((node.op != Tape::Op::Cos && node.op != Tape::Op::Sin) || node.parameters == 0) continue;
        for (std::size_t time = 0; time < model.controls.size(); ++time) {
            if (model.controls[time].periodic || (first && first->time != time)) continue;
            const auto found = CosineArgument(model, tape, node.a).along(time);
            if (!first) first = found;
            if (found && first)
                std::ranges::transform(first->reach, found->reach, first->reach.begin(), std::ranges::max);
        }
    }
    return first;
}

}  // namespace larmor
