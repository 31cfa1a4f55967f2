#include "inference/static_information.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <vector>

#include "inference/move_kernels.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// Inflations of the variance at each resampling, times the number of particles. The first is as large as the
/// Monte Carlo error, and is lost. The second is kept, and the larger it is, the less that error counts.
constexpr double kLostInflation = 15;
constexpr double kKeptInflation = 25;
/// A marginal counts as normal once its scale is this many σ.
constexpr double kSigmasInScale = 4;
/// The mean of a skewed cloud is biased by up to this many σ² / scale, which no averaging removes.
constexpr double kBiasBySkew = 0.5;
constexpr double kNotableInformation = 0.03;  ///< as a share of the cloud's own
constexpr double kContradiction = square(6);  ///< a squared Mahalanobis distance

using Square = Eigen::MatrixXd;
using Offsets = Eigen::VectorXd;

/// The distance over which the likelihood of a parameter is taken to change its shape.
double scale_of(const Variable& parameter, double mean) {
    constexpr double kPriorSigmas = 3;
    const Prior& prior = parameter.range;
    const double to_end =
        parameter.periodic ? prior.width() / 4 : std::min(mean - prior.min, prior.max - mean);
    return std::max(std::min(to_end, kPriorSigmas * prior.sd), kRoundingShare * prior.width());
}

bool stands_still(const Model& model, std::size_t parameter) {
    return std::ranges::count(model.motions, parameter, &Motion::parameter) == 0;
}

/// Some of the parameters, in units of their σ in a cloud.
class Subspace {
public:
    template <class Predicate>
    Subspace(const Model& model, const Moments& moments, Predicate holds) : model_(model), moments_(moments) {
        for (std::size_t j = 0; j < model.parameters.size(); ++j) {
            if (moments.variance(j) > 0 && holds(j)) members_.push_back(j);
        }
    }

    [[nodiscard]] Eigen::Index size() const { return std::ssize(members_); }
    [[nodiscard]] std::size_t member(Eigen::Index k) const { return members_[static_cast<std::size_t>(k)]; }
    [[nodiscard]] double unit(Eigen::Index k) const { return moments_.sigma(member(k)); }
    [[nodiscard]] Square identity() const { return Square::Identity(size(), size()); }
    [[nodiscard]] Square inverse(const Square& matrix) const { return matrix.llt().solve(identity()); }

    [[nodiscard]] Square covariance(const Moments& moments) const {
        constexpr double kRidge = 1e-10;  // keeps it positive definite
        return kRidge * identity() + Square::NullaryExpr(size(), size(), [&](Eigen::Index a, Eigen::Index b) {
                   return moments.covariance(member(a), member(b)) / (unit(a) * unit(b));
               });
    }

    /// Maps the points linearly, so that the members' mean moves by `shift` and they get this covariance. The
    /// other parameters follow by their regression on the members.
    void map(Columns& points, const Offsets& shift, const Square& wanted) const {
        thread_local Columns offsets;
        const Eigen::LLT<Square> present(covariance(moments_));
        const Square change =
            Square(wanted.llt().matrixL()) * present.matrixL().solve(identity()) - identity();
        offsets.resize(std::max(offsets.size(), members_.size()));
        for (std::size_t k = 0; k < members_.size(); ++k) {
            const std::size_t j = members_[k];
            const Variable& parameter = model_.parameters[j];
            offsets[k].resize(points[j].size());
            kernels::scaled_offsets(offsets[k], points[j].data(), moments_.mean[j],
                                    parameter.periodic ? parameter.range.width() : 0, 1 / moments_.sigma(j));
        }
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Offsets regression = present.solve(Offsets::NullaryExpr(size(), [&](Eigen::Index k) {
                                                         return moments_.covariance(j, member(k)) / unit(k);
                                                     }).eval());
            const Offsets factors = change.transpose() * regression;
            const double step = regression.dot(shift);
            if (!std::isfinite(step + factors.sum())) continue;
            for (Eigen::Index k = 0; k < size(); ++k)
                kernels::add_multiple(points[j], offsets[static_cast<std::size_t>(k)].data(), factors(k));
            for (double& value : points[j]) value += step;
            confine(model_.parameters[j], points[j]);
        }
    }

private:
    const Model& model_;
    const Moments& moments_;
    std::vector<std::size_t> members_;
};

}  // namespace

bool StaticInformation::narrow_and_still(const Model& model, const Moments& moments, std::size_t parameter) {
    return stands_still(model, parameter) &&
           kSigmasInScale * moments.sigma(parameter) <
               scale_of(model.parameters[parameter], moments.mean[parameter]);
}

void StaticInformation::recentre(const Model& model, const Parameters& centre) {
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const double step = model.parameters[j].difference(centre[j], centre_[j]);
        for (std::size_t i = 0; i < model.parameters.size(); ++i) gradient_[i] -= precision_[i][j] * step;
    }
    centre_ = centre;
}

void StaticInformation::inflate(const Model& model, Cloud& cloud, std::size_t count, const Moments& before,
                                Choice normal_ones) {
    const Moments after = moments_of(model, cloud.columns, cloud.weight);
    const Subspace normal(model, after, [&](std::size_t j) { return normal_ones[j]; });
    if (normal.size() > 0) {
        // Going back to the moments before also undoes the noise of the resampling itself.
        const double inflation = kKeptInflation / static_cast<double>(count);
        const Square covariance = normal.covariance(before);
        const Offsets back = Offsets::NullaryExpr(normal.size(), [&](Eigen::Index k) {
            const std::size_t j = normal.member(k);
            return model.parameters[j].difference(before.mean[j], after.mean[j]) / normal.unit(k);
        });
        normal.map(cloud.columns, back, (1 + inflation) * covariance);
        recentre(model, before.mean);
        const Square taken = inflation / (1 + inflation) * normal.inverse(covariance);
        for (Eigen::Index a = 0; a < normal.size() && taken.allFinite(); ++a) {
            for (Eigen::Index b = 0; b < normal.size(); ++b)
                precision_[normal.member(a)][normal.member(b)] +=
                    taken(a, b) / (normal.unit(a) * normal.unit(b));
        }
    }
    const Subspace all(model, before, [&](std::size_t j) { return stands_still(model, j); });
    all.map(cloud.columns, Offsets::Zero(all.size()),
            (1 + kLostInflation / static_cast<double>(count)) * all.covariance(before));
    model.derive(cloud.columns);
}

bool StaticInformation::matters(const Moments& moments) const {
    for (std::size_t j = 0; j < precision_.size(); ++j) {
        if (precision_[j][j] * moments.variance(j) > kNotableInformation) return true;
    }
    return false;
}

void StaticInformation::restore(const Model& model, Columns& points, const Moments& moments) {
    recentre(model, moments.mean);
    const Subspace known(model, moments, [&](std::size_t j) { return precision_[j][j] > 0; });
    const Square precision =
        Square::NullaryExpr(known.size(), known.size(), [&](Eigen::Index a, Eigen::Index b) {
            return precision_[known.member(a)][known.member(b)] * known.unit(a) * known.unit(b);
        });
    const Offsets gradient = Offsets::NullaryExpr(
        known.size(), [&](Eigen::Index k) { return gradient_[known.member(k)] * known.unit(k); });
    // The factor as a normal law, whose variance the bias adds to.
    Square spread = known.inverse(precision);
    const Offsets middle = spread * gradient;
    for (Eigen::Index k = 0; k < known.size(); ++k) {
        const std::size_t j = known.member(k);
        spread(k, k) += square(kBiasBySkew * known.unit(k) / scale_of(model.parameters[j], moments.mean[j]));
    }
    // A Kalman update by that law.
    const Square covariance = known.covariance(moments);
    const Square weight = known.inverse(covariance + spread);
    if (!(middle.dot(weight * middle) < kContradiction + static_cast<double>(known.size()))) {
        *this = {};
        return;
    }
    const Square gain = covariance * weight;
    known.map(points, gain * middle, gain * spread);
    model.derive(points);
}

}  // namespace larmor
