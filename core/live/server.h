#pragma once

#include <iosfwd>

#include "heuristics/heuristic.h"
#include "live/outcome_log.h"

namespace larmor {

class Field;

/// The live loop: one JSON request a line, one JSON reply a line.
class Server {
public:
    /// Replays the log's earlier outcomes. `log` may be null; it and the environment must outlive the server.
    Server(const Environment& environment, HeuristicPtr heuristic, PosteriorOptions options,
           std::uint64_t seed, OutcomeLog* log = nullptr);

    /// Never throws: a bad request gets {"error": …} and changes nothing.
    std::string reply(std::string_view request);
    /// Until the input ends.
    void serve(std::istream& requests, std::ostream& replies);

private:
    [[nodiscard]] std::string next(const Field& request) const;
    void observe(const Field& request);
    void reset();
    [[nodiscard]] std::string estimate() const;
    [[nodiscard]] std::string check() const;

    HeuristicPtr heuristic_;
    Random streams_;
    std::uint64_t run_;
    OutcomeLog* log_;
    Episode episode_;
};

}  // namespace larmor
