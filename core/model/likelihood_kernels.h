#pragma once

#include <span>

#include "model/readout.h"

/// Vector code, chosen at run time for the processor. Arrays are aligned and padded as `Lanes` describes.
namespace larmor::kernels {

/// signal = contrast · cos(ω·time + phase)
void fringe(std::span<double> signal, const double* omegas, double time, double phase, double contrast);
/// Continues a fringe over evenly spaced points from its first 2·lag values, by cos(x + step) = 2 cos(step)
/// cos x − cos(x − step). `step` is the angle over `lag` points, which are whole lanes.
void continue_fringe(std::span<double> signal, std::size_t lag, double step, double contrast);
/// signal *= exp(−(rate·time)^exponent)
void damp(std::span<double> signal, const double* rates, double time, double exponent);
/// Row r of `signal` becomes factors[r] times its first row; rows hold `stride` values.
void spread_rows(double* signal, std::size_t stride, std::span<const double> factors);

void log_binomial(std::span<double> signal, Response response, Outcome outcome);
void log_poisson(std::span<double> signal, Response response, Outcome outcome);
/// signal = −shots · ((value − signal) / sd)² / 2 − log sd
void log_normal(Signals predicted, bool known_sd, Outcome outcome);
/// The same, added to `logs`. Unless the sd is known, it divides `factors` instead.
void accumulate_normal(Signals predicted, bool known_sd, Outcome outcome, double* logs, double* factors);
/// The same, with the first term in place of the signal, and result = weights / sd.
void split_normal(Signals predicted, const double* weights, Outcome outcome, double* result);
/// result = scale · weights · p^value · (1 − p)^(shots − value) with p = response(signal)
void weigh_binomial(std::span<double> result, const double* signal, const double* weights, double scale,
                    Response response, Outcome outcome);
/// values = scale · weights · exp(power · (values − m)), where m is the largest value that has weight.
/// Returns power · m.
double weigh_logarithms(std::span<double> values, const double* weights, double scale, double power);
/// sums += factor · values
void add_multiple(std::span<double> sums, const double* values, double factor);
/// logs += log factors, and then factors = 1
void empty_factors(std::span<double> factors, double* logs);

}  // namespace larmor::kernels
