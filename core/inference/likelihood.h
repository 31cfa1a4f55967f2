#pragma once

#include <functional>
#include <span>
#include <vector>

#include "model/model.h"

namespace larmor {

/// Writes the logarithm of a likelihood at each point.
using LogLikelihood = std::function<void(const Columns& points, Lanes<double>& result)>;

/// first + factor · second. `first` may be empty.
LogLikelihood sum_of(LogLikelihood first, LogLikelihood second, double factor = 1);

/// One quantity on which a likelihood depends, such as the mean of one outcome, at each of many points.
struct Sensitivity {
    const double* value;
    const double* score;        ///< ∂ log L / ∂value
    const double* information;  ///< the Fisher information on the value
};

/// What a fit from scratch needs to know of the data.
class Likelihood {
public:
    virtual ~Likelihood() = default;

    virtual void evaluate(const Columns& points, Lanes<double>& result) const = 0;
    /// Calls `use` for each quantity. Score and information are needed for the first `count` points only.
    virtual void linearise(const Columns& points, std::size_t count,
                           const std::function<void(const Sensitivity&)>& use) const = 0;
    /// Parts that lead a cloud from the prior to the peaks, the smoothest first. They need not add up to the
    /// whole, and may be blunter than it. They and `function` refer to this object.
    [[nodiscard]] virtual std::vector<LogLikelihood> approach(Random& /*random*/) const {
        return {function()};
    }

    [[nodiscard]] LogLikelihood function() const {
        return [this](const Columns& points, Lanes<double>& result) { evaluate(points, result); };
    }
};

void log_likelihood(const Model& model, std::span<const Experiment> experiments, const Columns& points,
                    Lanes<double>& result);

/// The likelihood of a record, in which outcomes of equal design are pooled.
class RecordLikelihood final : public Likelihood {
public:
    explicit RecordLikelihood(const Model& model) : model_(&model) {}

    void clear();
    void add(std::span<const Experiment> experiments);
    /// Pools what has been added since the last time.
    void pool();
    /// By how much the log-likelihood of the separate outcomes exceeds that of the pooled ones.
    [[nodiscard]] double pooling_constant() const { return pooling_constant_; }
    [[nodiscard]] std::size_t rows() const { return rows_.size(); }
    /// Twice the logarithm by which the point falls short of a model that fits every row exactly.
    [[nodiscard]] double deviance(const Parameters& point) const;

    void evaluate(const Columns& points, Lanes<double>& result) const override;
    void linearise(const Columns& points, std::size_t count,
                   const std::function<void(const Sensitivity&)>& use) const override;
    [[nodiscard]] std::vector<LogLikelihood> approach(Random& random) const override;

private:
    const Model* model_;
    Record rows_;
    std::size_t pooled_ = 0;
    double pooling_constant_ = 0;
};

/// Copies of the given points, padded and with their derived columns.
Columns columns_of(const Model& model, std::span<const Parameters> points);

}  // namespace larmor
