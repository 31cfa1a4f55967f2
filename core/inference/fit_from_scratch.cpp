#include <algorithm>
#include <cmath>
#include <tuple>

#include "inference/metropolis_filter.h"
#include "inference/peak_mixture.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"

namespace larmor {
namespace {

/// A fit from scratch has three steps. A small cloud is led from the prior towards the peaks. Climbs from its
/// particles find them. Importance sampling then gives each peak its own weight, so that no particle has to
/// cross from one to another. Where the peaks do not describe the posterior, the cloud is tempered all the
/// way instead.
constexpr std::size_t kSearchParticles = 1024;
constexpr std::size_t kStartsFromCloud = 64;
constexpr std::size_t kStartsFromEachPart = 4;
/// With more peaks than this, the climbs have probably missed some.
constexpr std::size_t kMostSampledPeaks = 24;
/// A peak this far below the best in the logarithm of the evidence gets no particles.
constexpr double kNegligiblePeak = 14;
constexpr std::size_t kFewestImportanceDraws = 4096;
/// The share of those draws that must count, for the peaks to describe the posterior.
constexpr double kLeastImportanceEfficiency = 0.04;
/// A cloud whose best particle is this far below a peak in log-likelihood, for each parameter, has missed it.
constexpr double kMissedPerParameter = 2;

/// Evenly by number and not by weight, which favours light peaks.
void add_starts(const Model& model, const Cloud& cloud, std::size_t count, std::vector<Parameters>& starts) {
    for (std::size_t i = 0; i < count; ++i)
        starts.push_back(point_at(cloud.columns, model.parameters.size(),
                                  (2 * i + 1) * cloud.weight.size() / (2 * count)));
}

std::vector<Peak> find_peaks(const Model& model, const Likelihood& likelihood, std::vector<Parameters> starts,
                             const std::stop_token& stop) {
    constexpr int kMostScans = 3;
    std::vector<Peak> peaks = climb_peaks(model, likelihood, starts, stop);
    for (int scan = 0; scan < kMostScans && !peaks.empty() && !stop.stop_requested(); ++scan) {
        const double best = peaks.front().log_evidence;
        starts = starts_along_axes(model, likelihood.function(), peaks.front().moments.mean);
        for (const Peak& peak : peaks) starts.push_back(peak.moments.mean);
        peaks = climb_peaks(model, likelihood, starts, stop);
        if (peaks.empty() || peaks.front().log_evidence < best + kNegligiblePeak) break;
    }
    const double least = peaks.empty() ? 0 : peaks.front().log_evidence - kNegligiblePeak;
    std::erase_if(peaks, [&](const Peak& peak) { return peak.log_evidence < least; });
    return peaks;
}

}  // namespace

void MetropolisFilter::fit(const Likelihood& likelihood, std::span<const Parameters> hints,
                           const std::stop_token& stop) {
    const std::size_t count = count_;
    count_ = std::min(count, kSearchParticles);
    spread_over_prior();
    metropolis_.start(cloud_);
    std::vector<Parameters> starts(hints.begin(), hints.end());
    MoveTarget known;
    for (const LogLikelihood& part : likelihood.approach(random_)) {
        if (stop.stop_requested()) break;
        constexpr std::size_t kRowsOfPart = 6;
        absorb(known, {part, kRowsOfPart});
        known = {sum_of(known.likelihood, part), known.rows + kRowsOfPart};
        add_starts(*model_, cloud_, kStartsFromEachPart, starts);
    }
    add_starts(*model_, cloud_, kStartsFromCloud, starts);
    const std::vector<Peak> peaks = find_peaks(*model_, likelihood, std::move(starts), stop);
    if (stop.stop_requested()) return;

    const MoveTarget whole{likelihood.function(), kCostlyRows};
    const bool few = !peaks.empty() && peaks.size() <= kMostSampledPeaks;
    if (!few || !sample_peaks(likelihood, peaks, count, false)) {
        renew(count, known.likelihood ? known : MoveTarget{sum_of(nullptr, whole.likelihood, 0)});
        absorb(known, {known.likelihood ? sum_of(whole.likelihood, known.likelihood, -1) : whole.likelihood,
                       kCostlyRows});
        Lanes<double> values;
        likelihood.evaluate(cloud_.columns, values);
        const double missed = kMissedPerParameter * static_cast<double>(model_->parameters.size() + 2);
        if (peaks.empty() || std::ranges::max(values) > peaks.front().log_likelihood - missed) return;
        std::ignore = sample_peaks(
            likelihood, std::span(peaks).first(std::min(peaks.size(), kMostSampledPeaks)), count, true);
    }
    renew(count, whole);
}

bool MetropolisFilter::sample_peaks(const Likelihood& likelihood, std::span<const Peak> peaks,
                                    std::size_t wanted_count, bool insist) {
    constexpr double kPower = Metropolis::kFlattening;
    PeakMixture mixture(*model_, peaks, kPower);
    Lanes<double> values, ratio;
    const auto importance_weights = [&](const Cloud& drawn) {
        likelihood.evaluate(drawn.columns, values);
        mixture.log_ratio_to_prior(drawn.columns, ratio);
        Lanes<double> weights = values;
        kernels::add_multiple(weights, ratio.data(), -1 / kPower);
        kernels::weigh_logarithms(weights, drawn.weight.data(), 1, kPower);
        return weights;
    };
    Cloud drawn = mixture.draw(kFewestImportanceDraws, random_);
    if (drawn.total == 0) return false;
    drawn.weight = importance_weights(drawn);
    mixture.adapt(drawn);
    const std::size_t draws = padded(std::max(kFewestImportanceDraws, 2 * wanted_count));
    drawn = mixture.draw(draws, random_);
    if (drawn.total == 0) return false;
    const double efficiency = larmor::effective_count(importance_weights(drawn)) / static_cast<double>(draws);
    if (efficiency < kLeastImportanceEfficiency && !insist) return false;

    // The mixture is the flattened posterior of a likelihood (mixture / prior)^(1/β). That one gives way to
    // the true one.
    const LogLikelihood of_mixture = sum_of(
        nullptr,
        [&](const Columns& points, Lanes<double>& result) { mixture.log_ratio_to_prior(points, result); },
        1 / kPower);
    const double log_shift = kernels::weigh_logarithms(ratio, drawn.weight.data(), 1, (1 - kPower) / kPower);
    cloud_ = {std::move(drawn.columns), std::move(ratio)};
    count_ = draws;
    take_as_fresh();
    metropolis_.start(cloud_);
    log_evidence_ = log_shift + std::log(cloud_.total / static_cast<double>(draws));
    if (efficiency < kLeastImportanceEfficiency) {
        absorb({of_mixture, peaks.size()}, {sum_of(likelihood.function(), of_mixture, -1), kCostlyRows});
        return true;
    }
    of_mixture(cloud_.columns, ratio);
    kernels::add_multiple(values, ratio.data(), -1);
    log_evidence_ += kernels::weigh_logarithms(values, cloud_.weight.data(), 1 / cloud_.total, 1);
    adopt(values, lead_moments(values));
    log_evidence_ += std::log(cloud_.total);
    return true;
}

}  // namespace larmor
