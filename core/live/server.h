#pragma once

#include <iosfwd>

#include "heuristics/heuristic.h"
#include "live/outcome_log.h"
#include "live/verification.h"

namespace larmor {

class Field;

struct ServerOptions {
    PosteriorOptions posterior;
    std::uint64_t seed = 1;
    bool verify = false;  ///< once the budget is spent, go on with experiments that test the model
};

/// The live loop: one JSON request a line, one JSON reply a line.
class Server {
public:
    /// Replays the log's earlier outcomes. `log` may be null; it and the environment must outlive the server.
    Server(const Environment& environment, HeuristicPtr heuristic, const ServerOptions& options,
           OutcomeLog* log = nullptr);

    /// Never throws: a bad request gets {"error": …} and changes nothing.
    std::string reply(std::string_view request);
    /// Until the input ends.
    void serve(std::istream& requests, std::ostream& replies);

private:
    std::string next(const Field& request);
    void observe(const Field& request);
    void reset();
    [[nodiscard]] std::string estimate() const;
    std::string check();

    HeuristicPtr heuristic_;
    Random streams_;
    std::uint64_t run_;
    OutcomeLog* log_;
    Episode episode_;
    bool verify_;
    std::optional<Verification> verification_;
};

}  // namespace larmor
