#include <rapidcheck.h>

#include <QTemporaryDir>

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/wording.h"
#include "files/checkpoint_file.h"
#include "files/policy_file.h"
#include "files/workspace_file.h"
#include "study/ramsey/task.h"
#include "support/json.h"
#include "support/suite.h"

using namespace larmor;

class FormatsTest : public QObject {
    Q_OBJECT

    static std::string sample_with(const std::string& name, const char* from, const char* to) {
        return QString::fromStdString(test::data_text("samples/" + name)).replace(from, to).toStdString();
    }

private Q_SLOTS:
    /// These files were saved by a release. They must keep opening, and must never be regenerated.
    void samples_of_every_version_open() {
        const Environment environment = load_environment(test::data_path("samples/environment-1.toml"));
        QNEAR(ramsey_of(environment).known_rate, 5e4, 1e-6);
        QCOMPARE(environment.shots, 50);

        const Environment ideal = load_environment("ideal-t");
        for (const char* kind : {"fast", "guided", "paper"}) {
            const Policy policy = load_policy(test::data_path(filled("samples/policy-1-%1.json", kind)));
            const Estimate recorded = policy.provenance.risk;
            const Estimate now = evaluate(ideal, {"", as_heuristic(policy)}, {4000}).risk;
            QNEAR(now.value, recorded.value, 4 * std::hypot(now.error, recorded.error));
        }
        QCOMPARE(load_environment(test::data_path("samples/environment-2.toml")).shots, 20);
        const Policy steering = load_policy(test::data_path("samples/policy-2.json"));
        const Estimate steered =
            evaluate(make_environment(steering.environment), {"", as_heuristic(steering)},
                     {.episodes = 200, .posterior = {.particles = 500}})
                .risk;
        QNEAR(steered.value, steering.provenance.risk.value,
              4 * std::hypot(steered.error, steering.provenance.risk.error));
        QVERIFY(load_checkpoint(test::data_path("samples/checkpoint-1.json"), ideal, {.method = Method::Cem})
                    .learner.has_value());
        const Workspace workspace = load_workspace(test::data_path("samples/workspace-1.larmor"));
        QVERIFY(!workspace.policies.empty() && !workspace.comparison.results.empty() &&
                !workspace.episode.lanes.at(0).record.empty());
        const Json original = parse_json(test::data_text("samples/workspace-1.larmor"));
        const Json saved_again = parse_json(workspace_text(workspace));
        for (const char* part : {"environment", "environments", "policies"})
            QVERIFY(saved_again[part] == original[part]);
        const Json& row = original["episode"]["lanes"][0]["record"].back();
        QVERIFY((parse_workspace(workspace_text(workspace)).episode.lanes[0].record.back() ==
                 Experiment{{row["time"].get<double>(), row["phase"].get<double>()},
                            {row["shots"], row["ones"]}}));
        QCOMPARE(saved_again["comparison"]["results"][0]["risk"].get<double>(),
                 original["comparison"]["results"][0]["risk"].get<double>());
        const Workspace third =
            parse_workspace(workspace_text(load_workspace(test::data_path("samples/workspace-3.larmor"))));
        QCOMPARE(third.shelved.at(0).comparison.results.at(0).target_errors.size(), 2U);
        QVERIFY(!third.records.at(0).ticked && third.records.at(1).options.protocol == "decay");
        QVERIFY(third.fit.amended && third.fit.peak == 1);
        QVERIFY(third.measure.command == "python3 instrument.py" &&
                third.measure.typed.at(0).design.shots > 0);
        const Workspace second = load_workspace(test::data_path("samples/workspace-2.larmor"));
        const Training& unfinished = second.trainings.at(0);
        QCOMPARE(unfinished.state, Training::State::Interrupted);
        QVERIFY(unfinished.checkpoint.learner && unfinished.reports.at(0).validation.value > 0);
        QCOMPARE(second.records.at(0).options.time_unit, "ns");
        QVERIFY(second.records.at(0).source->text.find("time") != std::string::npos);

        const QTemporaryDir directory;
        const Study study{directory.path().toStdString(), 0, 0, {}};
        QVERIFY(QDir(directory.path()).mkdir("tasks"));
        write_atomically(study.path("study.json"), test::data_text("samples/study-1.json"));
        write_atomically(study.path("tasks/ideal-t.pgh.result.json"), test::data_text("samples/task-1.json"));
        QCOMPARE(load_task_result(study, {"ideal-t", "pgh"}).evaluation.episodes,
                 open_study(study).episodes());
        write_atomically(study.path("study.json"), test::data_text("samples/study-2.json"));
        QVERIFY(task_training(open_study(study), {"ideal-t", "paper-trpo-pgh"}).batch == PaperBatch::Steps);
    }

    void newer_versions_are_refused_by_name() {
        QREFUSES(parse_environment(
                     sample_with("environment-1.toml", "version = 1", "version = 4\nnovelty = [1]"), "x"),
                 "newer Larmor");
        QREFUSES(parse_policy(sample_with("policy-1-fast.json", "\"version\": 1", "\"version\": 4")),
                 "version 4 of the format larmor-policy");
        QREFUSES(parse_workspace(sample_with("workspace-1.larmor", "\"version\":1", "\"version\":9")),
                 "version 9 of the format larmor-workspace");
        QREFUSES(parse_policy(test::data_text("samples/workspace-1.larmor")), "not a larmor-policy file");
    }

    void bad_environments_name_the_place_and_the_cause() {
        const auto parse = [](const char* from, const char* to) {
            parse_environment(sample_with("environment-1.toml", from, to), "my.toml");
        };
        QREFUSES(parse("20 us", "-20 us"), "my.toml:9: sensor.t2: must be positive");
        QREFUSES(parse("\"20 us\"", "20"), "needs a unit");
        QREFUSES(parse("5 MHz", "1 MHz"), "the prior is empty");
        QREFUSES(parse("shots", "shotz"), "Did you mean 'readout.shots'?");
        QREFUSES(parse("[budget]", "[budget"), "not valid TOML");
        QREFUSES(parse("experiments = 200", ""), "budget.experiments: is missing");
        QREFUSES(test::variant_of("ideal-n", {{"inference.particles", "0"}}), "between 2 and");
        QREFUSES(test::variant_of("ideal-n", {{"rate.min", "0"}}),
                 "applies only with sensor.t2 = \"unknown\"");
        QREFUSES(test::variant_of("nv-centre", {{"readout.kind", "photon"}}),
                 "readout.kind: Did you mean 'photons'?");
        QREFUSES(test::variant_of("ideal-n", {{"sensor.t2", "unknown"}}), "needs a range for 1/T2");
        QREFUSES(parse("\"20 us\"", "20 us"), "my.toml:9: a quantity with a unit needs quotes");
        QREFUSES(parse("20 us", "3,5 us"), "needs a decimal point");
        QREFUSES(parse_truth("2,0.2 /us", load_environment("transmon")), "as in '2 MHz'");
        QREFUSES(decode_text("version = 1\nname = \"\xD1\xE8\"\n"), "line 2 is in an unknown encoding");
        QREFUSES(load_environment("t2-10"), "Did you mean");
    }

    void doubtful_environments_get_a_warning() {
        for (const std::string& name : builtin_environment_names())
            QVERIFY(environment_warnings(load_environment(name)).empty());
        QCOMPARE(environment_warnings(test::variant_of("ideal-n", {{"omega.min", "-1"}})).size(), 1U);
        QVERIFY(environment_warnings(test::variant_of("transmon", {{"omega.min", "-8 MHz"}})).empty());
        QCOMPARE(environment_warnings(test::variant_of("transmon", {{"budget.time", "1 ms"}})).size(), 1U);
    }

    void bad_policies_are_refused() {
        QREFUSES(parse_policy(test::data_text("samples/policy-1-fast.json").substr(0, 900)), "cut short");
        QREFUSES(parse_policy(sample_with("policy-1-fast.json", "\"weights\":[", "\"weights\":[1,")),
                 "network.weights: has");
        QREFUSES(parse_policy(std::string(100000, '[')), "nested deeper");
        const Policy policy = load_policy(test::data_path("samples/policy-1-fast.json"));
        QVERIFY(check_fit(policy, load_environment("ideal-t")).empty());
        QVERIFY(!check_fit(policy, load_environment("t2-10-t")).empty());
        QREFUSES(check_fit(policy, load_environment("multi-t")), "do not fit");
    }

    void builtin_environments_print_and_load_again() {
        for (const std::string& name : builtin_environment_names()) {
            const Settings settings = load_environment(name).settings;
            QVERIFY(parse_environment(environment_toml(settings), "x").settings == settings);
        }
    }

    void any_name_and_number_survives_the_file() {
        QVERIFY(rc::check([](std::uint32_t digits) {
            Settings settings = load_environment("ideal-n").settings;
            const auto pieces = *rc::gen::container<std::vector<std::string>>(
                rc::gen::element<std::string>("\"", "'", "\n", "\\", "µ", "#", "%1", "\t", "'''", "=1"));
            settings["name"] = joined(pieces, "") + "x";
            settings["sensor.t2"] = exact((digits + 1.0) * std::pow(10.0, *rc::gen::inRange(-15, 15)));
            const Environment loaded = parse_environment(environment_toml(settings), "x");
            RC_ASSERT(loaded.name == settings["name"]);
            RC_ASSERT(ramsey_of(loaded).known_rate == ramsey_of(make_environment(settings)).known_rate);
        }));
    }

    void weights_survive_the_file() {
        Random random(1);
        Policy policy = load_policy(test::data_path("samples/policy-1-fast.json"));
        for (float& weight : policy.actor.network.weights) weight = static_cast<float>(random.normal());
        QVERIFY(parse_policy(policy_text(policy)).actor == policy.actor);
    }

    void names_stay_text() {
        QCOMPARE(csv_field("=SUM(A1)"), "'=SUM(A1)");
        QCOMPARE(csv_field("a,\"b\"\n"), "\"a,\"\"b\"\"\n\"");
        QCOMPARE(shell_word("$(rm x) it's"), "'$(rm x) it'\\''s'");
    }
};

LARMOR_SUITE(FormatsTest);
#include "formats_test.moc"
