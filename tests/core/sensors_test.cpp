#include <random>

#include "environment/ramsey/ramsey_as_formulas.h"
#include "environment/ramsey/ramsey_settings.h"
#include "environment/setting_units.h"
#include "evaluation/bounds.h"
#include "evaluation/comparison.h"
#include "evaluation/walkthrough.h"
#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "files/known_rules.h"
#include "heuristics/conventional.h"
#include "heuristics/fixed_schedule.h"
#include "judging/record_analysis.h"
#include "records/record_file.h"
#include "support/suite.h"
#include "training/recipe.h"
#include "training/trainer.h"

using namespace larmor;

/// Inference, heuristics and limits on sensors that are written as formulas.
class SensorsTest : public QObject {
    Q_OBJECT

    static Evaluation run(const Environment& environment, const std::string& heuristic,
                          const EvaluationOptions& options) {
        return evaluate(environment, find_heuristic(heuristic, environment).contender, options);
    }

    /// Readings of a line with a normal prior, whose posterior is normal too.
    static Environment line(const std::string& more = {}) {
        return parse_environment(R"(version = 2
            parameters.slope = {min = -10, max = 10, mean = 0, sd = 1}
            parameters.level = {min = -10, max = 10, mean = 1, sd = 0.5}
            controls.x = {min = -1, max = 2}
            budget.experiments = 20
            [model]
            outcome = "normal"
            mean = "level + slope * x"
            sd = "2"
            shots = 4
            )" + more,
                                 "line");
    }

    Tally coverages_;

private Q_SLOTS:
    void a_linear_model_has_the_closed_form() {
        const Environment environment = line();
        Episode episode(environment, {.particles = 20000});
        for (int i = 0; i < 8; ++i) episode.observe({{i % 2 == 0 ? 0.0 : 2.0}, {4, i % 2 == 0 ? 0.5 : 3.0}});
        // The precision is [[1 + 16, 8], [8, 4 + 8]], and times the mean it is [24, 4 + 14].
        const Moments& moments = episode.moments();
        QNEAR(moments.mean[0], (12 * 24 - 8 * 18) / 140.0, 0.01);
        QNEAR(moments.mean[1], (17 * 18 - 8 * 24) / 140.0, 0.01);
        QNEAR(moments.variance(0), 12 / 140.0, 0.004);
        QNEAR(moments.covariance(0, 1), -8 / 140.0, 0.004);
        QNEAR(episode.risk(), 29 / 140.0, 0.008);
    }

    void the_look_ahead_nears_the_limit_and_allows_for_a_nuisance() {
        // The best is 20 readings shared between x = −1 and 2. With 9 and 11, the precision is [[54, 13],
        // [13, 24]].
        const Environment environment = line("targets = [\"slope\"]");
        const double best = 24.0 / (54 * 24 - 13 * 13);
        QNEAR(run(environment, "lookahead", {40}).risk.value / best, 1, 0.02);
        QVERIFY(run(environment, "random", {40}).risk.value > 2 * best);
        const double limit = lower_bounds(environment).final_limit();
        QVERIFY(limit < best && limit > 0.4 * best);
    }

    void ramsey_as_a_formula_agrees_with_the_grid() {
        for (const char* name : {"t2-100-n", "multi-n"}) {
            const Environment ramsey = test::variant_of(name, {{"budget.experiments", "40"}});
            const Environment formulas = make_environment(ramsey_as_formulas(ramsey));
            for (int index = 0; index < 4; ++index) {
                Walkthrough walk(ramsey, particle_guess(),
                                 {.index = index, .posterior = {.real_data = true}});
                walk.seek(40);
                Episode episode(formulas, {.particles = 20000});
                for (const Experiment& experiment : walk.episode().record()) episode.observe(experiment);
                const Moments& exact = walk.episode().moments();
                for (std::size_t i = 0; i < formulas.model->parameters.size(); ++i) {
                    QNEAR(episode.moments().mean[i], exact.mean[i], 0.05 * exact.sigma(i));
                    QNEAR(episode.moments().sigma(i) / exact.sigma(i), 1, 0.1);
                }
            }
        }
        const Environment ramsey = test::variant_of("t2-10-n", {{"budget.experiments", "40"}});
        const Estimate grid = run(ramsey, "sigma-inverse", {4000}).risk;
        const Estimate formula =
            run(make_environment(ramsey_as_formulas(ramsey)), "sigma-inverse", {1000}).risk;
        QNEAR(formula.value, grid.value, 3.5 * std::hypot(grid.error, formula.error));
    }

    void a_joint_prior_outlasts_resampling() {
        // Readings that say nothing of b, under a prior whose density in b is 2b.
        const Environment environment = parse_environment(R"(version = 2
            parameters = {a = {min = 0, max = 1}, b = {min = 0, max = 1}}
            controls.x = {min = 0, max = 1}
            model = {outcome = "normal", mean = "a", sd = "0.01", prior = "b"}
            budget.experiments = 1)",
                                                          "x");
        Episode episode(environment);
        for (const std::int64_t shots : {1, 100, 10000}) episode.observe({{}, {shots, 0.5}});
        QNEAR(episode.moments().mean[1], 2.0 / 3, 0.025);
    }

    void a_periodic_parameter_has_its_circular_mean() {
        const Environment environment = load_environment("multipass-phase");
        Episode episode(environment);
        const Prior& circle = environment.model->parameters[0].range;
        for (const double theta : {circle.min - 1, circle.min + 1})
            episode.observe({{1, theta}, {1000, 230}});  // sin²(1/2)
        QNEAR(std::remainder(episode.moments().mean[0] - circle.min, 2 * std::numbers::pi), 0, 0.01);
        QNEAR(episode.moments().sigma(0), 1 / std::sqrt(2000.0), 0.003);
        QCOMPARE(find_modes(episode.posterior()).size(), 1U);
    }

    void a_time_budget_is_hard_and_is_used_up() {
        const Environment environment = load_environment("multipass-phase");
        for (const char* name : {"lookahead", "random", "sweep", "pgh", "sigma-inverse", "published"}) {
            Walkthrough walk(environment, find_heuristic(name, environment).contender.heuristic, {});
            walk.seek(1000);
            QCOMPARE(walk.episode().elapsed(), 378);
        }
    }

    void rules_for_a_time_need_an_oscillation() {
        QREFUSES(find_heuristic("pgh", load_environment("lorentzian")), "pgh");
        QVERIFY(load_environment("hyperfine-pair").model->oscillation &&
                !load_environment("t1").model->oscillation);
    }

    void the_published_rules_have_their_published_risks() {
        const Environment fourier =
            test::variant_of("ideal-n", {{"readout.phase_control", "true"}, {"budget.experiments", "12"}});
        const Estimate risk = run(fourier, "fourier", {4000}).risk;
        QNEAR(risk.value, 3.64e-5, 3.5 * risk.error);
        const Estimate t1 = run(load_environment("t1"), "published", {1000}).risk;
        QNEAR(t1.value, 3.74e6, 3.5 * t1.error);
    }

    void a_tuned_schedule_has_a_name_that_gives_it_again() {
        // On t1 it is fitted, and on nv-lab its settings ship.
        for (const Environment& environment :
             {test::variant_of("t1", {{"budget.experiments", "4"}}), load_environment("nv-lab")}) {
            const bool ships = environment.name == "nv-lab";
            std::stop_source no_fitting;
            if (ships) no_fitting.request_stop();
            const std::string name = find_heuristic("fixed", environment, 0, no_fitting.get_token()).same_as;
            QVERIFY(name != "fixed:" + schedule_settings(usual_schedule(environment)));
            QCOMPARE(run(environment, name, {4}).risk.value, run(environment, "fixed", {4}).risk.value);
        }
        QREFUSES(find_heuristic("fixed:1,2", load_environment("t1")), "has 5 numbers");
        QREFUSES(find_heuristic("fixed:1,2,3,4,x", load_environment("t1")), "has 5 numbers");
    }

    void the_risk_is_the_true_error_data() {
        QTest::addColumn<QString>("name");
        for (const std::string& name : builtin_environment_names()) {
            if (load_environment(name).version == 2) QTest::newRow(name.c_str()) << name.c_str();
        }
        for (const char* name : {"spin-echo", "benchmarking", "beam-position"})
            QTest::newRow(name) << test::data_path(filled("models/%1.toml", name)).c_str();
    }

    void the_risk_is_the_true_error() {
        QFETCH(QString, name);
        constexpr int kEpisodes = 200;
        const Evaluation result = run(load_environment(name.toStdString()), "lookahead", {kEpisodes, 5});
        QNEAR(result.coverage.value().value, 0.95, 3 * std::sqrt(0.95 * 0.05 / kEpisodes));
        coverages_.add(result.coverage.value().value);
        QNEAR(result.squared_error.value, result.risk.value,
              4 * std::hypot(result.squared_error.error, result.risk.error));
        QVERIFY(!result.overconfident());
        QVERIFY(result.risk.value + 4 * result.risk.error >
                lower_bounds(load_environment(name.toStdString())).final_limit());
    }

    /// Over some 3000 episodes, chance is 0.4%.
    void the_regions_of_all_those_sensors_hold_95_percent() { QNEAR(coverages_.mean().value, 0.95, 0.012); }

    void the_look_ahead_clears_light_aliases() {
        // Left alone, they make the mean risk several times the median.
        const Evaluation result =
            run(load_environment(test::data_path("models/spin-echo.toml")), "lookahead", {60});
        QVERIFY(result.risk.value < 1.5e7);
    }

    void a_shipped_policy_plans_better_than_the_look_ahead() {
        const Environment environment = load_environment("multipass-phase");
        QVERIFY(run(environment, "trained", {400}).risk.value <
                0.85 * run(environment, "lookahead", {400}).risk.value);
    }

    void both_methods_train_a_policy_that_beats_the_plain_rules() {
        const Environment environment =
            test::variant_of("source", {{"budget.experiments", "10"}, {"inference.particles", "200"}});
        const double rival = std::min(run(environment, "random", {200}).squared_error.value,
                                      run(environment, "sweep", {200}).squared_error.value);
        for (const Method method : {Method::Trpo, Method::Cem}) {
            const Policy policy = train(environment, {.method = method, .iterations = 1, .epochs = 2});
            QVERIFY(!policy.noisy &&
                    evaluate(environment, {"", as_heuristic(policy)}, {200}).squared_error.value < rival / 2);
        }
        QCOMPARE(guarded_risk(1, 4), 1);
        QCOMPARE(guarded_risk(1, 400), 40);
    }

    void a_known_rule_that_beats_a_policy_is_named() {
        const Environment environment = load_environment("t1");
        Policy policy{.provenance = {.risk = {8e6, 1e4}, .episodes = 60}};
        QVERIFY(better_rules(policy, environment, {}, {}).at(0).starts_with("published"));
        policy.provenance.risk = {2e6, 1e4};
        QVERIFY(better_rules(policy, environment, {}, {}).empty());
    }

    void a_filter_that_loses_the_truth_is_called_out() {
        const Environment environment = load_environment("hyperfine-pair");
        const Evaluation result =
            run(environment, "random", {.episodes = 200, .posterior = {.particles = 16}});
        QVERIFY(joined(evaluation_warnings(environment, result, {}), "").find("particles") !=
                std::string::npos);
    }

    void a_noise_that_depends_on_a_control_raises_no_suspect() {
        const Environment environment = parse_environment(R"toml(version = 2
            parameters.w = {min = 0, max = 1}
            controls.t = {min = 0, max = 20}
            model = {outcome = "normal", mean = "cos(w * t)", sd = "0.05 * (1 + t / 10)"}
            budget.experiments = 100)toml",
                                                          "x");
        std::mt19937 dice(1);
        Recording recording;
        for (int row = 0; row < 100; ++row) {
            const double time = 0.2 * row;
            const double noise = std::normal_distribution(0.0, 0.05 * (1 + time / 10))(dice);
            recording.counts.push_back({{time}, {1, std::cos(0.6 * time) + noise}});
        }
        QCOMPARE(joined(analyse_recording(environment, recording, {}, 1, {}).check.warnings, " "), "");
    }

    void a_column_of_averages_gives_weights_and_no_error_bars() {
        const Environment environment = load_environment("t2-10-n");
        std::mt19937 dice(1);
        std::string text = "time,signal,averages\n";
        for (int row = 0; row < 60; ++row) {
            const double mean = 1000 - 300 * std::exp(-row / 20.0) * std::cos(0.3 * row);
            text += filled("%1,%2,1000\n", row / 2.0, std::normal_distribution(mean, 20.0)(dice));
        }
        QVERIFY(analyse_recording(environment, parse_recording(text, environment), {}, 1, {}).check.fits);
    }

    void a_sensor_with_one_time_can_be_analysed() {
        const Environment environment = test::variant_of(
            "t2-10-n",
            {{"readout.phase_control", "true"}, {"timing.min_time", "2"}, {"timing.max_time", "2"}});
        // With ω = 0.5, 1000 shots give 500 · (1 − exp(−0.2) cos(1 + φ)) ones.
        const Recording recording{.counts = {{{2, 0}, {1000, 279}}, {{2, 1}, {1000, 670}}}};
        QNEAR(analyse_recording(environment, recording, {}, 1, {}).moments.mean[kOmega], 0.5, 0.005);
    }

    void a_refused_experiment_leaves_the_posterior_alone() {
        const Environment environment = line("duration = \"x + 2\"");
        Episode episode(environment);
        const double before = episode.risk();
        QREFUSES(episode.observe({{-3}, {4, 0.5}}), "duration");
        QCOMPARE(episode.risk(), before);
        QREFUSES(train(environment, {.warm_up = "pgh", .warm_up_experiments = 2}), "needs a cosine");
    }

    void a_true_sensor_may_count_its_frequency_from_a_reference() {
        const Mismatch mismatch(load_environment("ideal-n"), parse_environment(R"toml(version = 2
            parameters.w = {min = 5, max = 6}
            controls.t = {min = 0, max = 100}
            model = {outcome = "binomial", mean = "(1 - cos((w - 5) * t)) / 2"}
            budget.experiments = 20)toml",
                                                                               "x"));
        QNEAR(mismatch.as_believed({5.25})[kOmega], 0.25, 1e-9);
    }

    void schedules_and_known_rules_are_rivals_and_never_the_champion() {
        const Environment environment = load_environment("t1");
        std::vector<Evaluation> results;
        for (const char* name : {"fixed:-5,-5,0,0,0", "published", "lookahead"})
            results.push_back(run(environment, name, {4}));
        QCOMPARE(champion(results).heuristic, "lookahead");
        QCOMPARE(leading_gains(results).size(), 2U);
    }

    void a_delay_follows_the_switch_of_units() {
        const Environment physical = test::variant_of("transmon", {{"sensor.delay", "20 ns"}});
        QNEAR(ramsey_of(make_environment(without_units(physical.settings))).delay, 0.02, 1e-12);
    }

    void another_truth_shows_in_the_error_and_the_coverage() {
        const Environment believed = load_environment("t2-100-n");
        const auto under = [&](const Settings& changes) {
            return run(
                believed, "lookahead",
                {.episodes = 600,
                 .mismatch = std::make_shared<Mismatch>(believed, test::variant_of("t2-100-n", changes))});
        };
        QNEAR(under({}).coverage.value().value, 0.95, 0.03);
        const Evaluation shifted = under({{"sensor.phase_offset", "0.3"}});
        QVERIFY(shifted.coverage.value().value < 0.85 &&
                shifted.squared_error.value > 1.5 * shifted.risk.value);
        QREFUSES(Mismatch(believed, load_environment("source")), "kinds of outcome");
    }
};

LARMOR_SUITE(SensorsTest);
#include "sensors_test.moc"
