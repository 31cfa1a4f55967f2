#pragma once

#include <optional>
#include <stop_token>
#include <vector>

#include "environment/simulator.h"

namespace larmor {

/// What an instrument answers to a call.
struct Answer {
    std::vector<double> values;   ///< one for each experiment: a count, or a mean reading
    std::optional<double> clock;  ///< at which the first began, if the instrument keeps the time
};

/// Performs calls.
class Instrument {
public:
    virtual ~Instrument() = default;
    /// Each design has its shots, and the first its expected clock. Nothing if it was stopped before it had
    /// an answer. Throws std::runtime_error with the cause if it fails.
    virtual std::optional<Answer> measure(const Call& call, const std::stop_token& stop) = 0;
};

/// An instrument whose outcomes are simulated. The same seed gives the same hidden truth.
class SimulatedInstrument final : public Instrument {
public:
    /// The environment and the mismatch must outlive it.
    SimulatedInstrument(const Environment& environment, std::uint64_t seed,
                        const Mismatch* mismatch = nullptr)
        : simulator_(environment, stream(Purpose::Evaluation, seed).branch(0), mismatch) {}

    std::optional<Answer> measure(const Call& call, const std::stop_token& /*stop*/) override {
        simulator_.wait_until(call.front().clock);
        Answer answer;
        for (const Experiment& experiment : simulator_.measure(call))
            answer.values.push_back(experiment.outcome.value);
        return answer;
    }

    [[nodiscard]] Simulator& simulator() { return simulator_; }

private:
    Simulator simulator_;
};

}  // namespace larmor
