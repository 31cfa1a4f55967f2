#include "cli/terminal.h"

#include <poll.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <iostream>
#include <thread>
#include <utility>

#include "evaluation/wording.h"
#include "files/catalogue.h"
#include "files/environment_file.h"
#include "instruments/child_process.h"
#include "live/live_run.h"
#include "support/text.h"

namespace larmor::cli {
namespace {

/// Columns on a terminal: continuation bytes take none, and CJK characters two.
std::size_t display_width(const std::string& text) {
    std::size_t width = 0;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if ((byte & 0xC0U) != 0x80U) width += byte >= 0xE3U ? 2 : 1;
    }
    return width;
}

}  // namespace

void print_table(const std::vector<Row>& rows) {
    std::vector<std::size_t> widths(rows.front().size(), 0);
    for (const Row& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], display_width(row[i]));
    }
    for (const Row& row : rows) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i)
            std::cout << row[i] << std::string(widths[i] + 2 - display_width(row[i]), ' ');
        print_line(row.back());
    }
}

void print_line(const std::string& line) {
    std::cout << line << '\n';
}
void note(const std::string& line) {
    std::cerr << line << '\n';
}
void warn(const std::string& message) {
    note(filled(Text::tr("warning: %1"), message));
}

void warn_of_torn_line(const LiveRun& run) {
    if (const OutcomeLog* log = run.log(); log != nullptr && !log->torn_line().empty()) {
        warn(filled(Text::tr("the unfinished last line '%1' was never acknowledged, and is dropped"),
                    excerpt(log->torn_line())));
    }
}

void print_posterior(const Environment& environment, const std::vector<Mode>& modes,
                     const CredibleRegion& region) {
    for (const std::string& line : describe_modes(environment, modes)) print_line(line);
    print_line(describe_region(environment, region));
}

void ProgressLine::show(double share, const std::string& status) {
    if (isatty(STDERR_FILENO) == 0) return;
    if (first_share_ < 0) {
        first_share_ = share;
        first_seconds_ = stopwatch_.seconds();
    }
    std::cerr << "\r\033[K" << std::lround(100 * share) << "%  " << status;
    if (share > first_share_) {
        const double left = (stopwatch_.seconds() - first_seconds_) * (1 - share) / (share - first_share_);
        std::cerr << "  " << filled(Text::tr("%1 left"), duration_text(left));
    }
    shown_ = true;
}

void ProgressLine::clear() {
    if (std::exchange(shown_, false)) std::cerr << "\r\033[K";
}

std::stop_token stop_on_interrupt() {
    // nohup ignores hang-ups, and so asks to go on without anyone who reads.
    struct sigaction hang_up {};
    sigaction(SIGHUP, nullptr, &hang_up);
    const bool detached = hang_up.sa_handler == SIG_IGN;
    sigset_t stopping;
    sigemptyset(&stopping);
    sigaddset(&stopping, SIGINT);
    sigaddset(&stopping, SIGTERM);
    if (!detached) sigaddset(&stopping, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &stopping, nullptr);
    std::signal(SIGPIPE, SIG_IGN);  // the work is saved even if nobody hears of it
    std::stop_source source;
    std::thread([stopping, source, detached]() mutable {
        // Without events to wait for, a descriptor reports only that its terminal or its reader has gone.
        std::array<pollfd, 2> watched{{{.fd = signalfd(-1, &stopping, SFD_CLOEXEC), .events = POLLIN},
                                       {.fd = detached ? -1 : STDOUT_FILENO}}};
        while (poll(watched.data(), watched.size(), -1) < 0 || watched[1].revents == POLLNVAL) {
            if (watched[1].revents == POLLNVAL) watched[1].fd = -1;
        }
        source.request_stop();
        // `timeout` and shells may deliver one interruption twice, to the process and to its group.
        constexpr double kRepeatedSignalSeconds = 0.2;
        int received = 0;
        for (const Stopwatch since; sigwait(&stopping, &received) == 0 &&
                                    (received == SIGHUP || since.seconds() < kRepeatedSignalSeconds);) {
        }
        ChildProcess::kill_latest();
        _exit(1);
    }).detach();
    return source.get_token();
}

Environment named_environment(const std::string& name) {
    Environment environment = load_environment(name);
    for (const std::string& warning : environment_warnings(environment))
        warn(filled("%1: %2", name, warning));
    return environment;
}

Contender named_heuristic(const std::string& name, const Environment& environment, int threads) {
    FoundHeuristic found = find_heuristic(name, environment, threads);
    if (!found.warning.empty()) warn(found.warning);
    if (!found.same_as.empty()) note(name + " = " + found.same_as);
    return std::move(found.contender);
}

std::shared_ptr<const Mismatch> named_mismatch(const std::string& name, const Environment& believed) {
    if (name.empty()) return nullptr;
    return within("--truth-from",
                  [&] { return std::make_shared<const Mismatch>(believed, load_environment(name)); });
}

}  // namespace larmor::cli
