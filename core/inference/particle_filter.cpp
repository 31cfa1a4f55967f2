#include "inference/particle_filter.h"

#include <algorithm>
#include <numeric>

#include "inference/credible_region.h"
#include "model/likelihood_kernels.h"
#include "model/ramsey/ramsey.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kLiuWest = 0.98;
/// β. The lower it is, the lighter the modes that are kept, and the fewer particles stand for the main one.
constexpr double kFlattening = 0.6;
/// Shares of the effective number of particles: below the first they are resampled, an outcome that would
/// leave less than the second is absorbed in stages, and each stage keeps the third.
constexpr double kDepleted = 0.5;
constexpr double kOverwhelmed = 0.1;
constexpr double kKeptByStage = 0.4;
constexpr int kMostStages = 200;

std::size_t checked_count(int particles) {
    if (particles < 2 || particles > limits::kParticles) {
        refuse(Text::tr("the number of particles must lie between 2 and %1, but is %2"), limits::kParticles,
               particles);
    }
    return static_cast<std::size_t>(particles);
}

}  // namespace

ParticleFilter::ParticleFilter(ModelPtr model, int particles, Kernel kernel)
    : Posterior(std::move(model)), count_(checked_count(particles)), kernel_(kernel) {
    reset(Random());
}

void ParticleFilter::reset(Random random) {
    random_ = random;
    record_.clear();
    information_ = log_evidence_ = 0;
    metropolis_.reset();
    model_->spread_over_prior(cloud_.columns, count_, random_);
    const Ramsey* ramsey = model_->ramsey();
    lead_.mean = ramsey != nullptr ? Point{ramsey->omega.min, ramsey->typical_rate()} : Point{};
    set_equal_weights();
    if (kernel_ == Kernel::Metropolis) fresh_weight_ = cloud_.weight;
}

void ParticleFilter::assign(const Posterior& other) {
    *this = dynamic_cast<const ParticleFilter&>(other);
}

void ParticleFilter::set_equal_weights() {
    cloud_.weight.resize(padded(count_));
    std::fill(std::fill_n(cloud_.weight.begin(), count_, 1.0), cloud_.weight.end(), 0.0);
    refresh();
    fresh_count_ = static_cast<double>(count_);
}

PlaneMoments ParticleFilter::weigh(const Experiment& experiment, double& log_shift) {
    const auto& [design, outcome] = experiment;
    const double scale = 1 / cloud_.total;
    Lanes<double>& weights = prediction_.value;
    const Ramsey* ramsey = model_->ramsey();
    if (ramsey == nullptr || ramsey->rate || outcome.shots > 1 || !model_->readout().binary()) {
        model_->predict(cloud_.columns, design, prediction_);
        log_shift = model_->readout().weigh(prediction_.as_signals(), cloud_.weight.data(), scale, outcome);
        return lead_moments(weights);
    }
    const Design felt = ramsey->felt(design);
    const Response line = model_->readout().response().of_shot(outcome.value == 1, scale);
    const double* omegas = cloud_.columns[kOmega].data();
    weights.resize(cloud_.weight.size());
    const auto sums = kernels::weigh_shot(
        weights, cloud_.weight.data(), omegas, felt[kTime], felt[kPhase],
        {line.offset, line.slope * ramsey->contrast(ramsey->known_rate, felt[kTime])}, lead_.mean.x);
    return plane_moments(weights, omegas, nullptr, lead_.mean, sums);
}

Update ParticleFilter::update(const Experiment& experiment) {
    const auto& [design, outcome] = experiment;
    double log_shift = 0;
    const bool finite = std::isfinite(std::reduce(design.controls.begin(), design.controls.end()));
    const PlaneMoments lead = finite ? weigh(experiment, log_shift) : PlaneMoments{};
    if (!finite || std::isnan(lead.total))
        refuse(Text::tr("the likelihood of this experiment is not a number"));

    if (const Ramsey* ramsey = model_->ramsey()) {
        const double time = ramsey->felt(design)[kTime];
        const double sharpness = model_->readout().sharpness(ramsey->contrast(lead_.mean.y, time));
        information_ += static_cast<double>(outcome.shots) * sharpness * time * time;
    }
    const bool overwhelmed = !lead.usable() || lead.effective_count < kOverwhelmed * fresh_count_;
    if (overwhelmed) {
        absorb([&](const Columns& points, Lanes<double>& result) {
            log_likelihood({&experiment, 1}, points, result);
        });
    } else {
        adopt(prediction_.value, lead);
        if (kernel_ == Kernel::Metropolis) log_evidence_ += log_shift + std::log(lead.total);
    }
    if (kernel_ == Kernel::Metropolis) record_.push_back(experiment);
    const bool depleted = !overwhelmed && lead.effective_count < kDepleted * fresh_count_;
    if (depleted) resample(count_);
    return {lead.total, overwhelmed || depleted};
}

void ParticleFilter::log_likelihood(std::span<const Experiment> record, const Columns& points,
                                    Lanes<double>& result) {
    sum_.start(points.front().size());
    for (const Experiment& experiment : record) {
        model_->predict(points, experiment.design, prediction_);
        model_->readout().accumulate(prediction_.as_signals(), experiment.outcome, sum_);
    }
    sum_.finish();
    result.swap(sum_.logs);
}

void ParticleFilter::absorb_record(Record record, const std::stop_token& stop) {
    // Along a control that is no time, an even order keeps early groups from speaking for one end alone.
    if (model_->oscillation) {
        std::ranges::stable_sort(record, {}, [&](const Experiment& experiment) {
            return experiment.design[model_->main_control()];
        });
    } else {
        std::shuffle(record.begin(), record.end(), random_);
    }
    for (std::span<const Experiment> left = record; !left.empty() && !stop.stop_requested();) {
        const auto group = left.first(std::min(left.size(), 2 + (record.size() - left.size()) / 2));
        absorb([&](const Columns& points, Lanes<double>& result) { log_likelihood(group, points, result); });
        record_.insert(record_.end(), group.begin(), group.end());
        left = left.subspan(group.size());
    }
}

int ParticleFilter::update_all(const Record& record, const std::stop_token& stop) {
    if (kernel_ != Kernel::Metropolis) return Posterior::update_all(record, stop);
    absorb_record(record, stop);
    return 0;
}

void ParticleFilter::absorb(const LogLikelihood& likelihood) {
    double left = 1;
    for (int stage = 1; left > 0; ++stage) {
        likelihood(cloud_.columns, newest_);
        double power = 2 * left;
        double log_shift = 0;
        PlaneMoments lead;
        do {
            power /= 2;
            values_ = newest_;
            log_shift = kernels::weigh_logarithms(values_, cloud_.weight.data(), 1 / cloud_.total, power);
            lead = lead_moments(values_);
        } while (stage < kMostStages && power > 1e-18 &&
                 !(lead.effective_count >= kKeptByStage * lead_.effective_count));
        left -= power;
        newest_power_ = 1 - left;
        if (lead.usable()) adopt(values_, lead);
        log_evidence_ += log_shift + std::log(std::max(lead.total, 1e-300));
        if (stage > 1 || left > 0 || lead_.effective_count < kDepleted * fresh_count_)
            resample(count_, likelihood);
    }
}

void ParticleFilter::resample(std::size_t count, const LogLikelihood& newest) {
    kernel_ == Kernel::Metropolis ? move(count, newest) : breed(count);
}

void ParticleFilter::choose_parents(const Lanes<double>& weights, double total, std::size_t count) {
    parents_.resize(padded(count + 1, 16));
    kernels::choose_parents(weights, total, random_.uniform(), count, parents_);
    count_ = count;
}

void ParticleFilter::draw_noise() {
    noise_.resize(padded(model_->parameters.size() * padded(count_), 32));
    kernels::fill_normal(noise_, random_());
}

double ParticleFilter::kernel_width() const {
    const double paper = std::sqrt(1 - kLiuWest * kLiuWest);
    if (kernel_ == Kernel::Paper) return paper;
    // With several modes σ measures their distance, and noise of that size wipes them out. One mode is about
    // 1/√information wide. The floor keeps copies of a particle apart, and vanishes with more particles.
    const double one_mode = 1.5 / std::sqrt(lead_.covariance.xx * information_ * newest_power_);
    return paper * std::min(1.0, std::max(one_mode, std::sqrt(20 / static_cast<double>(count_))));
}

void ParticleFilter::breed(std::size_t count) {
    const Moments& before = moments();
    const Cholesky root(*model_, before);
    choose_parents(cloud_.weight, cloud_.total, count);
    draw_noise();
    // Liu and West (2001): shrinking towards the mean by a makes room for noise of variance (1 − a²)·Cov.
    const double spread = kernel_width();
    const double keep = std::sqrt(1 - spread * spread);
    for (std::size_t i = 0; i < model_->parameters.size(); ++i) {
        values_.resize(padded(count));
        kernels::jitter_children(
            values_, cloud_.columns[i].data(), parents_.data(), noise_.data(), &noise_[i * padded(count)],
            {keep, (1 - keep) * before.mean[i], spread * root(i, 0), spread * root(i, 1)},
            model_->parameters[i].range);
        cloud_.columns[i].swap(values_);
    }
    model_->derive(cloud_.columns);
    set_equal_weights();
    if (const double* prior = model_->joint_prior(cloud_.columns)) {
        for (std::size_t i = 0; i < count; ++i) cloud_.weight[i] = prior[i] > 0 ? 1 : 1e-100;
        refresh();
    }
}

void ParticleFilter::move(std::size_t count, const LogLikelihood& newest) {
    // Since the last move, a particle's likelihood has grown by weight / fresh weight.
    values_.resize(cloud_.weight.size());
    for (std::size_t i = 0; i < values_.size(); ++i)
        values_[i] = cloud_.weight[i] > 0 ? cloud_.weight[i] / fresh_weight_[i] : 0;
    sum_.start(values_.size());
    kernels::empty_factors(values_, sum_.logs.data());
    for (std::size_t i = 0; i < values_.size(); ++i) values_[i] = cloud_.weight[i] > 0 ? 1 : 0;
    kernels::weigh_logarithms(sum_.logs, values_.data(), 1, kFlattening);
    const Moments shape = moments_of(*model_, cloud_.columns, sum_.logs);
    choose_parents(sum_.logs, std::reduce(sum_.logs.begin(), sum_.logs.end()), count);
    for (Lanes<double>& column : cloud_.columns) {
        values_.resize(padded(count));
        for (std::size_t i = 0; i < values_.size(); ++i)
            values_[i] = column[static_cast<std::size_t>(parents_[i < count ? i : 0])];
        column.swap(values_);
    }

    record_ = pooled(std::move(record_), *model_);
    const auto likelihood = [&](const Columns& points, Lanes<double>& result) {
        log_likelihood(record_, points, result);
        if (!newest) return;
        newest(points, newest_);
        kernels::add_multiple(result, newest_.data(), newest_power_);
    };
    fresh_weight_ =
        metropolis_.move(*model_, cloud_.columns, count, shape, std::ref(likelihood), kFlattening, random_);
    cloud_.weight.assign(padded(count), 0);
    std::fill_n(cloud_.weight.begin(), count, 1.0);
    kernels::weigh_logarithms(fresh_weight_, cloud_.weight.data(), 1, 1 - kFlattening);
    cloud_.weight = fresh_weight_;
    refresh();
    fresh_count_ = lead_.effective_count;
}

void ParticleFilter::drift(double duration) {
    const Ramsey* ramsey = model_->ramsey();
    const double variance = ramsey != nullptr ? ramsey->diffusion * duration : 0;
    if (variance <= 0) return;
    draw_noise();
    const double step = std::sqrt(variance);
    Lanes<double>& omegas = cloud_.columns[kOmega];
    for (std::size_t i = 0; i < count_; ++i) omegas[i] = ramsey->omega.reflect(omegas[i] + step * noise_[i]);
    information_ /= 1 + information_ * variance;
    refresh();
}

Parameters ParticleFilter::draw(Random& random) const {
    Parameters point = point_at(cloud_.columns, model_->parameters.size(),
                                kernels::pick(cloud_.weight, random.uniform() * cloud_.total));
    if (const Ramsey* ramsey = model_->ramsey(); ramsey != nullptr && !ramsey->rate)
        point[kRate] = ramsey->known_rate;
    return point;
}

void ParticleFilter::marginalise(Marginal& marginal) const {
    constexpr double kMostBins = 2048;
    const Moments& now = moments();
    const Prior& prior = model_->parameters[0].range;
    const bool second = model_->parameters.size() > 1;
    const double sigma = std::max(now.sigma(0), 1e-15 * prior.width());
    const double reach = std::min(prior.width(), 64 * sigma);
    const double width = std::max(std::min(sigma / 4, 0.5 / std::sqrt(information_)), 2 * reach / kMostBins);
    const double last = std::ceil(2 * reach / width);
    bins_.reserve(static_cast<std::size_t>(kMostBins) + 2);
    bins_.assign(static_cast<std::size_t>(last) + 1, {});
    const double per_width = 1 / width;
    for (std::size_t i = 0; i < count_; ++i) {
        const double x = cloud_.columns[0][i] - now.mean[0];
        const double weight = cloud_.weight[i];
        Bin& bin =
            bins_[static_cast<std::size_t>(static_cast<int>(std::clamp((x + reach) * per_width, 0.0, last)))];
        bin.weight += weight;
        bin.x += weight * x;
        if (!second) continue;
        const double y = cloud_.columns[1][i] - now.mean[1];
        bin.y += weight * y;
        bin.yy += weight * y * y;
    }
    marginal.begin(now.plane(0, 1), cloud_.total, width, bins_.capacity());
    for (const Bin& bin : bins_) {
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
