#include <rapidcheck.h>

#include <QTemporaryDir>

#include "instruments/program_instrument.h"
#include "support/files.h"
#include "support/suite.h"

using namespace larmor;

class InstrumentsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void words_quoted_for_a_shell_come_back() {
        const auto letters = rc::gen::elementOf(std::string("a \t'\"\\$*-"));
        QVERIFY(rc::check([&] {
            const auto words = *rc::gen::nonEmpty(
                rc::gen::container<std::vector<std::string>>(rc::gen::container<std::string>(letters)));
            std::string command;
            for (const std::string& word : words) command += shell_word(word) + " ";
            RC_ASSERT(split_command(command) == words);
        }));
    }

    void no_control_outside_its_range_is_sent() {
        const Environment environment = load_environment("rabi");
        const QTemporaryDir folder;
        const std::string heard = folder.filePath("heard").toStdString();
        {
            ProgramInstrument instrument(
                environment, {filled(R"(sh -c 'read -r call; echo "$call" > "$0"; echo {\"values\":[3]}' %1)",
                                     shell_word(heard))});
            for (const double time : {-1e-9, 10.1e-6, std::nan("")})
                QREFUSES(instrument.measure({{{time}}}, {}), "t is out of range");
            QCOMPARE(instrument.measure({{{10e-6 * (1 + 1e-12)}}}, {}).value_or(Answer{}).values,
                     std::vector{3.0});
        }
        const std::string call = read_text(heard, limits::kLineBytes);
        const double sent =
            parse_number(call.substr(call.find("\"t\":") + 4, call.find('}') - call.find("\"t\":") - 4))
                .value_or(0);
        QVERIFY(sent > 9.99e-6 && sent <= environment.model->controls[0].range.max);
    }
};

LARMOR_SUITE(InstrumentsTest);
#include "instruments_test.moc"
