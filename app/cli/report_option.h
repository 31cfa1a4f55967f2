#pragma once

#include "cli/command.h"
#include "report/reports.h"

namespace larmor::cli {

/// The flag --report of a command.
class ReportOption {
public:
    /// As `main` got them; a report quotes them.
    static void remember_arguments(int argc, char** argv);

    void add_to(Command& command);
    /// Throws InputError now if the report could not be written later, or would replace one of these files.
    void check(const std::vector<std::string>& other_files) const;
    [[nodiscard]] bool wanted() const { return !path_.empty(); }
    /// The command line, the seed, and those of the names that are files.
    [[nodiscard]] static ReportOrigin origin(std::uint64_t seed, const std::vector<std::string>& heuristics,
                                             const std::vector<std::string>& records);
    void write(const Report& report) const;

private:
    std::string path_;
};

}  // namespace larmor::cli
