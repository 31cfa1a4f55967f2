#include "judging/estimate_text.h"

#include "environment/family.h"
#include "environment/vocabulary.h"
#include "judging/fitting.h"
#include "model/formula/dimension.h"
#include "model/formula/parser.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Enough digits to show `value` down to a tenth of `spread`.
int digits_for(double value, double spread) {
    if (value == 0 || spread <= 0) return 6;
    return static_cast<int>(
        std::clamp(std::floor(std::log10(std::abs(value))) - std::floor(std::log10(spread)) + 2, 2.0, 15.0));
}

/// Rounding errors would otherwise show as "2.6e-16".
double zero_if_negligible(double value, double spread) {
    return std::abs(value) < 1e-3 * spread ? 0 : value;
}

std::string interval(double low, double high, const Unit& unit) {
    const double width = high - low;
    const int digits = digits_for(std::max(-low, high) / unit.scale, width / unit.scale);
    return rounded(zero_if_negligible(low, width) / unit.scale, digits) + " … " +
           with_unit(zero_if_negligible(high, width), unit, digits);
}

}  // namespace

std::string plus_minus(double value, double sigma, const Unit& unit) {
    value = zero_if_negligible(value, sigma);
    return rounded(value / unit.scale, digits_for(value / unit.scale, sigma / unit.scale)) + " ± " +
           with_unit(sigma, unit, 2);
}

bool is_decay_rate(const Model& model, std::size_t parameter) {
    const Variable& variable = model.parameters[parameter];
    if (!model.oscillation) return false;
    if (model.oscillation->reach[parameter] != 0)
        return variable.name == "rate" && parameter != model.wanted.front();
    return variable.name == "rate" ||
           (variable.unit.name.starts_with('/') && variable.unit.name.ends_with('s'));
}

std::string describe_range(const Variable& variable) {
    const Prior& range = variable.range;
    return variable.name + " = " +
           (range.width() > 0 ? interval(range.min, range.max, variable.unit)
                              : with_unit(range.min, variable.unit));
}

std::string parameter_symbol(const Environment& environment, std::size_t parameter) {
    return environment.family->vocabulary.parameter_symbol(environment, parameter);
}

std::string describe_parameter(const Environment& environment, const Moments& moments,
                               std::size_t parameter) {
    const Variable& variable = environment.model->parameters[parameter];
    std::string text = parameter_symbol(environment, parameter) + " = " +
                       plus_minus(moments.mean[parameter], moments.sigma(parameter), variable.unit);
    if (is_decay_rate(*environment.model, parameter)) {
        const double t2 = 1 / moments.mean[parameter];
        text += filled(" (T2 ≈ %1)",
                       with_unit(t2, environment.units.physical() ? natural_time_unit(t2) : Unit{}, 3));
    }
    return text;
}

std::vector<std::string> describe_estimate(const Environment& environment, const Moments& moments) {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < environment.model->parameters.size(); ++i)
        lines.push_back(describe_parameter(environment, moments, i));
    return lines;
}

std::vector<std::string> describe_modes(const Environment& environment, const std::vector<Mode>& modes) {
    if (modes.size() == 1) return describe_estimate(environment, modes.front().moments);
    std::vector<std::string> lines;
    constexpr std::size_t kMostListed = 4;
    for (const Mode& mode : std::span(modes).first(std::min(modes.size(), kMostListed)))
        lines.push_back(filled(Text::tr("Peak %1, with %2%: %3"), lines.size() + 1,
                               std::lround(100 * mode.probability),
                               joined(describe_estimate(environment, mode.moments), ", ")));
    if (modes.size() > kMostListed)
        lines.push_back(filled(Text::tr("Further peaks: %1"), modes.size() - kMostListed));
    return lines;
}

std::string describe_region(const Environment& environment, const CredibleRegion& region) {
    const std::vector<Variable>& parameters = environment.model->parameters;
    const View view = main_view(*environment.model);
    const Unit& unit = parameters[view.x].unit;
    const Box all = region.bounds();
    const std::string span = interval(all.low.x, all.high.x, unit);
    if (view.y)
        return filled(Text::tr("95% region: within %1 and %2"), span,
                      interval(all.low.y, all.high.y, parameters[*view.y].unit));
    if (region.boxes.size() > 4)
        return filled(Text::tr("95% region: %1 intervals within %2"), region.boxes.size(), span);
    std::vector<std::string> parts;
    for (const Box& box : region.boxes) parts.push_back(interval(box.low.x, box.high.x, unit));
    return filled(Text::tr("95% region: %1"), joined(parts, ";  "));
}

std::string describe_truth(const Environment& environment, const Parameters& truth) {
    std::vector<std::string> parts;
    for (const Variable& parameter : environment.model->parameters)
        parts.push_back(parameter_symbol(environment, parts.size()) + " = " +
                        with_unit(truth[parts.size()], parameter.unit, 6));
    return joined(parts, ", ");
}

std::string describe_design(const Environment& environment, const Design& design) {
    std::vector<std::string> parts;
    const Model& model = *environment.model;
    const Protocol& protocol = model.protocols[design.protocol];
    const bool several = model.protocols.size() > 1;
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        const Variable& control = model.controls[i];
        // A frequency far from zero needs more digits.
        const int digits = std::abs(design[i]) > 10 * control.range.width() ? 8 : 4;
        if (!several || std::ranges::count(protocol.controls, i) > 0)
            parts.push_back(control.name + " = " + with_unit(design[i], control.unit, digits));
    }
    return (several ? protocol.name + ": " : "") + joined(parts, ", ");
}

double parse_value(std::string_view text, const Environment& environment, const Variable& variable,
                   const Unit& bare) {
    const auto [number, unit] = split_quantity(text);
    if (unit.empty()) return scaled_quantity(number, bare.scale, text);
    const Measure given = parse_measure(text);
    const Powers wanted = parse_measure("1 " + variable.unit.name).powers;
    if (given.powers != wanted)
        refuse(Text::tr("the dimensions do not match: this is %1, but the range is %2"), given.powers.text(),
               wanted.text());
    return environment.family->fitting.is_angular(variable) ? parse_quantity(text, Dimension::Frequency).value
                                                            : given.value;
}

Parameters parse_truth(const std::string& text, const Environment& environment) {
    const std::vector<Variable>& parameters = environment.model->parameters;
    const std::vector<std::string> parts = split_list(text);
    if (parts.size() != parameters.size())
        refuse(Text::tr("the truth needs %1 value(s) here, separated by a comma"), parameters.size());
    Parameters truth{};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Variable& parameter = parameters[i];
        truth[i] = parse_value(parts[i], environment, parameter);
        if (parameter.unit.scale > 1 && split_quantity(parts[i]).second.empty() && truth[i] != 0 &&
            std::abs(truth[i]) < 1e-5 * parameter.range.width())
            refuse(Text::tr("a bare number is in SI units; write the truth with its unit, as in '%1 %2'"),
                   truth[i], parameter.unit.name);
    }
    return truth;
}

}  // namespace larmor
