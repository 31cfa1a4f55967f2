#pragma once

#include <QMainWindow>

#include "common/document.h"
#include "window/session.h"

class QTabWidget;

namespace larmor::ui {

class DataPage;
class EnvironmentPage;
class MeasurePage;
class Page;
class TrainPage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// A workspace, an environment, a policy or a record, told apart by the suffix.
    void open_file(const std::string& path);
    void open(const QString& path) { open_file(path.toStdString()); }
    void offer_recovery();
    void show_page(const QString& id);
    void set_dark(bool dark);
    void set_variances(bool shown);
    [[nodiscard]] Page* current_page() const;
    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Session& session() { return session_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void add_pages();
    QWidget* make_corner();
    void add_file_menu();
    void add_other_menus();
    void add_help_menu();
    void show_interrupted_training();
    void show_title();
    void add_draft_warning();
    void copy_command();
    void save(bool ask_for_path, const std::function<void()>& then = {});
    /// Runs `action` once unsaved work is saved or given up.
    void after_saving(const std::function<void()>& action);

    Document document_;
    Session session_;
    QTabWidget* pages_;
    EnvironmentPage* environment_page_ = nullptr;
    TrainPage* train_page_ = nullptr;
    DataPage* data_page_ = nullptr;
    MeasurePage* measure_page_ = nullptr;
    bool may_close_ = false;
};

}  // namespace larmor::ui
