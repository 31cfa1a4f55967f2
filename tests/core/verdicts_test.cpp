#include "evaluation/comparison.h"
#include "evaluation/precision.h"
#include "support/suite.h"

using namespace larmor;

namespace {

/// Its risk falls as 1/time, to `level` times a spread of mean 1. The first `lost` episodes end 10⁵ times
/// higher.
Evaluation made_up(const std::string& name, double level, int lost, int episodes = 1000) {
    Evaluation result{.heuristic = name, .episodes = episodes};
    Tally tally;
    for (int i = 0; i < episodes; ++i) {
        result.finals.push_back(
            static_cast<float>(level * (0.5 + even_sequence(static_cast<std::size_t>(i), name.size() % 3)) *
                               (i < lost ? 1e5 : 1)));
        tally.add(result.finals.back());
    }
    result.risk = tally.mean();
    for (int step = 1; step <= 1000; ++step) {
        result.resource.push_back(step);
        result.curve.push_back({result.risk.value * 1000 / step});
    }
    return result;
}

}  // namespace

class VerdictsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void the_truncated_mean_has_its_closed_form() {
        QNEAR(truncated_risk(made_up("fixed", 2, 0)), 2, 0.01);
        // m = (998 · 2 + 2 · √1000 · m) / 1000
        QNEAR(truncated_risk(made_up("fixed", 2, 2)), 1.996 / (1 - 2 / std::sqrt(1000)), 0.01);
    }

    void outliers_do_not_cost_the_strongest_rival_its_place() {
        const std::vector results{made_up("trained", 1, 0), made_up("fixed", 1.15, 1),
                                  made_up("sweep-tuned", 1.45, 0)};
        const Gain gain = leading_gains(results).at(0);
        QCOMPARE(gain.rival->heuristic, "fixed");
        QVERIFY(gain.significant && gain.factor > 30);
        QNEAR(gain.share_of_budget.value_or(0), 1 / 1.15, 0.04);
    }

    void a_far_worse_rival_is_never_within_noise() {
        for (const int episodes : {16, 1000}) {
            const Evaluation best = made_up("trained", 1, 0, episodes);
            const Evaluation worse = made_up("pgh", 4, 1, episodes);
            QVERIFY(!significant(paired_difference(worse, best)));
            QVERIFY(gain_over(best, worse).significant);
        }
    }

    void a_single_outlier_decides_nothing() {
        const std::vector results{made_up("trained", 1, 0), made_up("fixed", 1, 1)};
        for (const Gain& gain : {gain_over(results[0], results[1]), gain_over(results[1], results[0])})
            QVERIFY(!gain.significant && gain.undecided);
        QCOMPARE(describe_savings(load_environment("transmon"), results).at(0).figure, "Undecided");
        QVERIFY(describe_gains(load_environment("transmon"), results).empty());
        QVERIFY(!gain_over(results[0], made_up("fixed", 1, 0)).undecided);
    }

    void under_drift_a_gain_is_a_smaller_error_and_saves_no_time() {
        const Environment tracking = load_environment("field-tracking");
        const std::vector results{made_up("lookahead", 1, 0), made_up("fixed", 4, 0),
                                  made_up("one-gaussian", 2.25, 0)};
        QCOMPARE(describe_savings(tracking, results).at(0).figure, "50% less error");
        QCOMPARE(describe_gains(tracking, results).at(0),
                 "one-gaussian has 1.5 times the error of lookahead.");
        QVERIFY(!has_sensitivity(tracking) && !has_sensitivity(load_environment("tune-up")));
    }
};

LARMOR_SUITE(VerdictsTest);
#include "verdicts_test.moc"
