#include "support/suite.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    qputenv("RC_PARAMS", "seed=1 max_success=200");
    return larmor::test::run_suite(argc, argv);
}
