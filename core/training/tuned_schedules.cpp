#include "training/tuned_schedules.h"

#include "environment/family.h"
#include "evaluation/comparison.h"
#include "heuristics/planning.h"

namespace larmor {
namespace {

using Shape = std::vector<double>;

/// Measures schedules on the same training episodes throughout.
class ScheduleTrials {
public:
    ScheduleTrials(const Environment& environment, std::function<HeuristicPtr(const Shape&)> make,
                   const Shape& start, int threads, std::stop_token stop)
        : environment_(environment), make_(std::move(make)), stop_(std::move(stop)), best_(start) {
        constexpr double kStepsOnTheGrid = 400'000;
        constexpr double kCostOfTwoParameters = 4;
        constexpr double kCostOfFormulas = 16;
        options_ = {.episodes = 8,
                    .seed = 0,
                    .purpose = Purpose::Training,
                    .threads = threads,
                    .posterior = {.particles = metropolis_ ? 320 : 500}};
        const double length =
            std::max(1.0, static_cast<double>(run(start, options_.episodes).steps) / options_.episodes);
        const bool two = environment.model->parameters.size() > 1 || environment.model->drifts();
        const double cost = metropolis_ ? kCostOfFormulas : two ? kCostOfTwoParameters : 1;
        options_.episodes = static_cast<int>(std::clamp(kStepsOnTheGrid / length / cost, 32.0, 8000.0));
        improves(start);
    }

    [[nodiscard]] const Shape& best() const { return best_; }

    bool improves(const Shape& shape) {
        if (stop_.stop_requested()) return false;
        // Most trials fail, and a first look at a few episodes shows that.
        constexpr int kFirstLook = 100;
        if (options_.episodes > 4 * kFirstLook && !finals_.empty() &&
            clearly_worse(run(shape, kFirstLook).finals, finals_))
            return false;
        const Evaluation result = run(shape, options_.episodes);
        // So few particles can lose an alias, and a schedule must not profit from that.
        const double score =
            !metropolis_ ? result.risk.value : std::max(result.risk.value, result.squared_error.value / 2);
        if (stop_.stop_requested() || !(score < lowest_)) return false;
        best_ = shape;
        lowest_ = score;
        finals_ = result.finals;
        return true;
    }

    /// A compass search: steps along each of the first `axes` in turn, for as long as they help.
    void descend(std::size_t axes, std::initializer_list<double> steps) {
        constexpr int kMostRepeats = 4;
        for (const double step : steps) {
            for (std::size_t move = 0; move < 2 * axes; ++move) {
                for (int repeat = 0; repeat < kMostRepeats; ++repeat) {
                    Shape trial = best_;
                    trial[move / 2] += move % 2 == 0 ? step : -step;
                    if (!improves(trial)) break;
                }
            }
        }
    }

private:
    [[nodiscard]] Evaluation run(const Shape& shape, int episodes) const {
        EvaluationOptions options = options_;
        options.episodes = episodes;
        return evaluate(environment_, {"", make_(shape)}, options, stop_);
    }

    const Environment& environment_;
    /// Whether the posterior is made of particles that move by Metropolis steps, which is dear.
    bool metropolis_ = resolve_posterior(environment_, {}).kernel == Kernel::Metropolis;
    std::function<HeuristicPtr(const Shape&)> make_;
    std::stop_token stop_;
    EvaluationOptions options_;
    Shape best_;
    std::vector<float> finals_;  ///< of the best
    double lowest_ = std::numeric_limits<double>::infinity();
};

}  // namespace

ScheduleShape tuned_schedule(const Environment& environment, int threads, const std::stop_token& stop) {
    const Shape start = usual_schedule(environment);
    ScheduleTrials trials(environment, fixed_schedule, start, threads, stop);
    trials.descend(start.size(), {0.8, 0.4, 0.2});
    return trials.best();
}

Sweep tuned_sweep(const Environment& environment, int threads, const std::stop_token& stop) {
    const Model& model = *environment.model;
    const double origin = sweep_origin(environment);
    const double widest = environment.family->planning.sweep_range(model).width();
    // The logarithms of the reach and of the step, and the number of phases.
    const auto sweep_of = [&](const Shape& shape) {
        const double reach = std::min(std::exp(shape[0]), widest);
        return Sweep{.longest = origin + reach,
                     .points = std::max(1.0, std::round(reach / std::exp(shape[1]))),
                     .phases = shape[2]};
    };
    const Sweep usual = usual_sweep(environment);
    const double step = (usual.longest - origin) / usual.points;
    const double reach = step * std::min<double>(usual.points, environment.budget.experiments);
    ScheduleTrials trials(
        environment, [&](const Shape& shape) { return sweep_heuristic(sweep_of(shape)); },
        {std::log(reach), std::log(step), usual.phases}, threads, stop);
    for (const double shorter : {2.0, 4.0, 8.0, 16.0})
        trials.improves({std::log(reach / shorter), std::log(step), usual.phases});
    for (const double factor : {1.0 / 3, 0.5, 2.0, 3.0, 4.0}) {
        // Quadratures allow steps that are twice as long.
        const double phases = std::round(factor * usual.phases);
        const Shape best = trials.best();
        if (model.controls.size() == 1 || phases < 1 || phases == best[2]) continue;
        for (const double longer : {1.0, 1.9}) trials.improves({best[0], std::log(step * longer), phases});
    }
    trials.descend(2, {0.4, 0.2, 0.07});
    return sweep_of(trials.best());
}

}  // namespace larmor
