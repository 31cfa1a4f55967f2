#pragma once

#include "model/model.h"

namespace larmor::kernels {

struct SignalSums {
    double mean = 0;
    double spread = 0;                                         ///< the variance of the signal
    double noise = 0;                                          ///< the mean of sd²
    std::array<double, limits::kParameters + 3> covariance{};  ///< Σ deviation · signal, for each deviation
};

/// The weights add up to 1 and each deviation to 0; `sd` may be null. Arrays are aligned and padded as
/// `Lanes` describes.
SignalSums sum_signal(std::span<const double> signal, const double* sd, const double* weights,
                      const Columns& deviations);

/// Σ share · x / (1 + x), where x = (signal − mean)² / scale.
double sum_separation(std::span<const double> signal, const double* shares, double mean, double scale);

}  // namespace larmor::kernels
