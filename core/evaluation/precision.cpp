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

/// 1 Hz in the SI unit of a quantity, if that is a frequency.
std::optional<Unit> hertz_of(const Unit& unit) {
    if (unit.name.ends_with("Hz") && unit.name.find_first_of("/*") == std::string::npos)
        return Unit{"Hz", unit.scale / parse_measure("1 " + unit.name).value};
    if (find_unit(unit.name, Dimension::Frequency)) return Unit{"Hz", kTurn};
    return std::nullopt;
}

/// The places of the targets that count towards the risk.
std::vector<std::size_t> weighted_targets(const Model& model) {
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        if (model.targets[i].weight > 0) places.push_back(i);
    }
    return places;
}

std::optional<std::size_t> frequency_target(const Model& model) {
    for (const std::size_t i : weighted_targets(model)) {
        if (hertz_of(model.targets[i].unit)) return i;
    }
    return std::nullopt;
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

Headline describe_saving(const Environment& environment, const Gain& gain, HeuristicNaming named) {
    const std::string rival = named(gain.rival->heuristic);
    if (gain.by_time && gain.significant && gain.factor > 1)
        return {
            filled(Text::tr("%1% less time"), with_decimals(std::min(99.0, 100 - 100 / gain.factor), 0)),
            filled(Text::tr("than %1, which takes %2"), rival, describe_time_to_goal(*gain.rival).figure)};
    if (gain.undecided)
        return {Text::tr("Undecided"),
                filled(Text::tr("against %1: a few episodes make the difference"), rival)};
    if (!gain.significant)
        return {Text::tr("No clear gain"), filled(Text::tr("over %1, within three standard errors"), rival)};
    // Under drift the error stays level, so no time is saved.
    if (gain.factor > 1 && environment.model->drifts())
        return {filled(Text::tr("%1% less error"),
                       with_decimals(std::min(99.0, 100 - 100 / std::sqrt(gain.factor)), 0)),
                filled(Text::tr("than %1, averaged over the run"), rival)};
    if (gain.factor < 1 || !gain.share_of_budget)
        return {Text::tr("No gain"), filled(Text::tr("over %1, which does better"), rival)};
    const std::string percent = with_decimals(std::min(99.0, 100 * (1 - *gain.share_of_budget)), 0);
    return {filled(environment.budget.time_limited() ? Text::tr("%1% less time")
                                                     : Text::tr("%1% fewer experiments"),
                   percent),
            filled(Text::tr("than %1: the same precision after %2"), rival,
                   spent_text(environment, *gain.share_of_budget))};
}

Estimate root_of(Estimate square) {
    const double root = std::sqrt(square.value);
    return {root, root > 0 ? square.error / (2 * root) : 0};
}

/// Results from old files have only the sum over the targets, which is a bound for each.
bool only_bounded(const Model& model, const Evaluation& result) {
    return result.target_errors.empty() && weighted_targets(model).size() > 1;
}

Estimate rms_error(const Model& model, const Evaluation& result, std::size_t target) {
    if ((weighted_targets(model).size() > 1 || model.has_precisions()) &&
        target < result.target_errors.size())
        return root_of(result.target_errors[target]);
    const double weight = model.targets[target].weight;
    return root_of({result.judged().value / weight, result.judged().error / weight});
}

}  // namespace

Unit fitting_unit(double value, const Unit& unit) {
    if (unit.name.empty() || !std::isnormal(value)) return unit;
    if (const auto hertz = hertz_of(unit)) return prefixed_unit(value, *hertz);
    if (unit.name.starts_with('/') && find_unit(unit.name, Dimension::Rate)) {
        const Unit time = natural_time_unit(1000 / std::abs(value));
        return {"/" + time.name, 1 / time.scale};
    }
    try {
        const std::string base = parse_measure("1 " + unit.name).powers.text();
        return base.size() == 1 ? prefixed_unit(value, {base}) : unit;
    } catch (const InputError&) {
        return unit;  // a compound one, such as s²
    }
}

RiskScale::RiskScale(const Environment& environment, bool squared)
    : squared_(squared),
      combined_(weighted_targets(*environment.model).size() > 1),
      of_precisions_(environment.model->has_precisions()) {
    if (of_precisions_) return;
    // One unit serves all plots of an environment, so it follows from the prior and not from any result.
    constexpr double kUsualNarrowing = 30;
    unit_ = squared
                ? environment.units.risk()
                : fitting_unit(std::sqrt(environment.risk_scale) / kUsualNarrowing, environment.units.target);
}

double RiskScale::shown(double risk) const {
    return (squared_ ? risk : std::sqrt(risk)) / unit_.scale;
}

Estimate RiskScale::shown(Estimate risk) const {
    if (!squared_) risk = root_of(risk);
    return {risk.value / unit_.scale, risk.error / unit_.scale};
}

double RiskScale::risk_at(double shown) const {
    return squared_ ? shown * unit_.scale : square(shown * unit_.scale);
}

std::string RiskScale::text(Estimate risk) const {
    return describe_risk(shown(risk), {}, !squared_);
}

std::string RiskScale::label(bool of_truth) const {
    if (of_precisions_) return squared_ ? Text::tr("(Error / precision)²") : Text::tr("Error / precision");
    if (squared_) return labelled(of_truth ? Text::tr("True squared error") : Text::tr("Bayes risk"), unit_);
    if (combined_) return labelled(Text::tr("Error of all targets"), unit_);
    return labelled(of_truth ? Text::tr("True error") : Text::tr("Error"), unit_);
}

double parse_gyromagnetic_ratio(std::string_view text) {
    const Measure ratio = parse_measure(text);
    if (ratio.powers != parse_measure("1 Hz/T").powers || !std::isnormal(ratio.value))
        refuse(Text::tr("'%1' is no gyromagnetic ratio; write one such as 28.025 GHz/T"), excerpt(text));
    return std::abs(ratio.value) / (ratio.unit.name.find("Hz") == std::string::npos ? kTurn : 1);
}

bool has_sensitivity(const Environment& environment) {
    return environment.budget.time_limited() && !environment.units.budget.name.empty() &&
           frequency_target(*environment.model) && !environment.model->has_precisions() &&
           !environment.model->drifts();
}

std::optional<Estimate> sensitivity(const Environment& environment, const Evaluation& result,
                                    double gyromagnetic_ratio) {
    const Model& model = *environment.model;
    const auto target = frequency_target(model);
    const auto hertz = target ? hertz_of(model.targets[*target].unit) : std::nullopt;
    if (!hertz || !has_sensitivity(environment)) return std::nullopt;
    const double factor = std::sqrt(environment.budget.time) / (hertz->scale * gyromagnetic_ratio);
    const Estimate error = rms_error(model, result, *target);
    return Estimate{factor * error.value, factor * error.error};
}

std::vector<Headline> describe_precision(const Environment& environment, const Evaluation& result,
                                         std::optional<double> gyromagnetic_ratio, HeuristicNaming named) {
    const Model& model = *environment.model;
    const std::string bound = only_bounded(model, result) ? "≤ " : "";
    std::vector<Headline> headlines;
    if (races(result)) return {describe_time_to_goal(result, named)};
    for (const std::size_t i : weighted_targets(model)) {
        const Target& target = model.targets[i];
        const Estimate error = rms_error(model, result, i);
        const std::string name = target_symbol(environment, i);
        headlines.push_back(
            {bound + with_error_and_unit(error, fitting_unit(error.value, target.unit)),
             headlines.empty()
                 ? filled(model.drifts() ? Text::tr("rms error of %1 with %2 over %3 (%4 episodes)")
                                         : Text::tr("rms error of %1 with %2 after %3 (%4 episodes)"),
                          name, named(result.heuristic), spent_text(environment, 1), result.episodes)
                 : filled(Text::tr("rms error of %1"), name)});
    }
    if (!gyromagnetic_ratio) return headlines;
    const auto field = sensitivity(environment, result, *gyromagnetic_ratio);
    if (!field) return headlines;
    const Unit ratio = prefixed_unit(*gyromagnetic_ratio, {"Hz/T"});
    headlines.push_back({bound + with_error_and_unit(*field, prefixed_unit(field->value, {"T/√Hz"})),
                         filled(Text::tr("sensitivity at %1"), with_unit(*gyromagnetic_ratio, ratio, 6))});
    return headlines;
}

std::vector<TargetError> errors_of_targets(const Environment& environment, const Evaluation& result) {
    const Model& model = *environment.model;
    std::vector<TargetError> errors;
    if (only_bounded(model, result)) return errors;
    for (const std::size_t i : weighted_targets(model))
        errors.push_back({target_symbol(environment, i), rms_error(model, result, i), model.targets[i].unit});
    return errors;
}

Headline describe_time_to_goal(const Evaluation& result, HeuristicNaming named) {
    const double met = result.goal_met.value_or(Estimate{}).value;
    return {(met < 1 ? "≥ " : "") +
                with_error_and_unit(result.time_to_goal, natural_time_unit(result.time_to_goal.value)),
            filled(Text::tr("to meet all precisions with %1, as %2% of %3 episodes do"),
                   named(result.heuristic), rounded(100 * met, 3), result.episodes)};
}

std::vector<Headline> describe_savings(const Environment& environment, const std::vector<Evaluation>& results,
                                       HeuristicNaming named) {
    const std::vector<Gain> gains = leading_gains(results);
    if (gains.empty() || !ignores_outcomes(gains.front().rival->heuristic)) return {};
    std::vector<Headline> headlines{describe_saving(environment, gains.front(), named)};
    const auto sweep = std::ranges::find(results, "sweep-tuned", &Evaluation::heuristic);
    if (sweep != results.end() && &*sweep != gains.front().rival)
        headlines.push_back(describe_saving(environment, gain_over(*gains.front().winner, *sweep), named));
    return headlines;
}

}  // namespace larmor
