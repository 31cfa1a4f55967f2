#include <QTemporaryDir>

#include "evaluation/evaluation.h"
#include "files/checkpoint_file.h"
#include "heuristics/conventional.h"
#include "support/suite.h"
#include "training/rollouts.h"
#include "training/trust_region.h"

using namespace larmor;

class TrainingTest : public QObject {
    Q_OBJECT

    static Actor small_actor(int outputs, Random& random) {
        return {orthogonal_network({2, 8, outputs}, Activation::Tanh, 0.5, random), {-0.5F}};
    }

    /// One-step episodes whose best action is x₀ − x₁/2.
    static Samples bandit_samples(const Actor& actor, int count, Random& random) {
        Samples samples;
        for (int i = 0; i < count; ++i) {
            const std::array x{static_cast<float>(random.uniform()), static_cast<float>(random.uniform())};
            const float action = actor.act(x.data(), &random)[0];
            samples.features.insert(samples.features.end(), x.begin(), x.end());
            samples.actions.push_back(action);
            samples.advantages.push_back(static_cast<float>(-square(action - (x[0] - x[1] / 2))));
        }
        standardise(samples.advantages);
        return samples;
    }

    static double fresh_risk(const Environment& environment, const Policy& policy) {
        return evaluate(environment, {"", as_heuristic(policy)}, {3000, 77}).risk.value;
    }

private Q_SLOTS:
    void conjugate_gradient_solves_a_known_system() {
        const LinearMap matrix = [](const std::vector<double>& x) {
            return std::vector{4 * x[0] + x[1], x[0] + 3 * x[1]};
        };
        const std::vector<double> x = conjugate_gradient(matrix, {1, 2}, 10);
        QNEAR(x[0], 1.0 / 11, 1e-12);
        QNEAR(x[1], 7.0 / 11, 1e-12);
    }

    void advantages_have_the_closed_form() {
        const std::vector<double> advantages = generalised_advantages({1, 2}, {0.5, 4}, 0.5);
        QCOMPARE(advantages, (std::vector{4.5 + 0.5 * -2, -2.0}));
    }

    void eigen_and_libtorch_agree() {
        Random random(1);
        for (const Activation activation : {Activation::Tanh, Activation::Relu}) {
            Network network = orthogonal_network({5, 64, 7, 3}, activation, 1, random);
            for (float& weight : network.weights) weight += static_cast<float>(0.1 * random.normal());
            const std::vector<float> input{0.3F, -2, 1.5F, 0, 0.8F};
            std::array<float, 3> output{};
            network.forward(input.data(), output.data());
            for (std::size_t i = 0; i < 3; ++i) QNEAR(output[i], backend().forward(network, input)[i], 1e-5);
        }
    }

    void gradient_and_fisher_product_match_finite_differences() {
        Random random(2);
        for (const int outputs : {1, 2}) {
            const Actor actor = small_actor(outputs, random);
            const auto surrogate = backend().surrogate(actor, bandit_samples(actor, 50, random), {1, true});
            const std::vector<double> gradient = surrogate->gradient();
            std::vector<double> direction(gradient.size());
            for (double& value : direction) value = random.normal();
            const std::vector<double> product = surrogate->fisher_product(direction);
            constexpr double kStep = 1e-4;
            for (std::size_t i = 0; i < gradient.size(); ++i) {
                const auto at = [&](double along_axis, double along_direction) {
                    std::vector<double> step = direction;
                    for (double& value : step) value *= kStep * along_direction;
                    step[i] += kStep * along_axis;
                    return surrogate->evaluate(step);
                };
                QNEAR(gradient[i], (at(1, 0).gain - at(-1, 0).gain) / (2 * kStep), 1e-6);
                QNEAR(product[i],
                      (at(1, 1).kl - at(1, -1).kl - at(-1, 1).kl + at(-1, -1).kl) / (4 * kStep * kStep),
                      1e-4);
            }
        }
    }

    void trpo_finds_a_known_optimum() {
        Random random(3);
        Actor actor = small_actor(1, random);
        for (int iteration = 0; iteration < 80; ++iteration) {
            const TrustRegionStep step = improve_actor(
                actor, *backend().surrogate(actor, bandit_samples(actor, 1000, random), {}), {});
            QVERIFY(step.kl <= 0.015);
        }
        for (const std::array<float, 2>& x : {std::array{0.2F, 0.8F}, std::array{0.9F, 0.2F}})
            QNEAR(actor.act(x.data(), nullptr)[0], x[0] - x[1] / 2, 0.03);
        QVERIFY(actor.log_std[0] < -2);
    }

    void bad_batches_leave_the_actor_alone() {
        Random random(4);
        const Actor before = small_actor(1, random);
        for (const float advantage : {3.0F, std::nanf("")}) {
            Actor actor = before;
            Samples samples = bandit_samples(actor, 20, random);
            samples.advantages.assign(20, advantage);
            standardise(samples.advantages);
            QVERIFY(!improve_actor(actor, *backend().surrogate(actor, samples, {}), {}).accepted);
            QVERIFY(actor == before);
        }
        Actor actor = before;  // a negative damping makes the curvature negative
        QVERIFY(!improve_actor(actor, *backend().surrogate(actor, bandit_samples(actor, 20, random), {}),
                               {.damping = -1e6})
                     .accepted);
        QVERIFY(actor == before);
    }

    void the_critic_learns_the_log_of_a_mean() {
        Random random(5);
        Network network{{1, 1}, Activation::Tanh, {0, 0}};
        std::vector<float> targets(65, 0);  // 65 leaves a last batch of one
        std::fill_n(targets.begin(), 13, std::log(11.0F));
        backend().fitter()->fit(network, std::vector<float>(65, 0), targets, {Loss::LogOfMean, 0.01, 400, 64},
                                random);
        QNEAR(network.weights[1], std::log(3.0), 0.05);
        const Network before = network;
        backend().fitter()->fit(network, {1}, {std::nanf("")}, {}, random);
        QVERIFY(network == before);
    }

    void short_trainings_beat_the_conventional_heuristics() {
        const Environment environment = load_environment("ideal-t");
        constexpr double kBestConventional = 2.12e-3;
        QVERIFY(fresh_risk(environment, train(environment, {.iterations = 14})) < 0.8 * kBestConventional);
        QVERIFY(fresh_risk(environment, train(environment, {.method = Method::Cem, .iterations = 5})) <
                0.9 * kBestConventional);
    }

    void imitation_copies_the_teacher() {
        const Environment environment = load_environment("ideal-t");
        const TrainingOptions options =
            TrainingOptions{.teacher = {"exp-sparse", exp_sparse()}}.resolved(environment);
        const Policy policy = trpo_learner()->start({environment, options, Random(1), 0, {}}).policy;
        const Episode episode(environment);
        const float scale = policy.actor.act(observe_features(policy.kind, episode).data(), nullptr)[0];
        QNEAR(std::sqrt(12) * std::exp(scale - 0.4), 9.0 / 8, 0.15);
    }

    void the_papers_variants_run() {
        const Environment environment = load_environment("ideal-t");
        const Policy cem = train(environment, {.method = Method::Cem,
                                               .recipe = Recipe::Paper,
                                               .iterations = 30,
                                               .runs = 2,
                                               .adaptive_variance = true});
        QCOMPARE(cem.actor.network.sizes, (std::vector{33, 16, 1}));
        QVERIFY(cem.provenance.risk.value < 0.06);
        const Policy handed = train(environment, {.recipe = Recipe::Paper,
                                                  .iterations = 2,
                                                  .start_from = cem,
                                                  .warm_up = "exp-sparse",
                                                  .warm_up_experiments = 2});
        QCOMPARE(handed.actor.network.sizes, cem.actor.network.sizes);
        QCOMPARE(as_heuristic(handed)->next(Episode(environment)).time, 9.0 / 8);
        QCOMPARE(train(environment, {.recipe = Recipe::Paper, .iterations = 1}).actor.network.sizes,
                 (std::vector{33, 64, 64, 1}));
    }

    void resuming_gives_the_same_policy() {
        const Environment environment = load_environment("ideal-t");
        const TrainingOptions options{.method = Method::Cem, .iterations = 3};
        const QTemporaryDir directory;
        const std::string path = directory.filePath("policy.json").toStdString();
        std::stop_source stop;
        train_to_file(environment, options, path, false, stop.get_token(), [&](const TrainingReport& report) {
            if (report.iteration == 1) stop.request_stop();
        });
        QREFUSES(load_checkpoint(checkpoint_path(path), load_environment("t2-10-t"), options),
                 "another environment");
        std::vector<int> iterations;
        const Policy resumed =
            train_to_file(environment, options, path, true, {},
                          [&](const TrainingReport& report) { iterations.push_back(report.iteration); });
        QCOMPARE(iterations, (std::vector{2, 3}));
        QVERIFY(resumed.actor == train(environment, options).actor);
        QVERIFY(!file_exists(checkpoint_path(path)));
    }
};

LARMOR_SUITE(TrainingTest);
#include "training_test.moc"
