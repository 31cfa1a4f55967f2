#include <QTemporaryDir>
#include <numbers>

#include "evaluation/evaluation.h"
#include "export/exports.h"
#include "files/checkpoint_file.h"
#include "files/policy_file.h"
#include "heuristics/conventional.h"
#include "heuristics/lookahead.h"
#include "heuristics/search_policy.h"
#include "support/suite.h"

using namespace larmor;

/// Networks that propose designs for formulas, and the paper's recipe on those.
class ProposerTest : public QObject {
    Q_OBJECT

    static Environment short_source() {
        return test::variant_of("source", {{"budget.experiments", "12"}, {"inference.particles", "200"}});
    }

    static double median_risk(const Environment& environment, const HeuristicPtr& heuristic) {
        return evaluate(environment, {"", heuristic}, {.episodes = 300, .seed = 77}).median;
    }

    /// A proposer whose components are all this: a logit, the centres, and the numbers that set the scales.
    static Proposer constant_proposer(const Model& model, const std::vector<float>& component) {
        const auto inputs = static_cast<int>(proposer_features(model).size());
        Proposer proposer{
            .network = {.sizes = {inputs, static_cast<int>(Mixture::kComponents * component.size())}},
            .logarithmic = std::vector<bool>(model.controls.size())};
        std::vector<float>& weights = proposer.network.weights;
        weights.resize(proposer.network.inputs() * proposer.network.outputs());
        for (std::size_t m = 0; m < Mixture::kComponents; ++m)
            weights.insert(weights.end(), component.begin(), component.end());
        return proposer;
    }

private Q_SLOTS:
    void draws_follow_the_mixture() {
        const Environment environment = load_environment("lorentzian");
        Proposer proposer = constant_proposer(*environment.model, {-20, 0, -2});
        const auto biases = std::span(proposer.network.weights).last(proposer.network.outputs());
        std::ranges::copy(std::array{0.0F, -0.5F, -2.0F, std::log(3.0F), 0.5F}, biases.begin());
        std::vector<Design> designs(4000);
        Random random(1);
        draw_designs(proposer, {}, {}, *environment.model, random, designs);
        Tally upper;
        Tally squares;
        for (const Design& design : designs) {
            upper.add(design[0] > 3 ? 1 : 0);
            squares.add(square(std::abs(design[0] - 3) - 0.75));
        }
        QNEAR(upper.mean().value, 0.75, 0.001);
        // A logistic law has the variance (π·scale)² / 3, and the control's range is 1.5 times a
        // coordinate's.
        QNEAR(squares.mean().value / (square(std::numbers::pi * 1.5 * 0.15 * std::exp(-2)) / 3), 1, 0.1);
    }

    void a_draw_lands_on_its_point_of_the_fringe() {
        const double frequency = 2 * std::numbers::pi * 7.3e6;
        std::array<Design, 20> designs;
        Random random(2);
        const Environment rabi = load_environment("rabi");
        draw_designs(constant_proposer(*rabi.model, {0, 0, 0.5, -1, -9}), {.frequency = frequency}, {},
                     *rabi.model, random, designs);
        for (const Design& design : designs)
            QNEAR(std::sin(frequency * design[0]), 1, 0.006);  // its clock is 4 ns
        const Environment steered = load_environment("nv-lab");
        draw_designs(constant_proposer(*steered.model, {0, 0, 0.5, -1, -9}), {.frequency = frequency}, {},
                     *steered.model, random, designs);
        for (const Design& design : designs) QNEAR(std::sin(frequency * design[0] + design[1]), 1, 1e-4);
    }

    void imitation_brings_a_fast_policy_near_the_look_ahead() {
        const Environment environment = short_source();
        const double teacher = median_risk(environment, lookahead(environment));
        std::vector<TrainingReport> reports;
        const Policy policy =
            train(environment, {.method = Method::Cem, .iterations = 1, .epochs = 3}, {},
                  {.on_iteration = [&](const TrainingReport& report) { reports.push_back(report); }});
        QCOMPARE(std::ranges::count(reports, Phase::Imitation, &TrainingReport::phase), 3);
        QVERIFY(reports.back().phase == Phase::Reinforcement);
        QVERIFY(reports[3].validation.value < reports[0].validation.value / 2);
        QVERIFY(median_risk(environment, as_heuristic(policy)) < 1.5 * teacher);
        const Policy saved = parse_policy(policy_text(policy));
        QVERIFY(saved.proposer == policy.proposer && saved.actor == policy.actor);
    }

    void the_papers_recipe_beats_random_designs_on_a_formula() {
        const Environment environment = short_source();
        const Policy policy = train(environment, {
                                                     .recipe = Recipe::Paper,
                                                     .iterations = 2,
                                                     .epochs = 1000,
                                                 });
        QCOMPARE(policy.actor.network.sizes, (std::vector{66, 64, 64, 4}));
        QVERIFY(median_risk(environment, as_heuristic(policy)) <
                median_risk(environment, random_designs()) / 2);
    }

    void the_largest_model_trains_and_resumes() {
        std::string text = "version = 3\nbudget.experiments = 6\ninference.particles = 64\n";
        std::string mean = "0";
        for (std::size_t j = 0; j < limits::kParameters; ++j) {
            text += filled("parameters.p%1 = {min = 0, max = 1}\n", j);
            if (j < limits::kControls) text += filled("controls.c%1 = {min = 0, max = 1}\n", j);
            mean += filled(" + p%1 * c%2", j, j % limits::kControls);
        }
        const Environment environment = parse_environment(
            text + filled("model = {outcome = 'normal', sd = '1', mean = '%1'}", mean), "x");
        for (const Recipe recipe : {Recipe::Default, Recipe::Paper}) {
            const QTemporaryDir directory;
            const std::string path = directory.filePath("policy.json").toStdString();
            const TrainingOptions options{
                .recipe = recipe, .iterations = 1, .epochs = 2, .derivatives = Derivatives::Native};
            std::stop_source stop;
            std::vector<int> epochs;
            const TrainingCallbacks callbacks{.on_imitation = [&](const Imitation& imitation) {
                epochs.push_back(imitation.epochs);
                stop.request_stop();
            }};
            train_to_file(environment, options, path, false, stop.get_token(), callbacks);
            train_to_file(environment, options, path, true, {}, callbacks);
            QCOMPARE(epochs, (std::vector{1, 2}));
            QCOMPARE(load_policy(path).actor.actions(), recipe == Recipe::Paper ? 8U : 13U);
        }
    }

    void a_planner_trains_for_the_time_to_its_goal() {
        const Environment environment = parse_environment(R"toml(version = 3
            parameters.rate = {min = 0.5, max = 2}
            controls.t = {min = 0, max = 4}
            protocols.decay = {outcome = "binomial", mean = "exp(-rate * t)", shots = {min = 1, max = 1000}, duration = "shots * (t + 1)"}
            targets.rate = {precision = 0.1}
            calls = {overhead = 100, experiments = 4}
            inference.particles = 100
            budget.time = 20000)toml",
                                                          "decay");
        for (const Method method : {Method::Cem, Method::Trpo}) {
            std::vector<double> times;
            const Policy policy = train(
                environment,
                {.method = method, .iterations = 1, .minutes = 0.01, .derivatives = Derivatives::Native}, {},
                {.on_iteration = [&](const TrainingReport& report) {
                    times.push_back(report.validation.value);
                }});
            QVERIFY(times.front() > 300 && times.front() < 5000);  // the Fisher limit is near 700
            const Evaluation result = evaluate(
                environment, {"", as_heuristic(parse_policy(policy_text(policy)))}, {.episodes = 20});
            QCOMPARE(result.goal_met.value().value, 1);
            for (const std::string& format : export_formats())
                QVERIFY(export_obstacle(policy, format).find("protocols, shots or calls") !=
                        std::string::npos);
        }
        QREFUSES(train(environment, {.recipe = Recipe::Paper}), "cannot choose protocols");
    }

    void a_tracker_learns_to_follow_a_drift() {
        const Environment environment =
            test::variant_of("field-tracking", {{"budget.time", "0.5 ms"}, {"inference.particles", "600"}});
        const Policy policy =
            train(environment,
                  {.method = Method::Cem, .iterations = 1, .epochs = 2, .derivatives = Derivatives::Native});
        const auto error = [&](const HeuristicPtr& heuristic) {
            return evaluate(environment, {"", heuristic}, {.episodes = 100, .seed = 77}).squared_error.value;
        };
        QVERIFY(error(as_heuristic(policy)) < 1.3 * error(lookahead(environment)));
        // Neither a frequency far from those of training, nor the length of the run, may change the draws.
        const Episode episode(environment);
        const PeakSummary usual = summarise_peak(policy.proposer.value(), episode, kQuick.points);
        PeakSummary later = usual;
        const std::vector<std::string> names = proposer_features(*environment.model);
        for (const char* name : {"log(experiments + 1) / 2 - 1", "peak[0]", "farthest[0]", "sample[0]"})
            later.features.at(static_cast<std::size_t>(std::ranges::find(names, name) - names.begin())) +=
                0.9F;
        const auto drawn = [&](const PeakSummary& summary) {
            std::array<Design, 3> designs;
            Random random(1);
            draw_designs(policy.proposer.value(), summary, {}, *environment.model, random, designs);
            return designs[0].controls;
        };
        QCOMPARE(drawn(later), drawn(usual));
    }

    void the_sample_of_version_3_keeps_its_risk() {
        const std::string text = test::data_text("samples/policy-3.json");
        const Policy policy = parse_policy(text);
        const Environment environment = make_environment(policy.environment);
        const Estimate risk = evaluate(environment, {"", as_heuristic(policy)},
                                       {.episodes = 200, .posterior = {.particles = 500}})
                                  .risk;
        QNEAR(risk.value, policy.provenance.risk.value,
              4 * std::hypot(risk.error, policy.provenance.risk.error));
        QREFUSES(check_fit(policy, load_environment("source")), "do not fit");
        std::string damaged = text;
        QREFUSES(parse_policy(damaged.replace(text.find("\"logarithmic\":["), 15, "\"logarithmic\":[true,")),
                 "proposer");
    }
};

LARMOR_SUITE(ProposerTest);
#include "proposer_test.moc"
