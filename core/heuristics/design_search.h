#pragma once

#include "heuristics/heuristic.h"

namespace larmor {

/// What a search for the next design of any model values. Each design is tried on a `Sketch` of the
/// posterior, and its gain, over its cost, is
///
///     (drop + information · log(1 + spread / noise) + separation · S) · position^bias for each control.
///
/// Here spread is the variance of the predicted signal and noise that of the outcome. The drop is −log of the
/// share of the targets' variance that the best linear estimator leaves. S is the share of the risk that lies
/// in far aliases, times how well the outcome tells them from the main peak. One outcome hardly lowers the
/// expected weight of a light alias, so the drop alone would never test it.
struct Goal {
    double information = 0;
    double separation = 0;
    /// Distances from the main peak level off at this many of its widths, so that a far alias adds to the
    /// variance in proportion to its probability, and not to its squared distance (a winsorised variance).
    double horizon = 1e30;
    double repeats = 1;  ///< judge a design as if it were done this many times
    Controls bias{};     ///< a preference for high values of each control
    double stride = 1;   ///< a factor on the search's steps, which suits it to a narrow optimum
};

/// How hard a search tries.
struct Effort {
    std::size_t points;  ///< of the sketch
    int explorations;    ///< designs from anywhere, and from the recent past
    int refinements;     ///< designs near the best so far
    double step_spread;  ///< the longest step over the shortest; a brief search cannot try every size
};

inline constexpr Effort kLookaheadEffort{
    .points = 256, .explorations = 48, .refinements = 48, .step_spread = 100};
inline constexpr Effort kGuidedEffort{
    .points = 384, .explorations = 64, .refinements = 64, .step_spread = 100};
inline constexpr Effort kFastEffort{.points = 56, .explorations = 8, .refinements = 10, .step_spread = 10};

/// Logarithmic draws and positions of a control reach down to this share of its range.
inline constexpr double kFinestShare = 1e-3;
/// The median and the largest size of a step, as shares of a control's range.
inline constexpr double kUsualStep = 0.05;
inline constexpr double kLongestStep = 0.5;
inline constexpr std::size_t kRememberedDesigns = 12;

// Saved policies are corrections to the default goal, so its numbers must stay.
inline constexpr double kFirstInformation = 0.5;  ///< it falls to 0 as the budget is spent
inline constexpr double kUsualSeparation = 2;
inline constexpr double kUsualHorizon = 3;

/// A run that tracks may go on for days, so a policy always takes it for half done.
inline constexpr double kTrackingProgress = 0.5;

/// The share of the budget that a policy takes for spent.
double planning_progress(const Episode& episode);
Goal default_goal(const Episode& episode);
/// The goal of `lookahead`.
Goal lookahead_goal(const Episode& episode);
/// The `proposals` compete with the explorations.
Design search_design(const Episode& episode, const Goal& goal, const Effort& effort, Random& random,
                     std::span<const Design> proposals = {});
/// The relative drop of the risk that the best linear estimator expects from each design, whatever it costs.
std::vector<double> linear_drops(const Episode& episode, std::span<const Design> designs);

}  // namespace larmor
