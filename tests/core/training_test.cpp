#include <QTemporaryDir>
#include <numeric>

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/evaluation.h"
#include "files/checkpoint_file.h"
#include "files/policy_file.h"
#include "heuristics/conventional.h"
#include "support/suite.h"
#include "training/native/network_pass.h"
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

    /// The gain and the KL divergence in double precision, straight from their definitions.
    static Surrogate::Value plain_surrogate(const Actor& actor, const Samples& samples,
                                            const std::vector<double>& step) {
        const std::size_t outputs = actor.network.outputs();
        const auto normal = [&](std::size_t row, double moved) {
            const auto weight = [&](std::size_t i) { return actor.network.weights[i] + moved * step[i]; };
            std::array<double, 2> output{};
            for (std::size_t j = 0; j < outputs; ++j) {
                output[j] = weight(24 + 8 * outputs + j);
                for (std::size_t unit = 0; unit < 8; ++unit) {
                    output[j] +=
                        weight(24 + unit * outputs + j) *
                        std::tanh(weight(unit) * samples.features[2 * row] +
                                  weight(8 + unit) * samples.features[2 * row + 1] + weight(16 + unit));
                }
            }
            return std::pair(output[0], std::exp(output[1] + actor.log_std[0] + moved * step.back()));
        };
        Tally gain;
        Tally kl;
        for (std::size_t row = 0; row < samples.actions.size(); ++row) {
            const auto [m0, s0] = normal(row, 0);
            const auto [m1, s1] = normal(row, 1);
            const auto density = [&](double m, double s) {
                return std::exp(-square((samples.actions[row] - m) / s) / 2) / s;
            };
            gain.add(samples.advantages[row] * density(m1, s1) / density(m0, s0));
            kl.add(std::log(s1 / s0) + (s0 * s0 + square(m0 - m1)) / (2 * s1 * s1) - 0.5);
        }
        return {.gain = gain.mean().value, .kl = kl.mean().value};
    }

    static std::vector<float> normal_values(std::size_t count, Random& random) {
        std::vector<float> values(count);
        for (float& value : values) value = static_cast<float>(random.normal());
        return values;
    }

    static std::vector<const Backend*> backends() {
#ifdef LARMOR_WITHOUT_TORCH
        return {&native_backend()};
#else
        return {&native_backend(), &torch_backend()};
#endif
    }

    static TrustRegionStep improve(Actor& actor, const Samples& samples,
                                   const TrustRegionOptions& options = {}) {
        return improve_actor(actor, *native_backend().surrogate(actor, samples, 5), options);
    }

    /// Trains into `path`, and stops after the first iteration.
    static void interrupt_training(const Environment& environment, const TrainingOptions& options,
                                   const std::string& path) {
        std::stop_source stop;
        train_to_file(environment, options, path, false, stop.get_token(),
                      {.on_iteration = [&](const TrainingReport& report) {
                          if (report.iteration == 1) stop.request_stop();
                      }});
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

    void losses_and_derivatives_agree_with_libtorch() {
        if (backends().size() < 2) QSKIP("built without LibTorch");
        constexpr std::size_t kRows = 23;  // like the widths, no multiple of any tile
        Random random(1);
        const Mixture mixture{.periodic = {false, true}};
        for (const Loss loss : {Loss::Squared, Loss::LogOfMean, Loss::Likelihood}) {
            Network network = orthogonal_network(
                {5, 64, 31, 30}, loss == Loss::LogOfMean ? Activation::Relu : Activation::Tanh, 1, random);
            network.shortcut = loss == Loss::Likelihood;
            network.weights.resize(network.weight_count());
            for (float& weight : network.weights) weight += static_cast<float>(0.1 * random.normal());
            std::vector<float> features = normal_values(kRows * 5, random);
            if (loss == Loss::Squared) features.back() = 1e20F;  // the paper's times get that long
            std::array<float, 30> first{};
            network.forward(features.data(), first.data());
            const std::vector<float> outputs = forward_rows(network, features);
            for (std::size_t i = 0; i < first.size(); ++i) QNEAR(first[i], outputs[i], 1e-5);

            // After one step, Adam's mean is a tenth of the gradient.
            const std::vector<float> targets = normal_values(kRows * (network.shortcut ? 2 : 30), random);
            std::array<AdamMoments, 2> moments;
            std::array<double, 2> losses{};
            for (std::size_t i = 0; i < 2; ++i) {
                Network copy = network;
                losses[i] = fit_network(*backends()[i], copy, moments[i], {features, targets},
                                        {.loss = loss, .batch = kRows, .mixture = mixture}, random);
            }
            QNEAR(losses[0] / losses[1], 1, 1e-4);
            QCOMPARE(moments[0].means.size(), network.weights.size());
            for (std::size_t i = 0; i < network.weights.size(); ++i)
                QNEAR(moments[0].means[i], moments[1].means[i], 1e-4 * (1 + std::abs(moments[1].means[i])));
        }
    }

    void gradient_and_fisher_product_match_finite_differences() {
        Random random(2);
        for (std::size_t index = 0; index < 2 * backends().size(); ++index) {
            const Actor actor = small_actor(index % 2 == 0 ? 1 : 2, random);
            const Samples samples = bandit_samples(actor, 130, random);
            const auto surrogate = backends()[index / 2]->surrogate(actor, samples, 1);
            const std::vector<double>& gradient = surrogate->gradient;
            std::vector<double> direction(gradient.size());
            for (double& value : direction) value = 0.1 * random.normal();
            QNEAR(surrogate->evaluate(direction).gain, plain_surrogate(actor, samples, direction).gain, 1e-5);
            QNEAR(surrogate->evaluate(direction).kl, plain_surrogate(actor, samples, direction).kl, 1e-5);
            const std::vector<double> product = surrogate->fisher_product(direction);
            constexpr double kStep = 1e-4;
            for (std::size_t i = 0; i < gradient.size(); ++i) {
                const auto at = [&](double along_axis, double along_direction) {
                    std::vector<double> step = direction;
                    for (double& value : step) value *= kStep * along_direction;
                    step[i] += kStep * along_axis;
                    return plain_surrogate(actor, samples, step);
                };
                QNEAR(gradient[i], (at(1, 0).gain - at(-1, 0).gain) / (2 * kStep), 1e-5);
                QNEAR(product[i],
                      (at(1, 1).kl - at(1, -1).kl - at(-1, 1).kl + at(-1, -1).kl) / (4 * kStep * kStep),
                      1e-5);
            }
        }
    }

    void adam_takes_the_steps_of_its_definition() {
        for (const Backend* backend : backends()) {
            Network network{.sizes = {1, 1}, .weights = {0, 0}};
            AdamMoments moments;
            const std::array zero{0.0F};
            const std::array target{0.3F};
            double bias = 0;
            double mean = 0;
            double squares = 0;
            for (int step = 1; step <= 6; ++step) {
                fit_network(*backend, network, moments, {zero, target}, {.learning_rate = 0.1, .batch = 1},
                            Random());
                const double slope = 2 * (bias - 0.3);
                mean = 0.9 * mean + 0.1 * slope;
                squares = 0.999 * squares + 0.001 * slope * slope;
                bias -=
                    0.1 * mean / (1 - std::pow(0.9, step)) / std::sqrt(squares / (1 - std::pow(0.999, step)));
                QNEAR(network.weights[1], bias, 1e-4);
            }
        }
    }

    void trpo_finds_a_known_optimum() {
        Random random(3);
        Actor actor = small_actor(1, random);
        for (int iteration = 0; iteration < 80; ++iteration) {
            const TrustRegionStep step = improve(actor, bandit_samples(actor, 1000, random));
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
            QVERIFY(!improve(actor, samples).accepted);
            QVERIFY(actor == before);
        }
        Actor actor = before;  // a negative damping makes the curvature negative
        QVERIFY(!improve(actor, bandit_samples(actor, 20, random), {.damping = -1e6}).accepted);
        QVERIFY(actor == before);
    }

    void the_critic_learns_the_log_of_a_mean() {
        Random random(5);
        Network network{{1, 1}, Activation::Tanh, {0, 0}};
        std::vector<float> targets(65, 0);  // 65 leaves a last batch of one
        std::fill_n(targets.begin(), 13, std::log(11.0F));
        AdamMoments moments;
        fit_network(native_backend(), network, moments, {std::vector<float>(65, 0), targets},
                    {.loss = Loss::LogOfMean, .learning_rate = 0.01, .epochs = 400, .batch = 64}, random);
        QNEAR(network.weights[1], std::log(3.0), 0.05);
        const Network before = network;
        fit_network(native_backend(), network, moments, {std::array{1.0F}, std::array{std::nanf("")}}, {},
                    random);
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
        const IterationContext context{.environment = environment, .options = options, .random = Random(1)};
        Imitation imitation{.pupil = trpo_learner()->start(context).policy};
        imitate(imitation, context, [] {});
        const Policy& policy = imitation.pupil;
        const Episode episode(environment);
        const float scale =
            policy.actor.act(form_of(policy.kind, episode.environment()).observe(episode).data(), nullptr)[0];
        QNEAR(std::sqrt(12) * std::exp(scale - 0.4), 9.0 / 8, 0.15);
    }

    void imitation_ends_when_the_held_out_loss_has_settled() {
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "1"}});
        const auto epochs_of = [&](const HeuristicPtr& teacher, int asked) {
            const TrainingOptions options =
                TrainingOptions{.recipe = Recipe::Paper, .teacher = {"", teacher}, .epochs = asked}.resolved(
                    environment);
            IterationContext context{.environment = environment, .options = options, .random = Random(1)};
            context.recipe.trpo.actor.hidden = {2};
            context.recipe.imitation.episodes = 100;
            context.recipe.imitation.fit.batch = 1;
            context.recipe.imitation.epochs = 1500;
            Imitation imitation{.pupil = trpo_learner()->start(context).policy};
            imitate(imitation, context, [] {});
            return imitation.epochs;
        };
        const int settled = epochs_of(exp_sparse(), 0);
        QVERIFY(settled > 400 && settled < 1000);
        QCOMPARE(epochs_of(exp_sparse(), 1000), 1000);
        QCOMPARE(epochs_of(particle_guess(), 0), 1500);  // its loss stays far above the noise
    }

    /// From Appendix D of the paper, and from the defaults of Stable Baselines 2.9.
    void the_paper_recipe_has_the_papers_numbers() {
        const Environment environment = load_environment("t2-100-n");
        const TrainingOptions options = TrainingOptions{.recipe = Recipe::Paper}.resolved(environment);
        QCOMPARE(std::pair(options.iterations, options.runs), std::pair(500, 5));
        QVERIFY(options.minutes == 0 && !options.until_plateau);
        const TrainingRecipe recipe = recipe_for(environment, options);
        QVERIFY(recipe.reward == Reward::DropOfRisk);

        const ImitationRecipe& imitation = recipe.imitation;
        QCOMPARE(std::tuple(imitation.episodes, imitation.epochs, imitation.fit.batch),
                 std::tuple(10000, 10000, 100));
        QVERIFY(imitation.held_out == 0.3 && imitation.fit.learning_rate == 1e-4 &&
                imitation.fit.epochs == 1);
        const ImitationRecipe shorter = recipe_for(load_environment("multi-t"), options).imitation;
        QCOMPARE(std::tuple(shorter.episodes, shorter.epochs, shorter.fit.batch), std::tuple(1000, 1000, 10));
        QCOMPARE(recipe_for(load_environment("multi-n"), options).imitation.fit.batch, 100);

        const TrpoRecipe& trpo = recipe.trpo;
        QVERIFY(trpo.actor.hidden == (std::vector{64, 64}) && trpo.critic_hidden == trpo.actor.hidden);
        QVERIFY(trpo.actor.activation == Activation::Tanh && !trpo.actor.noise_from_network);
        QVERIFY(trpo.episodes == 1000 && trpo.steps >= 4'000'000);
        QVERIFY(trpo.lambda == 0.92 && trpo.horizon_share == 0 && trpo.lowest_entropy == 0.005);
        QVERIFY(trpo.region.max_kl == 0.01 && trpo.region.damping == 0.01 && trpo.cooling == 1);
        QCOMPARE(std::tuple(trpo.region.conjugate_steps, trpo.region.halvings, trpo.fisher_stride),
                 std::tuple(10, 10, 5));
        QVERIFY(trpo.critic.loss == Loss::Squared && trpo.critic.learning_rate == 0.0044);
        QCOMPARE(std::tuple(trpo.critic.epochs, trpo.critic.batch, trpo.critic_head_start),
                 std::tuple(3, 128, 0));
        QCOMPARE(trpo_learner()
                     ->start({.environment = environment, .options = options, .random = Random()})
                     .policy.actor.log_std,
                 std::vector{0.0F});
        const TrpoRecipe by_steps =
            recipe_for(environment, {.recipe = Recipe::Paper, .batch = PaperBatch::Steps}).trpo;
        QVERIFY(by_steps.steps == 1024 && by_steps.episodes >= 1024);

        const CemRecipe& cem = recipe.cem;
        QVERIFY(cem.actor.hidden == std::vector{16} && cem.actor.activation == Activation::Relu);
        QVERIFY(cem.population == 100 && cem.elite == 10 && cem.fewest_episodes == 1 &&
                cem.most_episodes == 1);
        QVERIFY(cem.random_start && !cem.same_truths && cem.adaptation == 0 && cem.last_step == 1);
        QNEAR(square(cem.spread), 0.5, 1e-6);
        const DefaultBudget budget = default_budget(Recipe::Paper, Method::Cem);
        QCOMPARE(std::pair(budget.iterations, budget.runs), std::pair(1000, 5));
    }

    void the_papers_trpo_finds_the_best_single_experiment() {
        // After one shot the risk is 1/12 − c² / (1 − m²), with m = E[cos ωt] and c = Cov(ω, cos ωt).
        double least = 1;
        for (int step = 1; step < 1000; ++step) {
            const double t = 0.01 * step;
            const double m = std::sin(t) / t;
            const double c = m / 2 + (std::cos(t) - 1) / (t * t);
            least = std::min(least, 1.0 / 12 - c * c / (1 - m * m));
        }
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "1"}});
        std::vector<TrainingReport> reports;
        const Policy policy =
            train(environment,
                  {.recipe = Recipe::Paper,
                   .iterations = 150,
                   .teacher = {"exp-sparse", exp_sparse()},
                   .batch = PaperBatch::Steps},
                  {}, {.on_iteration = [&](const TrainingReport& report) { reports.push_back(report); }});
        QVERIFY(reports.front().validation.value > 1.4 * least);
        QNEAR(policy.provenance.risk.value, least, 0.03 * least);
        QVERIFY(reports.back().ending == Ending::Entropy && reports.back().stats.entropy < 0.005);
    }

    void a_plateau_must_be_seen_through_the_noise() {
        const auto curve = [](const std::vector<double>& risks, double error) {
            std::vector<Estimate> validations;
            validations.reserve(risks.size());
            for (const double risk : risks) validations.push_back({.value = risk, .error = error});
            return validations;
        };
        QVERIFY(on_plateau(curve({9, 1, 1, 1, 0.99}, 0.005)));
        QVERIFY(!on_plateau(curve({9, 1, 1, 1, 0.99}, 0.1)));
        QVERIFY(!on_plateau(curve({9, 1, 0.98, 0.96, 0.94}, 0.005)));
        QVERIFY(!on_plateau(curve({1, 1, 1, 1}, 0)));
    }

    void only_a_training_without_a_budget_ends_on_a_plateau() {
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "1"}});
        const auto last_report = [&](int iterations) {
            TrainingReport last;
            train(environment, {.method = Method::Cem, .iterations = iterations}, {},
                  {.on_iteration = [&](const TrainingReport& report) { last = report; }});
            return last;
        };
        const TrainingReport unbudgeted = last_report(0);
        QVERIFY(unbudgeted.ending == Ending::Plateau && unbudgeted.iteration < 30);
        const TrainingReport budgeted = last_report(30);
        QVERIFY(budgeted.ending == Ending::Iterations && budgeted.iteration == 30);
    }

    void batches_shrink_as_steps_get_dearer() {
        const Environment environment = load_environment("t2-10-n");
        const TrainingRecipe cheap = recipe_for(environment, {});
        const TrainingRecipe dear =
            recipe_for(environment, {.posterior = {.engine = Engine::Particles, .particles = 100'000}});
        QVERIFY(dear.trpo.steps < cheap.trpo.steps / 4 && dear.cem.steps < cheap.cem.steps / 4);
        QVERIFY(dear.validation_steps < cheap.validation_steps / 4);
    }

    void a_time_budget_cuts_long_work_short() {
        // In full, this would take hours.
        std::optional<Ending> ending;
        const Policy policy =
            train(load_environment("multi-n"), {.recipe = Recipe::Paper, .minutes = 0.02}, {},
                  {.on_iteration = [&](const TrainingReport& report) { ending = report.ending; }});
        QVERIFY(ending == Ending::Time);
        QVERIFY(policy.provenance.episodes >= 8 && policy.provenance.risk.value > 0);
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
        QCOMPARE(as_heuristic(handed)->next(Episode(environment))[kTime], 9.0 / 8);
    }

    void resuming_gives_the_same_policy() {
        const Environment environment = load_environment("ideal-t");
        for (const TrainingOptions& options : {TrainingOptions{.method = Method::Cem, .iterations = 3},
                                               TrainingOptions{.recipe = Recipe::Paper, .iterations = 3}}) {
            const QTemporaryDir directory;
            const std::string path = directory.filePath("policy.json").toStdString();
            interrupt_training(environment, options, path);
            std::vector<TrainingReport> reports;
            const TrainingCallbacks callbacks{
                .on_iteration = [&](const TrainingReport& report) { reports.push_back(report); }};
            const Policy resumed = train_to_file(environment, options, path, true, {}, callbacks);
            QVERIFY(reports.size() == 2 && reports[0].iteration == 2);
            QVERIFY(resumed.actor == train(environment, options, {}, callbacks).actor);
            QCOMPARE(reports[1].stats.explained_variance, reports.back().stats.explained_variance);
            QVERIFY(!file_exists(checkpoint_path(path)));
        }
    }

    void imitation_resumes_and_serves_every_run() {
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "3"}});
        const TrainingOptions options{.recipe = Recipe::Paper, .iterations = 3, .runs = 2};
        const QTemporaryDir directory;
        const std::string path = directory.filePath("policy.json").toStdString();
        std::stop_source stop;
        std::vector<int> epochs;
        const auto on_imitation = [&](const Imitation& imitation) {
            epochs.push_back(imitation.epochs);
            if (imitation.epochs == 2) stop.request_stop();
        };
        train_to_file(environment, options, path, false, stop.get_token(), {.on_imitation = on_imitation});
        const Policy resumed =
            train_to_file(environment, options, path, true, {}, {.on_imitation = on_imitation});
        QCOMPARE(epochs, (std::vector{1, 2, 3, 4}));
        QVERIFY(resumed.actor == train(environment, options).actor);
    }

    void resuming_refuses_what_it_would_ignore() {
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "3"}});
        const QTemporaryDir directory;
        const std::string path = directory.filePath("policy.json").toStdString();
        const std::string teacher_path = directory.filePath("teacher.json").toStdString();
        Policy teacher = load_policy(test::data_path("samples/policy-1-paper.json"));
        save_policy(teacher, teacher_path);
        const TrainingOptions options{.recipe = Recipe::Paper,
                                      .iterations = 3,
                                      .teacher = {teacher_path, as_heuristic(teacher)},
                                      .warm_up = "pgh",
                                      .warm_up_experiments = 1};
        interrupt_training(environment, options, path);
        const auto resume = [&](const auto& change) {
            TrainingOptions changed = options;
            change(changed);
            return load_checkpoint(checkpoint_path(path), environment, changed);
        };
        QREFUSES(resume([](auto& o) { o.teacher = {"pgh", particle_guess()}; }), "--pretrain");
        QREFUSES(resume([](auto& o) { o.warm_up_experiments = 2; }), "--warm-up");
        QREFUSES(resume([](auto& o) { o.warm_up = "exp-sparse"; }), "--warm-up-with");
        QREFUSES(resume([](auto& o) { o.posterior.engine = Engine::Particles; }), "--engine");
        QREFUSES(resume([](auto& o) { o.batch = PaperBatch::Steps; }), "--batch");
        QREFUSES(resume([](auto& o) { o.epochs = 7; }), "--epochs");
        QREFUSES(resume([](auto& o) { o.seed = 2; }), "--seed 1");
        QREFUSES(load_checkpoint(checkpoint_path(path), load_environment("ideal-n"), options),
                 "another environment");
        QCOMPARE(resume([](auto& o) { o.iterations = o.threads = 9; }).learner.value().iteration, 1);
        teacher.actor.network.weights.back() += 1;
        save_policy(teacher, teacher_path);
        QREFUSES(resume([](auto& /*unchanged*/) {}), "--pretrain");
    }

    void checkpoints_of_every_version_resume() {
        for (auto [sample, options] :
             {std::pair("samples/checkpoint-1.json", TrainingOptions{.method = Method::Cem}),
              std::pair("samples/checkpoint-2.json",
                        TrainingOptions{.teacher = {"exp-sparse", exp_sparse()}})}) {
            const QTemporaryDir directory;
            const std::string path = directory.filePath("policy.json").toStdString();
            write_atomically(checkpoint_path(path), test::data_text(sample));
            const Environment environment = load_environment("ideal-t");
            options.iterations =
                load_checkpoint(checkpoint_path(path), environment, options).learner.value().iteration + 1;
            std::vector<int> iterations;
            train_to_file(environment, options, path, true, {},
                          {.on_iteration = [&](const TrainingReport& report) {
                              iterations.push_back(report.iteration);
                          }});
            QCOMPARE(iterations, std::vector{options.iterations});
        }
    }
};

LARMOR_SUITE(TrainingTest);
#include "training_test.moc"
