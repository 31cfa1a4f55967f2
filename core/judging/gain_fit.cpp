#include "judging/gain_fit.h"

#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Weighted least squares of a signal against the model's means, at many values of the parameters at once.
class LineFits {
public:
    LineFits(const Model& model, const std::vector<SweepPoint>& points) : model_(model), points_(points) {
        double total = 0;
        for (const SweepPoint& point : points)
            total += weights_.emplace_back(point.error > 0 ? square(points.front().error / point.error) : 1);
        for (std::size_t k = 0; k < points.size(); ++k) level_ += (weights_[k] /= total) * points[k].signal;
        for (std::size_t k = 0; k < points.size(); ++k)
            variance_ += weights_[k] * square(points[k].signal - level_);
        if (points.size() < model.parameters.size() + 4)
            refuse(Text::tr("the sweep has too few points for this model"));
        if (!(variance_ > 1e-24 * square(level_)))
            refuse(Text::tr("the signal is constant, so there is no fringe to fit"));
    }

    void fit(const Columns& at) {
        const std::size_t count = at.front().size();
        for (Lanes<double>* sums : {&mean_, &squares_, &products_}) sums->assign(count, 0);
        for (std::size_t k = 0; k < points_.size(); ++k) {
            model_.predict(at, points_[k].design, prediction_);
            if (k == 0) first_ = prediction_.value;  // a large offset would cancel in the squares
            const double weight = weights_[k];
            const double signal = points_[k].signal - level_;
            for (std::size_t i = 0; i < count; ++i) {
                const double value = prediction_.value[i] - first_[i];
                mean_[i] += weight * value;
                squares_[i] += weight * value * value;
                products_[i] += weight * value * signal;
            }
        }
    }

    [[nodiscard]] double gain(std::size_t i) const {
        return products_[i] / (squares_[i] * (1 + 1e-12) - square(mean_[i]) + 1e-200);
    }
    [[nodiscard]] double offset(std::size_t i) const { return level_ - gain(i) * (mean_[i] + first_[i]); }
    [[nodiscard]] double unexplained(std::size_t i) const {
        return std::max(1e-10, 1 - gain(i) * products_[i] / variance_);
    }

private:
    const Model& model_;
    const std::vector<SweepPoint>& points_;
    std::vector<double> weights_;
    double level_ = 0;
    double variance_ = 0;
    Prediction prediction_;
    Lanes<double> first_, mean_, squares_, products_;
};

}  // namespace

LogLikelihood likelihood_through_gain(const Model& model, const std::vector<SweepPoint>& points) {
    const double power = (static_cast<double>(points.size()) - 2) / 2;
    return
        [fits = std::make_shared<LineFits>(model, points), power](const Columns& at, Lanes<double>& result) {
            fits->fit(at);
            result.resize(at.front().size());
            for (std::size_t i = 0; i < result.size(); ++i)
                result[i] = -power * std::log(fits->unexplained(i));
        };
}

std::pair<Fringe, double> best_gain(const Model& model, const Parameters& parameters,
                                    const std::vector<SweepPoint>& points) {
    Columns at;
    for (std::size_t i = 0; i < model.parameters.size(); ++i) at.emplace_back(kLanes, parameters[i]);
    model.derive(at);
    LineFits fits(model, points);
    fits.fit(at);
    return {{.parameters = parameters, .offset = fits.offset(0), .amplitude = fits.gain(0)},
            fits.unexplained(0)};
}

}  // namespace larmor
