#include "inference/metropolis_filter.h"

#include "support/text.h"

namespace larmor {
namespace {

/// After a new fit that did not help, the record grows by this factor before the next.
constexpr double kGrowthBetweenFits = 1.3;
/// The best particles of two good clouds differ by a few in the deviance.
constexpr double kClearDifference = 10;
/// Outcomes that lengthen the record by less than this share are quicker to absorb than a new fit is.
constexpr double kGrowthWorthAFit = 0.125;
constexpr std::size_t kHintsForAFit = 16;

}  // namespace

MetropolisFilter::MetropolisFilter(ModelPtr model, int particles)
    : ParticleFilter(std::move(model), particles), record_(*model_) {
    metropolis_.start(cloud_);
}

void MetropolisFilter::reset(Random random) {
    ParticleFilter::reset(random);
    record_.clear();
    doubt_ = {};
    metropolis_.start(cloud_);
}

Update MetropolisFilter::update(std::span<const Experiment> call) {
    Update update = ParticleFilter::update(call);
    record_.add(call);
    doubt_.outcomes += std::ssize(call);
    if (update.resampled) examine();
    update.lost = in_doubt();
    if (!update.lost || doubt_.outcomes < doubt_.next_fit) return update;
    recover(update.resampled ? doubt_.deviance : record_.deviance(cloud_.heaviest(*model_)));
    update.resampled = true;
    update.found = !in_doubt();
    doubt_.next_fit =
        update.found ? 0
                     : static_cast<std::int64_t>(kGrowthBetweenFits * static_cast<double>(doubt_.outcomes));
    return update;
}

void MetropolisFilter::resample_and_move(std::size_t count, std::span<const Experiment> newest) {
    record_.pool();
    renew(count,
          {sum_of(record_.function(), likelihood_of(newest), newest_power_), record_.rows() + newest.size()});
}

void MetropolisFilter::renew(std::size_t count, const MoveTarget& absorbed) {
    metropolis_.renew(*model_, cloud_, count, absorbed, random_);
    count_ = count;
    take_as_fresh();
}

void MetropolisFilter::absorb(const MoveTarget& known, const MoveTarget& added) {
    temper(added.likelihood, [&] {
        renew(count_, {sum_of(known.likelihood, added.likelihood, newest_power_), known.rows + added.rows});
    });
}

void MetropolisFilter::examine() {
    doubt_.deviance = record_.deviance(cloud_.heaviest(*model_));
    doubt_.misfit = Surprise::misfit(doubt_.deviance, record_.rows());
    doubt_.collapsed = metropolis_.stuck();
}

void MetropolisFilter::recover(double deviance) {
    MetropolisFilter fresh = *this;
    try {
        fresh.refit({});
    } catch (const InputError&) {
        return;  // an outcome from just outside a control's range may have no likelihood elsewhere in the
                 // prior
    }
    const double gain = deviance - fresh.doubt_.deviance;
    if (gain > -kClearDifference) *this = std::move(fresh);
    if (gain > kClearDifference) surprise_ = {};
}

void MetropolisFilter::refit(const std::stop_token& stop) {
    std::vector<Parameters> hints{cloud_.heaviest(*model_)};
    while (hints.size() < kHintsForAFit) hints.push_back(draw(random_));
    fit(record_, hints, stop);
    log_evidence_ += record_.pooling_constant();
    examine();
}

int MetropolisFilter::update_all(const Record& record, const std::stop_token& stop) {
    if (record.empty()) return 0;
    if (static_cast<double>(record.size()) <= kGrowthWorthAFit * static_cast<double>(doubt_.outcomes)) {
        update(record);
        return 0;
    }
    record_.add(record);
    record_.pool();
    doubt_.outcomes += std::ssize(record);
    refit(stop);
    return 0;
}

void MetropolisFilter::settle() {
    if (record_.rows() == 0) return;
    record_.pool();
    refit({});
}

std::vector<std::string> MetropolisFilter::warnings() const {
    if (doubt_.misfit || surprise_.alarming()) return {misfit_warning()};
    if (doubt_.collapsed)
        return {
            Text::tr("the particles cannot yet follow these sharp outcomes, so the error may be too small.")};
    return {};
}

}  // namespace larmor
