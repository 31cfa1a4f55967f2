#include <rapidcheck.h>

#include "records/record_file.h"
#include "support/suite.h"

using namespace larmor;

class ProtocolRecordsTest : public QObject {
    Q_OBJECT

    const Environment qubit_ = parse_environment(R"(version = 3
        parameters = {f = {min = "1 MHz", max = "3 MHz"}, gain = {min = 0, max = 1}}
        controls.a = {min = 0, max = 1}
        controls.t = {min = "0 us", max = "9 us"}
        controls.phase = {min = "0 deg", max = "360 deg", periodic = true}
        protocols.fringe = {outcome = "binomial", mean = "(1 - cos(f * t + phase)) / 2", shots = {min = 1, max = 99}}
        protocols.level = {outcome = "normal", mean = "gain * a", sd = "1"}
        budget.experiments = 9)",
                                                 "qubit");
    const std::size_t fringe_ = qubit_.model->protocols[0].name == "fringe" ? 0 : 1;
    const std::size_t level_ = 1 - fringe_;

    [[nodiscard]] Record read(const std::string& text, const RecordOptions& options = {}) const {
        return parse_recording(text, qubit_, options).counts;
    }

private Q_SLOTS:
    void a_log_leaves_unused_controls_empty() {
        const Record record{{{{0, 2e-6, 1}, fringe_, 40, 0, 1}, {40, 7}},
                            {{{0.5}, level_, 1, 0.25, 2}, {1, -0.5}}};
        const std::string text =
            "protocol,a,t,phase,shots,value,clock,call\nfringe,,2e-06,1,40,7,0,1\nlevel,0.5,,,1,-0.5,0.25,"
            "2\n";
        QCOMPARE(record_csv(qubit_, record), text);
        QVERIFY(parse_log(text, qubit_) == record);
    }

    void written_records_read_back() {
        QVERIFY(rc::check([this](const std::vector<std::pair<bool, std::uint8_t>>& rows) {
            Record record;
            for (const auto& [fringe, number] : rows) {
                Design design{.protocol = fringe ? fringe_ : level_, .shots = number + 1};
                design.controls = fringe ? Controls{0, number / 3e7, number / 7.0} : Controls{number / 255.0};
                if (number % 2 == 0) design.clock = static_cast<double>(record.size()) / 3;
                design.call = std::ssize(record) / 2 + 1;
                record.push_back({design, {number + 1, fringe ? number : number / 9.0}});
            }
            RC_ASSERT(parse_log(record_csv(qubit_, record), qubit_) == record);
        }));
    }

    void another_program_may_use_units_and_count_calls_from_zero() {
        const Record record =
            read("Call;Clock (ms);Protocol;t (us);shots;value\n0;1,5;fringe;2;9;3\n0;;fringe;4;9;3\n");
        QNEAR(record.at(0).design.clock, 1.5e-3, 1e-18);
        QNEAR(record.at(1).design[1], 4e-6, 1e-18);
        QCOMPARE(record.at(1).design.clock, Design::kUnstatedClock);
        QCOMPARE(first_call(record), 2U);
    }

    void a_record_of_one_protocol_needs_only_its_controls() {
        const Record record = read("x (ns),shots,ones\n500,9,3\n", {.protocol = "fringe"});
        QCOMPARE(record.at(0).design.protocol, fringe_);
        QNEAR(record.at(0).design[1], 5e-7, 1e-18);
        QCOMPARE(
            parse_recording("a,signal\n1,2\n", qubit_, {.protocol = "level"}).sweep.at(0).design.protocol,
            level_);
        QCOMPARE(read("protocol,a,value\nfringe,,1\nlevel,1,2\n", {.protocol = "level"}).size(), 1U);
    }

    void faults_name_their_line() {
        const std::string start = "protocol,a,t,shots,value,clock\nlevel,1,,1,0.5,2\n";
        QREFUSES(std::ignore = read(start + "frnige,,1e-6,9,3,\n"),
                 "line 3: the protocol 'frnige' is unknown. Did you mean");
        QREFUSES(std::ignore = read(start + "fringe,1,,9,3,\n"),
                 "line 3: the protocol fringe needs a value of t");
        QREFUSES(std::ignore = read(start + "fringe,,1e-6,9,0.5,\n"), "line 3: '0.5' is not a whole number");
        QREFUSES(std::ignore = read(start + "fringe,,1e-6,9,3,1\n"), "line 3: the clock runs backwards");
        QREFUSES(std::ignore = read("t,shots,value\n1e-6,9,3\n"), "PROTOCOL=FILE");
    }
};

LARMOR_SUITE(ProtocolRecordsTest);
#include "protocol_records_test.moc"
