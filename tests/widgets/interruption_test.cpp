#include <QSpinBox>

#include "pages/train_page.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;
using test::WindowDriver;

class InterruptionTest : public QObject {
    Q_OBJECT

    static const ui::TrainingRun& run(WindowDriver& user, std::size_t index = 0) {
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

    void cancelling_a_comparison_keeps_what_it_has() {
        WindowDriver user;
        QVERIFY(start_long_comparison(user));
        user.click("cancel");
        const Series kept = user.drawn("curves", "trained");
        QTest::qWait(400);
        QCOMPARE(user.drawn("curves", "trained").y, kept.y);
        QVERIFY(user.find("compare")->isVisible());
    }

    void a_new_environment_drops_the_old_results() {
        WindowDriver user;
        QVERIFY(start_long_comparison(user));
        user.choose("environments", "ideal-n");
        QVERIFY(user.wait_until([&] { return !user.drawn("curves", "pgh").x.empty(); }));
        for (const Evaluation& result : user.window.document().workspace().comparison.results)
            QCOMPARE(result.resource.back(), 20);
    }

    void pause_resume_queue_and_keep() {
        using enum ui::TrainingRun::State;
        WindowDriver user;
        QVERIFY(start_long_training(user));
        user.click("train");
        user.click("pause");
        QVERIFY(user.wait_until([&] { return run(user).state == Paused; }));
        QCOMPARE(run(user, 1).state, Waiting);
        const int paused_at = run(user).reports.back().iteration;
        const std::size_t reports = run(user).reports.size();
        user.click("resume");
        user.choose("environments", "t2-10-t");
        QVERIFY(user.wait_until([&] { return run(user).reports.size() > reports; }));
        QCOMPARE(run(user).reports[reports].iteration, paused_at + 1);
        user.click("keep");
        QVERIFY(user.wait_until([&] { return run(user, 1).state == Running; }));
        user.when_asked_press(QMessageBox::Cancel);
        user.click("discard");
        QCOMPARE(run(user, 1).state, Running);
        user.when_asked_press(QMessageBox::Discard);
        user.click("discard");
        QCOMPARE(run(user, 1).state, Cancelled);
        const auto& policies = user.window.document().workspace().policies;
        QCOMPARE(policies.size(), 1U);
        QCOMPARE(policies[0].policy.environment.at("name"), "ideal-t");
    }

    void closing_in_the_middle_of_everything() {
        WindowDriver user;
        QVERIFY(start_long_training(user));
        QVERIFY(start_long_comparison(user));
        user.when_asked_press(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        user.window.document().mark_saved(user.window.document().revision());
        user.when_asked_press(QMessageBox::Discard);
        QVERIFY(user.window.close());
    }

    void unsaved_work_is_asked_about_and_recovered() {
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery");
        {
            WindowDriver user;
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
        QCOMPARE(user.find<QLineEdit>("sensor.t2")->text(), "33");
    }
};

LARMOR_SUITE(InterruptionTest);
#include "interruption_test.moc"
