#include "records/record_file.h"
#include "support/suite.h"

using namespace larmor;

class QuadraturesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void both_are_kept_in_any_form() {
        for (const char* text : {"f (GHz),I,Q\n5,1,0\n6,nan,nan\n7,0,0.1\n",
                                 "f (GHz),magnitude,readout phase (deg)\n5,1,0\n6,,\n7,0.1,90\n",
                                 "f (GHz),magnitude (dB),arg\n5,0,0\n\n7,-20,1.5707963267949\n"}) {
            const Recording recording = read_sweep({.text = text}).recording;
            QCOMPARE(recording.iq.size(), 2U);
            QNEAR(std::abs(recording.iq[0] - 1.0) + std::abs(recording.iq[1] - std::complex(0.0, 0.1)), 0,
                  1e-12);
            QCOMPARE(recording.sweep[1].design[0], 7e9);
            QCOMPARE(recording.lines[1], 4U);
        }
    }

    void a_sweep_without_an_environment_is_in_hertz_or_plain() {
        QNEAR(read_sweep({.text = "detuning (Mrad/s),signal\n6.283185307,1\n"}).values.at(0), 1e6, 1e-3);
        const BareSweep sweep = read_sweep({.text = "amplitude,shots,ones\n0.5,9,3\n"});
        QVERIFY(sweep.unit == UnitKind::None && sweep.recording.counts == (Record{{{0.5}, {9, 3}}}));
    }
};

LARMOR_SUITE(QuadraturesTest);
#include "quadratures_test.moc"
