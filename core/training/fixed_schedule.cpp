#include "training/fixed_schedule.h"

#include <array>

#include "evaluation/evaluation.h"

namespace larmor {
namespace {

/// Logarithms of: the first time, the last time, the share of the budget spent rising, the rise's
/// curvature, and the odds of the scatter's depth.
using ScheduleShape = std::array<double, 5>;

class FixedSchedule final : public Heuristic {
public:
    explicit FixedSchedule(const ScheduleShape& shape) : shape_(shape) {}

    [[nodiscard]] Design choose(const Episode& episode, Random& /*random*/) const override {
        const Budget& budget = episode.environment().budget;
        const double index = episode.experiments();
        const double used =
            budget.time_limited() ? episode.elapsed() / budget.time : index / budget.experiments;
        const double risen = std::pow(std::min(1.0, used / std::exp(shape_[2])), std::exp(shape_[3]));
        const double depth = 1 / (1 + std::exp(-shape_[4]));
        const double time = std::exp(std::lerp(shape_[0], shape_[1], risen)) *
                            (1 - depth * std::fmod(index * std::numbers::phi, 1.0));
        return {time, std::fmod(index, 2.0) * std::numbers::pi / 2};
    }

private:
    ScheduleShape shape_;
};

}  // namespace

HeuristicPtr optimised_schedule(const Environment& environment, int threads, const std::stop_token& stop) {
    const Model& model = environment.model;
    const double first = 4 / model.omega.width();
    const double last = std::min(1 / model.typical_rate(), 4 * first);
    ScheduleShape best{std::log(std::min(first, last)), std::log(last), -0.5, 0, 0.5};

    EvaluationOptions options{8, 0, Purpose::Training, threads, {.particles = 500}};
    const auto run = [&](const ScheduleShape& shape) {
        return evaluate(environment, {"", std::make_shared<FixedSchedule>(shape)}, options, stop);
    };
    const double length = std::max(1.0, static_cast<double>(run(best).steps) / options.episodes);
    const double cost = model.rate || model.diffusion > 0 ? 4 : 1;
    options.episodes = static_cast<int>(std::clamp(400'000 / length / cost, 32.0, 8000.0));

    // A compass search, on the same episodes throughout.
    double lowest = run(best).risk.value;
    for (const double step : {0.8, 0.4, 0.2}) {
        for (std::size_t move = 0; move < 2 * best.size(); ++move) {
            for (int repeat = 0; repeat < 4 && !stop.stop_requested(); ++repeat) {
                ScheduleShape trial = best;
                trial[move / 2] += move % 2 == 0 ? step : -step;
                const double risk = run(trial).risk.value;
                if (!(risk < lowest)) break;
                best = trial;
                lowest = risk;
            }
        }
    }
    return std::make_shared<FixedSchedule>(best);
}

}  // namespace larmor
