#include "inference/grid_posterior.h"

#include <algorithm>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

constexpr double kNegligibleInSimulation = 1e-10;

}  // namespace

GridPosterior::GridPosterior(Model model, bool careful)
    : Posterior(std::move(model)), careful_(careful), accuracy_{1, kNegligibleInSimulation, 1e-3, 0x1p17} {
    // Two parameters cannot afford the same margins: their cost is the product of both axes.
    if (careful)
        accuracy_ = model_.rate ? Accuracy{2, 1e-16, 1e-7, 0x1p22} : Accuracy{4, 1e-40, 1e-7, 0x1p22};
    reset(Random());
}

void GridPosterior::reset(Random /*random*/) {
    omega_.cover(model_.omega, careful_ ? 256 : 64);
    if (model_.rate) {
        rate_.cover(*model_.rate, careful_ ? 32 : 16);
    } else {
        rate_.pin(model_.known_rate);
    }
    record_.clear();
    information_ = 0;
    moments_.mean = {model_.omega.min, rate_.centres().front()};
    replay();
    variance_at_pruning_ = moments_.covariance.omega;
}

void GridPosterior::assign(const Posterior& other) {
    *this = dynamic_cast<const GridPosterior&>(other);
}

Update GridPosterior::update(const Experiment& experiment) {
    const double time = experiment.design.time;
    const auto shots = static_cast<double>(experiment.outcome.shots);
    const double contrast =
        model_.contrast(std::max(0.0, rate_.centres().front() - rate_.spacing() / 2), time);
    const double flat = model_.readout->response().offset;
    Update update{experiment.outcome.ones > 0 ? flat : 1 - flat};
    const double sharpness = shots * model_.sharpness(contrast);
    if (sharpness < square(accuracy_.negligible_contrast)) return update;

    // The sum over cells is exact but for the posterior's spectrum at 2π/spacing. That spectrum reaches to
    // the longest time, and falls like a normal density whose variance is the Fisher information.
    const double information = information_ + sharpness * time * time;
    const double bandwidth = accuracy_.oversampling * std::max(4 * time, 8 * std::sqrt(information));
    const double excess = omega_.spacing() * bandwidth / (2 * std::numbers::pi);
    if (excess > 1) {
        const double parts = std::exp2(std::ceil(std::log2(excess)));
        if (!make_room(parts)) {
            update.unresolved = true;
            return update;
        }
        omega_.split(static_cast<std::size_t>(parts));
        replay();
        update.resampled = true;
    }

    information_ = information;
    record_.push_back(experiment);
    update.probability = weigh(experiment) ? cloud_.total : 0;
    if (update.probability == 0) replay();
    while (!rate_resolved() && fits(2)) {
        prune();
        rate_.split(2);
        replay();
        update.resampled = true;
    }
    if (careful_ && (shots > 1 || record_.size() % 8 == 0)) {
        sum_masses();
        const double threshold = 1e-9 * cloud_.total;
        if (omega_.presses_on_gap(scratch_.column_mass, threshold) ||
            rate_.presses_on_gap(scratch_.row_mass, threshold))
            revive();
    }
    if (record_.size() % 32 == 0 || moments_.covariance.omega < 0.4 * variance_at_pruning_) prune();
    return update;
}

bool GridPosterior::make_room(double parts) {
    const double reach = std::max(std::abs(model_.omega.min), std::abs(model_.omega.max));
    prune();
    if (omega_.spacing() / parts < 1e-15 * reach) return false;
    // The careful margin against surprising data yields, as far as the simulation's, if that helps.
    for (const double mass : {1e-25, 1e-15, kNegligibleInSimulation}) {
        if (fits(parts) || mass <= accuracy_.negligible_mass) continue;
        sum_masses();
        omega_.select(scratch_.column_mass, mass * cloud_.total, scratch_.columns);
        if (parts * static_cast<double>(scratch_.columns.size() * rate_.size()) <= accuracy_.most_cells)
            prune(mass);
    }
    return fits(parts);
}

void GridPosterior::settle() {
    revive();
    // Pressed against an end of the prior, the posterior is narrower than the Fisher information suggests.
    while (moments_.covariance.omega < square(accuracy_.oversampling * omega_.spacing()) && make_room(2)) {
        omega_.split(2);
        replay();
    }
}

void GridPosterior::revive() {
    const double columns = std::round(model_.omega.width() / omega_.spacing());
    const double rows = model_.rate ? std::round(model_.rate->width() / rate_.spacing()) : 1;
    if (columns * rows > accuracy_.most_cells || columns * rows * static_cast<double>(record_.size()) > 1e9)
        return;
    omega_.cover(model_.omega, static_cast<std::size_t>(columns));
    if (model_.rate) rate_.cover(*model_.rate, static_cast<std::size_t>(rows));
    replay();
    prune();
}

bool GridPosterior::fits(double parts) const {
    return parts * static_cast<double>(omega_.size() * rate_.size()) <= accuracy_.most_cells;
}

bool GridPosterior::rate_resolved() const {
    if (!model_.rate) return true;
    // The rate has no fringes, so its width at fixed ω tells after the fact whether the cells suffice.
    const Covariance& c = moments_.covariance;
    const double conditional = c.rate - (c.omega > 0 ? square(c.cross) / c.omega : 0);
    return conditional >= square(accuracy_.oversampling * rate_.spacing()) ||
           rate_.spacing() < 1e-9 * model_.rate->width();
}

void GridPosterior::lay_out() {
    const std::size_t width = stride();
    cloud_.omega.resize(width * rate_.size());
    if (model_.rate) cloud_.rate.resize(cloud_.omega.size());
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        double* first = &cloud_.omega[row * width];
        std::fill(std::copy(omega_.centres().begin(), omega_.centres().end(), first), first + width,
                  omega_.centres().back());
        if (model_.rate) std::fill_n(&cloud_.rate[row * width], width, rate_.centres()[row]);
    }
}

void GridPosterior::compute_signals(Design design) {
    scratch_.values.resize(cloud_.omega.size());
    const double contrast = model_.rate ? 1 : model_.contrast(model_.known_rate, design.time);
    kernels::fringe({scratch_.values.data(), stride()}, cloud_.omega.data(), design, contrast);
    if (!model_.rate) return;
    scratch_.contrasts.clear();
    for (const double rate : rate_.centres())
        scratch_.contrasts.push_back(model_.contrast(rate, design.time));
    kernels::spread_rows(scratch_.values.data(), stride(), scratch_.contrasts);
}

bool GridPosterior::weigh(const Experiment& experiment) {
    compute_signals(experiment.design);
    model_.readout->weigh(scratch_.values, cloud_.weight.data(), 1 / cloud_.total, experiment.outcome);
    const Moments moments = moments_of(cloud_, scratch_.values, moments_.mean);
    if (moments.usable()) adopt(scratch_.values, moments);
    return moments.usable();
}

void GridPosterior::replay() {
    lay_out();
    const auto load_prior = [this] {
        cloud_.weight.assign(cloud_.omega.size(), 0);
        for (std::size_t column = 0; column < omega_.size(); ++column)
            cloud_.weight[column] = omega_.prior_weight(column);
        scratch_.contrasts.clear();
        for (std::size_t row = 0; row < rate_.size(); ++row)
            scratch_.contrasts.push_back(rate_.prior_weight(row));
        kernels::spread_rows(cloud_.weight.data(), stride(), scratch_.contrasts);
        refresh();
    };
    load_prior();
    if (!careful_ &&
        std::all_of(record_.begin(), record_.end(), [this](const Experiment& past) { return weigh(past); }))
        return;

    // Summed logarithms are slower, but no order of surprising outcomes makes them underflow.
    load_prior();
    Lanes<double>& log_sum = scratch_.log_sum;
    log_sum.assign(cloud_.weight.size(), 0);
    for (const Experiment& past : record_) {
        compute_signals(past.design);
        model_.readout->log_likelihood(scratch_.values, past.outcome);
        std::transform(log_sum.begin(), log_sum.end(), scratch_.values.begin(), log_sum.begin(),
                       std::plus<>());
    }
    kernels::weigh_logarithms(log_sum, cloud_.weight.data(), 1 / cloud_.total, 1);
    adopt(log_sum, moments_of(cloud_, log_sum, moments_.mean));
}

void GridPosterior::sum_masses() {
    scratch_.column_mass.assign(omega_.size(), 0);
    scratch_.row_mass.clear();
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        const double* weights = &cloud_.weight[row * stride()];
        for (std::size_t column = 0; column < omega_.size(); ++column)
            scratch_.column_mass[column] += weights[column];
        scratch_.row_mass.push_back(model_.rate ? std::reduce(weights, weights + omega_.size())
                                                : cloud_.total);
    }
}

void GridPosterior::prune(double mass) {
    variance_at_pruning_ = moments_.covariance.omega;
    sum_masses();
    const double threshold = std::max(mass, accuracy_.negligible_mass) * cloud_.total;
    omega_.select(scratch_.column_mass, threshold, scratch_.columns);
    rate_.select(scratch_.row_mass, threshold, scratch_.rows);
    if (scratch_.columns.size() == omega_.size() && scratch_.rows.size() == rate_.size()) return;

    const std::size_t old_stride = stride();
    omega_.keep(scratch_.columns);
    rate_.keep(scratch_.rows);
    scratch_.values.assign(stride() * rate_.size(), 0);
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        const double* from = &cloud_.weight[scratch_.rows[row] * old_stride];
        double* to = &scratch_.values[row * stride()];
        for (const std::size_t column : scratch_.columns) *to++ = from[column];
    }
    lay_out();
    adopt(scratch_.values, moments_);
}

Parameters GridPosterior::draw(Random& random) const {
    const std::size_t cell = kernels::pick(cloud_.weight, random.uniform() * cloud_.total);
    // A uniform step within the cell adds spacing²/12 to the variance; shrinking takes that back out.
    const auto within = [&](double centre, double spacing, double middle, double variance) {
        const double offset = centre - middle + (random.uniform() - 0.5) * spacing;
        return middle + offset * std::sqrt(std::max(0.25, variance / (variance + square(spacing) / 12)));
    };
    const Parameters& mean = moments_.mean;
    const Covariance& covariance = moments_.covariance;
    return {within(cloud_.omega[cell], omega_.spacing(), mean.omega, covariance.omega),
            model_.rate ? within(cloud_.rate[cell], rate_.spacing(), mean.rate, covariance.rate)
                        : model_.known_rate};
}

Density GridPosterior::density() const {
    Density density{omega_.centres(), rate_.centres(), {}, {omega_.spacing(), rate_.spacing()}};
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        for (std::size_t column = 0; column < omega_.size(); ++column) {
            density.mass.push_back(cloud_.weight[row * stride() + column] / rate_.quadrature(row) /
                                   omega_.quadrature(column));
        }
    }
    const double total = std::reduce(density.mass.begin(), density.mass.end());
    for (double& mass : density.mass) mass /= total;
    return density;
}

void GridPosterior::marginalise(Marginal& marginal) const {
    marginal.begin(moments_, omega_.spacing(), omega_.size());
    const std::size_t width = stride();
    for (std::size_t column = 0; column < omega_.size(); ++column) {
        if (!model_.rate) {
            marginal.add(cloud_.omega[column], cloud_.weight[column], 0, 0);
            continue;
        }
        double mass = 0;
        double first = 0;
        double second = 0;
        for (std::size_t row = 0; row < rate_.size(); ++row) {
            const double weight = cloud_.weight[row * width + column];
            const double offset = rate_.centres()[row] - moments_.mean.rate;
            mass += weight;
            first += weight * offset;
            second += weight * offset * offset;
        }
        marginal.add(cloud_.omega[column], mass, first, second);
    }
    marginal.finish();
}

}  // namespace larmor
