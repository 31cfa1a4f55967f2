#pragma once

#include <cmath>

#include "instruments/conversation.h"
#include "live/live_run.h"

namespace larmor {

struct InstrumentOptions {
    std::string command;
    /// Seconds for one call; 0 for a minute and three times the call's duration. On Larmor's own streams,
    /// where nothing could be ended, 0 is no limit.
    double timeout = 0;
    /// Gets the lines that the program prints beside its answers, on the thread that measures.
    std::function<void(const std::string&)> listener = {};
};

/// A program that answers calls through lines of JSON. The destructor asks it to end, and may wait some
/// seconds.
class ProgramInstrument final : public Instrument {
public:
    /// Starts the program, or throws InputError. The environment must outlive it.
    ProgramInstrument(const Environment& environment, const InstrumentOptions& options)
        : environment_(environment),
          timeout_(options.timeout == 0 && options.command == Conversation::kOwnStreams ? INFINITY
                                                                                        : options.timeout),
          conversation_(options.command, options.listener) {}

    std::optional<Answer> measure(const Call& call, const std::stop_token& stop) override;
    /// `run.step`; but an answer that the run refuses ends the program too, and becomes an InstrumentError
    /// with its last lines.
    bool step(LiveRun& run, const std::stop_token& stop);

private:
    [[nodiscard]] Design within_range(Design design) const;

    const Environment& environment_;
    double timeout_;
    Conversation conversation_;
};

}  // namespace larmor
