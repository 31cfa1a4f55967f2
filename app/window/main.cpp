#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>
#include <QSettings>
#include <csignal>
#include <iostream>

#include "support/language.h"
#include "window/main_window.h"

int main(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN);  // a file size limit should fail the write, not end the process
    // Without a display Qt would abort; --help and --version should still work.
    const bool headless = qEnvironmentVariableIsEmpty("DISPLAY") &&
                          qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
                          qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    if (headless) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);  // takes its own options out of argv
    QApplication::setOrganizationName("larmor");
    QApplication::setApplicationName("larmor");
    QApplication::setApplicationVersion(LARMOR_VERSION);
    QApplication::setDesktopFileName("org.larmor.Larmor");
    larmor::use_language(QSettings().value("language").toString().toStdString());

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Workbench for adaptive Bayesian quantum sensing"));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", QApplication::translate("main", "Workspaces, environments, policies or records to open"),
        "[FILE...]");
    parser.process(application);
    if (headless) {
        std::cerr << QApplication::translate("main", "There is no display. larmor-cli works without one.")
                         .toStdString()
                  << '\n';
        return 1;
    }

    larmor::ui::MainWindow window;
    const bool fits = window.screen()->availableSize().height() > window.height() + 40;  // with a title bar
    fits ? window.show() : window.showMaximized();
    // From argv, since a QString changes a name that is not UTF-8.
    QStringList files = parser.positionalArguments();
    for (int i = 1; i < argc; ++i) {
        if (files.removeOne(QString::fromLocal8Bit(argv[i]))) window.open_file(argv[i]);
    }
    if (parser.positionalArguments().isEmpty())
        QTimer::singleShot(0, &window, &larmor::ui::MainWindow::offer_recovery);
    return QApplication::exec();
}
