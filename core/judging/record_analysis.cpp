#include "judging/record_analysis.h"

#include <algorithm>
#include <numeric>

#include "environment/family.h"
#include "judging/estimate_text.h"
#include "judging/trace_repair.h"
#include "judging/whole_track.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

void analyse_counts(Dataset data, PosteriorOptions options, std::uint64_t seed, const std::stop_token& stop,
                    RecordAnalysis& analysis) {
    const Environment& environment = analysis.environment;
    const Model& model = *environment.model;
    options.real_data = true;
    // One record can afford the exact move.
    if (options.engine == Engine::Particles && options.kernel == Kernel::Modes && !model.drifts())
        options.kernel = Kernel::Metropolis;
    Episode episode(environment, options);
    episode.start(stream(Purpose::Evaluation, seed));
    Record& sums = analysis.dataset.counts = pooled(data.counts, model);
    if (model.drifts()) {
        analysis.track = follow_record(data.counts, episode, stop);
    } else if (std::ranges::any_of(model.protocols, &Protocol::signal_reads_clock)) {
        episode.observe_all(data.counts, stop);
        sums = data.counts = episode.record();  // with their clocks
    } else {
        // Short times come first, and narrow the grid before long ones need it fine.
        episode.observe_all(with_effective_shots(model, sums, scatter_of(model, data.counts).dispersion()),
                            stop);
    }
    if (stop.stop_requested()) return;
    // If most experiments are too fine for the grid, the unit of time is probably wrong.
    if (episode.unresolved() > std::ssize(sums) / 2)
        refuse_unresolved(sums.back().design[model.main_control()]);
    if (episode.posterior().engine() == Engine::Grid) episode.settle();
    analysis.engine = episode.posterior().engine();
    analysis.moments = episode.moments();
    analysis.cloud = episode.posterior().cloud();
    analysis.density = episode.posterior().density();
    analysis.check = check_counts(episode, data, stop);
    if (!analysis.track.lost.empty())
        analysis.check.warnings.push_back(filled(
            Text::tr("times that the track was lost: %1, first at the clock %2"), analysis.track.lost.size(),
            with_unit(analysis.track.lost.front(), environment.units.budget)));
    for (const Mode& mode : analysis.check.modes)
        analysis.solutions.push_back(
            {environment.family->fitting.point_of(model, analysis.dataset, analysis.cloud, mode)});
}

/// Fits traces, and fits them again as often as their repairs need.
class TraceAnalyst {
public:
    TraceAnalyst(const Environment& environment, const PosteriorOptions& options, std::uint64_t seed,
                 const std::stop_token& stop)
        : environment_(environment),
          model_(*environment.model),
          options_(options),
          seed_(seed),
          stop_(stop) {}

    struct Attempt {
        Dataset data;
        SweepFit fit = {};
        std::vector<Solution> solutions = {};  ///< empty if the work was stopped

        [[nodiscard]] const Fringe& fringe(std::size_t trace) const {
            return solutions.front().fringes[trace];
        }
    };

    /// Errors that come from the rows' own values are taken from a first, unweighted fit instead.
    [[nodiscard]] Attempt fit_with_fair_errors(Dataset data) const {
        std::vector<std::optional<ErrorLaw>> laws;
        for (AnalogueTrace& trace : data.traces) {
            if (!laws.emplace_back(ErrorLaw::of(trace))) continue;
            for (SweepPoint& point : trace.points) point.error = 0;
        }
        Attempt attempt = fit(std::move(data));
        if (stop_.stop_requested() || std::ranges::none_of(laws, &std::optional<ErrorLaw>::has_value))
            return attempt;
        for (std::size_t i = 0; i < laws.size(); ++i) {
            const std::optional<ErrorLaw>& law = laws[i];
            if (!law) continue;
            for (SweepPoint& point : attempt.data.traces[i].points)
                point.error = law->error_at(fitting().signal(model_, attempt.fringe(i), point.design));
        }
        return fit(std::move(attempt.data));
    }

    /// A point is a stray if the fit of the others misses it by far, and no fit of all does much better.
    void drop_strays(std::size_t index, Attempt& whole, std::vector<Stray>& strays) const {
        const AnalogueTrace& trace = whole.data.traces[index];
        const std::vector<double> residuals = residuals_of(environment_, trace, whole.fringe(index));
        std::vector<std::size_t> suspected = find_spikes(model_, trace);
        const bool spikes = !suspected.empty();
        if (!spikes) suspected = find_outliers(residuals);
        const std::size_t fitted = model_.parameters.size() + kLinearUnknowns;
        while (!suspected.empty() && trace.points.size() >= suspected.size() + fitted + kFewestFreedom) {
            Dataset rest = whole.data;
            rest.traces[index] = without(trace, suspected);
            Attempt trial = fit(std::move(rest));
            if (stop_.stop_requested()) return;
            const AnalogueTrace& kept = trial.data.traces[index];
            const double left = sum_of_squares(residuals_of(environment_, kept, trial.fringe(index)));
            const double limit = square(stray_threshold(trace.points.size())) * left /
                                 static_cast<double>(kept.points.size() - fitted);
            const std::vector<double> misses = residuals_of(environment_, trace, trial.fringe(index));
            if (std::erase_if(suspected, [&](std::size_t i) { return square(misses[i]) < limit; }) > 0)
                continue;
            // Where the model is wrong anyway, a far point is no sign of a stray.
            if (sum_of_squares(residuals) - left < limit ||
                (!spikes && !trace_fits(environment_, kept, trial.fringe(index))))
                return;
            for (const std::size_t i : suspected) strays.push_back({index, trace.rows[i], trace.points[i]});
            whole = std::move(trial);
            return;
        }
    }

private:
    static constexpr std::size_t kLinearUnknowns = 3;
    static constexpr std::size_t kFewestFreedom = 8;

    static double sum_of_squares(const std::vector<double>& values) {
        return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
    }

    [[nodiscard]] const Fitting& fitting() const { return environment_.family->fitting; }

    [[nodiscard]] Attempt fit(Dataset data) const {
        Attempt attempt{std::move(data)};
        attempt.fit = fitting().fit_traces(environment_, attempt.data, options_, seed_, stop_);
        if (stop_.stop_requested()) return attempt;
        for (const Mode& mode : attempt.fit.modes) {
            Solution& solution = attempt.solutions.emplace_back();
            solution.point = fitting().point_of(model_, attempt.data, attempt.fit.cloud, mode);
            for (const AnalogueTrace& trace : attempt.data.traces)
                solution.fringes.push_back(fitting().fringe_at(model_, solution.point, trace));
        }
        return attempt;
    }

    const Environment& environment_;
    const Model& model_;
    const PosteriorOptions& options_;
    std::uint64_t seed_;
    const std::stop_token& stop_;
};

void analyse_traces(Dataset data, const PosteriorOptions& options, std::uint64_t seed,
                    const std::stop_token& stop, RecordAnalysis& analysis) {
    Environment& environment = analysis.environment;
    if (!environment.family->fitting.takes(data))
        environment = environment.family->fitting.as_formulas(environment,
                                                              {.analogue = true, .designs = data.designs()});
    const TraceAnalyst analyst(environment, options, seed, stop);
    TraceAnalyst::Attempt attempt = analyst.fit_with_fair_errors(std::move(data));
    for (std::size_t i = 0; i < attempt.data.traces.size() && !stop.stop_requested(); ++i)
        analyst.drop_strays(i, attempt, analysis.strays);
    if (stop.stop_requested()) return;
    analysis.check = check_traces(environment, attempt.data, attempt.fit, attempt.solutions, stop);
    for (const Stray& stray : analysis.strays)
        analysis.check.warnings.push_back(filled(Text::tr("line %1 is a stray point, at %2, and is left out"),
                                                 stray.line,
                                                 describe_design(environment, stray.point.design)));
    analysis.engine = attempt.fit.engine;
    analysis.moments = attempt.fit.moments;
    analysis.cloud = std::move(attempt.fit.cloud);
    analysis.density = std::move(attempt.fit.density);
    analysis.solutions = std::move(attempt.solutions);
    analysis.dataset = std::move(attempt.data);
}

}  // namespace

RecordAnalysis analyse_dataset(const Environment& environment, Dataset data, PosteriorOptions options,
                               std::uint64_t seed, const std::stop_token& stop) {
    RecordAnalysis analysis{
        .environment = environment, .experiments = data.size(), .analogue = !data.traces.empty()};
    const std::vector<std::string> warnings = data.warnings;
    analysis.analogue ? analyse_traces(std::move(data), options, seed, stop, analysis)
                      : analyse_counts(std::move(data), options, seed, stop, analysis);
    if (stop.stop_requested()) return analysis;
    analysis.check.warnings.insert(analysis.check.warnings.begin(), warnings.begin(), warnings.end());
    analysis.region = highest_density_region(analysis.density);
    return analysis;
}

RecordAnalysis analyse_recording(const Environment& environment, const Recording& recording,
                                 PosteriorOptions options, std::uint64_t seed, const std::stop_token& stop) {
    Dataset data;
    data.add(recording);
    return analyse_dataset(environment, std::move(data), options, seed, stop);
}

}  // namespace larmor
