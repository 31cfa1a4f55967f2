#include "model/formula/formula_model.h"

#include <algorithm>

#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kProbedPoints = 512;
constexpr std::size_t kProbedDesigns = 128;
constexpr std::size_t kPriorProbes = 16384;
/// Draws from the parameters' own priors must pass the joint prior at least this often.
constexpr double kLeastPriorShare = 5e-4;
/// A probability may leave its range by this much through rounding.
constexpr double kRoundingSlack = 1e-9;
constexpr double kMostCounts = 1e12;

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
    const Tape& tape = formulas_.tape;
    ReadoutPtr readout;
    outputs_ = {{formulas_.mean.node, -kRoundingSlack, 1 + kRoundingSlack}};
    if (formulas_.sd) {
        readout = normal_readout(tape[formulas_.sd->node].parameters == 0);
        outputs_ = {{formulas_.mean.node, -limits::kMagnitude, limits::kMagnitude},
                    {formulas_.sd->node, 1 / limits::kMagnitude, limits::kMagnitude}};
    } else if (formulas_.law == OutcomeLaw::Poisson) {
        readout = poisson_readout();
        outputs_.front().high = kMostCounts / static_cast<double>(formulas_.shots);
    } else {
        readout = binomial_readout();
    }
    protocols = {{.readout = readout, .fewest_shots = formulas_.shots, .most_shots = formulas_.shots}};
    for (std::size_t i = 0; i < controls.size(); ++i) protocols.front().controls.push_back(i);
    signal_steps_ = tape.needed_for(std::array{outputs_.front().node, outputs_.back().node});
    if (formulas_.duration) duration_steps_ = tape.needed_for({&formulas_.duration->node, 1});
    normalise_prior();
    build_program();
    try_everywhere();
    oscillation = find_oscillation(*this, tape, formulas_.mean.node);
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
    for (std::size_t index = 0; index < kPriorProbes; ++index) {
        Parameters point{};
        for (std::size_t i = 0; i < parameters.size(); ++i)
            point[i] = parameters[i].range.quantile(even_sequence(index, i));
        const double value = tape.run(prior_steps_, point, {})[prior.node];
        if (!(value >= 0) || std::isinf(value))
            refuse_value(prior, value, Text::tr("a prior must be finite and not negative"), point, {});
        highest = std::max(highest, value);
        sum += value;
    }
    if (!(sum > kLeastPriorShare * kPriorProbes * highest)) {
        throw SettingError(prior.key,
                           filled(Text::tr("\"%1\" is zero almost everywhere: it leaves less than %2% of the "
                                           "parameters' ranges. Narrow the ranges."),
                                  excerpt(prior.text), 100 * kLeastPriorShare));
    }
    // The margin leaves scratch for a peak between the probes. Cutting off what is higher still keeps
    // rejection sampling and the Metropolis moves at one and the same prior.
    constexpr double kMargin = 1.2;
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
    program_ = Program(formulas_.tape, parameters.size(), kept, outputs_);
    for (const Formula& target : formulas_.targets)
        targets.push_back({target.text, program_.column(targets.size())});
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if ((used >> i & 1U) != 0) wanted.push_back(i);
    }
}

void FormulaModel::try_everywhere() {
    Columns points(parameters.size());
    for (std::size_t index = 0; index < kProbedPoints; ++index) {
        const Parameters point = probe(index);
        for (std::size_t i = 0; i < parameters.size(); ++i) points[i].push_back(point[i]);
    }
    derive(points);
    // A target such as log(gamma) may be infinite at the very end of a range, where no particle comes.
    for (std::size_t index = kProbedPoints / 4; index < kProbedPoints; ++index) {
        for (std::size_t i = 0; i < targets.size(); ++i) {
            const double value = points[targets[i].column][index];
            if (!(std::abs(value) <= limits::kMagnitude))
                refuse_value(formulas_.targets[i], value, Text::tr("a target must be finite"), probe(index),
                             {});
        }
    }
    Prediction prediction;
    for (std::size_t index = 0; index < (formulas_.supplied_mean ? 2 : kProbedDesigns); ++index) {
        Design design{};
        for (std::size_t i = 0; i < controls.size(); ++i) {
            const Prior& range = controls[i].range;
            design[i] = controls[i].fit(std::lerp(
                range.min, range.max, probe_share(index, limits::kParameters + i, kProbedDesigns / 2)));
        }
        predict(points, design, prediction);
        if (index == 0 || duration(design, 1) < duration(quickest_, 1)) quickest_ = design;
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
    const double* values = formulas_.tape.run(signal_steps_, point, design);
    Signal result{values[formulas_.mean.node], formulas_.sd ? values[formulas_.sd->node] : 0};
    if (formulas_.supplied_mean) result.value = formulas_.supplied_mean(point, design);
    return result;
}

bool FormulaModel::sensible(Signal signal) const {
    return signal.value >= outputs_.front().low && signal.value <= outputs_.front().high &&
           (!formulas_.sd || (signal.sd >= outputs_.back().low && signal.sd <= outputs_.back().high));
}

Signal FormulaModel::signal(const Parameters& point, const Design& design) const {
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
        if (sensible(nearby)) result = nearby;
    }
    if (sensible(result)) return result;
    if (!allowed(point)) return {0.5, 1};  // the formula need not hold where the prior is zero
    if (formulas_.sd && sensible({result.value, 1}))
        refuse_value(*formulas_.sd, result.sd, Text::tr("a standard deviation must be positive and finite"),
                     point, design);
    const std::array rules{Text::tr("a probability must lie between 0 and 1"),
                           Text::tr("a mean count must not be negative, nor above 1e12 over all shots"),
                           Text::tr("a reading must be finite")};
    refuse_value(formulas_.mean, result.value, rules.at(static_cast<std::size_t>(formulas_.law)), point,
                 design);
}

void FormulaModel::predict(const Columns& points, const Design& design, Prediction& prediction) const {
    if (program_.predict(points, design, prediction) && !formulas_.supplied_mean) return;
    for (std::size_t i = 0; i < prediction.value.size(); ++i) {
        if (!formulas_.supplied_mean && sensible({prediction.value[i], formulas_.sd ? prediction.sd[i] : 0}))
            continue;
        const Signal one = signal(point_at(points, parameters.size(), i), design);
        prediction.value[i] = one.value;
        if (formulas_.sd) prediction.sd[i] = one.sd;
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

double FormulaModel::duration(const Design& design, std::int64_t shots) const {
    if (!formulas_.duration) return 0;
    const double value = formulas_.tape.run(duration_steps_, {}, design)[formulas_.duration->node];
    if (!(value >= 0 && value <= limits::kMagnitude))
        refuse_value(*formulas_.duration, value, Text::tr("a duration must be finite and not negative"), {},
                     design);
    return value * (static_cast<double>(shots) / static_cast<double>(formulas_.shots));
}

std::vector<double> FormulaModel::fingerprint() const {
    std::vector<double> numbers{static_cast<double>(formulas_.law), static_cast<double>(parameters.size())};
    for (const std::vector<Variable>* variables : {&parameters, &controls}) {
        for (const Variable& variable : *variables) {
            const Prior& range = variable.range;
            numbers.insert(numbers.end(), {range.min, range.max, range.centre, 1 / range.sd, variable.step,
                                           variable.periodic ? 1.0 : 0.0});
        }
    }
    // Values rather than the text, so that names and spelling do not matter.
    constexpr std::size_t kSamples = 8;
    for (std::size_t index = kProbedPoints; index < kProbedPoints + kSamples; ++index) {
        const Parameters point = probe(index);
        Design design{};
        for (std::size_t i = 0; i < controls.size(); ++i)
            design[i] =
                controls[i].range.quantile(std::pow(even_sequence(index, limits::kParameters + i), 3));
        const Signal here = raw_signal(point, design);
        const Parameters values = target_values(point);
        numbers.insert(numbers.end(),
                       {here.value, here.sd, duration(fit(design), formulas_.shots),
                        formulas_.prior ? formulas_.tape.value(formulas_.prior->node, point, {}) : 1});
        numbers.insert(numbers.end(), values.begin(), values.end());
    }
    std::ranges::replace_if(
        numbers, [](double number) { return !std::isfinite(number); }, 0);
    return numbers;
}

}  // namespace larmor
