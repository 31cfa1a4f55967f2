#include <rapidcheck.h>

#include "environment/simulator.h"
#include "evaluation/bounds.h"
#include "evaluation/evaluation.h"
#include "evaluation/goal_report.h"
#include "files/catalogue.h"
#include "heuristics/call_planner.h"
#include "model/formula/intervals.h"
#include "support/json.h"
#include "support/suite.h"

using namespace larmor;

/// Environments of version 3 without drift, and what all formulas are checked for.
class ProtocolsTest : public QObject {
    Q_OBJECT

    /// Each protocol reads one parameter with a noise of 1 a shot, and a shot takes 1 ms.
    static Settings two_meters() {
        return parse_environment(R"(version = 3
            parameters = {a = {min = -10, max = 10}, b = {min = -10, max = 10}, unseen = {min = 0, max = 1}}
            controls.gain = {min = 0, max = 1}
            constants.shot = "1 ms"
            targets = {a = {precision = 0.02}, b = {precision = 0.05}}
            calls = {overhead = "10 ms", experiments = 10}
            budget.time = "10 s"
            [protocols.first]
            outcome = "normal"
            mean = "a * gain"
            sd = "1"
            shots = {min = 1, max = 10000}
            duration = "shots * shot"
            [protocols.second]
            outcome = "normal"
            mean = "b"
            sd = "1"
            shots = {min = 1, max = 10000}
            duration = "shots * shot")",
                                 "x")
            .settings;
    }

    static Environment changed(Settings changes) {
        changes.merge(two_meters());
        return make_environment(changes);
    }

    static Episode finished(const Environment& environment) {
        Episode episode(environment);
        Simulator simulator(environment, Random(1));
        const HeuristicPtr rule = find_heuristic("lookahead", environment).contender.heuristic;
        while (!episode.done()) episode.observe(simulator.measure(rule->next_call(episode)));
        return episode;
    }

    static Environment one_parameter(const std::string& low, const std::string& more) {
        return parse_environment(filled(R"(version = 2
            parameters.g = {min = %1, max = 1}
            controls.t = {min = 0, max = 1}
            budget.experiments = 5
            [model]
            outcome = "binomial"
            %2)",
                                        low, more),
                                 "x");
    }

private Q_SLOTS:
    void tune_up_has_the_reference_s_signals() {
        const Json reference = parse_json(test::data_text("reference/tune-up-points.json"));
        const Model& model = *load_environment("tune-up").model;
        Parameters truth{};
        for (std::size_t j = 0; j < model.parameters.size(); ++j)
            truth[j] = reference["parameters"][model.parameters[j].name];
        Columns points;
        for (std::size_t j = 0; j < model.parameters.size(); ++j) points.emplace_back(kLanes, truth[j]);
        model.derive(points);
        for (const Json& point : reference["points"]) {
            const auto protocol =
                std::ranges::find(model.protocols, point["kind"].get<std::string>(), &Protocol::name);
            Design design{.protocol = static_cast<std::size_t>(protocol - model.protocols.begin())};
            for (const std::size_t i : protocol->controls) design[i] = point[model.controls[i].name];
            Prediction prediction;
            model.predict(points, design, prediction);
            QNEAR(model.signal(truth, design).value, point["p"], 1e-9);
            QNEAR(prediction.value[0], point["p"], 1e-9);
        }
    }

    void version_3_is_written_as_it_was_read() {
        std::vector<Environment> all{parse_environment(test::data_text("samples/environment-3.toml"), "x")};
        for (const std::string& name : builtin_environment_names()) all.push_back(load_environment(name));
        for (const Environment& environment : all)
            QVERIFY(parse_environment(environment_toml(environment.settings), "x").settings ==
                    environment.settings);
        const Model& sample = *all.front().model;
        QCOMPARE(sample.protocols.size(), 2U);
        QCOMPARE(sample.protocols[1].controls.size(), 1U);
        QNEAR(sample.parameters[1].range.quantile(1 / 3.0), 1e-5, 1e-15);
        QNEAR(sample.targets[1].precision_at(-50), 2, 1e-12);
        QNEAR(all.front().duration(Call{{.controls = {1e-4}, .shots = 40}}), 0.05 + 40 * 5e-4, 1e-12);
    }

    void bad_settings_are_named() {
        QREFUSES(changed({{"targets.b.precision", ""}}), "all targets or for none");
        QREFUSES(changed({{"targets.b.precision", "1 Hz"}}), "targets.b.precision: the dimensions");
        QREFUSES(changed({{"targets.b.relative_precision", "1 %"}}), "either");
        QREFUSES(changed({{"protocols.first.shots.min", "20000"}}), "protocols.first.shots.max");
        QREFUSES(changed({{"protocols.first.shots", "5"}}), "one number or a range");
        QREFUSES(changed({{"parameters.a.scale", "log"}}), "above 0");
        QREFUSES(changed({{"calls.overhead", "3"}}), "calls.overhead: the dimensions");
        QREFUSES(changed({{"constants.clock", "1"}}), "taken");
        QREFUSES(changed({{"budget.time", "inf"}}), "budget.experiments");
        QREFUSES(changed({{"parameters.a.drift.sd", "-1"}, {"parameters.a.drift.per", "1 s"}}), "negative");
        QREFUSES(changed({{"parameters.a.drift.sd", "1 kHz"}, {"parameters.a.drift.per", "1 s"}}),
                 "dimensions");
        QREFUSES(changed({{"parameters.a.drift.sd", "1"}}), "per or memory");
        QREFUSES(test::variant_of("rabi", {{"calls.overhead", "1 s"}}), "version = 3");
    }

    void the_look_ahead_takes_the_time_that_the_precisions_need() {
        const Environment environment = changed({});
        const Evaluation result =
            evaluate(environment, find_heuristic("lookahead", environment).contender, {30});
        const double least = 1e-3 * (1 / square(0.02) + 1 / square(0.05));
        QCOMPARE(result.goal_met.value().value, 1);
        QNEAR(result.time_to_goal.value / least, 1.07, 0.08);
        QVERIFY(lower_bounds(environment).final_limit() < result.risk.value);
        for (const char* rival : {"random", "sweep", "fixed"}) {
            const Evaluation other =
                evaluate(environment, find_heuristic(rival, environment).contender, {10});
            QVERIFY(other.time_to_goal.value > result.time_to_goal.value && other.time_to_goal.value <= 10);
        }
    }

    void a_target_that_is_met_gets_no_time() {
        const Environment environment = changed({});
        Episode episode(environment);
        episode.observe({{.protocol = 1}, {10000, 3}});
        for (const Design& design :
             find_heuristic("lookahead", environment).contender.heuristic->next_call(episode))
            QCOMPARE(design.protocol, 0U);
    }

    void a_shortfall_comes_with_the_time_that_it_needs() {
        const Environment environment = changed(
            {{"budget.time", "1 s"}, {"targets", "a,b,unseen"}, {"targets.unseen.precision", "0.01"}});
        const Episode episode = finished(environment);
        QVERIFY(!episode.goal_met() && episode.elapsed() <= 1 + 1e-9 && episode.elapsed() > 0.98);
        const std::vector<double> times = times_to_precision(episode);
        QNEAR(times[0], 1e-3 * (1 / square(0.02) - 1 / episode.moments().variance(0)), 0.15);
        QVERIFY(std::isinf(times[2]));
        QVERIFY(describe_shortfall(episode).back().find("unseen is out of reach") != std::string::npos);
    }

    void a_logarithmic_prior_outlasts_the_moves() {
        const Environment environment =
            changed({{"parameters.unseen.min", "1e-5"}, {"parameters.unseen.scale", "log"}});
        const Episode episode = finished(environment);
        const Cloud& cloud = episode.posterior().cloud();
        double below = 0;
        for (std::size_t i = 0; i < cloud.weight.size(); ++i)
            below += cloud.columns[2][i] < 1e-2 ? cloud.weight[i] : 0;
        QNEAR(below / cloud.total, 0.6, 0.12);
    }

    void the_duration_of_a_preset_follows_its_shots() {
        const Design design{1e-6};
        QNEAR(test::variant_of("transmon-lab", {{"model.shots", "2000"}, {"budget.time", "9 s"}})
                  .duration(design),
              2000 * 101e-6, 1e-12);
    }

    void identity_follows_the_formula_and_not_samples_of_it() {
        const Environment plain = one_parameter("0", R"(mean = "0.1 + 0.8 * g * t^2")");
        QVERIFY(plain.same_problem(one_parameter("0", R"(mean = "t**2 * (g * 0.4) * 2 + 1 / 10")")));
        QVERIFY(!plain.same_problem(one_parameter("0", R"x(mean = "0.1 + 0.8 * g * t^2 * (t < 0.99999)")x")));
    }

    void a_corner_or_a_narrow_peak_is_found() {
        QREFUSES(one_parameter("0", "mean = \"g * t\"\ntargets = [\"sqrt(g - 1e-5)\"]"), "is NaN at g =");
        QREFUSES(one_parameter("0", "mean = \"g * t\"\nprior = \"1 + 1e8 * exp(-((g - 0.3) / 1e-6)^2)\""),
                 "at g = 0.3");
        QREFUSES(one_parameter("1e-5", "mean = \"g * t\"\nprior = \"1 / g\""), "scale = \"log\"");
        QVERIFY(
            one_parameter("0", "mean = \"g * t\"\ntargets = [\"log(g)\"]\nprior = \"1 / sqrt(g)\"").model);
        QVERIFY(rc::check([](std::uint64_t seed) {
            Random random(seed);
            const double centre = random.uniform();
            using enum Tape::Op;
            Tape tape;
            const std::size_t offset = tape.apply(Add, tape.parameter(0), tape.constant(-centre));
            const std::size_t width = tape.constant(std::pow(1e-10, random.uniform()));
            const std::size_t line =
                tape.apply(Div, width, tape.apply(Add, width, tape.apply(Mul, offset, offset)));
            RC_ASSERT(largest_value(tape, line, std::array{Prior{0, 1}}).value > 0.95);
        }));
    }

    void the_look_ahead_passes_over_a_pocket() {
        const Environment environment =
            one_parameter("0", R"x(mean = "0.1 + 0.8 * g * t + (abs(t - 0.9937) < 0.003)")x");
        QCOMPARE(evaluate(environment, find_heuristic("lookahead", environment).contender, {40}).steps, 200);
    }
};

LARMOR_SUITE(ProtocolsTest);
#include "protocols_test.moc"
