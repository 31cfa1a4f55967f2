#include "evaluation/wording.h"

#include "evaluation/comparison.h"
#include "support/notation.h"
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

std::string plus_minus(double value, double sigma, const Unit& unit) {
    value = zero_if_negligible(value, sigma);
    return rounded(value / unit.scale, digits_for(value / unit.scale, sigma / unit.scale)) + " ± " +
           with_unit(sigma, unit, 2);
}

std::string interval(double low, double high, const Unit& unit) {
    const double width = high - low;
    const int digits = digits_for(std::max(-low, high) / unit.scale, width / unit.scale);
    return rounded(zero_if_negligible(low, width) / unit.scale, digits) + " … " +
           with_unit(zero_if_negligible(high, width), unit, digits);
}

std::string times_ten_to(int decade) {
    return decade == 0 ? "" : "·" + power_of_ten(decade);
}

}  // namespace

std::string scientific(double value, int digits) {
    if (!std::isnormal(value)) return rounded(value);
    const int decade = decade_of(value, digits);
    return with_decimals(value / std::pow(10, decade), digits - 1) + times_ten_to(decade);
}

std::string describe_risk(Estimate risk, const Unit& unit) {
    constexpr double kRoundingNoise = 1e-9;
    const double value = risk.value / unit.scale;
    const double error = risk.error / unit.scale;
    if (!std::isfinite(value) || !std::isnormal(error) || error < kRoundingNoise * std::abs(value))
        return scientific(value);
    // An error gets one digit, or two if the first is a 1, where rounding would change it by up to a half.
    int last = decade_of(error, 2) - 1;
    if (std::round(error / std::pow(10, last)) >= 20) ++last;
    const double place = std::pow(10, last);
    const double shown = std::round(value / place) * place;
    const double shown_error = std::round(error / place);
    const int decade = decade_of(std::max(std::abs(shown), shown_error * place), 12);
    return filled("%1(%2)%3", with_decimals(shown / std::pow(10, decade), decade - last), shown_error,
                  times_ten_to(decade));
}

std::vector<std::string> describe_estimate(const Environment& environment, const Moments& moments) {
    const DisplayUnits& units = environment.units;
    std::vector<std::string> lines{
        units.frequency_symbol() + " = " +
        plus_minus(moments.mean.omega, std::sqrt(moments.covariance.omega), units.frequency)};
    if (!environment.model.rate) return lines;
    lines.push_back(filled("1/T2 = %1 (T2 ≈ %2)",
                           plus_minus(moments.mean.rate, std::sqrt(moments.covariance.rate), units.rate()),
                           with_unit(1 / moments.mean.rate, units.time, 3)));
    return lines;
}

std::string describe_region(const Environment& environment, const CredibleRegion& region) {
    const DisplayUnits& units = environment.units;
    const Box all = region.bounds();
    const std::string span = interval(all.low.omega, all.high.omega, units.frequency);
    if (environment.model.rate)
        return filled(Text::tr("95% region: within %1 and %2"), span,
                      interval(all.low.rate, all.high.rate, units.rate()));
    if (region.boxes.size() > 4)
        return filled(Text::tr("95% region: %1 intervals within %2"), region.boxes.size(), span);
    std::vector<std::string> parts;
    for (const Box& box : region.boxes)
        parts.push_back(interval(box.low.omega, box.high.omega, units.frequency));
    return filled(Text::tr("95% region: %1"), joined(parts, ";  "));
}

std::string describe_truth(const Environment& environment, Parameters truth) {
    const DisplayUnits& units = environment.units;
    const std::string omega = units.frequency_symbol() + " = " + with_unit(truth.omega, units.frequency, 6);
    return environment.model.rate ? omega + ", 1/T2 = " + with_unit(truth.rate, units.rate()) : omega;
}

std::string describe_saving(const Environment& environment, const Evaluation& best, const Evaluation& rival) {
    const auto spent = resource_to_reach(best, rival.risk.value);
    if (!spent || !significant(paired_difference(rival, best))) return {};
    return filled(Text::tr("%1 reaches the final risk of %2 with %3% of the budget."),
                  excerpt(best.heuristic), excerpt(rival.heuristic),
                  rounded(100 * *spent / environment.budget.resource(), 2));
}

std::vector<std::string> environment_warnings(const Environment& environment) {
    std::vector<std::string> warnings;
    const Prior& omega = environment.model.omega;
    if (omega.min < 0 && omega.max > 0 && !environment.phase_control) {
        warnings.push_back(
            Text::tr("the prior holds both ω and −ω, which look alike without phase control."));
    }
    if (const double clock = environment.timing.clock; clock > 0) {
        // Times on a grid repeat the frequencies every 2π/clock, and a fixed phase mirrors them halfway.
        const double half = std::numbers::pi / clock;
        const double mirror = (std::floor(std::max(omega.min, -omega.max) / half + 1e-9) + 1) * half;
        if (environment.phase_control
                ? omega.width() > 2 * half * (1 + 1e-9)
                : std::max(mirror, half) * (1 + 1e-9) < std::max(omega.max, -omega.min)) {
            warnings.push_back(Text::tr(
                "the clock step is too long to tell all frequencies of the prior apart. Is the range that of "
                "the detuning?"));
        }
    }
    const double quickest = environment.timing.duration(environment.timing.shortest, environment.shots);
    if (quickest > environment.budget.time) {
        const Unit unit = environment.units.physical() ? natural_time_unit(quickest) : Unit{};
        warnings.push_back(
            filled(Text::tr("the total time is shorter than one experiment, which takes at least %1."),
                   with_unit(quickest, unit)));
    }
    return warnings;
}

std::vector<std::string> evaluation_warnings(const Evaluation& evaluation) {
    std::vector<std::string> warnings;
    if (evaluation.overconfident()) {
        warnings.push_back(
            filled(Text::tr("with %1 the filter is overconfident: the true squared error is %2 "
                            "times the risk. Use the grid, more particles or Metropolis moves."),
                   evaluation.heuristic, rounded(evaluation.squared_error.value / evaluation.risk.value, 2)));
    }
    if (evaluation.unresolved * 1000 > evaluation.steps) {
        warnings.push_back(filled(Text::tr("%1 chose %2 of its %3 times so long that no grid resolves the "
                                           "fringe; those outcomes were left out."),
                                  evaluation.heuristic, evaluation.unresolved, evaluation.steps));
    }
    return warnings;
}

Parameters parse_truth(const std::string& text, const Environment& environment) {
    const std::size_t comma = text.find(',');
    if ((comma != std::string::npos) != environment.model.rate.has_value()) {
        refuse(Text::tr("the truth needs %1 value(s) here, separated by a comma"),
               environment.model.parameter_count());
    }
    const Quantity omega = parse_quantity(text.substr(0, comma), Dimension::Frequency);
    const Prior& prior = environment.model.omega;
    if (environment.units.physical() && omega.unit.name.empty() && omega.value != 0 &&
        std::abs(omega.value) < 1e-5 * prior.width()) {
        refuse(Text::tr("a bare number is in rad/s; write the truth with its unit, as in '%1 %2'"),
               omega.value, environment.units.frequency.name);
    }
    if (!environment.units.physical() && !omega.unit.name.empty())
        refuse(Text::tr("has a unit, but omega.max has none"));
    Parameters truth{omega.value, environment.model.known_rate};
    if (environment.model.rate) truth.rate = parse_quantity(text.substr(comma + 1), Dimension::Rate).value;
    return truth;
}

}  // namespace larmor
