#include <rapidcheck.h>

#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

class ModelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void likelihood_has_the_closed_form() {
        // p(0) = e^(−t/T2) cos²(ωt/2) + (1 − e^(−t/T2))/2
        const double decay = std::exp(-0.4);
        const double zero = decay * square(std::cos(0.6)) + (1 - decay) / 2;
        QNEAR(load_environment("t2-10-n").model->mean_count({0.3, 0.1}, {4}), 1 - zero, 1e-15);
        const ModelPtr noisy =
            test::variant_of("t2-10-n", {{"readout.error0", "0.02"}, {"readout.error1", "0.1"}}).model;
        QNEAR(noisy->mean_count({0.3, 0.1}, {4}), zero * 0.02 + (1 - zero) * 0.9, 1e-15);
        const ModelPtr photons = test::variant_of("t2-10-n", {{"readout.kind", "photons"}}).model;
        QNEAR(photons->mean_count({0.3, 0.1}, {4}), zero * 0.0187 + (1 - zero) * 0.0151, 1e-15);
    }

    void sharpness_is_the_largest_fisher_information() {
        for (const char* name : {"t2-10-n", "transmon", "nv-centre"}) {
            const ModelPtr model = load_environment(name).model;
            const Response response = model->readout().response();
            double largest = 0;
            for (int i = 1; i < 3000; ++i) {
                const double phase = i * std::numbers::pi / 3000;
                largest =
                    std::max(largest, square(response.slope * 0.8 * std::sin(phase)) /
                                          model->readout().noise().at(response.at(0.8 * std::cos(phase))));
            }
            QNEAR(model->readout().sharpness(0.8) / largest, 1, 1e-5);
        }
    }

    void a_bright_shot_projects_first_and_then_emits() {
        const ReadoutPtr readout =
            test::variant_of("ideal-n",
                             {{"readout.kind", "photons"}, {"readout.bright", "12"}, {"readout.dark", "1"}})
                .model->protocols.front()
                .readout;
        const auto mixture = [](double bright, int count) {
            return bright * std::pow(12, count) * std::exp(-12) + (1 - bright) * std::exp(-1);
        };
        for (const int count : {0, 4, 15}) {
            Lanes<double> logs(padded(2), 0.6);
            logs[1] = -0.8;
            readout->log_likelihood({logs}, {1, 1.0 * count});
            QNEAR(logs[0] - logs[1], std::log(mixture(0.8, count) / mixture(0.1, count)), 1e-9);
        }
        Random random(1);
        Tally squares;
        for (int i = 0; i < 20000; ++i) squares.add(square(readout->draw({0}, 1, random).value - 6.5));
        QNEAR(squares.mean().value, 6.5 + 11.0 * 11 / 4, 4 * squares.mean().error);
    }

    void a_reading_whose_noise_varies_has_the_normal_density() {
        const Lanes<double> weights{1, 2, 0, 4, 5, 6, 7, 8};
        const Lanes<double> sds{1e-9, 2e-9, 1e-12, 3e-9, 1e-8, 1e-9, 5e-9, 2e-9};
        const Lanes<double> means{0, 1e-9, 2e-9, 3e-9, 4e-9, 5e-9, 6e-9, 7e-9};
        Lanes<double> weighed = means;
        const double shift =
            normal_readout(false)->weigh({weighed, sds.data()}, weights.data(), 0.5, {4, 2e-9});
        for (std::size_t i = 0; i < means.size(); ++i) {
            const double expected =
                0.5 * weights[i] * std::exp(-2 * square((means[i] - 2e-9) / sds[i])) / sds[i];
            QNEAR(weighed[i] * std::exp(shift), expected, 1e-12 * expected);
        }
    }

    void a_known_delay_and_offset_shift_the_fringe() {
        const ModelPtr model =
            test::variant_of("ideal-n", {{"sensor.delay", "0.5"}, {"sensor.phase_offset", "0.2"}}).model;
        QNEAR(model->mean_count({0.3}, {4}), square(std::sin((0.3 * 4.5 + 0.2) / 2)), 1e-15);
    }

    void units() {
        QNEAR(parse_quantity("5 MHz", Dimension::Frequency).value, 2 * std::numbers::pi * 5e6, 1e-6);
        QNEAR(parse_quantity("5 rad/us", Dimension::Frequency).value, 5e6, 1e-6);
        QNEAR(parse_quantity("20µs", Dimension::Time).value, 2e-5, 1e-20);
        QNEAR(parse_quantity("0.1 1/us", Dimension::Rate).value, 1e5, 1e-9);
        QNEAR(parse_quantity("20\u00A0ms", Dimension::Time).value, 0.02, 1e-15);
        QREFUSES(parse_quantity("5 mHz", Dimension::Frequency), "not a unit");
        QREFUSES(parse_quantity("5 MHz", Dimension::Time), "not a unit");
        QREFUSES(parse_quantity("1,5 us", Dimension::Time), "decimal point");
        QREFUSES(parse_quantity("nan", Dimension::Time), "not a number");
    }

    void quantities_read_back() {
        QVERIFY(rc::check([](std::int32_t digits) {
            const double value = digits * std::pow(10.0, *rc::gen::inRange(-9, 9));
            RC_ASSERT(parse_quantity(exact(value) + " ms", Dimension::Time).value == value * 1e-3);
        }));
    }

    void normal_quantiles_invert_the_distribution() {
        QVERIFY(rc::check([] {
            const Prior prior{-1, 2, *rc::gen::inRange(-10, 20) / 10.0, *rc::gen::inRange(5, 300) / 100.0};
            const double probability = *rc::gen::inRange(1, 1000) / 1000.0;
            const auto below = [&](double x) {
                return std::erfc((prior.centre - x) / prior.sd / std::numbers::sqrt2);
            };
            RC_ASSERT(std::abs((below(prior.quantile(probability)) - below(-1)) / (below(2) - below(-1)) -
                               probability) < 1e-8);
        }));
    }

    void arguments_stay_text() { QCOMPARE(filled("%1 %2", "%2", 7), "%2 7"); }
};

LARMOR_SUITE(ModelTest);
#include "model_test.moc"
