#pragma once

#include "inference/cloud.h"

namespace larmor {

/// L⁻¹ · (point − mean) for each point, where L·Lᵀ is the covariance, and its squared length.
void whiten(const Model& model, const Moments& moments, const Columns& points, Columns& whitened,
            Lanes<double>& distance);

/// log det L
double log_volume(const Model& model, const Moments& moments);

/// (Σw)² / Σw²
double effective_count(const Lanes<double>& weights);

/// Systematic resampling: the points of `count` children, with padding that repeats the first.
void resample_columns(const Lanes<double>& weights, std::size_t count, Random& random,
                      std::span<Lanes<double>> columns, Lanes<double>* carried = nullptr);

/// Reflects the values at the ends of the range, or takes them round if it is periodic.
void confine(const Variable& parameter, Lanes<double>& values);

}  // namespace larmor
