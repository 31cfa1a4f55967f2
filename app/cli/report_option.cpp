#include "cli/report_option.h"

#include <filesystem>

#include "support/files.h"

namespace larmor::cli {
namespace {

std::string& typed_command() {
    static std::string command = "larmor-cli";
    return command;
}

}  // namespace

void ReportOption::remember_arguments(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) typed_command().append(" ").append(shell_word(argv[i]));
}

void ReportOption::add_to(Command& command) {
    command.text("--report", path_, Text::tr("Write a report to this HTML file"));
}

void ReportOption::check(const std::vector<std::string>& other_files) const {
    if (!wanted()) return;
    check_writable(path_);
    check_spares_inputs(path_, other_files);
    // A file that is yet to be written is no input.
    const auto place = [](const std::string& path) {
        return std::filesystem::absolute(path).lexically_normal();
    };
    for (const std::string& other : other_files) {
        if (!other.empty() && place(other) == place(path_))
            refuse(Text::tr("the report needs a file of its own"));
    }
}

ReportOrigin ReportOption::origin(std::uint64_t seed, const std::vector<std::string>& heuristics,
                                  const std::vector<std::string>& records) {
    ReportOrigin origin{{{Text::tr("Command"), typed_command()}, {Text::tr("Seed"), std::to_string(seed)}}};
    if (!heuristics.empty()) origin.facts.emplace_back(Text::tr("Heuristic"), joined(heuristics, ", "));
    for (const std::string& name : heuristics) origin.attach(Text::tr("Policy"), name);
    for (const std::string& path : records) origin.attach(Text::tr("Record"), path);
    return origin;
}

void ReportOption::write(const Report& report) const {
    write_atomically(path_, report_html(report));
}

}  // namespace larmor::cli
