#pragma once

#include <span>

#include "model/prior.h"

namespace larmor {

/// Vector code for moving particles. Arrays are aligned and padded as `Lanes` describes.
namespace kernels {

/// result = scale · (values − centre), the short way round unless `period` is 0.
void scaled_offsets(std::span<double> result, const double* values, double centre, double period,
                    double scale);
/// sums += factor · a · b
void add_products(std::span<double> sums, const double* a, const double* b, double factor);
/// result = a · b
void multiply(std::span<double> result, const double* a, const double* b);
void widen(std::span<double> result, const float* values);
/// Where a value is outside [low, high], it becomes the fallback and `log_odds` hopeless. The others are
/// wrapped into the range.
void confine(std::span<double> values, const double* fallback, double low, double high, const Prior& range,
             double* log_odds);
/// values = replacements where `choice` is positive. Returns how many those are.
std::size_t replace_where(std::span<double> values, const double* replacements, const double* choice);

}  // namespace kernels

}  // namespace larmor
