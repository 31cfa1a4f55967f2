#include "judging/automatic.h"

#include <algorithm>
#include <complex>
#include <numeric>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "judging/formula_editor.h"
#include "judging/likelihood.h"
#include "judging/trace_repair.h"
#include "support/parallel.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr std::size_t kFewestSteps = 10;
constexpr std::size_t kMostRankedRows = 1000;
constexpr int kRankingParticles = 1500;
/// The logarithm of the odds against a line along a time, or a decay or a fringe along a frequency.
constexpr double kUnusualShape = 7;

/// The values of the swept control.
struct SweptAxis {
    UnitKind kind = UnitKind::None;
    std::string name = "x";
    Unit unit;
    Unit inverse;  ///< of a fringe's frequency
    double low = 0;
    double high = 0;
    double step = 0;  ///< the median one
    std::size_t rows = 0;
    std::size_t values = 0;  ///< that differ
    bool phases = false;

    [[nodiscard]] double span() const { return high - low; }
    [[nodiscard]] Unit per_unit() const {
        return unit.name.empty() ? Unit{} : Unit{"/" + unit.name, 1 / unit.scale};
    }
};

Unit hertz_for(double value) {
    return value >= 1e6 ? Unit{"MHz", 1e6} : (value >= 1e3 ? Unit{"kHz", 1e3} : Unit{"Hz"});
}

SweptAxis axis_of(const std::vector<BareSweep>& sweeps, const Dataset& data, std::size_t fewest) {
    SweptAxis axis{.kind = sweeps.front().unit, .rows = data.size()};
    if (std::ranges::count(sweeps, axis.kind, &BareSweep::unit) < std::ssize(sweeps))
        refuse(Text::tr("the records sweep different quantities"));
    std::vector<double> values;
    for (const Design& design : data.designs()) {
        values.push_back(design[0]);
        axis.phases = axis.phases || design[1] != 0;
    }
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
    if (values.size() < fewest)
        refuse(Text::tr("choosing a model needs a sweep of at least %1 different values"), fewest);
    axis.values = values.size();
    axis.low = values.front();
    axis.high = values.back();
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    std::sort(values.begin() + 1, values.end());
    axis.step = values[1 + values.size() / 2];
    if (axis.kind == UnitKind::Time) {
        axis.name = "t";
        axis.unit = natural_time_unit(axis.span());
        axis.inverse = hertz_for(0.5 / axis.step);
    } else if (axis.kind == UnitKind::Frequency) {
        axis.name = "frequency";
        axis.unit = hertz_for(std::max(-axis.low, axis.high));
        axis.inverse = natural_time_unit(1 / axis.span());
    }
    return axis;
}

/// Counts become their means, with the errors of their own law.
Recording as_signal(Recording recording) {
    const bool binary = std::ranges::all_of(recording.counts, [](const Experiment& row) {
        return row.outcome.value >= 0 && row.outcome.value <= static_cast<double>(row.outcome.shots);
    });
    const bool single_shots =
        std::ranges::all_of(recording.counts, [](const Experiment& row) { return row.outcome.shots == 1; });
    const bool even = std::ranges::all_of(recording.counts, [&](const Experiment& row) {
        return row.outcome.shots == recording.counts.front().outcome.shots;
    });
    for (const auto& [design, outcome] : recording.counts) {
        const auto shots = static_cast<double>(std::max<std::int64_t>(outcome.shots, 1));
        SweepPoint& point = recording.sweep.emplace_back(SweepPoint{design, outcome.value / shots});
        if (single_shots) continue;
        // Laplace's rule keeps the error of a row from vanishing.
        const double chance = (outcome.value + 1) / (shots + 2);
        point.error_is_weight = !binary || !even;
        point.error = std::sqrt((point.error_is_weight ? 1 : chance * (1 - chance)) / shots);
    }
    recording.counts.clear();
    return recording;
}

/// I and Q as one trace, with control 1 saying which is which.
AnalogueTrace in_quadratures(const AnalogueTrace& projected,
                             const std::vector<std::complex<double>>& readings) {
    AnalogueTrace trace{.has_offset = false};
    for (const double quadrature : {0.0, 1.0}) {
        for (std::size_t i = 0; i < readings.size(); ++i) {
            trace.points.push_back({{{projected.points[i].design[0], quadrature}},
                                    quadrature == 0 ? readings[i].real() : readings[i].imag()});
            trace.rows.push_back(projected.rows[i]);
        }
    }
    return trace;
}

/// From the mean turn of the reading between neighbouring frequencies.
double rough_delay(const BareSweep& sweep, double step) {
    const Recording& recording = sweep.recording;
    std::complex<double> turn;
    for (std::size_t i = 1; i < recording.iq.size(); ++i) {
        const double gap = recording.sweep[i].design[0] - recording.sweep[i - 1].design[0];
        if (std::abs(std::abs(gap) / step - 1) > 0.1) continue;
        const std::complex<double> product = recording.iq[i] * std::conj(recording.iq[i - 1]);
        turn += gap > 0 ? product : std::conj(product);
    }
    return -std::arg(turn) / (kTurn * step);
}

/// The settings of one model, with ranges that follow from the sampling.
class ShapeWriter {
public:
    ShapeWriter(const SweptAxis& axis, const char* name) : axis_(axis) {
        settings_ = {
            {"version", "2"},
            {"name", name},
            {"model.outcome", "normal"},
            {"model.sd", "0.1"},
            {"budget.experiments", std::to_string(std::min<std::size_t>(axis.rows, limits::kExperiments))}};
        variable("controls", axis.name, {axis.low, axis.high}, axis.unit);
    }

    ShapeWriter& parameter(const std::string& name, const Prior& range, const Unit& unit = {}) {
        settings_.insert({"model.targets", name});
        return variable("parameters", name, range, unit);
    }
    /// A length along the axis, whose order of magnitude is unknown.
    ShapeWriter& scale(const std::string& name, double least, double most) {
        constexpr double kWidestRatio = 1e4;
        settings_["model.prior"] = "1 / " + name;
        return parameter(name, {std::max(least, most / kWidestRatio), most}, axis_.unit);
    }
    /// The gain has either sign, so half a turn is enough.
    ShapeWriter& phase(const std::string& name) {
        settings_["parameters." + name + ".periodic"] = "true";
        return parameter(name, {-kTurn / 4, kTurn / 4}, {"rad"});
    }
    ShapeWriter& peak() {
        parameter("centre", {axis_.low, axis_.high}, axis_.unit)
            .scale("half_width", axis_.step / 2, axis_.span() / 2);
        return set("formulas.detuning", "(%1 - centre) / half_width");
    }
    ShapeWriter& variable(const std::string& section, const std::string& name, const Prior& range,
                          const Unit& unit = {}) {
        settings_[section] += settings_[section].empty() ? name : "," + name;
        settings_[filled("%1.%2.min", section, name)] = with_unit(range.min, unit, kDigits);
        settings_[filled("%1.%2.max", section, name)] = with_unit(range.max, unit, kDigits);
        return *this;
    }
    ShapeWriter& constant(const std::string& name, double value) {
        settings_["constants." + name] = with_unit(value, axis_.unit, kDigits);
        return *this;
    }
    /// %1 stands for the control.
    ShapeWriter& set(const std::string& key, const std::string& formula) {
        settings_[key] = filled(formula, axis_.name);
        return *this;
    }
    Environment with_mean(const std::string& formula) {
        return make_environment(set("model.mean", formula).settings_);
    }

private:
    static constexpr int kDigits = 12;

    const SweptAxis& axis_;
    Settings settings_;
};

/// The control, counted from the start of a sweep that does not begin near 0.
std::string position(const SweptAxis& axis, ShapeWriter& writer) {
    if (axis.low >= 0 && axis.low < axis.span()) return axis.name;
    writer.constant("start", axis.low);
    return filled("(%1 - start)", axis.name);
}

Environment decay_model(const SweptAxis& axis) {
    constexpr double kMostSpans = 10;
    ShapeWriter writer(axis, "decay");
    writer.scale("tau", axis.step / 4, kMostSpans * axis.span());
    return writer.with_mean(filled("exp(-%1 / tau)", position(axis, writer)));
}

Environment fringe_model(const SweptAxis& axis) {
    constexpr Prior kDecaysInSweep{0.01, 20};
    constexpr double kFewestTurns = 0.4;
    const double nyquist = 0.5 / axis.step;
    ShapeWriter writer(axis, "fringe");
    // Only phases tell a frequency's sign.
    writer.parameter("f", {axis.phases ? -nyquist : kFewestTurns / axis.span(), nyquist}, axis.inverse)
        .parameter("rate", {kDecaysInSweep.min / axis.span(), kDecaysInSweep.max / axis.span()},
                   axis.per_unit())
        .phase("fringe_phase");
    if (axis.phases)
        writer.variable("controls", "phase", {-kTurn / 2, kTurn / 2}, {"rad"})
            .set("controls.phase.periodic", "true");
    return writer.with_mean(filled("exp(-rate * %1) * cos(2 * pi * f * %1%2 + fringe_phase)",
                                   position(axis, writer), axis.phases ? " + phase" : ""));
}

Environment line_model(const SweptAxis& axis) {
    return ShapeWriter(axis, "line").peak().with_mean("1 / (1 + detuning^2)");
}

/// |S21| of a notch, S21 = 1 − d·exp(iφ) / (1 + i·detuning), written with the place of its zero.
Environment notch_magnitude_model(const SweptAxis& axis, bool decibels) {
    constexpr Prior kAsymmetry{-2, 2};
    constexpr Prior kFloor{0.001, 0.9};
    return ShapeWriter(axis, "resonator")
        .peak()
        .parameter("asymmetry", kAsymmetry)
        .parameter("floor", kFloor)
        .set("formulas.power", "((detuning - asymmetry)^2 + floor^2) / (1 + detuning^2)")
        .with_mean(decibels ? "log(power)" : "sqrt(power)");
}

/// S21 of a notch, or 1 / (1 + i·detuning) in transmission, behind a cable. Instruments differ in the `sign`
/// of i.
Environment resonator_model(const SweptAxis& axis, double delay, bool notch, const std::string& sign) {
    // A resonance adds up to one turn to those of the cable.
    constexpr double kTurnsOfDoubt = 1.25;
    constexpr Prior kDepth{0.02, 2};
    constexpr Prior kMismatch{-1.5, 1.5};
    ShapeWriter writer(axis, "resonator");
    writer.peak()
        .parameter("delay", {delay - kTurnsOfDoubt / axis.span(), delay + kTurnsOfDoubt / axis.span()},
                   axis.inverse)
        .phase("cable_phase")
        .variable("controls", "quadrature", {0, 1})
        .set("controls.quadrature.step", "1")
        .constant("middle", axis.low + axis.span() / 2)
        .set("formulas.angle", "cable_phase - 2 * pi * (%1 - middle) * delay - quadrature * pi / 2");
    if (!notch) return writer.with_mean("(cos(angle) " + sign + " detuning * sin(angle)) / (1 + detuning^2)");
    return writer.parameter("depth", kDepth)
        .parameter("asymmetry", kMismatch, {"rad"})
        .with_mean("cos(angle) - depth * (cos(angle + asymmetry) " + sign +
                   " detuning * sin(angle + asymmetry)) / (1 + detuning^2)");
}

/// The same on a background that slopes, as that of a cable or an amplifier does.
Environment with_slope(const SweptAxis& axis, const ModelChoice& choice) {
    // Across the sweep, as a share of the background or of a line's height.
    constexpr double kSteepest = 1;
    FormulaEditor editor(choice.environment);
    const Expression slope =
        editor.add_parameter("slope", {-kSteepest / axis.span(), kSteepest / axis.span()}, axis.per_unit());
    editor.mean(0) = expression_of(
        choice.data.traces.front().has_offset ? "y + s * (x - centre)" : "y * (1 + s * (x - centre))",
        {{"y", editor.mean(0)}, {"s", slope}, {"x", expression_of(axis.name)}});
    return make_environment(editor.finished());
}

/// Without the spikes of `projected`, which must not decide between the models.
Dataset for_ranking(const Dataset& data, const Dataset& projected, const Model& line) {
    Dataset kept;
    for (std::size_t i = 0; i < data.traces.size(); ++i) {
        std::vector<std::size_t> spikes = find_spikes(line, projected.traces[i]);
        const std::size_t rows = projected.traces[i].points.size();
        for (std::size_t k = 0, count = spikes.size(); data.traces[i].points.size() > rows && k < count; ++k)
            spikes.push_back(spikes[k] + rows);
        kept.traces.push_back(without(data.traces[i], spikes));
    }
    return thinned(kept, kMostRankedRows * data.size() / projected.size());
}

template <class Value>
double variance_about_mean(const std::vector<Value>& values) {
    const auto count = static_cast<double>(values.size());
    const Value mean = std::accumulate(values.begin(), values.end(), Value{}) / count;
    double sum = 0;
    for (const Value& value : values) sum += std::norm(value - mean);
    return sum / count;
}

/// What a model of the projected signal gains in log evidence if it must account for both I and Q, with noise
/// alone across its axis. `unexplained` is the share of that signal's variance that it leaves in `rows` rows.
double evidence_across_axis(const Recording& recording, double unexplained, double rows) {
    std::vector<double> along, both;
    for (std::size_t i = 0; i < recording.iq.size(); ++i) {
        along.push_back(recording.sweep[i].signal);
        both.insert(both.end(), {recording.iq[i].real(), recording.iq[i].imag()});
    }
    const double left = variance_about_mean(recording.iq) - (1 - unexplained) * variance_about_mean(along);
    return (rows - 2) / 2 * std::log(unexplained) -
           (rows - 2) * std::log(std::max(left / (2 * variance_about_mean(both)), 1e-10)) - std::log(rows);
}

class ModelRanking {
public:
    explicit ModelRanking(const std::vector<BareSweep>& sweeps) : sweeps_(sweeps) {
        for (const BareSweep& sweep : sweeps) projected_.add(as_signal(sweep.recording));
        axis_ = axis_of(sweeps, projected_, kFewestSteps);
        const double along_frequency = axis_.kind == UnitKind::Frequency ? -kUnusualShape : 0;
        const std::map<std::string, std::string> peak{{"centre", "centre"}, {"half_width", "half_width"}};
        choices_ = {{"line", Text::tr("Lorentzian line"), line_model(axis_), projected_, peak,
                     axis_.kind == UnitKind::Time ? -kUnusualShape : 0},
                    {"decay",
                     Text::tr("Exponential decay"),
                     decay_model(axis_),
                     projected_,
                     {{"tau", "tau"}},
                     along_frequency},
                    {"fringe",
                     Text::tr("Decaying fringe"),
                     fringe_model(axis_),
                     projected_,
                     {{"f", "f"}, {"tau", "T2"}},
                     along_frequency}};
        line_ = choices_.front().environment.model;
        if (axis_.kind != UnitKind::Frequency) return;
        with_iq_ =
            std::ranges::none_of(sweeps, [](const BareSweep& sweep) { return sweep.recording.iq.empty(); });
        with_iq_ ? add_resonators() : add_notch_magnitude();
    }

    std::vector<ModelChoice> ranked(const std::stop_token& stop) {
        std::vector<std::string> refusals(choices_.size());
        run_parallel(choices_.size(), 0, [&](std::size_t i) {
            try {
                weigh(choices_[i], stop);
            } catch (const InputError& error) {
                refusals[i] = error.what();
                choices_[i].name.clear();
            }
        });
        std::erase_if(choices_, [](const ModelChoice& choice) { return choice.name.empty(); });
        if (choices_.empty()) throw InputError(refusals.front());
        std::ranges::stable_sort(choices_, std::greater<>(), &ModelChoice::log_odds);
        const double best = choices_.front().log_odds;
        std::vector<ModelChoice> distinct;
        for (ModelChoice& choice : choices_) {
            choice.log_odds -= best;
            if (std::ranges::count(distinct, choice.name, &ModelChoice::name) == 0)
                distinct.push_back(std::move(choice));
        }
        return distinct;
    }

private:
    void add_resonator(const std::string& title, Environment environment, const Dataset& data) {
        choices_.push_back({"resonator", title, std::move(environment), data, choices_.front().reported});
    }

    void add_resonators() {
        Dataset data{.warnings = projected_.warnings};
        for (std::size_t i = 0; i < sweeps_.size(); ++i)
            data.traces.push_back(in_quadratures(projected_.traces[i], sweeps_[i].recording.iq));
        const double delay = rough_delay(sweeps_.front(), axis_.step);
        for (const char* sign : {"+", "-"}) {
            add_resonator(Text::tr("Notch resonator"), resonator_model(axis_, delay, true, sign), data);
            add_resonator(Text::tr("Resonator in transmission"), resonator_model(axis_, delay, false, sign),
                          data);
        }
    }

    void add_notch_magnitude() {
        Dataset data = projected_;
        bool decibels = false;
        for (const AnalogueTrace& trace : data.traces)
            decibels = decibels || std::ranges::max(trace.points, {}, &SweepPoint::signal).signal < 0;
        for (AnalogueTrace& trace : data.traces) trace.has_offset = decibels;
        add_resonator(Text::tr("Notch resonator"), notch_magnitude_model(axis_, decibels), data);
    }

    void weigh(ModelChoice& choice, const std::stop_token& stop) const {
        const Dataset data = for_ranking(choice.data, projected_, *line_);
        Fit fit = fit_model(choice.environment.model, data, {.particles = kRankingParticles}, stop);
        if (stop.stop_requested()) return;
        if (choice.reported.contains("centre") && fit.log_evidence > 0) {
            Environment sloping = with_slope(axis_, choice);
            Fit other = fit_model(sloping.model, data, {kRankingParticles, fit.peaks, false}, stop);
            if (other.log_evidence > fit.log_evidence) {
                fit = std::move(other);
                choice.environment = std::move(sloping);
            }
        }
        choice.log_odds += fit.log_evidence;
        if (!with_iq_ || !data.traces.front().has_offset || stop.stop_requested()) return;
        const Model& model = *choice.environment.model;
        for (std::size_t i = 0; i < data.traces.size(); ++i) {
            GainFit line(model, data.traces[i]);
            line.fit(columns_of(model, std::span(fit.peaks).first(1)));
            choice.log_odds += evidence_across_axis(sweeps_[i].recording, line.unexplained(0),
                                                    static_cast<double>(data.traces[i].points.size()));
        }
    }

    const std::vector<BareSweep>& sweeps_;
    Dataset projected_;
    SweptAxis axis_;
    ModelPtr line_;
    bool with_iq_ = false;
    std::vector<ModelChoice> choices_;
};

}  // namespace

std::vector<ModelChoice> rank_models(const std::vector<BareSweep>& sweeps, const std::stop_token& stop) {
    return ModelRanking(sweeps).ranked(stop);
}

std::optional<ModelChoice> stand_in_for(const Environment& environment, const RecordSource& source,
                                        const RecordOptions& options, const std::stop_token& stop) {
    if (environment.units.physical() || names_controls_of(source, environment, options)) return std::nullopt;
    std::vector<BareSweep> sweeps;
    try {
        sweeps = {read_sweep(source, options)};
    } catch (const InputError&) {
        return std::nullopt;  // reading it for the environment will say why
    }
    const UnitKind kind = sweeps.front().unit;
    if (kind != UnitKind::Time && kind != UnitKind::Frequency) return std::nullopt;
    constexpr std::size_t kFewestTimes = 3;
    Dataset data;
    data.add(sweeps.front().recording);
    const SweptAxis axis = within(source.path, [&] { return axis_of(sweeps, data, kFewestTimes); });
    std::optional<Settings> own = kind == UnitKind::Time
                                      ? environment.family->fitting.sensor_for_sampling(axis.step, axis.high)
                                      : std::nullopt;
    // A few times cannot choose a model, but their counts can fit a known one.
    ModelChoice choice{"fringe", Text::tr("Decaying fringe")};
    if (!own || axis.values >= kFewestSteps)
        choice = within(source.path, [&] { return rank_models(sweeps, stop).front(); });
    if (own && choice.name == "fringe") {
        (*own)["budget.experiments"] = std::to_string(std::min<std::size_t>(axis.rows, limits::kExperiments));
        choice.environment = make_environment(*own);
        choice.data = {};
        choice.data.add(read_recording(source, choice.environment, options));
        choice.reported.clear();
    }
    choice.data.warnings.push_back(filled(
        Text::tr(
            "the file has units and the environment has none, so Larmor has chosen a model: %1, with %2"),
        choice.title, describe_range(choice.environment.model->parameters.front())));
    return choice;
}

}  // namespace larmor
