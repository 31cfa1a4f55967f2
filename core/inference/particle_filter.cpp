#include "inference/particle_filter.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <numeric>
#include <optional>
#include <typeinfo>

#include "inference/cloud_kernels.h"
#include "inference/credible_region.h"
#include "inference/liu_west.h"
#include "inference/whitening.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Shares of the effective number of particles: below the first they are resampled, an outcome that would
/// leave less than the second is tempered, and each stage keeps the third.
constexpr double kDepleted = 0.5;
constexpr double kOverwhelmed = 0.1;
constexpr double kKeptByStage = 0.4;
/// Exact moves are costly, so a large cloud waits until only so many count, or this share of it.
constexpr double kEnoughToMove = 2000;
constexpr double kLatestMove = 0.15;
constexpr int kMostStages = 200;
/// A stage absorbs at most this many times as much as the one before it.
constexpr double kStageGrowth = 32;
constexpr double kLeastPower = 1e-18;

std::size_t checked_count(int particles) {
    if (particles < 2 || particles > limits::kParticles) {
        refuse(Text::tr("the number of particles must lie between 2 and %1, but is %2"), limits::kParticles,
               particles);
    }
    return static_cast<std::size_t>(particles);
}

/// Σ (outcome − predicted mean)² / predicted variance
double squared_innovations(const Model& model, const Cloud& cloud, std::span<const Experiment> call) {
    Prediction prediction;
    double sum = 0;
    for (const auto& [design, outcome] : call) {
        const Readout& readout = model.readout(design);
        model.predict(cloud.columns, design, prediction);
        const PlaneMoments signal = plane_moments(cloud.weight, prediction.value.data(), nullptr, {});
        const double noise =
            readout.variance({signal.mean.x, readout.law() == OutcomeLaw::Normal ? prediction.sd[0] : 0});
        sum += square(readout.per_shot(outcome) - signal.mean.x) /
               (signal.covariance.xx + noise / static_cast<double>(outcome.shots) + kNearZero);
    }
    return sum;
}

/// A Rollback's copy, whose memory serves the next one.
struct SavedFilter {
    std::unique_ptr<Posterior> copy;
    bool in_use = false;
};
thread_local SavedFilter saved_filter;

}  // namespace

ParticleFilter::Rollback::Rollback(ParticleFilter& filter) : exceptions_(std::uncaught_exceptions()) {
    if (saved_filter.in_use) return;
    if (Posterior* copy = saved_filter.copy.get(); copy != nullptr && typeid(*copy) == typeid(filter)) {
        copy->assign(filter);
    } else {
        saved_filter.copy = filter.clone();
    }
    saved_filter.in_use = true;
    filter_ = &filter;
}

ParticleFilter::Rollback::~Rollback() {
    if (filter_ == nullptr) return;
    saved_filter.in_use = false;
    if (std::uncaught_exceptions() > exceptions_) filter_->assign(*saved_filter.copy);
}

ParticleFilter::ParticleFilter(ModelPtr model, int particles)
    : Posterior(std::move(model)), count_(checked_count(particles)) {
    ParticleFilter::reset(Random());
}

void ParticleFilter::reset(Random random) {
    random_ = random;
    surprise_ = {};
    spread_over_prior();
}

void ParticleFilter::spread_over_prior() {
    model_->spread_over_prior(cloud_.columns, count_, random_);
    cloud_.weigh_equally(count_);
    Parameters corner{model_->parameters.front().range.min};
    model_->add_known_values(corner);
    lead_.mean = {corner[0], corner[1]};
    log_evidence_ = 0;
    take_as_fresh();
}

void ParticleFilter::take_as_fresh() {
    refresh();
    fresh_count_ = lead_.effective_count;
}

Lanes<double>& ParticleFilter::spare_weights() {
    thread_local Lanes<double> weights;
    return weights;
}

ParticleFilter::Weighing ParticleFilter::weigh(std::span<const Experiment> call) {
    thread_local Prediction prediction;
    Weighing weighing{spare_weights()};
    const double* before = cloud_.weight.data();
    double scale = 1 / cloud_.total;
    for (const auto& [design, outcome] : call) {
        const Readout& readout = model_->readout(design);
        model_->predict(cloud_.columns, design, prediction);
        const bool normal = readout.law() == OutcomeLaw::Normal;
        weighing.saturated +=
            readout.saturated_log_likelihood(outcome, normal ? prediction.sd[count_ / 2] : 0);
        weighing.log_shift += readout.weigh(prediction.as_signals(), before, scale, outcome);
        weighing.weights.swap(prediction.value);
        before = weighing.weights.data();
        weighing.lead = lead_moments(weighing.weights);
        if (&outcome == &call.back().outcome) break;
        // The rest of a call that has overwhelmed the cloud is only counted.
        if (weighing.lead.usable()) weighing.log_shift += std::log(weighing.lead.total);
        scale = weighing.lead.usable() ? 1 / weighing.lead.total : 0;
    }
    return weighing;
}

LogLikelihood ParticleFilter::likelihood_of(const std::span<const Experiment>& call) const {
    return [this, &call](const Columns& points, Lanes<double>& result) {
        log_likelihood(*model_, call, points, result);
    };
}

Update ParticleFilter::update(std::span<const Experiment> call) {
    const auto finite = [](const Experiment& experiment) {
        return std::isfinite(
            std::reduce(experiment.design.controls.begin(), experiment.design.controls.end()));
    };
    if (!std::ranges::all_of(call, finite))
        refuse(Text::tr("the likelihood of this experiment is not a number"));
    const Weighing weighing = weigh(call);
    const PlaneMoments& lead = weighing.lead;
    if (std::isnan(lead.total)) refuse(Text::tr("the likelihood of this experiment is not a number"));
    const double share =
        moves_exactly() ? std::clamp(kEnoughToMove / fresh_count_, kLatestMove, kDepleted) : kDepleted;
    const bool overwhelmed =
        !lead.usable() || lead.effective_count < kOverwhelmed * (share / kDepleted) * fresh_count_;
    const bool depleted = overwhelmed || lead.effective_count < share * fresh_count_;

    // Only a move evaluates a formula at new points, where it may make no sense.
    std::optional<Rollback> rollback;
    if (depleted && watched_) rollback.emplace(*this);
    const double evidence_before = log_evidence_;
    const double volume_before = rollback ? log_volume(*model_, moments()) : 0;
    // Tempering by a kernel underrates the evidence of a sharp outcome, so its surprise is also bounded
    // directly.
    const double most_surprise = overwhelmed && watched_ && !moves_exactly()
                                     ? squared_innovations(*model_, cloud_, call)
                                     : limits::kMagnitude;

    const auto renew = [this, &call] { resample_and_move(count_, call); };
    if (overwhelmed) {
        temper(likelihood_of(call), renew);
    } else {
        adopt(weighing.weights, lead);
        if (watched_) log_evidence_ += weighing.log_shift + std::log(lead.total);
        if (depleted) renew();
    }

    if (watched_) {
        const double shrinkage = depleted ? std::max(0.0, volume_before - log_volume(*model_, moments())) : 0;
        const double surprise = 2 * (weighing.saturated - (log_evidence_ - evidence_before) - shrinkage);
        surprise_.add(std::min(most_surprise, surprise), call.size());
    }
    return {lead.total, depleted};
}

void ParticleFilter::temper(const LogLikelihood& likelihood, const std::function<void()>& renew) {
    thread_local Lanes<double> newest;
    Lanes<double>& weights = spare_weights();
    double left = 1;
    double absorbed_last = 1;
    for (int stage = 1; left > 0; ++stage) {
        likelihood(cloud_.columns, newest);
        double power = 2 * left;
        while (stage < kMostStages && power > 2 * kStageGrowth * absorbed_last) power /= 2;
        double log_shift = 0;
        do {
            power /= 2;
            weights = newest;
            log_shift = kernels::weigh_logarithms(weights, cloud_.weight.data(), 1 / cloud_.total, power);
        } while (stage < kMostStages && power > kLeastPower &&
                 !(larmor::effective_count(weights) >= kKeptByStage * lead_.effective_count));
        const PlaneMoments lead = lead_moments(weights);
        absorbed_last = power;
        left -= power;
        newest_power_ = 1 - left;
        if (lead.usable()) adopt(weights, lead);
        log_evidence_ += log_shift + std::log(std::max(lead.total, kNearZero));
        if (stage == 1 && left == 0 && lead_.effective_count >= kDepleted * fresh_count_) break;
        renew();
    }
}

void ParticleFilter::resample_and_move(std::size_t count, std::span<const Experiment> /*newest*/) {
    LiuWest::renew(*model_, cloud_, count, moments(), bandwidths(), random_);
    count_ = count;
    take_as_fresh();
}

Parameters ParticleFilter::bandwidths() const {
    Parameters all{};
    all.fill(LiuWest::kPaperBandwidth);
    return all;
}

std::string ParticleFilter::misfit_warning() {
    return Text::tr(
        "the outcomes are far from what the model predicts, so the estimate and its error "
        "cannot be trusted.");
}

std::vector<std::string> ParticleFilter::warnings() const {
    if (surprise_.alarming()) return {misfit_warning()};
    return {};
}

Parameters ParticleFilter::draw(Random& random) const {
    Parameters point = point_at(cloud_.columns, model_->parameters.size(),
                                kernels::pick(cloud_.weight, random.uniform() * cloud_.total));
    model_->add_known_values(point);
    return point;
}

void ParticleFilter::marginalise(Marginal& marginal) const {
    struct Bin {
        double weight = 0, x = 0, y = 0, yy = 0;
    };
    thread_local std::vector<Bin> shared_bins;
    std::vector<Bin>& bins = shared_bins;
    constexpr double kMostBins = 2048;
    constexpr double kSigmasCovered = 64;
    constexpr double kBinsInSigma = 4;
    const Moments& now = moments();
    const Prior& prior = model_->parameters[0].range;
    const bool second = model_->parameters.size() > 1;
    const double sigma = std::max(now.sigma(0), kRoundingShare * prior.width());
    const double reach = std::min(prior.width(), kSigmasCovered * sigma);
    const double width = std::max(std::min(sigma / kBinsInSigma, finest_detail() / 2), 2 * reach / kMostBins);
    const double last = std::ceil(2 * reach / width);
    bins.reserve(static_cast<std::size_t>(kMostBins) + 2);
    bins.assign(static_cast<std::size_t>(last) + 1, {});
    const double per_width = 1 / width;
    for (std::size_t i = 0; i < count_; ++i) {
        const double x = cloud_.columns[0][i] - now.mean[0];
        const double weight = cloud_.weight[i];
        Bin& bin =
            bins[static_cast<std::size_t>(static_cast<int>(std::clamp((x + reach) * per_width, 0.0, last)))];
        bin.weight += weight;
        bin.x += weight * x;
        if (!second) continue;
        const double y = cloud_.columns[1][i] - now.mean[1];
        bin.y += weight * y;
        bin.yy += weight * y * y;
    }
    marginal.begin(now.plane(0, 1), cloud_.total, width, bins.capacity());
    for (const Bin& bin : bins) {
        if (bin.weight > 0) marginal.add(now.mean[0] + bin.x / bin.weight, bin.weight, bin.y, bin.yy);
    }
    marginal.finish();
}

Density ParticleFilter::density() const {
    return smoothed_density(*model_, cloud_, moments(), main_view(*model_));
}

bool ParticleFilter::covers(const Parameters& point) const {
    if (model_->wanted.size() > 2)
        return credible_ellipsoid(*model_, cloud_, moments()).contains(*model_, point);
    return highest_density_region(density()).contains(seen_in(main_view(*model_), *model_, moments(), point));
}

}  // namespace larmor
