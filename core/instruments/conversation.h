#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <stdexcept>
#include <stop_token>

#include "instruments/child_process.h"

namespace larmor {

/// The instrument has failed. The message has the cause and its last lines of output.
class InstrumentError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Shortened, and without the control characters that could take over a terminal.
std::string printable_line(std::string line);

/// Requests and replies of one line each, with a program that may die, hang or chatter.
class Conversation {
public:
    /// As the command, this stands for whatever is at Larmor's own standard input and output.
    static constexpr std::string_view kOwnStreams = "-";
    /// How long the program has to end after its input has closed, and again after SIGTERM.
    static constexpr double kGraceSeconds = 3;

    /// `listener` gets the lines that the program prints beside its replies. Throws InputError.
    Conversation(const std::string& command, std::function<void(const std::string&)> listener);
    Conversation(const Conversation&) = delete;
    Conversation& operator=(const Conversation&) = delete;
    ~Conversation() { end(); }

    /// The reply, which starts with a brace. On a stop it ends the program, and returns the reply only if
    /// that came in time. Throws InstrumentError.
    std::optional<std::string> ask(const std::string& request, double timeout, const std::stop_token& stop);
    /// Ends the program, and throws InstrumentError.
    [[noreturn]] void fail(const std::string& cause);
    /// Closes the program's input, and goes on to SIGTERM and SIGKILL if it does not end.
    void end();

private:
    struct Stream {
        int descriptor = -1;  ///< negative after its end
        std::string unfinished = {};
    };

    /// Waits at most this long for the program, sends what it can of `unsent`, and reads what has come.
    bool exchange(std::string_view& unsent, int milliseconds);
    void read_from(Stream& stream);
    void take_line(const Stream& stream, std::string line);
    void check_output();
    bool wait_for_end();

    std::function<void(const std::string&)> listener_;
    std::unique_ptr<ChildProcess> process_;
    int requests_ = -1;
    Stream output_, errors_;
    std::deque<std::string> replies_;
    std::deque<std::string> last_lines_;
    std::string stray_;   ///< a line of the standard output that is no reply
    std::string ending_;  ///< of the process, if it came by itself
    bool started_ = false;
    std::size_t bytes_ = 0;  ///< read since the last request
    std::size_t lines_ = 0;
};

}  // namespace larmor
