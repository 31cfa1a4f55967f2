#pragma once

#include <functional>
#include <string>
#include <vector>

#include "inference/posterior.h"
#include "support/text.h"

namespace CLI {
class App;
}

namespace larmor::cli {

/// One subcommand's arguments. It keeps CLI11, which is slow to compile, out of the subcommands' files.
/// Targets must live until the command has run.
class Command {
public:
    Command(CLI::App& parent, const std::string& name, const std::string& summary,
            const std::string& example);

    /// A name without dashes is positional.
    void text(const std::string& name, std::string& target, const std::string& help, bool required = false);
    void texts(const std::string& name, std::vector<std::string>& target, const std::string& help);
    void choice(const std::string& name, std::string& target, const std::vector<std::string>& choices,
                const std::string& help, bool required = false);
    void whole(const std::string& name, int& target, int low, int high, const std::string& help);
    void number(const std::string& name, double& target, double low, double high, const std::string& help);
    void flag(const std::string& name, bool& target, const std::string& help);

    void environment(std::string& target);
    void heuristic(std::string& target);
    void heuristics(std::vector<std::string>& target);
    void truth_from(std::string& target);
    void seed(std::uint64_t& target);
    void threads(int& target);
    void json(bool& target);
    void engine(PosteriorOptions& target);

    void run(std::function<void()> action);

private:
    void parsed(const std::string& name, const std::string& type, const std::string& help, bool required,
                const std::function<void(const std::string&)>& store);

    CLI::App* app_;
};

/// Parses the arguments and runs the subcommand; returns the exit status, or throws.
int run_command_line(int argc, char** argv);

void add_environments(CLI::App& parent);
void add_evaluate(CLI::App& parent);
void add_scan(CLI::App& parent);
void add_train(CLI::App& parent);
void add_episode(CLI::App& parent);
void add_estimate(CLI::App& parent);
void add_serve(CLI::App& parent);
void add_run(CLI::App& parent);
void add_export(CLI::App& parent);
void add_study(CLI::App& parent);

}  // namespace larmor::cli
