#pragma once

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QStandardPaths>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>

#include "common/job_bar.h"
#include "files/environment_file.h"
#include "forms/heuristic_list.h"
#include "pages/page.h"
#include "plots/risk_plots.h"
#include "window/main_window.h"

namespace larmor::test {

/// Keeps settings and recovery copies away from the user's. Create it before the application.
class ScratchHome {
public:
    ScratchHome() {
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, directory_.path().toUtf8());
        if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
        QApplication::setOrganizationName("larmor-test");
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    }

private:
    QTemporaryDir directory_;
};

/// A main window, worked as a user would.
class WindowDriver {
public:
    /// On an environment that is quick to simulate, or on that of a first launch if the name is empty.
    explicit WindowDriver(const std::string& environment = "t2-100-t") {
        ui::show_variances(!environment.empty());  // so that what is drawn equals the risk
        if (!environment.empty()) {
            Workspace workspace = ui::Document::fresh_workspace();
            workspace.environment = load_environment(environment).settings;
            window.document().replace(workspace, false);
        }
        window.show_page("start-page");
        window.show();
        activate();
    }

    void activate() {
        window.activateWindow();
        std::ignore = QTest::qWaitForWindowActive(&window);
    }

    /// On the page in view, or else anywhere in the window.
    template <class Widget = QWidget>
    Widget* find(const QString& id) {
        Widget* found = page()->findChild<Widget*>(id);
        if (found == nullptr) found = window.findChild<Widget*>(id);
        if (found == nullptr) qFatal("there is no %s", qPrintable(id));
        return found;
    }

    QWidget* page() { return window.current_page(); }
    /// A heuristic goes by its name on the command line.
    Series drawn(const QString& plot, const QString& name) {
        return find<ui::Plot>(plot)->drawn(ui::title_of(name.toStdString()));
    }
    /// The row of the table of values, or NaN.
    Estimate value(const QString& name) {
        const auto rows = find<QTreeWidget>("values")->findItems(name, Qt::MatchExactly);
        if (rows.isEmpty()) return {std::nan(""), std::nan("")};
        return {rows[0]->text(1).section(' ', 0, 0).toDouble(),
                rows[0]->text(1).section(' ', 2, 2).toDouble()};
    }
    bool wait_for_value(const QString& name) {
        return wait_until([&] { return !std::isnan(value(name).value); });
    }
    void click(const QString& id) { find<QAbstractButton>(id)->click(); }

    /// Leaves the field unfinished.
    void start_typing(const QString& id, const QString& text) {
        QWidget* field = find(id);
        field->setFocus();
        QMetaObject::invokeMethod(field, "selectAll");
        text.isEmpty() ? QTest::keyClick(field, Qt::Key_Delete) : QTest::keyClicks(field, text);
    }

    /// Types and presses Enter.
    void type(const QString& id, const QString& text) {
        start_typing(id, text);
        QTest::keyClick(find(id), Qt::Key_Return);
    }

    void choose(const QString& id, const QString& text_or_data) {
        auto* box = find<QComboBox>(id);
        box->setCurrentIndex(std::max(box->findText(text_or_data), box->findData(text_or_data)));
        Q_EMIT box->activated(box->currentIndex());
    }

    void pick(const QString& id, const QString& text) {
        auto* list = find<QListWidget>(id);
        list->setCurrentItem(list->findItems(text, Qt::MatchContains).at(0));
        QTest::qWait(1);
    }

    void tick(const QString& name, bool on = true, const QString& id = "heuristics") {
        const auto* list = find<QListWidget>(id);
        const QModelIndex first = list->model()->index(0, 0);
        list->item(list->model()->match(first, Qt::UserRole, name, 1, Qt::MatchExactly).at(0).row())
            ->setCheckState(on ? Qt::Checked : Qt::Unchecked);
        QTest::qWait(1);
    }

    static bool wait_until(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 240'000);
    }

    bool wait_for_page() {
        return wait_until(
            [this] { return std::ranges::all_of(page()->findChildren<ui::JobBar*>(), &QWidget::isHidden); });
    }

    /// Answers the next modal dialog of this type when it appears.
    template <class Dialog>
    void when_asked(const std::function<void(Dialog&)>& answer) {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, &window, [timer, answer] {
            auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget());
            if (dialog == nullptr) return;
            timer->stop();
            answer(*dialog);
        });
        timer->start(5);
    }

    void when_asked_for_file(const QString& path) {
        when_asked<QFileDialog>([path](QFileDialog& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
    }

    void when_asked_press(QMessageBox::StandardButton button) {
        when_asked<QMessageBox>([button](QMessageBox& box) { box.button(button)->click(); });
    }

    ui::MainWindow window;
};

}  // namespace larmor::test
