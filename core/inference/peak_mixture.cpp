#include "inference/peak_mixture.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "inference/whitening.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// On each variance, so that the draws reach into tails that are heavier than normal.
constexpr double kMixtureInflation = 1.2;
/// This much of the draws is spread evenly over the peaks, since their evidence is only estimated.
constexpr double kEvenShare = 0.1;

Moments widened(const Model& model, Moments moments, double factor) {
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        for (std::size_t k = 0; k <= j; ++k) moments.set_covariance(j, k, factor * moments.covariance(j, k));
    }
    return moments;
}

}  // namespace

PeakMixture::PeakMixture(const Model& model, std::span<const Peak> peaks, double power) : model_(model) {
    const auto log_mass = [&](const Peak& peak) {
        return peak.log_evidence - (1 - power) * peak.log_likelihood;
    };
    const double highest = log_mass(std::ranges::max(peaks, {}, log_mass));
    for (const Peak& peak : peaks)
        components_.push_back(
            {widened(model, peak.moments, kMixtureInflation / power), std::exp(log_mass(peak) - highest)});
    normalise();
}

void PeakMixture::normalise() {
    double total = 0;
    for (const Component& component : components_) total += component.share;
    for (Component& component : components_)
        component.share =
            (1 - kEvenShare) * component.share / total + kEvenShare / static_cast<double>(components_.size());
}

std::vector<std::size_t> PeakMixture::ends(std::size_t count) const {
    std::vector<std::size_t> ends;
    double reached = 0;
    for (const Component& component : components_) {
        reached += component.share;
        ends.push_back(static_cast<std::size_t>(std::lround(reached * static_cast<double>(count))));
    }
    return ends;
}

Cloud PeakMixture::draw(std::size_t count, Random& random) const {
    const std::size_t size = model_.parameters.size();
    Cloud cloud{Columns(size, Lanes<double>(count)), Lanes<double>(count, 1)};
    Lanes<float> noise(padded(size * count, 32));
    kernels::fill_normal(noise, random());
    const std::vector<std::size_t> last = ends(count);
    for (std::size_t c = 0, i = 0; c < components_.size(); ++c) {
        const Moments& moments = components_[c].moments;
        const Cholesky root(model_, moments);
        for (; i < last[c]; ++i) {
            for (std::size_t j = 0; j < size; ++j) {
                const Variable& parameter = model_.parameters[j];
                double offset = 0;
                for (std::size_t k = 0; k <= j; ++k) offset += root(j, k) * noise[k * count + i];
                const double value = moments.mean[j] + offset;
                cloud.columns[j][i] = parameter.fit(value);
                if (parameter.periodic ? 2 * std::abs(offset) > parameter.range.width()
                                       : cloud.columns[j][i] != value)
                    cloud.weight[i] = 0;
            }
        }
    }
    model_.derive(cloud.columns);
    cloud.total = std::reduce(cloud.weight.begin(), cloud.weight.end());
    return cloud;
}

void PeakMixture::log_ratio_to_prior(const Columns& points, Lanes<double>& result) const {
    const std::size_t size = model_.parameters.size();
    const std::size_t count = points.front().size();
    constexpr double kNegligible = 25;  // in the logarithm, beside the largest term
    std::vector<double> largest(count, -1e300), sum(count, 0);
    Columns whitened;
    Lanes<double> distance;
    for (const Component& component : components_) {
        whiten(model_, component.moments, points, whitened, distance);
        const double height = std::log(component.share) - log_volume(model_, component.moments) -
                              static_cast<double>(size) * std::log(kTurn) / 2;
        for (std::size_t i = 0; i < count; ++i) {
            const double above = height - distance[i] / 2 - largest[i];
            if (above > 0) {
                sum[i] = 1 + (above < kNegligible ? sum[i] * std::exp(-above) : 0);
                largest[i] = height - distance[i] / 2;
            } else if (above > -kNegligible) {
                sum[i] += std::exp(above);
            }
        }
    }
    log_prior(model_, points, result);
    for (std::size_t i = 0; i < count; ++i) result[i] = largest[i] + std::log(sum[i]) - result[i];
}

void PeakMixture::adapt(const Cloud& weighted) {
    constexpr double kDrawsPerParameter = 8;  // fewer effective ones give no covariance
    const std::vector<std::size_t> last = ends(weighted.weight.size());
    for (std::size_t c = 0; c < components_.size(); ++c) {
        Lanes<double> own(weighted.weight.size(), 0);
        for (std::size_t i = c == 0 ? 0 : last[c - 1]; i < last[c]; ++i) own[i] = weighted.weight[i];
        const kernels::MomentSums sums = kernels::sum_moments(own, own.data(), nullptr, {});
        components_[c].share = sums.w;
        if (square(sums.w) > kDrawsPerParameter * static_cast<double>(model_.parameters.size() + 1) * sums.ww)
            components_[c].moments =
                widened(model_, moments_of(model_, weighted.columns, own), kMixtureInflation);
    }
    normalise();
}

}  // namespace larmor
