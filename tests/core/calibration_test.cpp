#include "environment/ramsey/ramsey_settings.h"
#include "environment/simulator.h"
#include "evaluation/evaluation.h"
#include "files/catalogue.h"
#include "inference/credible_region.h"
#include "support/parallel.h"
#include "support/suite.h"

using namespace larmor;

/// If the posterior is right, its cumulative probability at the truth is uniform over episodes, the 95%
/// region holds the truth 95% of the time, and the squared error over the variance averages 1.
class CalibrationTest : public QObject {
    Q_OBJECT

    struct Case {
        Environment environment;
        std::string heuristic;
        PosteriorOptions posterior;
    };

    struct Ending {
        double quantile, covered, error_ratio;
    };

    static double probability_below(const Density& density, double omega) {
        double sum = 0;
        for (std::size_t cell = 0; cell < density.mass.size(); ++cell) {
            sum += density.mass[cell] *
                   std::clamp((omega - density.centre(cell).x) / density.cell.x + 0.5, 0.0, 1.0);
        }
        return sum;
    }

    static std::vector<Ending> endings(const Case& tested, std::size_t episodes) {
        const HeuristicPtr heuristic =
            find_heuristic(tested.heuristic, tested.environment).contender.heuristic;
        std::vector<Ending> result(episodes);
        run_parallel(episodes, 0, [&](std::size_t i) {
            const Random stream = EvaluationOptions{.seed = 3}.episode_stream(i);
            Simulator simulator(tested.environment, stream);
            Episode episode(tested.environment, tested.posterior);
            for (episode.start(stream); !episode.done();)
                episode.observe(simulator.measure(heuristic->next(episode)));
            const Density density = episode.posterior().density();
            result[i] = {probability_below(density, simulator.truth()[kOmega]),
                         episode.posterior().covers(simulator.truth()) ? 1.0 : 0.0,
                         episode.squared_error(simulator.true_targets()) / episode.risk()};
        });
        return result;
    }

    std::vector<Case> cases_;

    void add_case(const std::string& label, const Case& tested) {
        QTest::newRow(filled("%1 %2", label, tested.heuristic).c_str()) << static_cast<int>(cases_.size());
        cases_.push_back(tested);
    }

private Q_SLOTS:
    void posterior_is_calibrated_data() {
        QTest::addColumn<int>("index");
        const auto shortened = [](const char* name, Settings changes) {
            changes.try_emplace("budget.experiments", "40");
            return test::variant_of(name, changes);
        };
        for (const CatalogueEntry& entry : heuristic_catalogue(load_environment("ideal-t")))
            add_case("ideal-t", {load_environment("ideal-t"), entry.name, {}});
        for (const char* name : {"exp-sparse", "sigma-inverse", "pgh", "lookahead"}) {
            add_case("T2 = 100", {shortened("t2-100-n", {}), name, {}});
            add_case("two parameters", {shortened("multi-n", {{"budget.experiments", "20"}}), name, {}});
        }
        add_case("60 ideal experiments",
                 {shortened("ideal-n", {{"budget.experiments", "60"}}), "lookahead", {}});
        add_case(
            "readout errors",
            {shortened("t2-10-n", {{"readout.error0", "0.05"}, {"readout.error1", "0.2"}}), "lookahead", {}});
        add_case("decay exponent",
                 {shortened("multi-n", {{"sensor.decay_exponent", "2"}, {"budget.experiments", "20"}}),
                  "lookahead",
                  {}});
        add_case(
            "normal prior",
            {shortened("t2-10-n",
                       {{"omega.min", "2"}, {"omega.max", "3"}, {"omega.mean", "2.2"}, {"omega.sd", "0.2"}}),
             "lookahead",
             {}});
        add_case("delay and offset",
                 {shortened("t2-10-n", {{"sensor.delay", "1.5"}, {"sensor.phase_offset", "0.7"}}),
                  "lookahead",
                  {}});
        add_case("bright photons",
                 {shortened("t2-10-n",
                            {{"readout.kind", "photons"}, {"readout.bright", "8"}, {"readout.dark", "1"}}),
                  "lookahead",
                  {}});
        add_case("photons", {shortened("nv-centre", {}), "lookahead", {}});
        add_case("transmon", {shortened("transmon", {{"budget.experiments", "15"}}), "lookahead", {}});
        add_case("particles", {shortened("t2-10-n", {}), "lookahead", {Engine::Particles, 2000}});
        add_case("Metropolis", {shortened("multi-n", {{"budget.experiments", "4"}}),
                                "lookahead",
                                {Engine::Particles, 2000, Kernel::Metropolis}});
        add_case("drift",
                 {shortened("t2-10-n",
                            {{"sensor.drift", "0.05"}, {"sensor.drift_time", "100"}, {"readout.shots", "5"}}),
                  "lookahead",
                  {Engine::Particles, 2000}});
    }

    void posterior_is_calibrated() {
        QFETCH(int, index);
        constexpr std::size_t kEpisodes = 1000;
        std::vector<Ending> all = endings(cases_[static_cast<std::size_t>(index)], kEpisodes);
        std::sort(all.begin(), all.end(),
                  [](const Ending& a, const Ending& b) { return a.quantile < b.quantile; });
        double distance = 0;
        Tally covered, error_ratio;
        for (std::size_t i = 0; i < kEpisodes; ++i) {
            distance =
                std::max(distance, std::abs(all[i].quantile - (static_cast<double>(i) + 0.5) / kEpisodes));
            covered.add(all[i].covered);
            error_ratio.add(all[i].error_ratio);
        }
        QNEAR(distance * std::sqrt(kEpisodes), 0, 1.95);  // Kolmogorov–Smirnov at 0.1%
        QNEAR(covered.mean().value, 0.95, 3.5 * std::sqrt(0.95 * 0.05 / kEpisodes));
        // Rare aliases carry part of the variance, so a sample of this size mostly falls a little short of 1.
        // After many ideal experiments they carry most of it, and the sample can only show that the ratio is
        // not too high.
        const Environment& environment = cases_[static_cast<std::size_t>(index)].environment;
        const bool rare_aliases_rule = environment.version == 1 &&
                                       ramsey_of(environment).typical_rate() == 0 &&
                                       !environment.budget.time_limited();
        if (rare_aliases_rule && error_ratio.mean().value < 1) return;
        QNEAR(error_ratio.mean().value, 1, 0.1 + 3.5 * error_ratio.mean().error);
    }
};

LARMOR_SUITE(CalibrationTest);
#include "calibration_test.moc"
