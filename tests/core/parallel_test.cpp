#include <numeric>

#include "evaluation/evaluation.h"
#include "heuristics/lookahead.h"
#include "support/parallel.h"
#include "support/suite.h"
#include "training/rollouts.h"

using namespace larmor;

/// Short, so that it can run under ThreadSanitizer.
class ParallelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void pieces_are_merged_in_order_until_refused() {
        std::vector<std::size_t> slots_in_use(pieces_in_flight(0));
        std::vector<std::size_t> merged;
        run_in_order(
            1000, 0, [&](std::size_t piece) { slots_in_use[piece % slots_in_use.size()] = piece; },
            [&](std::size_t piece) {
                merged.push_back(slots_in_use[piece % slots_in_use.size()]);
                return piece < 499;
            });
        std::vector<std::size_t> expected(500);
        std::iota(expected.begin(), expected.end(), std::size_t{0});
        QCOMPARE(merged, expected);
    }

    void threads_do_not_change_the_result() {
        const Environment environment = load_environment("ideal-t");
        for (const Engine engine : {Engine::Grid, Engine::Particles}) {
            const auto run = [&](int threads) {
                return evaluate(environment, {"", lookahead(environment)},
                                {.episodes = 700, .threads = threads, .posterior = {engine, 200}});
            };
            const Evaluation one = run(1);
            const Evaluation all = run(4);
            QVERIFY(one.finals == all.finals && one.risk.value == all.risk.value &&
                    one.squared_error.value == all.squared_error.value);
        }
    }

    void threads_do_not_change_what_training_sees() {
        const Environment environment = test::variant_of("ideal-n", {{"budget.experiments", "5"}});
        const auto run = [&](int threads) {
            const TrainingOptions options{.method = Method::Cem,
                                          .recipe = Recipe::Paper,
                                          .kind = PolicyKind::Paper,
                                          .threads = threads};
            Random random(1);
            const IterationContext context{.environment = environment, .options = options, .random = random};
            LearnerState state = cem_learner()->start(context);
            cem_learner()->iterate(state, context);
            const TrainingOptions ours{.threads = threads};
            const IterationContext rollouts{.environment = environment, .options = ours, .random = random};
            const LearnerState fresh{initial_policy(rollouts, {.hidden = {8}, .noise_from_network = true}),
                                     orthogonal_network({14, 8, 1}, Activation::Tanh, 1, random)};
            return std::pair(state.policy.actor.network.weights,
                             collect_rollouts(fresh, rollouts, 0.8, 2000, 10000).targets);
        };
        QVERIFY(run(1) == run(4));
    }
};

LARMOR_SUITE(ParallelTest);
#include "parallel_test.moc"
