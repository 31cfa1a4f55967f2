#pragma once

#include "judging/sweep_shapes.h"
#include "records/recording.h"

namespace larmor {

/// size · cos(2π · frequency · x + phase), with x counted from the axis's origin
struct Tone {
    double frequency = 0;
    double size = 0;
    double phase = 0;
};

/// Takes the strongest tone out of the signal, then the strongest of what is left, and so on (the matching
/// pursuit of Mallat and Zhang). They lie at least the sweep's resolution apart.
std::vector<Tone> strongest_tones(std::vector<SweepPoint> points, const SweptAxis& axis, std::size_t count);

}  // namespace larmor
