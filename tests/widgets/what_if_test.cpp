#include <QClipboard>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QStatusBar>
#include <QTreeView>

#include "heuristics/conventional.h"
#include "pages/results_model.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

class WhatIfTest : public QObject {
    Q_OBJECT

    static void tick_only(WindowDriver& user, const QStringList& names, const QString& id = "heuristics") {
        const auto* list = user.find<QListWidget>(id);
        for (int row = 0; row < list->count(); ++row) {
            QListWidgetItem* item = list->item(row);
            item->setCheckState(names.contains(item->data(Qt::UserRole).toString()) ? Qt::Checked
                                                                                    : Qt::Unchecked);
        }
        QTest::qWait(1);
    }

    static void set_up_page(WindowDriver& user, const QString& page, const QStringList& heuristics,
                            int episodes) {
        user.window.show_page(page);
        tick_only(user, heuristics);
        user.find<QSpinBox>("episodes")->setValue(episodes);
    }

    static void scan(WindowDriver& user, const QString& setting, const QString& from, const QString& to,
                     int points) {
        user.choose("scan-setting", setting);
        user.start_typing("scan-from", from);
        user.start_typing("scan-to", to);
        user.find<QSpinBox>("scan-points")->setValue(points);
        user.click("scan");
        QVERIFY(user.wait_for_page());
    }

    /// The first curve of that name; a scan draws a line, then its points.
    static Series curve(WindowDriver& user, const QString& plot, const std::string& name,
                        std::size_t panel = 0) {
        const auto& layers = user.find<ui::Plot>(plot)->figure().panels.at(panel).layers;
        const auto found = std::ranges::find(layers, heuristic_title(name), &figures::Layer::name);
        return found == layers.end() ? Series{} : found->points;
    }

    static QString text(WindowDriver& user, const char* id, int place = 0) {
        return user.page()->findChildren<QLabel*>(id).at(place)->text();
    }

    static double leading_number(const QString& text) {
        return text.section(QRegularExpression("[(% ]"), 0, 0).toDouble();
    }

    static QString copied(WindowDriver& user) {
        user.click("copy-command");
        return QApplication::clipboard()->text();
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void a_cloud_contracts_on_the_first_screen_without_a_click() {
        WindowDriver user("");
        const auto spread = [&] {
            Tally tally;
            const Series cloud = user.drawn("start-posterior", "particles");
            for (const double x : cloud.x) tally.add(x);
            return tally.mean().error * std::sqrt(cloud.x.size());
        };
        QVERIFY(user.wait_until([&] { return spread() > 0; }));
        QNEAR(spread(), 8 / std::sqrt(12), 0.1);  // uniform over 8 MHz
        const figures::Panel& panel = user.find<ui::Plot>("start-posterior")->figure().panels.at(0);
        QCOMPARE(std::ranges::count(panel.layers, "95% region", &figures::Layer::name), 1);
        QVERIFY(user.wait_until(
            [&] { return spread() < 0.5 && !user.drawn("start-risk", "trained").x.empty(); }));
        QVERIFY(!user.window.document().modified());

        user.click("play");
        user.choose("environments", "odmr");
        QVERIFY(user.wait_until([&] { return spread() > 0; }));
        QNEAR(spread(), 40 / std::sqrt(12), 0.5);
        QTest::qWait(400);
        QVERIFY(text(user, "position").contains("experiment 0:  centre = 28"));
    }

    void the_answer_is_in_the_units_of_the_laboratory() {
        WindowDriver user;
        set_up_page(user, "compare-page", {"lookahead"}, 200);
        user.window.document().switch_environment({{"omega.max", "1 MHz"},
                                                   {"sensor.t2", "10 us"},
                                                   {"budget.time", "400 us"},
                                                   {"budget.experiments", "20"},
                                                   {"readout.shots", "20"},
                                                   {"timing.per_shot", "true"},
                                                   {"timing.dead_time", "3 us"}});
        tick_only(user, {"lookahead", "sweep"});
        user.choose("gyromagnetic-ratio", "28.025 GHz/T");
        QVERIFY(user.wait_for_page());
        const Series best = user.drawn("curves", "lookahead");
        const double kilohertz = 1e3 * std::sqrt(best.y.back());
        QVERIFY(text(user, "headline").endsWith(" kHz"));
        QNEAR(leading_number(text(user, "headline")), kilohertz, 0.03 * kilohertz);
        const double nanotesla = kilohertz * 1e3 * std::sqrt(400e-6) / 28.025;
        QVERIFY(text(user, "headline", 1).endsWith(" nT/√Hz"));
        QNEAR(leading_number(text(user, "headline", 1)), nanotesla, 0.03 * nanotesla);
        const double rival = user.drawn("curves", "sweep").y.back();
        const auto reached =
            std::ranges::find_if(best.y, [&](double risk) { return risk <= rival; }) - best.y.begin();
        QVERIFY(text(user, "headline", 2).endsWith("% less time") &&
                text(user, "caption", 2).contains("sweep"));
        QNEAR(leading_number(text(user, "headline", 2)),
              100 - best.x.at(static_cast<std::size_t>(reached)) / 4, 1.1);

        const QAbstractItemModel* table = user.find<QTreeView>("results")->model();
        QNEAR(leading_number(table->index(0, ui::ResultsModel::Coverage).data().toString()), 95, 5);
        const QString sensitivity = text(user, "headline", 1);
        user.window.show_page("start-page");
        QCOMPARE(text(user, "headline", 1), sensitivity);
    }

    void the_table_judges_by_the_true_error_and_writes_plain_times() {
        Evaluation boastful{.heuristic = "boastful",
                            .episodes = 2,
                            .risk = {1},
                            .squared_error = {9},
                            .decision_seconds = 2.2e-4,
                            .resource = {0, 1},
                            .finals = {1, 1},
                            .error_curve = {{10}, {9}},
                            .errors = {9, 9}};
        Evaluation honest = boastful;
        honest.heuristic = "honest";
        honest.risk = honest.squared_error = {2};
        ui::ResultsModel model;
        model.show_results(load_environment("ideal-n"), {boastful, honest}, {"boastful"}, 0, true);
        QCOMPARE(model.index(1, ui::ResultsModel::Difference).data(), "best so far");
        QCOMPARE(model.index(0, ui::ResultsModel::Cost).data(), QString("220 µs"));
        QCOMPARE(model.index(0, ui::ResultsModel::Name).data(), QString("⚠ boastful"));
    }

    void a_scan_draws_what_each_setting_would_give() {
        WindowDriver user("t2-10-n");
        set_up_page(user, "scan-page", {"pgh"}, 100);
        QCOMPARE(user.find<QComboBox>("scan-setting")->currentText(), QString("Sensor → T2"));
        QCOMPARE(user.find<QLineEdit>("scan-to")->text(), "40");
        scan(user, "Sensor → T2", "2", "200", 3);
        const Series drawn = curve(user, "scan-errors", "pgh");
        QCOMPARE(drawn.x, std::vector<double>({2, 20, 200}));
        const Environment middle = test::variant_of("t2-10-n", {{"sensor.t2", "20"}});
        QCOMPARE(drawn.y[1], evaluate(middle, {"pgh", particle_guess()}, {.episodes = 100}).risk.value);
        QCOMPARE(
            copied(user),
            "larmor-cli scan t2-10-n --vary 'sensor.t2=2,20,200' --heuristic pgh --episodes 100 --seed 1");

        scan(user, "Sensor → T2", "-5", "5", 2);
        const QString problem = text(user, "warning");
        QVERIFY2(problem.contains("Sensor → T2 = -5") && !problem.contains("sensor.t2"), qPrintable(problem));
        QVERIFY(curve(user, "scan-errors", "pgh").x.empty());
    }

    void a_scan_can_retrain_at_each_point() {
        WindowDriver user("t2-10-n");
        set_up_page(user, "scan-page", {"trained-fast"}, 20);
        user.choose("scan-policies", "retrain");
        user.find<QDoubleSpinBox>("scan-minutes")->setValue(0.01);
        scan(user, "Budget → Experiments", "2", "4", 9);
        const Series drawn = curve(user, "scan-errors", "trained-fast");
        QCOMPARE(drawn.x, std::vector<double>({2, 3, 4}));
        QVERIFY(drawn.y[2] < drawn.y[0]);
        QVERIFY(copied(user).contains(" --retrain 0.01 "));
    }

    void a_wrong_belief_loses_coverage() {
        WindowDriver user("t2-100-n");
        set_up_page(user, "scan-page", {"sigma-inverse"}, 200);
        user.choose("scan-scope", "truth");
        QCOMPARE(user.find<QComboBox>("scan-setting")->findText("Budget → Experiments"), -1);
        scan(user, "Sensor → T2", "2", "100", 2);
        const Series coverage = curve(user, "scan-coverage", "sigma-inverse");
        QVERIFY(coverage.y.at(0) < 70);
        QNEAR(coverage.y.at(1), 95, 5);
        QVERIFY(curve(user, "scan-errors", "sigma-inverse").y.at(0) >
                2 * curve(user, "scan-errors", "inverse width, as it claims").y.at(0));
        QVERIFY(copied(user).contains(" --truth-only "));
    }

    void a_scan_takes_a_formula_with_units() {
        WindowDriver user("odmr");
        set_up_page(user, "scan-page", {"random"}, 4);
        scan(user, "Parameters → centre → Highest", "2.86 GHz", "2880 MHz", 2);
        QCOMPARE(curve(user, "scan-errors", "random").x, std::vector<double>({2860, 2880}));
        scan(user, "Parameters → centre → Highest", "1", "2", 2);
        QVERIFY2(text(user, "warning").contains("Highest = 1 MHz") &&
                     !text(user, "warning").contains("parameters."),
                 qPrintable(text(user, "warning")));
    }

    void scans_and_panels_are_saved_with_the_workspace() {
        WindowDriver user("t2-10-n");
        set_up_page(user, "scan-page", {"pgh"}, 20);
        user.choose("scan-scope", "truth");
        scan(user, "Sensor → T2", "2", "200", 3);
        QVERIFY(user.window.document().modified());
        const QString scanned = copied(user);
        const Series claimed = curve(user, "scan-errors", "particle guess, as it claims");
        const Series coverage = curve(user, "scan-coverage", "pgh");
        set_up_page(user, "panels-page", {"pgh"}, 4);
        tick_only(user, {"ideal-n", "t2-10-t"}, "panel-environments");
        user.click("draw-panels");
        QVERIFY(user.wait_for_page());
        const Series risk = curve(user, "panels", "pgh", 1);
        const Series limit = curve(user, "panels", "lower limit", 1);

        WindowDriver later;
        later.window.document().replace(parse_workspace(workspace_text(user.window.document().workspace())),
                                        false);
        later.window.show_page("scan-page");
        QCOMPARE(curve(later, "scan-errors", "particle guess, as it claims").y, claimed.y);
        QCOMPARE(curve(later, "scan-coverage", "pgh").y, coverage.y);
        QCOMPARE(curve(later, "scan-errors", "pgh").x, std::vector<double>({2, 20, 200}));
        QCOMPARE(copied(later), scanned);
        later.window.show_page("panels-page");
        QVERIFY(later.wait_for_page());
        QCOMPARE(curve(later, "panels", "pgh", 1).y, risk.y);
        QVERIFY(!limit.y.empty() && curve(later, "panels", "lower limit", 1).y == limit.y);
        later.choose("environments", "ideal-n");
        QVERIFY(later.window.document().scan().curves.empty() &&
                later.window.document().panels().size() == 2);
    }

    void results_wait_for_their_environment() {
        WindowDriver user("t2-10-n");
        set_up_page(user, "scan-page", {"pgh"}, 10);
        scan(user, "Sensor → T2", "2", "200", 2);
        const Series scanned = curve(user, "scan-errors", "pgh");
        set_up_page(user, "compare-page", {"pgh"}, 20);
        QVERIFY(user.wait_for_page());
        const Series compared = user.drawn("curves", "pgh");
        user.window.show_page("data-page");
        user.choose("environments", "odmr");

        WindowDriver later;
        later.window.document().replace(parse_workspace(workspace_text(user.window.document().workspace())),
                                        false);
        later.window.show_page("data-page");
        later.choose("environments", "t2-10-n");
        later.window.show_page("compare-page");
        QCOMPARE(later.drawn("curves", "pgh").y, compared.y);
        later.window.show_page("scan-page");
        QCOMPARE(curve(later, "scan-errors", "pgh").y, scanned.y);
    }

    void errors_are_in_kilohertz_and_each_target_has_its_own() {
        WindowDriver user("transmon");
        set_up_page(user, "compare-page", {"trained-fast"}, 20);
        QVERIFY(user.wait_for_page());
        const double variance = user.drawn("curves", "trained-fast").y.back();
        user.click("variances");
        QCOMPARE(user.find<ui::Plot>("curves")->figure().panels.at(0).y.label, "Error of all targets (kHz)");
        QNEAR(user.drawn("curves", "trained-fast").y.back(), 1e3 * std::sqrt(variance), 1e-6);
        QVERIFY(text(user, "caption").contains("ω/2π with fast network") &&
                text(user, "caption", 1).endsWith("1/T2"));
        QVERIFY2(text(user, "headline", 1).endsWith(" /ms"), qPrintable(text(user, "headline", 1)));
        const double together = std::hypot(leading_number(text(user, "headline")),
                                           leading_number(text(user, "headline", 1)) / kTurn);
        QNEAR(together / (1e3 * std::sqrt(variance)), 1, 0.03);
        const QAbstractItemModel* table = user.find<QTreeView>("results")->model();
        QCOMPARE(table->headerData(ui::ResultsModel::SecondTarget, Qt::Horizontal), "1/T2 (1/ms)");
        QCOMPARE(table->index(0, ui::ResultsModel::SecondTarget).data().toString() + " /ms",
                 text(user, "headline", 1));
    }

    void the_window_has_seven_pages_and_three_ways_in() {
        WindowDriver user;
        QVERIFY(user.find<QTabWidget>("pages")->count() <= 7);
        user.click("describe-sensor");
        QCOMPARE(user.page()->objectName(), "environment-page");
        QCOMPARE(user.window.document().environment().name, "my-sensor");
        const int one_line = user.find("model.mean")->height();
        user.type("model.mean",
                  "(1 - exp(-t / tau) * cos(2 * pi * f * t)) / 2" + QString(" + 0 * sin(f * t)").repeated(8));
        QVERIFY(user.find("model.mean")->height() > 1.5 * one_line);
        user.click("watch-example");
        QVERIFY(user.wait_until([&] { return user.drawn("errors", "expected").x.size() > 2; }));
        user.choose("environments", "odmr");
        QVERIFY(text(user, "summary").isEmpty());
    }

    void the_signal_is_mapped_over_two_controls() {
        WindowDriver user("transmon");
        user.window.show_page("environment-page");
        QVERIFY(user.wait_until([&] { return user.find<QComboBox>("along")->count() == 3; }));
        user.choose("along", "time,phase");
        const auto& panels = user.find<ui::Plot>("fringe")->figure().panels;
        QVERIFY(user.wait_until([&] { return panels.at(0).has_colour_bar(); }));
        const figures::Layer& map = panels[0].layers.at(0);
        for (const std::size_t cell : {5U, 1234U, 4321U}) {
            const double t = (map.patches.at(cell).left + map.patches[cell].right) / 2;
            const double phase = (map.patches[cell].bottom + map.patches[cell].top) / 2;
            // At the prior's lower quartile of 2 MHz, and its middle rate.
            QNEAR(map.values[cell],
                  0.02 + 0.93 * (1 - std::exp(-0.26 * t) * std::cos(kTurn * 2 * t + phase)) / 2, 1e-6);
        }
    }

    void training_names_a_rule_that_beats_its_policy() {
        WindowDriver user;
        user.window.document().switch_environment(
            test::variant_of("ideal-n", {{"readout.phase_control", "true"}, {"budget.experiments", "12"}})
                .settings);
        user.window.show_page("train-page");
        user.find<QSpinBox>("iterations")->setValue(1);
        user.click("train");
        QVERIFY(user.wait_for_page());
        QVERIFY2(text(user, "advice").contains("Fourier protocol does better"),
                 qPrintable(text(user, "advice")));
        user.choose("environments", "t1");
        QVERIFY(text(user, "advice").isEmpty());
        QCOMPARE(user.find<QComboBox>("method")->currentData(), "cem");
    }

    void the_map_of_choices_shows_a_known_rule() {
        WindowDriver user("ideal-n");
        user.window.show_page("choices-page");
        user.find<QSpinBox>("episodes")->setValue(40);
        user.choose("choices-heuristic", "sigma-inverse");
        QVERIFY(user.wait_for_page());
        const std::vector<figures::Panel>& panels = user.find<ui::Plot>("choices")->figure().panels;
        QCOMPARE(panels.at(1).title, "look-ahead");
        QVERIFY(panels[0].has_colour_bar() && panels[1].has_colour_bar());
        const figures::Layer& rule = panels[0].layers.at(0);
        QVERIFY(rule.values.size() > 40 && rule.values != panels[1].layers.at(0).values);
        for (std::size_t cell = 0; cell < rule.values.size(); ++cell) {
            const figures::Patch& patch = rule.patches[cell];
            QVERIFY(rule.values[cell] * patch.bottom < 1.001 &&
                    rule.values[cell] * patch.top > 0.999);  // t = 1/σ
            if (patch.right > 99) QNEAR(rule.values[cell], std::sqrt(12), 0.01);
        }

        user.find<QSpinBox>("episodes")->setValue(2);
        user.choose("environments", "odmr");
        QVERIFY(user.wait_for_page());
        QCOMPARE(panels.at(0).right.label, "Distance of frequency from the estimate (MHz)");
        QVERIFY(std::ranges::max(panels[0].layers.at(0).values) < 60);
    }

    void several_environments_make_one_figure() {
        WindowDriver user;
        set_up_page(user, "panels-page", {"pgh", "random"}, 4);
        tick_only(user, {"ideal-n", "t2-10-t", "odmr"}, "panel-environments");
        user.click("draw-panels");
        QVERIFY(user.wait_for_page());
        auto* plot = user.find<ui::Plot>("panels");
        const std::vector<figures::Panel>& panels = plot->figure().panels;
        QCOMPARE(panels.size(), 3U);
        for (std::size_t i = 0; i < panels.size(); ++i) {
            const Evaluation alone =
                evaluate(load_environment(panels[i].title), {"", random_designs()}, {.episodes = 4});
            const double unit = panels[i].title == "odmr" ? 1e12 : 1;
            QCOMPARE(curve(user, "panels", "random", i).y.back(), alone.judged().value / unit);
            QCOMPARE(curve(user, "panels", "pgh", i).y.empty(), panels[i].title == "odmr");
        }
        QCOMPARE(copied(user).count("larmor-cli evaluate"), 3);

        const QTemporaryDir directory;
        const QString path = directory.filePath("panels.svg");
        plot->findChild<QAbstractButton*>("plot-export")->click();
        const QPointer dialog = plot->findChild<QDialog*>();
        user.choose("figure-format", "svg");
        user.when_asked_for_file(path);
        user.click("save-figure");
        QVERIFY(
            !user.find("save-figure")->isEnabled());  // the event loop is back while the figure is written
        QVERIFY(user.wait_until([&] { return dialog.isNull(); }));
        const QString svg = QString::fromStdString(read_text(path.toStdString(), 1U << 24U));
        QVERIFY(svg.contains(">ideal-n<") && svg.contains(">odmr<") && !svg.contains("t2-100-t"));
    }
};

LARMOR_SUITE(WhatIfTest);
#include "what_if_test.moc"
