#include "inference/metropolis.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "inference/move_kernels.h"
#include "inference/polynomial_likelihood.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// Sweeps go on until the particles have been renewed this many times on average.
constexpr double kRenewals = 0.75;
constexpr double kRenewalsWhenStuck = 0.15;
/// Steps this much shorter than the cloud is wide are accepted, but lead nowhere.
constexpr double kStepWhenStuck = 1e-4;
/// An accepted step renews a particle less than a fresh draw does.
constexpr double kRenewalByStep = 0.6;
constexpr int kMostSweeps = 10;
/// Below this acceptance the normal approximation is given up.
constexpr double kLeastNormalAcceptance = 0.15;
constexpr double kWantedStepAcceptance = 0.3;
/// The proposal is a little wider than the cloud, so that its tails are visited.
constexpr double kNormalInflation = 1.05;
/// A polynomial costs about as much as this many experiments.
constexpr std::size_t kRowsWorthAPolynomial = 8;
/// 2.38/√2: over the root of the dimension, the best factor on a difference for a normal posterior.
constexpr double kBestStep = 1.7;
/// Limits on tuning the step, in one sweep and in all.
constexpr double kLeastStepChange = 0.25;
constexpr double kMostStepChange = 3;
constexpr double kShortestStep = 1e-9;

/// Makes `shape` that of the main peak if a few particles lie far from it, and says whether they do. Only
/// steps by differences can move those.
bool leave_out_outliers(const Model& model, const Columns& points, std::size_t count, Moments& shape) {
    constexpr int kMostPasses = 3;
    constexpr double kShareInNormalTails = 0.004;
    thread_local Columns whitened;
    thread_local Lanes<double> inside;
    const double trusted = trusted_distance(model);
    double left_out = 0;
    for (int pass = 0; pass < kMostPasses; ++pass) {
        whiten(model, shape, points, whitened, inside);
        for (double& value : inside) value = value <= trusted ? 1 : 0;
        std::fill(inside.begin() + static_cast<std::ptrdiff_t>(count), inside.end(), 0);
        const double share = 1 - std::reduce(inside.begin(), inside.end()) / static_cast<double>(count);
        if (share < left_out + kShareInNormalTails || share > 0.5) break;
        left_out = share;
        shape = moments_of(model, points, inside);
    }
    return left_out > 0;
}

/// Whether two lists of log-likelihoods differ by little more than a constant. Narrow peaks on a plain escape
/// the points to which a polynomial is fitted, but particles sit on them.
bool agree(const Lanes<double>& first, const Lanes<double>& second, std::size_t count) {
    constexpr double kLargestDifference = 1.5;
    constexpr double kToleratedShare = 2e-3;
    const auto end = static_cast<std::ptrdiff_t>(count);
    const double constant = (std::reduce(first.begin(), first.begin() + end) -
                             std::reduce(second.begin(), second.begin() + end)) /
                            static_cast<double>(count);
    double apart = 0;
    for (std::size_t i = 0; i < count; ++i)
        apart += std::abs(first[i] - second[i] - constant) < kLargestDifference ? 0 : 1;
    return apart <= kToleratedShare * static_cast<double>(count);
}

/// One proposal for each particle.
class Proposal {
public:
    Proposal(const Model& model, Columns& points, std::size_t count, const Moments& shape, Random& random)
        : model_(model),
          points_(points),
          count_(count),
          size_(points.front().size()),
          shape_(shape),
          random_(random) {
        scratch_.points.resize(std::max(scratch_.points.size(), points.size()));
        for (Lanes<double>& column : scratch_.points) column.resize(size_);
    }

    void from_normal() {
        draw_noise();
        const Cholesky root(model_, shape_);
        whiten(model_, shape_, points_, scratch_.whitened, scratch_.distance);
        kernels::add_multiple(scratch_.log_odds, scratch_.distance.data(), -0.5 / square(kNormalInflation));
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Variable& parameter = model_.parameters[j];
            const double mean = shape_.mean[j];
            const double half = parameter.range.width() / 2;
            Lanes<double>& fresh = scratch_.points[j];
            std::ranges::fill(fresh, mean);
            for (std::size_t k = 0; k <= j; ++k)
                kernels::add_multiple(fresh, noise(k), kNormalInflation * root(j, k));
            kernels::add_products(scratch_.log_odds, noise(j), noise(j), 0.5);
            kernels::confine(fresh, points_[j].data(), parameter.periodic ? mean - half : parameter.range.min,
                             parameter.periodic ? mean + half : parameter.range.max, parameter.range,
                             scratch_.log_odds.data());
        }
    }

    void by_differences(double step) {
        draw_noise();
        const double usual =
            std::min(1.0, kBestStep / std::sqrt(static_cast<double>(model_.parameters.size())));
        // A whole difference leads from one peak to another; the rest bracket the tuned step.
        const std::array factors{1.0,          usual / 2,        usual * step,     usual * step,
                                 usual * step, usual * step / 2, usual * step / 2, usual * step / 8};
        scratch_.pairs.resize(size_);
        for (Pair& pair : scratch_.pairs) {
            const std::uint64_t bits = random_();
            pair = {static_cast<std::uint32_t>((bits & 0xFFFFFFFU) * count_ >> 28U),
                    static_cast<std::uint32_t>((bits >> 28U & 0xFFFFFFFU) * count_ >> 28U),
                    factors[bits >> 61U]};
        }
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Prior& range = model_.parameters[j].range;
            const Lanes<double>& column = points_[j];
            Lanes<double>& fresh = scratch_.points[j];
            const Pair* pair = scratch_.pairs.data();
            if (range.logarithmic) {
                for (std::size_t i = 0; i < size_; ++i) {
                    const double change =
                        pair[i].factor * std::log(column[pair[i].to] / column[pair[i].from]) +
                        kJitter * step * noise(j)[i];
                    fresh[i] = column[i] * std::exp(change);
                    scratch_.log_odds[i] += change;  // the Jacobian
                }
            } else {
                for (std::size_t i = 0; i < size_; ++i)
                    fresh[i] = column[i] + pair[i].factor * (column[pair[i].to] - column[pair[i].from]);
                kernels::add_multiple(fresh, noise(j),
                                      kJitter * step * shape_.sigma(j) + kRoundingShare * range.width());
            }
            // A linear range is taken as a circle, which keeps the proposal symmetric and inside it.
            const double margin = range.logarithmic ? 0 : range.width();
            kernels::confine(fresh, column.data(), range.min - margin, range.max + margin, range,
                             scratch_.log_odds.data());
        }
    }

    /// Returns the share of the proposals that were accepted.
    double accept(const LogLikelihood& likelihood, Lanes<double>& current) {
        Columns& proposed = scratch_.points;
        Lanes<double>& log_odds = scratch_.log_odds;
        model_.derive(proposed);
        likelihood(proposed, scratch_.values);
        kernels::add_multiple(log_odds, scratch_.values.data(), Metropolis::kFlattening);
        kernels::add_multiple(log_odds, current.data(), -Metropolis::kFlattening);
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Prior& prior = model_.parameters[j].range;
            for (std::size_t i = 0; i < count_ && !prior.uniform(); ++i)
                log_odds[i] += prior.log_density(proposed[j][i]) - prior.log_density(points_[j][i]);
        }
        const double* old_prior = model_.joint_prior(points_);
        const double* new_prior = model_.joint_prior(proposed);
        for (std::size_t i = 0; new_prior != nullptr && i < count_; ++i) {
            if (new_prior[i] != old_prior[i])
                log_odds[i] += new_prior[i] > 0 ? std::log(new_prior[i] / old_prior[i]) : -1e300;
        }
        // Half the sum of two squared normal numbers is distributed as −log of a uniform one.
        for (const std::size_t k : {model_.parameters.size(), model_.parameters.size() + 1})
            kernels::add_products(log_odds, noise(k), noise(k), 0.5);
        std::fill(log_odds.begin() + static_cast<std::ptrdiff_t>(count_), log_odds.end(), 0);
        for (std::size_t column = 0; column < points_.size(); ++column)
            kernels::replace_where(points_[column], proposed[column].data(), log_odds.data());
        return static_cast<double>(kernels::replace_where(current, scratch_.values.data(), log_odds.data())) /
               static_cast<double>(count_);
    }

private:
    /// Parts copies of one particle, even if the cloud holds nothing else. It is a share of σ.
    static constexpr double kJitter = 1e-4;

    struct Pair {
        std::uint32_t from, to;
        double factor;
    };
    struct Scratch {
        Columns points, whitened;
        Lanes<double> distance, values, noise;
        Lanes<double> log_odds;  ///< of acceptance
        Lanes<float> single_noise;
        std::vector<Pair> pairs;
    };
    static Scratch& shared_scratch() {
        thread_local Scratch scratch;
        return scratch;
    }

    void draw_noise() {
        scratch_.single_noise.resize(padded((model_.parameters.size() + 2) * size_, 32));
        scratch_.noise.resize(scratch_.single_noise.size());
        kernels::fill_normal(scratch_.single_noise, random_());
        kernels::widen(scratch_.noise, scratch_.single_noise.data());
        scratch_.log_odds.assign(size_, 0);
    }
    [[nodiscard]] const double* noise(std::size_t column) const { return &scratch_.noise[column * size_]; }

    const Model& model_;
    Columns& points_;
    std::size_t count_;
    std::size_t size_;  ///< with the padding
    const Moments& shape_;
    Random& random_;
    Scratch& scratch_ = shared_scratch();
};

}  // namespace

void Metropolis::start(const Cloud& cloud) {
    step_ = 1;
    stuck_ = exact_ = false;
    fresh_weight_ = cloud.weight;
    // The weights are the likelihoods to the power 1 − β.
    Lanes<double> weights = cloud.weight, logs(weights.size(), 0);
    kernels::empty_factors(weights, logs.data());
    log_likelihood_.assign(logs.size(), 0);
    kernels::add_multiple(log_likelihood_, logs.data(), 1 / (1 - kFlattening));
}

void Metropolis::renew(const Model& model, Cloud& cloud, std::size_t count, const MoveTarget& target,
                       Random& random) {
    // Since the last move, a particle's likelihood has grown by weight / fresh weight.
    thread_local Lanes<double> growth, flattened;
    growth.resize(cloud.weight.size());
    for (std::size_t i = 0; i < growth.size(); ++i)
        growth[i] = cloud.weight[i] / std::max(fresh_weight_[i], kNearZero);
    flattened.assign(growth.size(), 0);
    kernels::empty_factors(growth, flattened.data());
    kernels::add_multiple(log_likelihood_, flattened.data(), 1);
    for (std::size_t i = 0; i < growth.size(); ++i) growth[i] = cloud.weight[i] > 0 ? 1 : 0;
    kernels::weigh_logarithms(flattened, growth.data(), 1, kFlattening);

    Moments shape = moments_of(model, cloud.columns, flattened);
    resample_columns(flattened, count, random, cloud.columns, &log_likelihood_);
    const bool has_outliers = leave_out_outliers(model, cloud.columns, count, shape);
    const bool costly = target.rows > kRowsWorthAPolynomial && count >= 2 * polynomial_fit_points(model);
    LogLikelihood polynomial =
        costly ? polynomial_likelihood(model, shape, target.likelihood, random) : nullptr;
    if (polynomial) {
        polynomial(cloud.columns, growth);
        if (!agree(growth, log_likelihood_, count)) polynomial = nullptr;
    }
    if (polynomial) {
        log_likelihood_.swap(growth);
    } else if (!exact_) {
        target.likelihood(cloud.columns, log_likelihood_);
    } else {
        // The weights tell the likelihoods but for a constant, which one particle gives.
        const auto best =
            static_cast<std::size_t>(std::ranges::max_element(log_likelihood_) - log_likelihood_.begin());
        const Parameters point = point_at(cloud.columns, model.parameters.size(), best);
        target.likelihood(columns_of(model, {&point, 1}), growth);
        const double constant = growth.front() - log_likelihood_[best];
        for (double& value : log_likelihood_) value += constant;
    }
    exact_ = !polynomial;
    sweep_until_renewed(model, cloud.columns, count, shape, polynomial ? polynomial : target.likelihood,
                        has_outliers ? 2 : 1, random);

    cloud.weigh_equally(count);
    fresh_weight_ = log_likelihood_;
    kernels::weigh_logarithms(fresh_weight_, cloud.weight.data(), 1, 1 - kFlattening);
    cloud.weight = fresh_weight_;
}

void Metropolis::sweep_until_renewed(const Model& model, Columns& points, std::size_t count,
                                     const Moments& shape, const LogLikelihood& likelihood, int fewest_sweeps,
                                     Random& random) {
    Proposal proposal(model, points, count, shape, random);
    bool normal_serves = true;
    double renewals = 0;
    for (int sweep = 0; sweep < kMostSweeps && (renewals < kRenewals || sweep < fewest_sweeps); ++sweep) {
        const bool from_normal = normal_serves && sweep % 3 != 1;
        from_normal ? proposal.from_normal() : proposal.by_differences(step_);
        const double accepted = proposal.accept(likelihood, log_likelihood_);
        renewals += from_normal ? accepted : kRenewalByStep * accepted;
        if (from_normal) {
            normal_serves = accepted > kLeastNormalAcceptance;
        } else {
            step_ = std::clamp(step_ * std::clamp(square(accepted / kWantedStepAcceptance), kLeastStepChange,
                                                  kMostStepChange),
                               kShortestStep, 1.0);
        }
    }
    stuck_ = renewals < kRenewalsWhenStuck || step_ < kStepWhenStuck;
}

}  // namespace larmor
