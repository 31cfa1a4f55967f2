#include "evaluation/evaluation.h"

#include <optional>
#include <tuple>

#include "environment/budget_check.h"
#include "environment/family.h"
#include "evaluation/plotting.h"
#include "support/input_limits.h"
#include "support/parallel.h"
#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Of the most frequent choice at that moment; rarer ones do not show in a map.
constexpr double kVisibleShare = 0.02;
constexpr int kPointsAgainstTime = 200;
/// Episodes on the grid are so quick that threads take them in blocks.
constexpr std::size_t kFewestBlocks = 128;
constexpr std::size_t kLargestBlock = 32;
/// Progress is reported this often, unless the work would then take less than so many times as long.
constexpr double kSecondsBetweenReports = 0.15;
constexpr double kWorkPerReport = 50;

/// Sums over some episodes. Blocks are merged in a fixed order, which makes the totals reproducible.
struct alignas(64) Sums {
    std::vector<Tally> curve;
    std::vector<Tally> error_curve;
    std::array<Tally, limits::kParameters> target_errors;
    Tally squared_error;
    Tally risk;
    Tally covered;
    Tally goal_met;
    Tally time_to_goal;
    Tally decision_seconds;
    std::vector<float> finals;
    std::vector<float> errors;
    std::vector<double> time_counts;
    std::int64_t steps = 0;
    std::int64_t unresolved = 0;

    void clear(const Evaluation& layout) {
        curve.assign(layout.resource.size(), {});
        error_curve.assign(layout.exact ? 0 : curve.size(), {});
        time_counts.assign(layout.times.columns * TimeMap::kRows, 0);
        target_errors = {};
        finals.clear();
        errors.clear();
        risk = goal_met = time_to_goal = squared_error = covered = decision_seconds = {};
        steps = unresolved = 0;
    }

    void merge(const Sums& other) {
        for (std::size_t i = 0; i < curve.size(); ++i) curve[i].merge(other.curve[i]);
        for (std::size_t i = 0; i < time_counts.size(); ++i) time_counts[i] += other.time_counts[i];
        finals.insert(finals.end(), other.finals.begin(), other.finals.end());
        for (std::size_t i = 0; i < error_curve.size(); ++i) error_curve[i].merge(other.error_curve[i]);
        errors.insert(errors.end(), other.errors.begin(), other.errors.end());
        for (std::size_t i = 0; i < target_errors.size(); ++i) target_errors[i].merge(other.target_errors[i]);
        covered.merge(other.covered);
        risk.merge(other.risk);
        goal_met.merge(other.goal_met);
        time_to_goal.merge(other.time_to_goal);
        squared_error.merge(other.squared_error);
        decision_seconds.merge(other.decision_seconds);
        steps += other.steps;
        unresolved += other.unresolved;
    }
};

/// Coverage costs a credible region for each episode, and training and validation do not use it.
bool measures_coverage(const EvaluationOptions& options) {
    return options.purpose == Purpose::Evaluation || options.purpose == Purpose::Report;
}

void note_choice(const Episode& episode, const Design& design, double resource, const TimeMap& map,
                 Sums& sums) {
    const double value = design[episode.model().main_control()];
    const double row =
        ((map.logarithmic ? std::log10(value) : value) - map.low) / (map.high - map.low) * TimeMap::kRows;
    const auto column = static_cast<std::size_t>(resource * static_cast<double>(map.columns) / map.resource);
    sums.time_counts[std::min(column, map.columns - 1) * TimeMap::kRows +
                     static_cast<std::size_t>(std::clamp(row, 0.0, TimeMap::kRows - 1.0))] += 1;
}

Parameters errors_of_targets(const Episode& episode, const Parameters& truth, bool exact) {
    Parameters errors{};
    const Model& model = episode.model();
    const TargetMoments& known = episode.posterior().targets();
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        const std::size_t column = model.targets[i].column;
        const double miss = column < model.parameters.size()
                                ? model.parameters[column].difference(known.mean[i], truth[i])
                                : known.mean[i] - truth[i];
        errors[i] = exact ? known.variance[i] : square(miss);
    }
    return errors;
}

/// The errors and the coverage of a run that tracks, averaged over its time.
class TimeAverage {
public:
    void add(const Episode& episode, const Simulator& simulator, double duration, bool with_coverage) {
        constexpr double kCoverageSamples = 16;
        const TargetMoments& known = episode.posterior().targets();
        // Without durations, each update counts alike.
        const double weight = std::max(duration, 1 / limits::kMagnitude);
        time_ += weight;
        risk_ += weight * known.risk;
        error_ += weight * episode.squared_error(simulator.true_targets());
        const Parameters errors = errors_of_targets(episode, simulator.true_targets(), false);
        for (std::size_t i = 0; i < errors.size(); ++i) target_errors_[i] += weight * errors[i];
        if (!with_coverage || episode.progress() * kCoverageSamples < samples_ + 0.5) return;
        samples_ += 1;
        covered_.add(episode.posterior().covers(simulator.truth()) ? 1 : 0);
    }
    [[nodiscard]] double risk() const { return risk_ / time_; }
    [[nodiscard]] double squared_error() const { return error_ / time_; }
    [[nodiscard]] double target_error(std::size_t target) const { return target_errors_[target] / time_; }
    [[nodiscard]] double coverage() const { return covered_.mean().value; }

private:
    double time_ = 0, risk_ = 0, error_ = 0, samples_ = 0;
    Parameters target_errors_{};
    Tally covered_;
};

/// What an episode has reached after some part of its budget.
struct Standing {
    double resource;
    double risk;
    double squared_error;

    [[nodiscard]] Standing towards(const Standing& later, double at) const {
        if (at == resource) return *this;
        const double share = (at - resource) / (later.resource - resource);
        return {at, risk + share * (later.risk - risk),
                squared_error + share * (later.squared_error - squared_error)};
    }
};

void simulate(Episode& episode, const Heuristic& heuristic, const Random& stream,
              const EvaluationOptions& options, const Evaluation& layout, const std::stop_token& stop,
              Sums& sums) {
    const Environment& environment = episode.environment();
    const bool timed = environment.budget.time_limited();
    Simulator simulator(environment, stream, options.mismatch.get());
    episode.start(stream);
    const auto standing = [&](bool with_error) {
        return Standing{timed ? episode.elapsed() : episode.experiments(), episode.risk(),
                        with_error ? episode.squared_error(simulator.true_targets()) : 0};
    };
    Standing before = standing(true);
    Standing last = before;
    std::size_t point = 0;
    const auto note_point = [&] {
        sums.curve[point].add(last.risk);
        if (!layout.exact) sums.error_curve[point].add(last.squared_error);
    };
    const bool in_calls = environment.plans_calls();
    TimeAverage average;
    for (bool done = episode.done(); !done && !stop.stop_requested();) {
        const double started = episode.elapsed();
        std::optional<Stopwatch> stopwatch;
        if (layout.times.columns > 0) stopwatch.emplace();
        // One experiment needs no list, which would cost as much as a quick step on the grid.
        const Call call = in_calls ? heuristic.next_call(episode) : Call{};
        const Design design = in_calls ? call.front() : heuristic.next(episode);
        if (stopwatch) {
            sums.decision_seconds.add(stopwatch->seconds());
            note_choice(episode, design, before.resource, layout.times, sums);
        }
        if (in_calls) {
            episode.observe(simulator.measure(call));
        } else {
            const Experiment experiment = simulator.measure(design);
            // An exact posterior needs the error only at the end, which may fall within this experiment.
            if (layout.exact && timed &&
                before.resource + environment.duration(experiment) > environment.budget.time)
                before = standing(true);
            sums.unresolved += episode.observe(experiment).unresolved ? 1 : 0;
        }
        if (environment.tracks())
            average.add(episode, simulator, episode.elapsed() - started, measures_coverage(options));
        done = episode.done();
        const Standing after = standing(done || !layout.exact);
        for (; point < layout.resource.size() && layout.resource[point] < after.resource; ++point) {
            last = before.towards(after, layout.resource[point]);
            note_point();
        }
        before = after;
    }
    if (point < layout.resource.size()) last = before;
    for (; point < layout.resource.size(); ++point) note_point();
    if (environment.tracks()) last = {last.resource, average.risk(), average.squared_error()};
    sums.risk.add(last.risk);
    sums.goal_met.add(episode.goal_met() ? 1 : 0);
    sums.time_to_goal.add(episode.elapsed());
    sums.finals.push_back(static_cast<float>(last.risk / layout.risk_unit));
    sums.squared_error.add(last.squared_error);
    if (!layout.exact) sums.errors.push_back(static_cast<float>(last.squared_error / layout.risk_unit));
    const Parameters errors = errors_of_targets(episode, simulator.true_targets(), layout.exact);
    for (std::size_t i = 0; i < environment.model->targets.size(); ++i)
        sums.target_errors[i].add(environment.tracks() ? average.target_error(i) : errors[i]);
    if (measures_coverage(options))
        sums.covered.add(environment.tracks()                            ? average.coverage()
                         : episode.posterior().covers(simulator.truth()) ? 1
                                                                         : 0);
    sums.steps += episode.experiments();
}

TimeMap empty_time_map(const Environment& environment) {
    const Budget& budget = environment.budget;
    const auto experiments = static_cast<std::size_t>(budget.experiments);
    const Prior range = environment.family->plotting.choice_axis(*environment.model);
    return {.columns =
                budget.time_limited() ? TimeMap::kMostColumns : std::min(experiments, TimeMap::kMostColumns),
            .resource = budget.resource(),
            .low = range.min,
            .high = range.max,
            .logarithmic = range.logarithmic};
}

void summarise_sums(const Sums& sums, Evaluation& result) {
    result.episodes = static_cast<int>(sums.finals.size());
    result.curve.clear();
    for (const Tally& tally : sums.curve) result.curve.push_back(tally.mean());
    result.risk = sums.risk.mean();
    if (result.goal_met)
        std::tie(result.goal_met, result.time_to_goal) =
            std::pair(sums.goal_met.mean(), sums.time_to_goal.mean());
    result.squared_error = sums.squared_error.mean();
    result.error_curve.clear();
    for (const Tally& tally : sums.error_curve) result.error_curve.push_back(tally.mean());
    for (std::size_t i = 0; i < result.target_errors.size(); ++i)
        result.target_errors[i] = sums.target_errors[i].mean();
    result.errors = sums.errors;
    if (result.coverage) result.coverage = sums.covered.mean();
    result.steps = sums.steps;
    result.unresolved = sums.unresolved;
    result.decision_seconds = sums.decision_seconds.mean().value;
    result.times.counts = sums.time_counts;
    if (sums.finals.empty()) return;
    result.finals = sums.finals;
    const auto middle = result.finals.begin() + result.episodes / 2;
    std::nth_element(result.finals.begin(), middle, result.finals.end());
    result.median = *middle * result.risk_unit;
    result.finals = sums.finals;
}

}  // namespace

void EvaluationOptions::validate() const {
    if (episodes < 1 || episodes > limits::kEpisodes) {
        refuse(Text::tr("the number of episodes must lie between 1 and %1, but is %2"), limits::kEpisodes,
               episodes);
    }
}

std::pair<std::size_t, std::size_t> TimeMap::occupied_rows() const {
    std::size_t first = kRows - 1;
    std::size_t last = 0;
    for (std::size_t cell = 0; cell < counts.size(); ++cell) {
        if (share(cell / kRows, cell % kRows) < kVisibleShare) continue;
        first = std::min(first, cell % kRows);
        last = std::max(last, cell % kRows);
    }
    return {std::min(first, last), last};
}

double TimeMap::share(std::size_t column, std::size_t row) const {
    const double* cells = &counts[column * kRows];
    return cells[row] / std::max(1.0, *std::max_element(cells, cells + kRows));
}

double TimeMap::value_at(std::size_t row) const {
    const double place = std::lerp(low, high, static_cast<double>(row) / kRows);
    return logarithmic ? std::pow(10, place) : place;
}

bool Evaluation::overconfident() const {
    constexpr double kLeastCoverage = 0.92;
    // Of the true error to the risk:
    constexpr double kToleratedRatio = 1.2;
    constexpr double kAlarmingRatio = 5;
    constexpr int kEpisodesForRatio = 500;
    constexpr int kFewestEpisodes = 10;
    constexpr double kStandardErrors = 3;
    if (exact) return false;  // any excess is the chance of a heavy tail
    if (coverage && episodes >= kFewestEpisodes &&
        coverage->value + kStandardErrors * std::sqrt(kLeastCoverage * (1 - kLeastCoverage) / episodes) <
            kLeastCoverage)
        return true;
    // A few lost episodes raise the error as much as the mean, so a large ratio counts whatever its error.
    if (episodes >= kEpisodesForRatio && squared_error.value > kAlarmingRatio * risk.value) return true;
    return episodes >= kFewestEpisodes && squared_error.value - kToleratedRatio * risk.value >
                                              kStandardErrors * std::hypot(squared_error.error, risk.error);
}

std::vector<double> resource_axis(const Budget& budget) {
    if (!budget.time_limited() && !budget.counted()) return {0};
    const int intervals = budget.time_limited() ? kPointsAgainstTime - 1 : budget.experiments;
    std::vector<double> axis;
    axis.reserve(static_cast<std::size_t>(intervals) + 1);
    for (int i = 0; i < intervals; ++i) axis.push_back(budget.resource() * i / intervals);
    axis.push_back(budget.resource());
    return axis;
}

Evaluation evaluate(const Environment& environment, const Contender& contender,
                    const EvaluationOptions& options, const std::stop_token& stop,
                    const EvaluationProgress& progress) {
    options.validate();
    check_budget_ends(environment);
    const Stopwatch stopwatch;
    const Episode fresh(environment, options.posterior);
    Evaluation layout;
    layout.heuristic = contender.name;
    layout.resource = resource_axis(environment.budget);
    layout.risk_unit = environment.risk_scale;
    layout.target_errors.resize(environment.model->targets.size());
    layout.mismatched = options.mismatch != nullptr;
    layout.exact = fresh.posterior().engine() == Engine::Grid && !layout.mismatched;
    if (measures_coverage(options)) layout.coverage.emplace();
    if (environment.model->has_precisions() && !environment.tracks()) layout.goal_met.emplace();
    if (options.detailed) layout.times = empty_time_map(environment);

    const auto episodes = static_cast<std::size_t>(options.episodes);
    const std::size_t block = fresh.posterior().engine() == Engine::Grid
                                  ? std::clamp<std::size_t>(episodes / kFewestBlocks, 1, kLargestBlock)
                                  : 2;
    std::vector<Sums> slots(pieces_in_flight(options.threads));
    Sums total;
    total.clear(layout);
    Evaluation result = layout;
    double next_report = 0;
    const auto work = [&](std::size_t piece) {
        Sums& sums = slots[piece % slots.size()];
        sums.clear(layout);
        Episode episode = fresh;
        for (std::size_t i = piece * block; i < std::min(episodes, (piece + 1) * block); ++i) {
            simulate(episode, *contender.heuristic, options.episode_stream(i), options, layout, stop, sums);
        }
    };
    const auto merge = [&](std::size_t piece) {
        if (stop.stop_requested()) return false;
        total.merge(slots[piece % slots.size()]);
        if (progress && stopwatch.seconds() >= next_report) {
            summarise_sums(total, result);
            result.seconds = stopwatch.seconds();
            progress(result);
            next_report = result.seconds + std::max(kSecondsBetweenReports,
                                                    kWorkPerReport * (stopwatch.seconds() - result.seconds));
        }
        return true;
    };
    run_in_order((episodes + block - 1) / block, options.threads, work, merge);
    summarise_sums(total, result);
    result.seconds = stopwatch.seconds();
    return result;
}

}  // namespace larmor
