#include "model/formula/formula_model.h"

#include <algorithm>
#include <limits>
#include <tuple>

#include "model/dynamics.h"
#include "model/formula/intervals.h"
#include "model/outcome_laws.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kProbedPoints = 512;
constexpr std::size_t kProbedDesigns = 128;
constexpr std::size_t kPriorProbes = 16384;
/// Draws from the parameters' own priors must pass the joint prior at least this often.
constexpr double kLeastPriorShare = 5e-4;

constexpr double kAtAnEnd = 1e-4;  ///< as a share of the range

/// The first probes combine the ends and the middle of each range, where faults tend to lie.
double probe_share(std::size_t index, std::size_t axis, std::size_t special_probes) {
    if (index >= special_probes) return even_sequence(index, axis);
    if (index < 3) return static_cast<double>(index) / 2;
    return std::floor(3 * Random(index).branch(axis).uniform()) / 2;
}

}  // namespace

FormulaModel::FormulaModel(std::vector<Variable> parameter_list, std::vector<Variable> control_list,
                           FormulaSet formulas)
    : formulas_(std::move(formulas)) {
    parameters = std::move(parameter_list);
    controls = std::move(control_list);
    for (const ProtocolFormulas& protocol : formulas_.protocols) add_protocol(protocol);
    normalise_prior();
    build_program();
    check_parameter_formulas();
    try_designs();
    if (protocols.size() == 1)
        oscillation = find_oscillation(*this, formulas_.tape, formulas_.protocols.front().mean.node);
}

void FormulaModel::add_protocol(const ProtocolFormulas& formulas) {
    const Tape& tape = formulas_.tape;
    Protocol protocol{
        .name = formulas.name, .fewest_shots = formulas.fewest_shots, .most_shots = formulas.most_shots};
    const NamedLaw law = outcome_law(formulas.outcome, formulas.most_shots);
    protocol.readout = law.readout(!formulas.sd || tape[formulas.sd->node].parameters == 0);
    Compiled compiled{.outputs = {{formulas.mean.node, law.lowest_mean, law.highest_mean}}};
    if (formulas.sd)
        compiled.outputs.push_back({formulas.sd->node, 1 / limits::kMagnitude, limits::kMagnitude});
    const std::array signal{compiled.outputs.front().node, compiled.outputs.back().node};
    compiled.signal_steps = tape.needed_for(signal);
    if (formulas.duration) compiled.duration_steps = tape.needed_for({&formulas.duration->node, 1});
    const auto signal_reads = [&](std::size_t input) {
        return tape[signal[0]].reads(input) || tape[signal[1]].reads(input);
    };
    protocol.signal_reads_shots = signal_reads(Tape::kShots);
    protocol.signal_reads_clock = signal_reads(Tape::kClock);
    for (std::size_t i = 0; i < controls.size(); ++i) {
        if (formulas_.protocols.size() == 1 || signal_reads(i) ||
            (formulas.duration && tape[formulas.duration->node].reads(i)))
            protocol.controls.push_back(i);
    }
    protocols.push_back(std::move(protocol));
    compiled_.push_back(std::move(compiled));
}

std::vector<Prior> FormulaModel::ranges() const {
    std::vector<Prior> all;
    all.reserve(parameters.size());
    for (const Variable& parameter : parameters) all.push_back(parameter.range);
    return all;
}

Design FormulaModel::with_shots(Design design) const {
    design.shots = shots(design);
    return design;
}

Parameters FormulaModel::probe(std::size_t index) const {
    Parameters point{};
    for (std::size_t i = 0; i < parameters.size(); ++i)
        point[i] = std::lerp(parameters[i].range.min, parameters[i].range.max,
                             probe_share(index, i, kProbedPoints / 4));
    return point;
}

void FormulaModel::normalise_prior() {
    if (!formulas_.prior) return;
    Formula& prior = *formulas_.prior;
    Tape& tape = formulas_.tape;
    prior_steps_ = tape.needed_for({&prior.node, 1});
    double highest = 0;
    double sum = 0;
    std::size_t nonzero = 0;
    for (std::size_t index = 0; index < kPriorProbes; ++index) {
        Parameters point{};
        for (std::size_t i = 0; i < parameters.size(); ++i)
            point[i] = parameters[i].range.quantile(even_sequence(index, i));
        const double value = tape.run(prior_steps_, point, {})[prior.node];
        if (!(value >= 0) || std::isinf(value))
            refuse_value(prior, value, Text::tr("a prior must be finite and not negative"), point, {});
        highest = std::max(highest, value);
        sum += value;
        nonzero += value > 0 ? 1 : 0;
    }
    // A peak between the probes counts if it could hold a share of the prior. One at an end where the formula
    // diverges, as 1/sqrt(x) does, holds next to nothing.
    const Extreme peak = largest_value(tape, prior.node, ranges());
    if (std::isnan(peak.value))
        refuse_value(prior, peak.value, Text::tr("a prior must be finite and not negative"), peak.point, {});
    const auto diverges_at = [&](double share) {
        Parameters end = peak.point;
        for (std::size_t i = 0; i < parameters.size(); ++i) {
            const Prior& range = parameters[i].range;
            const double at = std::lerp(range.min, range.max, share);
            if (std::abs(end[i] - at) < kAtAnEnd * range.width()) end[i] = at;
        }
        return std::isinf(tape.run(prior_steps_, end, {})[prior.node]);
    };
    if (!diverges_at(0) && !diverges_at(1)) highest = std::max(highest, peak.value);
    if (!(sum > kLeastPriorShare * kPriorProbes * highest)) {
        if (2 * nonzero > kPriorProbes)
            refuse_value(
                prior, highest,
                filled(Text::tr("particles can follow a prior only up to %1 times its mean. Narrow the "
                                "ranges, or give the parameter a normal prior or scale = \"log\""),
                       1 / kLeastPriorShare),
                peak.point, {});
        throw SettingError(prior.key,
                           filled(Text::tr("\"%1\" is zero almost everywhere: it leaves less than %2% of the "
                                           "parameters' ranges. Narrow the ranges."),
                                  excerpt(prior.text), 100 * kLeastPriorShare));
    }
    // The margin leaves scratch for a peak between the probes. Cutting off what is higher still keeps
    // rejection sampling and the Metropolis moves at one and the same prior.
    constexpr double kMargin = 1.2;
    joint_prior_mass = sum / (kPriorProbes * kMargin * highest);
    const std::size_t scaled = tape.apply(Tape::Op::Div, prior.node, tape.constant(kMargin * highest));
    prior.node = tape.apply(Tape::Op::Min, scaled, tape.constant(1));
    prior_steps_ = tape.needed_for({&prior.node, 1});
}

void FormulaModel::build_program() {
    std::vector<std::size_t> kept;
    unsigned used = 0;
    for (const Formula& target : formulas_.targets) {
        kept.push_back(target.node);
        used |= formulas_.tape[target.node].parameters;
    }
    if (formulas_.prior) kept.push_back(formulas_.prior->node);
    std::size_t next = kept.size();
    for (const MotionFormulas& moving : formulas_.motions) {
        if (moving.drift_sd) kept.push_back(moving.drift_sd->node);
        if (moving.jump_sd) kept.push_back(moving.jump_sd->node);
    }
    std::vector<std::vector<Program::Output>> outputs;
    outputs.reserve(compiled_.size());
    for (const Compiled& compiled : compiled_) outputs.push_back(compiled.outputs);
    program_ = Program(formulas_.tape, parameters.size(), kept, outputs);
    for (const MotionFormulas& moving : formulas_.motions) {
        motions.push_back(moving.motion);
        if (moving.drift_sd) motions.back().drift_sd = program_.column(next++);
        if (moving.jump_sd) motions.back().jump_sd = program_.column(next++);
    }
    for (const Formula& target : formulas_.targets)
        targets.push_back({target.text, program_.column(targets.size())});
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if ((used >> i & 1U) != 0) wanted.push_back(i);
    }
}

void FormulaModel::check_parameter_formulas() const {
    // The search stays inside the ranges: log(gamma) may be infinite at the very end, where no particle
    // comes.
    const auto lowest = [&](const Formula& formula) {
        Tape tape = formulas_.tape;
        const std::size_t negated = tape.apply(Tape::Op::Mul, tape.constant(-1), formula.node);
        const Extreme found = largest_value(tape, negated, ranges());
        return Extreme{found.point, -found.value};
    };
    for (const Formula& target : formulas_.targets) {
        if (formulas_.tape[target.node].leaf()) continue;
        for (const auto& [point, value] :
             {largest_value(formulas_.tape, target.node, ranges()), lowest(target)}) {
            if (!(std::abs(value) <= limits::kMagnitude))
                refuse_value(target, value, Text::tr("a target must be finite"), point, {});
        }
    }
    for (const MotionFormulas& moving : formulas_.motions) {
        for (const std::optional<Formula>& size : {moving.drift_sd, moving.jump_sd}) {
            if (!size) continue;
            if (const auto [point, value] = lowest(*size); !(value >= 0))
                refuse_value(*size, value, Text::tr("the size of a drift must not be negative"), point, {});
        }
    }
}

void FormulaModel::try_designs() {
    Columns points(parameters.size());
    for (std::size_t index = 0; index < kProbedPoints; ++index) {
        const Parameters point = probe(index);
        for (std::size_t i = 0; i < parameters.size(); ++i) points[i].push_back(point[i]);
    }
    derive(points);
    Prediction prediction;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t protocol = 0; protocol < protocols.size(); ++protocol) {
        for (std::size_t index = 0; index < (formulas_.supplied_mean ? 2 : kProbedDesigns); ++index) {
            Design design{.protocol = protocol};
            for (const std::size_t i : protocols[protocol].controls) {
                const Prior& range = controls[i].range;
                design[i] = controls[i].fit(std::lerp(
                    range.min, range.max, probe_share(index, limits::kParameters + i, kProbedDesigns / 2)));
            }
            predict(points, design, prediction);
            std::ignore = duration(design, protocols[protocol].most_shots);
            if (const double time = duration(design, shots(design)); time < least)
                std::tie(least, quickest_) = std::pair(time, design);
        }
    }
}

void FormulaModel::refuse_value(const Formula& formula, double value, const std::string& rule,
                                const Parameters& point, const Design& design) const {
    const Tape::Node& node = formulas_.tape[formula.node];
    const bool all = static_cast<bool>(formulas_.supplied_mean);
    std::vector<std::string> values;
    const auto list = [&](const std::vector<Variable>& variables, unsigned used, const double* at) {
        for (std::size_t i = 0; i < variables.size(); ++i) {
            if (all || (used >> i & 1U) != 0)
                values.push_back(variables[i].name + " = " + with_unit(at[i], variables[i].unit, 6));
        }
    };
    list(parameters, node.parameters, point.data());
    list(controls, node.controls, design.controls.data());
    const std::string result = std::isnan(value) ? "NaN" : rounded(value, 6);
    throw SettingError(formula.key,
                       values.empty()
                           ? filled(Text::tr("\"%1\" is %2, but %3"), excerpt(formula.text), result, rule)
                           : filled(Text::tr("\"%1\" is %2 at %3, but %4"), excerpt(formula.text), result,
                                    joined(values, ", "), rule));
}

bool FormulaModel::allowed(const Parameters& point) const {
    return !formulas_.prior || formulas_.tape.run(prior_steps_, point, {})[formulas_.prior->node] > 0;
}

Signal FormulaModel::raw_signal(const Parameters& point, const Design& design) const {
    const ProtocolFormulas& own = formulas_.protocols[design.protocol];
    const double* values =
        formulas_.tape.run(compiled_[design.protocol].signal_steps, point, with_shots(design));
    Signal result{values[own.mean.node], own.sd ? values[own.sd->node] : 0};
    if (formulas_.supplied_mean) result.value = formulas_.supplied_mean(point, design);
    return result;
}

bool FormulaModel::sensible(Signal signal, std::size_t protocol) const {
    const std::vector<Program::Output>& outputs = compiled_[protocol].outputs;
    return signal.value >= outputs.front().low && signal.value <= outputs.front().high &&
           (outputs.size() == 1 || (signal.sd >= outputs.back().low && signal.sd <= outputs.back().high));
}

Signal FormulaModel::signal(const Parameters& point, const Design& design) const {
    const ProtocolFormulas& own = formulas_.protocols[design.protocol];
    Signal result = raw_signal(point, design);
    if (std::isnan(result.value + result.sd)) {
        // A removable 0/0 has its limit close by. The steps differ, so that equal values come apart.
        constexpr double kNudge = 1e-7;
        const auto nudged = [](auto values, const std::vector<Variable>& variables, std::size_t first_axis) {
            for (std::size_t i = 0; i < variables.size(); ++i) {
                const Prior& range = variables[i].range;
                const double inwards = values[i] < (range.min + range.max) / 2 ? 1 : -1;
                values[i] += inwards * kNudge * range.width() * (1 + even_sequence(0, first_axis + i));
            }
            return values;
        };
        const Signal nearby =
            raw_signal(nudged(point, parameters, 0), nudged(design, controls, limits::kParameters));
        if (sensible(nearby, design.protocol)) result = nearby;
    }
    if (sensible(result, design.protocol)) return result;
    if (!allowed(point)) return {0.5, 1};  // the formula need not hold where the prior is zero
    if (own.sd && sensible({result.value, 1}, design.protocol))
        refuse_value(*own.sd, result.sd, Text::tr("a standard deviation must be positive and finite"), point,
                     design);

    refuse_value(own.mean, result.value, outcome_law(own.outcome).rule, point, design);
}

void FormulaModel::predict(const Columns& points, const Design& design, Prediction& prediction) const {
    if (program_.predict(points, with_shots(design), prediction) && !formulas_.supplied_mean) return;
    const bool has_sd = formulas_.protocols[design.protocol].sd.has_value();
    for (std::size_t i = 0; i < prediction.value.size(); ++i) {
        if (!formulas_.supplied_mean &&
            sensible({prediction.value[i], has_sd ? prediction.sd[i] : 0}, design.protocol))
            continue;
        const Signal one = signal(point_at(points, parameters.size(), i), design);
        prediction.value[i] = one.value;
        if (has_sd) prediction.sd[i] = one.sd;
    }
}

Parameters FormulaModel::target_values(const Parameters& point) const {
    Parameters values{};
    for (std::size_t i = 0; i < targets.size(); ++i)
        values[i] = formulas_.tape.value(formulas_.targets[i].node, point, {});
    return values;
}

const double* FormulaModel::joint_prior(const Columns& points) const {
    return formulas_.prior ? points[program_.column(targets.size())].data() : nullptr;
}

Parameters FormulaModel::draw(Random& random) const {
    for (;;) {
        Parameters point{};
        for (std::size_t i = 0; i < parameters.size(); ++i) point[i] = parameters[i].range.draw(random);
        if (!formulas_.prior ||
            random.uniform() < formulas_.tape.run(prior_steps_, point, {})[formulas_.prior->node])
            return point;
    }
}

void FormulaModel::evolve(Parameters& state, double duration, Random& random) const {
    const Parameters before = state;
    const auto size_of = [&](const std::optional<Formula>& sd) {
        return sd ? formulas_.tape.value(sd->node, before, {}) : 0;
    };
    for (std::size_t i = 0; i < motions.size(); ++i) {
        const Dynamics dynamics(parameters[motions[i].parameter], motions[i], duration);
        double& value = state[motions[i].parameter];
        value = dynamics.drifted(value, size_of(formulas_.motions[i].drift_sd), random.normal());
        if (random.uniform() < dynamics.jump_probability())
            value = dynamics.jumped(value, size_of(formulas_.motions[i].jump_sd), random);
    }
}

double FormulaModel::duration(const Design& design, std::int64_t shots) const {
    const ProtocolFormulas& own = formulas_.protocols[design.protocol];
    if (!own.duration) return 0;
    Design timed = design;
    timed.shots = shots;
    const double value =
        formulas_.tape.run(compiled_[design.protocol].duration_steps, {}, timed)[own.duration->node];
    if (!(value >= 0 && value <= limits::kMagnitude))
        refuse_value(*own.duration, value, Text::tr("a duration must be finite and not negative"), {},
                     design);
    if (formulas_.tape[own.duration->node].reads(Tape::kShots) || own.fewest_shots < own.most_shots)
        return value;
    return value * (static_cast<double>(shots) / static_cast<double>(own.fewest_shots));
}

std::vector<double> FormulaModel::fingerprint() const {
    std::vector<double> numbers{static_cast<double>(parameters.size())};
    for (const std::vector<Variable>* variables : {&parameters, &controls}) {
        for (const Variable& variable : *variables) {
            const Prior& range = variable.range;
            numbers.insert(numbers.end(), {range.min, range.max, range.centre, 1 / range.sd, variable.step,
                                           variable.periodic ? 1.0 : 0.0, range.logarithmic ? 1.0 : 0.0});
        }
    }
    // Numbers are compared to nine digits, so a hash comes in pieces that are smaller.
    const auto add_formula = [&](const std::optional<Formula>& formula) {
        const std::uint64_t hash = formula ? formulas_.tape.structure_hash(formula->node) : 0;
        for (const unsigned shift : {0U, 22U, 44U})
            numbers.push_back(static_cast<double>(hash >> shift & 0x3FFFFFU));
    };
    const std::vector<NamedLaw> laws = outcome_laws();
    for (const ProtocolFormulas& own : formulas_.protocols) {
        const auto law = std::ranges::find(laws, own.outcome, &NamedLaw::name) - laws.begin();
        numbers.insert(numbers.end(), {static_cast<double>(law), static_cast<double>(own.fewest_shots),
                                       static_cast<double>(own.most_shots)});
        for (const auto& formula : {std::optional(own.mean), own.sd, own.duration}) add_formula(formula);
    }
    add_formula(formulas_.prior);
    for (std::size_t i = 0; i < targets.size(); ++i) {
        add_formula(formulas_.targets[i]);
        numbers.insert(numbers.end(), {targets[i].precision, targets[i].relative ? 1.0 : 0.0});
    }
    for (const auto& [motion, drift_sd, jump_sd] : formulas_.motions) {
        numbers.insert(numbers.end(), {static_cast<double>(motion.parameter), motion.drift_time,
                                       motion.reverts ? 1.0 : 0.0, motion.jump_rate});
        add_formula(drift_sd);
        add_formula(jump_sd);
    }
    return numbers;
}

}  // namespace larmor
