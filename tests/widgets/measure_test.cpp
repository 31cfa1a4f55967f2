#include <QLabel>
#include <csignal>
#include <fstream>

#include "pages/measure_page.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;

/// A window on the page Measure.
struct Experimenter : test::WindowDriver {
    using State = ui::Measurement::State;

    explicit Experimenter(const std::string& name, const Settings& changes = {}) {
        window.show_page("measure-page");
        window.document().switch_environment(test::variant_of(name, changes).settings);
        choose("pace", "fastest");
    }

    const ui::Measurement& run() { return find<ui::MeasurePage>("measure-page")->measurement(); }
    std::int64_t outcomes() { return run().view() != nullptr ? run().view()->snapshot.outcomes : -1; }
    bool reaches(State state) {
        return wait_until([&] { return run().state() == state; });
    }
    bool counts(std::int64_t wanted) {
        return wait_until([&] { return outcomes() == wanted; });
    }
    bool concludes() {
        return wait_until([&] { return run().can_report() && run().view_is_latest(); });
    }
    QString label(const QString& id) { return find<QLabel>(id)->text(); }
    std::string file(const QString& name) { return directory.filePath(name).toStdString(); }
    std::string text_of(const QString& name) { return read_text(file(name), 1U << 24U); }

    bool start_qubit_and_let_it_hang() {
        write_atomically(file("hang"), "");
        choose("instrument", "program");
        type("command",
             QString::fromStdString(filled("%1 -B %2 %3", shell_word(LARMOR_PYTHON),
                                           shell_word(test::data_path("models/qubit_instrument.py")),
                                           shell_word(directory.path().toStdString()))));
        click("start-run");
        return wait_until([&] { return file_exists(file("stuck")) || !run().failure().isEmpty(); }) &&
               run().failure().isEmpty();
    }

    void enter(const QString& outcome) {
        wait_until([&] { return run().proposed().has_value(); });
        type("outcome", outcome);
    }

    QTemporaryDir directory;
};

class MeasureTest : public QObject {
    Q_OBJECT
    using State = ui::Measurement::State;

private Q_SLOTS:
    void a_tune_up_survives_the_death_of_its_instrument_and_is_reported() {
        Experimenter user("tune-up");
        QVERIFY2(user.start_qubit_and_let_it_hang(), qPrintable(user.run().failure()));
        QCOMPARE(kill(std::stoi(user.text_of("pid")), SIGKILL), 0);
        QVERIFY(user.reaches(State::Stopped));
        QVERIFY2(user.label("warning").contains("<b>stuck</b>"), qPrintable(user.label("warning")));

        // The reopened workspace goes on from the log, but only when it is asked to.
        QVERIFY(QFile::remove(user.directory.filePath("hang")) &&
                QFile::remove(user.directory.filePath("pid")));
        const std::string saved = workspace_text(user.window.document().workspace());
        user.window.document().replace(ui::Document::fresh_workspace(), false);
        QTest::qWait(50);
        user.window.document().replace(parse_workspace(saved), false);
        QTest::qWait(300);
        QVERIFY(!file_exists(user.file("pid")));
        user.click("resume-run");
        QVERIFY(user.reaches(State::Ended) && user.concludes());
        QVERIFY2(user.label("status").startsWith("All precisions are met"),
                 qPrintable(user.label("warning")));
        QCOMPARE(user.outcomes(), std::ssize(user.text_of("done")));
        QVERIFY(user.find<ui::Plot>("run-data")->figure().panels.size() >= 3);
        QVERIFY(user.drawn("run-progress", "df").y.front() > 1 &&
                user.drawn("run-progress", "df").y.back() <= 1);

        for (const QString suffix : {"html", "pdf"}) {
            user.when_asked_for_file(user.directory.filePath("report." + suffix));
            user.find<QAction>("report-" + suffix)->trigger();
            QVERIFY(user.wait_until([&] { return file_exists(user.file("report." + suffix)); }));
        }
        QFile pdf(user.directory.filePath("report.pdf"));
        QVERIFY(pdf.open(QIODevice::ReadOnly) && pdf.read(4) == "%PDF");
        const QString report =
            QString::fromStdString(user.text_of("report.html")).replace(QRegularExpression("<[^>]*>"), " ");
        const std::map<QString, double> truth{{"df", 1.234}, {"amp", 0.93}, {"t1", 47},
                                              {"t2", 21},    {"e0", 0.02},  {"e1", 0.06}};
        for (const auto& [name, value] : truth) {
            const auto row = QRegularExpression("\\b" + name + R"( +([-.\d]+) ± ([-.e\d]+))").match(report);
            QVERIFY2(row.hasMatch(), qPrintable(name));
            QNEAR(row.captured(1).toDouble(), value, 4 * row.captured(2).toDouble());
        }
    }

    void closing_the_window_ends_the_instrument_in_good_order() {
        auto user = std::make_unique<Experimenter>("tune-up");
        QVERIFY(user->start_qubit_and_let_it_hang());
        const int process = std::stoi(user->text_of("pid"));
        user->when_asked_press(QMessageBox::No);
        QVERIFY(!user->window.close());
        user->directory.setAutoRemove(false);
        QDir folder(user->directory.path());
        user.reset();
        QVERIFY(folder.exists("off") && folder.removeRecursively());
        QCOMPARE(kill(process, 0), -1);
    }

    void the_simulated_instrument_pauses_breaks_down_and_resumes() {
        Experimenter user("transmon");
        user.choose("pace", "watchable");
        user.choose("fault", "breakdown");
        user.click("start-run");
        QVERIFY(user.wait_until([&] { return user.outcomes() > 0; }));
        user.click("pause-run");
        QVERIFY(user.reaches(State::Paused));
        user.choose("pace", "fastest");
        user.click("resume-run");
        QVERIFY(user.reaches(State::Stopped) && user.counts(PracticeInstrument::kCallsBeforeFault));
        QVERIFY(user.label("warning").contains("broken down"));
        user.click("resume-run");
        QVERIFY(user.reaches(State::Ended) && user.concludes());
        QVERIFY2(user.label("warning").isEmpty(), qPrintable(user.label("warning")));
        QVERIFY(user.drawn("run-posterior", "truth").x.empty());
        user.click("show-truth");
        QTRY_VERIFY(user.value("ω/2π").error < 0.02);
        QNEAR(user.value("ω/2π").value, user.drawn("run-posterior", "truth").x.at(0),
              4 * user.value("ω/2π").error);
    }

    void a_poor_readout_is_warned_of() {
        Experimenter user("transmon", {{"readout.shots", "500"}, {"budget.time", "4 s"}});
        user.choose("fault", "readout");
        user.click("start-run");
        QVERIFY(user.concludes());
        QVERIFY2(user.label("status").startsWith("Ended with warnings"), qPrintable(user.label("status")));
    }

    void a_track_shows_its_band_its_truth_and_a_jump() {
        Experimenter user("field-tracking",
                          {{"parameters.f.sd", "2000 kHz"}, {"parameters.f.drift.sd", "1 kHz"}});
        user.choose("measure-heuristic", "lookahead");
        user.click("show-truth");
        user.click("start-run");
        QVERIFY(user.concludes());
        QTRY_COMPARE(std::ssize(user.drawn("run-data", "estimate").x), user.outcomes());
        const figures::Layer& estimate = user.find<ui::Plot>("run-data")->figure().panels.at(0).layers.at(1);
        const Series truth = user.drawn("run-data", "truth");
        QCOMPARE(truth.x, estimate.points.x);
        Tally inside;
        for (std::size_t i = 0; i < truth.x.size(); ++i)
            inside.add(std::abs(truth.y[i] - estimate.points.y[i]) < estimate.values[i] ? 1 : 0);
        QNEAR(inside.mean().value, 0.93, 0.07);
        QVERIFY(user.drawn("run-progress", "Allan deviation").x.size() > 4);

        user.choose("fault", "jump");
        user.click("start-run");
        QVERIFY(user.concludes());
        QTRY_VERIFY(!user.drawn("run-data", "found").x.empty());
        QVERIFY(user.drawn("run-data", "lost").x.at(0) < user.drawn("run-data", "found").x.at(0));
    }

    void a_resumed_track_has_its_beginning_and_one_truth() {
        const Settings longer{{"budget.time", "110 ms"}, {"inference.particles", "200"}};
        Experimenter whole("field-tracking", longer);
        whole.choose("measure-heuristic", "lookahead");
        whole.type("log", QString::fromStdString(whole.file("run.csv")));
        whole.click("show-truth");
        whole.click("start-run");
        QVERIFY(whole.concludes());
        const std::string log = whole.text_of("run.csv");
        const std::size_t cut = log.rfind('\n', log.size() - 5000) + 1;
        QVERIFY(cut > 1U << 19U);  // more than a run replays

        Experimenter later("field-tracking", longer);
        write_atomically(later.file("run.csv"), log.substr(0, cut));
        later.choose("measure-heuristic", "lookahead");
        later.type("log", QString::fromStdString(later.file("run.csv")));
        later.click("show-truth");
        later.click("resume-run");
        QVERIFY(later.concludes());
        const Series estimate = later.drawn("run-data", "estimate");
        QVERIFY(estimate.x.front() < 0.1 && estimate.x.back() > 109.9 && std::ranges::is_sorted(estimate.x));
        QCOMPARE(std::ssize(estimate.x), later.outcomes());
        const auto last_logged = static_cast<std::size_t>(std::ranges::count(log.substr(0, cut), '\n') - 2);
        QNEAR(later.drawn("run-data", "truth").y.at(last_logged),
              whole.drawn("run-data", "truth").y.at(last_logged), 1e-6);
    }

    void typed_outcomes_outlive_a_change_of_model() {
        Experimenter user("nv-centre");
        user.choose("instrument", "typed");
        user.type("outcome", "2500");
        QVERIFY(user.label("warning").contains("Not taken"));
        user.enter("2500");
        QVERIFY(user.counts(1));
        user.choose("environments", "transmon");
        QVERIFY(user.wait_until([&] { return user.label("warning").contains("above shots"); }));
        user.choose("environments", "t2-10-n");
        QVERIFY(user.label("warning").contains("mean something else"));
        QCOMPARE(parse_workspace(workspace_text(user.window.document().workspace()))
                     .measure.typed.at(0)
                     .outcome.value,
                 2500);
        user.click("take-back");
        user.enter("2");
        QVERIFY(user.wait_until([&] { return user.label("warning").contains("above shots"); }));
        QVERIFY(user.window.document().measure().typed.empty());
    }

    void a_typed_reading_goes_into_the_posterior_for_real_outcomes() {
        Experimenter user("relaxation", {{"model.outcome", "normal"},
                                         {"model.mean", "exp(-t / t1)"},
                                         {"model.sd", "0.05"},
                                         {"inference.particles", "500"}});
        user.choose("instrument", "typed");
        QVERIFY(user.counts(0));
        user.start_typing("next-t", "0.1 ms");
        user.enter("0.368");
        QVERIFY(user.counts(1));
        QNEAR(user.value("t1").value, 100, 2);
        QCOMPARE(
            user.run().view()->frame.particles.weight.size(),
            make_posterior(user.window.document().environment(), {.real_data = true})->cloud().weight.size());
    }

    void the_typed_outcomes_of_an_old_workspace_move_here() {
        const QString old = QString::fromStdString(test::data_text("samples/workspace-1.larmor"));
        const Record record = parse_workspace(old.toStdString()).episode.lanes.at(0).record;
        Experimenter user("ideal-n");
        user.window.document().replace(
            parse_workspace(QString(old).replace("\"measured\":false", "\"measured\":true").toStdString()),
            false);
        QVERIFY(user.window.document().measure().typed == record);
        QVERIFY(user.counts(std::ssize(record)));
    }

    void a_running_log_is_followed() {
        Experimenter user("t2-10-n");
        const std::string path = user.file("run.csv");
        write_atomically(path, "time,shots,ones\n");
        user.choose("instrument", "log");
        user.type("log", path.c_str());
        user.click("start-run");
        QVERIFY(user.counts(0));
        std::ofstream(path, std::ios::app) << "3,1,1\n5,1," << std::flush;
        QVERIFY(user.counts(1));
        const Series density = user.drawn("run-posterior", "posterior");
        const auto likelihood = [&](std::size_t i) {
            return 1 - std::exp(-0.3) * std::cos(3 * density.x.at(i));
        };
        QNEAR(density.y.at(50) / density.y.at(150), likelihood(50) / likelihood(150), 1e-6);
        QCOMPARE(user.text_of("run.csv"), "time,shots,ones\n3,1,1\n5,1,");
        std::ofstream(path, std::ios::app) << "0\n" << std::flush;
        QVERIFY(user.counts(2));
        QCOMPARE(user.drawn("run-data", "Data").x, std::vector({3.0, 5.0}));
        write_atomically(path, "time,shots,ones\n");
        QVERIFY(user.counts(0));
        user.click("stop-run");
        QVERIFY(user.reaches(State::Stopped));
        user.choose("environments", "odmr");
        user.click("start-run");
        QVERIFY(
            user.wait_until([&] { return user.label("warning").contains("no log of this environment"); }));
    }
};

LARMOR_SUITE(MeasureTest);
#include "measure_test.moc"
