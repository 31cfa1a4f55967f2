#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <QTemporaryDir>
#include <csignal>
#include <filesystem>
#include <thread>

#include "files/workspace_file.h"
#include "support/random.h"
#include "support/suite.h"

using namespace larmor;

class SavingTest : public QObject {
    Q_OBJECT

    static Workspace sample_named(const std::string& name) {
        Workspace workspace = load_workspace(test::data_path("samples/workspace-1.larmor"));
        workspace.environment["name"] = name;
        return workspace;
    }

    static pid_t in_child_process(const std::function<bool()>& work) {
        const pid_t child = fork();
        if (child < 0) qFatal("cannot fork");
        if (child == 0) _exit(work() ? 0 : 1);
        return child;
    }

    static int status_of(pid_t child) {
        int status = -1;
        waitpid(child, &status, 0);
        return status;
    }

    static bool saving_fails(const Workspace& workspace, const std::string& path) {
        try {
            save_workspace(workspace, path);
        } catch (const std::exception& error) {
            return QString(error.what()).contains("cannot write");
        }
        return false;
    }

private Q_SLOTS:
    void a_name_that_is_not_utf8_is_kept() {
        const QTemporaryDir directory;
        const std::string path = directory.path().toStdString() + "/gr\xFCn.larmor";
        save_workspace(sample_named("latin"), path);
        QVERIFY(std::filesystem::directory_iterator(directory.path().toStdString())->path().string() == path);
        QVERIFY(file_exists(path));
        QCOMPARE(load_workspace(path).environment.at("name"), "latin");
        QVERIFY(!file_exists(directory.path().toStdString() + "/gr\xF6n.larmor"));
        std::filesystem::remove(path);
    }

    void saving_keeps_links_and_permissions() {
        namespace fs = std::filesystem;
        const QTemporaryDir directory;
        const fs::path folder = directory.path().toStdString();
        write_atomically(folder / "file", "old");
        fs::permissions(folder / "file", fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink("file", folder / "link");
        check_writable(folder / "link");
        write_atomically(folder / "link", "new");
        QCOMPARE(read_text(folder / "file", 10), "new");
        QCOMPARE(fs::status(folder / "file").permissions(), fs::perms::owner_read | fs::perms::owner_write);
        QCOMPARE(std::distance(fs::directory_iterator(folder), {}), 2);
        QREFUSES(read_text(folder, 10), "directory");
    }

    void a_kill_while_saving_leaves_a_whole_workspace() {
        const QTemporaryDir directory;
        const std::string path = directory.filePath("work.larmor").toStdString();
        const std::vector<Workspace> versions{sample_named("one"), sample_named("another")};
        save_workspace(versions[0], path);
        Random random;
        for (int round = 0; round < 40; ++round) {
            const pid_t child = in_child_process([&]() -> bool {
                for (std::size_t i = 1;; ++i) save_workspace(versions[i % 2], path);
            });
            std::this_thread::sleep_for(std::chrono::duration<double>(0.02 * random.uniform()));
            kill(child, SIGKILL);
            QVERIFY(WIFSIGNALED(status_of(child)));
            const std::string found = workspace_text(load_workspace(path));
            QVERIFY(found == workspace_text(versions[0]) || found == workspace_text(versions[1]));
        }
    }

    void a_full_disk_and_a_read_only_target_keep_the_old_workspace() {
        const QTemporaryDir directory;
        const std::string path = directory.filePath("work.larmor").toStdString();
        save_workspace(sample_named("old"), path);
        const Workspace newer = sample_named("new");
        QCOMPARE(status_of(in_child_process([&] {
                     const rlimit room{100, 100};
                     return std::signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &room) == 0 &&
                            saving_fails(newer, path);
                 })),
                 0);

        QVERIFY(QFile::setPermissions(path.c_str(), QFile::ReadOwner | QFile::ReadOther));
        QVERIFY(QFile::setPermissions(directory.path(), QFile::Permissions(0x7777)));
        QCOMPARE(status_of(in_child_process([&] {
                     constexpr uid_t kNobody = 65534;  // root may write anything
                     return (geteuid() != 0 || setuid(kNobody) == 0) && saving_fails(newer, path);
                 })),
                 0);
        QCOMPARE(load_workspace(path).environment.at("name"), "old");
    }
};

LARMOR_SUITE(SavingTest);
#include "saving_test.moc"
