#pragma once

#include <stop_token>

#include "environment/environment.h"
#include "inference/posterior.h"

namespace larmor {

/// Keeps rounding, which differs between units, from granting or denying one more experiment.
inline constexpr double kRoundingMargin = 1e-12;

/// The options with the engine, the kernel and the particles that they stand for. Throws InputError if those
/// cannot treat the environment.
PosteriorOptions resolve_posterior(const Environment& environment, PosteriorOptions options);
inline Engine resolve_engine(const Environment& environment, const PosteriorOptions& options) {
    return resolve_posterior(environment, options).engine;
}
std::unique_ptr<Posterior> make_posterior(const Environment& environment, const PosteriorOptions& options);

/// One estimation from the prior until the budget is spent. It never holds the truth: outcomes come from
/// a Simulator, a record or a laboratory. The environment must outlive it.
class Episode {
public:
    explicit Episode(const Environment& environment, PosteriorOptions options = {});
    Episode(const Episode& other);
    Episode(Episode&&) = default;
    /// Both must use the same engine.
    Episode& operator=(const Episode& other);
    Episode& operator=(Episode&&) = default;
    ~Episode() = default;

    /// `stream` belongs to this episode alone; a Simulator is given the same one.
    void start(const Random& stream);
    /// The outcomes of one call. Throws InputError if one is impossible or the clock runs backwards, and is
    /// then unchanged. An experiment without a clock starts when the one before it ends.
    Update observe(std::span<const Experiment> call);
    Update observe(const Experiment& experiment) { return observe({&experiment, 1}); }
    /// The call as `observe` would record it: checked, and with its clocks and its number.
    void stamp(std::span<Experiment> call) const;
    /// Lets time pass without an experiment, so that the posterior is for that moment.
    void wait_until(double clock);
    /// The same for a whole record. It ends early once most of it has proved too fine for the grid.
    void observe_all(const Record& record, const std::stop_token& stop = {});
    void settle() { posterior_->settle(); }

    [[nodiscard]] const Environment& environment() const { return *environment_; }
    [[nodiscard]] const Model& model() const { return *environment_->model; }
    [[nodiscard]] const Posterior& posterior() const { return *posterior_; }
    [[nodiscard]] const Moments& moments() const { return posterior_->moments(); }
    /// A live run that tracks keeps only the latest experiments.
    [[nodiscard]] const Record& record() const { return record_; }
    [[nodiscard]] std::int64_t outcomes() const { return ledger_.outcomes; }
    [[nodiscard]] int experiments() const {
        return static_cast<int>(std::min<std::int64_t>(ledger_.outcomes, Budget::kUncounted - 1));
    }
    [[nodiscard]] std::int64_t calls() const { return ledger_.calls; }
    /// How many of them the grid has left out.
    [[nodiscard]] int unresolved() const { return ledger_.unresolved; }
    /// The clock at which the next call can start.
    [[nodiscard]] double elapsed() const { return ledger_.elapsed; }
    /// The moment that the posterior of a tracked parameter is for.
    [[nodiscard]] double posterior_clock() const { return ledger_.posterior_clock; }
    /// Whether there are precisions, and every target has its own.
    [[nodiscard]] bool goal_met() const;
    [[nodiscard]] bool done() const;
    /// Whether the budget allows this experiment now, in a call whose other experiments take `besides`.
    [[nodiscard]] bool affords(const Design& design, double besides = 0) const;
    /// The share of the budget that is spent.
    [[nodiscard]] double progress() const;
    [[nodiscard]] double risk() const { return posterior_->targets().risk; }
    /// `truth` holds the values of the targets.
    [[nodiscard]] double squared_error(const Parameters& truth) const {
        return model().squared_error(posterior_->targets().mean, truth);
    }
    /// The risk, interpolated back to the time limit if the last experiment crossed it; or its average over
    /// the time if the environment tracks.
    [[nodiscard]] double final_risk() const;
    /// Random numbers for choosing the next experiment; asking twice gives the same ones.
    [[nodiscard]] Random decision_stream() const {
        return decisions_.branch(static_cast<std::uint64_t>(ledger_.outcomes));
    }

private:
    struct Ledger {
        std::int64_t outcomes = 0;
        std::int64_t calls = 0;
        int unresolved = 0;
        double elapsed = 0;
        double call_started = 0;  ///< the last one
        double posterior_clock = 0;
        double risk_before_call = 0;
        double risk_times_duration = 0;  ///< summed over the calls
        double durations = 0;
    };

    void book(std::span<const Experiment> call);

    const Environment* environment_;
    bool forgets_;  ///< whether old experiments leave the record
    std::unique_ptr<Posterior> posterior_;
    Record record_;
    Random decisions_;
    Ledger ledger_;
};

}  // namespace larmor
