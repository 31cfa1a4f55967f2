#include "instruments/conversation.h"

#include <dlfcn.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "support/stopwatch.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr int kLookMilliseconds = 20;  // between two looks at the clock, the stop and the process
constexpr std::size_t kFloodBytes = 8U << 20U;
constexpr std::size_t kLinesPassedOn = 100;  // in one call
constexpr std::size_t kLinesKept = 20;
constexpr std::size_t kLettersKept = 300;
/// A driver may greet while it connects. If nothing valid follows within this time, that was the answer.
constexpr double kGreetingSeconds = 10;
/// `larmor.instrument` says this once it has the standard output to itself.
constexpr std::string_view kReady = R"({"ready":true})";

/// The package `larmor` lies beside this library under any prefix, or else in the source tree.
std::string python_path() {
    static const char anchor = 0;
    Dl_info library{};
    dladdr(&anchor, &library);
    const char* given = std::getenv("PYTHONPATH");
    std::string path = given != nullptr ? given : "";
    for (const char* place : {"../share/larmor/python", "../../share/larmor/python", "../../app/python"}) {
        const auto folder = std::filesystem::path(library.dli_fname).parent_path() / place;
        if (std::error_code ignored; std::filesystem::exists(folder / "larmor_client.py", ignored))
            return path.append(path.empty() ? "" : ":").append(folder.lexically_normal());
    }
    return path;
}

}  // namespace

std::string printable_line(std::string line) {
    if (line.size() > kLettersKept) {
        std::size_t end = kLettersKept;
        while (end > 0 && (static_cast<unsigned char>(line[end]) & 0xC0U) == 0x80U) --end;
        line.replace(end, line.size(), "…");
    }
    std::ranges::replace_if(
        line, [](unsigned char letter) { return letter < ' ' || letter == '\x7F'; }, ' ');
    return line;
}

Conversation::Conversation(const std::string& command, std::function<void(const std::string&)> listener)
    : listener_(std::move(listener)) {
    std::signal(SIGPIPE, SIG_IGN);  // writing to a program that has died should fail, and not end Larmor
    if (command == kOwnStreams) {
        requests_ = STDOUT_FILENO;
        output_.descriptor = STDIN_FILENO;
        return;
    }
    process_ = std::make_unique<ChildProcess>(
        split_command(command),
        std::vector<std::string>{"LARMOR_INSTRUMENT=1", "PYTHONPATH=" + python_path()});
    requests_ = process_->input.get();
    output_.descriptor = process_->output.get();
    errors_.descriptor = process_->errors.get();
}

std::optional<std::string> Conversation::ask(const std::string& request, double timeout,
                                             const std::stop_token& stop) {
    std::string_view unsent;
    bytes_ = lines_ = 0;
    // One reply too many would pair every later value with the wrong experiment.
    if (started_) exchange(unsent, 0);
    if (!replies_.empty()) fail(Text::tr("the instrument has answered more often than it was asked"));
    unsent = request;
    // A pipe that is empty takes this much at once.
    if (request.size() <= PIPE_BUF && ::write(requests_, request.data(), request.size()) > 0) unsent = {};
    for (const Stopwatch waiting; replies_.empty();) {
        if (stop.stop_requested()) {
            end();
            if (replies_.empty()) return std::nullopt;
            break;
        }
        const bool quiet = !exchange(unsent, kLookMilliseconds);
        check_output();
        if (!replies_.empty()) break;
        const bool gone =
            output_.descriptor < 0 || (quiet && process_ && process_->ending() && !exchange(unsent, 0));
        if (!stray_.empty() && (gone || waiting.seconds() > std::min(timeout, kGreetingSeconds))) {
            started_ = true;
            check_output();
        }
        if (gone) {
            end();
            fail(ending_.empty() ? Text::tr("the instrument has closed its output")
                                 : filled(Text::tr("the instrument has ended with %1"), ending_));
        }
        if (waiting.seconds() > timeout)
            fail(filled(Text::tr("the instrument has not answered within %1 s"), rounded(timeout, 3)));
    }
    started_ = true;
    stray_.clear();
    std::string reply = std::move(replies_.front());
    replies_.pop_front();
    if (!replies_.empty()) fail(Text::tr("the instrument has answered more often than it was asked"));
    return reply;
}

void Conversation::check_output() {
    if (bytes_ > kFloodBytes)
        fail(filled(Text::tr("the instrument floods its output, with more than %1 MiB in one call"),
                    kFloodBytes >> 20U));
    if (started_ && !stray_.empty())
        fail(filled(Text::tr("the instrument has answered '%1', which is no JSON object"), excerpt(stray_)));
}

bool Conversation::exchange(std::string_view& unsent, int milliseconds) {
    std::array<pollfd, 3> watched{{{.fd = output_.descriptor, .events = POLLIN},
                                   {.fd = errors_.descriptor, .events = POLLIN},
                                   {.fd = unsent.empty() ? -1 : requests_, .events = POLLOUT}}};
    if (::poll(watched.data(), watched.size(), milliseconds) <= 0) return false;
    if (watched[1].revents != 0) read_from(errors_);
    if (watched[0].revents != 0) read_from(output_);
    if (watched[2].revents != 0) {
        const ssize_t sent =
            ::write(requests_, unsent.data(), std::min<std::size_t>(unsent.size(), PIPE_BUF));
        if (sent > 0) unsent.remove_prefix(static_cast<std::size_t>(sent));
        if (sent < 0 && errno == EPIPE) unsent = {};  // its output or its end will say why
    }
    return true;
}

void Conversation::read_from(Stream& stream) {
    std::array<char, 1U << 16U> buffer;
    const ssize_t count = ::read(stream.descriptor, buffer.data(), buffer.size());
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) return;
    if (count <= 0) stream.descriptor = -1;
    // What ends without a line end is a line too.
    std::string_view rest =
        count > 0 ? std::string_view(buffer.data(), static_cast<std::size_t>(count)) : "\n";
    bytes_ += rest.size();
    if (bytes_ > kFloodBytes + buffer.size()) return;
    for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
        take_line(stream, std::exchange(stream.unfinished, {}).append(rest.substr(0, end)));
        rest.remove_prefix(end + 1);
    }
    if (stream.unfinished.size() < kFloodBytes) stream.unfinished.append(rest);
}

void Conversation::take_line(const Stream& stream, std::string line) {
    const std::string_view text = trimmed(line);
    if (text.empty()) return;
    if (&stream == &output_ && text == kReady) {
        started_ = true;
        return stray_.clear();
    }
    if (&stream == &output_ && text.starts_with('{')) return replies_.push_back(std::move(line));
    last_lines_.push_back(printable_line(std::move(line)));
    if (&stream == &output_) stray_ = last_lines_.back();
    if (listener_ && ++lines_ <= kLinesPassedOn) listener_(last_lines_.back());
    if (last_lines_.size() > kLinesKept) last_lines_.pop_front();
}

bool Conversation::wait_for_end() {
    constexpr int kShortLookMilliseconds = 2;
    std::string_view nothing;
    for (const Stopwatch waiting; waiting.seconds() < kGraceSeconds;) {
        const bool ended = process_->ending().has_value();
        if (!exchange(nothing, ended ? 0 : kShortLookMilliseconds) && ended) return true;
    }
    return false;
}

void Conversation::end() {
    requests_ = -1;
    if (!process_) return;
    process_->input.reset();
    if (wait_for_end()) {
        ending_ = process_->ending().value_or("");
    } else {
        process_->signal_group(SIGTERM);
        wait_for_end();
    }
    process_.reset();
    take_line(errors_, std::exchange(errors_.unfinished, {}));
    output_.descriptor = errors_.descriptor = -1;
}

void Conversation::fail(const std::string& cause) {
    end();
    std::string message = cause;
    if (!last_lines_.empty()) message.append("\n").append(Text::tr("Its last lines of output:"));
    for (const std::string& line : last_lines_) message += "\n  " + line;
    throw InstrumentError(message);
}

}  // namespace larmor
