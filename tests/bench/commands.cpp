#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include "bench/bench.h"
#include "files/environment_file.h"
#include "support/files.h"
#include "support/random.h"
#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

struct Usage {
    double seconds = 1e9;
    double megabytes = 0;
};

void start_cli(QProcess& process, const std::string& arguments) {
    process.start(QCoreApplication::applicationDirPath() + "/larmor-cli",
                  QString::fromStdString(arguments).split(' '));
}

double peak_megabytes(qint64 process) {
    QFile status(QString("/proc/%1/status").arg(process));
    return status.open(QIODevice::ReadOnly)
               ? QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024
               : 0;
}

/// The whole command, start-up included; the quickest of several runs.
Usage run_cli(const std::string& arguments, int runs = 1) {
    Usage usage;
    for (int run = 0; run < runs; ++run) {
        const Stopwatch stopwatch;
        QProcess process;
        start_cli(process, arguments);
        while (!process.waitForFinished(20) && process.state() != QProcess::NotRunning) {
            usage.megabytes = std::max(usage.megabytes, peak_megabytes(process.processId()));
        }
        if (process.exitCode() != 0 || process.error() == QProcess::FailedToStart)
            qFatal("larmor-cli %s failed", arguments.c_str());
        usage.seconds = std::min(usage.seconds, stopwatch.seconds());
    }
    return usage;
}

void bench_conventional() {
    std::array<Usage, 2> slowest{Usage{0}, Usage{0}};
    for (const std::string& name : paper_environment_names()) {
        const Usage usage = run_cli(
            filled("evaluate %1 --heuristic exp-sparse --heuristic sigma-inverse --heuristic pgh", name));
        Usage& worst = slowest[name.starts_with("multi") ? 1 : 0];
        worst = {std::max(worst.seconds, usage.seconds), std::max(worst.megabytes, usage.megabytes)};
    }
    const auto shown = [](Usage usage) {
        return filled("%1 s, %2 MB", rounded(usage.seconds, 2), std::lround(usage.megabytes));
    };
    print_row("three heuristics, 10⁴ episodes: worst of one parameter", shown(slowest[0]), "seconds, 300 MB");
    print_row("the same, worst of two parameters", shown(slowest[1]), "60 s, 300 MB");
}

void bench_formula_growth(const QTemporaryDir& scratch) {
    const auto seconds = [&](int experiments, int particles) {
        Settings settings = load_environment("pi-pulse").settings;
        settings["budget.experiments"] = std::to_string(experiments);
        const std::string path = scratch.filePath("pulses.toml").toStdString();
        write_atomically(path, environment_toml(settings));
        return run_cli(
                   filled("evaluate %1 --heuristic lookahead --episodes 16 --particles %2", path, particles),
                   2)
            .seconds;
    };
    const double usual = seconds(100, 2000);
    print_row("`pi-pulse` with `lookahead`: 20000 particles ÷ 2000", ratio_text(seconds(100, 20000), usual),
              "at most 10×");
    print_row("the same: 1000 experiments ÷ 100", ratio_text(seconds(1000, 2000), usual), "at most 10×");
    const Usage many = run_cli("evaluate t1 --heuristic trained-fast");
    print_row("`t1` with `trained-fast`, 10⁴ episodes",
              filled("%1 s, %2 MB", rounded(many.seconds, 2), std::lround(many.megabytes)), "300 MB");
}

void bench_serve(const QTemporaryDir& scratch) {
    QProcess server;
    start_cli(server,
              "serve t2-10-t --heuristic trained-fast --log " + scratch.filePath("log.csv").toStdString());
    const auto ask = [&](const std::string& request) {
        server.write((request + "\n").c_str());
        while (!server.canReadLine() && server.waitForReadyRead(-1)) {
        }
        return QString(server.readLine());
    };
    Random random(1);
    std::vector<double> trips;
    while (trips.size() < 5000) {
        const Stopwatch stopwatch;
        const double time = ask(R"({"op":"next"})").section(':', 1).section(',', 0, 0).toDouble();
        const bool one = random.uniform() < (1 - std::exp(-time / 10) * std::cos(0.6 * time)) / 2;
        ask(time > 0 ? filled(R"({"op":"observe","time":%1,"shots":1,"ones":%2})", time, one ? 1 : 0)
                     : R"({"op":"reset"})");
        trips.push_back(1e6 * stopwatch.seconds());
    }
    std::sort(trips.begin(), trips.end());
    print_row("`serve --log`: `next` plus `observe` through pipes",
              filled("median **%1 µs**, 99% under %2 µs", std::lround(trips[2500]), std::lround(trips[4950])),
              "100 µs");
    server.closeWriteChannel();
    server.waitForFinished();
}

void bench_run(const QTemporaryDir& scratch) {
    const std::string path = scratch.filePath("run.toml").toStdString();
    for (const auto& [name, heuristic, experiments] :
         {std::tuple("transmon", "sweep", 5000), {"rabi", "lookahead", 1000}}) {
        Settings settings = load_environment(name).settings;
        settings.erase("budget.time");
        settings["budget.experiments"] = std::to_string(experiments);
        write_atomically(path, environment_toml(settings));
        QProcess python;
        python.start(LARMOR_PYTHON,
                     {LARMOR_TESTS_DIR "/bench/run_against_serve.py",
                      QCoreApplication::applicationDirPath() + "/larmor-cli", path.c_str(), heuristic});
        python.waitForFinished(-1);
        const QList<QByteArray> seconds = python.readAllStandardOutput().trimmed().split(' ');
        if (seconds.size() != 2) qFatal("%s", python.readAllStandardError().constData());
        print_row(filled("`run` ÷ `serve`: %1 steps of `%2` on `%3`", experiments, heuristic, name),
                  ratio_text(seconds[0].toDouble(), seconds[1].toDouble()), "at most 1.2×");
    }
}

double estimate_seconds(const QTemporaryDir& scratch, int rows) {
    Random random(2);
    std::string csv = "time,shots,ones\n";
    for (int row = 0; row < rows; ++row) {
        const double time = 20 * random.uniform();
        csv += filled("%1,1,%2\n", time,
                      random.uniform() < (1 - std::exp(-time / 10) * std::cos(0.6 * time)) / 2 ? 1 : 0);
    }
    const std::string path = scratch.filePath("record.csv").toStdString();
    write_atomically(path, csv);
    return run_cli("estimate t2-10-t " + path).seconds;
}

}  // namespace

void bench_commands() {
    const std::string pgh = "evaluate t2-10-t --heuristic pgh";
    const Usage grid = run_cli(pgh, 3);
    print_row("`" + pgh + "`: 20000 particles ÷ grid",
              ratio_text(run_cli(pgh + " --engine smc").seconds, grid.seconds), "30×");
    const Usage many = run_cli(pgh + " --episodes 100000", 3);
    print_row("one thread ÷ two",
              ratio_text(run_cli(pgh + " --episodes 100000 --threads 1", 3).seconds,
                         run_cli(pgh + " --episodes 100000 --threads 2", 3).seconds),
              "1.8×");
    print_row("10⁵ episodes ÷ 10⁴",
              ratio_text(many.seconds, grid.seconds) +
                  filled("; %1 MB and %2 MB", std::lround(many.megabytes), std::lround(grid.megabytes)),
              "at most 12×; flat");
    const std::string particles = pgh + " --engine smc --episodes 1500 --particles ";
    print_row("20000 particles ÷ 2000",
              ratio_text(run_cli(particles + "20000", 2).seconds, run_cli(particles + "2000", 2).seconds),
              "at most 12×");
    bench_conventional();
    const QTemporaryDir scratch;
    bench_formula_growth(scratch);
    bench_serve(scratch);
    bench_run(scratch);
    print_row("`estimate`: 10⁶ rows ÷ 10⁵",
              ratio_text(estimate_seconds(scratch, 1'000'000), estimate_seconds(scratch, 100'000)), "linear");
}

}  // namespace larmor::bench
