#pragma once

#include <functional>
#include <string>

namespace larmor::bench {

/// The time of one call, as the median of three runs of Google Benchmark.
double seconds_of(const std::function<void()>& work);
void print_row(const std::string& what, const std::string& measured, const std::string& target);
/// "a ÷ b = ratio×", with both times.
std::string ratio_text(double seconds_a, double seconds_b);

void bench_filters();
void bench_formulas();
/// The scores of published problems that `evaluate` does not report.
void bench_published();
void bench_decisions();
/// The shipped policies against the look-ahead, on one environment or with "" on all.
void bench_networks(const std::string& only);
void bench_commands();
void bench_window();
void bench_corner_plot();

}  // namespace larmor::bench
