#include <hwy/targets.h>
#include <rapidcheck.h>

#include "environment/episode.h"
#include "environment/ramsey/ramsey_as_formulas.h"
#include "environment/ramsey/ramsey_settings.h"
#include "environment/simulator.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

class FormulaTest : public QObject {
    Q_OBJECT

    /// A formula in a, b and x, and the same arithmetic in C++.
    struct Expression {
        std::string text;
        std::function<double(double a, double b, double x)> value;
    };

    static Environment reading(const std::string& mean, Settings more = {}) {
        more.merge(Settings{{"version", "2"},
                            {"name", "reading"},
                            {"parameters", "a, b"},
                            {"controls", "x"},
                            {"parameters.a.min", "0.5"},
                            {"parameters.a.max", "2"},
                            {"parameters.b.min", "-1"},
                            {"parameters.b.max", "1"},
                            {"controls.x.min", "0"},
                            {"controls.x.max", "3"},
                            {"model.outcome", "normal"},
                            {"model.mean", mean},
                            {"model.sd", "1"},
                            {"budget.experiments", "10"}});
        return make_environment(more);
    }

    static Environment sample_with(const char* from, const char* to) {
        return parse_environment(QString::fromStdString(test::data_text("samples/environment-2.toml"))
                                     .replace(from, to)
                                     .toStdString(),
                                 "my.toml");
    }

    static Expression random_expression(Random& random, int depth) {
        if (depth == 0) {
            const double number = static_cast<double>(random() % 5) / 2;
            const std::array<Expression, 4> leaves{
                {{"a", [](double a, double, double) { return a; }},
                 {"b", [](double, double b, double) { return b; }},
                 {"x", [](double, double, double x) { return x; }},
                 {exact(number), [=](double, double, double) { return number; }}}};
            return leaves[random() % leaves.size()];
        }
        using Rule = std::pair<const char*, double (*)(double, double)>;
        static const std::vector<Rule> rules{
            {"(%1 + %2)", [](double u, double v) { return u + v; }},
            {"(%1 - %2)", [](double u, double v) { return u - v; }},
            {"(%1 * %2)", [](double u, double v) { return u * v; }},
            {"(%1 / (1 + (%2)^2))", [](double u, double v) { return u / (1 + v * v); }},
            {"(-(%1)^2 + %2)", [](double u, double v) { return v - u * u; }},
            {"(2 + sin(%1))^cos(%2)",
             [](double u, double v) { return std::pow(2 + std::sin(u), std::cos(v)); }},
            {"(exp(-abs(%1)) * %2)", [](double u, double v) { return std::exp(-std::abs(u)) * v; }},
            {"log(1 + abs(%1 * %2))", [](double u, double v) { return std::log(1 + std::abs(u * v)); }},
            {"sqrt(1 + (%1)^4 + (%2)^2)",
             [](double u, double v) { return std::sqrt(1 + std::pow(u, 4) + v * v); }},
            {"min(%1, %2)", [](double u, double v) { return std::min(u, v); }},
            {"max(%1, %2, 0.25)",
             [](double u, double v) {
                 return std::max({u, v, 0.25});
             }},
            {"(tan(tanh(%1)) - 3 * %2)", [](double u, double v) { return std::tan(std::tanh(u)) - 3 * v; }},
            {"sinc(%1 - %2)", [](double u, double v) { return u == v ? 1 : std::sin(u - v) / (u - v); }},
            {"((%1 < 0.123) + (%2 >= 0.789))",
             [](double u, double v) { return (u < 0.123 ? 1.0 : 0) + (v >= 0.789 ? 1.0 : 0); }}};
        const Rule rule = rules[random() % rules.size()];
        const Expression left = random_expression(random, depth - 1);
        const Expression right =
            random_expression(random, static_cast<int>(random() % static_cast<unsigned>(depth)));
        return {filled(rule.first, left.text, right.text), [=](double a, double b, double x) {
                    return rule.second(left.value(a, b, x), right.value(a, b, x));
                }};
    }

private Q_SLOTS:
    void operators_bind_as_in_mathematics() {
        for (const auto& [text, value] : {std::pair("-a^2", -4.0),
                                          {"2^3^2", 512},
                                          {"2^-a", 0.25},
                                          {"8 / a / 2", 2},
                                          {"1 - a - 3", -4},
                                          {"1 + a * 3", 7},
                                          {"a + 1 > 2", 1},
                                          {"a <= 1", 0},
                                          {"1e-1 * a + .5", 0.7},
                                          {"cos(pi * a)", 1}}) {
            QNEAR(reading(text).model->mean_count({2, 0}, {}), value, 1e-12);
        }
    }

    void every_instruction_set_agrees_with_plain_arithmetic() {
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            QVERIFY(rc::check([](std::uint64_t seed) {
                Random random(seed);
                const Expression expression = random_expression(random, 1 + static_cast<int>(seed % 4));
                const ModelPtr model = reading(expression.text).model;
                Columns points;
                Prediction prediction;
                model->spread_over_prior(points, 300, random);
                const Design design{3 * random.uniform()};
                model->predict(points, design, prediction);
                for (std::size_t i = 0; i < 300; ++i) {
                    const double expected = expression.value(points[0][i], points[1][i], design[0]);
                    RC_LOG() << expression.text << '\n';
                    RC_ASSERT(std::abs(prediction.value[i] - expected) < 1e-7 * (1 + std::abs(expected)));
                    RC_ASSERT(std::abs(model->mean_count(point_at(points, 2, i), design) - expected) <
                              1e-9 * (1 + std::abs(expected)));
                }
            }));
        }
        hwy::SetSupportedTargetsForTest(0);
    }

    void units_become_si_without_a_hidden_two_pi() {
        const Environment environment = sample_with("", "");
        QCOMPARE(environment.parameter_names(), (std::vector<std::string>{"rabi", "f0"}));
        QNEAR(environment.model->parameters[0].range.max, 5e6, 1e-6);
        // Half a period of the generalised Rabi frequency, √(3² + 4²) MHz.
        QNEAR(environment.model->mean_count({3e6, 1e6}, {1e-7, 5e6}), 9.0 / 25 * (1 + std::exp(-0.2)) / 2,
              1e-12);
        QNEAR(environment.duration(Design{1e-7, 0}), 20 * 100.1e-6, 1e-15);
        QNEAR(environment.model->fit({1.26e-7, 2e7})[0], 1.3e-7, 1e-18);
    }

    void faults_name_the_formula_the_place_and_the_cause() {
        QREFUSES(sample_with("2 * pi * w * t", "w"), "needs a plain number, but gets 1/s");
        QREFUSES(sample_with("2 * pi * w * t", "w"), "▶cos(w)");
        QREFUSES(sample_with("drive - f0", "t + f0"), "my.toml:25: formulas.w: at character");
        QREFUSES(sample_with("drive - f0", "t + f0"), "'+' joins s and 1/s");
        QREFUSES(sample_with("rabi / w", "rabbi / w"), "Did you mean 'rabi'?");
        QREFUSES(sample_with("exp(", "expo("), "Did you mean 'exp'?");
        QREFUSES(sample_with("2 * pi", "2 pi"), "▶pi");
        QREFUSES(sample_with("sqrt(rabi^2", "sqrt(w^2"), "cycle: w → w");
        QREFUSES(sample_with(")) / 2\"", "))\""), "a probability must lie between 0 and 1");
        QREFUSES(sample_with(")) / 2\"", "))\""), "rabi = ");
        QREFUSES(sample_with("[\"rabi\", \"f0\"]", "[\"rabi * t\"]"), "must not depend on a control");
        QREFUSES(sample_with("200 * tau", "200 / rabi"), "must not depend on a parameter");
        QREFUSES(sample_with("\"binomial\"", "\"normal\""), "model.sd");
        QREFUSES(reading("log(b)"), "a reading must be finite");
        QREFUSES(reading("a", {{"model.prior", "a < 0.5000001"}}), "zero almost everywhere");
        QREFUSES(reading("a", {{"model.prior", "b"}}), "not negative");
        QREFUSES(reading(std::string(40, '(') + "a" + std::string(40, ')')), "nested deeper");
        QREFUSES(reading("a" + std::string(3000, ' ') + "+ b"), "longer than the limit");
    }

    void a_removable_gap_takes_its_limit() {
        const ModelPtr model =
            reading("sin(a * x) / (a * x) + b^2 / (b^2 + x^2) * sin(sqrt(b^2 + x^2))^2").model;
        QNEAR(model->mean_count({1, 0}, {0}), 1, 1e-6);
        Columns points{Lanes<double>(padded(1), 1), Lanes<double>(padded(1), 0)};
        Prediction prediction;
        model->derive(points);
        model->predict(points, {0}, prediction);
        QNEAR(prediction.value[0], 1, 1e-6);
    }

    void a_joint_prior_has_its_moments() {
        // A gamma law of shape 3 and rate 450 µs; and the smaller of two uniform numbers.
        const Environment t1 = load_environment("t1");
        const Moments gamma = Episode(t1).moments();
        QNEAR(gamma.mean[0] * 450e-6, 3, 0.03);
        QNEAR(gamma.variance(0) * square(450e-6), 3, 0.15);
        const Environment pair = load_environment("hyperfine-pair");
        Tally lower;
        for (std::uint64_t seed = 0; seed < 4000; ++seed) lower.add(Simulator(pair, Random(seed)).truth()[0]);
        QNEAR(lower.mean().value, 1.0 / 3, 4 * lower.mean().error);
        QNEAR(Episode(pair).moments().covariance(0, 1), 1.0 / 36, 2e-3);
    }

    void a_ramsey_sensor_keeps_its_signal_as_formulas() {
        for (const Environment& ramsey :
             {load_environment("transmon"), load_environment("nv-centre"), load_environment("multi-t"),
              test::variant_of("transmon", {{"sensor.delay", "30 ns"}, {"sensor.phase_offset", "0.4"}})}) {
            const Environment formulas = parse_environment(environment_toml(ramsey_as_formulas(ramsey)), "x");
            Random random(1);
            for (int i = 0; i < 50; ++i) {
                Parameters point = ramsey.model->draw(random);
                const Design design = ramsey.model->fit({random.uniform() / point[kRate], random.uniform()});
                const double expected = ramsey.model->mean_count(point, design);
                if (ramsey.units.physical()) point[kOmega] /= 2 * std::numbers::pi;
                QNEAR(formulas.model->mean_count(point, design), expected, 1e-9);
                QNEAR(formulas.duration(design) / ramsey.duration(design), 1, 1e-12);
            }
        }
    }
};

LARMOR_SUITE(FormulaTest);
#include "formula_test.moc"
