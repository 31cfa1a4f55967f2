#include <QAbstractItemModelTester>
#include <QHeaderView>
#include <QLabel>
#include <QSortFilterProxyModel>
#include <QSpinBox>
#include <QTextBrowser>
#include <QTreeView>
#include <filesystem>

#include "support/random.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

/// A window that shows the form.
struct Editor : WindowDriver {
    explicit Editor(const QString& environment) {
        window.show_page("environment-page");
        choose("environments", environment);
    }

    const Settings& settings() { return window.document().environment().settings; }
    QString text(const QString& key) { return find(key)->property("text").toString(); }
    QString error() { return find<QLabel>("error")->text(); }

    QStringList own_names() {
        QStringList names;
        for (const Settings& own : window.document().workspace().environments)
            names << own.at("name").c_str();
        return names;
    }

    /// The settings as a person would read them off the screen.
    Settings on_screen() {
        Settings shown;
        const auto fields = page()->findChildren<QLineEdit*>(QRegularExpression("-name$"));
        for (const QLineEdit* name : fields) {
            const std::string section = name->objectName().section('.', 0, 0).toStdString();
            shown["version"] = settings().at("version");
            if (section == "parameters" || section == "controls")
                shown[section] += (shown[section].empty() ? "" : ",") + name->text().toStdString();
            else
                shown[section + "." + name->text().toStdString()] = "";
        }
        for (const SettingSpec& spec : specs_of(shown)) {
            if (spec.type == SettingType::Implicit) continue;
            const auto* field = page()->findChild<QWidget*>(spec.key.c_str());
            if (field == nullptr || !field->isVisible()) continue;
            QString value = field
                                ->property(spec.type == SettingType::Switch   ? "checked"
                                           : spec.type == SettingType::Choice ? "currentText"
                                                                              : "text")
                                .toString();
            const auto* unit = page()->findChild<QComboBox*>((spec.key + "-unit").c_str());
            if (unit != nullptr && unit->isVisible() && value.contains(QRegularExpression(R"(\d$)")))
                value += " " + unit->currentText();
            if (!value.isEmpty()) shown[spec.key] = value.toStdString();
        }
        return shown;
    }

    bool save_as(const QString& path) {
        if (window.session().path().empty()) when_asked_for_file(path);
        find<QAction>("save-workspace")->trigger();
        activate();
        return wait_until([&] { return !window.document().modified() && !window.session().path().empty(); });
    }

    bool reopen(const std::string& path) {
        bool opened = false;
        const QObject listener;
        QObject::connect(&window.document(), &ui::Document::replaced, &listener, [&] { opened = true; });
        if (window.document().modified()) when_asked_press(QMessageBox::Discard);
        window.open_file(path);
        activate();  // without a window manager, a dialog does not give the focus back
        return wait_until([&] { return opened; });
    }
};

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_rejected_value_is_not_applied_in_part() {
        Editor user("nv-centre");
        const Settings before = user.settings();
        user.type("readout.bright", "30000");
        QVERIFY(user.error().contains("Readout → Bright rate"));
        QVERIFY(user.settings() == before);
        user.choose("environments", "nv-centre");
        user.choose("environments", "transmon");
        QVERIFY(user.find("readout.error1")->isVisible());
        QVERIFY(!user.find("readout.bright")->isVisible());
    }

    void a_spin_box_takes_all_that_is_typed_or_nothing() {
        Editor user("ideal-n");
        user.window.show_page("train-page");
        const auto typed = [&](const char* id, const char* keys) {
            auto* box = user.find<QAbstractSpinBox>(id);
            box->selectAll();
            QTest::keyClicks(box, keys);
            QTest::keyClick(box, Qt::Key_Return);
            return box->property("value").toDouble();
        };
        QCOMPARE(typed("minutes", "2.5"), 2.5);
        QCOMPARE(typed("minutes", "1,5"), 2.5);
        QCOMPARE(typed("runs", "3000"), 0);
        QCOMPARE(typed("runs", "2.5"), 0);
        QCOMPARE(typed("runs", "30"), 30);
    }

    void german_numbers_are_never_guessed() {
        QLocale::setDefault(QLocale(QLocale::German));
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::c()); });
        Editor user("multi-n");
        QCOMPARE(user.text("rate.min"), "0.09");
        QCOMPARE(user.find<QDoubleSpinBox>("minutes")->cleanText(), "1.0");
        user.type("budget.experiments", "2.000");
        QVERIFY(user.error().contains("write 2000 or 2.0000"));
        user.type("budget.experiments", "2,000");
        QVERIFY(user.error().contains("has a comma"));
        QCOMPARE(user.settings().at("budget.experiments"), "500");
        user.type("budget.experiments", "2000");
        user.type("omega.max", "2.5");
        QCOMPARE(user.settings().at("omega.max"), "2.5");
    }

    void undo_takes_back_one_edit() {
        Editor user("t2-10-t");
        user.start_typing("sensor.t2", "20");
        user.window.show_page("compare-page");
        QCOMPARE(user.settings().at("sensor.t2"), "20");
        user.window.show_page("environment-page");
        user.type("sensor.t2", "40");
        QTest::keySequence(user.find("sensor.t2"), QKeySequence::Undo);
        QCOMPARE(user.settings().at("sensor.t2"), "20");
        QCOMPARE(user.text("sensor.t2"), "20");
        QCOMPARE(user.own_names(), QStringList{"my-t2-10-t"});
    }

    void own_environments_are_unique_and_can_be_renamed_and_deleted() {
        Editor user("t2-10-t");
        user.type("sensor.t2", "20");
        user.choose("environments", "ideal-n");
        user.choose("environments", "my-t2-10-t");
        user.type("sensor.t2", "30");
        QCOMPARE(user.own_names(), QStringList{"my-t2-10-t"});
        user.type("name", "transmon");
        QVERIFY(user.error().contains("another environment has this name"));
        user.type("name", "mine");
        QCOMPARE(user.own_names(), QStringList{"mine"});
        user.click("delete");
        QCOMPARE(user.find<QComboBox>("environments")->findText("mine"), -1);
        user.click("undo");
        QCOMPARE(user.text("sensor.t2"), "30");

        Workspace old = user.window.document().workspace();
        old.environment["sensor.t2"] = "50";
        user.window.document().replace(old, false);
        QCOMPARE(user.own_names(), QStringList({"mine", "mine-2"}));
    }

    void what_is_being_typed_is_saved_and_a_file_keeps_its_name() {
        const QTemporaryDir directory;
        const std::string path = directory.path().toStdString() + "/gr\xFCn.larmor";
        Editor user("t2-10-t");
        save_workspace(user.window.document().workspace(), path);
        QVERIFY(user.reopen(path));
        user.start_typing("sensor.t2", "20");
        QVERIFY(user.save_as({}));
        QCOMPARE(load_workspace(path).environment.at("sensor.t2"), "20");
        QVERIFY(ui::Session::recent_files().at(0) == path);
        std::filesystem::remove(path);
    }

    void the_wheel_scrolls_and_changes_nothing() {
        Editor user("nv-centre");
        user.window.show_page("train-page");
        for (const char* id : {"readout.kind", "sensor.t2-unit", "method", "minutes", "environments"}) {
            QWidget* box = user.find(id);
            const auto value = [&] {
                return box->property("currentText").toString() + box->property("text").toString();
            };
            const QString before = value();
            for (const int turn : {120, -120}) {
                QWheelEvent wheel({}, {}, {}, {0, turn}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
                QApplication::sendEvent(box, &wheel);
                QCOMPARE(value(), before);
                QVERIFY(!wheel.isAccepted());
            }
        }
    }

    void a_fifth_heuristic_is_refused_aloud() {
        Editor user("t2-10-n");
        user.window.show_page("episode-page");
        for (const char* name : {"pgh", "exp-sparse", "sigma-inverse", "sigma-t2"}) user.tick(name);
        QCOMPARE(user.window.document().episode().lanes.at(0).heuristic, "trained");
        QCOMPARE(user.find<ui::HeuristicList>("heuristics")->ticked().size(), 4U);
        QVERIFY(user.error().contains("At most 4"));
    }

    void units_are_selected_and_switched() {
        Editor user("t2-10-t");
        QVERIFY(!user.find("sensor.t2-unit")->isVisible());
        user.click("units");
        QCOMPARE(user.settings().at("sensor.t2"), "10 us");
        QCOMPARE(user.settings().at("omega.max"), "1 rad/us");
        user.choose("sensor.t2-unit", "ms");
        user.type("sensor.t2", "2");
        QCOMPARE(user.settings().at("sensor.t2"), "2 ms");
        user.type("omega.max", "1 MHz");
        user.click("units");
        QCOMPARE(user.text("sensor.t2"), "2000");
        QNEAR(user.text("omega.max").toDouble(), 6.283185307, 1e-9);
    }

    void messages_use_the_words_of_the_form() {
        Editor user("t2-10-t");
        user.type("sensor.t2", "5 us");
        QVERIFY2(user.error().contains("“Prior of the frequency → Highest”"), qPrintable(user.error()));
        user.click("undo");
        user.type("readout.error0", "1");
        QVERIFY2(user.error().contains("“Error on 0” and “Error on 1”"), qPrintable(user.error()));
    }

    void the_gallery_shows_every_environment() {
        Editor user("t2-10-t");
        user.type("sensor.t2", "20");
        user.click("gallery");
        const auto pictures = user.window.findChildren<QLabel*>("thumbnail");
        QCOMPARE(pictures.size(), std::ssize(builtin_environment_names()) + 1);
        QVERIFY(user.wait_until([&] { return !pictures.last()->pixmap().isNull(); }));
        const auto picture = [&](const QString& name) {
            return user.find("card-" + name)->findChild<QLabel*>("thumbnail")->pixmap().toImage();
        };
        QVERIFY(picture("t2-10-t") != picture("ideal-t"));
        QCOMPARE(picture("t2-10-t"), picture("t2-10-n"));
        QCOMPARE(user.find("card-nv-centre")->accessibleName(), "NV centre at room temperature");
        user.click("card-transmon");
        QCOMPARE(user.text("name"), "transmon");
        const auto* list = user.find<QComboBox>("environments");
        QVERIFY(list->findText("Laboratory") < list->findText("transmon"));
        QVERIFY(list->findText("transmon") < list->findText("Paper"));
        QCOMPARE(list->findText("Mine") + 1, list->findText("my-t2-10-t"));
    }

    void help_opens_the_manual() {
        Editor user("t2-10-t");
        user.find<QAction>("open-manual")->trigger();
        auto* page = user.find<QTextBrowser>("manual-page");
        QVERIFY(page->isVisible() && page->toPlainText().contains("Copy as command"));
        Q_EMIT page->anchorClicked(QUrl("window.md#numbers"));
        QCOMPARE(user.find<QListWidget>("manual-contents")->currentItem()->text(), "The window");
        QVERIFY(page->toPlainText().contains("decimal point"));
    }

    void item_models_are_sound_and_tables_use_their_space() {
        Editor user("t2-10-n");
        QObject testers;
        for (const auto* view : user.window.findChildren<QAbstractItemView*>()) {
            new QAbstractItemModelTester(view->model(), &testers);
            if (const auto* proxy = qobject_cast<QSortFilterProxyModel*>(view->model()))
                new QAbstractItemModelTester(proxy->sourceModel(), &testers);
        }
        user.window.show_page("compare-page");
        user.find<QSpinBox>("episodes")->setValue(40);
        user.tick("trained", false);
        user.choose("environments", "ideal-n");
        QVERIFY(user.wait_for_page());
        const auto* table = user.find<QTreeView>("results");
        QTRY_COMPARE(table->header()->length(), table->viewport()->width());
        QVERIFY(table->columnWidth(0) < table->width() / 4);
        const auto last = [&] {
            return table->visualRect(table->model()->index(table->model()->rowCount() - 1, 0));
        };
        QTRY_VERIFY(std::abs(last().bottom() - table->viewport()->height()) <= last().height() / 2);
    }

    /// After each step the form shows the environment in use or says that it does not, undoing retraces what
    /// was in use, and a workspace that claims to be saved equals its file.
    void a_random_walk_keeps_form_environment_and_file_equal() {
        const QList<std::pair<QString, QStringList>> edits{
            {"sensor.t2", {"20", "7 us", "inf", "-4", "1,5", "unknown", ""}},
            {"omega.max", {"2", "3 MHz", "0", "1.5"}},
            {"budget.experiments", {"30", "40", "3000000", "2.5"}},
            {"readout.bright", {"0.03", "30000"}},
            {"readout.error1", {"0.1", "10", ""}},
            {"timing.dead_time", {"1", "0"}},
            {"model.shots", {"5", "0", "20"}},
            {"model.mean", {"0.5", "1 +", "nothing", "2", "1 / 4"}},
            {"model.targets", {"", "nothing"}},
            {"name", {"one", "two", "transmon"}}};
        const QTemporaryDir directory;
        const QString path = directory.filePath("walk.larmor");
        Editor user("t2-10-t");
        ui::Document& document = user.window.document();
        Random random;
        const auto pick = [&](qsizetype count) {
            return static_cast<int>(random.uniform() * static_cast<double>(count));
        };
        const auto state = [](const Workspace& workspace) {
            return std::pair(workspace.environment, workspace.environments);
        };
        QVERIFY(user.save_as(path));
        QVERIFY(user.reopen(path.toStdString()));
        std::vector history{state(document.workspace())};
        std::size_t now = 0;
        const auto on_form = [&](const QString& id) {
            const auto* field = user.page()->findChild<QWidget*>(id);
            return field != nullptr && field->isVisible();
        };
        int compared = 0;
        int renamed = 0;
        for (int step = 0; step < 300; ++step) {
            const QByteArray where = "step " + QByteArray::number(step);
            const bool had_draft = user.find("draft")->isVisible();
            const int move = pick(20);
            bool may_change = false;
            if (move < 6) {
                const auto& [key, values] = edits[pick(edits.size())];
                if (!on_form(key)) continue;
                user.start_typing(key, values[pick(values.size())]);
                QTest::keyClick(user.find(key), pick(2) == 0 ? Qt::Key_Tab : Qt::Key_Return);
                may_change = !user.find("draft")->isVisible();
            } else if (move < 8) {
                const QStringList own = user.own_names();
                const QStringList names = own.isEmpty() || pick(2) == 0
                                              ? QStringList{"t2-10-t",  "ideal-n",    "multi-n", "nv-centre",
                                                            "transmon", "relaxation", "odmr",    "nv-lab"}
                                              : own;
                user.choose("environments", names[pick(names.size())]);
                may_change = true;
            } else if (move == 8) {
                const QStringList buttons{"delete", "units", "readout.phase_control", "to-formulas"};
                const QString& id = buttons[pick(buttons.size())];
                if (on_form(id)) user.click(id);
                may_change = true;
            } else if (move > 15) {
                const auto names = user.page()->findChildren<QLineEdit*>(QRegularExpression("-name$"));
                if (names.isEmpty()) continue;
                const QString stem = names[pick(names.size())]->objectName().chopped(5);
                if (move == 16) user.click("add-" + stem.section('.', 0, 0));
                if (move == 17) user.click("remove-" + stem);
                if (move > 17)
                    user.type(stem + "-name", QStringList{"u", "v", "pi", "sin", "2x", ""}[pick(6)]);
                may_change = true;
                ++renamed;
            } else if (move < 12) {
                user.click("undo");
                if (!had_draft && now > 0) --now;
            } else if (move == 12) {
                user.click("redo");
                now = std::min(now + 1, history.size() - 1);
            } else if (move < 15) {
                QVERIFY(user.save_as(path));
            } else {
                QVERIFY(user.reopen(path.toStdString()));
                history = {state(load_workspace(path.toStdString()))};
                now = 0;
            }
            if (may_change && state(document.workspace()) != history[now]) {
                history.resize(++now);
                history.push_back(state(document.workspace()));
            }
            QVERIFY2(state(document.workspace()) == history[now], where);
            QVERIFY2(user.settings() == history[now].first, where);
            QVERIFY2(user.own_names().removeDuplicates() == 0, where);
            QCOMPARE(user.find<QComboBox>("environments")->currentText().toStdString(),
                     document.environment().name);
            if (!document.modified())
                QVERIFY2(state(load_workspace(path.toStdString())) == history[now], where);
            if (user.find("draft")->isVisible()) continue;
            const Environment shown = make_environment(user.on_screen());
            QVERIFY2(shown.same_problem(document.environment()) && shown.name == document.environment().name,
                     where + "\n" +
                         (environment_toml(shown.settings) + environment_toml(user.settings())).c_str());
            ++compared;
        }
        QVERIFY2(compared > 120 && renamed > 8, filled("%1, %2", compared, renamed).c_str());
    }
};

LARMOR_SUITE(EditingTest);
#include "editing_test.moc"
