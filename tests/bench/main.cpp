#include <benchmark/benchmark.h>

#include <iostream>

#include "bench/bench.h"
#include "support/text.h"
#include "support/window_driver.h"

namespace larmor::bench {
namespace {

class MedianReporter final : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.aggregate_name == "median") seconds = run.GetAdjustedCPUTime();
        }
    }

    double seconds = 0;
};

}  // namespace

double seconds_of(const std::function<void()>& work) {
    benchmark::ClearRegisteredBenchmarks();
    const auto timed = [&](benchmark::State& state) {
        while (state.KeepRunning()) work();
    };
    benchmark::RegisterBenchmark("work", timed)
        ->Unit(benchmark::kSecond)

        ->MinTime(0.1)
        ->Repetitions(3);
    MedianReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter, "all");
    return reporter.seconds;
}

void print_row(const std::string& what, const std::string& measured, const std::string& target) {
    std::cout << filled("| %1 | %2 | %3 |", what, measured, target) << std::endl;
}

std::string ratio_text(double seconds_a, double seconds_b) {
    const auto shown = [](double seconds) { return with_unit(seconds, natural_time_unit(seconds), 3); };
    return filled("%1 ÷ %2 = **%3×**", shown(seconds_a), shown(seconds_b), rounded(seconds_a / seconds_b, 3));
}

}  // namespace larmor::bench

int main(int argc, char** argv) try {
    using namespace larmor::bench;
    const larmor::test::ScratchHome home;
    const QApplication application(argc, argv);
    const QString only = QApplication::arguments().value(1);
    std::cout << "| what | measured | target |\n|---|---|---|\n";
    if (only.isEmpty() || only == "filters") bench_filters();
    if (only.isEmpty() || only == "formulas") bench_formulas();
    if (only.isEmpty() || only == "decisions") bench_decisions();
    if (only == "published") bench_published();
    if (only == "networks") bench_networks(QApplication::arguments().value(2).toStdString());
    if (only.isEmpty() || only == "commands") bench_commands();
    if (only.isEmpty() || only == "window") bench_window();
    if (only.isEmpty() || only == "corner") bench_corner_plot();
} catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
}
