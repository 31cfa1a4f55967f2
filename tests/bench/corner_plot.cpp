#include <QApplication>
#include <ctime>
#include <random>

#include "bench/bench.h"
#include "plots/risk_plots.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

constexpr int kCornerParameters = 5;
constexpr std::size_t kCornerParticles = 20000;
using CornerColumns = std::vector<std::vector<double>>;

CornerColumns correlated_particles() {
    std::mt19937_64 random(1);
    std::normal_distribution<> normal;
    CornerColumns columns(kCornerParameters);
    for (std::size_t i = 0; i < kCornerParticles; ++i) {
        double value = normal(random);
        for (std::vector<double>& column : columns)
            column.push_back(value = 0.6 * value + 0.8 * normal(random));
    }
    return columns;
}

void draw_corner(ui::Plot& plot, const CornerColumns& columns, double reach) {
    const QColor colour = ui::colour_of("trained");
    const std::vector<double> opacities(kCornerParticles, 0.1);
    Series marginal;
    for (int i = -200; i <= 200; ++i) marginal.add(i / 50.0, std::exp(-i * i / 5000.0));
    const auto name = [](int parameter) { return QString("parameter %1").arg(parameter + 1); };
    plot.begin_grid({.x = true, .y = true});
    for (int row = 0; row < kCornerParameters; ++row) {
        for (int column = 0; column <= row; ++column) {
            plot.select_panel(row, column);
            plot.begin({name(column), row == column ? QString() : name(row)});
            if (row == column) {
                plot.add({"marginal", colour, ui::Stroke::Filled}, marginal);
                plot.frame_x(-reach, reach);
            } else {
                plot.add_cloud(
                    {"particles", colour},
                    {columns[static_cast<std::size_t>(column)], columns[static_cast<std::size_t>(row)]},
                    opacities);
                plot.add({"truth", {}, ui::Stroke::Cross}, {{0.5}, {0.5}});
            }
        }
    }
    plot.end();
}

}  // namespace

void bench_corner_plot() {
    constexpr int kFrames = 100;
    const CornerColumns columns = correlated_particles();
    ui::Plot plot("Corner plot", "corner");
    plot.resize(1280, 720);
    plot.show();
    const std::clock_t start = std::clock();
    for (int frame = 0; frame < kFrames; ++frame) {
        draw_corner(plot, columns, 6 - 2.0 * frame / kFrames);
        QApplication::processEvents();
        QApplication::processEvents();
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    print_row("drawing a corner plot of 5 parameters and 20000 particles, in CPU time",
              filled("%1 frames/s", std::lround(kFrames / seconds)), "30");
}

}  // namespace larmor::bench
