#include <hwy/targets.h>

#include <numeric>

#include "heuristics/lookahead.h"
#include "inference/cloud_kernels.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

/// Every test runs once for each instruction set that this processor has, against plain arithmetic.
class KernelsTest : public QObject {
    Q_OBJECT

    static Lanes<double> uniform(std::uint64_t seed, double low, double high, std::size_t count = 1000) {
        Random random(seed);
        Lanes<double> values(count);
        for (double& value : values) value = std::lerp(low, high, random.uniform());
        return values;
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<qint64>("target");
        for (const auto target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }

    void init() {
        QFETCH_GLOBAL(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
    }

    void fringe_is_as_exact_as_its_argument() {
        const Lanes<double> omegas = uniform(1, -1, 1);
        Lanes<double> signal(omegas.size());
        for (const double time : {0.0, 0.3, 40.0, 1e6, 1e12, 1e27}) {
            kernels::fringe(signal, omegas.data(), time, 0.7, 0.9);
            for (std::size_t i = 0; i < omegas.size(); ++i) {
                QNEAR(signal[i],
                      static_cast<double>(0.9L * std::cos(static_cast<long double>(omegas[i]) * time + 0.7L)),
                      1e-12 + 1e-15 * time);
                QVERIFY(std::abs(signal[i]) <= 0.9 + 1e-12);
            }
        }
    }

    void a_shot_in_one_pass() {
        const Lanes<double> omegas = uniform(1, -1, 1);
        const Lanes<double> weights = uniform(2, 0, 1);
        Lanes<double> result(omegas.size());
        for (const double time : {0.0, 0.3, 40.0, 1e6, 1e12}) {
            const auto sums =
                kernels::weigh_shot(result, weights.data(), omegas.data(), time, 0.7, {0.5, -0.5}, 0.2);
            for (std::size_t i = 0; i < omegas.size(); ++i) {
                QNEAR(result[i], weights[i] * square(std::sin((omegas[i] * time + 0.7) / 2)),
                      2e-8 + 1e-15 * time);
                QVERIFY(result[i] >= 0);
            }
            const auto apart = kernels::sum_moments(result, omegas.data(), nullptr, {0.2});
            for (const auto sum : {&kernels::MomentSums::w, &kernels::MomentSums::ww, &kernels::MomentSums::x,
                                   &kernels::MomentSums::xx})
                QNEAR(sums.*sum, apart.*sum, 1e-10);
        }
    }

    void damping() {
        const Lanes<double> rates = uniform(2, 0, 2);
        for (const double exponent : {1.0, 2.0, 0.7}) {
            for (const double time : {0.0, 1.5, 1e25}) {
                Lanes<double> signal(rates.size(), 0.5);
                kernels::damp(signal, rates.data(), time, exponent);
                for (std::size_t i = 0; i < rates.size(); ++i)
                    QNEAR(signal[i], 0.5 * std::exp(-std::pow(rates[i] * time, exponent)), 1e-13);
            }
        }
    }

    void likelihoods() {
        const Lanes<double> signal = uniform(3, -1, 1);
        const Lanes<double> weights = uniform(4, 0, 1);
        const Response response{0.48, -0.45};
        for (const Outcome outcome : {Outcome{1, 0}, Outcome{1, 1}, Outcome{100, 37}, Outcome{128, 128}}) {
            Lanes<double> direct = signal, binomial = signal, poisson = signal;
            kernels::weigh_binomial(direct, signal.data(), weights.data(), 2, response, outcome);
            kernels::log_binomial(binomial, response, outcome);
            kernels::log_poisson(poisson, response, outcome);
            Lanes<double> tempered = poisson;
            kernels::weigh_logarithms(tempered, weights.data(), 2, 0.25);
            const double largest = *std::max_element(poisson.begin(), poisson.end());
            const auto ones = outcome.value, shots = static_cast<double>(outcome.shots);
            for (std::size_t i = 0; i < signal.size(); ++i) {
                const double p = 0.48 - 0.45 * signal[i];
                const double likelihood = std::pow(p, ones) * std::pow(1 - p, shots - ones);
                QNEAR(direct[i] / likelihood, 2 * weights[i], 1e-11);
                QNEAR(binomial[i], std::log(likelihood), 1e-10);
                QNEAR(poisson[i], ones * std::log(p) - shots * p, 1e-10);
                QNEAR(tempered[i], 2 * weights[i] * std::exp((poisson[i] - largest) / 4), 1e-12);
            }
        }
    }

    void moments() {
        const Lanes<double> w = uniform(5, 0, 1), x = uniform(6, 0, 1), y = uniform(7, 2, 3);
        kernels::MomentSums plain;
        for (std::size_t i = 0; i < w.size(); ++i) {
            const double dx = x[i] - 0.25, dy = y[i] - 2;
            plain = {plain.w + w[i],           plain.ww + w[i] * w[i],
                     plain.x + w[i] * dx,      plain.xx + w[i] * dx * dx,
                     plain.y + w[i] * dy,      plain.yy + w[i] * dy * dy,
                     plain.xy + w[i] * dx * dy};
        }
        const auto sums = kernels::sum_moments(w, x.data(), y.data(), {0.25, 2});
        using Sums = kernels::MomentSums;
        for (const auto member : {&Sums::w, &Sums::ww, &Sums::x, &Sums::xx, &Sums::y, &Sums::yy, &Sums::xy})
            QNEAR(sums.*member, plain.*member, 1e-10);
    }

    void picking_and_resampling_follow_the_running_sum() {
        Lanes<double> weights = uniform(8, -0.5, 1);
        for (double& weight : weights) weight = std::max(weight, 0.0);
        std::vector<double> running(weights.size());
        std::partial_sum(weights.begin(), weights.end(), running.begin());
        constexpr std::size_t kCount = 777;
        Lanes<std::int32_t> parents(padded(kCount + 1, 16));
        kernels::choose_parents(weights, running.back(), 0.3, kCount, parents);
        for (std::size_t child = 0; child < kCount; ++child) {
            const double target = (static_cast<double>(child) + 0.7) * running.back() / kCount;
            const auto expected = std::upper_bound(running.begin(), running.end(), target) - running.begin();
            QCOMPARE(parents[child], expected);
            QCOMPARE(kernels::pick(weights, target), static_cast<std::size_t>(expected));
        }
        QVERIFY(weights[kernels::pick(weights, 2 * running.back())] > 0);
    }

    void normal_numbers_have_normal_moments() {
        Lanes<float> values(1U << 18U);
        kernels::fill_normal(values, 99);
        Tally first, second, fourth, neighbours, partners;
        for (std::size_t i = 1; i < values.size(); ++i) {
            first.add(values[i]);
            second.add(square(values[i]));
            fourth.add(square(square(values[i])));
            neighbours.add(values[i] * values[i - 1]);
            partners.add(values[i] * values[(i + values.size() / 2) % values.size()]);
        }
        for (const auto& [tally, expected] :
             {std::pair(first, 0), {second, 1}, {fourth, 3}, {neighbours, 0}, {partners, 0}}) {
            QNEAR(tally.mean().value, expected, 4.5 * tally.mean().error);
        }
    }

    void children_are_mirrored_into_the_range() {
        const Lanes<double> values = uniform(9, 0, 1, 64);
        Lanes<std::int32_t> parents(64);
        std::iota(parents.rbegin(), parents.rend(), 0);
        Lanes<float> noise(128);
        kernels::fill_normal(noise, 1);
        Lanes<double> children(64);
        kernels::breed(children, values.data(), parents.data(), noise.data(), &noise[64],
                       {0.9, 0.05, 0.1, 0.15}, {});
        for (std::size_t i = 0; i < 64; ++i)
            QNEAR(children[i],
                  Prior().reflect(0.9 * values[63 - i] + 0.05 + 0.1 * noise[i] + 0.15 * noise[64 + i]),
                  1e-12);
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
};

LARMOR_SUITE(KernelsTest);
#include "kernels_test.moc"
