#include <rapidcheck.h>

#include <QStringEncoder>

#include "records/record_file.h"
#include "support/suite.h"

using namespace larmor;

class RecordsTest : public QObject {
    Q_OBJECT

    const Environment bare_ = load_environment("t2-10-n");
    const Environment physical_ = load_environment("transmon");

    [[nodiscard]] Record counts(const std::string& text, const RecordOptions& options = {}) const {
        return parse_recording(decode_text(text), bare_, options).counts;
    }

private Q_SLOTS:
    void files_as_people_save_them_data() {
        QTest::addColumn<QByteArray>("bytes");
        const char* clean = "time,shots,ones\n1.5,1000,7\n12.25,20,0\n";
        QTest::newRow("clean") << QByteArray(clean);
        QTest::newRow("semicolon, decimal comma") << QByteArray("time;shots;ones\n1,5;1.000;7\n12,25;20;0");
        QTest::newRow("tabs, CRLF, BOM")
            << QByteArray("\xEF\xBB\xBFtime\tshots\tones\r\n1.5\t1000\t7\r\n12.25\t20\t0\r\n");
        QTest::newRow("title, comments, blanks") << QByteArray(
            "Run 7, Monday\n# time,signal\n\ntime,shots,ones\n1.5,1000,7\n,,\n# paused\n12.25,20,0\n\n");
        QTest::newRow("order, case, extras")
            << QByteArray("Ones, note ,TIME,Shots,\n7,\"a, b\",1.5,\"1,000\",\n0,,1.225E1,20.0,\n");
        QTest::newRow("blanks between") << QByteArray("# time shots ones\n 1.5   1000 7\n12.25  20   0\n");
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(clean)));
        QTest::newRow("UTF-16 without a mark")
            << QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(QString(clean)));
    }

    void files_as_people_save_them() {
        QFETCH(QByteArray, bytes);
        QVERIFY(counts(bytes.toStdString()) == (Record{{{1.5}, {1000, 7}}, {{12.25}, {20, 0}}}));
    }

    void single_shots() {
        QVERIFY(counts("tau,outcome\n2,1\n3,0\n") == (Record{{{2}, {1, 1}}, {{3}, {1, 0}}}));
    }

    void units_in_the_header() {
        for (const char* title : {"wait (ns)", "Time [NS]", "tau/ns", "delay_ns"}) {
            QNEAR(parse_recording(filled("%1,signal\n50,0.3\n", title), physical_).sweep.at(0).design.time,
                  5e-8, 1e-20);
        }
        QNEAR(parse_recording(decode_text("time (\xB5s),signal\n2,0.3\n", OtherBytes::Latin1), physical_)
                  .sweep.at(0)
                  .design.time,
              2e-6, 1e-18);
    }

    void units_in_a_row_of_their_own() {
        const Record record =
            parse_recording("time;shots;ones;phase\n[ns];;;deg\n50;9;3;180\n", physical_).counts;
        QNEAR(record.at(0).design.time, 5e-8, 1e-20);
        QNEAR(record.at(0).design.phase, std::numbers::pi, 1e-12);
    }

    void tiny_times_without_a_unit_are_seconds() {
        const Recording recording = parse_recording("time,shots,ones\n1e-7,20,3\n", physical_);
        QCOMPARE(recording.counts.at(0).design.time, 1e-7);
        QCOMPARE(recording.warnings.size(), 1U);
    }

    void qudi() {
        const Recording recording = parse_recording(
            "#Saved Data\n#sweeps: 12\n#Data:\n#=====\n#Controlled "
            "variable(s)\tSignal\tSignal2\tError\tError2\n"
            "2.0e-08\t1.25e+00\t0.9\t1.0e-03\t2e-3\n",
            physical_);
        QVERIFY(recording.sweep == (std::vector<SweepPoint>{{{2e-8}, 1.25, 1e-3}}));
        QCOMPARE(recording.warnings.size(), 2U);
    }

    void ambiguities_are_named_and_can_be_settled() {
        const char* grouped = "time\tshots\tones\n1,125\t1\t1\n";
        QREFUSES(std::ignore = counts(grouped), "line 2: '1,125' could have");
        QCOMPARE(counts(grouped, {.decimal = DecimalMark::Comma}).at(0).design.time, 1.125);
        QCOMPARE(counts(grouped, {.decimal = DecimalMark::Point}).at(0).design.time, 1125);
        QREFUSES(parse_recording("time,signal\n5,1\n", physical_), "--time-unit");
        QCOMPARE(
            parse_recording("time,signal\n5,1\n", physical_, {.time_unit = "ms"}).sweep.at(0).design.time,
            5e-3);
        QREFUSES(std::ignore = counts("time (us),shots,ones\n5,1,1\n"), "environment has no units");
        QREFUSES(std::ignore = counts("4,10,3\n"), "--columns");
        QCOMPARE(counts("4,10,3\n", {.columns = "ones,shots,time"}).at(0).design.time, 3);
        QREFUSES(std::ignore = counts("time,ones\n4,7\n"), "--shots");
        QCOMPARE(counts("time,ones\n4,7\n", {.shots = 9}).at(0).outcome.shots, 9);
        QREFUSES(std::ignore = counts("time,shots,ones\n4,8,7\n", {.shots = 9}), "--shots says 9");
        QREFUSES(std::ignore = counts("time;shots;ones\n950;9;1\n1.000;9;1\n"), "line 3: '1.000' could have");
        QREFUSES(std::ignore = counts("2024,12,22\ntime,shots,ones\n1,1,1\n"), "line 1 has numbers above");
        QREFUSES(std::ignore = counts("time,t,ones\n4,5,1\n"), "several columns");
    }

    void bad_rows_name_their_line() {
        const auto with_row = [this](const std::string& row) {
            std::ignore = counts("time,shots,ones\n1.5,1,1\n" + row);
        };
        QREFUSES(with_row("2,5,6"), "line 3: ones (6) is above shots (5)");
        QREFUSES(with_row("2,5"), "line 3: there are 2 values");
        QREFUSES(with_row("2,5,5,1"), "line 3: there are 4 values");
        QREFUSES(with_row("-2,5,1"), "the time must lie");
        QREFUSES(with_row("nan,5,1"), "not a number");
        QREFUSES(with_row("#DIV/0!,5,1"), "not a number");
        QREFUSES(std::ignore = counts("1.O,10,3\n2,10,3\n", {.columns = "time,shots,ones"}), "line 1");
        QREFUSES(with_row("2,5,0.5"), "not a whole number");
        QREFUSES(with_row("0,5,1"), "impossible at time 0");
        QREFUSES(with_row(std::string(70000, '1')), "longer than the limit");
    }

    void written_records_read_back() {
        QVERIFY(rc::check([this](const std::vector<std::pair<std::uint32_t, std::uint16_t>>& rows) {
            Record record;
            for (const auto& [time, ones] : rows)
                record.push_back({{(time + 1.0) / 7e12, ones / 1e3}, {ones + 5, ones}});
            RC_ASSERT(parse_recording(record_csv(physical_, record), physical_).counts == record);
        }));
    }
};

LARMOR_SUITE(RecordsTest);
#include "records_test.moc"
