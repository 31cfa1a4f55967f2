#pragma once

#include <iosfwd>
#include <string_view>

#include "live/live_run.h"

namespace larmor {

class Field;

/// The protocol of `serve`: one JSON request a line, one JSON reply a line.
class Server {
public:
    /// The environment must outlive the server.
    Server(const Environment& environment, HeuristicPtr heuristic, const LiveOptions& options)
        : run_(environment, std::move(heuristic), options) {}

    /// Never throws: a bad request gets {"error": …} and changes nothing.
    std::string reply(std::string_view request);
    /// Until the input ends.
    void serve(std::istream& requests, std::ostream& replies);

    [[nodiscard]] const LiveRun& run() const { return run_; }

private:
    [[nodiscard]] bool batched() const { return run_.episode().environment().version >= 3; }
    [[nodiscard]] std::optional<double> stated_clock(const Field& request) const;
    std::string next(const Field& request);
    void observe(const Field& request);
    [[nodiscard]] std::string estimate(const Episode& episode) const;

    LiveRun run_;
};

}  // namespace larmor
