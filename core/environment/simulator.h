#pragma once

#include "environment/environment.h"

namespace larmor {

/// A simulated sensor: the only holder of the true parameters.
class Simulator {
public:
    /// Draws the truth from the prior. The same stream gives the same truth, whichever heuristic runs.
    Simulator(const Environment& environment, const Random& stream)
        : environment_(&environment), random_(stream.branch(2)), truth_(environment.model.draw(random_)) {}

    /// Throws InputError if the prior rules it out.
    void set_truth(Parameters truth);
    [[nodiscard]] Parameters truth() const { return truth_; }
    /// Performs one experiment, after which a drifting frequency has moved on.
    Experiment measure(Design design);

private:
    const Environment* environment_;
    Random random_;
    Parameters truth_;
};

}  // namespace larmor
