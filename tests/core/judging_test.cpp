#include <rapidcheck.h>

#include <random>

#include "judging/expression.h"
#include "judging/fit_view.h"
#include "judging/suggested_environment.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

class JudgingTest : public QObject {
    Q_OBJECT

    static Expression any_expression(int depth) {
        using enum FormulaToken::Kind;
        const int shape = *rc::gen::resize(100, rc::gen::inRange(0, depth == 0 ? 2 : 8));
        if (shape < 2) return shape == 0 ? Expression{Number, "1e-3"} : Expression{Name, "x"};
        if (shape == 2) return {Negation, "-", {any_expression(depth - 1)}};
        if (shape == 3) return {Call, "max", {any_expression(depth - 1), any_expression(depth - 1)}};
        return {Operator,
                *rc::gen::element<std::string>("+", "-", "*", "/", "^", "<", "=="),
                {any_expression(depth - 1), any_expression(depth - 1)}};
    }

    /// Readings of `signal` along control 0, with normal noise.
    static Recording sweep_of(int rows, double first, double step, double noise,
                              const std::function<double(double)>& signal) {
        std::mt19937 dice(3);
        Recording recording;
        for (int row = 0; row < rows; ++row) {
            const double at = first + row * step;
            recording.sweep.push_back({{{at}}, std::normal_distribution(signal(at), noise)(dice)});
        }
        return recording;
    }

private Q_SLOTS:
    void a_printed_expression_parses_to_itself() {
        QVERIFY(rc::check([] {
            const Expression tree = any_expression(4);
            RC_ASSERT(expression_of(formula_of(tree)) == tree);
        }));
        QCOMPARE(
            formula_of(expression_of("a * b", {{"a", expression_of("b + 1")}, {"b", expression_of("a")}})),
            "(b + 1) * a");
    }

    void each_alias_has_its_own_curve() {
        const auto signal = [](double t) { return 3 + std::exp(-t / 8e-6) * std::cos(kTurn * 0.9e6 * t); };
        const RecordAnalysis analysis = analyse_recording(
            load_environment("transmon"), sweep_of(60, 0.25e-6, 0.25e-6, 0.02, signal), {}, 1);
        QCOMPARE(analysis.check.modes.size(), 4U);
        for (std::size_t mode = 0; mode < 4; ++mode) {
            const FitView view = view_of(analysis, mode);
            const Series& curve = view.panels.at(0).fit;
            int crossings = 0;
            for (std::size_t i = 1; i < curve.y.size(); ++i)
                crossings += (curve.y[i] > 3) != (curve.y[i - 1] > 3);
            QNEAR(crossings / (2 * 14.75e-6), view.values.at(0).mean / kTurn, 0.1e6);
            QCOMPARE(view.values.at(2).name, "T2");
            QNEAR(view.values.at(2).mean, 8e-6, 3.5 * view.values.at(2).sd);
            QNEAR(view.panels.at(0).errors.at(0), 0.02, 0.005);
        }
    }

    void two_controls_make_a_map() {
        const Environment environment = parse_environment(R"toml(version = 2
            parameters.w = {min = 0.5, max = 2}
            controls = {t = {min = 0, max = 10}, d = {min = -2, max = 2}}
            model = {outcome = "binomial", mean = "(w * t / 2 * sinc(sqrt(w^2 + d^2) * t / 2))^2 * 0.9 + 0.05"}
            budget.experiments = 100)toml",
                                                          "x");
        const auto chance = [](double t, double d) {
            return 0.05 + 0.9 * square(std::sin(std::hypot(1, d) * t / 2)) / (1 + d * d);
        };
        std::mt19937 dice(1);
        Recording recording;
        double chi_squared = 0;
        for (int row = 0; row < 20 * 9; ++row) {
            const int line = row / 20;
            const double t = 0.5 * (row % 20), d = 0.5 * (line - 4), p = chance(t, d);
            const double ones = std::binomial_distribution(1000, p)(dice);
            recording.counts.push_back({{{t, d}}, {1000, ones}});
            chi_squared += square(ones - 1000 * p) / (1000 * p * (1 - p));
        }
        const FitView view = view_of(analyse_recording(environment, recording, {}, 1));
        QCOMPARE(view.freedom, 179);
        QNEAR(view.chi_squared, chi_squared - 1, 5);
        const FitMap map = view.panels.at(0).map.value();
        QVERIFY(map.x.size() == 20 && map.y.size() == 9);
        QCOMPARE(map.data.at(47), recording.counts[47].outcome.value / 1000);
        QNEAR(map.model.at(47), chance(3.5, -1), 0.005);
    }

    void an_accepted_suspect_fits() {
        const auto dips = [](double f) {
            return 1 - 0.1 / (1 + square((f - 2862e6) / 2e6)) - 0.06 / (1 + square((f - 2879e6) / 2e6));
        };
        const Recording recording = sweep_of(120, 2841e6, 0.5e6, 0.004, dips);
        const RecordAnalysis first = analyse_recording(load_environment("odmr"), recording, {}, 1);
        QCOMPARE(first.check.suspects.at(0).rival.suspect, "several-tones");
        const RecordAnalysis second = analyse_recording(
            make_environment(with_suspect(first.check.suspects.front()).value()), recording, {}, 1);
        QCOMPARE(joined(second.check.warnings, " "), "");
        QNEAR(second.moments.mean[0], 2862e6, 0.2e6);
        QNEAR(second.moments.mean[4], 2879e6, 0.3e6);
    }

    void a_rerun_has_the_records_noise_and_budget() {
        const auto signal = [](double t) {
            return 5 - 2 * std::exp(-t / 4e-6) * std::cos(kTurn * 2e6 * t + 0.5);
        };
        const RecordAnalysis analysis =
            analyse_recording(load_environment("transmon"), sweep_of(100, 5e-8, 5e-8, 0.1, signal), {}, 1);
        const Rerun rerun = rerun_of(analysis);
        const Model& model = *rerun.environment.model;
        Parameters middle{};
        for (std::size_t i = 0; i < model.parameters.size(); ++i)
            middle[i] = model.parameters[i].range.quantile(0.5);
        middle[1] = 0.25e6;
        const Signal predicted = model.signal(middle, {{0.3e-6}});
        QNEAR(predicted.value, signal(0.3e-6), 0.1);
        QNEAR(predicted.sd / std::sqrt(rerun.environment.shots), 0.1, 0.02);
        QNEAR(rerun.environment.budget.time, 20 * 100 * (100e-6 + 2.525e-6), 1e-6);
        QNEAR(rerun.risk * square(kTurn) / (analysis.moments.variance(0) + analysis.moments.variance(1)), 1,
              0.25);
    }
};

LARMOR_SUITE(JudgingTest);
#include "judging_test.moc"
