#pragma once

#include <QPushButton>
#include <QTreeWidget>

#include "common/document.h"
#include "common/job.h"

namespace larmor::ui {

/// The user's policies, and those shipped for the environment: rename, delete, import, save, export.
class LibraryPanel : public QWidget {
    Q_OBJECT

public:
    explicit LibraryPanel(Document& document);

    void import_policy(const std::string& path);
    void fill();
    void select(const std::string& name);

Q_SIGNALS:
    void status(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* make_export_button();
    void enable_buttons();
    void confirm_delete();
    void show_details();
    /// An empty format saves Larmor's own file.
    void write_selected(const std::string& format);
    [[nodiscard]] const LibraryEntry* selected() const;

    Document& document_;
    std::vector<LibraryEntry> entries_;  ///< one for each row
    QTreeWidget* tree_;
    QPushButton *export_, *details_, *rename_, *delete_;
    bool stale_ = false;
    Job job_;
};

}  // namespace larmor::ui
