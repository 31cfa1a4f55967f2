#include "support/suite.h"

#include <QFileInfo>

namespace larmor::test {

std::map<QString, std::function<QObject*()>>& suites() {
    static std::map<QString, std::function<QObject*()>> all;
    return all;
}

bool add_suite(const char* file, const std::function<QObject*()>& make) {
    return suites().emplace(QFileInfo(file).baseName(), make).second;
}

int run_suite(int argc, char** argv) {
    if (argc < 2 || !suites().contains(argv[1])) {
        for (const auto& entry : suites()) qInfo("%s %s", argv[0], qPrintable(entry.first));
        return 2;
    }
    const std::unique_ptr<QObject> suite(suites().at(argv[1])());
    return QTest::qExec(suite.get(), argc - 1, argv + 1);
}

}  // namespace larmor::test
