#include "window/main_window.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>

#include "common/controls.h"
#include "common/theme.h"
#include "files/environment_file.h"
#include "pages/data_page.h"
#include "pages/environment_page.h"
#include "pages/start_page.h"
#include "pages/train_page.h"
#include "support/text.h"

namespace larmor::ui {

MainWindow::MainWindow()
    : session_(document_), pages_(new QTabWidget), environments_(choice_box({}, "environments")) {
    const QSettings settings;
    apply_theme(settings.value("dark").toBool());
    setWindowIcon(QIcon(":/icons/larmor.png"));
    setAcceptDrops(true);
    pages_->setObjectName("pages");
    setCentralWidget(pages_);
    add_pages();
    pages_->setCornerWidget(make_corner());
    add_file_menu();
    add_other_menus();
    statusBar()->setSizeGripEnabled(false);
    add_draft_warning();

    connect(&document_, &Document::settings_changed, this, &MainWindow::list_environments);
    connect(&document_, &Document::modified_changed, this, &MainWindow::show_title);
    connect(&session_, &Session::path_changed, this, &MainWindow::show_title);
    connect(&session_, &Session::failed, this,
            [this](const QString& message) { show_message(this, message); });
    list_environments();
    show_title();
    resize(1280, 720);
    restoreGeometry(settings.value("geometry").toByteArray());
    pages_->setCurrentIndex(settings.value("page").toInt());
}

MainWindow::~MainWindow() {
    // The pages refer to the document, and the first to two of the others.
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
    auto* start = new StartPage(document_, *episode, *compare);
    const auto add = [this](Page* page, const QString& title, const char* id) {
        page->setObjectName(id);
        pages_->addTab(page, title);
    };
    add(start, tr("Start"), "start-page");
    add(environment_page_, tr("Environment"), "environment-page");
    add(train_page_, tr("Train"), "train-page");
    add(compare, tr("Compare"), "compare-page");
    add(episode, tr("Episode"), "episode-page");
    add(data_page_, tr("Data"), "data-page");

    connect(start, &StartPage::page_requested, this, &MainWindow::show_page);
    connect(compare, &ComparePage::episode_requested, this,
            [this, episode](const std::string& heuristic, const WalkthroughOptions& options) {
                if (episode->open(std::string(heuristic), options)) pages_->setCurrentWidget(episode);
            });
    connect(&train_page_->library(), &LibraryPanel::status, this,
            [this](const QString& message) { statusBar()->showMessage(message, 10000); });
}

void MainWindow::add_draft_warning() {
    QLabel* warning = notice("draft");
    warning->setWordWrap(false);
    warning->setText(tr("The Environment page has changes that are neither applied nor saved."));
    statusBar()->addPermanentWidget(warning);
    warning->hide();
    connect(environment_page_, &EnvironmentPage::draft_changed, warning, &QWidget::setVisible);
}

QWidget* MainWindow::make_corner() {
    environments_->setMinimumContentsLength(16);
    environments_->setMaxVisibleItems(20);
    environments_->setAccessibleName(tr("Environment"));
    environments_->setToolTip(tr("The sensor and the budget that all pages work on"));
    connect(environments_, &QComboBox::activated, this, [this](int index) {
        document_.switch_environment(Settings(listed_[static_cast<std::size_t>(index)]));
    });
    QPushButton* copy =
        button(tr("Copy as command"), tr("Copy the larmor-cli command that does what this page does"),
               "copy-command");
    connect(copy, &QPushButton::clicked, this, &MainWindow::copy_command);
    auto* corner = new QWidget;
    corner->setLayout(row_of({hint(tr("Environment")), environments_, copy}));
    corner->layout()->setContentsMargins(0, 2, 12, 5);
    return corner;
}

void MainWindow::list_environments() {
    Plot::name_environment(this, qs(document_.environment().name));
    listed_.clear();
    for (const std::string& name : builtin_environment_names())
        listed_.push_back(load_environment(name).settings);
    const Workspace& workspace = document_.workspace();
    listed_.insert(listed_.end(), workspace.environments.begin(), workspace.environments.end());
    const auto current = std::find(listed_.begin(), listed_.end(), workspace.environment) - listed_.begin();
    if (current == std::ssize(listed_)) listed_.push_back(workspace.environment);
    environments_->clear();
    for (Settings settings : listed_) {
        environments_->addItem(qs(settings["name"].empty() ? "custom" : excerpt(settings["name"])));
        environments_->setItemData(environments_->count() - 1,
                                   "<p>" + qs(settings["description"]).toHtmlEscaped() + "</p>",
                                   Qt::ToolTipRole);
    }
    environments_->setCurrentIndex(static_cast<int>(current));
}

void MainWindow::show_title() {
    const QString name =
        session_.path().isEmpty() ? tr("Untitled") : QFileInfo(session_.path()).completeBaseName();
    setWindowTitle(name + "[*] – Larmor");
    setWindowModified(document_.modified());
}

Page* MainWindow::current_page() const {
    return qobject_cast<Page*>(pages_->currentWidget());
}

void MainWindow::show_page(const QString& id) {
    pages_->setCurrentWidget(pages_->findChild<Page*>(id));
}

void MainWindow::set_dark(bool dark) {
    QSettings().setValue("dark", dark);
    apply_theme(dark);
    current_page()->redraw();
}

void MainWindow::copy_command() {
    const QString command = qs(current_page()->command());
    QApplication::clipboard()->setText(command);
    const bool needs_files =
        command.contains(".toml") || command.count(".json") > command.count("--out policy.json");
    statusBar()->showMessage(
        (needs_files ? tr("Copied; save the files that it names first: %1") : tr("Copied: %1")).arg(command),
        15000);
}

void MainWindow::open(const QString& path) {
    if (path.isEmpty()) return;
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "larmor") return after_saving([this, path] { session_.open(path); });
    if (suffix == "toml") {
        pages_->setCurrentWidget(environment_page_);
        environment_page_->open(path);
    } else if (suffix == "json") {
        pages_->setCurrentWidget(train_page_);
        train_page_->library().import_policy(path);
    } else {
        pages_->setCurrentWidget(data_page_);
        data_page_->open(path);
    }
}

void MainWindow::save(bool ask_for_path, const std::function<void()>& then) {
    QString path = session_.path();
    if (ask_for_path || path.isEmpty())
        path = ask_save_path(this, tr("Save workspace"), qs(document_.environment().name), "larmor");
    if (!path.isEmpty()) session_.save(path, then);
}

void MainWindow::after_saving(const std::function<void()>& action) {
    if (!document_.modified()) return action();
    const auto answer = QMessageBox::question(this, "Larmor", tr("Save the changes to this workspace?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Save) save(false, action);
    if (answer == QMessageBox::Discard) action();
}

void MainWindow::offer_recovery() {
    const QString copy = Session::abandoned_copy();
    if (copy.isEmpty()) return;
    const auto answer = QMessageBox::question(
        this, "Larmor", tr("Larmor did not close properly. Open the work that was not saved?"),
        QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Open);
    if (answer == QMessageBox::Open) session_.recover(copy);
    if (answer == QMessageBox::Discard) Session::discard_copy(copy);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!may_close_ && train_page_->queue().busy() &&
        !confirm_discard(this, tr("A training has not finished. Discard it and close?"))) {
        return event->ignore();
    }
    if (!may_close_ && document_.modified()) {
        event->ignore();
        return after_saving([this] {
            may_close_ = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    }
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("page", pages_->currentIndex());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, because a dialog must not hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, urls = event->mimeData()->urls()] {
        for (const QUrl& url : urls) open(url.toLocalFile());
    });
}

}  // namespace larmor::ui
