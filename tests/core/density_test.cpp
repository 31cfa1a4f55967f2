#include "inference/credible_region.h"
#include "support/statistics.h"
#include "support/suite.h"

using namespace larmor;

class DensityTest : public QObject {
    Q_OBJECT

    /// Independent draws, as after a resampling. They are noisier than the even start of a filter.
    static CredibleRegion region_of_draws(const Model& model, Random& random) {
        constexpr std::size_t kDraws = 2000;
        Cloud cloud{
            .columns = Columns(model.parameters.size()), .weight = Lanes<double>(kDraws, 1), .total = kDraws};
        for (std::size_t draw = 0; draw < kDraws; ++draw) {
            const Parameters point = model.draw(random);
            for (std::size_t i = 0; i < cloud.columns.size(); ++i) cloud.columns[i].push_back(point[i]);
        }
        return highest_density_region(
            smoothed_density(model, cloud, moments_of(model, cloud.columns, cloud.weight), {0, 1}));
    }

private Q_SLOTS:
    void a_region_has_no_holes_and_holds_its_share_data() {
        QTest::addColumn<QString>("prior");
        QTest::addColumn<int>("islands");
        QTest::newRow("flat") << "1" << 1;
        QTest::newRow("two blocks") << "abs(contrast - 0.15) > 0.05" << 2;
    }

    void a_region_has_no_holes_and_holds_its_share() {
        QFETCH(const QString, prior);
        QFETCH(const int, islands);
        const Environment environment = test::variant_of(
            "odmr",
            {{"parameters", "contrast,centre,half_width,brightness"}, {"model.prior", prior.toStdString()}});
        Random random;
        Tally covered;
        int ragged = 0;
        for (int cloud = 0; cloud < 40; ++cloud) {
            const CredibleRegion region = region_of_draws(*environment.model, random);
            std::map<double, int> strips;
            for (const Box& box : region.boxes) ++strips[box.low.y];
            ragged +=
                std::ranges::any_of(strips, [&](const auto& row) { return row.second > islands; }) ? 1 : 0;
            QCOMPARE(region.contains({0.15, 2870e6}), islands == 1);
            for (int draw = 0; draw < 500; ++draw) {
                const Parameters fresh = environment.model->draw(random);
                covered.add(region.contains({fresh[0], fresh[1]}) ? 1 : 0);
            }
        }
        QVERIFY2(ragged <= 3, QByteArray::number(ragged));
        QNEAR(covered.mean().value, 0.95, 0.01);
    }
};

LARMOR_SUITE(DensityTest);
#include "density_test.moc"
