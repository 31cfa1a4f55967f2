#include "bench/bench.h"
#include "pages/episode_page.h"
#include "pages/measure_page.h"
#include "support/files.h"
#include "support/stopwatch.h"
#include "support/text.h"
#include "support/window_driver.h"

namespace larmor::bench {
namespace {

void run_event_loop(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Counts the paints of a plot that show a new moment.
class FrameCounter final : public QObject {
public:
    template <class Source>
    FrameCounter(const QWidget* plot, const Source* source, void (Source::*moved)()) {
        plot->findChild<QWidget*>("canvas")->installEventFilter(this);
        connect(source, moved, this, [this] { fresh_ = true; });
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint && std::exchange(fresh_, false)) ++frames;
        return false;
    }

    int frames = 0;

private:
    bool fresh_ = false;
};

double frames_per_second(test::WindowDriver& user, const char* environment) {
    user.choose("environments", environment);
    user.choose("engine", "modes");
    user.find<QSpinBox>("particles")->setValue(20000);
    user.find<QSpinBox>("speed")->setValue(60);
    user.wait_for_page();
    const FrameCounter counter(user.find("posterior"), &user.find<ui::EpisodePage>("episode-page")->player(),
                               &ui::EpisodePlayer::moved);
    user.click("play");
    run_event_loop(3000);
    user.click("play");
    return std::round(counter.frames / 3.0);
}

/// A decaying fringe, as an analogue signal.
QString write_sweep(const QTemporaryDir& directory) {
    Random random;
    std::string text = "time (ns),signal\n";
    for (int i = 0; i < 200; ++i)
        text += filled("%1,%2\n", 40 * i, std::exp(-i / 150.0) * std::cos(0.33 * i) + 0.2 * random.uniform());
    write_atomically(directory.filePath("sweep.csv").toStdString(), text);
    return directory.filePath("sweep.csv");
}

void bench_data(test::WindowDriver& user, const QString& sweep) {
    const Stopwatch since_drop;
    user.window.open(sweep);
    user.wait_for_value("f");
    user.window.repaint();
    print_row("from dropping a file of 200 points to its fit",
              filled("%1 s", rounded(since_drop.seconds(), 2)), "2 s");
}

void bench_measure(test::WindowDriver& user) {
    constexpr int kMilliseconds = 4000;
    Settings settings = load_environment("field-tracking").settings;
    for (const auto& [key, text] : Settings{{"name", "kilohertz"},
                                            {"parameters.f.drift.per", "100 us"},
                                            {"model.duration", "1 ms"},
                                            {"budget.time", "60 s"}})
        settings[key] = text;
    user.window.show_page("measure-page");
    user.window.document().switch_environment(settings);
    user.choose("pace", "true");
    const ui::Measurement& run = user.find<ui::MeasurePage>("measure-page")->measurement();
    user.click("start-run");
    test::WindowDriver::wait_until(
        [&] { return run.view() != nullptr && run.view()->snapshot.outcomes > 0; });
    const std::int64_t before = run.view()->snapshot.outcomes;
    const FrameCounter counter(user.find("run-data"), &run, &ui::Measurement::changed);
    run_event_loop(kMilliseconds);
    print_row("measuring at 1000 outcomes a second",
              filled("%1 frames/s, %2 outcomes/s", 1000 * counter.frames / kMilliseconds,
                     1000 * (run.view()->snapshot.outcomes - before) / kMilliseconds),
              "30, 1000");
    user.click("stop-run");
}

/// A track that has reached its greatest length, dragged to and fro.
void bench_panning(test::WindowDriver& user) {
    constexpr int kFrames = 60;
    Settings settings = load_environment("qubit-tracking").settings;
    settings["budget.time"] = "1700 s";
    user.window.document().switch_environment(settings);
    user.choose("pace", "fastest");
    user.click("show-truth");
    user.click("start-run");
    const ui::Measurement& run = user.find<ui::MeasurePage>("measure-page")->measurement();
    test::WindowDriver::wait_until([&] { return run.can_report() && run.view_is_latest(); });
    const auto* plot = user.find<ui::Plot>("run-data");
    auto* canvas = plot->findChild<QWidget*>("canvas");
    const Stopwatch stopwatch;
    for (int frame = 0; frame < kFrames; ++frame) {
        QTest::keyClick(canvas, frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right, Qt::ShiftModifier);
        canvas->repaint();
    }
    if (!plot->figure().panels.front().x.zoom) throw std::runtime_error("the track has not moved");
    print_row(filled("panning two tracks of %1 points", run.view()->snapshot.track.clock.size()),
              filled("%1 frames/s", std::lround(kFrames / stopwatch.seconds())), "30");
    user.click("show-truth");
    user.choose("pace", "true");
}

std::string stalls_of_jobs(test::WindowDriver& user, const QString& sweep) {
    double longest = 0;
    Stopwatch since_tick;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout,
                     [&] { longest = std::max(longest, std::exchange(since_tick, {}).seconds()); });
    ticker.start(2);
    std::vector<std::string> stalls;
    // Each action is a turn of the event loop, as a user's would be.
    const auto time_job = [&](const char* name, std::initializer_list<std::function<void()>> actions) {
        longest = 0;
        for (const auto& action : actions) {
            action();
            run_event_loop(200);
        }
        run_event_loop(3000);
        stalls.push_back(filled("%1 %2", name, std::lround(1000 * longest)));
    };
    const auto open = [&](const char* page) { return [&user, page] { user.window.show_page(page); }; };
    const auto choose = [&](const char* name) {
        return [&user, name] { user.choose("environments", name); };
    };
    const auto click = [&](const char* id) { return [&user, id] { user.click(id); }; };
    time_job("start", {open("start-page"), choose("nv-lab")});
    time_job("data", {[&] { user.window.open(sweep); }});
    time_job("measure", {open("measure-page"), choose("tune-up"), click("start-run")});
    time_job("the largest form", {open("environment-page")});
    time_job("edit a formula",
             {choose("nv-lab"), open("environment-page"), [&] { user.type("constants.t2", "4 us"); }});
    time_job("compare", {choose("odmr"), open("compare-page")});
    time_job("scan", {choose("t2-10-n"), open("scan-page"), click("scan")});
    time_job("choices", {open("choices-page")});
    time_job("panels", {choose("ideal-t"), open("panels-page"), click("draw-panels")});
    time_job("train", {open("train-page"), click("train")});
    return joined(stalls, ", ");
}

}  // namespace

void bench_window() {
    const Stopwatch since_start;
    test::WindowDriver user("");
    test::WindowDriver::wait_until([&] {
        return !user.drawn("start-posterior", "particles").x.empty() &&
               !user.drawn("start-risk", "trained").x.empty();
    });
    print_row("window: from its creation to an episode and a first curve",
              filled("%1 ms", std::lround(1000 * since_start.seconds())), "500 ms");
    user.window.show_page("episode-page");
    for (const char* name : {"t2-10-t", "multi-n"})
        print_row(filled("playback of %1 with 20000 particles", name),
                  filled("%1 frames/s", frames_per_second(user, name)), "30");

    const QTemporaryDir directory;
    const QString sweep = write_sweep(directory);
    bench_measure(user);
    bench_panning(user);
    bench_data(user, sweep);
    print_row("longest stall of the event loop in each job, in ms", stalls_of_jobs(user, sweep), "100 ms");
}

}  // namespace larmor::bench
