#include "support/suite.h"
#include "support/window_driver.h"

int main(int argc, char** argv) {
    const larmor::test::ScratchHome home;
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    return larmor::test::run_suite(argc, argv);
}
