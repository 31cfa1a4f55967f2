#include <benchmark/benchmark.h>

#include <QProcess>

#include "bench/bench.h"
#include "bench/plain_filter.h"
#include "evaluation/walkthrough.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "inference/particle_filter.h"
#include "records/record_file.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

double numpy_step(const Environment& environment, const Record& record, int particles, bool always) {
    qputenv("OPENBLAS_NUM_THREADS", "1");
    QProcess python;
    python.start(LARMOR_PYTHON, {LARMOR_TESTS_DIR "/bench/numpy_filter.py", QString::number(particles),
                                 QString::number(environment.model.known_rate), always ? "1" : "0"});
    python.write(record_csv(environment, record).c_str());
    python.closeWriteChannel();
    python.waitForFinished(-1);
    return python.readAllStandardOutput().trimmed().toDouble();
}

double larmor_step(const Environment& environment, const Record& record, int particles, bool always) {
    ParticleFilter filter(environment.model, particles, Kernel::Paper);
    const double seconds = seconds_of([&] {
        filter.reset(Random(1));
        for (const Experiment& experiment : record) {
            if (!filter.update(experiment).resampled && always)
                filter.resample(static_cast<std::size_t>(particles));
        }
    });
    return seconds / static_cast<double>(record.size());
}

double plain_step(const Environment& environment, const Record& record, int particles, bool always) {
    PlainFilter filter(static_cast<std::size_t>(particles), environment.model.known_rate);
    const double seconds = seconds_of([&] {
        filter.reset();
        for (const Experiment& experiment : record) benchmark::DoNotOptimize(filter.step(experiment, always));
    });
    return seconds / static_cast<double>(record.size());
}

/// The time that deciding adds to a step, the posterior's features included.
double decision(const Environment& environment, const Record& record, const Heuristic& heuristic,
                const PosteriorOptions& options) {
    Episode episode(environment, options);
    const auto replay = [&](bool decide) {
        return seconds_of([&] {
            episode.start(Random(1));
            for (const Experiment& experiment : record) {
                if (decide) benchmark::DoNotOptimize(heuristic.next(episode));
                episode.observe(experiment);
            }
        });
    };
    return (replay(true) - replay(false)) / static_cast<double>(record.size());
}

}  // namespace

void bench_filters() {
    const Environment environment = load_environment("t2-10-n");
    const HeuristicPtr fast = find_heuristic("trained-fast", environment).contender.heuristic;
    Walkthrough walk(environment, fast, {});
    walk.seek(environment.budget.experiments);
    const Record& record = walk.episode().record();
    for (const bool always : {false, true}) {
        for (const int particles : {2000, 20000}) {
            const std::string what = filled("step with %1 particles, resampling %2", particles,
                                            always ? "every time" : "as needed");
            const double own = larmor_step(environment, record, particles, always);
            print_row(what + ": scalar C++ ÷ Larmor",
                      ratio_text(plain_step(environment, record, particles, always), own), "6×");
            print_row(what + ": NumPy ÷ Larmor",
                      ratio_text(numpy_step(environment, record, particles, always), own), "10×");
        }
    }
    const double update = larmor_step(environment, record, 2000, false);
    print_row("2000-particle update ÷ fast-policy call on the grid",
              ratio_text(update, decision(environment, record, *fast, {})), "1×");
    print_row("the same, with the call on the 2000 particles",
              ratio_text(update, decision(environment, record, *fast, {Engine::Particles, 2000})), "");
}

}  // namespace larmor::bench
