#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace larmor {

/// The words of a command line. Quotes and backslashes work as in a POSIX shell, and nothing else does: there
/// are no variables, patterns or redirections. Throws InputError.
std::vector<std::string> split_command(std::string_view command);

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }

    void reset(int number = -1);
    [[nodiscard]] int get() const { return number_; }

private:
    int number_;
};

/// A program with pipes to its three streams. It leads a process group of its own, so that Ctrl-C does not
/// reach it before it can be asked to end, and so that what it starts ends with it. The destructor kills the
/// group.
class ChildProcess {
public:
    /// `variables`, as NAME=value, are set for it. Throws InputError if it cannot be started.
    ChildProcess(std::vector<std::string> words, std::vector<std::string> variables);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    ~ChildProcess();

    Descriptor input, output, errors;

    /// How it ended, such as "status 1"; nothing while it runs.
    [[nodiscard]] std::optional<std::string> ending() const;
    void signal_group(int signal) const;
    /// Kills the group of the latest one, for a program that is about to end without unwinding.
    static void kill_latest();

private:
    pid_t id_ = 0;
};

}  // namespace larmor
