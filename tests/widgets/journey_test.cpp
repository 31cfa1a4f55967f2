#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QInputDialog>
#include <QLabel>
#include <QSpinBox>
#include <QTreeView>

#include "environment/ramsey/ramsey_settings.h"
#include "evaluation/comparison.h"
#include "forms/record_dialog.h"
#include "heuristics/conventional.h"
#include "plots/risk_plots.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

class JourneyTest : public QObject {
    Q_OBJECT

    static bool wait_for_step(WindowDriver& user, std::size_t step) {
        return WindowDriver::wait_until(
            [&] { return user.drawn("errors", "expected").x.size() == step + 1; });
    }

private Q_SLOTS:
    void edit_train_compare_step_save_reopen_export() {
        const QTemporaryDir directory;
        const QString name = "<b>=\"mine\" */";
        WindowDriver user;
        const ui::Document& document = user.window.document();

        user.window.show_page("environment-page");
        user.choose("environments", "ideal-t");
        user.type("sensor.t2", "-4");
        QVERIFY(user.find<QLabel>("error")->text().contains("must be positive"));
        QCOMPARE(ramsey_of(document.environment()).known_rate, 0);
        user.type("sensor.t2", "50");
        QCOMPARE(document.environment().name, "my-ideal-t");
        user.click("undo");
        QCOMPARE(user.find<QLineEdit>("sensor.t2")->text(), "inf");
        user.click("redo");
        QVERIFY(user.wait_until([&] {
            const Series fringe = user.drawn("fringe", "ω = 0.25");
            return !fringe.x.empty() &&
                   std::abs(fringe.y[700] -
                            (1 - std::exp(-fringe.x[700] / 50) * std::cos(fringe.x[700] / 4)) / 2) < 1e-9;
        }));

        user.window.show_page("train-page");
        user.choose("method", "cem");
        user.find<QSpinBox>("iterations")->setValue(2);
        user.click("train");
        QVERIFY(user.wait_until([&] { return document.workspace().policies.size() == 1; }));
        const std::vector<double> curve = user.drawn("training", "cem fast 1").y;
        QVERIFY(curve.size() >= 2);
        user.when_asked<QInputDialog>([&](QInputDialog& dialog) {
            dialog.setTextValue(name);
            dialog.accept();
        });
        const QColor colour = ui::colour_of("cem fast 1");
        user.click("rename");
        QCOMPARE(ui::colour_of(name.toStdString()), colour);

        user.window.show_page("compare-page");
        const QAbstractItemModelTester tester(user.find<QTreeView>("results")->model());
        user.find<QSpinBox>("episodes")->setValue(300);
        QVERIFY(user.wait_for_page());
        const Evaluation pgh = evaluate(document.environment(), {"pgh", particle_guess()}, {300});
        QCOMPARE(user.drawn("curves", "pgh").y.back(), pgh.risk.value);
        const double trained_risk = user.drawn("curves", name).y.back();
        QVERIFY(trained_risk < pgh.risk.value / 3);
        user.click("copy-command");
        QVERIFY(QApplication::clipboard()->text().startsWith(
            "larmor-cli evaluate my-ideal-t.toml --heuristic lookahead"));
        for (const char* file : {"plot.pdf", "plot.png", "plot.csv"})
            user.find<ui::Plot>("curves")->export_to(directory.filePath(file));
        QVERIFY(QImage(directory.filePath("plot.png")).width() > 500);
        QVERIFY(QFileInfo(directory.filePath("plot.pdf")).size() > 2000);
        QVERIFY(user.find<ui::Plot>("curves")->csv().contains(
            QString::fromStdString("particle guess,100," + exact(pgh.risk.value))));

        auto* table = user.find<QTreeView>("results");
        table->setCurrentIndex(table->model()->match(table->model()->index(0, 0), Qt::UserRole, "pgh").at(0));
        user.click("worst");
        QCOMPARE(user.page()->objectName(), "episode-page");
        QCOMPARE(document.workspace().episode.options.index, static_cast<int>(worst_episode(pgh)));
        QVERIFY(user.wait_for_page());
        user.activate();
        user.find("gain")->setFocus();
        QTest::keyClick(&user.window, Qt::Key_Home);
        QVERIFY(wait_for_step(user, 0));
        user.start_typing("next-time", "3.5");
        user.click("measure");
        QVERIFY(wait_for_step(user, 1));
        const Experiment first = document.workspace().episode.lanes.at(0).record.at(0);
        QCOMPARE(first.design[kTime], 3.5);
        const Series posterior = user.drawn("posterior", "posterior");
        const auto likelihood = [&](double omega) {
            return 1 + (first.outcome.value > 0 ? -1 : 1) * std::exp(-3.5 / 50) * std::cos(3.5 * omega);
        };
        QNEAR(posterior.y[50] / posterior.y[150], likelihood(posterior.x[50]) / likelihood(posterior.x[150]),
              1e-9);

        user.when_asked_for_file(directory.filePath("work.larmor"));
        user.find<QAction>("save-workspace")->trigger();
        QVERIFY(user.wait_until([&] { return !document.modified(); }));

        WindowDriver later;
        later.window.open(directory.filePath("work.larmor"));
        QVERIFY(later.wait_until([&] { return later.window.document().environment().name == "my-ideal-t"; }));
        later.window.show_page("compare-page");
        QCOMPARE(later.drawn("curves", name).y.back(), trained_risk);
        later.window.show_page("episode-page");
        QVERIFY(wait_for_step(later, 1));
        QCOMPARE(later.drawn("posterior", "posterior").y, posterior.y);
        later.window.show_page("train-page");
        QCOMPARE(later.drawn("training", name).y, curve);
        later.when_asked_for_file(directory.filePath("policy.h"));
        later.find<QAction>("export-c")->trigger();
        QVERIFY(later.wait_until([&] { return QFile::exists(directory.filePath("policy.h")); }));
        QVERIFY(read_text(directory.filePath("policy.h").toStdString(), 1U << 20U)
                    .find("#define LARMOR_RATE_MIN 2.0") != std::string::npos);
    }

    void an_unfinished_form_is_kept_and_warned_of() {
        WindowDriver user;
        user.window.show_page("environment-page");
        user.type("omega.max", "5 MHz");
        user.window.show_page("data-page");
        QVERIFY(user.find("draft")->isVisible());
        user.window.show_page("environment-page");
        QCOMPARE(user.find<QLineEdit>("omega.max")->text(), "5");
        QCOMPARE(user.find<QComboBox>("omega.max-unit")->currentText(), "MHz");
        user.type("sensor.t2", "5 us");
        user.type("budget.time", "1 ms");
        QVERIFY(user.find("draft")->isHidden());
        QNEAR(ramsey_of(user.window.document().environment()).known_rate, 2e5, 1e-6);
    }

    void a_preset_brings_back_its_policies_and_a_second_edit_gets_its_own_name() {
        WindowDriver user;
        const Workspace& workspace = user.window.document().workspace();
        user.window.show_page("environment-page");
        user.type("sensor.t2", "33");
        user.choose("environments", "t2-100-t");
        QCOMPARE(workspace.comparison.heuristics.at(0), "trained");
        QCOMPARE(workspace.episode.lanes.at(0).heuristic, "trained");
        user.type("sensor.t2", "44");
        QCOMPARE(workspace.environment.at("name"), "my-t2-100-t-2");
    }

    void two_heuristics_share_a_typed_truth() {
        WindowDriver user;
        user.window.show_page("episode-page");
        user.choose("environments", "multi-t");
        user.tick("pgh");
        user.type("truth-omega", "7");
        QVERIFY(user.find<QLabel>("error")->text().contains("outside the prior"));
        user.start_typing("truth-omega", "0.42");
        QTest::keyClick(user.find("truth-omega"), Qt::Key_Tab);
        QVERIFY(user.wait_until([&] {
            return user.drawn("posterior", "truth").x == std::vector{0.42, 0.42};
        }));
    }

    void a_right_click_on_a_plot_offers_its_exports() {
        WindowDriver user;
        QVERIFY(user.wait_until([&] { return !user.drawn("start-risk", "pgh").x.empty(); }));
        const QWidget* plot = user.find("start-risk");
        QStringList offered;
        QTimer closer;
        connect(&closer, &QTimer::timeout, this, [&] {
            QWidget* menu = QApplication::activePopupWidget();
            if (menu == nullptr) return;
            for (const QAction* action : menu->actions()) offered.push_back(action->text());
            menu->close();
        });
        closer.start(5);
        QTest::mouseClick(user.window.windowHandle(), Qt::RightButton, {},
                          plot->mapTo(&user.window, plot->rect().center()));
        QVERIFY(QTest::qWaitFor([&] { return offered.contains("Export as PDF…"); }));
    }

    void a_record_without_units_brings_up_the_dialog() {
        const QTemporaryDir directory;
        const QString path = directory.filePath("sweep.csv");
        write_atomically(path.toStdString(),
                         QString::fromStdString(read_text(":/records/transmon-sweep.csv", 1U << 20U))
                             .remove(" (ns)")
                             .toStdString());
        WindowDriver user;
        user.choose("environments", "transmon");
        QString problem;
        user.when_asked<ui::RecordDialog>([&](ui::RecordDialog& dialog) {
            problem = dialog.findChild<QLabel*>("problem")->text();
            dialog.findChild<QComboBox*>("time-unit")->setCurrentText("ns");
            dialog.accept();
        });
        user.window.open(path);
        user.pick("models", "The sensor");
        QVERIFY(user.wait_until([&] { return user.drawn("fit", "Data").x.size() == 100; }));
        QNEAR(user.value("ω/2π").value, 2.35, 0.01);
        QVERIFY(user.find("warning")->isHidden());
        QVERIFY2(problem.contains("“Time unit”") && !problem.contains("--"), qPrintable(problem));

        user.when_asked_for_file(directory.filePath("work.larmor"));
        user.find<QAction>("save-workspace")->trigger();
        QVERIFY(user.wait_until([&] { return !user.window.document().modified(); }));
        QVERIFY(QFile::remove(path));
        WindowDriver later;
        later.window.show_page("data-page");
        later.window.open(directory.filePath("work.larmor"));
        QVERIFY(later.wait_until([&] { return !later.drawn("fit", "Data").x.empty(); }));
        QCOMPARE(later.drawn("fit", "Data").x, user.drawn("fit", "Data").x);
    }

    void the_dialog_previews_the_arrays_of_a_binary_file() {
        const QTemporaryDir directory;
        const std::string path = directory.path().toStdString() + "/not-utf8-\xFC.npy";
        const auto tidy = qScopeGuard([&] { std::remove(path.c_str()); });
        std::string bytes =
            "{'descr': [('gap', '<f8'), ('trace', '<f8')], 'fortran_order': False, 'shape': (50,)}\n";
        bytes = std::string("\x93NUMPY\1\0", 8) + static_cast<char>(bytes.size()) + '\0' + bytes;
        for (int row = 0; row < 50; ++row) {
            const std::array<double, 2> cells{50.0 * row, std::cos(0.7 * row) + 0.05 * std::sin(row * row)};
            bytes.append(reinterpret_cast<const char*>(cells.data()), sizeof cells);
        }
        write_atomically(path, bytes);
        WindowDriver user;
        user.choose("environments", "transmon");
        QString preview;
        user.when_asked<ui::RecordDialog>([&](ui::RecordDialog& dialog) {
            dialog.findChild<QLineEdit*>("arrays")->setText("array/gap,array/trace");
            dialog.findChild<QComboBox*>("time-unit")->setCurrentText("ns");
            preview = dialog.findChild<QPlainTextEdit*>("preview")->toPlainText();
            dialog.accept();
        });
        user.window.open_file(path);
        QVERIFY(user.wait_until([&] { return user.drawn("fit", "Data").x.size() == 50; }));
        QVERIFY(preview.contains("\n2450 "));
        // 0.7 rad in 50 ns
        QNEAR(user.value("f").value, 2.228, 0.01);
    }

    void plots_leave_out_what_they_cannot_draw() {
        ui::Plot plot("title", "plot");
        plot.begin({"x", "y", false, true});
        plot.add({"=cmd"},
                 {{1, 2, 3, 4, 5}, {0, std::nan(""), std::numeric_limits<double>::infinity(), -1, 0.5}});
        plot.end();
        QCOMPARE(plot.csv(), "series,x,y,weight\n'=cmd,5,0.5,\n");
    }

    void every_control_has_an_accessible_name() {
        WindowDriver user;
        for (const QWidget* widget : user.window.findChild<QTabWidget*>("pages")->findChildren<QWidget*>()) {
            const bool field = widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                               widget->inherits("QAbstractSpinBox") || widget->inherits("QSlider");
            if (field && !widget->objectName().startsWith("qt_"))
                QVERIFY2(!widget->accessibleName().isEmpty(), qPrintable(widget->objectName()));
        }
    }
};

LARMOR_SUITE(JourneyTest);
#include "journey_test.moc"
