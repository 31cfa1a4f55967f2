#pragma once

#include <functional>

#include "judging/fitting.h"

namespace larmor {

/// A model that differs from the user's in one way that real sensors often do.
struct Rival {
    std::string suspect;  ///< "outside-prior", "inverted", "phase-sign", …; empty for the user's own model
    Environment environment;
    /// In plain words: what it says of the sensor at these values of its parameters, and what to change.
    std::function<std::string(const Parameters&)> explain = {};
    /// Set for a fault that every sensor has to some degree, so that the model is one case of the rival.
    bool ordinary = false;
    std::array<double, 2> neutral{};  ///< values of the added parameters at which it is nearest to the model
    std::optional<std::size_t> protocol = {};  ///< the one that it changes, unless it changes all
    /// The place of a further control, which holds how far through the run an experiment came.
    std::optional<std::size_t> clock = {};
    /// Where its own formulas would not serve another run: the settings that do, given its fit to this
    /// record.
    std::function<Settings(const Parameters&, const Record&)> as_environment = {};
};

/// The user's model as formulas, and then its rivals. Each is a change of the parsed formulas, with the same
/// parameters and controls in the same places and perhaps more after them. One that would pass the limits, or
/// that the record could not show, is left out.
std::vector<Rival> model_and_rivals(const Environment& environment, const RecordTraits& traits);

/// A few words for a suspect, such as "Phase offset or delay".
std::string suspect_title(const std::string& suspect);

}  // namespace larmor
