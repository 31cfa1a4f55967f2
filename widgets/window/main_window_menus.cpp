#include <QActionGroup>
#include <QMenuBar>
#include <QSettings>
#include <QTabWidget>

#include "common/controls.h"
#include "pages/environment_page.h"
#include "plots/risk_plots.h"
#include "records/record_file.h"
#include "window/main_window.h"
#include "window/manual.h"

// The half of MainWindow that builds its menus.

namespace larmor::ui {

void MainWindow::add_file_menu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New workspace"), QKeySequence::New, this,
                    [this] { after_saving([this] { session_.start_afresh(); }); })
        ->setObjectName("new");
    file->addAction(tr("&Open…"), QKeySequence::Open, this,
                    [this] {
                        open(ask_open_path(this, tr("Open a workspace, environment, policy or record"),
                                           QString("*.larmor *.toml *.json %1;;*").arg(kRecordPatterns)));
                    })
        ->setObjectName("open-any");
    QMenu* recent = file->addMenu(tr("Open &recent"));
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const std::string& path : Session::recent_files())
            recent->addAction(qs(path).replace("&", "&&"), this, [this, path] { open_file(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    file->addSeparator();
    file->addAction(tr("&Save workspace"), QKeySequence::Save, this, [this] { save(false); })
        ->setObjectName("save-workspace");
    file->addAction(tr("Save workspace &as…"), QKeySequence("Ctrl+Shift+S"), this, [this] { save(true); });
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::add_other_menus() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QUndoStack* stack = &document_.undo_stack();
    // They show the page that they change, so that nothing happens out of sight.
    const auto add_step = [&](const QString& text, QKeySequence::StandardKey key,
                              const std::function<void()>& step) {
        QAction* action = edit->addAction(text, key, this, [this, step] {
            finish_typing(this);
            show_page("environment-page");
            step();
        });
        action->setEnabled(false);
        return action;
    };
    connect(environment_page_, &EnvironmentPage::can_undo_changed,
            add_step(tr("&Undo change of environment"), QKeySequence::Undo,
                     [this] { environment_page_->undo(); }),
            &QAction::setEnabled);
    connect(stack, &QUndoStack::canRedoChanged,
            add_step(tr("&Redo change of environment"), QKeySequence::Redo, [stack] { stack->redo(); }),
            &QAction::setEnabled);
    edit->addSeparator();
    edit->addAction(tr("&Copy as command"), QKeySequence("Ctrl+Shift+C"), this, &MainWindow::copy_command);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int index = 0; index < pages_->count(); ++index) {
        view->addAction(pages_->tabText(index), QKeySequence(QString("Ctrl+%1").arg(index + 1)), this,
                        [this, index] { pages_->setCurrentIndex(index); });
    }
    view->addSeparator();
    QAction* dark = view->addAction(tr("&Dark theme"));
    dark->setCheckable(true);
    dark->setChecked(QSettings().value("dark").toBool());
    connect(dark, &QAction::toggled, this, &MainWindow::set_dark);

    QAction* variances = view->addAction(tr("Show &variances"));
    variances->setObjectName("show-variances");
    variances->setCheckable(true);
    variances->setChecked(variances_shown());
    connect(variances, &QAction::triggered, this, &MainWindow::set_variances);

    QMenu* languages = view->addMenu(tr("&Language"));
    auto* group = new QActionGroup(this);
    const QList<std::pair<QString, QString>> choices{{"", tr("As the system")},
                                                     {"en", "English"},
                                                     {"de", "Deutsch (maschinell übersetzt)"},
                                                     {"zh_CN", "简体中文（机器翻译）"}};
    for (const auto& choice : choices) {
        QAction* action = languages->addAction(choice.second, this, [this, code = choice.first] {
            QSettings().setValue("language", code);
            show_message(this, tr("The language changes when Larmor next starts."), false);
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value("language").toString() == choice.first);
        group->addAction(action);
    }
}

void MainWindow::add_help_menu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Manual"), QKeySequence::HelpContents, this,
                    [this] {
                        auto* manual = findChild<Manual*>();
                        if (manual == nullptr) manual = new Manual(this);
                        manual->show();
                        manual->raise();
                    })
        ->setObjectName("open-manual");
    help->addAction(tr("&About Larmor"), this, [this] {
        show_message(this,
                     tr("Larmor %1, a workbench for adaptive Bayesian quantum sensing.\n\nThe method builds "
                        "on Fiderer, Schuff and Braun, PRX Quantum 2, 020303 (2021).\n\nFree software under "
                        "the GPL, version 3 or later. Policies and code that you export are yours.")
                         .arg(LARMOR_VERSION),
                     false);
    });
}

}  // namespace larmor::ui
