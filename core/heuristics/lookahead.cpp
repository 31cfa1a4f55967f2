#include "heuristics/lookahead.h"

#include "environment/family.h"
#include "heuristics/planning.h"

namespace larmor {

HeuristicPtr lookahead(const Environment& environment) {
    return environment.family->planning.lookahead(environment, 0);
}

std::vector<double> expected_drops(const Episode& episode, std::span<const Design> designs) {
    return episode.environment().family->planning.expected_drops(episode, designs);
}

}  // namespace larmor
