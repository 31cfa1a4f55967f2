#include <QSpinBox>

#include "common/job_bar.h"
#include "pages/train_page.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

class InterruptionTest : public QObject {
    Q_OBJECT

    static const Training& run(WindowDriver& user, std::size_t index = 0) {
        return user.find<ui::TrainPage>("train-page")->queue().runs().at(index);
    }

    static bool start_long_training(WindowDriver& user) {
        user.window.show_page("train-page");
        user.choose("environments", "ideal-t");
        user.choose("method", "cem");
        user.find<QDoubleSpinBox>("minutes")->setValue(60);
        user.click("train");
        return WindowDriver::wait_until([&] { return run(user).reports.size() >= 2; });
    }

    static bool start_long_comparison(WindowDriver& user) {
        user.window.show_page("compare-page");
        user.find<QSpinBox>("episodes")->setValue(200'000);
        return WindowDriver::wait_until([&] { return !user.drawn("curves", "pgh").x.empty(); });
    }

private Q_SLOTS:
    void cancelled_work_never_reports() {
        int reports = 0;
        ui::Job job;
        for (int i = 1; i <= 20; ++i)
            job.start([&reports, i](const ui::Job::Context& context) {
                context.post([&reports, i] { reports += i; });
            });
        QVERIFY(WindowDriver::wait_until([&] { return !job.running(); }));
        QCOMPARE(reports, 20);
    }

    void the_time_left_ignores_work_without_a_share() {
        ui::Job job;
        const ui::JobBar bar(job);
        const auto status_at = [&](double share) {
            Q_EMIT job.progressed(share, "pgh");
            return bar.findChild<QLabel*>()->text();
        };
        status_at(0);
        QTest::qWait(700);
        status_at(0);
        QCOMPARE(status_at(0.001), "pgh");
        QTRY_VERIFY(status_at(0.5).endsWith(" left"));
    }

    void cancelling_a_comparison_keeps_what_it_has() {
        WindowDriver user;
        QVERIFY(start_long_comparison(user));
        user.click("cancel");
        const Series kept = user.drawn("curves", "trained");
        QTest::qWait(400);
        QCOMPARE(user.drawn("curves", "trained").y, kept.y);
        QVERIFY(user.find("compare")->isVisible());
        QVERIFY(user.find<QLabel>("verdict")->text().startsWith("Provisional"));
    }

    void a_new_environment_drops_the_old_results() {
        WindowDriver user;
        QVERIFY(start_long_comparison(user));
        user.choose("environments", "ideal-n");
        QVERIFY(user.wait_until([&] { return !user.drawn("curves", "pgh").x.empty(); }));
        for (const Evaluation& result : user.window.document().workspace().comparison.results)
            QCOMPARE(result.resource.back(), 20);
    }

    void stop_keeps_the_policy_and_resume_goes_on() {
        using enum Training::State;
        WindowDriver user;
        QVERIFY(start_long_training(user));
        user.click("train");
        QCOMPARE(run(user, 1).state, Waiting);
        QVERIFY(!user.find("remove")->isEnabled());
        user.find<QListWidget>("runs-list")->setCurrentRow(1);
        user.click("remove");
        QCOMPARE(user.window.document().trainings().size(), 1U);
        user.click("cancel");
        QVERIFY(user.wait_until([&] { return run(user).state == Stopped; }));
        const auto& policies = user.window.document().workspace().policies;
        QCOMPARE(policies.size(), 1U);
        const int stopped_at = run(user).reports.back().iteration;
        const std::size_t reports = run(user).reports.size();
        user.choose("environments", "t2-10-t");
        user.click("resume");
        QVERIFY(user.wait_until([&] { return run(user).reports.size() > reports; }));
        QCOMPARE(run(user).reports[reports].iteration, stopped_at + 1);
        QCOMPARE(policies[0].policy.environment.at("name"), "ideal-t");

        user.window.show_page("compare-page");
        QCOMPARE(user.find<QListWidget>("heuristics")->findItems("⚠ cem fast 1", Qt::MatchExactly).size(), 1);
        QVERIFY(user.find<QLabel>("warning")->text().contains("other settings than these: cem fast 1"));
        user.choose("environments", "ideal-t");
        QVERIFY(user.find<QListWidget>("heuristics")->findItems("⚠", Qt::MatchContains).isEmpty());
    }

    void closing_in_the_middle_of_everything() {
        WindowDriver user;
        QVERIFY(start_long_training(user));
        QVERIFY(start_long_comparison(user));
        user.window.document().mark_saved(user.window.document().revision());
        user.when_asked_press(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        user.when_asked_press(QMessageBox::Discard);
        user.window.close();
        QVERIFY(user.wait_until([&] { return user.window.isHidden(); }));
    }

    void a_training_goes_on_after_a_kill() {
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
        const std::string left = recovery.filePath("killed.larmor").toStdString();
        {
            WindowDriver user;
            QVERIFY(start_long_training(user));
            QVERIFY(user.wait_until([&] {
                // What a kill leaves: the last copy, which no running window holds.
                for (const QFileInfo& copy : recovery.entryInfoList({"*.larmor"})) {
                    const std::string text = read_text(copy.filePath().toStdString(), 1U << 24U);
                    const auto learner = parse_workspace(text).trainings.at(0).checkpoint.learner;
                    if (learner && learner->iteration > 0) write_atomically(left, text);
                }
                return file_exists(left);
            }));
        }
        const Training killed = load_workspace(left).trainings.at(0);
        WindowDriver user;
        user.when_asked_press(QMessageBox::Open);
        user.window.offer_recovery();
        QVERIFY(user.wait_until([&] { return user.find("interrupted")->isVisible(); }));
        QCOMPARE(user.drawn("training", "cem fast 1").y.at(0), killed.reports.at(0).validation.value);
        user.click("resume");
        const std::size_t kept = run(user).reports.size();
        QVERIFY(user.wait_until([&] { return run(user).reports.size() > kept; }));
        QCOMPARE(run(user).reports[kept].iteration, killed.checkpoint.learner.value().iteration + 1);
        QCOMPARE(run(user).reports[kept - 1].iteration, killed.checkpoint.learner.value().iteration);

        user.when_asked_press(QMessageBox::Discard);
        user.find<QAction>("new")->trigger();
        QCOMPARE(user.find<QListWidget>("runs-list")->count(), 0);
        QVERIFY(user.page()->findChild<ui::JobBar*>()->isHidden());
    }

    void unsaved_work_is_asked_about_and_recovered() {
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
        {
            WindowDriver user;
            user.window.show_page("environment-page");
            user.type("sensor.t2", "33");
            user.when_asked_press(QMessageBox::Cancel);
            user.find<QAction>("new")->trigger();
            user.window.session().write_recovery_copy();
            QVERIFY(user.wait_until([&] { return !recovery.entryList({"*.larmor"}).isEmpty(); }));
            QVERIFY(ui::Session::abandoned_copy().isEmpty());
            // What a crash leaves: a copy that no running window holds.
            QVERIFY(QFile::copy(recovery.filePath(recovery.entryList({"*.larmor"}).first()),
                                recovery.filePath("crashed.larmor")));
        }
        WindowDriver user;
        user.when_asked_press(QMessageBox::Open);
        user.window.offer_recovery();
        QVERIFY(user.wait_until([&] { return user.window.document().modified(); }));
        user.window.show_page("environment-page");
        QCOMPARE(user.find<QLineEdit>("sensor.t2")->text(), "33");
    }
};

LARMOR_SUITE(InterruptionTest);
#include "interruption_test.moc"
