#pragma once

#include <QTest>
#include <functional>
#include <map>

#include "files/environment_file.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor::test {

/// One program holds many suites, since linking is slow. `PROGRAM NAME` runs the one from NAME.cpp.
std::map<QString, std::function<QObject*()>>& suites();
int run_suite(int argc, char** argv);
bool add_suite(const char* file, const std::function<QObject*()>& make);

inline std::string data_path(const std::string& name) {
    return LARMOR_TESTS_DIR "/" + name;
}
inline std::string data_text(const std::string& name) {
    return read_text(data_path(name), 1U << 24U);
}

/// A built-in environment with some settings changed.
inline Environment variant_of(const std::string& name, Settings changes) {
    changes.merge(load_environment(name).settings);
    return make_environment(changes);
}

/// The message of the InputError that `action` throws.
inline QString complaint(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(no complaint)";
}

}  // namespace larmor::test

#define LARMOR_SUITE(Class) \
    static const bool Class##_is_added = larmor::test::add_suite(__FILE__, [] { return new (Class); })

#define QNEAR(actual, expected, tolerance)                                                                  \
    do {                                                                                                    \
        const double actual_ = (actual), expected_ = (expected), tolerance_ = (tolerance);                  \
        QVERIFY2(std::abs(actual_ - expected_) <= tolerance_,                                               \
                 larmor::filled("%1 is %2, not %3 ± %4", #actual, actual_, expected_, tolerance_).c_str()); \
    } while (false)

#define QREFUSES(statement, words)                                            \
    do {                                                                      \
        const QString message_ = larmor::test::complaint([&] { statement; }); \
        QVERIFY2(message_.contains(words), qPrintable(message_));             \
    } while (false)
