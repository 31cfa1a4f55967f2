#include "inference/particle_filter.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <numeric>
#include <optional>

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
/// Metropolis moves are costly, so a large cloud waits until only so many count, or this share of it.
constexpr double kEnoughToMove = 2000;
constexpr double kLatestMove = 0.15;
constexpr int kMostStages = 200;
/// A stage absorbs at most this many times as much as the one before it.
constexpr double kStageGrowth = 32;
/// After a new fit that did not help, the record grows by this factor before the next.
constexpr double kGrowthBetweenFits = 1.3;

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
               (signal.covariance.xx + noise / static_cast<double>(outcome.shots) + 1e-300);
    }
    return sum;
}

}  // namespace

/// Puts a filter back as it was if an exception passes. Only moves evaluate a formula at new points, where it
/// may make no sense, so only they pay for this copy.
class ParticleFilter::Rollback {
public:
    explicit Rollback(ParticleFilter& filter)
        : filter_(filter),
          lead_(filter.lead_),
          random_(filter.random_),
          log_evidence_(filter.log_evidence_),
          fresh_count_(filter.fresh_count_) {
        saved_.cloud = filter.cloud_;
        saved_.metropolis = filter.metropolis_;
    }
    Rollback(const Rollback&) = delete;
    Rollback& operator=(const Rollback&) = delete;
    ~Rollback() {
        if (std::uncaught_exceptions() == exceptions_) return;
        filter_.cloud_.columns.swap(saved_.cloud.columns);
        filter_.adopt(saved_.cloud.weight, lead_);
        std::swap(filter_.metropolis_, saved_.metropolis);
        filter_.random_ = random_;
        filter_.log_evidence_ = log_evidence_;
        filter_.fresh_count_ = fresh_count_;
    }

private:
    struct Saved {
        Cloud cloud;
        Metropolis metropolis;
    };
    static Saved& shared_copy() {
        thread_local Saved saved;
        return saved;
    }

    ParticleFilter& filter_;
    PlaneMoments lead_;
    Random random_;
    double log_evidence_;
    double fresh_count_;
    int exceptions_ = std::uncaught_exceptions();
    Saved& saved_ = shared_copy();
};

ParticleFilter::ParticleFilter(ModelPtr model, int particles, Kernel kernel)
    : Posterior(std::move(model)), count_(checked_count(particles)), kernel_(kernel), record_(*model_) {
    ParticleFilter::reset(Random());
}

void ParticleFilter::reset(Random random) {
    random_ = random;
    record_.clear();
    surprise_ = {};
    doubt_ = {};
    spread_over_prior();
}

void ParticleFilter::spread_over_prior() {
    model_->spread_over_prior(cloud_.columns, count_, random_);
    cloud_.weight.resize(padded(count_));
    std::fill(std::fill_n(cloud_.weight.begin(), count_, 1.0), cloud_.weight.end(), 0.0);
    Parameters corner{model_->parameters.front().range.min};
    model_->add_known_values(corner);
    lead_.mean = {corner[0], corner[1]};
    log_evidence_ = 0;
    take_as_fresh();
    if (kernel_ == Kernel::Metropolis) metropolis_.start(cloud_);
}

void ParticleFilter::take_as_fresh() {
    refresh();
    fresh_count_ = lead_.effective_count;
}

void ParticleFilter::assign(const Posterior& other) {
    *this = dynamic_cast<const ParticleFilter&>(other);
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

Update ParticleFilter::update(std::span<const Experiment> call) {
    Update update = assimilate(call);
    if (kernel_ != Kernel::Metropolis) return update;
    record_.add(call);
    doubt_.outcomes += std::ssize(call);
    recover(update);
    return update;
}

Update ParticleFilter::assimilate(std::span<const Experiment> call) {
    const auto finite = [](const Experiment& experiment) {
        return std::isfinite(
            std::reduce(experiment.design.controls.begin(), experiment.design.controls.end()));
    };
    if (!std::ranges::all_of(call, finite))
        refuse(Text::tr("the likelihood of this experiment is not a number"));
    const Weighing weighing = weigh(call);
    const PlaneMoments& lead = weighing.lead;
    if (std::isnan(lead.total)) refuse(Text::tr("the likelihood of this experiment is not a number"));
    const double share = kernel_ == Kernel::Metropolis
                             ? std::clamp(kEnoughToMove / fresh_count_, kLatestMove, kDepleted)
                             : kDepleted;
    const bool overwhelmed =
        !lead.usable() || lead.effective_count < kOverwhelmed * (share / kDepleted) * fresh_count_;
    const bool depleted = overwhelmed || lead.effective_count < share * fresh_count_;
    const bool watched = kernel_ == Kernel::Metropolis || !model_->estimates_at_end;
    const double evidence_before = log_evidence_;

    std::optional<Rollback> rollback;
    double shrinkage = 0;
    if (depleted && watched) {
        rollback.emplace(*this);
        shrinkage = log_volume(*model_, moments());
        record_.pool();
    }
    const auto of_call = [this, &call](const Columns& points, Lanes<double>& result) {
        log_likelihood(*model_, call, points, result);
    };
    // Tempering by a kernel underrates the evidence of a sharp outcome, so its surprise is also bounded
    // directly.
    const double most_surprise = overwhelmed && watched && kernel_ != Kernel::Metropolis
                                     ? squared_innovations(*model_, cloud_, call)
                                     : limits::kMagnitude;
    if (overwhelmed) {
        temper(record_target(), {of_call, call.size()});
    } else {
        adopt(weighing.weights, lead);
        if (watched) log_evidence_ += weighing.log_shift + std::log(lead.total);
        if (depleted && kernel_ != Kernel::Metropolis) resample(count_, {});
        if (depleted && kernel_ == Kernel::Metropolis)
            resample(count_, {sum_of(record_.function(), of_call), record_.rows() + call.size()});
    }
    if (rollback) shrinkage = std::max(0.0, shrinkage - log_volume(*model_, moments()));
    if (watched)
        surprise_.add(
            std::min(most_surprise, 2 * (weighing.saturated - (log_evidence_ - evidence_before) - shrinkage)),
            call.size());
    return {lead.total, depleted};
}

void ParticleFilter::temper(const MoveTarget& known, const MoveTarget& added) {
    thread_local Lanes<double> newest;
    Lanes<double>& weights = spare_weights();
    double left = 1;
    double absorbed_last = 1;
    for (int stage = 1; left > 0; ++stage) {
        added.likelihood(cloud_.columns, newest);
        double power = 2 * left;
        while (stage < kMostStages && power > 2 * kStageGrowth * absorbed_last) power /= 2;
        double log_shift = 0;
        do {
            power /= 2;
            weights = newest;
            log_shift = kernels::weigh_logarithms(weights, cloud_.weight.data(), 1 / cloud_.total, power);
        } while (stage < kMostStages && power > 1e-18 &&
                 !(larmor::effective_count(weights) >= kKeptByStage * lead_.effective_count));
        const PlaneMoments lead = lead_moments(weights);
        absorbed_last = power;
        left -= power;
        newest_power_ = 1 - left;
        if (lead.usable()) adopt(weights, lead);
        log_evidence_ += log_shift + std::log(std::max(lead.total, 1e-300));
        if (stage == 1 && left == 0 && lead_.effective_count >= kDepleted * fresh_count_) break;
        resample(count_, kernel_ == Kernel::Metropolis
                             ? MoveTarget{sum_of(known.likelihood, added.likelihood, newest_power_),
                                          known.rows + added.rows}
                             : MoveTarget{});
    }
}

void ParticleFilter::resample(std::size_t count, const MoveTarget& target) {
    if (kernel_ == Kernel::Metropolis) {
        metropolis_.renew(*model_, cloud_, count, target, random_);
    } else {
        LiuWest::renew(*model_, cloud_, count, moments(), bandwidths(), random_);
    }
    count_ = count;
    take_as_fresh();
}

Parameters ParticleFilter::bandwidths() const {
    Parameters all{};
    all.fill(LiuWest::kPaperBandwidth);
    return all;
}

Parameters ParticleFilter::heaviest() const {
    const auto best = std::ranges::max_element(cloud_.weight) - cloud_.weight.begin();
    return point_at(cloud_.columns, model_->parameters.size(), static_cast<std::size_t>(best));
}

void ParticleFilter::recover(Update& update) {
    if (update.resampled) {
        doubt_.misfit = Surprise::misfit(record_.deviance(heaviest()), record_.rows());
        doubt_.collapsed = metropolis_.stuck();
    }
    update.lost = doubt_.misfit || doubt_.collapsed || surprise_.alarming();
    if (!update.lost || doubt_.outcomes < doubt_.next_fit) return;
    const double deviance_before = record_.deviance(heaviest());
    ParticleFilter fresh = *this;
    try {
        fresh.refit({});
    } catch (const InputError&) {
        // An outcome from just outside a control's range may have no likelihood in other parts of the prior.
        fresh = *this;
    }
    const double deviance = record_.deviance(fresh.heaviest());
    // The best particles of two good clouds differ by a few in the deviance.
    constexpr double kClearDifference = 10;
    if (deviance < deviance_before + kClearDifference) *this = std::move(fresh);
    if (deviance < deviance_before - kClearDifference) surprise_ = {};
    update.resampled = true;
    update.found = !doubt_.misfit && !doubt_.collapsed && !surprise_.alarming();
    doubt_.next_fit =
        update.found ? 0
                     : static_cast<std::int64_t>(kGrowthBetweenFits * static_cast<double>(doubt_.outcomes));
}

void ParticleFilter::refit(const std::stop_token& stop) {
    constexpr std::size_t kHints = 16;
    std::vector<Parameters> hints{heaviest()};
    while (hints.size() < kHints) hints.push_back(draw(random_));
    fit(record_, hints, stop);
    log_evidence_ += record_.pooling_constant();
    doubt_.misfit = Surprise::misfit(record_.deviance(heaviest()), record_.rows());
    doubt_.collapsed = metropolis_.stuck();
}

int ParticleFilter::update_all(const Record& record, const std::stop_token& stop) {
    if (kernel_ != Kernel::Metropolis) return Posterior::update_all(record, stop);
    if (record.empty()) return 0;
    // A few more outcomes need no new fit.
    if (8 * std::ssize(record) <= doubt_.outcomes) {
        update(record);
        return 0;
    }
    record_.add(record);
    record_.pool();
    doubt_.outcomes += std::ssize(record);
    refit(stop);
    return 0;
}

void ParticleFilter::settle() {
    if (kernel_ != Kernel::Metropolis || record_.rows() == 0) return;
    record_.pool();
    refit({});
}

std::vector<std::string> ParticleFilter::warnings() const {
    if (doubt_.misfit || surprise_.alarming())
        return {
            Text::tr("the outcomes are far from what the model predicts, so the estimate and its error "
                     "cannot be trusted.")};
    if (doubt_.collapsed)
        return {
            Text::tr("the particles cannot yet follow these sharp outcomes, so the error may be too small.")};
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
    const Moments& now = moments();
    const Prior& prior = model_->parameters[0].range;
    const bool second = model_->parameters.size() > 1;
    const double sigma = std::max(now.sigma(0), 1e-15 * prior.width());
    const double reach = std::min(prior.width(), 64 * sigma);
    const double width = std::max(std::min(sigma / 4, finest_detail() / 2), 2 * reach / kMostBins);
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
