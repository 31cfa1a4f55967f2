#include "instruments/practice_instrument.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <stdexcept>

#include "support/text.h"

namespace larmor {

PracticeInstrument::PracticeInstrument(const Environment& environment, std::uint64_t seed, Fault fault)
    : environment_(environment),
      sensor_(environment, seed),
      random_(stream(Purpose::Report, seed)),
      fault_(fault) {}

bool PracticeInstrument::take_time(const Call& call, const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    constexpr double kQuickestWatchable = 0.06;
    constexpr double kSlowestWatchable = 0.3;
    constexpr double kLongestWait = 1e6;
    // A little of the time that was lost elsewhere is made up for, or short calls would fall behind their
    // rate.
    constexpr std::chrono::milliseconds kMostMadeUp(50);
    if (pace_ == Pace::Fastest) return true;
    double seconds = environment_.units.physical() ? std::min(environment_.duration(call), kLongestWait) : 0;
    if (pace_ == Pace::Watchable) seconds = std::clamp(seconds, kQuickestWatchable, kSlowestWatchable);
    ready_ = std::max(ready_, Clock::now() - kMostMadeUp) +
             std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds));
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_until(lock, stop, ready_, [] { return false; });
    return !stop.stop_requested();
}

double PracticeInstrument::spoiled(const Design& design, double value) {
    const Model& model = *environment_.model;
    const auto from_another_sensor = [&] {
        return model.measure(model.draw(random_), design, design.shots, random_).outcome.value;
    };
    if (fault_ == Fault::Strays) return random_.uniform() < kSpoiledShare ? from_another_sensor() : value;
    if (fault_ != Fault::Readout) return value;
    // Bits are flipped, and any other signal is weakened. Counts are rounded at random, which keeps their
    // mean.
    const Readout& readout = model.readout(design);
    const double misread =
        value + kSpoiledShare * (readout.binary() ? static_cast<double>(design.shots) - 2 * value : -value);
    return readout.law() == OutcomeLaw::Normal ? misread : std::floor(misread + random_.uniform());
}

bool PracticeInstrument::half_way(const Call& call) const {
    const Budget& budget = environment_.budget;
    const bool ends_at_goal = environment_.model->has_precisions() && !environment_.model->drifts();
    if (ends_at_goal || (!budget.time_limited() && !budget.counted())) return calls_ >= kCallsBeforeFault;
    return call.front().clock >= budget.time / 2 || calls_ >= budget.experiments / 2;
}

std::optional<Answer> PracticeInstrument::measure(const Call& call, const std::stop_token& stop) {
    if (!take_time(call, stop)) return std::nullopt;
    if (fault_ == Fault::Breakdown && calls_ == kCallsBeforeFault) {
        fault_ = Fault::None;
        throw std::runtime_error(Text::tr("the simulated instrument has broken down"));
    }
    return answer(call);
}

void PracticeInstrument::repeat(std::span<const Experiment> call) {
    Call designs;
    for (const Experiment& experiment : call) {
        Design& design = designs.emplace_back(experiment.design);
        design.shots = experiment.outcome.shots;
    }
    answer(designs);
    if (fault_ == Fault::Breakdown && calls_ == kCallsBeforeFault) fault_ = Fault::None;
}

std::optional<Answer> PracticeInstrument::answer(const Call& call) {
    if (fault_ == Fault::Jump && half_way(call)) {
        fault_ = Fault::None;
        sensor_.simulator().set_truth(environment_.model->draw(random_));
    }
    ++calls_;
    std::optional<Answer> result = sensor_.measure(call, {});
    for (std::size_t i = 0; result && i < call.size(); ++i)
        result->values[i] = spoiled(call[i], result->values[i]);
    return result;
}

}  // namespace larmor
