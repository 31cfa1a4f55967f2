#pragma once

#include "inference/likelihood.h"
#include "judging/dataset.h"

namespace larmor {

/// Weighted least squares of a trace against a model's signal, at many values of the parameters at once.
/// The model and the trace must outlive it.
class GainFit {
public:
    /// Throws InputError if the trace is too short or constant.
    GainFit(const Model& model, const AnalogueTrace& trace);

    void fit(const Columns& points);
    [[nodiscard]] double gain(std::size_t i) const;
    [[nodiscard]] double offset(std::size_t i) const;
    /// The share of the signal's variance that the fit leaves.
    [[nodiscard]] double unexplained(std::size_t i) const;
    /// With gain, offset and noise integrated out, and relative to that of a constant signal.
    [[nodiscard]] double log_likelihood(std::size_t i) const;
    /// As `Likelihood::linearise`, for the fitted signal. Gain and offset follow the parameters, which is the
    /// variable projection of Golub and Pereyra.
    void linearise(const Columns& points, std::size_t count,
                   const std::function<void(const Sensitivity&)>& use);

private:
    [[nodiscard]] double coefficients() const { return trace_.has_offset ? 2 : 1; }

    const Model& model_;
    const AnalogueTrace& trace_;
    std::vector<double> weights_;  ///< they add up to 1
    double mean_ = 0;
    double variance_ = 0;
    Prediction prediction_;
    Lanes<double> first_, sums_, squares_, products_;
};

/// The model and the data must outlive it.
class DatasetLikelihood final : public Likelihood {
public:
    DatasetLikelihood(const Model& model, const Dataset& data);

    [[nodiscard]] double at(const Parameters& point) const;
    void evaluate(const Columns& points, Lanes<double>& result) const override;
    void linearise(const Columns& points, std::size_t count,
                   const std::function<void(const Sensitivity&)>& use) const override;
    /// That of the counts. A trace's gain depends on all its rows, so it has no parts.
    [[nodiscard]] std::vector<LogLikelihood> approach(Random& random) const override;

    bool approached = true;  ///< false if hints at the peaks make an approach needless

private:
    const Model& model_;
    RecordLikelihood counts_;
    mutable std::vector<GainFit> traces_;
};

}  // namespace larmor
