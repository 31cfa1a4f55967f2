#include "evaluation/van_trees.h"

#include <algorithm>

#include "support/error.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr std::size_t kPriorPoints = 1024;
constexpr std::size_t kDesignsTried = 2048;
constexpr double kDifferenceStep = 1e-7;  ///< as a share of the range
constexpr double kSearchMargin = 0.9;
/// So that some designs sit at the upper end of a range.
constexpr double kReachPastEnd = 1.02;
/// As a share of the range; enough to take some points over an edge of the joint prior.
constexpr double kStepOverEdge = 0.02;
/// The shares of the range over which a prior may fall to zero.
constexpr std::array kTapers = {0.5, 0.25, 0.1, 0.04};

/// Points from the prior, and the same moved a little along one parameter.
struct Neighbours {
    Columns here;
    Columns moved;
    double step;

    Neighbours(const Model& model, const Columns& points, std::size_t j, double share = kDifferenceStep)
        : here(points), moved(points), step(share * model.parameters[j].range.width()) {
        for (double& value : moved[j]) value = std::min(value + step, model.parameters[j].range.max);
        model.derive(moved);
    }
};

/// At each point, the most Fisher information of one experiment and of a unit of time.
struct MostInformation {
    std::vector<double> per_experiment = std::vector<double>(kPriorPoints, 0);
    std::vector<double> per_time = per_experiment;
};

MostInformation most_information(const Environment& environment, const Neighbours& points) {
    const Model& model = *environment.model;

    MostInformation most;
    Prediction here, moved;
    for (std::size_t index = 0; index < kDesignsTried; ++index) {
        Design design{.protocol = index / 4 % model.protocols.size()};
        design.shots = model.protocols[design.protocol].most_shots;
        const bool normal = model.readout(design).law() == OutcomeLaw::Normal;
        for (std::size_t i = 0; i < model.controls.size();
             ++i) {  // some at the upper end, some crowded at the lower
            const double share = even_sequence(index, i);
            design[i] = std::lerp(model.controls[i].range.min, model.controls[i].range.max,
                                  index % 4 == 3 ? std::pow(share, 4) : kReachPastEnd * share);
        }
        design = model.fit(design);
        try {
            model.predict(points.here, design, here);
            model.predict(points.moved, design, moved);
        } catch (const InputError&) {
            continue;  // no run can use a design at which the formula makes no sense
        }
        const double duration = environment.duration(design);
        for (std::size_t i = 0; i < kPriorPoints; ++i) {
            const double variance = model.readout(design).variance(
                {(here.value[i] + moved.value[i]) / 2, normal ? here.sd[i] : 0});
            const double change =
                square(moved.value[i] - here.value[i]) +
                (normal ? 2 * square(moved.sd[i] - here.sd[i]) / static_cast<double>(design.shots) : 0);
            const double fisher = static_cast<double>(design.shots) * change / square(points.step) /
                                  std::max(variance, 1e-12 * (normal ? variance : 1));
            most.per_experiment[i] = std::max(most.per_experiment[i], fisher);
            if (fisher > 0) most.per_time[i] = std::max(most.per_time[i], fisher / duration);
        }
    }
    return most;
}

/// Whether the joint prior drops to zero along the parameter, as a comparison does. Its information is then
/// infinite.
bool prior_has_edge(const Model& model, const Columns& points, std::size_t j) {
    const Neighbours apart(model, points, j, kStepOverEdge);
    const Neighbours behind(model, points, j, -kStepOverEdge);
    const auto vanishes = [&](const Columns& columns) {
        const double* prior = model.joint_prior(columns);
        for (std::size_t i = 0; prior != nullptr && i < kPriorPoints; ++i) {
            if (columns[j][i] > model.parameters[j].range.min && prior[i] == 0) return true;
        }
        return false;
    };
    return vanishes(apart.moved) || vanishes(behind.moved);
}

/// The averages under one tapered prior.
struct Tapered {
    double prior_information = 0;
    double per_experiment = 0;
    double per_time = 0;
    Parameters slopes{};  ///< of each target
};

Tapered average_under_taper(const Model& model, const Neighbours& points, std::size_t j,
                            const MostInformation& most, double share) {
    const Variable& parameter = model.parameters[j];
    const double taper = share * parameter.range.width();
    const double* joint = model.joint_prior(points.here);
    Tapered sums;
    for (std::size_t i = 0; i < kPriorPoints; ++i) {
        const double value = points.here[j][i];
        const double below = value - parameter.range.min;
        const double above = parameter.range.max - value;
        // The root of the taper rises as a sine.
        const double angle = std::numbers::pi / 2 * std::min(1.0, std::min(below, above) / taper);
        const double root = std::sin(angle);
        const double root_slope =
            std::copysign(std::cos(angle) * std::numbers::pi / (2 * taper), above - below);
        double score = parameter.range.log_density(points.moved[j][i]) - parameter.range.log_density(value);
        if (joint != nullptr) score += std::log(model.joint_prior(points.moved)[i] / joint[i]);
        const double weight = root * root / kPriorPoints;
        sums.prior_information += square(2 * root_slope + root * score / points.step) / kPriorPoints;
        sums.per_experiment += weight * most.per_experiment[i];
        sums.per_time += weight * most.per_time[i];
        for (std::size_t k = 0; k < model.targets.size(); ++k) {
            const std::size_t column = model.targets[k].column;
            sums.slopes[k] += weight * (points.moved[column][i] - points.here[column][i]) / points.step;
        }
    }
    return sums;
}

}  // namespace

void add_van_trees_bound(const Environment& environment, Bounds& bounds) {
    const Model& model = *environment.model;
    const Budget& budget = environment.budget;
    if (model.drifts() || std::ranges::any_of(model.protocols, &Protocol::signal_reads_clock) ||
        std::ranges::any_of(model.protocols, &Protocol::signal_reads_shots))
        return;
    Columns prior;
    Random random;
    model.spread_over_prior(prior, kPriorPoints, random);
    std::vector<std::vector<double>> of_target(model.targets.size(),
                                               std::vector<double>(bounds.resource.size(), 0));
    for (const std::size_t j : model.wanted) {
        // Around a circle, the slopes of a target average to nothing.
        if (model.parameters[j].periodic || prior_has_edge(model, prior, j)) continue;
        const Neighbours points(model, prior, j);
        const MostInformation most = most_information(environment, points);
        for (const double share : kTapers) {
            const Tapered q = average_under_taper(model, points, j, most, share);
            for (std::size_t i = 0; i < bounds.resource.size(); ++i) {
                const double spent = bounds.resource[i];
                const double bought =
                    spent == 0 ? 0
                    : budget.time_limited()
                        ? std::min(q.per_time * spent, q.per_experiment * budget.experiments)
                        : q.per_experiment * spent;
                // The sums carry a factor α each, which leaves one on the result.
                for (std::size_t k = 0; k < of_target.size(); ++k)
                    of_target[k][i] =
                        std::max(of_target[k][i], square(q.slopes[k]) / (bought + q.prior_information));
            }
        }
    }
    Bound bound{"van-trees", true, std::vector<double>(bounds.resource.size(), 0)};
    for (std::size_t k = 0; k < of_target.size(); ++k) {
        // A relative precision weighs least where the value is largest.
        const auto [lowest, highest] = std::ranges::minmax(prior[model.targets[k].column]);
        const double weight = model.targets[k].weight_at(std::max(-lowest, highest));
        for (std::size_t i = 0; i < bound.risk.size(); ++i)
            bound.risk[i] += kSearchMargin * weight * of_target[k][i];
    }
    if (bound.risk.back() > 0 && std::isfinite(bound.risk.front())) bounds.all.push_back(std::move(bound));
}

}  // namespace larmor
