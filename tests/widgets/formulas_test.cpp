#include <QLabel>
#include <QSlider>
#include <QSpinBox>

#include "environment/ramsey/ramsey_settings.h"
#include "judging/estimate_text.h"
#include "pages/episode_page.h"
#include "support/suite.h"
#include "support/window_driver.h"

using namespace larmor;

/// A window on one page and one environment.
struct Physicist : test::WindowDriver {
    Physicist(const QString& page_id, const QString& name, const Settings& changes = {}) {
        window.show_page(page_id + "-page");
        window.document().switch_environment(test::variant_of(name.toStdString(), changes).settings);
    }

    const Environment& environment() { return window.document().environment(); }
    QString label(const QString& id) { return find<QLabel>(id)->text(); }
    const std::vector<figures::Panel>& panels(const QString& plot) {
        return find<ui::Plot>(plot)->figure().panels;
    }
    const std::vector<ui::Lane>& lanes() { return find<ui::EpisodePage>("episode-page")->player().lanes(); }

    bool go_to(int position) {
        if (!wait_until([&] { return !lanes().empty(); })) return false;
        find<QSlider>("slider")->setValue(position);
        return wait_until([&] { return std::ssize(lanes().front().frame.steps) == position + 1; });
    }

    /// Whether every signal that is drawn follows the law at the value of the parameter in its name.
    bool signals_follow(const std::function<double(double, double)>& law) {
        const std::vector<figures::Layer>& layers = panels("fringe").front().layers;
        return !layers.empty() && std::ranges::all_of(layers, [&](const figures::Layer& layer) {
            const double value = QString::fromStdString(layer.name).section(' ', 2, 2).toDouble();
            return std::abs(layer.points.y[20] - law(value, layer.points.x[20])) < 2e-3;
        });
    }
};

namespace {

const figures::Layer* layer_named(const figures::Panel& panel, const std::string& name) {
    const auto found = std::ranges::find(panel.layers, name, &figures::Layer::name);
    return found == panel.layers.end() ? nullptr : &*found;
}

bool region_holds(const figures::Layer& region, double x, double y) {
    return std::ranges::any_of(region.patches, [&](const figures::Patch& box) {
        return x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;
    });
}

}  // namespace

class FormulasTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void a_formula_is_checked_and_drawn_as_it_is_typed() {
        Physicist user("environment", "relaxation");
        const Settings before = user.environment().settings;
        user.start_typing("model.mean", "exp(-t / t11)");
        QVERIFY(user.wait_until([&] { return user.find("model.mean")->property("fault") == 9; }));
        const auto notes = user.page()->findChildren<QLabel*>("setting-error");
        QVERIFY(std::ranges::any_of(notes, [](const QLabel* note) {
            return note->isVisible() && note->text().contains("Did you mean 't1'");
        }));
        user.start_typing("model.mean", "1 / (1 + t / t1)");
        QVERIFY(user.wait_until(
            [&] { return user.signals_follow([](double t1, double t) { return t1 / (t1 + t); }); }));
        QVERIFY(!user.find("model.mean")->property("invalid").toBool());
        QVERIFY(user.environment().settings == before);

        user.type("model.mean", "2 * exp(-t / t1)");
        QVERIFY2(user.label("error").contains("Model → Mean: \"2 * exp(-t / t1)\" is 2 at"),
                 qPrintable(user.label("error")));
        user.click("undo");
        user.type("parameters.t1.max", "3 MHz");
        QVERIFY2(user.label("error").contains("Parameters → t1 → Lowest"), qPrintable(user.label("error")));
        QVERIFY(user.environment().settings == before);
    }

    void names_are_added_changed_and_removed() {
        Physicist user("environment", "relaxation");
        user.type("parameters.t1-name", "life");
        QCOMPARE(user.find<QLineEdit>("model.targets")->text(), "log(life / microsecond)");
        QCOMPARE(user.environment().settings.at("model.prior"), "1 / life");
        user.type("parameters.life-name", "error0");
        QCOMPARE(user.find<QLineEdit>("parameters.life-name")->text(), "life");

        user.click("add-controls");
        QTest::keyClicks(QApplication::focusWidget(), "gain\t");
        QCOMPARE(QApplication::focusWidget()->objectName(), "controls.gain.min");
        user.type("model.mean", "gain^2");
        QVERIFY(user.wait_until([&] { return user.find<QComboBox>("along")->findData("gain") == 1; }));
        user.choose("along", "gain");
        QVERIFY(user.wait_until(
            [&] { return user.signals_follow([](double, double gain) { return gain * gain; }); }));

        user.click("remove-controls.gain");
        QVERIFY(user.label("error").contains("'gain' is unknown"));
        QCOMPARE(user.environment().model->controls.size(), 2U);
        user.type("model.mean", "exp(-t / life)");
        QCOMPARE(user.environment().model->controls.size(), 1U);
        user.click("undo");
        QCOMPARE(user.find<QLineEdit>("controls.gain.max")->text(), "1");
        user.window.show_page("episode-page");
        QVERIFY(user.find("truth-life")->isVisible() && user.find("next-gain")->isVisible());
    }

    void protocols_and_precisions_are_added_to_a_plain_formula() {
        Physicist user("environment", "rabi");
        user.click("add-protocols");
        user.type("protocols.protocol1-name", "decay");
        user.type("protocols.decay.mean", "exp(-rate * t)");
        QCOMPARE(user.environment().version, 3);
        QCOMPARE(user.environment().model->protocols.at(1).name, "decay");
        QVERIFY(user.wait_until([&] { return user.find<QComboBox>("along")->findData("decay:t") == 1; }));
        user.click("add-targets");
        user.type("targets.f.precision", "5 kHz");
        user.type("parameters.f-name", "rabi");
        QCOMPARE(user.environment().model->targets.at(0).name, "rabi");
        QCOMPARE(user.environment().model->targets[0].precision, 5000);
        user.click("remove-protocols.first");
        user.click("remove-protocols.decay");
        QCOMPARE(user.environment().settings.at("model.mean"), "exp(-rate * t)");
    }

    void folded_details_appear_when_they_are_wanted() {
        test::WindowDriver user("odmr");
        user.window.show_page("environment-page");
        user.click("more-parameters.centre");
        QVERIFY(user.find("parameters.centre.sd")->isVisible());
        user.type("parameters.centre.mean", "2870 MHz");
        user.type("parameters.centre.sd", "3 MHz");
        QCOMPARE(user.window.document().environment().model->parameters.front().range.sd, 3e6);
        user.choose("environments", "qubit-tracking");
        QCOMPARE(user.find<QLineEdit>("parameters.f.drift.per")->text(), "1 s");
    }

    void one_click_writes_a_ramsey_sensor_as_formulas() {
        Physicist user("environment", "t2-10-n");
        QVERIFY(user.find<QComboBox>("engine")->findData("grid") >= 0);
        user.click("to-formulas");
        QCOMPARE(user.find<QLineEdit>("constants.t2")->text(), "10");
        QVERIFY(user.wait_until([&] {
            return user.panels("fringe").front().layers.size() == 4 &&
                   user.signals_follow([](double omega, double t) {
                       return (1 - std::exp(-t / 10) * std::cos(omega * t)) / 2;
                   });
        }));
        for (const auto* engine : user.window.findChildren<QComboBox*>("engine"))
            QCOMPARE(engine->findData("grid"), -1);
        user.click("undo");
        QCOMPARE(user.find<QLineEdit>("sensor.t2")->text(), "10");
        QCOMPARE(user.find<QComboBox>("engine")->currentData(), "grid");
    }

    void a_corner_plot_moves_with_the_episode() {
        Physicist user("episode", "odmr", {{"budget.experiments", "25"}});
        user.type("truth-centre", "2.871 GHz");
        user.type("truth-contrast", "0.2");
        QVERIFY(user.go_to(0));
        QCOMPARE(user.panels("posterior").size(), 10U);
        const auto plane = [&] { return user.panels("posterior").at(3); };
        const auto spread = [&] {
            Tally tally;
            const figures::Panel panel = plane();
            for (const double centre : layer_named(panel, "particles")->points.x) tally.add(centre);
            return tally.mean().error * std::sqrt(2000);
        };
        QCOMPARE(plane().y.label, "contrast");
        QNEAR(spread(), 40 / std::sqrt(12), 0.3);
        QVERIFY(user.go_to(25));
        QVERIFY(spread() < 2);
        const figures::Panel last = plane();
        QNEAR(layer_named(last, "truth")->points.x.at(0), 2871, 1e-6);
        QVERIFY(region_holds(*layer_named(last, "95% region"), 2871, 0.2));
        QVERIFY(!region_holds(*layer_named(last, "95% region"), 2860, 0.2));

        const QString command = QString::fromStdString(user.find<ui::EpisodePage>("episode-page")->command());
        QVERIFY(parse_truth(command.section("--truth=", 1).toStdString(), user.environment()) ==
                user.lanes().front().frame.truth);

        user.choose("arrangement", "side-by-side");
        user.choose("view-x", "contrast");
        user.choose("view-y", "with half_width");
        QVERIFY(
            user.wait_until([&] { return user.panels("posterior").front().y.label == "half_width (MHz)"; }));
        QCOMPARE(user.drawn("posterior", "truth").x, std::vector{0.2});
    }

    void runs_are_aligned_by_time_and_their_regions_overlaid() {
        Physicist user("episode", "multi-t");
        user.tick("pgh");
        QVERIFY(user.wait_until([&] { return user.lanes().size() == 2; }));
        QVERIFY(user.go_to(20));
        const double now = user.lanes()[0].frame.steps.back().elapsed;
        const Frame& other = user.lanes()[1].frame;
        QVERIFY(other.steps.size() != 21);
        QVERIFY(other.steps.back().elapsed <= now && other.steps.back().elapsed + other.next[kTime] > now);
        QCOMPARE(user.drawn("errors", "expected").x.at(20), now);
        QCOMPARE(user.panels("posterior").size(), 2U);

        user.choose("arrangement", "overlaid");
        QCOMPARE(user.panels("posterior").size(), 1U);
        for (const ui::Lane& lane : user.lanes()) {
            const Parameters& mean = lane.frame.steps.back().moments.mean;
            const figures::Layer* region =
                layer_named(user.panels("posterior").front(), heuristic_title(lane.heuristic));
            QVERIFY(region != nullptr && region->kind == figures::Layer::Kind::Region);
            QVERIFY(region_holds(*region, mean[kOmega], mean[kRate]));
        }
        QVERIFY(user.find("engine")->isVisible());
    }

    void a_formula_trains_against_its_rivals() {
        Physicist user("train", "relaxation", {{"budget.experiments", "3"}, {"inference.particles", "100"}});
        QVERIFY(user.find("teacher")->isEnabled() && user.find("recipe")->isEnabled());
        user.choose("method", "cem");
        user.find<QSpinBox>("iterations")->setValue(1);
        user.click("train");
        QVERIFY(user.wait_until([&] { return user.window.document().workspace().policies.size() == 1; }));
        QVERIFY(user.wait_until([&] { return !user.drawn("training", "lookahead").y.empty(); }));
        QVERIFY(!user.drawn("training", "imitation").x.empty());
        const auto* tabs = user.find<QTabBar>("measure");
        QVERIFY(tabs->isTabVisible(1) && !tabs->isTabVisible(2) &&
                !tabs->isTabVisible(4));  // a loss, but nothing of TRPO
        const double trained = user.drawn("training", "cem fast 1").y.back();
        QNEAR(trained / user.drawn("training", "lookahead").y.at(0), 1, 0.4);
    }
};

LARMOR_SUITE(FormulasTest);
#include "formulas_test.moc"
