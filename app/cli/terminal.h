#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "environment/simulator.h"
#include "heuristics/heuristic.h"
#include "inference/credible_region.h"
#include "inference/modes.h"
#include "support/stopwatch.h"

namespace larmor {
class LiveRun;
}

namespace larmor::cli {

using Row = std::vector<std::string>;

void print_table(const std::vector<Row>& rows);
void print_line(const std::string& line);
void note(const std::string& line);
void warn(const std::string& message);
void warn_of_torn_line(const LiveRun& run);
/// Each parameter's mean and standard deviation at each peak, and the credible region.
void print_posterior(const Environment& environment, const std::vector<Mode>& modes,
                     const CredibleRegion& region);

/// One line on standard error with the time left, if that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { clear(); }

    void show(double share, const std::string& status);
    void clear();

private:
    Stopwatch stopwatch_;
    double first_share_ = -1;
    double first_seconds_ = 0;
    bool shown_ = false;
};

/// From now on the first Ctrl-C or SIGTERM requests a stop, and the second ends the process.
/// So that no work goes on unseen, the end of the terminal or of the program that reads the output requests
/// one too. Call it before any other thread starts.
std::stop_token stop_on_interrupt();

/// Both look the name up, and pass on any warning.
Environment named_environment(const std::string& name);
Contender named_heuristic(const std::string& name, const Environment& environment, int threads = 0);
/// Null for an empty name.
std::shared_ptr<const Mismatch> named_mismatch(const std::string& name, const Environment& believed);

}  // namespace larmor::cli
