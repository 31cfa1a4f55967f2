#include <QClipboard>
#include <QLabel>
#include <numbers>
#include <random>

#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;

/// A window on the page Data.
struct Analyst : test::WindowDriver {
    explicit Analyst(const std::string& environment = "ideal-n") : WindowDriver(environment) {
        window.show_page("data-page");
    }

    /// Counts of 1000 shots at 60 times a step apart.
    void drop(const QString& name, const std::string& header, double step,
              const std::function<double(double)>& probability) {
        std::string text = header + "\n";
        for (int i = 1; i <= 60; ++i)
            text += filled("%1,1000,%2\n", i * step,
                           std::binomial_distribution(1000, probability(i * step))(engine));
        write_atomically(directory.filePath(name).toStdString(), text);
        window.open(directory.filePath(name));
    }

    QString label(const QString& id) { return find<QLabel>(id)->text(); }

    QTemporaryDir directory;
    std::mt19937 engine{5};
};

class DataTest : public QObject {
    Q_OBJECT

    static double decay(double t) { return 0.02 + 0.93 * std::exp(-t / 40); }

private Q_SLOTS:
    void a_file_needs_no_environment_and_leads_to_a_measurement() {
        Analyst user;
        user.drop("decay.csv", "time (us),shots,ones", 2, decay);
        QVERIFY(user.wait_for_value("tau"));
        const Estimate tau = user.value("tau");
        QVERIFY(tau.error < 1.5 && std::abs(tau.value - 40) < 3 * tau.error);
        const Series fit = user.drawn("fit", "Fit");
        QNEAR(fit.y.at(fit.y.size() / 2), decay(fit.x.at(fit.y.size() / 2)), 0.01);
        QCOMPARE(user.find<ui::Plot>("fit")->figure().panels.at(1).layers.back().points.x.size(), 60U);
        QVERIFY(user.label("goodness").contains("χ²"));
        QVERIFY(user.find<QListWidget>("models")->count() > 2);
        user.click("copy-command");
        QVERIFY(QApplication::clipboard()->text().startsWith("larmor-cli estimate auto /"));
        QVERIFY(user.wait_until([&] { return user.label("sooner-caption").contains("simulated runs"); }));

        user.click("go-measure");
        const Prior& range = user.window.document().environment().model->parameters.front().range;
        QVERIFY(range.min > 10e-6 && range.min < 38e-6 && range.max > 42e-6 && range.max < 100e-6);
        user.click("start-run");
        QVERIFY(user.wait_until([&] { return user.drawn("run-data", "Data").x.size() > 1; }));
    }

    void records_are_fitted_together_and_saved() {
        Analyst user;
        user.drop("first.csv", "time (us),shots,ones", 2, decay);
        user.drop("second.csv", "time (us),shots,ones", 2, decay);
        QVERIFY(user.wait_for_value("tau"));
        const double alone = user.value("tau").error;
        user.find<QListWidget>("records")->item(0)->setCheckState(Qt::Checked);
        QTest::qWait(1);
        QVERIFY(user.wait_for_value("tau"));
        QNEAR(user.value("tau").error / alone, std::sqrt(0.5), 0.12);

        Analyst later;
        later.window.document().replace(parse_workspace(workspace_text(user.window.document().workspace())),
                                        false);
        QVERIFY(later.wait_for_value("tau"));
        QCOMPARE(later.value("tau").value, user.value("tau").value);
        later.when_asked_for_file(user.directory.filePath("fit.pdf"));
        later.find<QAction>("report-pdf")->trigger();
        QVERIFY(
            later.wait_until([&] { return QFileInfo(user.directory.filePath("fit.pdf")).size() > 10000; }));
    }

    void the_curve_is_that_of_the_chosen_alias() {
        Analyst user;
        // Steps of 8 cannot tell ω = 0.3 from 2π/8 − 0.3.
        user.drop("fringe.csv", "time,shots,ones", 8, [](double t) { return (1 - std::cos(0.3 * t)) / 2; });
        user.pick("models", "The sensor");
        QVERIFY(user.wait_for_value("ω"));
        for (const double wanted : {std::numbers::pi / 4 - 0.3, 0.3}) {
            const bool high = wanted > 0.4;
            auto* peaks = user.find<QListWidget>("peaks");
            QCOMPARE(peaks->count(), 2);
            peaks->setCurrentRow(peaks->item(0)->text().startsWith("0.48") == high ? 0 : 1);
            QVERIFY(user.wait_until([&] { return std::abs(user.value("ω").value - wanted) < 1e-3; }));
            const Series fit = user.drawn("fit", "Fit");
            for (const std::size_t i : {7U, 20U, 33U})
                QNEAR(fit.y.at(i), (1 - std::cos(wanted * fit.x.at(i))) / 2, 0.01);
        }
    }

    void one_click_accepts_a_suspect() {
        Analyst user("t2-100-n");
        user.drop("fringe.csv", "time,shots,ones", 1,
                  [](double t) { return (1 + std::exp(-t / 100) * std::cos(0.3 * t)) / 2; });
        user.pick("models", "The sensor");
        QVERIFY(user.wait_until([&] { return user.label("warning").contains("inverted readout"); }));
        user.click("accept");
        QVERIFY(user.wait_for_value("omega"));
        QNEAR(user.value("omega").value, 0.3, 1e-3);
        QVERIFY2(user.label("warning").isEmpty(), qPrintable(user.label("warning")));
        user.click("plain-model");
        QVERIFY(user.wait_until([&] { return user.label("warning").contains("inverted readout"); }));
    }

    void an_accepted_second_line_leaves_no_aliases() {
        Analyst user;
        user.drop("lines.csv", "frequency (MHz),shots,ones", 1, [](double f) {
            return 0.8 - 0.3 / (1 + square((f - 26) / 2)) - 0.3 / (1 + square((f - 34) / 2));
        });
        QVERIFY(user.wait_until([&] { return user.label("warning").contains("second line"); }));
        user.click("accept");
        QVERIFY(user.wait_for_value("second_tone"));
        QNEAR(std::abs(user.value("centre").value - user.value("second_tone").value), 8, 0.4);
        QVERIFY2(user.label("warning").isEmpty(), qPrintable(user.label("warning")));
    }

    void a_sweep_over_two_controls_is_a_heat_map_beside_its_model() {
        Analyst user;
        const auto line = [](double frequency, double field) {
            return 1 / (1 + square((frequency - 10 - 4 * field) / 2));
        };
        std::string text = "frequency (MHz),B (mT),signal\n";
        for (int field = 0; field < 5; ++field) {
            for (int frequency = 0; frequency < 36; ++frequency)
                text += filled("%1,%2,%3\n", frequency, field,
                               std::normal_distribution(line(frequency, field), 0.03)(user.engine));
        }
        write_atomically(user.directory.filePath("map.csv").toStdString(), text);
        user.window.open(user.directory.filePath("map.csv"));
        QVERIFY(user.wait_for_value("slope"));
        QNEAR(user.value("slope").value, 4, 0.1);
        const std::vector<figures::Panel>& panels = user.find<ui::Plot>("fit")->figure().panels;
        QCOMPARE(panels.size(), 2U);
        const figures::Layer& model = panels.back().layers.front();
        QCOMPARE(model.values.size(), 180U);
        for (std::size_t cell = 0; cell < model.values.size(); ++cell)
            QNEAR(model.values[cell],
                  line(static_cast<double>(cell % 36), std::floor(static_cast<double>(cell) / 36)), 0.04);
    }

    void the_record_of_an_old_workspace_opens() {
        Analyst user;
        user.window.document().replace(load_workspace(test::data_path("samples/workspace-2.larmor")), false);
        user.window.show_page("data-page");
        QCOMPARE(user.find<QListWidget>("records")->count(), 1);
        QVERIFY(user.find<QListWidget>("models")->currentItem()->text().startsWith("The sensor"));
    }
};

LARMOR_SUITE(DataTest);
#include "data_test.moc"
