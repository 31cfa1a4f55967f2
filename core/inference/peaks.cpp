#include "inference/peaks.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/statistics.h"

namespace larmor {
namespace {

constexpr int kMostIterations = 60;
constexpr double kDifferenceStep = 1e-8;  ///< as a share of the range
/// A climb ends when a full step promises less than this in the logarithm.
constexpr double kNegligibleGain = 1e-3;
/// A peak this far below the best, in the logarithm, is dropped.
constexpr double kHopeless = 40;
/// The first steps are too damped to show where a climb leads.
constexpr int kIterationsBeforeJudging = 4;
/// Two climbs within this squared Mahalanobis distance are on the same peak.
constexpr double kSamePeak = 2;
constexpr double kFirstDamping = 1e-3;
constexpr double kMostDamping = 1e6;
constexpr double kImpossible = -1e300;
/// After a step that gains, and after one that does not.
constexpr double kDampingFall = 8;
constexpr double kDampingRise = 6;

using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;

/// Gradient and curvature are with respect to each parameter over its range.
struct Climber {
    Parameters point{};
    double log_likelihood = 0;
    double height = 0;  ///< with the prior
    double damping = kFirstDamping;
    double promise = 0;  ///< of a full step
    bool arrived = false;
    Vector gradient;
    Matrix curvature;
};

/// The normal law that stands for a parameter's prior.
struct NormalPrior {
    double offset;     ///< of the value from the centre, over the range
    double precision;  ///< in the same unit
};

NormalPrior normal_prior(const Variable& parameter, double value) {
    constexpr double kUniformPrecision = 12;
    const Prior& prior = parameter.range;
    if (parameter.periodic) return {0, kUniformPrecision};
    if (prior.logarithmic) {
        const double stretch = prior.width() / (value * std::log(prior.max / prior.min));
        return {(std::log(value / prior.min) / std::log(prior.max / prior.min) - 0.5) / stretch,
                kUniformPrecision * square(stretch)};
    }
    if (prior.sd * std::sqrt(kUniformPrecision) > prior.width())
        return {(value - prior.min) / prior.width() - 0.5, kUniformPrecision};
    return {(value - prior.centre) / prior.width(), square(prior.width() / prior.sd)};
}

class Ascent {
public:
    Ascent(const Model& model, const Likelihood& likelihood)
        : model_(model), likelihood_(likelihood), size_(static_cast<Eigen::Index>(model.parameters.size())) {}

    [[nodiscard]] std::vector<Climber> climbers_at(std::span<const Parameters> points) const {
        const Columns columns = columns_of(model_, points);
        Lanes<double> values;
        likelihood_.evaluate(columns, values);
        const double* joint = model_.joint_prior(columns);
        std::vector<Climber> climbers(points.size());
        for (std::size_t i = 0; i < points.size(); ++i) {
            double height = values[i] + (joint == nullptr ? 0
                                         : joint[i] > 0   ? std::log(joint[i])
                                                          : kImpossible);
            for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
                const NormalPrior prior = normal_prior(model_.parameters[j], points[i][j]);
                height -= prior.precision * square(prior.offset) / 2;
            }
            climbers[i] = {points[i], values[i], std::isnan(height) ? kImpossible : height};
        }
        return climbers;
    }

    void linearise(std::span<Climber* const> climbers) const {
        const std::size_t count = climbers.size();
        const std::size_t size = model_.parameters.size();
        // The points come first, and then the same moved along each parameter in turn.
        std::vector<Parameters> points((size + 1) * count);
        std::vector<double> per_step(size * count);
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t block = 0; block <= size; ++block)
                points[block * count + i] = climbers[i]->point;
            for (std::size_t j = 0; j < size; ++j) {
                const Prior& range = model_.parameters[j].range;
                double& value = points[(j + 1) * count + i][j];
                const double step = kDifferenceStep *
                                    (range.logarithmic ? std::min(10 * value, range.width()) : range.width());
                value += value + step > range.max ? -step : step;
                per_step[j * count + i] = value != points[i][j] ? range.width() / (value - points[i][j]) : 0;
            }
        }
        std::vector<double> slope(size * count), weighted(count), gradient(size * count),
            curvature(size * size * count);
        likelihood_.linearise(columns_of(model_, points), count, [&](const Sensitivity& row) {
            for (std::size_t j = 0; j < size; ++j) {
                for (std::size_t i = 0; i < count; ++i) {
                    const double change =
                        (row.value[(j + 1) * count + i] - row.value[i]) * per_step[j * count + i];
                    slope[j * count + i] = change;
                    weighted[i] = change * row.information[i];
                    gradient[j * count + i] += change * row.score[i];
                }
                for (std::size_t k = 0; k <= j; ++k) {
                    for (std::size_t i = 0; i < count; ++i)
                        curvature[(j * size + k) * count + i] += weighted[i] * slope[k * count + i];
                }
            }
        });
        for (std::size_t i = 0; i < count; ++i) {
            Climber& climber = *climbers[i];
            climber.gradient.resize(size_);
            climber.curvature.resize(size_, size_);
            for (Eigen::Index j = 0; j < size_; ++j) {
                const auto at = static_cast<std::size_t>(j);
                const NormalPrior prior = normal_prior(model_.parameters[at], climber.point[at]);
                for (Eigen::Index k = 0; k <= j; ++k)
                    climber.curvature(j, k) = climber.curvature(k, j) =
                        curvature[(at * size + static_cast<std::size_t>(k)) * count + i];
                climber.gradient(j) = gradient[at * count + i] - prior.precision * prior.offset;
                climber.curvature(j, j) += prior.precision;
            }
        }
    }

    /// Where a damped step leads. It also notes what a full step promises.
    [[nodiscard]] Parameters step(Climber& climber) const {
        Matrix curvature = climber.curvature;
        Vector gradient = climber.gradient;
        for (Eigen::Index j = 0; j < size_; ++j) {
            const Variable& parameter = model_.parameters[static_cast<std::size_t>(j)];
            const double end = gradient(j) > 0 ? parameter.range.max : parameter.range.min;
            if (parameter.periodic || climber.point[static_cast<std::size_t>(j)] != end) continue;
            curvature.row(j).setZero();  // it presses against an end of its range, and stays there
            curvature.col(j).setZero();
            curvature(j, j) = 1;
            gradient(j) = 0;
        }
        climber.promise = gradient.dot(curvature.ldlt().solve(gradient)) / 2;
        curvature.diagonal() *= 1 + climber.damping;
        const Vector change = curvature.ldlt().solve(gradient);
        Parameters point = climber.point;
        for (std::size_t j = 0; j < model_.parameters.size() && change.allFinite(); ++j) {
            const Variable& parameter = model_.parameters[j];
            point[j] =
                parameter.fit(point[j] + parameter.range.width() * change(static_cast<Eigen::Index>(j)));
        }
        return point;
    }

    [[nodiscard]] bool same_peak(const Climber& higher, const Climber& lower) const {
        Vector offset(size_);
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Variable& parameter = model_.parameters[j];
            offset(static_cast<Eigen::Index>(j)) =
                parameter.difference(lower.point[j], higher.point[j]) / parameter.range.width();
        }
        return offset.dot(higher.curvature * offset) < kSamePeak;
    }

    [[nodiscard]] Peak peak_of(const Climber& climber) const {
        const Eigen::LDLT<Matrix> factors(climber.curvature);
        const Matrix covariance = factors.solve(Matrix::Identity(size_, size_));
        Peak peak{.log_likelihood = climber.log_likelihood,
                  .log_evidence = climber.height - factors.vectorD().array().abs().log().sum() / 2 -
                                  std::log(model_.joint_prior_mass)};
        peak.moments.mean = climber.point;
        for (std::size_t j = 0; j < model_.parameters.size(); ++j) {
            const Variable& parameter = model_.parameters[j];
            peak.log_evidence += std::log(normal_prior(parameter, climber.point[j]).precision) / 2;
            for (std::size_t k = 0; k <= j; ++k)
                peak.moments.set_covariance(
                    j, k,
                    covariance(static_cast<Eigen::Index>(j), static_cast<Eigen::Index>(k)) *
                        parameter.range.width() * model_.parameters[k].range.width());
        }
        return peak;
    }

private:
    const Model& model_;
    const Likelihood& likelihood_;
    Eigen::Index size_;
};

/// Drops the climbers that have joined a higher one, and those that cannot come near the best.
void thin_out(const Ascent& ascent, std::vector<Climber>& climbers, bool judging) {
    std::ranges::stable_sort(climbers, std::greater<>(), &Climber::height);
    std::vector<Climber> kept;
    for (Climber& climber : climbers) {
        const bool hopeless = judging && !kept.empty() &&
                              !(climber.height + 2 * climber.promise > kept.front().height - kHopeless);
        if (!hopeless && std::ranges::none_of(
                             kept, [&](const Climber& higher) { return ascent.same_peak(higher, climber); }))
            kept.push_back(std::move(climber));
    }
    climbers = std::move(kept);
}

}  // namespace

std::vector<Peak> climb_peaks(const Model& model, const Likelihood& likelihood,
                              std::span<const Parameters> starts, const std::stop_token& stop) {
    if (starts.empty()) return {};
    const Ascent ascent(model, likelihood);
    std::vector<Climber> climbers = ascent.climbers_at(starts);
    for (int iteration = 0;; ++iteration) {
        std::vector<Climber*> moved;
        for (Climber& climber : climbers) {
            if (climber.gradient.size() == 0) moved.push_back(&climber);
        }
        if (!moved.empty()) ascent.linearise(moved);
        thin_out(ascent, climbers, iteration >= kIterationsBeforeJudging);
        if (iteration == kMostIterations || stop.stop_requested()) break;
        std::vector<Climber*> climbing;
        std::vector<Parameters> trials;
        for (Climber& climber : climbers) {
            if (climber.arrived) continue;
            const Parameters trial = ascent.step(climber);
            climber.arrived = !(climber.promise > kNegligibleGain) || climber.damping > kMostDamping;
            if (climber.arrived) {
                climber.promise = 0;
                continue;
            }
            climbing.push_back(&climber);
            trials.push_back(trial);
        }
        if (trials.empty()) break;
        std::vector<Climber> tried = ascent.climbers_at(trials);
        for (std::size_t i = 0; i < tried.size(); ++i) {
            tried[i].damping = climbing[i]->damping / kDampingFall;
            tried[i].promise = climbing[i]->promise;
            climbing[i]->damping *= kDampingRise;
            if (tried[i].height > climbing[i]->height) *climbing[i] = std::move(tried[i]);
        }
    }
    std::vector<Peak> peaks;
    for (const Climber& climber : climbers) {
        if (!(climber.height > climbers.front().height - kHopeless)) continue;
        if (const Peak peak = ascent.peak_of(climber); std::isfinite(peak.log_evidence))
            peaks.push_back(peak);
    }
    std::ranges::stable_sort(peaks, std::greater<>(), &Peak::log_evidence);
    return peaks;
}

std::vector<Parameters> starts_along_axes(const Model& model, const LogLikelihood& likelihood,
                                          const Parameters& point) {
    constexpr std::size_t kPointsOnLine = 1024;
    constexpr std::size_t kMaximaOnLine = 12;
    std::vector<Parameters> starts;
    Lanes<double> values;
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        std::vector<Parameters> line(kPointsOnLine, point);
        for (std::size_t i = 0; i < kPointsOnLine; ++i)
            line[i][j] = model.parameters[j].range.quantile((static_cast<double>(i) + 0.5) / kPointsOnLine);
        likelihood(columns_of(model, line), values);
        std::vector<std::size_t> maxima;
        for (std::size_t i = 0; i < kPointsOnLine; ++i) {
            if ((i == 0 || values[i] > values[i - 1]) &&
                (i + 1 == kPointsOnLine || values[i] >= values[i + 1]))
                maxima.push_back(i);
        }
        std::ranges::stable_sort(maxima, std::greater<>(), [&](std::size_t i) { return values[i]; });
        maxima.resize(std::min(maxima.size(), kMaximaOnLine));
        for (const std::size_t i : maxima) starts.push_back(line[i]);
    }
    return starts;
}

void log_prior(const Model& model, const Columns& points, Lanes<double>& result) {
    double constant = -std::log(model.joint_prior_mass);
    for (const Variable& parameter : model.parameters) constant += parameter.range.log_normaliser();
    result.assign(points.front().size(), constant);
    for (std::size_t j = 0; j < model.parameters.size(); ++j) {
        const Prior& prior = model.parameters[j].range;
        for (std::size_t i = 0; i < result.size() && !prior.uniform(); ++i)
            result[i] += prior.log_density(points[j][i]);
    }
    const double* joint = model.joint_prior(points);
    for (std::size_t i = 0; joint != nullptr && i < result.size(); ++i)
        result[i] += std::log(std::max(joint[i], 1e-100));
}

}  // namespace larmor
