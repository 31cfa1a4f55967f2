#include "heuristics/linearised_posterior.h"

#include <algorithm>
#include <cmath>

#include "heuristics/signal_kernels.h"
#include "inference/move_kernels.h"
#include "inference/tracking_filter.h"
#include "model/likelihood_kernels.h"
#include "support/error.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// A normal posterior has 3 in one dimension, and less in more.
constexpr double kKurtosisOfAliases = 12;
/// A parameter that the others explain to within this share of its variance is no coordinate of its own.
constexpr double kRedundantParameter = 1e-12;
constexpr double kRedundantTarget = 0.02;
/// A slope within this many of its standard errors counts as zero.
constexpr double kChanceSlope = 2;

double dot(const Lanes<double>& a, const Lanes<double>& b) {
    return kernels::sum_moments(a, b.data(), nullptr, {}).x;
}

}  // namespace

struct LinearisedPosterior::Scratch {
    Columns points;
    Lanes<double> weight;
    Columns coordinates;
    Columns weighted;  ///< each coordinate times the weights
    Lanes<double> offsets;
    Prediction prediction;

    static Scratch& of_this_thread() {
        thread_local Scratch scratch;
        return scratch;
    }
};

LinearisedPosterior::LinearisedPosterior(const Episode& episode, std::size_t points, Random& random)
    : episode_(episode), scratch_(Scratch::of_this_thread()) {
    const Model& model = episode.model();
    const Sketch& sketch = episode.posterior().sketch(points);
    const bool tracks = episode.environment().tracks();
    aliased_ = !tracks && sketch.kurtosis > kKurtosisOfAliases;
    scratch_.points = sketch.points;
    scratch_.weight = sketch.weight;
    if (aliased_) std::ranges::fill(scratch_.weight, 1 / static_cast<double>(points));
    if (tracks)
        advance(model, scratch_.points, points, episode.elapsed() - episode.posterior_clock(), random);

    scratch_.coordinates.clear();
    scratch_.weighted.clear();
    for (std::size_t j = 0; j < model.parameters.size(); ++j) add_coordinate(j);
    for (const Target& target : model.targets) {
        if (target.column >= model.parameters.size()) add_coordinate(target.column);
    }
    const TargetMoments& known = episode.posterior().targets();
    targets_.resize(std::ssize(scratch_.weighted), std::ssize(model.targets));
    for (std::size_t i = 0; i < model.targets.size(); ++i) {
        const Target& target = model.targets[i];
        auto slopes = targets_.col(static_cast<Eigen::Index>(i));
        centre(target.column, scratch_.offsets);
        for (Eigen::Index k = 0; k < slopes.size(); ++k)
            slopes(k) = dot(scratch_.weighted[static_cast<std::size_t>(k)], scratch_.offsets);
        const double weight =
            target.precision > 0 ? 1 / square(target.precision_at(known.mean[i])) : target.weight;
        slopes *= std::sqrt(weight * known.variance[i] / std::max(slopes.squaredNorm(), kNearZero));
    }
}

void LinearisedPosterior::centre(std::size_t column, Lanes<double>& offsets) const {
    const std::vector<Variable>& parameters = episode_.model().parameters;
    const bool periodic = column < parameters.size() && parameters[column].periodic;
    const Lanes<double>& values = scratch_.points[column];
    offsets.resize(values.size());
    kernels::scaled_offsets(offsets, values.data(),
                            periodic ? episode_.moments().mean[column] : values.front(),
                            periodic ? parameters[column].range.width() : 0, 1);
    kernels::scaled_offsets(offsets, offsets.data(), dot(scratch_.weight, offsets), 0, 1);
}

/// Gram–Schmidt.
void LinearisedPosterior::add_coordinate(std::size_t column) {
    Lanes<double> offsets;
    centre(column, offsets);
    const auto variance = [&] {
        return kernels::sum_moments(scratch_.weight, offsets.data(), nullptr, {}).xx;
    };
    const double least =
        variance() * (column < episode_.model().parameters.size() ? kRedundantParameter : kRedundantTarget);
    for (std::size_t k = 0; k < scratch_.weighted.size(); ++k)
        kernels::add_multiple(offsets, scratch_.coordinates[k].data(), -dot(scratch_.weighted[k], offsets));
    const double left = variance();
    if ((!(left > least) && column > 0) || scratch_.weighted.size() == kMostCoordinates) return;
    kernels::scaled_offsets(offsets, offsets.data(), 0, 0, left > 0 ? 1 / std::sqrt(left) : 0);
    scratch_.coordinates.push_back(offsets);
    kernels::multiply(offsets, offsets.data(), scratch_.weight.data());
    scratch_.weighted.push_back(std::move(offsets));
}

std::optional<LinearisedPosterior::Regression> LinearisedPosterior::regress(Design design) const {
    const Readout& readout = episode_.model().readout(design);
    Design timed = design;
    timed.clock = episode_.elapsed();
    try {
        episode_.model().predict(scratch_.points, timed, scratch_.prediction);
    } catch (const InputError&) {
        return std::nullopt;
    }
    const kernels::SignalSums sums =
        kernels::sum_signal(scratch_.prediction.value,
                            readout.law() == OutcomeLaw::Normal ? scratch_.prediction.sd.data() : nullptr,
                            scratch_.weight.data(), scratch_.weighted);
    const NoiseLaw law = readout.noise();
    Regression result{
        design, Eigen::Map<const Eigen::VectorXd>(sums.covariance.data(), targets_.rows()), sums.mean, 0,
        std::max(law.at(sums.mean) + law.quadratic * sums.spread + sums.noise, 1e-9 * sums.spread + 1e-200)};
    result.residual = std::max(0.0, sums.spread - result.slope.squaredNorm());
    const double chance =
        square(kChanceSlope) * result.residual / static_cast<double>(scratch_.weight.size());
    for (double& slope : result.slope)
        slope = std::copysign(std::sqrt(std::max(0.0, slope * slope - chance)), slope);
    return result;
}

LinearisedPosterior::Vector LinearisedPosterior::persistence(double longest) const {
    const Model& model = episode_.model();
    const Posterior& posterior = episode_.posterior();
    // A short time, over which drift adds variance at a steady rate.
    const double moment = 1e-6 * longest;
    Vector rates = Vector::Zero(targets_.cols());
    for (const Motion& motion : model.motions) {
        Motion steady = motion;
        if (steady.drift_sd) steady.jump_rate = 0;  // a jump undoes all knowledge, however much there was
        const double rate = added_variance(model, posterior.cloud(), steady, moment) /
                            (moment * posterior.moments().variance(motion.parameter) + kNearZero);
        centre(motion.parameter, scratch_.offsets);
        Vector along(targets_.rows());
        for (Eigen::Index k = 0; k < along.size(); ++k)
            along(k) = dot(scratch_.weighted[static_cast<std::size_t>(k)], scratch_.offsets);
        // Each target shares in it by its squared correlation with the parameter.
        for (Eigen::Index i = 0; i < rates.size(); ++i)
            rates(i) += rate * square(along.normalized().dot(targets_.col(i).normalized()));
    }
    return (rates.array() + 1 / longest).inverse();
}

}  // namespace larmor
