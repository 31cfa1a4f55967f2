#include <QDoubleSpinBox>
#include <QSlider>
#include <iostream>

#include "pages/train_page.h"
#include "support/language.h"
#include "support/window_driver.h"

// larmor-screenshots DIRECTORY [--all [LANGUAGE]]
// Makes the pictures of the manual. With --all: every page, in both themes and two sizes, for review.

namespace {

using larmor::test::WindowDriver;

void shoot(WindowDriver& user, const QString& path) {
    QTest::qWait(300);
    if (!user.window.grab().save(path)) throw std::runtime_error("cannot write " + path.toStdString());
}

void train_and_wait(WindowDriver& user, const QStringList& methods, double minutes) {
    user.window.show_page("train-page");
    user.find<QDoubleSpinBox>("minutes")->setValue(minutes);
    for (const QString& method : methods) {
        user.choose("method", method);
        user.click("train");
    }
    WindowDriver::wait_until([&] { return !user.find<larmor::ui::TrainPage>("train-page")->queue().busy(); });
}

void show_episode(WindowDriver& user, int position) {
    user.window.show_page("episode-page");
    user.wait_for_page();
    user.find<QSlider>("slider")->setValue(position);
    user.wait_for_page();
}

void shoot_manual(const QDir& directory) {
    WindowDriver user;
    user.choose("environments", "ideal-t");
    train_and_wait(user, {"trpo", "cem"}, 1);
    shoot(user, directory.filePath("train.png"));
    user.window.show_page("compare-page");
    for (const char* name : {"trained", "trained-fast"}) user.tick(name, false);
    user.find<QSpinBox>("episodes")->setValue(10000);
    user.wait_for_page();
    shoot(user, directory.filePath("compare.png"));
    user.choose("environments", "t2-100-t");
    user.window.show_page("episode-page");
    user.tick("pgh");
    show_episode(user, 14);
    shoot(user, directory.filePath("episode.png"));
}

void shoot_all(const QDir& directory) {
    WindowDriver user;
    for (const QString environment : {"t2-100-t", "transmon"}) {
        user.window.show_page("compare-page");
        user.find<QSpinBox>("episodes")->setValue(200);
        user.choose("environments", environment);
        user.wait_for_page();
        train_and_wait(user, {"trpo"}, 0.1);
        show_episode(user, 12);
        if (environment == "transmon") user.window.open(":/records/transmon-sweep.csv");
        for (const bool dark : {false, true}) {
            user.window.set_dark(dark);
            user.window.show_page("episode-page");
            user.tick("pgh", dark);
            user.choose("engine", dark ? "modes" : "grid");
            show_episode(user, 12);
            for (const QString page : {"start", "environment", "train", "compare", "episode", "data"}) {
                user.window.show_page(page + "-page");
                if (page == "compare" || page == "data") user.wait_for_page();
                for (const QSize size : {QSize(1280, 720), QSize(1920, 1080)}) {
                    user.window.resize(size);
                    shoot(user, directory.filePath(QString("%1-%2-%3-%4.png")
                                                       .arg(page, environment, dark ? "dark" : "light")
                                                       .arg(size.width())));
                }
            }
        }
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
    arguments.value(2) == "--all" ? shoot_all(directory) : shoot_manual(directory);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
