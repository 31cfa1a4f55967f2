#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// The laboratory's usual scan, over and over: equal steps along the main control, and at each of them every
/// setting of the other controls.
struct Sweep {
    static constexpr double kMostPoints = 1e9;

    double longest = 0;  ///< the main control's last value
    double points = 0;   ///< along the main control
    double phases = 1;   ///< along each other control; two of a periodic one are a quarter turn apart
};

Sweep usual_sweep(const Environment& environment);
/// Where the main control's steps start from.
double sweep_origin(const Environment& environment);

/// Reads "longest=4 us,points=40,phases=2"; what is left out stays as in the usual sweep. Throws InputError.
Sweep parse_sweep(std::string_view settings, const Environment& environment);
std::string sweep_settings(const Sweep& sweep, const Environment& environment);
HeuristicPtr sweep_heuristic(const Sweep& sweep);

}  // namespace larmor
