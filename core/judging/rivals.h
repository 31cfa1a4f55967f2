#pragma once

#include "environment/environment.h"

namespace larmor {

/// A model that differs from the user's in one way that real sensors often do.
struct Rival {
    std::string suspect;  ///< "outside-prior", "inverted", "phase-sign", …; empty for the user's own model
    Environment environment;
    /// The place of a further control, which holds how far through the run an experiment came.
    std::optional<std::size_t> clock;
};

/// What a record can show, and so which rivals are worth weighing.
struct RecordTraits {
    bool analogue = false;  ///< its gain and offset are unknown anyway
    bool phases = false;  ///< its experiments may have a phase, even if the environment has no control for it
    bool ordered = true;  ///< its rows are in the order in which they were measured
};

/// The user's model as formulas, and then its rivals. Each is an edit of those formulas, with the same
/// parameters and controls in the same places and perhaps more after them. One that would pass the limits is
/// left out.
std::vector<Rival> model_and_rivals(const Environment& environment, const RecordTraits& traits);

/// In plain words: what the rival says of the sensor, given the posterior mean of its parameters, and what to
/// change.
std::string explain_rival(const Rival& rival, const Parameters& mean);

}  // namespace larmor
