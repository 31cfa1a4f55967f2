#pragma once

#include "heuristics/design_search.h"
#include "heuristics/policy.h"

// Fast and guided policies for formula environments. The policy's `Proposer` draws designs, and they are
// ranked on a sketch of the posterior by a `Goal` that its actor corrects. Saved policies depend on every
// number here.

namespace larmor {

/// A fast policy takes the best of so many draws and recent designs, on a sketch of so many points.
struct Care {
    std::size_t points;
    std::size_t draws;
    std::size_t repeats;
};
inline constexpr Care kQuick{.points = 32, .draws = 2, .repeats = 1};
/// Most of the risk comes from the few episodes that miss the fringe or keep an alias.
inline constexpr Care kCareful{.points = 64, .draws = 6, .repeats = 2};

/// Whether the posterior may have several peaks, or the best designs are too narrow for a quick decision.
bool needs_care(const Episode& episode);
/// A guided policy lets these draws compete in a thorough search.
inline constexpr std::size_t kGuidedDraws = 32;

inline constexpr std::size_t kGoalFeatures = 5;
/// Actions before those that favour one end of each control's range.
inline constexpr std::size_t kGoalActions = 5;
/// The shift of a control's draws, in their scales, for each unit of that action's correction.
inline constexpr double kShiftPerCorrection = 1;
/// The stride's correction acts on the spread of the draws with this power.
inline constexpr double kSpreadPerCorrection = 0.3;

std::vector<std::string> goal_feature_names();
Features goal_features(const Episode& episode, const Sketch& sketch);

/// All three kinds. Throws InputError if the environment has no policy of the kind.
const PolicyForm& formula_policy_form(PolicyKind kind, const Environment& environment, bool version_2);

}  // namespace larmor
