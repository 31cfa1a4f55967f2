#pragma once

#include <chrono>

#include "live/instrument.h"

namespace larmor {

/// A simulated instrument that takes its time, and can go wrong as real ones do.
class PracticeInstrument final : public Instrument {
public:
    enum class Fault { None, Readout, Strays, Jump, Breakdown };
    enum class Pace { Watchable, True, Fastest };

    /// The breakdown comes after this many calls, and so does the jump where no budget tells when half is
    /// over.
    static constexpr int kCallsBeforeFault = 12;
    /// The share of the shots or of the experiments that the other faults spoil.
    static constexpr double kSpoiledShare = 0.1;

    /// The environment must outlive it.
    PracticeInstrument(const Environment& environment, std::uint64_t seed, Fault fault);

    std::optional<Answer> measure(const Call& call, const std::stop_token& stop) override;
    /// Does a call of an earlier session again, at once and without breaking down. The truth and the noise
    /// then go on from where that session has left them.
    void repeat(std::span<const Experiment> call);
    void set_pace(Pace pace) { pace_ = pace; }
    [[nodiscard]] Parameters truth() { return sensor_.simulator().truth(); }

private:
    /// False if it was stopped.
    bool take_time(const Call& call, const std::stop_token& stop);
    std::optional<Answer> answer(const Call& call);
    [[nodiscard]] bool half_way(const Call& call) const;
    [[nodiscard]] double spoiled(const Design& design, double value);

    const Environment& environment_;
    SimulatedInstrument sensor_;
    Random random_;
    Fault fault_;
    Pace pace_ = Pace::Fastest;
    std::int64_t calls_ = 0;
    std::chrono::steady_clock::time_point ready_;
};

}  // namespace larmor
