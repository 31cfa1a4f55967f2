#include "evaluation/precision.h"

#include <numbers>

#include "evaluation/comparison.h"
#include "evaluation/wording.h"
#include "model/formula/dimension.h"
#include "support/notation.h"
#include "support/text.h"

namespace larmor {
namespace {

/// The unit with the SI prefix in which `value` lies between 1 and 1000.
Unit prefixed_unit(double value, const Unit& base) {
    constexpr std::array kPrefixes{"f", "p", "n", "µ", "m", "", "k", "M", "G"};
    constexpr int kUnprefixed = 5;
    const int highest = base.name == "s" ? 0 : 3;
    const int thousands =
        std::clamp(static_cast<int>(std::floor(decade_of(value / base.scale) / 3.0)), -kUnprefixed, highest);
    const int place = thousands + kUnprefixed;
    return {kPrefixes.at(static_cast<std::size_t>(place)) + base.name,
            base.scale * std::pow(1000, thousands)};
}

/// 1 Hz in the SI unit of the targets, if they are frequencies.
std::optional<Unit> hertz_of(const Environment& environment) {
    const std::string& name = environment.units.target.name;
    if (environment.is_ramsey()) {
        if (name.empty() || environment.ramsey().omega_weight == 0) return std::nullopt;
        return Unit{"Hz", kTurn * std::sqrt(environment.ramsey().omega_weight)};
    }
    if (name.ends_with("Hz") && name.find_first_of("/*") == std::string::npos) return Unit{"Hz", 1};
    if (find_unit(name, Dimension::Frequency)) return Unit{"Hz", kTurn};
    return std::nullopt;
}

Unit precision_unit(const Environment& environment, double precision) {
    if (const auto hertz = hertz_of(environment)) return prefixed_unit(precision, *hertz);
    const Unit& target = environment.units.target;
    if (environment.is_ramsey()) return environment.units.rate();
    const std::string base = target.name.empty() ? "" : parse_measure("1 " + target.name).powers.text();
    return base.size() == 1 ? prefixed_unit(precision, {base}) : target;
}

std::string with_error_and_unit(Estimate estimate, const Unit& unit) {
    return describe_risk(estimate, unit, true) + (unit.name.empty() ? "" : " " + unit.name);
}

std::string spent_text(const Environment& environment, double share) {
    const double spent = share * environment.budget.resource();
    if (!environment.budget.time_limited()) return filled(Text::tr("%1 experiments"), std::lround(spent));
    const Unit& unit = environment.units.budget;
    return unit.name.empty() ? filled(Text::tr("a time of %1"), readable(spent))
                             : readable(spent / unit.scale) + " " + unit.name;
}

Headline describe_saving(const Environment& environment, const Gain& gain) {
    const std::string rival = excerpt(gain.rival->heuristic);
    if (!gain.significant)
        return {Text::tr("No clear gain"), filled(Text::tr("over %1, within three standard errors"), rival)};
    if (gain.factor < 1 || !gain.share_of_budget)
        return {Text::tr("No gain"), filled(Text::tr("over %1, which does better"), rival)};
    const std::string percent = with_decimals(std::min(99.0, 100 * (1 - *gain.share_of_budget)), 0);
    return {filled(environment.budget.time_limited() ? Text::tr("%1% less time")
                                                     : Text::tr("%1% fewer experiments"),
                   percent),
            filled(Text::tr("than %1: the same precision after %2"), rival,
                   spent_text(environment, *gain.share_of_budget))};
}

Estimate rms_error(const Evaluation& result) {
    const double root = std::sqrt(result.judged().value);
    return {root, root > 0 ? result.judged().error / (2 * root) : 0};
}

}  // namespace

double parse_gyromagnetic_ratio(std::string_view text) {
    const Measure ratio = parse_measure(text);
    if (ratio.powers != parse_measure("1 Hz/T").powers || !std::isnormal(ratio.value))
        refuse(Text::tr("'%1' is no gyromagnetic ratio; write one such as 28.025 GHz/T"), excerpt(text));
    return std::abs(ratio.value) / (ratio.unit.name.find("Hz") == std::string::npos ? kTurn : 1);
}

bool has_sensitivity(const Environment& environment) {
    return environment.budget.time_limited() && !environment.units.budget.name.empty() &&
           hertz_of(environment);
}

std::optional<Estimate> sensitivity(const Environment& environment, const Evaluation& result,
                                    double gyromagnetic_ratio) {
    const auto hertz = hertz_of(environment);
    if (!hertz || !has_sensitivity(environment)) return std::nullopt;
    const double factor = std::sqrt(environment.budget.time) / (hertz->scale * gyromagnetic_ratio);
    const Estimate error = rms_error(result);
    return Estimate{factor * error.value, factor * error.error};
}

std::vector<Headline> describe_precision(const Environment& environment, const Evaluation& result,
                                         std::optional<double> gyromagnetic_ratio) {
    const Estimate precision = rms_error(result);
    std::vector<std::string> targets;
    for (const Target& target : environment.model->targets) {
        if (target.weight > 0)
            targets.push_back(environment.is_ramsey() ? parameter_symbol(environment, target.column)
                                                      : excerpt(target.name));
    }
    std::vector<Headline> headlines{
        {with_error_and_unit(precision, precision_unit(environment, precision.value)),
         filled(targets.size() > 1 ? Text::tr("joint rms error of %1 with %2 after %3 (%4 episodes)")
                                   : Text::tr("rms error of %1 with %2 after %3 (%4 episodes)"),
                joined(targets, ", "), excerpt(result.heuristic), spent_text(environment, 1),
                result.episodes)}};
    if (!gyromagnetic_ratio) return headlines;
    const auto field = sensitivity(environment, result, *gyromagnetic_ratio);
    if (!field) return headlines;
    const Unit ratio = prefixed_unit(*gyromagnetic_ratio, {"Hz/T"});
    headlines.push_back({(targets.size() > 1 ? "≤ " : "") +
                             with_error_and_unit(*field, prefixed_unit(field->value, {"T/√Hz"})),
                         filled(Text::tr("sensitivity at %1"), with_unit(*gyromagnetic_ratio, ratio, 6))});
    return headlines;
}

std::vector<Headline> describe_savings(const Environment& environment,
                                       const std::vector<Evaluation>& results) {
    const std::vector<Gain> gains = leading_gains(results);
    if (gains.empty() || !ignores_outcomes(gains.front().rival->heuristic)) return {};
    std::vector<Headline> headlines{describe_saving(environment, gains.front())};
    const auto sweep = std::ranges::find(results, "sweep-tuned", &Evaluation::heuristic);
    if (sweep != results.end() && &*sweep != gains.front().rival)
        headlines.push_back(describe_saving(environment, gain_over(*gains.front().winner, *sweep)));
    return headlines;
}

}  // namespace larmor
