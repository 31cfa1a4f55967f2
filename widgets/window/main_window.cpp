#include "window/main_window.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>
#include <filesystem>

#include "common/controls.h"
#include "common/theme.h"
#include "forms/environment_switcher.h"
#include "pages/choices_page.h"
#include "pages/data_page.h"
#include "pages/environment_page.h"
#include "pages/episode_page.h"
#include "pages/measure_page.h"
#include "pages/panels_page.h"
#include "pages/scan_page.h"
#include "pages/start_page.h"
#include "pages/train_page.h"
#include "plots/risk_plots.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::ui {

MainWindow::MainWindow() : session_(document_), pages_(new QTabWidget) {
    const QSettings settings;
    apply_theme(settings.value("dark").toBool());
    setWindowIcon(QIcon(":/icons/larmor.png"));
    setAcceptDrops(true);
    keep_wheel_from_boxes(this);
    pages_->setObjectName("pages");
    setCentralWidget(pages_);
    add_pages();
    pages_->setCornerWidget(make_corner());
    add_file_menu();
    add_other_menus();
    add_help_menu();
    statusBar()->setSizeGripEnabled(false);
    connect(pages_, &QTabWidget::currentChanged, statusBar(), &QStatusBar::clearMessage);
    add_draft_warning();

    connect(&document_, &Document::replaced, this, &MainWindow::show_interrupted_training,
            Qt::QueuedConnection);
    connect(&document_, &Document::modified_changed, this, &MainWindow::show_title);
    connect(&session_, &Session::path_changed, this, &MainWindow::show_title);
    connect(&session_, &Session::failed, this,
            [this](const QString& message) { show_message(this, message); });
    const auto name_figures = [this] { Plot::name_environment(this, qs(document_.environment().name)); };
    connect(&document_, &Document::settings_changed, this, name_figures);
    name_figures();
    show_title();
    resize(1280, 720);
    restoreGeometry(settings.value("geometry").toByteArray());
    pages_->setCurrentIndex(settings.value("tab").toInt());
}

MainWindow::~MainWindow() {
    // The pages must go before the document, and the Start page before the Compare page that it refers to.
    hide();
    for (Page* page : pages_->findChildren<Page*>()) page->hide();
    delete pages_->widget(0);
    delete pages_;
}

void MainWindow::add_pages() {
    environment_page_ = new EnvironmentPage(document_);
    train_page_ = new TrainPage(document_);
    data_page_ = new DataPage(document_);
    auto* compare = new ComparePage(document_);
    auto* episode = new EpisodePage(document_);
    auto* start = new StartPage(document_, *compare);
    const auto add = [](QTabWidget* tabs, Page* page, const QString& title, const char* id) {
        page->setObjectName(id);
        tabs->addTab(page, title);
    };
    const auto add_group = [this](const QString& title) {
        auto* group = new QTabWidget;
        group->setProperty("role", "group");
        pages_->addTab(group, title);
        return group;
    };
    add(pages_, start, tr("Start"), "start-page");
    add(pages_, data_page_, tr("Data"), "data-page");
    add(pages_, environment_page_, tr("Sensor"), "environment-page");
    QTabWidget* training = add_group(tr("Train"));
    add(training, train_page_, tr("Training"), "train-page");
    add(training, new ChoicesPage(document_), tr("Choices"), "choices-page");
    QTabWidget* comparing = add_group(tr("Compare"));
    add(comparing, compare, tr("Heuristics"), "compare-page");
    add(comparing, new ScanPage(document_), tr("What if"), "scan-page");
    add(comparing, new PanelsPage(document_), tr("Several sensors"), "panels-page");
    add(pages_, episode, tr("Episode"), "episode-page");
    add(pages_, measure_page_ = new MeasurePage(document_), tr("Measure"), "measure-page");

    for (const Page* page : pages_->findChildren<Page*>())
        connect(page, &Page::page_requested, this, &MainWindow::show_page);
    connect(start, &StartPage::data_requested, data_page_, &DataPage::ask_for_records);
    connect(start, &StartPage::sensor_requested, environment_page_, &EnvironmentPage::start_new_sensor);
    connect(start, &StartPage::example_requested, episode, &EpisodePage::play_from_start);
    connect(measure_page_, &MeasurePage::started, compare, &ComparePage::suspend);
    connect(compare, &ComparePage::variances_requested, this, &MainWindow::set_variances);
    connect(compare, &ComparePage::episode_requested, this,
            [this, episode](const std::string& heuristic, const WalkthroughOptions& options) {
                episode->open(std::string(heuristic), options);
                show_page("episode-page");
            });
    connect(&train_page_->library(), &LibraryPanel::status, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10000); });
}

void MainWindow::add_draft_warning() {
    QLabel* warning = notice("draft");
    warning->setWordWrap(false);
    warning->setText(tr("The Sensor page has changes that are neither applied nor saved."));
    statusBar()->addPermanentWidget(warning);
    warning->hide();
    connect(environment_page_, &EnvironmentPage::draft_changed, warning, &QWidget::setVisible);
}

QWidget* MainWindow::make_corner() {
    QPushButton* copy =
        button(tr("Copy as command"), tr("Copy the larmor-cli command that does what this page does"),
               "copy-command");
    connect(copy, &QPushButton::clicked, this, &MainWindow::copy_command);
    auto* corner = new QWidget;
    corner->setLayout(row_of({new EnvironmentSwitcher(document_), copy}));
    corner->layout()->setContentsMargins(0, 2, 12, 5);
    return corner;
}

void MainWindow::show_interrupted_training() {
    if (std::ranges::count(document_.trainings(), Training::State::Interrupted, &Training::state) > 0)
        show_page("train-page");
}

void MainWindow::show_title() {
    const QString name =
        session_.path().empty() ? tr("Untitled") : qs(std::filesystem::path(session_.path()).stem());
    setWindowTitle(name + "[*] – Larmor");
    setWindowModified(document_.modified());
}

Page* MainWindow::current_page() const {
    const auto* group = qobject_cast<QTabWidget*>(pages_->currentWidget());
    return qobject_cast<Page*>((group != nullptr ? group : pages_)->currentWidget());
}

void MainWindow::show_page(const QString& id) {
    QWidget* page = pages_->findChild<Page*>(id);
    // A page lies in the stack of a tab widget, which is the window's or that of a group.
    for (; page != nullptr && page != pages_; page = page->parentWidget()->parentWidget())
        qobject_cast<QTabWidget*>(page->parentWidget()->parentWidget())->setCurrentWidget(page);
}

void MainWindow::set_dark(bool dark) {
    QSettings().setValue("dark", dark);
    apply_theme(dark);
    current_page()->restyle();
}

void MainWindow::set_variances(bool shown) {
    show_variances(shown);
    findChild<QAction*>("show-variances")->setChecked(shown);
    for (Page* page : pages_->findChildren<Page*>()) page->restyle();
}

void MainWindow::copy_command() {
    finish_typing(this);
    QString command;
    try {
        command = qs(current_page()->command());
    } catch (const InputError& error) {
        return statusBar()->showMessage(error.what(), 15000);
    }
    if (command.isEmpty()) return statusBar()->showMessage(tr("No command does what this page does."), 15000);
    QApplication::clipboard()->setText(command);
    const bool needs_files =
        command.contains(".toml") || command.count(".json") > command.count("--out policy.json");
    statusBar()->showMessage(
        (needs_files ? tr("Copied; save the files that it names first: %1") : tr("Copied: %1")).arg(command),
        15000);
}

void MainWindow::open_file(const std::string& path) {
    if (path.empty()) return;
    const std::string suffix = lowered(std::filesystem::path(path).extension().string());
    if (suffix == ".larmor") return after_saving([this, path] { session_.open(path); });
    if (suffix == ".toml") {
        pages_->setCurrentWidget(environment_page_);
        environment_page_->open(path);
    } else if (suffix == ".json") {
        show_page("train-page");
        train_page_->library().import_policy(path);
    } else {
        pages_->setCurrentWidget(data_page_);
        data_page_->open(path);
    }
}

void MainWindow::save(bool ask_for_path, const std::function<void()>& then) {
    finish_typing(this);
    std::string path = session_.path();
    if (ask_for_path || path.empty())
        path = ask_save_path(this, tr("Save workspace"), qs(document_.environment().name), "larmor")
                   .toStdString();
    if (!path.empty()) session_.save(path, then);
}

void MainWindow::after_saving(const std::function<void()>& action) {
    finish_typing(this);
    if (measure_page_->holds_instrument() &&
        QMessageBox::question(this, "Larmor",
                              tr("A measurement is under way. Stop it? It can be resumed from its log.")) !=
            QMessageBox::Yes)
        return;
    if (!document_.modified() && !train_page_->queue().busy()) return action();
    const QString question =
        train_page_->queue().busy()
            ? tr("A training has not finished. Save the workspace, so that it can be resumed?")
            : tr("Save the changes to this workspace?");
    const auto answer = QMessageBox::question(this, "Larmor", question,
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Save) save(false, action);
    if (answer == QMessageBox::Discard) action();
}

void MainWindow::offer_recovery() {
    const QString copy = Session::abandoned_copy();
    if (copy.isEmpty()) return;
    const auto answer = QMessageBox::question(
        this, "Larmor",
        tr("Larmor did not close properly. Open the work that was not "
           "saved? An unfinished training or measurement can then be resumed."),
        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Open);
    if (answer == QMessageBox::Open) session_.recover(copy);
    if (answer == QMessageBox::Discard) Session::discard_copy(copy);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finish_typing(this);
    if (!may_close_ &&
        (document_.modified() || train_page_->queue().busy() || measure_page_->holds_instrument())) {
        event->ignore();
        return after_saving([this] {
            may_close_ = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    }
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("tab", pages_->currentIndex());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, because a dialog must not hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, urls = event->mimeData()->urls()] {
        for (const QUrl& url : urls) {
            if (url.isLocalFile()) open_file(path_from_text(url.path(QUrl::FullyEncoded).toStdString()));
        }
    });
}

}  // namespace larmor::ui
