#include <rapidcheck.h>

#include <numbers>

#include "environment/simulator.h"
#include "heuristics/conventional.h"
#include "inference/metropolis_filter.h"
#include "inference/modes.h"
#include "inference/peaks.h"
#include "inference/polynomial_likelihood.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

/// The particle filter on sharp outcomes and on aliases.
class FilterTest : public QObject {
    Q_OBJECT

    static Environment straight_line() {
        return parse_environment(R"(version = 2
            parameters = {slope = {mean = 0, sd = 1}, level = {mean = 1, sd = 0.5}}
            controls.x = {min = -1, max = 2}
            model = {outcome = "normal", mean = "level + slope * x", sd = "1"}
            budget.experiments = 20)",
                                 "line");
    }

    /// Four readings of 0.5 at x = 0 and four of 3 at x = 2. The precision is [[17, 8], [8, 12]].
    static Record eight_readings() {
        Record record;
        for (int i = 0; i < 8; ++i) record.push_back({{i % 2 == 0 ? 0.0 : 2.0}, {1, i % 2 == 0 ? 0.5 : 3.0}});
        return record;
    }

    static Environment fringe(const std::string& shots) {
        Settings settings = load_environment(test::data_path("models/damped-fringe.toml")).settings;
        settings["model.shots"] = shots;
        return make_environment(settings);
    }

private Q_SLOTS:
    void a_peak_and_a_fit_have_the_closed_form() {
        const Environment environment = straight_line();
        RecordLikelihood likelihood(*environment.model);
        likelihood.add(eight_readings());
        const std::vector<Peak> peaks =
            climb_peaks(*environment.model, likelihood, std::vector<Parameters>{{-3, 2}, {4, 0}});
        QCOMPARE(peaks.size(), 1U);
        const std::array mean{(12 * 24 - 8 * 18) / 140.0, (17 * 18 - 8 * 24) / 140.0};
        QNEAR(peaks[0].moments.mean[0], mean[0], 0.01);
        QNEAR(peaks[0].moments.covariance(0, 1), -8 / 140.0, 1e-5);
        const double at_mean = 4 * square(mean[1] - 0.5) + 4 * square(mean[1] + 2 * mean[0] - 3) +
                               square(mean[0]) + 4 * square(mean[1] - 1);
        const double log_evidence = -at_mean / 2 + std::log(4 / 140.0) / 2;
        QNEAR(peaks[0].log_evidence, log_evidence, 2e-3);

        for (const bool at_once : {false, true}) {
            MetropolisFilter filter(environment.model, 8000);
            if (at_once) filter.update_all(eight_readings(), {});
            for (const Experiment& experiment : at_once ? Record{} : eight_readings())
                filter.update(experiment);
            QNEAR(filter.log_evidence(), log_evidence, 0.06);
            QNEAR(filter.moments().mean[1], mean[1], 0.015);
            QNEAR(filter.moments().variance(0), 12 / 140.0, 0.005);
        }
    }

    void aliases_get_the_shares_of_a_quadrature() {
        // Steps of 0.4 confuse 1.1 with 1.4, 3.6 and 3.9. One blunt outcome between the steps weighs them
        // unequally.
        const Environment environment = parse_environment(R"toml(version = 2
            parameters = {f = {min = 0, max = 4.5}, a = {min = 0.1, max = 0.45}}
            controls.t = {min = 0, max = 20}
            model = {outcome = "binomial", mean = "0.5 - a * cos(2 * pi * f * t)", targets = ["f"]}
            budget.experiments = 1)toml",
                                                          "x");
        const auto mean = [](double f, double a, double t) { return 0.5 - a * std::cos(kTurn * f * t); };
        Record record{{{0.07}, {3, 1}}};
        for (int i = 1; i <= 40; ++i)
            record.push_back({{0.4 * i}, {100000, std::round(1e5 * mean(1.1, 0.3, 0.4 * i))}});
        std::map<long, double> shares;
        double total = 0;
        for (const double f : {1.1, 1.4, 3.6, 3.9})
            total += shares[std::lround(10 * f)] = mean(f, 0.3, 0.07) * square(1 - mean(f, 0.3, 0.07));
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            Episode episode(environment, {.particles = 8000});
            episode.start(Random(seed));
            episode.observe_all(record);
            const std::vector<Mode> modes = find_modes(episode.posterior());
            QCOMPARE(modes.size(), 4U);
            for (const Mode& mode : modes)
                QNEAR(mode.probability, shares.at(std::lround(10 * mode.moments.mean[0])) / total, 0.03);
        }
    }

    void a_million_shots_do_not_lose_the_truth() {
        const Environment environment = fringe("1000000");
        Tally squared_scores;
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            Simulator simulator(environment, Random(seed));
            Episode episode(environment);
            for (episode.start(Random(seed)); !episode.done();)
                episode.observe(simulator.measure(random_designs()->next(episode)));
            QVERIFY(episode.posterior().warnings().empty());
            const double score =
                (episode.moments().mean[0] - simulator.truth()[0]) / episode.moments().sigma(0);
            QVERIFY2(std::abs(score) < 5, qPrintable(QString::number(seed)));
            squared_scores.add(square(score));
        }
        QNEAR(squared_scores.mean().value, 1, 0.7);
    }

    void outcomes_that_no_parameters_explain_get_a_warning() {
        const Environment environment = fringe("10000");
        Episode episode(environment);
        for (int i = 0; i < 20; ++i) {
            const double t = 0.03 * i;
            const double two_tones = 0.5 - 0.2 * std::cos(kTurn * 7 * t) - 0.1 * std::cos(kTurn * 11.3 * t);
            episode.observe({{t}, {10000, std::round(1e4 * two_tones)}});
        }
        QCOMPARE(episode.posterior().warnings().size(), 1U);
    }

    void a_refusal_in_the_midst_of_a_move_changes_nothing() {
        const Environment environment = parse_environment(R"(version = 2
            parameters.p = {min = 0, max = 1}
            controls.x = {min = 0, max = 1}
            model = {outcome = "binomial", mean = "p * x"}
            budget.experiments = 20)",
                                                          "x");
        Episode episode(environment);
        episode.observe({{1}, {10000, 8400}});
        Episode untouched = episode;
        QREFUSES(episode.observe({{1.1}, {10000, 10000}}), "probability");
        for (Episode* one : {&episode, &untouched}) one->observe({{0.5}, {1000000, 420000}});
        QCOMPARE(episode.moments().mean[0], untouched.moments().mean[0]);
        QCOMPARE(episode.experiments(), 2);
    }

    void the_polynomial_stands_in_for_one_peak_and_not_for_two() {
        const Environment environment = straight_line();
        Moments shape;
        shape.mean = {0.5, 1};
        shape.set_covariance(0, 0, 0.04);
        shape.set_covariance(1, 1, 0.01);
        const auto in_slope = [](auto function) -> LogLikelihood {
            return [function](const Columns& points, Lanes<double>& result) {
                result = points[0];
                for (double& value : result) value = function(value);
            };
        };
        const auto skewed = [](double x) { return 12 * x - 12 * std::exp(x - 0.5); };
        const LogLikelihood one = in_slope(skewed);
        Random random;
        const LogLikelihood polynomial = polynomial_likelihood(*environment.model, shape, one, random);
        QVERIFY(polynomial);
        QVERIFY(rc::check([&](std::uint64_t seed) {
            // Far from the cloud it must give way to the true likelihood.
            Random draws(seed);
            const Parameters point{0.5 + draws.normal(), 1 + 0.1 * draws.normal()};
            Lanes<double> values;
            polynomial(columns_of(*environment.model, {&point, 1}), values);
            RC_ASSERT(std::abs(values[0] - skewed(point[0])) < 0.01);
        }));
        const LogLikelihood two = in_slope([](double x) { return -2000 * square(std::abs(x - 0.5) - 0.2); });
        QVERIFY(!polynomial_likelihood(*environment.model, shape, two, random));
    }
};

LARMOR_SUITE(FilterTest);
#include "filter_test.moc"
