#include "environment/simulator.h"
#include "environment/track.h"
#include "evaluation/evaluation.h"
#include "files/catalogue.h"
#include "judging/model_check.h"
#include "support/json.h"
#include "support/suite.h"

using namespace larmor;

/// Parameters that drift and jump.
class TrackingTest : public QObject {
    Q_OBJECT

    static Environment model(const std::string& name, Settings changes = {}) {
        return test::variant_of(test::data_path(filled("models/%1.toml", name)), std::move(changes));
    }

    static Environment reverting() {
        return model("kalman", {{"parameters.f.drift.sd", "3 kHz"},
                                {"parameters.f.drift.per", ""},
                                {"parameters.f.drift.memory", "20 ms"}});
    }

    static Evaluation run(const Environment& environment, const std::string& heuristic, int episodes) {
        return evaluate(environment, find_heuristic(heuristic, environment).contender, {episodes});
    }

    /// Readings of x + sign · level, where x walks by `walk` in each unit of time.
    static Environment walker(const std::string& walk) {
        return parse_environment(filled(R"(version = 3
            parameters.x = {mean = 0, sd = 1, drift = {sd = "%1", per = 1}}
            parameters.level = {mean = 0, sd = 1}
            parameters.size = {min = 0.01, max = 3, scale = "log"}
            controls.sign = {min = -1, max = 1}
            model = {outcome = "normal", mean = "x + sign * level", sd = "1", duration = "1"})",
                                        walk),
                                 "x");
    }

    static Episode follow(const Environment& environment, std::uint64_t seed, int readings, double walk,
                          double level) {
        Episode episode(environment, {.real_data = true});
        episode.start(Random(seed));
        Random random = Random(seed).branch(9);
        double x = random.normal();
        for (int i = 0; i < readings; ++i, x += walk * random.normal()) {
            const double sign = i % 2 == 0 ? 1 : -1;
            episode.observe({{sign}, {1, x + sign * level + random.normal()}});
        }
        return episode;
    }

private Q_SLOTS:
    void the_posterior_is_that_of_the_exact_filters() {
        const Json reference = parse_json(test::data_text("reference/drift-exact.json"));
        for (const auto& [name, environment] : {std::pair("wiener", model("kalman")),
                                                {"ornstein-uhlenbeck", reverting()},
                                                {"telegraph", model("telegraph")}}) {
            Episode episode(environment, {.particles = 40000});
            const TargetMoments& known = episode.posterior().targets();
            for (const Json& row : reference[name]) {
                const bool counted = row.contains("outcome");
                episode.observe({{row["t"].get<double>()}, {1, row[counted ? "outcome" : "reading"]}});
                if (counted) {
                    QNEAR(0.5 + known.mean[0] / 1e5, row["p_high"], 0.025);
                    continue;
                }
                QNEAR(known.mean[0], row["mean"], 0.06 * std::sqrt(row["variance"].get<double>()));
                QNEAR(known.variance[0] / row["variance"].get<double>(), 1, 0.07);
            }
        }
    }

    void the_look_ahead_nears_the_least_risk() {
        QNEAR(run(model("kalman"), "lookahead", 10).risk.value / 1.2005e6, 1, 0.03);
        QNEAR(run(reverting(), "lookahead", 10).risk.value / 1.5171e6, 1, 0.03);
        QNEAR(run(model("telegraph"), "lookahead", 60).risk.value / 4.651e8, 1, 0.03);
        const Evaluation field = run(load_environment("field-tracking"), "lookahead", 30);
        QVERIFY(field.risk.value < square(66e3) && field.squared_error.value < square(72e3));
        QNEAR(run(load_environment("field-tracking"), "one-gaussian", 30).risk.value / square(64e3), 1, 0.1);
    }

    void a_pause_adds_its_drift_and_the_clock_cannot_run_backwards() {
        const Environment environment = model("kalman");
        Episode episode(environment, {.particles = 20000});
        episode.observe({{.controls = {2e-5}, .clock = 4}, {100, 0}});
        const double reading = square(0.01 / (kTurn * 2e-5 / std::exp(1)));
        QNEAR(episode.risk() * (1 / (9e6 + 4 * 4e8) + 1 / reading), 1, 0.1);
        const double before = episode.risk();
        QREFUSES(episode.observe({{.controls = {2e-5}, .clock = 3.9}, {1, 0}}), "backwards");
        episode.wait_until(4.25);
        QNEAR((episode.risk() - before) / 1e8, 1, 0.04);
    }

    void a_parameter_that_stands_still_keeps_an_honest_error() {
        Tally scores;
        for (std::uint64_t seed = 0; seed < 24; ++seed) {
            const double level = Random(seed).branch(8).normal();
            const Environment environment = walker("0.3");
            const Episode episode = follow(environment, seed, 600, 0.3, level);
            scores.add(square(episode.moments().mean[1] - level) / episode.moments().variance(1));
            QNEAR(episode.moments().sigma(1) * std::sqrt(600), 1.3, 0.5);
            QVERIFY(episode.posterior().warnings().empty());
        }
        QNEAR(scores.mean().value, 1, 0.7);
    }

    void a_parameter_that_stands_still_is_learned_as_by_a_kalman_filter_however_long() {
        // 500 particles remember about 100 readings.
        constexpr double kWalk = 0.3;
        const Environment environment = walker("0.3");
        Tally offsets;
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            Episode episode(environment, {.particles = 500, .real_data = true});
            episode.start(Random(seed));
            Random random(seed + 50);
            double x = 0, mean_x = 0, mean_level = 0, xx = 1, xl = 0, ll = 1;
            for (int i = 0; i < 8000; ++i, x += kWalk * (random.normal() - x / 50), xx += square(kWalk)) {
                const double sign = i % 2 == 0 ? 1 : -1;
                const double reading = x + sign * 0.5 + random.normal();
                episode.observe({{sign}, {1, reading}});
                const double with_x = xx + sign * xl, with_level = xl + sign * ll;
                const double total = with_x + sign * with_level + 1;
                const double miss = reading - mean_x - sign * mean_level;
                mean_x += with_x * miss / total;
                mean_level += with_level * miss / total;
                xx -= with_x * with_x / total;
                xl -= with_x * with_level / total;
                ll -= with_level * with_level / total;
            }
            QNEAR(episode.moments().sigma(1) / std::sqrt(ll), 1.25, 0.25);
            offsets.add(square(episode.moments().mean[1] - mean_level) / ll);
        }
        QVERIFY(offsets.mean().value < 1);
    }

    void a_parameter_that_should_stand_still_and_moves_is_followed() {
        const Environment environment = walker("0.3");
        Episode episode(environment, {.particles = 1000, .real_data = true});
        Random random(4);
        double x = 0;
        for (int i = 0; i < 8000; ++i, x += 0.3 * (random.normal() - x / 50)) {
            const double sign = i % 2 == 0 ? 1 : -1;
            episode.observe({{sign}, {1, x + sign * (i < 6000 ? 0 : 0.8) + random.normal()}});
        }
        QNEAR(episode.moments().mean[1], 0.8, 0.15);
    }

    void the_size_of_a_drift_is_learned() {
        const Environment environment = walker("size");
        for (const double walk : {0.1, 1.0}) {
            const Episode episode = follow(environment, 3, 2500, walk, 0);
            QNEAR(episode.moments().mean[2], walk, 3.5 * episode.moments().sigma(2));
            QVERIFY(episode.moments().sigma(2) < 0.2 * walk);
            QVERIFY(episode.record().size() < 2100);
        }
    }

    void a_drift_that_is_too_fast_is_warned_of() {
        const Environment environment = walker("0.1");
        const std::vector<std::string> warnings =
            follow(environment, 1, 2000, 0.35, 0).posterior().warnings();
        QVERIFY(!warnings.empty() && warnings.back().starts_with("x drifts much faster"));
    }

    void a_jump_that_the_model_excludes_is_found_again() {
        const Environment environment = test::variant_of("field-tracking", {{"budget.time", "inf"}});
        const HeuristicPtr rule = find_heuristic("lookahead", environment).contender.heuristic;
        for (std::uint64_t seed = 0; seed < 10; ++seed) {
            Episode episode(environment);
            episode.start(Random(seed));
            Random random(seed + 100);
            Track track;
            double f = 0;
            for (int shot = 0; shot < 500; ++shot) {
                if (shot == 100) f += 30 * 62e3;
                const Design design = rule->next(episode);
                const bool one = random.uniform() < square(std::sin((kTurn * f * design[0] + design[1]) / 2));
                track.add(episode, episode.observe({design, {1, one ? 1.0 : 0.0}}));
            }
            QVERIFY(!track.found.empty() && track.lost.front() > track.clock[99]);
            QNEAR(episode.moments().mean[0], f, 2e5);
        }
    }

    void a_jump_by_half_a_fringe_is_soon_noticed_and_is_no_misfit() {
        // On the steep point, the outcomes after that jump are as likely as before.
        const Environment environment =
            test::variant_of("qubit-tracking", {{"parameters.f.jumps.every", ""},
                                                {"parameters.f.jumps.sd", ""},
                                                {"parameters.f.drift.sd", "100 Hz"},
                                                {"targets.t1.precision", "1 ms"},
                                                {"inference.particles", "1000"}});
        const HeuristicPtr rule = find_heuristic("lookahead", environment).contender.heuristic;
        int misfits = 0;
        for (std::uint64_t seed = 0; seed < 20; ++seed) {
            Episode episode(environment);
            episode.start(Random(seed));
            Random random(seed + 100);
            Parameters truth{1e5, 5e-5};
            int noticed = 0;
            for (int step = 0; step < 200; ++step) {
                const Design design = rule->next(episode);
                if (step == 100) truth[0] += 0.5 / design[0];
                if (episode.observe(episode.model().measure(truth, design, 100, random)).lost && noticed == 0)
                    noticed = step;
            }
            QVERIFY(noticed >= 100 && noticed < 110);
            misfits += check_counts(episode, episode.record()).fits ? 0 : 1;
        }
        QVERIFY(misfits <= 1);
    }

    void a_long_run_is_checked_on_the_part_that_it_remembers() {
        const Environment environment =
            test::variant_of("qubit-tracking", {{"budget.time", "1 h"}, {"inference.particles", "500"}});
        const HeuristicPtr rule = find_heuristic("lookahead", environment).contender.heuristic;
        for (const char* dephasing : {"40 us", "15 us"}) {
            const Mismatch actual(environment,
                                  test::variant_of("qubit-tracking", {{"constants.dephasing", dephasing}}));
            Simulator simulator(environment, Random(3), &actual);
            Episode episode(environment, {.real_data = true});
            while (episode.outcomes() < 2100) episode.observe(simulator.measure(rule->next_call(episode)));
            QVERIFY(episode.record().size() < 2000);
            QCOMPARE(check_counts(episode, episode.record()).fits, dephasing == std::string("40 us"));
        }
    }

    void coverage_over_time_is_right_where_jumps_are_rare() {
        const Environment often = test::variant_of(
            "qubit-tracking",
            {{"budget.time", "10 s"}, {"parameters.f.jumps.every", "20 s"}, {"inference.particles", "500"}});
        QNEAR(run(often, "lookahead", 100).coverage->value, 0.95, 0.02);
    }

    void a_simulation_needs_a_budget() { QREFUSES(run(walker("1"), "random", 1), "budget"); }
};

LARMOR_SUITE(TrackingTest);
#include "tracking_test.moc"
