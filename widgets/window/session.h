#pragma once

#include <QLockFile>
#include <QTimer>

#include "common/document.h"
#include "common/job.h"

namespace larmor::ui {

/// The document's file: opening, saving, the recent files, and a copy for recovery after a crash.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Document& document);
    /// A clean end leaves nothing to recover.
    ~Session() override;

    [[nodiscard]] const std::string& path() const { return path_; }
    void start_afresh();
    void open(const std::string& path);
    /// `then` runs if saving worked.
    void save(const std::string& path, const std::function<void()>& then = {});
    /// Happens by itself every few seconds while there are unsaved changes.
    void write_recovery_copy();

    [[nodiscard]] static std::vector<std::string> recent_files();
    /// The copy left by a window that did not close properly, or "".
    [[nodiscard]] static QString abandoned_copy();
    void recover(const QString& copy);
    static void discard_copy(const QString& copy);

Q_SIGNALS:
    void path_changed();
    void failed(const QString& message);

private:
    void adopt_path(const std::string& path);

    Document& document_;
    std::string path_;
    QString recovery_path_;
    int recovery_revision_ = -1;
    QLockFile lock_;
    QTimer timer_;
    std::unique_ptr<Job> job_ = std::make_unique<Job>();
};

}  // namespace larmor::ui
