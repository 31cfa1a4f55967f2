#include "instruments/child_process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstring>
#include <utility>

#include "support/text.h"

namespace larmor {
namespace {

std::atomic<pid_t>& latest_child() {
    static std::atomic<pid_t> id = 0;
    return id;
}

void open_pipe(Descriptor& reading, Descriptor& writing) {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) throw std::runtime_error(std::strerror(errno));
    reading.reset(ends[0]);
    writing.reset(ends[1]);
}

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
    return pointers;
}

void add_inherited(std::vector<std::string>& variables) {
    const std::vector<std::string> own = variables;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
        if (std::ranges::none_of(own, [&](const std::string& one) { return one.starts_with(name); }))
            variables.emplace_back(*entry);
    }
}

}  // namespace

std::vector<std::string> split_command(std::string_view command) {
    std::vector<std::string> words;
    bool in_word = false;
    char quote = 0;
    for (std::size_t i = 0; i < command.size(); ++i) {
        const char letter = command[i];
        if (quote == 0 && std::string_view(" \t\n").find(letter) != std::string_view::npos) {
            in_word = false;
            continue;
        }
        if (!std::exchange(in_word, true)) words.emplace_back();
        const char next = i + 1 < command.size() ? command[i + 1] : '\0';
        if (letter == '\\' && next != 0 &&
            (quote == 0 || (quote == '"' && std::strchr("\"\\$`", next) != nullptr))) {
            words.back() += command[++i];
        } else if (quote == 0 ? letter == '"' || letter == '\'' : letter == quote) {
            quote = quote == 0 ? letter : '\0';
        } else {
            words.back() += letter;
        }
    }
    if (quote != 0) refuse(Text::tr("a quote is not closed"));
    if (words.empty()) refuse(Text::tr("the instrument's command is empty"));
    return words;
}

void Descriptor::reset(int number) {
    if (number_ >= 0) ::close(number_);
    number_ = number;
}

ChildProcess::ChildProcess(std::vector<std::string> words, std::vector<std::string> variables) {
    std::array<Descriptor, 3> far_ends;
    open_pipe(far_ends[STDIN_FILENO], input);
    open_pipe(output, far_ends[STDOUT_FILENO]);
    open_pipe(errors, far_ends[STDERR_FILENO]);
    ::fcntl(input.get(), F_SETFL, O_NONBLOCK);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (std::size_t stream = 0; stream < far_ends.size(); ++stream)
        posix_spawn_file_actions_adddup2(&actions, far_ends[stream].get(), static_cast<int>(stream));
    // It would inherit the signals that Larmor blocks or ignores.
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    add_inherited(variables);
    const int fault = ::posix_spawnp(&id_, words.front().c_str(), &actions, &attributes,
                                     pointers_to(words).data(), pointers_to(variables).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (fault != 0) refuse(Text::tr("cannot start '%1': %2"), excerpt(words.front()), std::strerror(fault));
    latest_child() = id_;
}

ChildProcess::~ChildProcess() {
    pid_t own = id_;
    latest_child().compare_exchange_strong(own, 0);
    signal_group(SIGKILL);
    while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::optional<std::string> ChildProcess::ending() const {
    // Until the destructor collects it, its number cannot pass to another process.
    siginfo_t info{};
    if (::waitid(P_PID, static_cast<id_t>(id_), &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid == 0)
        return std::nullopt;
    return filled(info.si_code == CLD_EXITED ? Text::tr("status %1") : Text::tr("signal %1"), info.si_status);
}

void ChildProcess::signal_group(int signal) const {
    ::kill(-id_, signal);
}

void ChildProcess::kill_latest() {
    if (const pid_t id = latest_child(); id > 0) ::kill(-id, SIGKILL);
}

}  // namespace larmor
