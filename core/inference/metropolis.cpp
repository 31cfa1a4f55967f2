#include "inference/metropolis.h"

#include <algorithm>

#include "support/statistics.h"

namespace larmor {
namespace {

/// Sweeps go on until the particles have been renewed this many times on average.
constexpr double kRenewals = 1;
/// An accepted step renews a particle less than a fresh draw does.
constexpr double kRenewalByStep = 0.6;
constexpr int kMostSweeps = 10;
/// Below this acceptance the normal approximation is given up.
constexpr double kLeastNormalAcceptance = 0.15;
constexpr double kWantedStepAcceptance = 0.3;
/// The proposal is a little wider than the cloud, so that its tails are visited.
constexpr double kNormalInflation = 1.05;
constexpr double kForbidden = -1e300;

double wrapped(double value, const Prior& range) {
    return value + (value < range.min ? range.width() : 0) - (value > range.max ? range.width() : 0);
}

}  // namespace

const Lanes<double>& Metropolis::move(const Model& model, Columns& points, std::size_t count,
                                      const Moments& shape, const LogLikelihood& likelihood, double power,
                                      Random& random) {
    likelihood(points, current_);
    proposed_ = points;
    bool normal_serves = true;
    double renewals = 0;
    for (int sweep = 0; sweep < kMostSweeps && (renewals < kRenewals || sweep < 2); ++sweep) {
        const bool from_normal = normal_serves && sweep % 3 != 1;
        noise_.resize(padded((model.parameters.size() + 2) * points.front().size(), 32));
        kernels::fill_normal(noise_, random());
        log_correction_.assign(points.front().size(), 0);
        from_normal ? propose_from_normal(model, points, shape)
                    : propose_by_differences(model, points, count, shape, random);
        model.derive(proposed_);
        likelihood(proposed_, of_proposed_);
        const double accepted = accept(model, points, count, power);
        renewals += from_normal ? accepted : kRenewalByStep * accepted;
        if (from_normal) {
            normal_serves = accepted > kLeastNormalAcceptance;
        } else {
            step_ = std::clamp(step_ * std::clamp(square(accepted / kWantedStepAcceptance), 0.25, 3.0), 1e-9,
                               1.0);
        }
    }
    return current_;
}

void Metropolis::propose_from_normal(const Model& model, const Columns& points, const Moments& shape) {
    const Cholesky root(model, shape);
    const std::size_t size = points.front().size();
    whitened_.resize(model.parameters.size());
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Variable& parameter = model.parameters[j];
        const double mean = shape.mean[j];
        const Prior reach =
            parameter.periodic ? Prior{mean - parameter.range.width() / 2, mean + parameter.range.width() / 2}
                               : parameter.range;
        Lanes<double>& fresh = proposed_[j];
        Lanes<double>& old = whitened_[j];
        fresh.assign(size, mean);
        old.resize(size);
        for (std::size_t i = 0; i < size; ++i) old[i] = wrapped(points[j][i], reach) - mean;
        for (std::size_t k = 0; k <= j; ++k) {
            const double factor = kNormalInflation * root(j, k);
            const float* noise = &noise_[k * size];
            for (std::size_t i = 0; i < size; ++i) fresh[i] += factor * noise[i];
            for (std::size_t i = 0; i < size && k < j; ++i) old[i] -= factor * whitened_[k][i];
        }
        const double per_width = 1 / (kNormalInflation * root(j, j));
        for (std::size_t i = 0; i < size; ++i) {
            old[i] *= per_width;
            const bool inside = fresh[i] >= reach.min && fresh[i] <= reach.max;
            log_correction_[i] += inside ? (square(noise_[j * size + i]) - square(old[i])) / 2 : kForbidden;
            fresh[i] = inside ? wrapped(fresh[i], parameter.range) : points[j][i];
        }
    }
}

void Metropolis::propose_by_differences(const Model& model, const Columns& points, std::size_t count,
                                        const Moments& shape, Random& random) {
    const std::size_t dimensions = model.parameters.size();
    const double usual = std::min(1.0, 1.7 / std::sqrt(static_cast<double>(dimensions)));
    // A whole difference leads from one peak to another; the rest bracket the tuned step.
    const std::array factors{1.0,           usual / 2,         usual * step_,     usual * step_,
                             usual * step_, usual * step_ / 2, usual * step_ / 2, usual * step_ / 8};
    // The jitter parts copies of one particle, even if the cloud holds nothing else.
    Parameters jitter{};
    for (std::size_t j = 0; j < dimensions; ++j)
        jitter[j] = 1e-4 * step_ * shape.sigma(j) + 1e-15 * model.parameters[j].range.width();
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint64_t bits = random();
        const std::size_t from = (bits & 0xFFFFFFFU) * count >> 28U;
        const std::size_t to = (bits >> 28U & 0xFFFFFFFU) * count >> 28U;
        const double factor = factors[bits >> 61U];
        for (std::size_t j = 0; j < dimensions; ++j) {
            // Every range is taken as a circle, which keeps the proposal symmetric and inside it.
            const Lanes<double>& column = points[j];
            const Prior& range = model.parameters[j].range;
            const double step =
                factor * (column[to] - column[from]) + jitter[j] * noise_[j * column.size() + i];
            proposed_[j][i] = std::clamp(wrapped(column[i] + step, range), range.min, range.max);
        }
    }
}

double Metropolis::accept(const Model& model, Columns& points, std::size_t count, double power) {
    const std::size_t size = points.front().size();
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Prior& prior = model.parameters[j].range;
        for (std::size_t i = 0; i < count && !prior.uniform(); ++i)
            log_correction_[i] += prior.log_density(proposed_[j][i]) - prior.log_density(points[j][i]);
    }
    const double* old_prior = model.joint_prior(points);
    const double* new_prior = model.joint_prior(proposed_);
    const float* dice = &noise_[model.parameters.size() * size];
    std::size_t accepted = 0;
    for (std::size_t i = 0; i < count; ++i) {
        double log_odds = log_correction_[i] + power * (of_proposed_[i] - current_[i]);
        if (new_prior != nullptr && new_prior[i] != old_prior[i])
            log_odds += new_prior[i] > 0 ? std::log(new_prior[i] / old_prior[i]) : kForbidden;
        // Half the sum of two squared normal numbers is distributed as −log of a uniform one.
        if (!(log_odds > -(square(dice[i]) + square(dice[size + i])) / 2)) continue;
        ++accepted;
        current_[i] = of_proposed_[i];
        for (std::size_t column = 0; column < points.size(); ++column)
            points[column][i] = proposed_[column][i];
    }
    return static_cast<double>(accepted) / static_cast<double>(count);
}

}  // namespace larmor
