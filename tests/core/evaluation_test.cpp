#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/bounds.h"
#include "evaluation/comparison.h"
#include "evaluation/ramsey/quantum_limit.h"
#include "evaluation/walkthrough.h"
#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"
#include "support/suite.h"

using namespace larmor;

class EvaluationTest : public QObject {
    Q_OBJECT

    static QList<QStringList> reference_rows(const std::string& name) {
        QList<QStringList> rows;
        for (const QString& line :
             QString::fromStdString(test::data_text(name)).split('\n', Qt::SkipEmptyParts).mid(1))
            rows.push_back(line.split(','));
        return rows;
    }

    static Evaluation run(const Environment& environment, const std::string& heuristic,
                          const EvaluationOptions& options) {
        return evaluate(environment, find_heuristic(heuristic, environment).contender, options);
    }

    static double risk_over_all_outcomes(const Episode& episode, const Heuristic& heuristic) {
        if (episode.done()) return episode.risk();
        double risk = 0;
        for (const double ones : {0, 1}) {
            Episode after = episode;
            const double probability = after.observe({heuristic.next(episode), {1, ones}}).probability;
            risk += probability * risk_over_all_outcomes(after, heuristic);
        }
        return risk;
    }

private Q_SLOTS:
    void a_few_stuck_episodes_count_as_clearly_worse() {
        const std::vector<float> rival(1000, 1e-5F);
        const auto worse_with = [&](std::size_t episodes, float their_risk) {
            std::vector<float> finals = rival;
            std::fill_n(finals.begin(), episodes, their_risk);
            return clearly_worse(finals, rival);
        };
        QVERIFY(worse_with(2, 2e-2F));  // five times the risk, at only 1.4 standard errors
        QVERIFY(worse_with(500, 1.1e-5F));
        QVERIFY(!worse_with(2, 1e-4F));
        QVERIFY(!worse_with(0, 0));
    }

    void a_few_lost_episodes_count_as_overconfidence() {
        QVERIFY((Evaluation{"", 2000, {1, 0.01}, {26, 13}}.overconfident()));
        QVERIFY(!(Evaluation{"", 2000, {1, 0.01}, {2, 1}}.overconfident()));
        QVERIFY(!(Evaluation{"", 1, {1, 0}, {3, 0}}.overconfident()));
    }

    void the_grid_is_never_called_overconfident() {
        QVERIFY(!(Evaluation{.episodes = 2000, .risk = {1, 0.01}, .squared_error = {26, 13}, .exact = true}
                      .overconfident()));
    }

    void bright_photons_keep_to_the_quantum_limit_and_a_breach_is_warned_of() {
        const Environment ion = test::variant_of(
            "ideal-t", {{"readout.kind", "photons"}, {"readout.bright", "25"}, {"readout.dark", "0.4"}});
        const Bounds bounds = lower_bounds(ion);
        Evaluation result = run(ion, "lookahead", {300});
        QVERIFY(result.risk.value > 7.03e-4 && evaluation_warnings(ion, result, bounds).empty());
        result.risk.value = result.squared_error.value = bounds.final_limit() / 3;
        QVERIFY(joined(evaluation_warnings(ion, result, bounds), "").find("below") != std::string::npos);
    }

    void gains_lead_with_the_strongest_rival_that_does_not_adapt() {
        const Environment environment =
            test::variant_of("t2-10-n", {{"budget.experiments", "40"}, {"readout.shots", "5"}});
        std::vector<Evaluation> results;
        for (const char* name : {"pgh", "sweep:longest=2,points=3", "lookahead", "sweep-tuned", "sweep"})
            results.push_back(run(environment, name, {500}));
        QVERIFY(results[3].risk.value < results[4].risk.value + 2 * results[4].risk.error);
        results.pop_back();
        QCOMPARE(leading_gains(results).at(0).rival->heuristic, "sweep-tuned");
        QCOMPARE(leading_gains(results).at(1).rival->heuristic, "pgh");
        Walkthrough walk(environment,
                         find_heuristic("sweep:longest=6,points=3", environment).contender.heuristic, {});
        walk.seek(4);
        for (const std::size_t i : {0U, 1U, 2U, 3U})
            QNEAR(walk.episode().record()[i].design[kTime], 2.0 * static_cast<double>(i % 3 + 1), 1e-12);
    }

    void a_clock_that_aliases_is_warned_of() {
        const auto warned = [](const char* lowest, const char* clock, const char* phase_control) {
            return !environment_warnings(
                        test::variant_of("t2-100-n", {{"omega.min", lowest},
                                                      {"timing.clock", clock},
                                                      {"readout.phase_control", phase_control}}))
                        .empty();
        };
        QVERIFY(!warned("0", "3", "false") && warned("0", "4", "false"));  // π/4 lies inside the prior
        QVERIFY(!warned("0.8", "4", "false"));
        QVERIFY(!warned("0", "6", "true") && warned("0", "7", "true"));
    }

    void the_sweep_does_not_alias_on_any_range() {
        for (const auto& [lowest, phase_control] :
             {std::pair("0.2", "false"), {"0.7", "false"}, {"0.2", "true"}, {"-1", "true"}}) {
            const Environment environment = test::variant_of(
                "t2-100-n",
                {{"omega.min", lowest}, {"readout.phase_control", phase_control}, {"readout.shots", "20"}});
            const Contender sweep = find_heuristic("sweep", environment).contender;
            QVERIFY(evaluate(environment, sweep, {100}).risk.value < 1e-5);  // a mirror image would give 1e-2
        }
    }

    void look_ahead_learns_the_rate_even_if_omega_has_no_weight() {
        const Environment environment = test::variant_of("multi-n", {{"risk.omega_weight", "0"},
                                                                     {"rate.min", "0"},
                                                                     {"readout.shots", "1"},
                                                                     {"budget.experiments", "100"},
                                                                     {"omega.max", "10"}});
        const double prior_variance = 0.11 * 0.11 / 12;
        const Contender contender = find_heuristic("lookahead", environment).contender;
        QVERIFY(evaluate(environment, contender, {100}).risk.value < 0.4 * prior_variance);
    }

    void agrees_with_the_exact_risk() {
        for (const QStringList& row : reference_rows("reference/exact-risk.csv")) {
            const Environment environment = test::variant_of(
                "ideal-n",
                {{"sensor.t2", row[0].toStdString()}, {"budget.experiments", row[2].toStdString()}});
            const Contender contender = find_heuristic(row[1].toStdString(), environment).contender;
            QNEAR(risk_over_all_outcomes(Episode(environment), *contender.heuristic) / row[3].toDouble(), 1,
                  1e-3);
            const Estimate simulated = evaluate(environment, contender, {4000}).risk;
            QNEAR(simulated.value, row[3].toDouble(), 3.5 * simulated.error);
        }
    }

    void grid_agrees_with_the_final_risks() {
        for (const QStringList& row : reference_rows("reference/final-risk.csv")) {
            const Estimate risk = run(load_environment(row[0].toStdString()), row[1].toStdString(),
                                      {row[0].startsWith("multi") ? 500 : 5000})
                                      .risk;
            QNEAR(risk.value, row[3].toDouble(), 3 * std::hypot(risk.error, row[4].toDouble()));
        }
    }

    void particles_agree_with_the_final_risks() {
        for (const QStringList& row : reference_rows("reference/final-risk.csv")) {
            if (row[0] != "ideal-t" && row[0] != "t2-10-n") continue;
            const Estimate risk = run(load_environment(row[0].toStdString()), row[1].toStdString(),
                                      {.episodes = 1000, .posterior = {Engine::Particles, 2000}})
                                      .risk;
            QNEAR(risk.value, row[3].toDouble(),
                  3 * std::hypot(risk.error, row[4].toDouble()) + 0.05 * row[3].toDouble());
        }
    }

    void only_a_kernel_fitted_to_the_modes_keeps_the_aliases() {
        const auto agrees = [](Kernel kernel) {
            constexpr Estimate kReference{6.1068e-3, 1.3e-4};  // final-risk.csv
            const Estimate risk = run(load_environment("ideal-n"), "pgh",
                                      {.episodes = 20000, .posterior = {Engine::Particles, 2000, kernel}})
                                      .risk;
            return std::abs(risk.value - kReference.value) <
                   3 * std::hypot(risk.error, kReference.error) + 0.05 * kReference.value;
        };
        QVERIFY(agrees(Kernel::Modes));
        QVERIFY(!agrees(Kernel::Paper));
    }

    void the_final_risk_is_interpolated_to_the_time_limit() {
        // σ⁻¹ first chooses √12, so a budget of √3 ends halfway through an experiment whose risk is known.
        const Evaluation result = run(test::variant_of("ideal-t", {{"budget.time", exact(std::sqrt(3.0))}}),
                                      "sigma-inverse", {2000});
        QCOMPARE(result.resource.size(), 200U);
        QNEAR(result.risk.value, (1.0 / 12 + 3.965473125e-02) / 2, 4 * result.risk.error);
    }

    void dead_time_and_the_clock_bind_every_heuristic() {
        const Environment environment =
            test::variant_of("transmon", {{"timing.max_time", "1 us"}, {"budget.time", "20 ms"}});
        for (const char* name : {"pgh", "exp-sparse", "lookahead", "sweep"}) {
            Walkthrough walk(environment, find_heuristic(name, environment).contender.heuristic, {});
            walk.seek(1000);
            QCOMPARE(walk.position(), 10);  // 20 shots of 100 µs and a little
            for (const Experiment& experiment : walk.episode().record()) {
                QVERIFY(experiment.design[kTime] > 15.9e-9 && experiment.design[kTime] < 1.0001e-6);
                QNEAR(std::remainder(experiment.design[kTime], 4e-9), 0, 1e-18);
            }
        }
    }

    void other_units_give_the_same_result() {
        const Environment physical = test::variant_of(
            "t2-10-t", {{"omega.max", "1000 krad/s"}, {"sensor.t2", "10000 ns"}, {"budget.time", "0.1 ms"}});
        const Environment bare = test::variant_of("t2-10-t", {{"budget.time", "100"}});
        for (const char* name : {"exp-sparse", "sigma-inverse", "pgh", "sigma-t2", "sweep", "lookahead"}) {
            QNEAR(run(physical, name, {50}).risk.value / 1e12 / run(bare, name, {50}).risk.value, 1, 1e-3);
        }
        QNEAR(lower_bounds(physical).final_limit() / 1e12 / lower_bounds(bare).final_limit(), 1, 1e-6);
    }

    void quantum_limit_has_the_known_values() {
        for (const auto& [time, risk] : {std::pair(std::numbers::pi, 4.227e-2),
                                         {10, 1.756e-2},
                                         {25, 5.98e-3},
                                         {50, 2.198e-3},
                                         {100, 7.03e-4}}) {
            QNEAR(quantum_limit(time) / risk, 1, 0.01);
        }
    }

    void limits_lie_just_under_the_fisher_floors() {
        QNEAR(lower_bounds(load_environment("t2-100-n")).final_limit() / (std::exp(2) / (125 * 1e4)), 0.98,
              0.02);
        QNEAR(lower_bounds(load_environment("t2-100-t")).final_limit() / (2 * std::numbers::e / (2500 * 100)),
              0.98, 0.02);
        QNEAR(lower_bounds(load_environment("ideal-n")).final_limit() / (std::pow(2, -42) / 3), 1, 1e-12);
    }

    void no_curve_falls_below_a_strict_limit() {
        for (const std::string& name : builtin_environment_names()) {
            const Environment environment = load_environment(name);
            if (environment.version > 1) continue;
            const Bounds bounds = lower_bounds(environment);
            for (const char* heuristic : {"sigma-inverse", "lookahead", "trained", "trained-fast"}) {
                const Evaluation result =
                    run(environment, heuristic, {environment.budget.experiments > 100 ? 60 : 2000});
                for (std::size_t i = 0; i < result.curve.size(); ++i) {
                    QVERIFY2(result.curve[i].value + 4 * result.curve[i].error >= 0.9999 * bounds.tightest[i],
                             filled("%1 %2 at %3", name, heuristic, i).c_str());
                }
            }
        }
    }

    void limits_hold_for_a_budget_shorter_than_one_good_experiment() {
        for (const char* time : {"0.25", "1", "2"}) {
            const Environment environment = test::variant_of("ideal-t", {{"budget.time", time}});
            QNEAR(run(environment, "lookahead", {500}).risk.value / lower_bounds(environment).final_limit(),
                  1.02, 0.02);
        }
    }

    void shipped_policies_beat_the_conventional_heuristics() {
        for (const std::string& name : builtin_environment_names()) {
            const Environment environment = load_environment(name);
            if (environment.version > 1) continue;
            const EvaluationOptions options{environment.budget.experiments > 100 ? 100 : 1000};
            for (const char* policy : {"trained", "trained-fast"}) {
                const double risk = run(environment, policy, options).risk.value;
                for (const Contender& rival : {Contender{"", exp_sparse()}, Contender{"", sigma_inverse()},
                                               Contender{"", particle_guess()}})
                    QVERIFY2(risk < evaluate(environment, rival, options).risk.value, name.c_str());
            }
        }
    }

    void a_walkthrough_repeats_an_evaluated_episode() {
        const Environment environment = load_environment("t2-100-t");
        const Evaluation result = run(environment, "pgh", {50, 9});
        const std::size_t worst = worst_episode(result);
        Walkthrough walk(environment, particle_guess(), {9, static_cast<int>(worst)});
        for (const int position : {1000, 3, 1000}) walk.seek(position);
        QNEAR(walk.episode().final_risk() / result.finals[worst], 1, 1e-6);
    }

    void expected_drop_matches_doing_the_experiment() {
        for (const Environment& environment :
             {load_environment("t2-10-n"),
              test::variant_of("t2-100-n", {{"readout.error1", "0.1"}, {"sensor.decay_exponent", "2"}}),
              test::variant_of("multi-n", {{"readout.shots", "1"}})}) {
            Episode episode(environment);
            for (const double time : {3.0, 7.0, 11.0}) episode.observe({{time}, {1, time < 5 ? 1.0 : 0.0}});
            const std::vector<Design> designs{{0.5}, {4.0}, {9.0, 1.0}, {17.0}};
            const std::vector<double> drops = expected_drops(episode, designs);
            for (std::size_t i = 0; i < designs.size(); ++i) {
                double expected = 0;
                for (const double ones : {0, 1}) {
                    Episode after = episode;
                    const double probability = after.observe({designs[i], {1, ones}}).probability;
                    expected += probability * after.risk();
                }
                QNEAR(drops[i], 1 - expected / episode.risk(), 1e-3);
            }
        }
    }

    void pgh_survives_equal_draws() {
        const Evaluation result =
            run(load_environment("ideal-n"), "pgh", {.episodes = 200, .posterior = {Engine::Particles, 2}});
        QCOMPARE(result.steps, 200 * 20);
        QVERIFY(std::isfinite(result.risk.value) && result.overconfident());
    }
};

LARMOR_SUITE(EvaluationTest);
#include "evaluation_test.moc"
