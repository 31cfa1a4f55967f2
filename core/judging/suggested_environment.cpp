#include "judging/suggested_environment.h"

#include <algorithm>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "judging/fit_view.h"
#include "judging/formula_editor.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// A range reaches this many standard deviations from the estimate, and at least this share of its size or of
/// the old range, whichever is less.
constexpr double kSigmasOfReach = 10;
constexpr double kShareOfReach = 0.25;
/// Coherence changes from day to day by more than any fit's error.
constexpr double kRateFactor = 3;
/// A fitted phase below this many standard deviations is taken for none.
constexpr double kSigmasOfPhase = 3;

Prior range_for_tomorrow(const Model& model, std::size_t parameter, double mean, double sigma) {
    const Prior& old = model.parameters[parameter].range;
    const bool wanted = std::ranges::count(model.wanted, parameter) > 0;
    if (is_decay_rate(model, parameter) && !old.logarithmic)
        return {std::max(mean - kSigmasOfReach * sigma, 0.0) / kRateFactor, kRateFactor * mean + 3 * sigma};
    const double reach =
        std::max(kSigmasOfReach * sigma,
                 kShareOfReach * (wanted ? std::min(std::abs(mean), old.width()) : old.width() / 2));
    if (model.parameters[parameter].periodic) return {mean - reach, mean + reach};
    // A nuisance stays where its formula is known to hold, and nothing changes sign that could not before.
    if (!wanted) return {std::max(mean - reach, old.min), std::min(mean + reach, old.max)};
    const double floor = old.min < 0 ? old.min - old.width() : old.min / 10;
    return {std::max(mean - reach, floor), std::min(mean + reach, old.max + old.width())};
}

/// A fitted model, and the peak of it that is meant.
struct FittedModel {
    Environment environment;
    Moments moments;
    std::vector<Fringe> fringes = {};
};

/// `clipped` keeps every range within the old one.
Settings with_new_ranges(const FittedModel& fitted, bool clipped) {
    Settings settings = fitted.environment.settings;
    const Model& model = *fitted.environment.model;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) {
        const Variable& parameter = model.parameters[i];
        Prior range = range_for_tomorrow(model, i, fitted.moments.mean[i], fitted.moments.sigma(i));
        if (parameter.periodic && range.width() >= parameter.range.width()) continue;
        if (clipped && !parameter.periodic)
            range = {std::max(range.min, parameter.range.min), std::min(range.max, parameter.range.max)};
        const std::string stem = fitted.environment.family->fitting.range_key(parameter);
        const int digits =
            3 + static_cast<int>(std::log10(std::max(-range.min, range.max) / range.width() + 1));
        settings[stem + ".min"] = with_unit(range.min, parameter.unit, clipped ? 12 : digits);
        settings[stem + ".max"] = with_unit(range.max, parameter.unit, clipped ? 12 : digits);
        for (const char* part : {".mean", ".sd", ".periodic"}) settings.erase(stem + part);
    }
    return settings;
}

Environment narrowed(const FittedModel& fitted) {
    try {
        return make_environment(with_new_ranges(fitted, false));
    } catch (const SettingError&) {
        return make_environment(
            with_new_ranges(fitted, true));  // the formula does not hold beyond the old ranges
    }
}

/// `about` is the peak of the analysis's own posterior that is meant, if any one is.
FittedModel fitted_formulas(const RecordAnalysis& analysis, const Suspect& source, const Moments* about) {
    const Environment& own = analysis.environment;
    const std::size_t main = own.model->wanted.front();
    FittedModel fitted{make_environment(source.settings), source.moments};
    if (about != nullptr) {
        const double value = about->mean[main] / own.family->fitting.own_scale(own, main);
        fitted.moments = std::ranges::min(source.modes, {}, [&](const Mode& mode) {
                             return std::abs(mode.moments.mean[main] - value);
                         }).moments;
    } else if (source.modes.size() > 1) {
        fitted.moments = source.overall;
    }
    // Rivals are weighed without a budget of time.
    if (own.budget.time_limited())
        fitted.environment.settings["budget.time"] = own.settings.at("budget.time");
    for (const AnalogueTrace& trace : analysis.dataset.traces)
        fitted.fringes.push_back(fitted.environment.family->fitting.fringe_at(
            *fitted.environment.model, about != nullptr ? fitted.moments.mean : source.best, trace));
    return fitted;
}

/// `as_formulas` asks for formulas even if the environment's own settings could hold the fit.
FittedModel fitted_model(const RecordAnalysis& analysis, std::optional<std::size_t> mode, bool as_formulas) {
    const ModelCheck& check = analysis.check;
    if (!mode && !check.suspects.empty() && with_suspect(check.suspects.front()))
        return fitted_formulas(analysis, check.suspects.front(), nullptr);
    const Moments& moments = mode ? check.modes.at(*mode).moments : analysis.moments;
    FittedModel own{analysis.environment, moments, analysis.solutions.at(mode.value_or(0)).fringes};
    if (!check.as_formulas || check.as_formulas->rival.environment.model == analysis.environment.model)
        return own;
    FittedModel formulas = fitted_formulas(analysis, *check.as_formulas, mode ? &moments : nullptr);
    const std::size_t phase = analysis.environment.model->parameters.size();
    const bool has_phase =
        formulas.environment.model->parameters.size() > phase &&
        std::abs(formulas.moments.mean[phase]) > kSigmasOfPhase * formulas.moments.sigma(phase);
    return as_formulas || has_phase ? formulas : own;
}

/// Gives protocols the gain, the offset and the noise of their traces: all, or those that are readings
/// already.
Settings with_readings(const Environment& environment, const RecordAnalysis& analysis,
                       const FittedModel& fitted, bool all) {
    constexpr double kShareOfSwing = 0.2;
    const Model& model = *environment.model;
    std::optional<FormulaEditor> editor;
    std::set<std::size_t> done;
    for (std::size_t i = 0; i < fitted.fringes.size(); ++i) {
        const AnalogueTrace& trace = analysis.dataset.traces[i];
        const Fringe& fringe = fitted.fringes[i];
        const std::size_t protocol = trace.points.front().design.protocol;
        if ((!all && model.protocols[protocol].readout->law() != OutcomeLaw::Normal) ||
            !done.insert(protocol).second)
            continue;
        if (!editor) editor.emplace(environment);
        double squares = 0;
        for (const SweepPoint& point : trace.points)
            squares += square(point.signal - fitted.environment.family->fitting.signal(
                                                 *fitted.environment.model, fringe, point.design));
        const auto [low, high] = std::ranges::minmax(trace.points, {}, &SweepPoint::signal);
        const double swing = high.signal - low.signal;
        const auto about = [](double value, double reach) { return Prior{value - reach, value + reach}; };
        Expression mean = expression_of(
            "g * x", {{"g", editor->add_parameter(
                                "gain", about(fringe.amplitude, kShareOfSwing * std::abs(fringe.amplitude)))},
                      {"x", editor->as_plain_number(protocol)}});
        if (trace.has_offset)
            mean = expression_of(
                "o + x", {{"o", editor->add_parameter("offset", about(fringe.offset, kShareOfSwing * swing))},
                          {"x", mean}});
        editor->mean(protocol) = mean;
        // One experiment has the noise of one row.
        const double variance =
            squares / static_cast<double>(trace.points.size() - model.parameters.size() - 2);
        editor->settings[protocol_key(environment, protocol, "outcome")] = "normal";
        editor->settings[protocol_key(environment, protocol, "sd")] = rounded(
            std::sqrt(variance * static_cast<double>(model.protocols[protocol].fewest_shots)) + 1e-9 * swing,
            3);
    }
    return editor ? editor->finished() : environment.settings;
}

/// Gives the environment the budget that the record spent, in experiments as long as its rows.
void set_spent_budget(const Environment& environment, const RecordAnalysis& analysis, Settings& settings) {
    const Model& model = *environment.model;
    double shots = 0, time = 0;
    for (const Experiment& experiment : analysis.dataset.counts) {
        shots += static_cast<double>(experiment.outcome.shots);
        time += environment.duration(experiment);
    }
    for (const AnalogueTrace& trace : analysis.dataset.traces) {
        for (const SweepPoint& point : trace.points) time += environment.duration(point.design);
    }
    const auto rows = static_cast<double>(analysis.experiments);
    const Protocol& first = model.protocols.front();
    if (!analysis.analogue && model.protocols.size() == 1 && first.fewest_shots == first.most_shots) {
        const double each = std::max(1.0, std::round(shots / rows));
        settings[protocol_key(environment, 0, "shots")] = std::to_string(std::llround(each));
        const auto duration = settings.find(protocol_key(environment, 0, "duration"));
        if (duration != settings.end() &&
            !FormulaEditor(environment).inputs(expression_of(duration->second)).contains("shots"))
            duration->second =
                filled("%1 * (%2)", exact(each / static_cast<double>(first.fewest_shots)), duration->second);
    }
    const bool timed = analysis.environment.budget.time_limited() && time > 0;
    if (timed) settings["budget.time"] = with_unit(time, analysis.environment.units.budget, 6);
    // Within the same time, a heuristic may choose more and shorter experiments.
    constexpr double kMoreExperiments = 10;
    settings["budget.experiments"] = std::to_string(
        std::llround(std::min<double>((timed ? kMoreExperiments : 1) * rows, limits::kExperiments)));
}

/// Two lines of like strength could trade places, which would pass for aliases. Each gets its own side of the
/// middle.
Settings with_lines_apart(const Suspect& suspect) {
    constexpr double kSigmasApart = 10;
    constexpr Prior kShare{0.05, 0.95};
    const Model& model = *suspect.rival.environment.model;
    const std::size_t first = model.wanted.front();
    const std::size_t second = model.parameters.size() - 2;
    if (suspect.rival.suspect != "several-tones" || model.protocols.size() > 1 ||
        model.parameters.size() < 3 || !model.parameters[second].name.starts_with("second_tone") ||
        model.parameters[first].periodic)
        return suspect.settings;
    const Moments& peak = suspect.moments;
    if (std::abs(peak.mean[first] - peak.mean[second]) <
        kSigmasApart * std::hypot(peak.sigma(first), peak.sigma(second)))
        return suspect.settings;
    FormulaEditor editor(suspect.rival.environment);
    const double middle = (peak.mean[first] + peak.mean[second]) / 2;
    for (const std::size_t i : {first, second}) {
        Prior range = model.parameters[i].range;
        (peak.mean[i] < middle ? range.max : range.min) = middle;
        editor.set_prior(model.parameters[i].name, range, model.parameters[i].unit);
    }
    editor.set_prior(model.parameters.back().name, kShare, {});
    return editor.finished();
}

}  // namespace

Settings suggested_environment(const RecordAnalysis& analysis, std::optional<std::size_t> mode) {
    const FittedModel fitted = fitted_model(analysis, mode, false);
    Settings settings = with_readings(narrowed(fitted), analysis, fitted, false);
    settings["name"] = analysis.environment.name + "-fitted";
    settings["description"] = filled(Text::tr("From a fit of %1 experiments"), analysis.experiments);
    return make_environment(settings).settings;
}

std::optional<Settings> with_suspect(const Suspect& suspect) {
    try {
        return make_environment(with_lines_apart(suspect)).settings;
    } catch (const InputError&) {
        return std::nullopt;  // version 3 reserves one of its names
    }
}

Rerun rerun_of(const RecordAnalysis& analysis, std::size_t mode) {
    const FittedModel fitted = fitted_model(analysis, mode, true);
    const Environment about_fit = narrowed(fitted);
    Settings settings = with_readings(about_fit, analysis, fitted, true);
    if (has_formulas(settings)) set_spent_budget(about_fit, analysis, settings);
    Rerun rerun{make_environment(settings)};
    const std::vector<FittedValue> targets = targets_at(fitted.environment, fitted.moments);
    for (std::size_t i = 0; i < targets.size(); ++i)
        rerun.risk += about_fit.model->targets[i].weight_at(targets[i].mean) * square(targets[i].sd);
    return rerun;
}

}  // namespace larmor
