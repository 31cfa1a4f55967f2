#include "evaluation/allan.h"

#include <random>

#include "support/suite.h"

using namespace larmor;

class AllanTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void white_noise_averages_down_and_a_walk_grows() {
        std::mt19937 engine(3);
        std::normal_distribution normal;
        Series noise;
        Series walk;
        for (int i = 0; i < 20000; ++i) {
            noise.add(0.5 * i, 5e9 + 2 * normal(engine));
            walk.add(0.5 * i, (i > 0 ? walk.y.back() : 0) + normal(engine));
        }
        const AllanDeviation falling = allan_deviation(noise);
        const AllanDeviation rising = allan_deviation(walk);
        for (std::size_t octave = 0; octave < 8; ++octave) {
            const double m = std::pow(2, octave);
            QCOMPARE(falling.deviation.x.at(octave), 0.5 * m);
            QNEAR(falling.deviation.y[octave], 2 / std::sqrt(m), 3 * falling.errors[octave]);
            QNEAR(rising.deviation.y[octave], std::sqrt((2 * m * m + 1) / (6 * m)),
                  3 * rising.errors[octave]);
        }
    }

    void a_ramp_at_uneven_times_gives_its_slope() {
        Series ramp;
        for (int i = 0; i < 4000; ++i) {
            const double time = i + 0.45 * std::sin(i * i);
            ramp.add(time, 3 * time);
        }
        const Series deviation = allan_deviation(ramp).deviation;
        QNEAR(deviation.y.at(7) / deviation.x.at(7), 3 / std::sqrt(2), 1e-3);
    }

    void a_short_or_timeless_track_has_none() {
        QVERIFY(allan_deviation({{0, 1}, {1, 2}}).errors.empty());
        QVERIFY(allan_deviation({std::vector(9, 1.0), std::vector(9, 2.0)}).errors.empty());
    }
};

LARMOR_SUITE(AllanTest);
#include "allan_test.moc"
