#include <QCoreApplication>
#include <csignal>
#include <iostream>

#include "cli/command.h"
#include "cli/report_option.h"
#include "support/language.h"

int main(int argc, char** argv) try {
    std::signal(SIGXFSZ, SIG_IGN);  // a file size limit should fail the write, not end the process
    int no_arguments = 1;
    qputenv("QT_LOGGING_RULES", "default.warning=false");  // Qt remarks on every locale that is not UTF-8
    const QCoreApplication application(no_arguments, argv);
    larmor::use_language("");
    larmor::cli::ReportOption::remember_arguments(argc, argv);
    return larmor::cli::run_command_line(argc, argv);
} catch (const std::bad_alloc&) {
    std::cerr << "larmor-cli: " << Text::tr("out of memory; use fewer particles, threads or episodes")
              << '\n';
    return 1;
} catch (const std::exception& error) {
    std::cerr << "larmor-cli: " << error.what() << '\n';
    return dynamic_cast<const larmor::InputError*>(&error) != nullptr ? 2 : 1;
}
