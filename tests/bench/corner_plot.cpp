#include <QSpinBox>
#include <ctime>

#include "bench/bench.h"
#include "pages/episode_page.h"
#include "support/text.h"
#include "support/window_driver.h"

namespace larmor::bench {
namespace {

double cpu_seconds(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace

void bench_corner_plot() {
    test::WindowDriver user;
    user.window.show_page("episode-page");
    user.choose("environments", "nv-lab");
    user.find<QSpinBox>("particles")->setValue(20000);
    ui::EpisodePlayer& player = user.find<ui::EpisodePage>("episode-page")->player();
    test::WindowDriver::wait_until([&] { return !player.lanes().empty(); });
    QEventLoop loop;
    QObject::connect(&player, &ui::EpisodePlayer::moved, &loop, &QEventLoop::quit);
    const double start = cpu_seconds(CLOCK_PROCESS_CPUTIME_ID);
    const double start_of_drawing = cpu_seconds(CLOCK_THREAD_CPUTIME_ID);
    for (int position = 1; position <= player.length(); ++position) {
        player.seek(position);
        loop.exec();
        QApplication::processEvents();  // lays out
        QApplication::processEvents();  // paints
    }
    const double drawing = cpu_seconds(CLOCK_THREAD_CPUTIME_ID) - start_of_drawing;
    const double both = cpu_seconds(CLOCK_PROCESS_CPUTIME_ID) - start;
    print_row("corner plot of nv-lab with 20000 particles, in CPU time of filter and drawing together",
              filled("%1 frames/s (drawing alone: %2)", std::lround(player.length() / both),
                     std::lround(player.length() / drawing)),
              "30");
}

}  // namespace larmor::bench
