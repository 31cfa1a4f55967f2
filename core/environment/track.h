#pragma once

#include <vector>

#include "environment/episode.h"

namespace larmor {

/// The estimate against the clock. It thins itself evenly, so its size is bounded however long a run goes on.
struct Track {
    static constexpr std::size_t kUsualLength = 1U << 15U;

    std::vector<double> clock;
    std::vector<Parameters> mean;  ///< of the parameters
    std::vector<Parameters> sd;
    std::vector<Parameters> truth;  ///< empty unless it is simulated
    std::vector<double> lost;       ///< the clocks at which the filter lost the truth
    std::vector<double> found;      ///< and at which it had it again
    std::size_t most_points = kUsualLength;
    std::size_t stride = 1;  ///< updates for each point
    std::size_t updates = 0;

    /// After each update. `true_parameters` is null either always or never.
    void add(const Episode& episode, const Update& update, const Parameters* true_parameters = nullptr);
};

}  // namespace larmor
