#include "judging/close_lines.h"

#include <algorithm>

#include "support/statistics.h"

namespace larmor {
namespace {

/// Whether the signal changes by at least half as much from one line to the other as from one to a far one.
/// For Lorentzians, they are then a full width apart.
bool lines_are_resolved(const Suspect& suspect, const Model& model, const std::vector<Design>& designs) {
    const std::size_t main = model.wanted.front();
    const std::size_t added = model.parameters.size();
    const bool triplet = suspect.rival.environment.model->parameters.size() == added + 1;
    Parameters first{};
    std::copy_n(suspect.best.begin(), added, first.begin());
    model.add_known_values(first);
    const auto distance_to = [&](double value) {
        Parameters other = first;
        other[main] = value;
        double sum = 0;
        for (const Design& design : designs)
            sum += square(model.signal(first, design).value - model.signal(other, design).value);
        return sum;
    };
    const Prior& range = model.parameters[main].range;
    const double far = std::max(distance_to(range.min), distance_to(range.max));
    return 2 * distance_to(suspect.best[added] + (triplet ? first[main] : 0)) > far;
}

}  // namespace

bool only_reshapes(const Suspect& suspect, const Suspect& own, const Dataset& data, bool fits) {
    constexpr double kHarmlessShift = 2;
    const Model& model = *own.rival.environment.model;
    if (suspect.rival.suspect != "several-tones" || data.traces.empty() || model.protocols.size() > 1)
        return false;
    const std::size_t main = model.wanted.front();
    const bool moves = std::abs(suspect.moments.mean[main] - own.moments.mean[main]) >
                       kHarmlessShift * own.moments.sigma(main);
    return !(fits && moves) && !lines_are_resolved(suspect, model, data.designs());
}

}  // namespace larmor
