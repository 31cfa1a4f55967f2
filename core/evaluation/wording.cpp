#include "evaluation/wording.h"

#include <QCoreApplication>
#include <map>

#include "environment/family.h"
#include "environment/vocabulary.h"
#include "evaluation/comparison.h"
#include "support/notation.h"
#include "support/text.h"

namespace larmor {
namespace {

std::string times_ten_to(int decade) {
    return decade == 0 ? "" : "·" + power_of_ten(decade);
}

bool reads_without_power(int decade) {
    return decade >= -2 && decade <= 3;
}

}  // namespace

std::string scientific(double value, int digits) {
    if (!std::isnormal(value)) return rounded(value);
    const int decade = decade_of(value, digits);
    return with_decimals(value / std::pow(10, decade), digits - 1) + times_ten_to(decade);
}

std::string readable(double value, int digits) {
    const int decade = decade_of(value, digits);
    return reads_without_power(decade) ? rounded(value, std::max(digits, decade + 1))
                                       : scientific(value, digits);
}

std::string describe_risk(Estimate risk, const Unit& unit, bool plain) {
    constexpr double kRoundingNoise = 1e-9;
    const double value = risk.value / unit.scale;
    const double error = risk.error / unit.scale;
    if (!std::isfinite(value) || !std::isnormal(error) || error < kRoundingNoise * std::abs(value))
        return plain ? readable(value) : scientific(value);
    // An error gets one digit, or two if the first is a 1, where rounding would change it by up to a half.
    int last = decade_of(error, 2) - 1;
    if (std::round(error / std::pow(10, last)) >= 20) ++last;
    const double place = std::pow(10, last);
    const double shown = std::round(value / place) * place;
    const double shown_error = std::round(error / place);
    const int decade = decade_of(std::max(std::abs(shown), shown_error * place), 12);
    if (plain && reads_without_power(decade))
        return filled("%1(%2)", with_decimals(shown, std::max(0, -last)), shown_error * std::max(1.0, place));
    return filled("%1(%2)%3", with_decimals(shown / std::pow(10, decade), decade - last), shown_error,
                  times_ten_to(decade));
}

std::string describe_coverage(const Evaluation& evaluation) {
    return evaluation.coverage ? rounded(100 * evaluation.coverage->value, 3) + "%" : "–";
}

std::string target_symbol(const Environment& environment, std::size_t target) {
    return environment.family->vocabulary.target_symbol(environment, target);
}

std::string heuristic_title(std::string_view name) {
    const std::map<std::string_view, std::string> titles{
        {"trained", Text::tr("guided network")},         {"trained-fast", Text::tr("fast network")},
        {"lookahead", Text::tr("look-ahead")},           {"sweep-tuned", Text::tr("tuned sweep")},
        {"fixed", Text::tr("optimised schedule")},       {"sweep", Text::tr("usual sweep")},
        {"random", Text::tr("random settings")},         {"exp-sparse", Text::tr("growing times")},
        {"sigma-inverse", Text::tr("inverse width")},    {"pgh", Text::tr("particle guess")},
        {"sigma-t2", Text::tr("inverse width with T2")}, {"fourier", Text::tr("Fourier protocol")},
        {"binary-search", Text::tr("binary search")},    {"one-gaussian", Text::tr("one Gaussian")},
        {"published", Text::tr("published rule")}};
    const auto found = titles.find(name);
    return found != titles.end() ? found->second : excerpt(name);
}

std::string translated_description(const std::string& description) {
    if (description.find('\0') != std::string::npos) return description;
    return QCoreApplication::translate("Presets", description.c_str()).toStdString();
}

std::vector<std::string> describe_gains(const Environment& environment,
                                        const std::vector<Evaluation>& results, HeuristicNaming named) {
    std::vector<std::string> lines;
    const std::vector<Gain> gains = leading_gains(results);
    for (const Gain& gain : gains) {
        if (ignores_outcomes(gain.rival->heuristic)) continue;
        const std::string winner = named(gain.winner->heuristic);
        const std::string rival = named(gain.rival->heuristic);
        if (gain.undecided) {
            lines.push_back(filled(
                Text::tr("%1 against %2 is undecided: a few episodes make the difference."), winner, rival));
        } else if (!gain.significant) {
            lines.push_back(filled(Text::tr("%1 and %2 tie, within three standard errors."), winner, rival));
        } else if (gain.by_time) {
            lines.push_back(filled(Text::tr("%1 takes %2 times as long as %3 to meet all precisions."), rival,
                                   readable(gain.factor, 2), winner));
        } else if (gain.factor > 1 && environment.model->drifts()) {
            lines.push_back(filled(Text::tr("%1 has %2 times the error of %3."), rival,
                                   readable(std::sqrt(gain.factor), 2), winner));
        } else if (gain.factor < 1 || !gain.share_of_budget) {
            lines.push_back(filled(Text::tr("%1 loses to %2: its squared error is %3 times as large."),
                                   winner, rival, readable(1 / gain.factor)));
        } else {
            lines.push_back(filled(Text::tr("%1 reaches the final precision of %2 with %3% of the budget."),
                                   winner, rival, readable(100 * *gain.share_of_budget, 2)));
        }
    }
    if (!gains.empty() && std::ranges::none_of(results, races) &&
        std::ranges::none_of(results, needs_tuning, &Evaluation::heuristic))
        lines.insert(
            lines.begin(),
            filled(Text::tr("The strongest rivals that do not adapt, %1 and %2, are not compared here."),
                   named("fixed"), named("sweep-tuned")));
    return lines;
}

std::vector<std::string> environment_warnings(const Environment& environment) {
    return environment.family->vocabulary.warnings(environment);
}

std::vector<std::string> evaluation_warnings(const Environment& environment, const Evaluation& evaluation,
                                             const Bounds& bounds, HeuristicNaming named) {
    std::vector<std::string> warnings;
    const std::string name = named(evaluation.heuristic);
    if (evaluation.overconfident()) {
        const std::string advice = evaluation.mismatched
                                       ? Text::tr("The sensor differs too much from what is believed of it.")
                                       : environment.family->vocabulary.advice_on_overconfidence(environment);
        warnings.push_back(
            filled(
                Text::tr(
                    "with %1 the posterior is overconfident: the true squared error is %2 times the risk."),
                name, readable(evaluation.squared_error.value / evaluation.risk.value, 2)) +
            " " + advice);
    }
    // A heavy tail makes small samples come out low, so the gap must be wide as well as significant.
    constexpr double kClearlyBelow = 0.9;
    if (evaluation.episodes >= 10 &&
        evaluation.risk.value + 4 * evaluation.risk.error < kClearlyBelow * bounds.final_limit()) {
        warnings.push_back(filled(Text::tr("the risk of %1 lies below the %2, which no strategy can beat. Do "
                                           "not trust it: the model or the posterior leaves something out."),
                                  name, bound_title(bounds.tightest_name)));
    }
    if (environment.budget.time_limited() &&
        evaluation.steps == std::int64_t{evaluation.episodes} * environment.budget.experiments)
        warnings.push_back(filled(
            Text::tr(
                "%1 used up the experiments in every episode, so the total time may not have been spent."),
            name));
    if (evaluation.unresolved * 1000 > evaluation.steps) {
        warnings.push_back(filled(Text::tr("%1 chose %2 of its %3 times so long that no grid resolves the "
                                           "fringe; those outcomes were left out."),
                                  name, evaluation.unresolved, evaluation.steps));
    }
    return warnings;
}

}  // namespace larmor
