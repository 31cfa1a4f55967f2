#include "heuristics/lookahead.h"

#include "heuristics/design_search.h"
#include "heuristics/ramsey/fringe_search.h"

namespace larmor {

HeuristicPtr lookahead(double power) {
    return from_rule([power](const Episode& episode, Random& random) {
        if (!episode.environment().is_ramsey())
            return search_design(episode, default_goal(episode), kLookaheadEffort, random);
        return search_fringe(episode, power > 0 ? Aim{.variance_power = power} : default_aim(episode),
                             random);
    });
}

std::vector<double> expected_drops(const Episode& episode, std::span<const Design> designs) {
    return episode.environment().is_ramsey() ? fringe_drops(episode, designs)
                                             : linear_drops(episode, designs);
}

}  // namespace larmor
