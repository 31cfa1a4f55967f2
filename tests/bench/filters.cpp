#include <benchmark/benchmark.h>

#include <QProcess>

#include "bench/bench.h"
#include "bench/plain_filter.h"
#include "environment/ramsey/ramsey_as_formulas.h"
#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/evaluation.h"
#include "evaluation/walkthrough.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "inference/particle_filter.h"
#include "records/record_file.h"
#include "support/text.h"

namespace larmor::bench {
namespace {

double numpy_step(const char* script, const QStringList& arguments, const Environment& environment,
                  const Record& record) {
    qputenv("OPENBLAS_NUM_THREADS", "1");
    QProcess python;
    python.start(LARMOR_PYTHON, QStringList{QString(LARMOR_TESTS_DIR "/bench/") + script} + arguments);
    python.write(record_csv(environment, record).c_str());
    python.closeWriteChannel();
    python.waitForFinished(-1);
    return python.readAllStandardOutput().trimmed().toDouble();
}

double larmor_step(const Environment& environment, const Record& record, int particles, bool always,
                   Kernel kernel = Kernel::Paper) {
    const auto posterior = make_posterior(environment, {Engine::Particles, particles, kernel});
    auto& filter = dynamic_cast<ParticleFilter&>(*posterior);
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
    PlainFilter filter(static_cast<std::size_t>(particles), ramsey_of(environment).known_rate);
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

/// Deciding, measuring and updating, averaged over a few episodes.
double whole_step(const char* name, const std::string& heuristic, const PosteriorOptions& posterior = {}) {
    const Environment environment = load_environment(name);
    const HeuristicPtr rule = find_heuristic(heuristic, environment).contender.heuristic;
    Episode episode(environment, posterior);
    int steps = 0;
    const double seconds = seconds_of([&] {
        steps = 0;
        for (std::uint64_t seed = 0; seed < 8; ++seed) {
            Simulator simulator(environment, Random(seed));
            for (episode.start(Random(seed)); !episode.done(); ++steps)
                episode.observe(simulator.measure(rule->next(episode)));
        }
    });
    return seconds / steps;
}

Record record_of(const Environment& environment, const std::string& heuristic) {
    Walkthrough walk(environment, find_heuristic(heuristic, environment).contender.heuristic, {});
    walk.seek(environment.budget.experiments);
    return walk.episode().record();
}

}  // namespace

void bench_formulas() {
    constexpr int kParticles = 20000;
    const Environment ramsey = load_environment("t2-10-n");
    const Environment formula = make_environment(ramsey_as_formulas(ramsey));
    const Record fringe = record_of(ramsey, "trained-fast");
    for (const Kernel kernel : {Kernel::Paper, Kernel::Metropolis}) {
        print_row(filled("step with 20000 particles and the kernel `%1`: Ramsey as a formula ÷ built in",
                         kernel_names()[static_cast<std::size_t>(kernel)]),
                  ratio_text(larmor_step(formula, fringe, kParticles, false, kernel),
                             larmor_step(ramsey, fringe, kParticles, false, kernel)),
                  "at most 2×");
    }
    const Environment pulse = load_environment("pi-pulse");
    const Record pulses = record_of(pulse, "lookahead");
    const double numpy = numpy_step("numpy_pi_pulse.py", {QString::number(kParticles)}, pulse, pulses);
    print_row("step with 20000 particles on `pi-pulse`: NumPy ÷ Larmor, both by Liu–West",
              ratio_text(numpy, larmor_step(pulse, pulses, kParticles, false)), "8×");
    print_row("the same, with Larmor's default of Metropolis steps",
              ratio_text(numpy, larmor_step(pulse, pulses, kParticles, false, Kernel::Metropolis)), "");
    const double guess = whole_step("t2-10-n", "pgh", {Engine::Particles, kParticles});
    for (const auto& [name, target] : {std::pair("lorentzian", "at most 6×"), {"pi-pulse", "at most 15×"}})
        print_row(filled("whole `lookahead` step on `%1` ÷ PGH step with 20000 particles", name),
                  ratio_text(whole_step(name, "lookahead"), guess), target);
}

void bench_filters() {
    const Environment environment = load_environment("t2-10-n");
    const HeuristicPtr fast = find_heuristic("trained-fast", environment).contender.heuristic;
    const Record record = record_of(environment, "trained-fast");
    for (const bool always : {false, true}) {
        for (const int particles : {2000, 20000}) {
            const std::string what = filled("step with %1 particles, resampling %2", particles,
                                            always ? "every time" : "as needed");
            const double own = larmor_step(environment, record, particles, always);
            print_row(what + ": scalar C++ ÷ Larmor",
                      ratio_text(plain_step(environment, record, particles, always), own), "6×");
            print_row(what + ": NumPy ÷ Larmor",
                      ratio_text(
                          numpy_step("numpy_filter.py",
                                     {QString::number(particles),
                                      QString::number(ramsey_of(environment).known_rate), always ? "1" : "0"},
                                     environment, record),
                          own),
                      "10×");
        }
    }
    const double update = larmor_step(environment, record, 2000, false);
    print_row("2000-particle update ÷ fast-policy call on the grid",
              ratio_text(update, decision(environment, record, *fast, {})), "1×");
    print_row("the same, with the call on the 2000 particles",
              ratio_text(update, decision(environment, record, *fast, {Engine::Particles, 2000})), "");
}

}  // namespace larmor::bench
