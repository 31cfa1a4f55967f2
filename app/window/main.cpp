#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QLibraryInfo>
#include <QScreen>
#include <QSettings>
#include <algorithm>
#include <csignal>
#include <iostream>

#include "support/language.h"
#include "window/main_window.h"

namespace {

bool has_wayland_plugin() {
    QStringList folders = qEnvironmentVariable("QT_PLUGIN_PATH").split(':', Qt::SkipEmptyParts);
    folders << QLibraryInfo::path(QLibraryInfo::PluginsPath);
    for (QString& folder : folders) folder += "/platforms";
    folders << qEnvironmentVariable("QT_QPA_PLATFORM_PLUGIN_PATH").split(':', Qt::SkipEmptyParts);
    return std::ranges::any_of(
        folders, [](const QString& folder) { return !QDir(folder).entryList({"libqwayland*"}).isEmpty(); });
}

enum class Screen { Usable, None, NeedsWaylandPlugin };

/// Qt aborts if it cannot open a display. This picks X11 where Wayland lacks its plugin, and without any
/// display no screen at all, so that --help and --version still work.
Screen choose_display() {
    const QString asked = qEnvironmentVariable("QT_QPA_PLATFORM");
    const bool wayland =
        asked.isEmpty() ? !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") : asked.startsWith("wayland");
    if (wayland ? has_wayland_plugin() : !asked.isEmpty()) return Screen::Usable;
    const bool x11 = !qEnvironmentVariableIsEmpty("DISPLAY");
    qputenv("QT_QPA_PLATFORM", x11 ? "xcb" : "offscreen");
    if (x11) return Screen::Usable;
    return wayland ? Screen::NeedsWaylandPlugin : Screen::None;
}

}  // namespace

int main(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN);  // a file size limit should fail the write, not end the process
    const Screen display = choose_display();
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
    if (display != Screen::Usable) {
        const QString cause =
            display == Screen::None
                ? QApplication::translate("main", "There is no display. larmor-cli works without one.")
                : QApplication::translate(
                      "main", "Qt lacks its plugin for Wayland. Install the package qt6-wayland.");
        std::cerr << cause.toStdString() << '\n';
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
