#include "judging/automatic.h"

#include <algorithm>
#include <complex>
#include <numeric>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "judging/likelihood.h"
#include "judging/ridge.h"
#include "judging/tones.h"
#include "judging/trace_repair.h"
#include "model/formula/parser.h"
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
/// The same against a second control's mattering at all, since it may only count repeats.
constexpr double kUnusualMap = 7;
/// And against each further tone of a fringe.
constexpr double kUnusualTone = 3;

SweptAxis axis_of(const std::vector<BareSweep>& sweeps, const Dataset& data, std::size_t fewest) {
    if (std::ranges::count(sweeps, sweeps.front().unit, &BareSweep::unit) < std::ssize(sweeps))
        refuse(Text::tr("the records sweep different quantities"));
    std::vector<double> values;
    bool phases = false;
    for (const Design& design : data.designs()) {
        values.push_back(design[0]);
        phases = phases || design[1] != 0;
    }
    SweptAxis axis = axis_over(std::move(values), sweeps.front().unit);
    if (axis.values < fewest)
        refuse(Text::tr("choosing a model needs a sweep of at least %1 different values"), fewest);
    axis.phases = phases;
    return axis;
}

/// Instruments save plain volts, amperes and tesla, however small the values are.
Unit with_prefix(const Unit& unit, double largest) {
    if (unit.name.size() != 1 || unit.scale != 1 || largest >= 1) return unit;
    return largest >= 1e-3 ? Unit{"m" + unit.name, 1e-3} : Unit{"µ" + unit.name, 1e-6};
}

/// The second control, if every sweep has the same one.
std::optional<SweptAxis> second_axis_of(const std::vector<BareSweep>& sweeps) {
    std::vector<double> values;
    const std::optional<SecondControl>& first = sweeps.front().second;
    for (const BareSweep& sweep : sweeps) {
        if (!sweep.second || sweep.second->title != first->title) return std::nullopt;
        values.insert(values.end(), sweep.second->values.begin(), sweep.second->values.end());
    }
    SweptAxis axis = axis_over(std::move(values), first->kind);
    if (axis.kind == UnitKind::Frequency && sweeps.front().unit != axis.kind) return axis;
    if (axis.kind == UnitKind::None) axis.unit = with_prefix(first->unit, std::max(-axis.low, axis.high));
    axis.name = first->name;
    std::ranges::replace(axis.name, ' ', '_');
    if (!is_formula_name(axis.name) || is_shape_word(axis.name)) axis.name = std::string("y");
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

double spread_of(const Recording& recording) {
    std::vector<double> values;
    for (const SweepPoint& point : recording.sweep) values.push_back(point.signal);
    for (const std::complex<double> reading : recording.iq) values.push_back(reading.imag());
    for (std::size_t i = 0; i < recording.iq.size(); ++i) values[i] = recording.iq[i].real();
    return variance_about_mean(values);
}

using Recordings = std::vector<Recording>;

/// A model with the readings that it is to explain.
struct Candidate {
    ModelChoice choice;
    std::shared_ptr<const Recordings> readings;
    double unexplained = 0;  ///< the largest share of a trace's variance that its fit leaves
};

class ModelRanking {
public:
    explicit ModelRanking(const std::vector<BareSweep>& sweeps) : sweeps_(sweeps) {
        Recordings readings;
        for (const BareSweep& sweep : sweeps)
            projected_.add(readings.emplace_back(as_signal(sweep.recording)));
        readings_ = std::make_shared<const Recordings>(std::move(readings));
        axis_ = axis_of(sweeps, projected_, kFewestSteps);
        for (const BareSweep& sweep : sweeps) {
            if (sweep.second)
                projected_.warnings.push_back(
                    filled(Text::tr("the column '%1' is not used"), excerpt(sweep.second->title)));
        }
        const double along_frequency = axis_.kind == UnitKind::Frequency ? -kUnusualShape : 0;
        add({"line", Text::tr("Lorentzian line"), line_model(axis_), projected_, peak_,
             axis_.kind == UnitKind::Time ? -kUnusualShape : 0});
        add({"decay",
             Text::tr("Exponential decay"),
             decay_model(axis_),
             projected_,
             {{"tau", "tau"}},
             along_frequency});
        add({"fringe", Text::tr("Decaying fringe"), fringe_model(axis_), projected_, fringe_,
             along_frequency});
        line_ = candidates_.front().choice.environment.model;
        if (axis_.kind == UnitKind::Frequency) {
            with_iq_ = std::ranges::none_of(
                sweeps, [](const BareSweep& sweep) { return sweep.recording.iq.empty(); });
            with_iq_ ? add_resonators() : add_notch_magnitude();
        }
        if (const auto second = second_axis_of(sweeps); second && !axis_.phases) add_maps(*second);
    }

    std::vector<ModelChoice> ranked(const std::stop_token& stop) {
        std::vector<std::string> refusals(candidates_.size());
        run_parallel(candidates_.size(), 0, [&](std::size_t i) {
            try {
                weigh(candidates_[i], stop);
            } catch (const InputError& error) {
                refusals[i] = error.what();
                candidates_[i].choice.name.clear();
            }
        });
        std::erase_if(candidates_, [](const Candidate& candidate) { return candidate.choice.name.empty(); });
        if (candidates_.empty()) throw InputError(refusals.front());
        sort();
        add_tones(stop);
        sort();
        const double best = candidates_.front().choice.log_odds;
        std::vector<ModelChoice> distinct;
        for (Candidate& candidate : candidates_) {
            candidate.choice.log_odds -= best;
            if (std::ranges::count(distinct, candidate.choice.name, &ModelChoice::name) == 0)
                distinct.push_back(std::move(candidate.choice));
        }
        return distinct;
    }

private:
    void add(ModelChoice choice) { candidates_.push_back({std::move(choice), readings_}); }

    void sort() {
        std::ranges::stable_sort(candidates_, std::greater<>(),
                                 [](const Candidate& candidate) { return candidate.choice.log_odds; });
    }

    void add_resonators() {
        Dataset data{.warnings = projected_.warnings};
        for (std::size_t i = 0; i < sweeps_.size(); ++i)
            data.traces.push_back(in_quadratures(projected_.traces[i], sweeps_[i].recording.iq));
        const double delay = rough_delay(sweeps_.front(), axis_.step);
        for (const char* sign : {"+", "-"}) {
            add({"resonator", Text::tr("Notch resonator"), resonator_model(axis_, delay, true, sign), data,
                 peak_});
            add({"resonator", Text::tr("Resonator in transmission"),
                 resonator_model(axis_, delay, false, sign), data, peak_});
        }
    }

    void add_notch_magnitude() {
        Dataset data = projected_;
        bool decibels = false;
        for (const AnalogueTrace& trace : data.traces)
            decibels = decibels || std::ranges::max(trace.points, {}, &SweepPoint::signal).signal < 0;
        for (AnalogueTrace& trace : data.traces) trace.has_offset = decibels;
        add({"resonator", Text::tr("Notch resonator"), notch_magnitude_model(axis_, decibels), data, peak_});
    }

    void add_maps(const SweptAxis& second) {
        Recordings maps = *readings_;
        for (std::size_t i = 0; i < maps.size(); ++i) {
            for (std::size_t row = 0; row < maps[i].sweep.size(); ++row)
                maps[i].sweep[row].design[1] = sweeps_[i].second->values[row];
        }
        if (axis_.kind == UnitKind::Time) {
            Dataset data;
            for (const Recording& map : maps) data.add(map);
            add({"chevron",
                 Text::tr("Rabi chevron"),
                 chevron_model(axis_, second),
                 data,
                 {{"centre", "centre"}, {"rabi", "rabi"}},
                 -kUnusualMap});
            add({"fringe-map",
                 Text::tr("Map of fringes"),
                 fringe_map_model(axis_, second),
                 data,
                 {{"centre", "centre"}},
                 -kUnusualMap});
            return;
        }
        add_ridges(second, maps, 0);
        // The medians explain a part of the signal, and each costs the evidence what an offset does.
        const double parts = with_iq_ ? 2 : 1;
        const double share =
            std::min(1.0, static_cast<double>(kMostRankedRows) / static_cast<double>(axis_.rows));
        double gain = 0;
        for (Recording& map : maps) {
            const double before = spread_of(map);
            const double rows = share * static_cast<double>(map.sweep.size());
            map = levelled(std::move(map));
            gain += parts / 2 *
                    (rows * std::log(before / spread_of(map)) -
                     static_cast<double>(second.values) * std::log(rows));
        }
        maps.front().warnings.push_back(
            filled(Text::tr("the background changes with %1, so the median of each sweep is taken off"),
                   second.name));
        if (gain > 0 && std::isfinite(gain)) add_ridges(second, maps, gain);
    }

    void add_ridges(const SweptAxis& second, const Recordings& maps, double log_odds) {
        const auto readings = std::make_shared<const Recordings>(maps);
        for (const bool bent : {false, true}) {
            const std::optional<Ridge> ridge = find_ridge(maps.front().sweep, axis_, second, bent);
            if (!ridge) continue;
            ModelChoice choice =
                bent
                    ? ModelChoice{"arc", Text::tr("Line along an arc"), arc_model(axis_, second, ridge->bend)}
                    : ModelChoice{"moving-line", Text::tr("Moving line"), moving_line_model(axis_, second)};
            for (const Recording& map : maps) choice.data.add(map);
            choice.reported = peak_;
            choice.reported.emplace(bent ? "sweet_spot" : "slope", bent ? "sweet_spot" : "slope");
            choice.log_odds = log_odds - kUnusualMap;
            const double reach = second.span() / 2;
            const double top = bent ? -ridge->slope / (2 * ridge->bend) : 0;
            for (const double steps : {1.0, 3.0, 10.0}) {
                choice.data.starts.push_back({ridge->level + ridge->slope * top / 2, steps * axis_.step,
                                              bent ? second.middle() + top * reach : ridge->slope / reach,
                                              -ridge->bend});
            }
            candidates_.push_back({std::move(choice), readings});
        }
    }

    [[nodiscard]] Dataset ranked_rows(const ModelChoice& choice) const {
        // Across a map, a narrow line looks like a row of spikes.
        return choice.name != "arc" && choice.name != "moving-line"
                   ? for_ranking(choice.data, projected_, *line_)
                   : thinned(choice.data, kMostRankedRows);
    }

    void weigh(Candidate& candidate, const std::stop_token& stop) const {
        ModelChoice& choice = candidate.choice;
        const Dataset data = ranked_rows(choice);
        Fit fit = fit_model(choice.environment.model, data,
                            {kRankingParticles, starts_for(*choice.environment.model, choice.data)}, stop);
        if (stop.stop_requested()) return;
        if ((choice.name == "line" || choice.name == "resonator") && fit.log_evidence > 0) {
            Environment sloping = with_slope(axis_, choice.environment, data.traces.front().has_offset);
            Fit other = fit_model(sloping.model, data, {kRankingParticles, fit.peaks, false}, stop);
            if (other.log_evidence > fit.log_evidence) {
                fit = std::move(other);
                choice.environment = std::move(sloping);
            }
        }
        choice.log_odds += fit.log_evidence;
        const Model& model = *choice.environment.model;
        for (std::size_t i = 0; i < data.traces.size() && !stop.stop_requested(); ++i) {
            GainFit line(model, data.traces[i]);
            line.fit(columns_of(model, std::span(fit.peaks).first(1)));
            candidate.unexplained = std::max(candidate.unexplained, line.unexplained(0));
            if (with_iq_ && data.traces[i].has_offset)
                choice.log_odds += evidence_across_axis((*candidate.readings)[i], line.unexplained(0),
                                                        static_cast<double>(data.traces[i].points.size()));
        }
    }

    /// Among tones of like size, none explains much, and another shape can win by chance. A weaker second
    /// tone is left to be a suspect of the plain fringe.
    void add_tones(const std::stop_token& stop) {
        constexpr double kMostlyUnexplained = 0.5;
        constexpr std::size_t kMostTones = 3;
        if (axis_.kind == UnitKind::Frequency || axis_.phases || stop.stop_requested() ||
            candidates_.front().unexplained < kMostlyUnexplained)
            return;
        const std::vector<Tone> tones =
            strongest_tones(thinned(projected_, kMostRankedRows).traces.front().points, axis_, kMostTones);
        std::vector<double> frequencies;
        Parameters start{};
        for (const Tone& tone : tones) {
            const Tone& first = tones.front();
            const std::size_t place = 3 * frequencies.size();
            frequencies.push_back(start[place] = tone.frequency);
            start[place + 1] = place == 0 ? 1 / axis_.span() : tone.size / first.size;
            start[place + 2] = tone.phase - (place == 0 ? 0 : first.phase);
            if (place == 0) continue;
            Candidate candidate{{"fringe", filled(Text::tr("Fringe of %1 tones"), frequencies.size()),
                                 tones_model(axis_, frequencies), projected_, fringe_,
                                 -kUnusualTone * static_cast<double>(frequencies.size() - 1)}};
            candidate.choice.data.starts = {start};
            try {
                weigh(candidate, stop);
                candidates_.push_back(std::move(candidate));
            } catch (const InputError&) {
                return;  // too few rows for so many tones
            }
        }
    }

    const std::vector<BareSweep>& sweeps_;
    const std::map<std::string, std::string> peak_{{"centre", "centre"}, {"half_width", "half_width"}};
    const std::map<std::string, std::string> fringe_{{"f", "f"}, {"tau", "T2"}};
    std::shared_ptr<const Recordings> readings_;
    Dataset projected_;
    SweptAxis axis_;
    ModelPtr line_;
    bool with_iq_ = false;
    std::vector<Candidate> candidates_;
};

/// Whether the start of a long text shows that its axis is neither a time nor a frequency, which saves
/// reading it twice.
bool starts_without_units(const RecordSource& source, const RecordOptions& options) {
    constexpr std::size_t kStartBytes = 100'000;
    if (source.text.size() <= kStartBytes) return false;
    try {
        const UnitKind kind =
            read_sweep({source.path, source.text.substr(0, source.text.rfind('\n', kStartBytes))}, options)
                .unit;
        return kind != UnitKind::Time && kind != UnitKind::Frequency;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

std::vector<ModelChoice> rank_models(const std::vector<BareSweep>& sweeps, const std::stop_token& stop) {
    return ModelRanking(sweeps).ranked(stop);
}

std::optional<ModelChoice> stand_in_for(const Environment& environment, const RecordSource& source,
                                        const RecordOptions& options, const std::stop_token& stop) {
    if (environment.units.physical() || names_controls_of(source, environment, options)) return std::nullopt;
    if (starts_without_units(source, options)) return std::nullopt;
    std::vector<BareSweep> sweeps;
    try {
        sweeps.push_back(read_sweep(source, options));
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
