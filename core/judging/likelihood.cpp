#include "judging/likelihood.h"

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Rounding leaves about this share of the variance, even of a signal without noise.
constexpr double kLeastUnexplained = 1e-10;
/// Beyond the parameters: for the offset, the scale and the noise, and one more.
constexpr std::size_t kFewestSparePoints = 4;

/// Recorded errors only weight the points against each other.
std::vector<double> weights_of(const std::vector<SweepPoint>& points) {
    std::vector<double> weights;
    weights.reserve(points.size());
    double total = 0;
    for (const SweepPoint& point : points)
        total += weights.emplace_back(point.error > 0 ? square(points.front().error / point.error) : 1);
    for (double& weight : weights) weight /= total;
    return weights;
}

}  // namespace

GainFit::GainFit(const Model& model, const AnalogueTrace& trace)
    : model_(model), trace_(trace), weights_(weights_of(trace.points)) {
    const std::vector<SweepPoint>& points = trace.points;
    for (std::size_t k = 0; k < points.size(); ++k) mean_ += weights_[k] * points[k].signal;
    for (std::size_t k = 0; k < points.size(); ++k)
        variance_ += weights_[k] * square(points[k].signal - mean_);
    if (points.size() < model.parameters.size() + kFewestSparePoints)
        refuse(Text::tr("the sweep has too few points for this model"));
    if (!(variance_ > 1e-24 * square(mean_)))
        refuse(Text::tr("the signal is constant, so there is no fringe to fit"));
}

void GainFit::fit(const Columns& points) {
    const std::size_t count = points.front().size();
    for (Lanes<double>* sums : {&sums_, &squares_, &products_}) sums->assign(count, 0);
    for (std::size_t k = 0; k < weights_.size(); ++k) {
        model_.predict(points, trace_.points[k].design, prediction_);
        if (k == 0) first_ = prediction_.value;  // a large offset would cancel in the squares
        const double weight = weights_[k];
        const double signal = trace_.points[k].signal - mean_;
        const double* __restrict predicted = prediction_.value.data();
        const double* __restrict first = first_.data();
        double* __restrict sums = sums_.data();
        double* __restrict squares = squares_.data();
        double* __restrict products = products_.data();
        for (std::size_t i = 0; i < count; ++i) {
            const double value = predicted[i] - first[i];
            sums[i] += weight * value;
            squares[i] += weight * value * value;
            products[i] += weight * value * signal;
        }
    }
}

double GainFit::gain(std::size_t i) const {
    const double level = trace_.has_offset ? 0 : sums_[i] + first_[i];
    return (products_[i] + level * mean_) /
           (squares_[i] * (1 + 1e-12) - square(sums_[i]) + square(level) + 1e-200);
}

double GainFit::offset(std::size_t i) const {
    return trace_.has_offset ? mean_ - gain(i) * (sums_[i] + first_[i]) : 0;
}

double GainFit::unexplained(std::size_t i) const {
    const double slope = gain(i);
    const double bias = trace_.has_offset ? 0 : mean_ - slope * (sums_[i] + first_[i]);
    const double left = variance_ - 2 * slope * products_[i] +
                        square(slope) * (squares_[i] - square(sums_[i])) + square(bias);
    return std::max(kLeastUnexplained, left / variance_);
}

double GainFit::log_likelihood(std::size_t i) const {
    // Each linear coefficient has a flat prior as wide as the signal, of which n points leave 1/√n. A
    // constant has one such coefficient.
    const auto size = static_cast<double>(weights_.size());
    return -(size - coefficients()) / 2 * std::log(unexplained(i)) -
           (coefficients() - 1) / 2 * std::log(size);
}

void GainFit::linearise(const Columns& points, std::size_t count,
                        const std::function<void(const Sensitivity&)>& use) {
    fit(points);
    const std::size_t size = points.front().size();
    std::vector<double> gains(size), offsets(size), precision(count), score(count), information(count);
    for (std::size_t i = 0; i < size; ++i) {
        gains[i] = gain(i);
        offsets[i] = offset(i) - mean_;
    }
    for (std::size_t i = 0; i < count; ++i)
        precision[i] = (static_cast<double>(weights_.size()) - coefficients()) / (unexplained(i) * variance_);
    for (std::size_t k = 0; k < weights_.size(); ++k) {
        model_.predict(points, trace_.points[k].design, prediction_);
        Lanes<double>& fitted = prediction_.value;
        for (std::size_t i = 0; i < size; ++i) fitted[i] = offsets[i] + gains[i] * fitted[i];
        for (std::size_t i = 0; i < count; ++i) {
            information[i] = weights_[k] * precision[i];
            score[i] = information[i] * (trace_.points[k].signal - mean_ - fitted[i]);
        }
        use({fitted.data(), score.data(), information.data()});
    }
}

DatasetLikelihood::DatasetLikelihood(const Model& model, const Dataset& data)
    : model_(model), counts_(model) {
    counts_.add(data.counts);
    counts_.pool();
    for (const AnalogueTrace& trace : data.traces) traces_.emplace_back(model, trace);
}

double DatasetLikelihood::at(const Parameters& point) const {
    Lanes<double> values;
    evaluate(columns_of(model_, {&point, 1}), values);
    return values.front();
}

void DatasetLikelihood::evaluate(const Columns& points, Lanes<double>& result) const {
    counts_.evaluate(points, result);
    for (double& value : result) value += counts_.pooling_constant();
    for (GainFit& trace : traces_) {
        trace.fit(points);
        for (std::size_t i = 0; i < result.size(); ++i) result[i] += trace.log_likelihood(i);
    }
}

void DatasetLikelihood::linearise(const Columns& points, std::size_t count,
                                  const std::function<void(const Sensitivity&)>& use) const {
    counts_.linearise(points, count, use);
    for (GainFit& trace : traces_) trace.linearise(points, count, use);
}

std::vector<LogLikelihood> DatasetLikelihood::approach(Random& random) const {
    return approached ? counts_.approach(random) : std::vector<LogLikelihood>{};
}

}  // namespace larmor
