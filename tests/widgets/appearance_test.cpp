#include <QHeaderView>
#include <QLabel>
#include <QScopeGuard>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

#include "evaluation/preview.h"
#include "pages/value_table.h"
#include "support/language.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

class AppearanceTest : public QObject {
    Q_OBJECT

    /// The ratio of the Web Content Accessibility Guidelines, with a plain gamma of 2.2.
    static double contrast(const QColor& a, const QColor& b) {
        const auto light = [](const QColor& colour) {
            return 0.05 + 0.2126 * std::pow(colour.redF(), 2.2) + 0.7152 * std::pow(colour.greenF(), 2.2) +
                   0.0722 * std::pow(colour.blueF(), 2.2);
        };
        return std::max(light(a), light(b)) / std::min(light(a), light(b));
    }

private Q_SLOTS:
    void the_manuals_links_are_readable_in_both_themes() {
        WindowDriver user;
        user.find<QAction>("open-manual")->trigger();
        for (const bool dark : {true, false}) {
            user.window.set_dark(dark);
            QTest::qWait(1);
            const auto* page = user.find<QTextBrowser>("manual-page");
            int links = 0;
            for (QTextBlock block = page->document()->begin(); block.isValid(); block = block.next()) {
                for (const QTextLayout::FormatRange& range : block.textFormats()) {
                    if (range.format.anchorHref().isEmpty()) continue;
                    ++links;
                    QVERIFY(contrast(range.format.foreground().color(), page->palette().base().color()) >
                            4.5);
                }
            }
            QVERIFY(links > 0);
        }
    }

    void a_limit_leaves_the_title_once_there_is_drift() {
        WindowDriver user("ideal-n");
        user.window.show_page("environment-page");
        const auto shows = [&](const QString& words) {
            const QList<QLabel*> labels = user.find("limit")->findChildren<QLabel*>();
            return std::ranges::any_of(labels,
                                       [&](const QLabel* label) { return label->text().startsWith(words); });
        };
        QVERIFY(user.wait_until([&] { return shows("No strategy ends"); }));
        user.choose("environments", "field-tracking");
        QVERIFY(user.wait_until([&] { return shows("No limit is known"); }));
        QVERIFY(!shows("No strategy ends"));
    }

    void german_fits_and_names_the_presets() {
        use_language("de");
        const auto restore = qScopeGuard([] { use_language("en"); });
        WindowDriver user("tune-up");
        const auto* training =
            qobject_cast<QTabWidget*>(user.find("choices-page")->parentWidget()->parentWidget());
        QCOMPARE(training->tabText(1), "Entscheidungen");
        user.window.show_page("environment-page");
        QVERIFY(user.find<QLineEdit>("description")->text().startsWith("Ein ganzes Transmon"));
        user.type("constants.reset", "300 us");
        QVERIFY(!user.window.document().environment().settings.contains("description"));

        user.window.show_page("measure-page");
        user.choose("pace", "fastest");
        user.click("show-truth");
        user.click("start-run");
        QVERIFY(
            user.wait_until([&] { return user.find<QLabel>("status")->text().contains("Experimente ·"); }));
        QVERIFY(user.wait_until([&] { return user.value("df").error < 0.005; }));
        const auto* table = user.find<QTreeWidget>("values");
        QTRY_COMPARE(table->header()->length(), table->viewport()->width());
        QVERIFY(table->verticalScrollBar()->maximum() == 0);
    }

    void a_hidden_table_asks_for_no_more_height_than_a_shown_one() {
        ui::ValueTable table;
        table.resize(40, 40);
        table.show_values({{.name = "frequency", .mean = 1.2345, .sd = 0.001}});
        QTest::qWait(1);
        const int hidden = table.minimumHeight();
        table.resize(400, hidden);
        table.show();
        QTest::qWait(20);
        QCOMPARE(hidden, table.minimumHeight());
    }

    void no_preview_is_a_band_of_fringes() {
        for (const char* name : {"tune-up", "nv-tune-up", "qubit-tracking"}) {
            const Environment environment = load_environment(name);
            for (std::size_t protocol = 0; protocol < environment.model->protocols.size(); ++protocol) {
                for (const auto& [point, curve] : preview(environment, {}, protocol).curves) {
                    const auto [low, high] = std::ranges::minmax(curve.y);
                    double travelled = 0;
                    for (std::size_t i = 1; i < curve.y.size(); ++i)
                        travelled += std::abs(curve.y[i] - curve.y[i - 1]);
                    QVERIFY2(travelled <= 60 * (high - low), name);
                }
            }
        }
    }

    void the_curves_of_a_tracking_comparison_are_all_in_view() {
        WindowDriver user("transmon");
        user.window.show_page("data-page");
        user.window.document().comparison().heuristics = {"random"};
        user.window.document().comparison().options.episodes = 2;
        user.choose("environments", "field-tracking");
        user.window.show_page("compare-page");
        QVERIFY(user.wait_for_page());
        QVERIFY(!user.drawn("curves", "one-gaussian").y.empty());
        const std::vector<double> blind = user.drawn("curves", "random").y;
        const auto frame = user.find<ui::Plot>("curves")->figure().panels.at(0).y.frame;
        QVERIFY(frame && frame->high > blind.at(blind.size() / 4));
    }
};

LARMOR_SUITE(AppearanceTest);
#include "appearance_test.moc"
