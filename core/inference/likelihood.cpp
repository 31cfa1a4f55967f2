#include "inference/likelihood.h"

#include <algorithm>
#include <cmath>

#include "model/likelihood_kernels.h"
#include "support/statistics.h"

namespace larmor {
namespace {

/// On the way to the peaks, no row counts for more than this ratio of its signal's variance under the prior
/// to its noise. A few sharper ones would confine the cloud to a thin, curved sheet, on which it cannot move.
constexpr double kBluntSignalToNoise = 8;
/// Each part of that way has rows that are worth at most this many such rows.
constexpr double kRowsInPart = 12;
/// Smaller than any fringe that a cloud could follow, as a share of a parameter's range.
constexpr double kRoughnessStep = 1e-6;
constexpr std::size_t kPointsForRanking = 32;
/// Each later part has so many more than two thirds of all the rows before it.
constexpr std::size_t kRowsInFirstPart = 3;
/// For a count that is predicted to be certain.
constexpr double kLeastCountVariance = 0.01;

struct RankedRow {
    Experiment experiment;
    double signal_to_noise;
    double roughness;  ///< the whole logarithm of how quickly its signal varies with the parameters
};

/// The smoothest first, as short times are, and those that are alike in random order.
std::vector<RankedRow> ranked_rows(const Model& model, const Record& record, Random& random) {
    Columns points;
    model.spread_over_prior(points, kPointsForRanking, random);
    Columns moved = points;
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Prior& range = model.parameters[j].range;
        for (double& value : moved[j])
            value = range.reflect(value + kRoughnessStep * range.width() * random.normal());
    }
    model.derive(moved);
    std::vector<RankedRow> rows;
    Prediction here, there;
    for (const Experiment& experiment : record) {
        const Readout& readout = model.readout(experiment.design);
        model.predict(points, experiment.design, here);
        model.predict(moved, experiment.design, there);
        Tally signal;
        double noise = 0, change = 0;
        for (std::size_t i = 0; i < kPointsForRanking; ++i) {
            signal.add(readout.response().slope * (here.value[i] - here.value[0]));
            noise += readout.variance({here.value[i], readout.law() == OutcomeLaw::Normal ? here.sd[i] : 0});
            change += square(there.value[i] - here.value[i]);
        }
        const double spread = square(signal.mean().error * kPointsForRanking) + kNearZero;
        rows.push_back(
            {experiment,
             static_cast<double>(experiment.outcome.shots) * spread / std::max(noise, 1e-12 * spread),
             std::round(std::log(change / spread + kNearZero))});
    }
    std::shuffle(rows.begin(), rows.end(), random);
    std::ranges::stable_sort(rows, {}, &RankedRow::roughness);
    return rows;
}

LogLikelihood blunted_part(const Model& model, std::span<const RankedRow> rows, Random& random) {
    double worth = 0;
    for (const RankedRow& row : rows) worth += std::min(1.0, row.signal_to_noise / kBluntSignalToNoise);
    Record whole;
    std::vector<std::pair<Experiment, double>> weakened;
    for (const RankedRow& row : rows) {
        if (random.uniform() * worth > kRowsInPart) continue;
        if (row.signal_to_noise > kBluntSignalToNoise) {
            weakened.emplace_back(row.experiment, kBluntSignalToNoise / row.signal_to_noise);
        } else {
            whole.push_back(row.experiment);
        }
    }
    return [&model, whole, weakened](const Columns& points, Lanes<double>& result) {
        thread_local Prediction prediction;
        log_likelihood(model, whole, points, result);
        for (const auto& [experiment, power] : weakened) {
            model.predict(points, experiment.design, prediction);
            model.readout(experiment.design).log_likelihood(prediction.as_signals(), experiment.outcome);
            kernels::add_multiple(result, prediction.value.data(), power);
        }
    };
}

}  // namespace

LogLikelihood sum_of(LogLikelihood first, LogLikelihood second, double factor) {
    return [first = std::move(first), second = std::move(second), factor, part = Lanes<double>()](
               const Columns& points, Lanes<double>& result) mutable {
        first ? first(points, result) : result.assign(points.front().size(), 0);
        second(points, part);
        kernels::add_multiple(result, part.data(), factor);
    };
}

void log_likelihood(const Model& model, std::span<const Experiment> experiments, const Columns& points,
                    Lanes<double>& result) {
    thread_local LikelihoodSum sum;
    thread_local Prediction prediction;
    sum.start(points.front().size());
    for (const auto& [design, outcome] : experiments) {
        model.predict(points, design, prediction);
        model.readout(design).accumulate(prediction.as_signals(), outcome, sum);
    }
    sum.finish();
    result.swap(sum.logs);
}

Columns columns_of(const Model& model, std::span<const Parameters> points) {
    Columns columns(model.parameters.size(), Lanes<double>(padded(points.size())));
    for (std::size_t j = 0; j < columns.size(); ++j) {
        for (std::size_t i = 0; i < columns[j].size(); ++i)
            columns[j][i] = points[i < points.size() ? i : 0][j];
    }
    model.derive(columns);
    return columns;
}

void RecordLikelihood::clear() {
    rows_.clear();
    pooled_ = 0;
    pooling_constant_ = 0;
}

void RecordLikelihood::add(std::span<const Experiment> experiments) {
    rows_.insert(rows_.end(), experiments.begin(), experiments.end());
}

void RecordLikelihood::pool() {
    constexpr std::size_t kGrowthWorthSorting = 8;  // an eighth
    if (rows_.size() <= pooled_ + pooled_ / kGrowthWorthSorting) return;
    Record fewer = pooled(rows_, *model_);
    const auto normal = [](const Protocol& protocol) {
        return protocol.readout->law() == OutcomeLaw::Normal;
    };
    if (fewer.size() < rows_.size() && std::ranges::any_of(model_->protocols, normal)) {
        // Pooled readings lose their scatter about their mean, which is the same at every point.
        Random random;
        const Parameters point = model_->draw(random);
        const Columns reference = columns_of(*model_, {&point, 1});
        Lanes<double> apart, together;
        evaluate(reference, apart);
        log_likelihood(*model_, fewer, reference, together);
        pooling_constant_ += apart.front() - together.front();
    }
    rows_ = std::move(fewer);
    pooled_ = rows_.size();
}

double RecordLikelihood::deviance(const Parameters& point) const {
    const Columns columns = columns_of(*model_, {&point, 1});
    Prediction prediction;
    double sum = 0;
    for (const auto& [design, outcome] : rows_) {
        const Readout& readout = model_->readout(design);
        model_->predict(columns, design, prediction);
        sum += readout.saturated_log_likelihood(outcome, prediction.sd.empty() ? 0 : prediction.sd[0]);
        readout.log_likelihood(prediction.as_signals(), outcome);
        sum -= prediction.value[0];
    }
    return 2 * sum;
}

void RecordLikelihood::evaluate(const Columns& points, Lanes<double>& result) const {
    log_likelihood(*model_, rows_, points, result);
}

void RecordLikelihood::linearise(const Columns& points, std::size_t count,
                                 const std::function<void(const Sensitivity&)>& use) const {
    Prediction prediction;
    std::vector<double> score(count), information(count);
    for (const auto& [design, outcome] : rows_) {
        const Readout& readout = model_->readout(design);
        const bool normal = readout.law() == OutcomeLaw::Normal;
        const Response response = readout.response();
        const auto shots = static_cast<double>(outcome.shots);
        const double seen = readout.per_shot(outcome);
        model_->predict(points, design, prediction);
        for (std::size_t i = 0; i < count; ++i) {
            const double variance =
                normal ? square(prediction.sd[i])
                       : std::max(readout.variance({prediction.value[i]}), kLeastCountVariance / shots);
            score[i] = shots * response.slope * (seen - response.at(prediction.value[i])) / variance;
            information[i] = shots * square(response.slope) / variance;
        }
        use({prediction.value.data(), score.data(), information.data()});
        if (!normal || std::ranges::count(prediction.sd, prediction.sd[0]) == std::ssize(prediction.sd))
            continue;
        for (std::size_t i = 0; i < count; ++i) {
            score[i] = (square(score[i]) / information[i] - 1) / prediction.sd[i];
            information[i] = 2 / square(prediction.sd[i]);
        }
        use({prediction.sd.data(), score.data(), information.data()});
    }
}

std::vector<LogLikelihood> RecordLikelihood::approach(Random& random) const {
    const std::vector<RankedRow> rows = ranked_rows(*model_, rows_, random);
    std::vector<LogLikelihood> parts;
    for (std::span<const RankedRow> left = rows; !left.empty();) {
        const auto group =
            left.first(std::min(left.size(), kRowsInFirstPart + (rows.size() - left.size()) * 2 / 3));
        parts.push_back(blunted_part(*model_, group, random));
        left = left.subspan(group.size());
    }
    return parts;
}

}  // namespace larmor
