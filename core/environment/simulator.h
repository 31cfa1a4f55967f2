#pragma once

#include "environment/environment.h"

namespace larmor {

/// A sensor that differs from what is believed of it, and how the two descriptions correspond. Controls and
/// parameters match by name, and a frequency matches the other's in whatever unit.
class Mismatch {
public:
    /// Throws InputError unless `actual` takes the same controls, gives the same kind of outcome, and has a
    /// value for each parameter that the believed targets need.
    Mismatch(const Environment& believed, Environment actual);

    [[nodiscard]] const Environment& actual() const { return actual_; }
    [[nodiscard]] Design actual_design(const Design& believed) const;
    [[nodiscard]] Parameters as_believed(const Parameters& actual) const;

private:
    /// A believed parameter is offset + Σ factor · actual parameter.
    struct Link {
        Parameters factors{};
        double offset = 0;
    };

    [[nodiscard]] std::optional<Link> find_link(const Model& believed, std::size_t index) const;

    Environment actual_;
    std::vector<std::pair<std::size_t, std::size_t>> controls_;  ///< the believed place and the actual one
    std::vector<std::size_t> protocols_;                         ///< the actual place of each believed one
    std::vector<Link> links_;
};

/// A simulated sensor: the only holder of the true parameters.
class Simulator {
public:
    /// Draws the truth from the prior, or from that of the mismatch, which must outlive it. The same stream
    /// gives the same truth, whichever heuristic runs.
    Simulator(const Environment& environment, const Random& stream, const Mismatch* mismatch = nullptr);

    /// Throws InputError if the prior rules it out.
    void set_truth(const Parameters& truth);
    [[nodiscard]] Parameters truth() const {
        return mismatch_ != nullptr ? mismatch_->as_believed(state_) : state_;
    }
    [[nodiscard]] const Parameters& true_targets() const { return targets_; }
    /// Performs a call of one experiment. The truth is then that for which an estimate is meant.
    Experiment measure(const Design& design);
    Record measure(const Call& call);
    /// Lets time pass without an experiment.
    void wait_until(double clock) { clock_ = std::max(clock_, clock); }

private:
    Experiment perform(const Design& design);

    const Environment* environment_;
    const Mismatch* mismatch_;
    const Model* sensor_;

    Random random_;
    Parameters state_;  ///< the sensor's own parameters
    Parameters targets_;
    double clock_ = 0;        ///< at which the next experiment starts
    double state_clock_ = 0;  ///< up to which the parameters have moved
};

}  // namespace larmor
