#include "evaluation/sooner.h"

#include <limits>

#include "files/catalogue.h"
#include "support/suite.h"

using namespace larmor;

class SoonerTest : public QObject {
    Q_OBJECT

    /// n readings leave a variance of 1/n, whatever the heuristic does.
    static Environment level() {
        return make_environment({{"version", "2"},
                                 {"parameters", "x"},
                                 {"parameters.x.min", "-30"},
                                 {"parameters.x.max", "30"},
                                 {"controls", "u"},
                                 {"controls.u.min", "0"},
                                 {"controls.u.max", "1"},
                                 {"model.outcome", "normal"},
                                 {"model.mean", "x + u"},
                                 {"model.sd", "1"},
                                 {"budget.experiments", "100"}});
    }

private Q_SLOTS:
    void a_mean_of_readings_needs_its_closed_form() {
        const Environment environment = level();
        const HeuristicPtr random = find_heuristic("random", environment).contender.heuristic;
        const Headline reached =
            describe_sooner(environment, shares_to_reach(environment, *random, 1 / 19.5, 30));
        QNEAR(std::stod(reached.figure), 5, 0.3);
        QCOMPARE(describe_sooner(environment, shares_to_reach(environment, *random, 1 / 150.0, 100)).figure,
                 "No clear gain");
    }

    void lost_runs_are_counted_and_do_not_hide_the_gain() {
        std::vector<double> shares(95, 0.1);
        shares.resize(100, std::numeric_limits<double>::infinity());
        const Headline headline = describe_sooner(level(), shares);
        QCOMPARE(headline.figure, "10 times sooner");
        QVERIFY(headline.caption.ends_with("Of 100 simulated runs, 95 were sooner and right."));
    }
};

LARMOR_SUITE(SoonerTest);
#include "sooner_test.moc"
