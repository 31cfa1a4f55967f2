#pragma once

namespace larmor {

/// The least Bayes risk that any quantum strategy reaches in the total time `time` without decay, for a
/// uniform prior of width 1 (Macieszczak, Fraas and Demkowicz-Dobrzański, New J. Phys. 16, 113002).
double quantum_limit(double time);

/// The cost grows as the cube of the time; callers stay below this.
inline constexpr double kLongestQuantumTime = 200;

}  // namespace larmor
