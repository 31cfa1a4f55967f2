#include "inference/ramsey/grid_posterior.h"

#include <algorithm>
#include <numeric>

#include "inference/cloud_kernels.h"
#include "model/likelihood_kernels.h"
#include "model/ramsey/ramsey.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// The cells resolve so many harmonics of the newest fringe, and so many σ of the posterior's spectrum.
constexpr double kHarmonics = 4;
constexpr double kSpectralSigmas = 8;
/// With more than this beside a gap, the dropped cells in it may matter again.
constexpr double kMassBesideGap = 1e-9;

}  // namespace

GridPosterior::GridPosterior(ModelPtr model, bool real_data)
    : Posterior(std::move(model)),
      ramsey_(&ramsey_of(*model_)),
      real_data_(real_data),
      accuracy_(!real_data ? kSimulation : (ramsey_->rate ? kRealDataInAPlane : kRealData)) {
    cloud_.columns.resize(ramsey_->parameters.size());
    reset(Random());
}

void GridPosterior::reset(Random /*random*/) {
    omega_.cover(ramsey_->omega, accuracy_.first_omega_cells);
    if (ramsey_->rate) {
        rate_.cover(*ramsey_->rate, accuracy_.first_rate_cells);
    } else {
        rate_.pin(ramsey_->known_rate);
    }
    record_.clear();
    information_ = 0;
    lead_.mean = {ramsey_->omega.min, rate_.centres().front()};
    replay();
    variance_at_pruning_ = lead_.covariance.xx;
}

void GridPosterior::assign(const Posterior& other) {
    *this = dynamic_cast<const GridPosterior&>(other);
}

Update GridPosterior::update(const Experiment& experiment) {
    constexpr std::size_t kStepsBetweenPrunings = 32;
    constexpr std::size_t kShotsBetweenGapChecks = 8;
    constexpr double kVarianceDropToPrune = 0.4;
    const Design design = ramsey_->felt(experiment.design);
    const double time = design[kTime];
    const auto shots = static_cast<double>(experiment.outcome.shots);
    const double contrast =
        ramsey_->contrast(std::max(0.0, rate_.centres().front() - rate_.spacing() / 2), time);
    const Felt felt{time, design[kPhase], experiment.outcome, contrast};
    const double flat = ramsey_->readout().response().offset;
    Update update{felt.outcome.value > 0 ? flat : 1 - flat};
    const double sharpness = shots * ramsey_->readout().sharpness(contrast);
    if (sharpness < square(accuracy_.negligible_contrast)) return update;

    const double information = information_ + sharpness * time * time;
    update.unresolved = !resolve_omega(information, time, update);
    if (update.unresolved) return update;
    information_ = information;
    record_.push_back(felt);
    update.probability = weigh(felt) ? cloud_.total : 0;
    if (update.probability == 0) replay();
    resolve_rate(update);
    if (real_data_ && (shots > 1 || record_.size() % kShotsBetweenGapChecks == 0) && presses_on_gap())
        revive();
    if (record_.size() % kStepsBetweenPrunings == 0 ||
        lead_.covariance.xx < kVarianceDropToPrune * variance_at_pruning_)
        prune();
    return update;
}

bool GridPosterior::resolve_omega(double information, double time, Update& update) {
    // The sum over cells is exact but for the posterior's spectrum at 2π/spacing. That spectrum reaches to
    // the longest time, and falls like a normal density whose variance is the Fisher information.
    const double squared_bandwidth =
        square(accuracy_.oversampling) *
        std::max(square(kHarmonics * time), square(kSpectralSigmas) * information);
    const double squared_turn = square(omega_.spacing()) * squared_bandwidth;
    if (squared_turn <= square(kTurn)) return true;
    const double parts = std::exp2(std::ceil(std::log2(squared_turn / square(kTurn)) / 2));
    if (!make_room(parts)) return false;
    omega_.split(static_cast<std::size_t>(parts));
    replay();
    update.resampled = true;
    return true;
}

void GridPosterior::resolve_rate(Update& update) {
    while (!rate_resolved() && fits(2)) {
        prune();
        rate_.split(2);
        replay();
        update.resampled = true;
    }
}

bool GridPosterior::presses_on_gap() {
    sum_masses();
    const double threshold = kMassBesideGap * cloud_.total;
    return omega_.presses_on_gap(scratch_.column_mass, threshold) ||
           rate_.presses_on_gap(scratch_.row_mass, threshold);
}

bool GridPosterior::make_room(double parts) {
    const double reach = std::max(std::abs(ramsey_->omega.min), std::abs(ramsey_->omega.max));
    prune();
    if (omega_.spacing() / parts < kRoundingShare * reach) return false;
    // Real data keep far lighter cells than a simulation does. Drop as few of those as make enough room.
    for (const double mass : {1e-25, 1e-15, kSimulation.negligible_mass}) {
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
    while (lead_.covariance.xx < square(accuracy_.oversampling * omega_.spacing()) && make_room(2)) {
        omega_.split(2);
        replay();
    }
}

void GridPosterior::revive() {
    constexpr double kMostReplayedTerms = 1e9;
    const double columns = std::round(ramsey_->omega.width() / omega_.spacing());
    const double rows = ramsey_->rate ? std::round(ramsey_->rate->width() / rate_.spacing()) : 1;
    if (columns * rows > accuracy_.most_cells ||
        columns * rows * static_cast<double>(record_.size()) > kMostReplayedTerms)
        return;
    omega_.cover(ramsey_->omega, static_cast<std::size_t>(columns));
    if (ramsey_->rate) rate_.cover(*ramsey_->rate, static_cast<std::size_t>(rows));
    replay();
    prune();
}

bool GridPosterior::fits(double parts) const {
    return parts * static_cast<double>(omega_.size() * rate_.size()) <= accuracy_.most_cells;
}

bool GridPosterior::rate_resolved() const {
    if (!ramsey_->rate) return true;
    // The rate has no fringes, so its width at fixed ω tells after the fact whether the cells suffice.
    const PlaneCovariance& c = lead_.covariance;
    const double conditional = c.yy - (c.xx > 0 ? square(c.xy) / c.xx : 0);
    return conditional >= square(accuracy_.oversampling * rate_.spacing()) ||
           rate_.spacing() < 1e-9 * ramsey_->rate->width();
}

void GridPosterior::lay_out() {
    const std::size_t width = stride();
    cloud_.columns[kOmega].resize(width * rate_.size());
    if (ramsey_->rate) cloud_.columns[kRate].resize(cloud_.columns[kOmega].size());
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        double* first = &cloud_.columns[kOmega][row * width];
        std::fill(std::copy(omega_.centres().begin(), omega_.centres().end(), first), first + width,
                  omega_.centres().back());
        if (ramsey_->rate) std::fill_n(&cloud_.columns[kRate][row * width], width, rate_.centres()[row]);
    }
}

void GridPosterior::compute_signals(const Felt& experiment) {
    constexpr std::size_t kRecurrenceSteps = 64;  // which multiply a rounding error by some thousands
    constexpr std::size_t kShortestLag = 64;      // so that a step need not wait for the one before
    const double contrast = ramsey_->rate ? 1 : experiment.contrast;
    scratch_.values.resize(cloud_.columns[kOmega].size());
    const std::span row(scratch_.values.data(), stride());
    // The fine grid of real data is quicker by a recurrence, as long as it has no gaps.
    const std::size_t lag = std::max(kShortestLag, padded(row.size() / kRecurrenceSteps));
    const bool recurs = real_data_ && row.size() > 2 * lag &&
                        omega_.centres().back() - omega_.centres().front() <
                            (static_cast<double>(omega_.size()) - 0.5) * omega_.spacing();
    kernels::fringe(recurs ? row.first(2 * lag) : row, cloud_.columns[kOmega].data(), experiment.time,
                    experiment.phase, contrast);
    if (recurs)
        kernels::continue_fringe(row, lag, static_cast<double>(lag) * omega_.spacing() * experiment.time,
                                 contrast);
    if (!ramsey_->rate) return;
    scratch_.contrasts.clear();
    for (const double rate : rate_.centres())
        scratch_.contrasts.push_back(ramsey_->contrast(rate, experiment.time));
    kernels::spread_rows(scratch_.values.data(), stride(), scratch_.contrasts);
}

bool GridPosterior::weigh(const Felt& experiment) {
    compute_signals(experiment);
    ramsey_->readout().weigh({scratch_.values}, cloud_.weight.data(), 1 / cloud_.total, experiment.outcome);
    const PlaneMoments moments = lead_moments(scratch_.values);
    if (moments.usable()) adopt(scratch_.values, moments);
    return moments.usable();
}

void GridPosterior::replay() {
    lay_out();
    const auto load_prior = [this] {
        cloud_.weight.assign(cloud_.columns[kOmega].size(), 0);
        for (std::size_t column = 0; column < omega_.size(); ++column)
            cloud_.weight[column] = omega_.prior_density(column);
        omega_.for_end_cells([this](std::size_t cell) { cloud_.weight[cell] *= omega_.quadrature(cell); });
        scratch_.contrasts.clear();
        for (std::size_t row = 0; row < rate_.size(); ++row)
            scratch_.contrasts.push_back(rate_.prior_density(row) * rate_.quadrature(row));
        kernels::spread_rows(cloud_.weight.data(), stride(), scratch_.contrasts);
        refresh();
    };
    load_prior();
    if (!real_data_ &&
        std::all_of(record_.begin(), record_.end(), [this](const Felt& past) { return weigh(past); }))
        return;

    // Summed logarithms are slower, but no order of surprising outcomes makes them underflow.
    load_prior();
    LikelihoodSum& sum = scratch_.likelihood;
    // Single shots cannot overshoot the capacity, as several can by up to as many again.
    const bool single =
        std::ranges::all_of(record_, [](const Felt& past) { return past.outcome.shots == 1; });
    sum.capacity = (single ? 2 : 1) * LikelihoodSum::kSafeCapacity;
    sum.start(cloud_.weight.size());
    for (const Felt& past : record_) {
        compute_signals(past);
        ramsey_->readout().accumulate({scratch_.values}, past.outcome, sum);
    }
    sum.finish();
    kernels::weigh_logarithms(sum.logs, cloud_.weight.data(), 1 / cloud_.total, 1);
    adopt(sum.logs, lead_moments(sum.logs));
}

void GridPosterior::sum_masses() {
    scratch_.column_mass.assign(omega_.size(), 0);
    scratch_.row_mass.clear();
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        const double* weights = &cloud_.weight[row * stride()];
        for (std::size_t column = 0; column < omega_.size(); ++column)
            scratch_.column_mass[column] += weights[column];
        scratch_.row_mass.push_back(ramsey_->rate ? std::reduce(weights, weights + omega_.size())
                                                  : cloud_.total);
    }
}

void GridPosterior::prune(double mass) {
    variance_at_pruning_ = lead_.covariance.xx;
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
    adopt(scratch_.values, lead_);
}

Parameters GridPosterior::draw(Random& random) const {
    const std::size_t cell = kernels::pick(cloud_.weight, random.uniform() * cloud_.total);
    // A uniform step within the cell adds spacing²/12 to the variance; shrinking takes that back out.
    constexpr double kUniformVariance = 1.0 / 12;
    const auto within = [&](double centre, double spacing, double middle, double variance) {
        const double offset = centre - middle + (random.uniform() - 0.5) * spacing;
        return middle +
               offset * std::sqrt(std::max(0.25, variance / (variance + kUniformVariance * square(spacing))));
    };
    const Point mean = lead_.mean;
    const PlaneCovariance& covariance = lead_.covariance;
    return {within(cloud_.columns[kOmega][cell], omega_.spacing(), mean.x, covariance.xx),
            ramsey_->rate ? within(cloud_.columns[kRate][cell], rate_.spacing(), mean.y, covariance.yy)
                          : ramsey_->known_rate};
}

void GridPosterior::cell_densities(std::vector<double>& densities) const {
    densities.resize(rate_.size() * omega_.size());
    for (std::size_t row = 0; row < rate_.size(); ++row) {
        const std::span cells(&densities[row * omega_.size()], omega_.size());
        const double scale = 1 / rate_.quadrature(row);
        std::ranges::transform(std::span(&cloud_.weight[row * stride()], cells.size()), cells.begin(),
                               [scale](double weight) { return scale * weight; });
        omega_.for_end_cells([&](std::size_t cell) { cells[cell] /= omega_.quadrature(cell); });
    }
}

Density GridPosterior::density() const {
    Density density{omega_.centres(), rate_.centres(), {}, {omega_.spacing(), rate_.spacing()}};
    cell_densities(density.mass);
    const double total = std::reduce(density.mass.begin(), density.mass.end());
    for (double& mass : density.mass) mass /= total;
    return density;
}

bool GridPosterior::covers(const Parameters& point) const {
    const auto column = omega_.locate(point[kOmega]);
    const auto row = rate_.locate(point[kRate]);
    if (!column || !row) return false;
    thread_local std::vector<double> densities;
    cell_densities(densities);
    // As for `highest_density_region`, but without sorting: of equally dense cells, the earlier comes first.
    const auto place = densities.begin() + static_cast<std::ptrdiff_t>(*row * omega_.size() + *column);
    const auto own = static_cast<float>(*place);
    const auto mass_above = [](auto first, auto last, float level) {
        return std::transform_reduce(first, last, 0.0, std::plus<>(), [level](double mass) {
            return static_cast<float>(mass) > level ? mass : 0;
        });
    };
    const double denser = mass_above(densities.begin(), place, std::nextafter(own, -1.0F)) + own / 2 +
                          mass_above(place, densities.end(), own);
    return denser < kCredibleLevel * std::reduce(densities.begin(), densities.end());
}

void GridPosterior::marginalise(Marginal& marginal) const {
    marginal.begin(lead_, cloud_.total, omega_.spacing(), omega_.size());
    const std::size_t width = stride();
    for (std::size_t column = 0; column < omega_.size(); ++column) {
        if (!ramsey_->rate) {
            marginal.add(cloud_.columns[kOmega][column], cloud_.weight[column], 0, 0);
            continue;
        }
        double mass = 0;
        double first = 0;
        double second = 0;
        for (std::size_t row = 0; row < rate_.size(); ++row) {
            const double weight = cloud_.weight[row * width + column];
            const double offset = rate_.centres()[row] - lead_.mean.y;
            mass += weight;
            first += weight * offset;
            second += weight * offset * offset;
        }
        marginal.add(cloud_.columns[kOmega][column], mass, first, second);
    }
    marginal.finish();
}

}  // namespace larmor
