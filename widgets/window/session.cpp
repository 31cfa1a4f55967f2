#include "window/session.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>
#include <filesystem>

#include "common/controls.h"
#include "support/files.h"

namespace larmor::ui {
namespace {

QDir recovery_directory() {
    QDir directory(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
    directory.mkpath(".");
    return directory;
}

/// The setting that holds the path of the workspace that a recovery copy stands for.
QString origin_key(const QString& copy) {
    return "origins/" + QFileInfo(copy).baseName();
}

}  // namespace

Session::Session(Document& document)
    : document_(document),
      recovery_path_(recovery_directory().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".larmor")),
      lock_(recovery_path_ + ".lock") {
    lock_.tryLock();
    connect(job_.get(), &Job::failed, this, &Session::failed);
    connect(&timer_, &QTimer::timeout, this, &Session::write_recovery_copy);
    constexpr int kRecoveryMilliseconds = 5000;
    timer_.start(kRecoveryMilliseconds);
}

Session::~Session() {
    job_.reset();
    discard_copy(recovery_path_);
}

void Session::discard_copy(const QString& copy) {
    QFile::remove(copy);
    QSettings().remove(origin_key(copy));
}

void Session::start_afresh() {
    document_.replace(Document::fresh_workspace(), false);
    adopt_path({});
}

void Session::open(const std::string& path) {
    job_->enqueue([this, path](const Job::Context& job) {
        job.post([this, path, workspace = load_workspace(path)] {
            document_.replace(workspace, false);
            adopt_path(path);
        });
    });
}

void Session::save(const std::string& path, const std::function<void()>& then) {
    job_->enqueue([this, path, then, workspace = document_.workspace(),
                   revision = document_.revision()](const Job::Context& job) {
        save_workspace(workspace, path);
        job.post([this, path, then, revision] {
            document_.mark_saved(revision);
            adopt_path(path);
            if (then) then();
        });
    });
}

void Session::write_recovery_copy() {
    if (job_->running()) return;
    if (!document_.modified()) QFile::remove(recovery_path_);
    if (!document_.modified() ||
        std::exchange(recovery_revision_, document_.revision()) == document_.revision())
        return;
    job_->enqueue(
        [path = recovery_path_.toStdString(), workspace = document_.workspace()](const Job::Context&) {
            try {
                save_workspace(workspace, path);
            } catch (const std::exception& error) {
                qWarning("%s", error.what());  // a dialog every few seconds would be worse than no copy
            }
        });
}

void Session::adopt_path(const std::string& path) {
    path_ = path.empty() ? path : std::filesystem::absolute(path).string();
    const QString stored = qs(path_as_text(path_));
    if (!path_.empty()) {
        QStringList recent = QSettings().value("recent").toStringList();
        recent.removeAll(stored);
        recent.prepend(stored);
        constexpr int kMostRecentFiles = 8;
        QSettings().setValue("recent", recent.mid(0, kMostRecentFiles));
    }
    QSettings().setValue(origin_key(recovery_path_), stored);
    document_.set_has_file(!path_.empty());
    Q_EMIT path_changed();
}

std::vector<std::string> Session::recent_files() {
    std::vector<std::string> paths;
    for (const QString& stored : QSettings().value("recent").toStringList())
        paths.push_back(path_from_text(stored.toStdString()));
    return paths;
}

QString Session::abandoned_copy() {
    for (const QFileInfo& copy : recovery_directory().entryInfoList({"*.larmor"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0);  // stale only if its process is gone
        if (lock.tryLock()) return copy.filePath();
    }
    return {};
}

void Session::recover(const QString& copy) {
    job_->enqueue([this, copy, own = recovery_path_](const Job::Context& job) {
        const Workspace workspace = load_workspace(copy.toStdString());
        save_workspace(workspace, own.toStdString());
        job.post([this, copy, workspace] {
            document_.replace(workspace, true);
            adopt_path(path_from_text(QSettings().value(origin_key(copy)).toString().toStdString()));
            discard_copy(copy);
        });
    });
}

}  // namespace larmor::ui
