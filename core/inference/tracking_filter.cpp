#include "inference/tracking_filter.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "inference/cloud_kernels.h"
#include "inference/liu_west.h"
#include "inference/move_kernels.h"
#include "model/dynamics.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Parameters count as still while drift has added less than this share of the variance of one peak, and a
/// jump is less likely than this.
constexpr double kNegligibleDrift = 0.05;
constexpr double kNegligibleJump = 0.0125;
/// Where this share of the particles has jumped since the last resampling, no kernel is needed.
constexpr double kJumpsThatRenew = 0.02;
/// Where no drift parts the copies, the kernel does all the mixing: between the stages of tempering, and for
/// a parameter that stands still, once it is normal.
constexpr double kWideBandwidth = 0.7;
/// Rare jumps would get too few particles to find where they lead. So this share of them jumps in each step,
/// or so many times the true share if that is less, with weights that make up for it.
constexpr double kJumpsTried = 0.03;
constexpr double kMostJumpsForOne = 1000;
constexpr std::size_t kLongestStillRecord = 1000;
/// A new loss within so many outcomes of the last means that the search has failed.
constexpr std::int64_t kRelapse = 8;

/// Outcomes narrow a posterior with one peak. If they multiply its variance by this, a second has grown.
constexpr double kWideningOfSlip = 9;

/// A block of pulls ends when their expected variance is this many times the posterior's.
constexpr double kPullBlock = 4;
constexpr double kPullBlocksRemembered = 24;
constexpr double kLargestPull = 12;  ///< so that one jump is no drift
constexpr double kTooFastDrift = 3;
/// A right filter reaches these odds about once in as many outcomes.
constexpr double kAlarmingOdds = 1e6;
constexpr std::size_t kWidePoints = 32;
/// The truth is found again when each parameter that moves is within this factor of its σ before.
constexpr double kNarrowEnough = 2;
constexpr std::int64_t kShortestSearch = 2;
constexpr std::int64_t kLongestSearch = 500;

/// The σ of the densest peak, from the shortest interval that holds an eighth of the cloud.
double peak_sigma(const Cloud& cloud, std::size_t parameter) {
    constexpr std::size_t kDraws = 128;
    /// That interval of a normal law over its σ, less a wide margin for the luck of the shortest.
    constexpr double kShortestEighth = 0.08;
    thread_local Lanes<std::int32_t> chosen(padded(kDraws + 1, 16));
    kernels::choose_parents(cloud.weight, cloud.total, 0.5, kDraws, chosen);
    std::array<double, kDraws> draws{};
    for (std::size_t i = 0; i < kDraws; ++i)
        draws[i] = cloud.columns[parameter][static_cast<std::size_t>(chosen[i])];
    std::ranges::sort(draws);
    double shortest = draws.back() - draws.front();
    for (std::size_t i = kDraws / 8; i < kDraws; ++i)
        shortest = std::min(shortest, draws[i] - draws[i - kDraws / 8]);
    return shortest / kShortestEighth;
}

}  // namespace

double added_variance(const Model& model, const Cloud& cloud, const Motion& motion, double duration) {
    const auto mean_square = [&](std::size_t column) {
        const kernels::MomentSums sums =
            kernels::sum_moments(cloud.weight, cloud.columns[column].data(), nullptr, {});
        return sums.xx / sums.w;
    };
    const Variable& parameter = model.parameters[motion.parameter];
    const Dynamics dynamics(parameter, motion, duration);
    const double of_prior = std::min(square(parameter.range.sd), square(parameter.range.width()) / 12);
    return (motion.drift_sd ? dynamics.drift_variance() * mean_square(*motion.drift_sd) : 0) +
           (motion.jump_sd ? motion.jump_rate * duration * mean_square(*motion.jump_sd)
                           : dynamics.jump_probability() * 2 * of_prior);
}

void advance(const Model& model, Columns& points, std::size_t count, double duration, Random& random,
             double* weights) {
    thread_local Lanes<float> noise;
    for (const Motion& motion : model.motions) {
        const Dynamics dynamics(model.parameters[motion.parameter], motion, duration);
        double* values = points[motion.parameter].data();
        if (motion.drift_sd) {
            noise.resize(padded(count, 32));
            kernels::fill_normal(noise, random());
            const double* sd = points[*motion.drift_sd].data();
            const float* steps = noise.data();
            for (std::size_t i = 0; i < count; ++i) values[i] = dynamics.drifted(values[i], sd[i], steps[i]);
        }
        if (motion.jump_rate == 0) continue;
        const double expected = motion.jump_rate * duration;
        const double tried = weights == nullptr
                                 ? expected
                                 : std::max(expected, std::min(kJumpsTried, kMostJumpsForOne * expected));
        const double odds_ratio = std::expm1(expected) / std::expm1(tried);
        // The gaps between the particles that jump are geometric.
        const auto gap = [&] { return -std::log(random.uniform()) / tried; };
        for (double place = gap(); place < static_cast<double>(count);
             place = std::floor(place) + 1 + gap()) {
            const auto i = static_cast<std::size_t>(place);
            values[i] = dynamics.jumped(values[i], motion.jump_sd ? points[*motion.jump_sd][i] : 0, random);
            if (tried > expected) weights[i] *= odds_ratio;
        }
    }
    model.derive(points);
}

TrackingFilter::TrackingFilter(ModelPtr model, int particles)
    : MetropolisFilter(std::move(model), particles) {}

void TrackingFilter::reset(Random random) {
    searching_ = true;
    MetropolisFilter::reset(random);
    clock_ = unmoved_for_ = odds_of_loss_ = 0;
    lost_ = slipping_ = false;
    widening_ = {};
    since_loss_ = kLongestSearch;
    pulls_ = {};
    static_information_ = {};
    includes_static_information_ = false;
}

bool TrackingFilter::may_count_as_still() const {
    return record_.rows() < kLongestStillRecord &&
           std::ranges::all_of(model_->motions, [&](const Motion& motion) {
               const double sigma =
                   std::min(moments().sigma(motion.parameter), peak_sigma(cloud_, motion.parameter));
               Motion without_jumps = motion;
               without_jumps.jump_rate = 0;
               return motion.jump_rate * unmoved_for_ < kNegligibleJump &&
                      added_variance(*model_, cloud_, without_jumps, unmoved_for_) <=
                          kNegligibleDrift * square(sigma);
           });
}

void TrackingFilter::withdraw_static_information() {
    if (!std::exchange(includes_static_information_, false)) return;
    cloud_.columns.swap(own_points_);
    refresh();
}

void TrackingFilter::include_static_information() {
    if (model_->motions.size() == model_->parameters.size() || !static_information_.matters(moments()))
        return;
    own_points_ = cloud_.columns;
    includes_static_information_ = true;
    static_information_.restore(*model_, cloud_.columns, moments());
    refresh();
}

void TrackingFilter::drift(double duration) {
    withdraw_static_information();
    predict(duration);
    include_static_information();
}

void TrackingFilter::predict(double duration) {
    if (duration <= 0) return;
    clock_ += duration;
    unmoved_for_ += duration;
    if (searching_) {
        if (may_count_as_still()) return;
        searching_ = false;
        record_.clear();
        duration = unmoved_for_;
    }
    advance(*model_, cloud_.columns, count_, duration, random_, cloud_.weight.data());
    refresh();
}

Update TrackingFilter::update(std::span<const Experiment> call) {
    const Rollback rollback(*this);
    withdraw_static_information();
    Update update;
    for (const Experiment& experiment : call) {
        predict(experiment.design.clock - clock_);
        ++since_loss_;
        if (searching_) {
            update.resampled |= MetropolisFilter::update({&experiment, 1}).resampled;
        } else {
            follow(experiment, update);
        }
        if (!lost_ || !narrow_again()) continue;
        lost_ = false;
        update.found = true;
    }
    include_static_information();
    return update;
}

void TrackingFilter::follow(const Experiment& experiment, Update& update) {
    thread_local Cloud predicted;
    predicted = cloud_;
    const StaticInformation information_before = static_information_;
    Parameters mean{}, variance{};
    for (const Motion& motion : model_->motions) {
        mean[motion.parameter] = moments().mean[motion.parameter];
        variance[motion.parameter] = moments().variance(motion.parameter);
    }
    // Single shots are never very surprising, so the filter also asks whether a far wider cloud predicts
    // better.
    const double of_wide_cloud = log_evidence_of_wide_cloud(experiment);
    const double evidence_before = log_evidence();
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): no record is kept any more
    const bool resampled = ParticleFilter::update({&experiment, 1}).resampled;
    update.resampled |= resampled;
    odds_of_loss_ =
        lost_ ? 0 : (1 + odds_of_loss_) * std::exp(of_wide_cloud - (log_evidence() - evidence_before));
    if (surprise_.alarming() || odds_of_loss_ > kAlarmingOdds) {
        // This outcome has dragged the cloud to a wrong place, so it is left out.
        cloud_ = predicted;
        static_information_ = information_before;
        refresh();
        search_again();
        update.lost = true;
        return;
    }
    if (resampled) unmoved_for_ = 0;
    if (lost_) return;
    note_pulls(mean, variance);
    watch_for_slip(variance, update);
}

void TrackingFilter::watch_for_slip(const Parameters& variance_before, Update& update) {
    for (const Motion& motion : model_->motions) {
        const std::size_t j = motion.parameter;
        if (motion.jump_rate > 0) continue;  // its variance grows with each jump that the model expects
        const double growth = (moments().variance(j) + kNearZero) / (variance_before[j] + kNearZero);
        widening_[j] = std::max(0.0, widening_[j] + std::log(growth));
    }
    const bool slipping = std::ranges::max(widening_) > (slipping_ ? 0 : std::log(kWideningOfSlip));
    if (slipping != slipping_) (slipping ? update.lost : update.found) = true;
    slipping_ = slipping;
}

void TrackingFilter::resample_and_move(std::size_t count, std::span<const Experiment> newest) {
    if (searching_) return MetropolisFilter::resample_and_move(count, newest);
    const Moments before = moments();
    if (model_->motions.size() < model_->parameters.size()) {
        StaticInformation::Choice normal_ones;
        for (std::size_t j = 0; j < model_->parameters.size(); ++j) normal_ones[j] = normal_and_still(j);
        LiuWest::renew(*model_, cloud_, count, before, bandwidths(), random_);
        static_information_.inflate(*model_, cloud_, count, before, normal_ones);
    } else if (newest_power_ < 1) {
        LiuWest::renew(*model_, cloud_, count, before, bandwidths(), random_);
    } else {
        // Parents are drawn by the fourth root of their weight, and the children keep the rest. The tails
        // then have particles, from which a slipping fringe is caught.
        thread_local Lanes<double> rest;
        const Parameters widths = bandwidths();
        rest = cloud_.weight;
        for (std::size_t i = 0; i < rest.size(); ++i) {
            cloud_.weight[i] = std::sqrt(std::sqrt(rest[i]));
            rest[i] /= cloud_.weight[i] + kNearZero;
        }
        LiuWest::renew(*model_, cloud_, count, before, widths, random_, &rest);
        kernels::multiply(cloud_.weight, cloud_.weight.data(), rest.data());
    }
    count_ = count;
    take_as_fresh();
}

bool TrackingFilter::normal_and_still(std::size_t parameter) const {
    return StaticInformation::narrow_and_still(*model_, moments(), parameter) &&
           peak_sigma(cloud_, parameter) >= moments().sigma(parameter);
}

Parameters TrackingFilter::bandwidths() const {
    Parameters widths{};
    for (std::size_t j = 0; j < model_->parameters.size(); ++j) {
        const double variance = moments().variance(j);
        if (!(variance > 0)) continue;
        double wanted =
            square(newest_power_ < 1 || normal_and_still(j) ? kWideBandwidth : LiuWest::kPaperBandwidth);
        const auto motion = std::ranges::find(model_->motions, j, &Motion::parameter);
        // No time passes between the stages of tempering.
        if (motion != model_->motions.end() && newest_power_ == 1) {
            if (motion->jump_rate * unmoved_for_ > kJumpsThatRenew) continue;
            Motion without_jumps = *motion;
            without_jumps.jump_rate = 0;
            const double drifted = added_variance(*model_, cloud_, without_jumps, unmoved_for_);
            if (drifted > wanted * variance) continue;
            wanted = wanted * std::min(1.0, square(peak_sigma(cloud_, j)) / variance) - drifted / variance;
        } else {
            wanted *= std::min(1.0, square(peak_sigma(cloud_, j)) / variance);
        }
        widths[j] = std::sqrt(std::max(0.0, wanted));
    }
    return widths;
}

void TrackingFilter::note_pulls(const Parameters& mean_before, const Parameters& variance_before) {
    for (const Motion& motion : model_->motions) {
        const std::size_t j = motion.parameter;
        Pull& pull = pulls_[j];
        pull.sum += model_->parameters[j].difference(moments().mean[j], mean_before[j]);
        pull.expected_variance += variance_before[j] - moments().variance(j);
        if (pull.expected_variance <= kPullBlock * variance_before[j]) continue;
        pull = {.ratio =
                    std::lerp(pull.ratio, std::min(square(pull.sum) / pull.expected_variance, kLargestPull),
                              1 / kPullBlocksRemembered)};
    }
}

double TrackingFilter::log_evidence_of_wide_cloud(const Experiment& experiment) {
    thread_local Lanes<std::int32_t> chosen(padded(kWidePoints + 1, 16));
    thread_local Columns points;
    thread_local Lanes<double> values;
    kernels::choose_parents(cloud_.weight, cloud_.total, random_.uniform(), kWidePoints, chosen);
    points.resize(std::max(points.size(), model_->parameters.size()));
    for (std::size_t j = 0; j < model_->parameters.size(); ++j) {
        points[j].resize(kWidePoints);
        for (std::size_t i = 0; i < kWidePoints; ++i)
            points[j][i] = cloud_.columns[j][static_cast<std::size_t>(chosen[i])];
    }
    widen(points, kWidePoints, JumpSizes::Any);
    log_likelihood(*model_, {&experiment, 1}, points, values);
    const double highest = std::ranges::max(values);
    double sum = 0;
    for (const double value : values) sum += std::exp(value - highest);
    return highest + std::log(sum / kWidePoints);
}

void TrackingFilter::widen(Columns& points, std::size_t count, JumpSizes sizes) {
    constexpr double kLeastJump = 3;    // in σ
    constexpr double kStatedJumps = 5;  // in their own sd
    // Each point has one parameter that jumps, up or down.
    for (std::size_t i = 0; i < count; ++i) {
        const Motion& motion = model_->motions[i % model_->motions.size()];
        const Variable& parameter = model_->parameters[motion.parameter];
        const double width = parameter.range.width();
        const double least =
            std::clamp(kLeastJump * moments().sigma(motion.parameter), 1e-12 * width, width / 2);
        double step = 0;
        if (sizes == JumpSizes::Any) {
            step = least * std::pow(width / least, random_.uniform());
        } else {
            const double most =
                motion.jump_sd
                    ? std::clamp(kStatedJumps * cloud_.columns[*motion.jump_sd].front(), least, width)
                    : width;
            step = least / std::lerp(least / most, 1.0, random_.uniform());
        }
        double& value = points[motion.parameter][i];
        value = Dynamics(parameter, motion, 0)
                    .confined(value + (i / model_->motions.size() % 2 == 0 ? step : -step));
    }
    model_->derive(points);
}

void TrackingFilter::search_again() {
    const bool again = lost_ || since_loss_ < kRelapse;
    if (!again) {
        for (const Motion& motion : model_->motions)
            usual_sigma_[motion.parameter] = moments().sigma(motion.parameter);
    }
    lost_ = true;
    slipping_ = false;
    widening_ = {};
    since_loss_ = 0;
    odds_of_loss_ = unmoved_for_ = 0;
    surprise_ = {};
    if (!again) {
        resample(count_);
        widen(cloud_.columns, count_, JumpSizes::MostlySmall);
        return take_as_fresh();
    }
    // The first search has failed, so a parameter that should stand still may be wrong as well.
    const Moments last = moments();
    static_information_ = {};
    searching_ = true;
    MetropolisFilter::reset(random_.branch(random_()));
    const auto left_behind = [&](const Motion& motion) {
        return std::isfinite(model_->parameters[motion.parameter].range.sd);
    };
    if (std::ranges::none_of(model_->motions, left_behind)) return;
    // A normal prior says where a parameter began, and not where it is now.
    searching_ = false;
    for (const Motion& motion : model_->motions) {
        for (double& value : cloud_.columns[motion.parameter]) {
            const Variable& parameter = model_->parameters[motion.parameter];
            if (left_behind(motion))
                value = parameter.range.reflect(value + last.mean[motion.parameter] - parameter.range.centre);
        }
    }
    refresh();
    widen(cloud_.columns, count_, JumpSizes::Any);
    take_as_fresh();
}

bool TrackingFilter::narrow_again() const {
    const auto narrow = [&](const Motion& motion) {
        return moments().sigma(motion.parameter) < kNarrowEnough * usual_sigma_[motion.parameter];
    };
    return since_loss_ >= kLongestSearch ||
           (since_loss_ >= kShortestSearch && std::ranges::all_of(model_->motions, narrow));
}

std::vector<std::string> TrackingFilter::warnings() const {
    std::vector<std::string> warnings =
        searching_ ? MetropolisFilter::warnings() : std::vector<std::string>{};
    if (lost_ || slipping_)
        warnings.push_back(Text::tr(
            "the outcomes no longer fit the estimate, as after a jump. The filter is searching again."));
    for (const Motion& motion : model_->motions) {
        if (pulls_[motion.parameter].ratio > kTooFastDrift)
            warnings.push_back(filled(
                Text::tr("%1 drifts much faster than the environment states, so its error is too small."),
                model_->parameters[motion.parameter].name));
    }
    return warnings;
}

}  // namespace larmor
