#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <QTemporaryDir>
#include <csignal>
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
