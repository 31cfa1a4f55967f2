#include <hwy/targets.h>

#include <numbers>
#include <numeric>

#include "heuristics/network_kernels.h"
#include "heuristics/ramsey/gain_kernels.h"
#include "heuristics/signal_kernels.h"
#include "inference/cloud_kernels.h"
#include "model/formula/formula_kernels.h"
#include "model/likelihood_kernels.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

/// Every test runs once for each instruction set that this processor has, against plain arithmetic.
/// `./dev arm64` builds this suite with the kernels alone, so it must not call the rest of the core.
class KernelsTest : public QObject {
    Q_OBJECT

    static Lanes<double> uniform(std::uint64_t seed, double low, double high, std::size_t count = 1000) {
        Random random(seed);
        Lanes<double> values(count);
        for (double& value : values) value = std::lerp(low, high, random.uniform());
        return values;
    }

    static std::vector<float> singles(std::uint64_t seed, double size, std::size_t count) {
        const Lanes<double> values = uniform(seed, -size, size, count);
        return {values.begin(), values.end()};
    }

    /// The expected drop of the aim, from the posterior after each outcome, or else from a regression on it.
    static double plain_gain(std::span<const Marginal::Cell> cells, const kernels::GainProblem& problem,
                             double turns, double carrier) {
        struct Shape {
            double total, mean, variance;
        };
        const auto shape_after = [&](std::optional<bool> one, double power) {
            double total = 0, first = 0, second = 0;
            for (const Marginal::Cell& cell : cells) {
                const double p =
                    problem.response.at(std::exp(-problem.decay * turns) *
                                        std::cos(2 * std::numbers::pi * (cell.x * turns + carrier)));
                const double weight = std::pow(cell.weight * (!one ? 1 : *one ? p : 1 - p), power);
                total += weight;
                first += weight * cell.x;
                second += weight * cell.x * cell.x;
            }
            return Shape{total, first / total, second / total - square(first / total)};
        };
        if (!problem.exact) {
            const Shape one = shape_after(true, 1);
            return square(one.total * one.mean) / (one.total * (1 - one.total));
        }
        const Shape now = shape_after({}, 1), roots_now = shape_after({}, 0.5);
        double aim = 0;
        for (const bool one : {false, true}) {
            const Shape after = shape_after(one, 1), roots = shape_after(one, 0.5);
            aim += after.total * std::pow(after.variance / now.variance, problem.variance_power) *
                   std::pow(roots.variance / roots_now.variance, problem.root_variance_power) *
                   std::pow(square(roots.total / roots_now.total) / after.total, problem.extent_power);
        }
        return 1 - aim;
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

    void a_fringe_continues_over_even_points() {
        constexpr std::size_t kLag = 64;
        for (const double step : {0.0, 1e-5, 0.3, std::numbers::pi / kLag}) {
            const auto exact = [&](std::size_t i) { return std::cos(step * static_cast<double>(i) + 0.7); };
            Lanes<double> signal(64 * kLag);
            for (std::size_t i = 0; i < 2 * kLag; ++i) signal[i] = exact(i);
            kernels::continue_fringe(signal, kLag, step * kLag, 1);
            for (std::size_t i = 0; i < signal.size(); ++i) {
                QNEAR(signal[i], exact(i), 1e-11);
                QVERIFY(std::abs(signal[i]) <= 1);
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
        kernels::jitter_children(children, values.data(), parents.data(), noise.data(), &noise[64],
                                 {0.9, 0.05, 0.1, 0.15}, {});
        for (std::size_t i = 0; i < 64; ++i)
            QNEAR(children[i],
                  Prior().reflect(0.9 * values[63 - i] + 0.05 + 0.1 * noise[i] + 0.15 * noise[64 + i]),
                  1e-12);
    }

    void gains_follow_from_the_posteriors() {
        std::vector<Marginal::Cell> cells;
        for (const auto& [x, weight] : {std::pair(-2.0F, 0.1F), {-0.5F, 0.4F}, {0.5F, 0.4F}, {2.0F, 0.1F}})
            cells.push_back({.x = x, .weight = weight, .root = std::sqrt(weight)});
        kernels::Candidates candidates{};
        for (std::size_t i = 0; i < candidates.turns.size(); ++i) {
            candidates.turns[i] = 0.03F * static_cast<float>(i + 1);
            candidates.carrier[i] = 0.11F * static_cast<float>(i);
        }
        using Problem = kernels::GainProblem;
        const Response response{0.48, -0.45};
        for (const Problem& problem : {Problem{.response = response, .decay = 0.4F},
                                       Problem{.response = response,
                                       .variance_power = 0.5F,
                                       .root_variance_power = 0.3F,
                                       .extent_power = 0.7F},
                                       Problem{.response = response,
                                       .decay = 0.4F,
                                       .exact = false,
                                       .noise_linear = 1,
                                       .noise_quadratic = -1}}) {
            kernels::expected_gains(cells, problem, candidates);
            for (std::size_t i = 0; i < candidates.gain.size(); ++i)
                QNEAR(candidates.gain[i],
                      plain_gain(cells, problem, candidates.turns[i], candidates.carrier[i]), 2e-5);
        }
    }

    void sums_over_a_signal() {
        const Lanes<double> signal = uniform(10, 4, 5), sd = uniform(11, 1, 2), weights(signal.size(), 1e-3);
        Columns levers;
        for (std::uint64_t seed = 12; seed < 16; ++seed) {
            Lanes<double>& lever = levers.emplace_back(uniform(seed, -1, 1));
            lever.back() -= std::reduce(lever.begin(), lever.end());
        }
        const double mean = std::reduce(signal.begin(), signal.end()) / 1000;
        double spread = 0, noise = 0, separation = 0;
        for (std::size_t i = 0; i < signal.size(); ++i) {
            const double squared = square(signal[i] - mean);
            spread += weights[i] * squared;
            noise += weights[i] * square(sd[i]);
            separation += weights[i] * squared / (squared + 0.3);
        }
        const auto sums = kernels::sum_signal(signal, sd.data(), weights.data(), levers);
        QNEAR(sums.mean, mean, 1e-12);
        QNEAR(sums.spread, spread, 1e-12);
        QNEAR(sums.noise, noise, 1e-12);
        for (std::size_t k = 0; k < levers.size(); ++k)
            QNEAR(sums.covariance[k],
                  std::inner_product(signal.begin(), signal.end(), levers[k].begin(), 0.0), 1e-9);
        QNEAR(kernels::sum_separation(signal, weights.data(), mean, 0.3), separation, 1e-12);
    }

    void each_instruction_of_a_formula() {
        using enum Tape::Op;
        Lanes<double> a = uniform(16, -4, 4), b = uniform(17, -2, 2), result(a.size());
        for (std::size_t i = 0; i < b.size(); i += 2) b[i] = std::round(b[i]);
        a[3] = b[3];
        const std::array columns{a.data(), b.data(), result.data()};
        const std::array scalars{0.0, 1.0};
        const auto run = [&](Tape::Op op, double high) {
            const std::array<kernels::Instruction, 1> program{{{.op = op,
                                                                .a = {.slot = 0, .scale = 1},
                                                                .b = {.slot = 1, .scale = 1},
                                                                .result = 2,
                                                                .low = -4,
                                                                .high = high}}};
            return kernels::run_formula(program, scalars.data(), columns.data(), columns.size(), a.size());
        };
        const auto plain = [](double x, double y) {
            return std::map<Tape::Op, double>{{Add, x + y},
                                              {Mul, x * y},
                                              {Div, y == 0 ? x / std::abs(y) : x / y},
                                              {Pow, std::pow(x, y)},
                                              {Min, std::min(x, y)},
                                              {Max, std::max(x, y)},
                                              {Less, x < y},
                                              {Equal, x == y},
                                              {Sin, std::sin(x)},
                                              {Cos, std::cos(x)},
                                              {Exp, std::exp(x)},
                                              {Log, std::log(x)},
                                              {Sqrt, std::sqrt(x)},
                                              {Abs, std::abs(x)},
                                              {Tanh, std::tanh(x)},
                                              {Sinc, std::sin(x) / x},
                                              {Copy, x}};
        };
        for (const auto& [op, unused] : plain(1, 1)) {
            QVERIFY(run(op, 4));
            for (std::size_t i = 0; i < a.size(); i += 3) {
                const double expected = plain(a[i], b[i])[op];
                if (std::isfinite(expected))
                    QNEAR(result[i], expected, 1e-11 * (1 + std::abs(expected)));
                else
                    QCOMPARE(result[i], expected);
            }
        }
        QVERIFY(!run(Copy, 3.9));
    }

    void a_layer_of_a_network() {
        constexpr std::size_t kRows = 11, kInner = 5, kWidth = 63;  // these need tiles of every size
        const std::vector<float> left = singles(18, 1, kRows * kInner),
                                 right = singles(19, 3, kInner * kWidth);
        const std::vector<float> biases = singles(20, 9, kRows * kWidth);
        std::vector<float> sums = biases;
        kernels::add_product(sums.data(),
                             {.values = left.data(), .rows = kRows, .columns = kInner, .row_stride = kInner},
                             right.data(), kWidth);
        std::vector<float> outputs = sums, slopes(sums.size(), 2);
        kernels::activate(outputs, Activation::Tanh);
        kernels::scale_by_derivative(slopes, outputs.data(), Activation::Tanh);
        for (std::size_t i = 0; i < sums.size(); ++i) {
            double sum = biases[i];
            for (std::size_t k = 0; k < kInner; ++k)
                sum += left[i / kWidth * kInner + k] * right[k * kWidth + i % kWidth];
            QNEAR(sums[i], sum, 1e-5);
            QNEAR(outputs[i], std::tanh(sum), 1e-5);
            QNEAR(slopes[i], 2 / square(std::cosh(sum)), 1e-5);
        }
    }
};

LARMOR_SUITE(KernelsTest);
#include "kernels_test.moc"
