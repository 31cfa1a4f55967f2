#include <QDoubleSpinBox>
#include <QProcess>
#include <QSlider>
#include <iostream>

#include "pages/cloud_show.h"
#include "pages/train_page.h"
#include "support/language.h"
#include "support/window_driver.h"

// larmor-screenshots DIRECTORY [--all [LANGUAGE [ENVIRONMENT]]]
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
    WindowDriver user;
    user.choose("environments", "ideal-t");
    train_and_wait(user, {"trpo"}, 0.2);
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

void shoot_all(const QDir& directory, const QString& environment) {
    WindowDriver user(environment.toStdString());
    const auto shoot_page = [&](const QString& page) {
        for (const bool dark : {false, true}) {
            user.window.set_dark(dark);
            for (const QSize size : {QSize(1280, 720), QSize(1920, 1080)}) {
                user.window.resize(size);
                shoot(user, directory.filePath(QString("%1-%2-%3-%4.png")
                                                   .arg(page, environment, dark ? "dark" : "light")
                                                   .arg(size.width())));
            }
        }
    };
    const auto open_page = [&](const QString& page) {
        user.window.show_page(page + "-page");
        if (auto* episodes = user.page()->findChild<QSpinBox*>("episodes")) episodes->setValue(64);
    };
    for (const QString page : {"compare", "start", "environment", "choices"}) {
        open_page(page);
        if (page != "environment") user.wait_for_page();
        shoot_page(page);
    }
    open_page("scan");
    for (const QString scope : {"both", "truth"}) {
        user.choose("scan-scope", scope);
        user.click("scan");
        user.wait_for_page();
        shoot_page("scan-" + scope);
    }
    open_page("panels");
    user.click("draw-panels");
    user.wait_for_page();
    shoot_page("panels");
    for (const QString plot : {"panels", "choices", "scan-errors"})
        user.find<larmor::ui::Plot>(plot)->export_to(directory.filePath(plot + "-" + environment + ".pdf"));
    show_episode(user, 12);
    shoot_page("episode");
    train_and_wait(user, {"trpo"}, 0.1);
    shoot_page("train");
    user.window.show_page("data-page");
    if (environment.startsWith("transmon")) user.window.open(":/records/transmon-sweep.csv");
    user.wait_for_page();
    shoot_page("data");
}

}  // namespace

int main(int argc, char** argv) try {
    const larmor::test::ScratchHome home;
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    larmor::use_language(arguments.value(3, "en").toStdString());
    const QDir directory(arguments.value(1, "."));
    directory.mkpath(".");
    arguments.value(2) == "--all" ? shoot_all(directory, arguments.value(4, "transmon"))
                                  : shoot_manual(directory);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
