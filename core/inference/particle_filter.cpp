#include "inference/particle_filter.h"

#include <algorithm>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "model/likelihood_kernels.h"
#include "support/input_limits.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr double kLiuWest = 0.98;

std::size_t checked_count(int particles) {
    if (particles < 2 || particles > limits::kParticles) {
        refuse(Text::tr("the number of particles must lie between 2 and %1, but is %2"), limits::kParticles,
               particles);
    }
    return static_cast<std::size_t>(particles);
}

/// The Cholesky factor [[omega, 0], [cross, rate]]. A singular or slightly indefinite matrix gets a thin one.
Covariance cholesky(const Covariance& covariance, const Model& model) {
    const double omega = std::max(std::sqrt(covariance.omega), 1e-15 * model.omega.width());
    const double rate_sigma = std::sqrt(covariance.rate);
    const double cross = std::clamp(covariance.cross / omega, -rate_sigma, rate_sigma);
    return {omega, std::sqrt(std::max(covariance.rate - cross * cross, 1e-12 * covariance.rate)), cross};
}

}  // namespace

ParticleFilter::ParticleFilter(Model model, int particles, Kernel kernel)
    : Posterior(std::move(model)), count_(checked_count(particles)), kernel_(kernel) {
    reset(Random());
}

void ParticleFilter::reset(Random random) {
    random_ = random;
    record_.clear();
    information_ = 0;
    cloud_.omega.assign(padded(count_), model_.omega.min);
    if (model_.rate) cloud_.rate.assign(padded(count_), model_.rate->min);
    // A randomly shifted golden-ratio lattice covers the prior more evenly than independent draws.
    const double offset = random_.uniform();
    double second = random_.uniform();
    for (std::size_t i = 0; i < count_; ++i) {
        cloud_.omega[i] =
            model_.omega.quantile((static_cast<double>(i) + offset) / static_cast<double>(count_));
        if (!model_.rate) continue;
        second = std::fmod(second + std::numbers::phi, 1.0);
        cloud_.rate[i] = model_.rate->quantile(second);
    }
    moments_.mean = {model_.omega.min, model_.typical_rate()};
    set_equal_weights();
}

void ParticleFilter::assign(const Posterior& other) {
    *this = dynamic_cast<const ParticleFilter&>(other);
}

void ParticleFilter::set_equal_weights() {
    cloud_.weight.resize(padded(count_));
    std::fill(std::fill_n(cloud_.weight.begin(), count_, 1.0), cloud_.weight.end(), 0.0);
    refresh();
}

void ParticleFilter::compute_signals(const Cloud& points, Design design, Lanes<double>& signal) const {
    signal.resize(points.omega.size());
    kernels::fringe(signal, points.omega.data(), design,
                    model_.rate ? 1 : model_.contrast(model_.known_rate, design.time));
    if (model_.rate) kernels::damp(signal, points.rate.data(), design.time, model_.decay_exponent);
}

Moments ParticleFilter::weigh(const Experiment& experiment) {
    const auto [design, outcome] = experiment;
    const double scale = 1 / cloud_.total;
    if (model_.rate || outcome.shots > 1 || !model_.readout->binary()) {
        compute_signals(cloud_, design, values_);
        model_.readout->weigh(values_, cloud_.weight.data(), scale, outcome);
        return moments_of(cloud_, values_, moments_.mean);
    }
    const Response line = model_.readout->response().of_shot(outcome.ones == 1, scale);
    values_.resize(cloud_.omega.size());
    const auto sums = kernels::weigh_shot(
        values_, cloud_.weight.data(), cloud_.omega.data(), design,
        {line.offset, line.slope * model_.contrast(model_.known_rate, design.time)}, moments_.mean.omega);
    return moments_of(cloud_, values_, moments_.mean, sums);
}

Update ParticleFilter::update(const Experiment& experiment) {
    const double time = experiment.design.time;
    if (!std::isfinite(time + experiment.design.phase))
        refuse(Text::tr("the likelihood of this experiment is not a number"));
    const Moments moments = weigh(experiment);
    if (std::isnan(moments.total)) refuse(Text::tr("the likelihood of this experiment is not a number"));

    if (kernel_ == Kernel::Metropolis) record_.push_back(experiment);
    const double sharpness = model_.sharpness(model_.contrast(moments_.mean.rate, time));
    information_ += static_cast<double>(experiment.outcome.shots) * sharpness * time * time;
    const auto count = static_cast<double>(count_);
    if (!moments.usable() || moments.effective_count < count / 10) {
        absorb_in_stages(experiment);
        return {moments.total, true};
    }
    adopt(values_, moments);
    const bool depleted = moments.effective_count < count / 2;
    if (depleted) resample(count_);
    return {moments.total, depleted};
}

void ParticleFilter::absorb_in_stages(const Experiment& experiment) {
    constexpr int kMostStages = 200;
    double left = 1;
    for (int stage = 1; left > 0; ++stage) {
        compute_signals(cloud_, experiment.design, current_);
        model_.readout->log_likelihood(current_, experiment.outcome);
        double power = 2 * left;
        Moments moments;
        do {
            power /= 2;
            values_ = current_;
            kernels::weigh_logarithms(values_, cloud_.weight.data(), 1 / cloud_.total, power);
            moments = moments_of(cloud_, values_, moments_.mean);
        } while (stage < kMostStages && power > 1e-18 &&
                 !(moments.effective_count >= 0.4 * moments_.effective_count));
        left -= power;
        newest_power_ = 1 - left;
        if (moments.usable()) adopt(values_, moments);
        resample(count_);
    }
}

void ParticleFilter::draw_noise() {
    noise_.resize(padded(static_cast<std::size_t>(model_.parameter_count()) * padded(count_), 32));
    kernels::fill_normal(noise_, random_());
}

double ParticleFilter::kernel_width() const {
    if (kernel_ == Kernel::Metropolis) return 0;
    const double paper = std::sqrt(1 - kLiuWest * kLiuWest);
    if (kernel_ == Kernel::Paper) return paper;
    // With several modes σ measures their distance, and noise of that size wipes them out. One mode is about
    // 1/√information wide. The floor keeps copies of a particle apart, and vanishes with more particles.
    const double one_mode = 1.5 / std::sqrt(moments_.covariance.omega * information_ * newest_power_);
    return paper * std::min(1.0, std::max(one_mode, std::sqrt(20 / static_cast<double>(count_))));
}

void ParticleFilter::resample(std::size_t count) {
    parents_.resize(padded(count + 1, 16));
    kernels::choose_parents(cloud_.weight, cloud_.total, random_.uniform(), count, parents_);
    count_ = count;
    draw_noise();
    // Liu and West (2001): shrinking towards the mean by a makes room for noise of variance (1 − a²)·Cov.
    const double spread = kernel_width();
    const double keep = std::sqrt(1 - spread * spread);
    const Covariance root = cholesky(moments_.covariance, model_);
    values_.resize(padded(count));
    kernels::breed(values_, cloud_.omega.data(), parents_.data(), noise_.data(), noise_.data(),
                   {keep, (1 - keep) * moments_.mean.omega, spread * root.omega, 0}, model_.omega);
    cloud_.omega.swap(values_);
    if (model_.rate) {
        values_.resize(padded(count));
        kernels::breed(values_, cloud_.rate.data(), parents_.data(), noise_.data(), &noise_[padded(count)],
                       {keep, (1 - keep) * moments_.mean.rate, spread * root.cross, spread * root.rate},
                       *model_.rate);
        cloud_.rate.swap(values_);
    }
    if (kernel_ == Kernel::Metropolis) move();
    set_equal_weights();
}

void ParticleFilter::log_posterior(const Cloud& points, Lanes<double>& result) {
    result.resize(points.omega.size());
    for (std::size_t i = 0; i < result.size(); ++i) {
        result[i] = model_.omega.log_density(points.omega[i]) +
                    (model_.rate ? model_.rate->log_density(points.rate[i]) : 0);
    }
    for (const Experiment& past : record_) {
        compute_signals(points, past.design, values_);
        model_.readout->log_likelihood(values_, past.outcome);
        const double power = &past == &record_.back() ? newest_power_ : 1;
        for (std::size_t i = 0; i < result.size(); ++i) result[i] += power * values_[i];
    }
}

void ParticleFilter::move() {
    // Wide steps trade particles between modes, narrow ones mix within a mode. The parameters step
    // independently, because only then does mirroring at the prior's ends keep the proposal symmetric.
    const double wide = cholesky(moments_.covariance, model_).omega;
    const double narrow = std::min(wide, 1 / std::sqrt(information_ * newest_power_));
    log_posterior(cloud_, current_);
    for (const double step : {2 * narrow, 2 * wide, 2 * narrow, 2 * std::sqrt(narrow * wide)}) {
        draw_noise();
        spare_.omega = cloud_.omega;
        spare_.rate = cloud_.rate;
        for (std::size_t i = 0; i < count_; ++i) {
            spare_.omega[i] = model_.omega.reflect(cloud_.omega[i] + step * noise_[i]);
            if (!model_.rate) continue;
            const double kick = std::sqrt(moments_.covariance.rate) * noise_[padded(count_) + i];
            spare_.rate[i] = model_.rate->reflect(cloud_.rate[i] + kick);
        }
        log_posterior(spare_, proposed_);
        for (std::size_t i = 0; i < count_; ++i) {
            if (std::log(random_.uniform()) >= proposed_[i] - current_[i]) continue;
            current_[i] = proposed_[i];
            cloud_.omega[i] = spare_.omega[i];
            if (model_.rate) cloud_.rate[i] = spare_.rate[i];
        }
    }
}

void ParticleFilter::drift(double duration) {
    const double variance = model_.diffusion * duration;
    if (variance <= 0) return;
    draw_noise();
    const double step = std::sqrt(variance);
    for (std::size_t i = 0; i < count_; ++i)
        cloud_.omega[i] = model_.omega.reflect(cloud_.omega[i] + step * noise_[i]);
    information_ /= 1 + information_ * variance;
    refresh();
}

Parameters ParticleFilter::draw(Random& random) const {
    const std::size_t i = kernels::pick(cloud_.weight, random.uniform() * cloud_.total);
    return {cloud_.omega[i], model_.rate ? cloud_.rate[i] : model_.known_rate};
}

void ParticleFilter::marginalise(Marginal& marginal) const {
    constexpr double kMostBins = 2048;
    const double sigma = cholesky(moments_.covariance, model_).omega;
    const double reach = std::min(model_.omega.width(), 64 * sigma);
    const double width = std::max(std::min(sigma / 4, 0.5 / std::sqrt(information_)), 2 * reach / kMostBins);
    const double last = std::ceil(2 * reach / width);
    bins_.reserve(static_cast<std::size_t>(kMostBins) + 2);
    bins_.assign(static_cast<std::size_t>(last) + 1, {});
    const double per_width = 1 / width;
    for (std::size_t i = 0; i < count_; ++i) {
        const double x = cloud_.omega[i] - moments_.mean.omega;
        const double weight = cloud_.weight[i];
        Bin& bin =
            bins_[static_cast<std::size_t>(static_cast<int>(std::clamp((x + reach) * per_width, 0.0, last)))];
        bin.weight += weight;
        bin.x += weight * x;
        if (!model_.rate) continue;
        const double y = cloud_.rate[i] - moments_.mean.rate;
        bin.y += weight * y;
        bin.yy += weight * y * y;
    }
    marginal.begin(moments_, width, bins_.capacity());
    for (const Bin& bin : bins_) {
        if (bin.weight > 0) marginal.add(moments_.mean.omega + bin.x / bin.weight, bin.weight, bin.y, bin.yy);
    }
    marginal.finish();
}

Density ParticleFilter::density() const {
    // A histogram whose bins resolve a mode, but hold enough particles for their ranking to mean something.
    const Marginal& shape = marginal();
    const double bins_per_sigma =
        std::pow(moments_.effective_count, model_.rate ? 0.25 : 1.0 / 3) / (model_.rate ? 3.5 : 2.5);
    const auto lay = [&](const Lanes<double>& values, double sigma, double most,
                         std::vector<double>& centres) {
        const auto [low, high] = std::minmax_element(values.data(), values.data() + count_);
        const double span = std::max({*high - *low, 1e-12 * std::abs(*high), 1e-60});
        const double bins =
            std::clamp(std::ceil(span * bins_per_sigma / std::max(sigma, 1e-9 * span)), 1.0, most);
        for (int bin = 0; bin < static_cast<int>(bins); ++bin)
            centres.push_back(*low + (bin + 0.5) * span / bins);
        return span / bins;
    };
    const auto locate = [](double value, const std::vector<double>& centres, double width) {
        return std::min(static_cast<std::size_t>(std::max(0.0, (value - centres.front()) / width + 0.5)),
                        centres.size() - 1);
    };
    Density density;
    density.cell.omega = lay(cloud_.omega, shape.sigma * std::min(1.0, shape.core), 4096, density.omega);
    if (model_.rate) {
        density.cell.rate = lay(cloud_.rate, std::sqrt(moments_.covariance.rate), 64, density.rate);
    } else {
        density.rate = {model_.known_rate};
    }
    density.mass.assign(density.omega.size() * density.rate.size(), 0);
    for (std::size_t i = 0; i < count_; ++i) {
        const std::size_t row = model_.rate ? locate(cloud_.rate[i], density.rate, density.cell.rate) : 0;
        const std::size_t column = locate(cloud_.omega[i], density.omega, density.cell.omega);
        density.mass[row * density.omega.size() + column] += cloud_.weight[i] / cloud_.total;
    }
    return density;
}

}  // namespace larmor
