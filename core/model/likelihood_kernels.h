#pragma once

#include <span>

#include "model/readout.h"

/// Vector code, chosen at run time for the processor. Arrays are aligned and padded as `Lanes` describes.
namespace larmor::kernels {

/// signal = contrast · cos(ω·time + phase)
void fringe(std::span<double> signal, const double* omegas, Design design, double contrast);
/// signal *= exp(−(rate·time)^exponent)
void damp(std::span<double> signal, const double* rates, double time, double exponent);
/// Row r of `signal` becomes factors[r] times its first row; rows hold `stride` values.
void spread_rows(double* signal, std::size_t stride, std::span<const double> factors);

void log_binomial(std::span<double> signal, Response response, Outcome outcome);
void log_poisson(std::span<double> signal, Response response, Outcome outcome);
/// signal = scale · weights · p^ones · (1 − p)^(shots − ones) with p = response(signal)
void weigh_binomial(std::span<double> signal, const double* weights, double scale, Response response,
                    Outcome outcome);
/// values = scale · weights · exp(power · (values − m)), where m is the largest value that has weight
void weigh_logarithms(std::span<double> values, const double* weights, double scale, double power);

}  // namespace larmor::kernels
