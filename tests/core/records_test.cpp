#include <rapidcheck.h>

#include <QStringEncoder>
#include <random>

#include "environment/ramsey/ramsey_settings.h"
#include "records/record_file.h"
#include "records/record_table.h"
#include "support/suite.h"

using namespace larmor;

class RecordsTest : public QObject {
    Q_OBJECT

    const Environment bare_ = load_environment("t2-10-n");
    const Environment physical_ = load_environment("transmon");

    [[nodiscard]] Record counts(const std::string& text, const RecordOptions& options = {}) const {
        return parse_recording(decode_text(text), bare_, options).counts;
    }

    [[nodiscard]] Recording sweep(const std::string& text, const RecordOptions& options = {}) const {
        return parse_recording(text, bare_, options);
    }

    static double fringe(int row) { return 0.5 - 0.5 * std::exp(-row / 15.0) * std::cos(0.7 * row); }

    /// The times 0 to 39, each with the cells that `rest` gives.
    static std::string rows_under(std::string header, const std::function<std::string(int)>& rest) {
        for (int row = 0; row < 40; ++row) header += filled("\n%1,%2", row, rest(row));
        return header + "\n";
    }

    static Environment with_control(const std::string& name, const std::string& low, const std::string& top,
                                    const std::string& mean) {
        return parse_environment(filled(R"(version = 2
            parameters.p = {min = 0, max = 1}
            controls.%1 = {min = "%2", max = "%3"}
            constants.top = "%3"
            model = {outcome = "normal", mean = "%4", sd = "1"}
            budget.experiments = 1)",
                                        name, low, top, mean),
                                 "x");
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
        for (const char* title :
             {"wait (ns)", "Time [NS]", "tau/ns", "delay_ns", "time in nanoseconds", "t（ns）"}) {
            QNEAR(parse_recording(filled("%1,signal\n50,0.3\n", title), physical_).sweep.at(0).design[kTime],
                  5e-8, 1e-20);
        }
        QNEAR(parse_recording(decode_text("time (\xB5s),signal\n2,0.3\n", OtherBytes::Latin1), physical_)
                  .sweep.at(0)
                  .design[kTime],
              2e-6, 1e-18);
    }

    void units_in_a_row_of_their_own() {
        const Record record =
            parse_recording("time;shots;ones;phase\n[ns];;;deg\n50;9;3;180\n", physical_).counts;
        QNEAR(record.at(0).design[kTime], 5e-8, 1e-20);
        QNEAR(record.at(0).design[kPhase], std::numbers::pi, 1e-12);
        QCOMPARE(parse_recording("qubit,t (ns),signal\n-,ns,-\n0,50,1\n", physical_).sweep.size(), 1U);
        QREFUSES(parse_recording("t (ns),signal\nus,V\n50,1\n", physical_), "line 2");
    }

    void tiny_times_without_a_unit_are_seconds() {
        const Recording recording = parse_recording("time,shots,ones\n1e-7,20,3\n", physical_);
        QCOMPARE(recording.counts.at(0).design[kTime], 1e-7);
        QCOMPARE(recording.warnings.size(), 1U);
    }

    void qudi_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("signal");
        QTest::addColumn<double>("error");
        const QString old = "#Saved Data\n#sweeps: 12\n#Data:\n#=====\n#Controlled variable(s)\tSignal\t";
        const QString current =
            "# [General]\n# column_headers='Gap (s);;%1'\n# \n# ---- END HEADER ----\n2e-8\t1.25";
        QTest::newRow("old") << old + "Error\n2e-8\t1.25\t0.3\n" << 1.25 << 0.3;
        QTest::newRow("old, alternating") << old + "Signal2\tError\tError2\n2e-8\t1.25\t1\t0.3\t0.4\n"
                                          << 0.25 << 0.5;
        QTest::newRow("old, quoted") << "\"#Controlled variable(s)\"\t\"Signal\"\n\"2e-8\"\t\"1.25\"\n"
                                     << 1.25 << 0.0;
        QTest::newRow("under a title") << "Monday\n" + current.arg("Light ()") << 1.25 << 0.0;
        QTest::newRow("current") << current.arg("Light ()") << 1.25 << 0.0;
        QTest::newRow("alternating") << current.arg("Light ()") + "\t1" << 0.25 << 0.0;
        QTest::newRow("errors") << current.arg("Light ();;Light ()") + "\t0.3" << 1.25 << 0.3;
        QTest::newRow("both") << current.arg("Light ();;Light ()") + "\t1\t0.3\t0.4" << 0.25 << 0.5;
    }

    void qudi() {
        QFETCH(QString, text);
        QFETCH(double, signal);
        QFETCH(double, error);
        const Recording recording = parse_recording(text.toStdString(), physical_);
        QVERIFY(recording.sweep == (std::vector<SweepPoint>{{{2e-8}, signal, error}}));
        QVERIFY(recording.warnings.empty());
    }

    void names_for_a_probability() {
        for (const char* name : {"P1", "p_e", "Excited state population", "state", "value"}) {
            const Recording recording = sweep(filled("time,%1\n1,0.25\n2,0.5\n3,1\n", name));
            QCOMPARE(recording.sweep.at(1).signal, 0.5);
        }
    }

    void vague_names_yield_to_clear_ones() {
        QVERIFY(counts("i,x,time,shots,ones,p1\n7,8,2,4,1,0.25\n") == (Record{{{2}, {4, 1}}}));
        QCOMPARE(sweep("time,signal,signal2,I,Q\n1,5,4,3,2\n").sweep.at(0).signal, 5);
    }

    void shots_weigh_an_analogue_signal() {
        const auto points = sweep("time,shots,probability\n1,4,0.5\n2,400,0.3\n").sweep;
        QCOMPARE(points.at(0).error / points.at(1).error, 10);
    }

    void vanishing_errors_get_the_largest() {
        for (const char* error : {"0", "1e-6", "0.001", "nan"}) {
            const Recording recording =
                sweep(filled("time,signal,error\n1,1,%1\n2,0.5,0.07\n3,0.9,0.04\n", error));
            QCOMPARE(recording.sweep.at(0).error, 0.07);
            QCOMPARE(recording.sweep.at(2).error, 0.04);
            QVERIFY(recording.warnings.at(0).find("1 of 3") != std::string::npos);
        }
        QREFUSES(std::ignore = sweep("time,signal,error\n1,1,-1\n"), "line 2: the error is negative");
    }

    void rows_without_a_result_are_counted() {
        const Recording recording = sweep("time,shots,ones\n1,9,3\n2,9,\n3,9,4\nNaN,NaN,NaN\n");
        QVERIFY(recording.counts == (Record{{{1}, {9, 3}}, {{3}, {9, 4}}}));
        QVERIFY(recording.warnings.at(0).find("2 of 4, the first in line 3") != std::string::npos);
        QREFUSES(std::ignore = sweep("time,signal\n1,nan\n"), "empty");
        QREFUSES(std::ignore = sweep("time,shots,ones\n"), "empty");
    }

    void several_qubits_are_never_mixed() {
        const char* text = "qubit,time,shots,ones\nq1,1,9,3\nq2,1,9,4\n";
        QREFUSES(std::ignore = counts(text), "the qubits q1, q2");
        QREFUSES(std::ignore = counts(text, {.qubit = "q3"}), "the qubits q1, q2");
        QVERIFY(counts(text, {.qubit = "q2"}) == (Record{{{1}, {9, 4}}}));
    }

    void a_measured_phase_is_told_from_a_set_one() {
        const std::string measured = rows_under("time,signal,phase", [](int row) {
            return filled("%1,%2", exact(std::hypot(fringe(row), 1)), exact(std::atan2(1, fringe(row))));
        });
        const Recording polar = sweep(measured);
        QVERIFY(polar.warnings.at(0).find("ambiguous") != std::string::npos);
        QNEAR(polar.sweep.at(5).signal, fringe(5), 1e-9);
        QVERIFY(polar.sweep.at(5).design == Design{5});
        QVERIFY(sweep(measured, {.columns = "time,signal,phase"}).sweep.at(5).design != Design{5});
        const Recording ramp = sweep(rows_under(
            "time,signal,phase", [](int row) { return filled("%1,%2", fringe(row), row / 64.0); }));
        QVERIFY(ramp.warnings.empty());
        QVERIFY(ramp.sweep.at(32).design == (Design{32, 0.5}));
    }

    void steady_references_add_no_noise() {
        const Recording recording = sweep(rows_under("time,bright,dark,counts", [](int row) {
            return filled("%1,20,%2", row % 2 == 0 ? 29 : 31, exact(20 + 10 * fringe(row)));
        }));
        QNEAR(recording.sweep.at(5).signal, fringe(5), 1e-12);
    }

    void calibration_rows_are_found() {
        const std::string text = rows_under("time,signal", [](int row) { return exact(fringe(row)); });
        for (const char* tail :
             {"40,0\n41,1\n", "39,1\n39,0.98\n39,0\n39,0.03\n", "40,0\n41,0\n42,1\n43,1\n44,1.4\n45,1.4\n"})
            QCOMPARE(sweep(text + tail).sweep.size(), 40U);
        QCOMPARE(sweep(text + "40,0\n41,1\n", {.calibration_rows = 0}).sweep.size(), 42U);
    }

    void sweeps_are_not_mistaken_for_calibration() {
        std::mt19937 engine(1);
        std::uniform_real_distribution<double> uniform;
        std::normal_distribution<double> normal;
        int shortened = 0;
        for (int trial = 0; trial < 2000; ++trial) {
            const double step = 3.2 * uniform(engine), rate = 0.1 * uniform(engine), noise = uniform(engine);
            const std::string text = rows_under("time,signal", [&](int row) {
                return exact(std::exp(-rate * row) * std::cos(step * row) + noise * noise * normal(engine));
            });
            shortened += sweep(text).sweep.size() < 40 ? 1 : 0;
        }
        QVERIFY2(shortened <= 4, qPrintable(QString::number(shortened)));
    }

    void a_missing_axis_can_be_supplied() {
        const Recording recording =
            parse_recording("signal\n5\nnan\n7\n", physical_, {.axis = "500 ns:2.5 us"});
        QNEAR(recording.sweep.at(0).design[kTime], 5e-7, 1e-20);
        QNEAR(recording.sweep.at(1).design[kTime], 2.5e-6, 1e-20);
        QREFUSES(parse_recording("signal\n5\n", physical_, {.axis = "2us"}), "first and last");
        QREFUSES(parse_recording("t,signal\n5,1\n", physical_, {.axis = "0:2us"}), "needs no --axis");
    }

    void any_controls_can_be_read() {
        const ControlColumns controls{{.name = "drive", .unit = UnitKind::Frequency},
                                      {.name = "amplitude", .unit = UnitKind::None},
                                      {.name = "turn", .unit = UnitKind::Angle, .optional = true}};
        const RecordTable table =
            read_table("Controlled variable(MHz),amplitude (V),value\n2.5,3,0.1\n", controls, {});
        QCOMPARE(table[control_role(0)].at(0), 2.5e6);
        QCOMPARE(table[control_role(1)].at(0), 3);
        QVERIFY(!table.has(control_role(2)));
        QREFUSES(read_table("drive,value\n1,1\n", controls, {}), "no column holds amplitude");
        QREFUSES(parse_recording("x (Hz),signal\n1,1\n", physical_), "sweeps 'x (Hz)'");
    }

    void a_control_in_tesla_takes_its_header_s_unit() {
        const Environment coil = with_control("B", "0 mT", "5 mT", "cos(p * B / top)");
        const auto field = [&](const char* title) {
            return parse_recording(filled("%1,shots,value\n1.2,1,0\n", title), coil);
        };
        QNEAR(field("B (mT)").counts.at(0).design[0], 1.2e-3, 1e-15);
        QNEAR(field("B (MT)").counts.at(0).design[0], 1.2e-3, 1e-15);
        QNEAR(field("b [G]").counts.at(0).design[0], 1.2e-4, 1e-15);
        QCOMPARE(parse_recording("b,shots,value\n0.0012,1,0\n", coil).warnings.size(), 1U);
        QREFUSES(field("b"), "its range is 0 mT … 5 mT");
        QREFUSES(field("B (mV)"), "takes mT");
        QREFUSES(field("B (bananas)"), "not a unit");
    }

    void a_name_that_ends_like_a_unit_reads_back() {
        for (const auto& [name, top, value] : {std::tuple("theta_deg", "180", 90.0),
                                               {"tau_ns", "100", 50.0},
                                               {"tau_ns", "100 ns", 5e-8},
                                               {"f_mhz", "5 MHz", 2e6}}) {
            const Environment environment =
                with_control(name, filled("0%1", std::string(top).erase(0, std::string(top).find(' '))), top,
                             filled("p * %1 / top", name));
            const Record record{{{value}, {1, 0.5}}};
            QVERIFY2(parse_log(record_csv(environment, record), environment) == record, top);
        }
        const Environment timed = with_control("tau_ns", "0 ns", "100 ns", "p * tau_ns / top");
        QNEAR(parse_recording("tau_ns,value\n50,0\n", timed).counts.at(0).design[0], 5e-8, 1e-20);
    }

    void a_supplied_axis_spans_the_sweep_without_its_calibration() {
        std::string text = "signal\n";
        for (int row = 0; row < 40; ++row) text += exact(fringe(row)) + "\n";
        const Recording recording = sweep(text + "0\n0\n1\n1\n", {.axis = "0:39"});
        QCOMPARE(recording.sweep.size(), 40U);
        QNEAR(recording.sweep[20].design[kTime], 20, 1e-12);
    }

    void the_axis_is_known_without_an_environment() {
        const BareSweep times = read_sweep({.text = "freq (GHz),wait (ms),signal\n5,2,1\n5,4,0\n"});
        QVERIFY(times.unit == UnitKind::Time && times.values == (std::vector{2e-3, 4e-3}));
        const BareSweep frequencies = read_sweep({.text = "freq (GHz),signal\n5,1\n"});
        QVERIFY(frequencies.unit == UnitKind::Frequency && frequencies.values == std::vector{5e9});
        QVERIFY(read_sweep({.text = "time,signal\n5,1\n"}).unit == UnitKind::None);
    }

    void options_become_flags() {
        QCOMPARE(record_flags({}), "");
        QCOMPARE(record_flags({.arrays = "a b,c", .axis = "-1:1MHz", .calibration_rows = 0}),
                 " --arrays 'a b,c' --axis=-1:1MHz --calibration-rows 0");
    }

    void ambiguities_are_named_and_can_be_settled() {
        const char* grouped = "time\tshots\tones\n1,125\t1\t1\n";
        QREFUSES(std::ignore = counts(grouped), "line 2: '1,125' could have");
        QCOMPARE(counts(grouped, {.decimal = DecimalMark::Comma}).at(0).design[kTime], 1.125);
        QCOMPARE(counts(grouped, {.decimal = DecimalMark::Point}).at(0).design[kTime], 1125);
        QREFUSES(parse_recording("time,signal\n5,1\n", physical_), "--time-unit");
        QCOMPARE(
            parse_recording("time,signal\n5,1\n", physical_, {.time_unit = "ms"}).sweep.at(0).design[kTime],
            5e-3);
        QREFUSES(std::ignore = counts("time (us),shots,ones\n5,1,1\n"), "environment has no units");
        QREFUSES(std::ignore = counts("4,10,3\n"), "--columns");
        QCOMPARE(counts("4,10,3\n", {.columns = "ones,shots,time"}).at(0).design[kTime], 3);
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
                record.push_back({{(time + 1.0) / 7e12, ones / 1e3}, {ones + 5, 1.0 * ones}});
            RC_ASSERT(parse_log(record_csv(physical_, record), physical_) == record);
        }));
    }
};

LARMOR_SUITE(RecordsTest);
#include "records_test.moc"
