#include <QDoubleSpinBox>
#include <QProcess>
#include <QSlider>
#include <iostream>
#include <random>

#include "pages/cloud_show.h"
#include "pages/measure_page.h"
#include "pages/train_page.h"
#include "support/files.h"
#include "support/language.h"
#include "support/text.h"
#include "support/window_driver.h"

// larmor-screenshots DIRECTORY [--all [LANGUAGE [ENVIRONMENT [PAGE...]]]]
// Makes the pictures of the manual. With --all: every page, in both themes and two sizes, for review.
// LARMOR_RECORD names a file for the page Data.

namespace {

using larmor::test::WindowDriver;

void shoot(WindowDriver& user, const QString& path) {
    QTest::qWait(300);
    if (!user.window.grab().save(path)) throw std::runtime_error("cannot write " + path.toStdString());
}

void train_and_wait(WindowDriver& user, double minutes) {
    user.window.show_page("train-page");
    user.find<QDoubleSpinBox>("minutes")->setValue(minutes);
    user.click("train");
    WindowDriver::wait_until([&] { return !user.find<larmor::ui::TrainPage>("train-page")->queue().busy(); });
}

void show_episode(WindowDriver& user, int position) {
    user.window.show_page("episode-page");
    user.wait_for_page();
    user.find<QSlider>("slider")->setValue(position);
    user.wait_for_page();
}

void show_example_data(WindowDriver& user) {
    user.window.open(qEnvironmentVariable("LARMOR_RECORD", ":/records/transmon-sweep.csv"));
    user.wait_for_page();
    std::ignore = QTest::qWaitFor([&] { return user.find<QLabel>("sooner-caption")->text().contains("300"); },
                                  qEnvironmentVariableIsSet("LARMOR_RECORD") ? 1 : 120'000);
}

/// A Rabi chevron, as counts.
void show_example_map(WindowDriver& user, const QTemporaryDir& directory) {
    std::mt19937 dice;
    std::string text = "t (ns),drive (MHz),shots,ones\n";
    for (int drive = 4985; drive <= 5015; ++drive) {
        for (int time = 0; time <= 500; time += 10) {
            const double turning = std::hypot(6, drive - 5001.3);
            const double wave = std::exp(-time / 900.0) * std::cos(larmor::kTurn * turning * time / 1000);
            const double chance = 0.04 + 0.9 * larmor::square(6 / turning) * (1 - wave) / 2;
            text +=
                larmor::filled("%1,%2,60,%3\n", time, drive, std::binomial_distribution(60, chance)(dice));
        }
    }
    larmor::write_atomically(directory.filePath("chevron.csv").toStdString(), text);
    user.window.open(directory.filePath("chevron.csv"));
    WindowDriver::wait_until([&] { return user.find<QLabel>("sooner")->text().size() > 1; });
}

void measure(WindowDriver& user) {
    user.window.show_page("measure-page");
    user.choose("pace", "fastest");
    user.find<QAbstractButton>("show-truth")->setChecked(true);
    user.click("start-run");
    const auto& run = user.find<larmor::ui::MeasurePage>("measure-page")->measurement();
    WindowDriver::wait_until(
        [&] { return (run.can_report() && run.view_is_latest()) || !run.failure().isEmpty(); });
}

void save_report(WindowDriver& user, const QString& path) {
    user.when_asked_for_file(path);
    user.find<QAction>("report-pdf")->trigger();
    WindowDriver::wait_until([&] { return QFile::exists(path); });
}

void film_cloud(const QString& path) {
    constexpr int kLastExperiment = 90;
    const QTemporaryDir directory;
    const larmor::ui::Document document;
    larmor::ui::CloudShow show(document);
    QStringList arguments{LARMOR_TESTS_DIR "/tools/animation.py", path};
    bool done = false;
    QObject::connect(&show, &larmor::ui::CloudShow::moved, &show, [&](int position) {
        arguments << directory.filePath(QString("%1.png").arg(position));
        show.findChild<larmor::ui::Plot*>()->grab().save(arguments.back());
        done = position >= kLastExperiment;
    });
    show.resize(640, 400);
    show.show();
    if (!WindowDriver::wait_until([&] { return done; }) || QProcess::execute(LARMOR_PYTHON, arguments) != 0)
        throw std::runtime_error("cannot write " + path.toStdString());
}

void shoot_manual(const QDir& directory) {
    film_cloud(directory.filePath("cloud.gif"));
    WindowDriver user("");
    show_example_data(user);
    shoot(user, directory.filePath("data.png"));
    const QTemporaryDir scratch;
    show_example_map(user, scratch);
    shoot(user, directory.filePath("map.png"));
    user.choose("environments", "tune-up");
    measure(user);
    shoot(user, directory.filePath("measure.png"));
    user.choose("environments", "qubit-tracking");
    user.choose("measure-heuristic", "lookahead");
    measure(user);
    shoot(user, directory.filePath("track.png"));
    user.click("describe-sensor");
    train_and_wait(user, 0.5);
    shoot(user, directory.filePath("train.png"));
    user.choose("environments", "t2-100-t");
    user.window.show_page("episode-page");
    user.tick("pgh");
    show_episode(user, 14);
    shoot(user, directory.filePath("episode.png"));
    user.window.show_page("choices-page");
    user.find<QSpinBox>("episodes")->setValue(2000);
    user.wait_for_page();
    shoot(user, directory.filePath("choices.png"));
}

void shoot_all(const QDir& directory, const QString& environment, QStringList pages) {
    if (pages.isEmpty())
        pages = {"compare", "start",  "data",    "environment", "choices",
                 "scan",    "panels", "episode", "train",       "measure"};
    WindowDriver user(environment.toStdString());
    user.window.set_variances(false);
    for (const QString& page : pages) {
        user.window.resize(1280, 720);
        user.window.show_page(page + "-page");
        if (auto* episodes = user.page()->findChild<QSpinBox*>("episodes")) episodes->setValue(24);
        if (page == "data") show_example_data(user);
        if (page == "scan") user.click("scan");
        if (page == "panels") user.click("draw-panels");
        if (page == "episode") show_episode(user, 12);
        if (page == "train") train_and_wait(user, 0.2);
        if (page == "measure") measure(user);
        user.wait_for_page();
        const QString stem = directory.filePath(page + "-" + environment);
        for (const QSize size : {QSize(1280, 720), QSize(1920, 1080)}) {
            user.window.resize(size);
            for (const bool dark : {false, true}) {
                user.window.set_dark(dark);
                shoot(user, QString("%1-%2-%3.png").arg(stem, dark ? "dark" : "light").arg(size.width()));
            }
        }
        user.window.set_dark(false);
        if (page == "data" || page == "measure") save_report(user, stem + ".pdf");
    }
}

}  // namespace

int main(int argc, char** argv) try {
    const larmor::test::ScratchHome home;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    larmor::use_language(arguments.value(3, "en").toStdString());
    const QDir directory(arguments.value(1, "."));
    directory.mkpath(".");
    arguments.value(2) == "--all" ? shoot_all(directory, arguments.value(4, "transmon"), arguments.mid(5))
                                  : shoot_manual(directory);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
