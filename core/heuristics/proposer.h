#pragma once

#include "heuristics/heuristic.h"
#include "heuristics/network.h"

namespace larmor {

/// A mixture of logistic laws, as a row of a network's outputs: for each component its logit, the centre of
/// each coordinate, and a number that sets the scale of each (Bishop's mixture density network).
struct Mixture {
    static constexpr std::size_t kComponents = 6;
    static constexpr float kFirstScale = 0.15F;  ///< at an output of 0; coordinates run from −1 to 1
    static constexpr float kLeastScale = 2e-4F;  ///< keeps the likelihood of a repeated design finite
    static constexpr float kLargestOutput = 3;   ///< that still widens a law
    static constexpr float kLargestLogit = 30;

    std::vector<bool> periodic;  ///< of each coordinate; the period is 2

    [[nodiscard]] std::size_t stride() const { return 1 + 2 * periodic.size(); }
    [[nodiscard]] static float scale(float output) {
        return kLeastScale + kFirstScale * std::exp(std::min(output, kLargestOutput));
    }
};

/// A network that looks at the posterior and gives a `Mixture` over the next design.
///
/// A design's coordinates are the places of its controls in their ranges. If the signal oscillates, one
/// coordinate is the phase of the fringe that the posterior's main peak predicts, since no small network can
/// work that out. It replaces the phase control; if there is none, it comes last and fine-tunes the time.
struct Proposer {
    using Coordinates = std::array<float, limits::kControls + 1>;

    Network network;
    std::vector<bool> logarithmic;  ///< whether each control's place is on a logarithmic scale

    bool operator==(const Proposer&) const = default;
};

/// What a proposer sees.
struct PeakSummary {
    Features features;
    double frequency = 0;  ///< of the main peak, if the signal oscillates
};

/// How reinforcement bends the draws.
struct Tilt {
    double spread = 1;                              ///< a factor on the scales
    std::array<double, limits::kControls> shift{};  ///< of each control's coordinate, in scales
};

// Saved policies depend on these, and so do the exports.

inline constexpr double kLeastWidth = 1e-9;        ///< of a peak, as a share of the parameter's range
inline constexpr double kLongestFineTuning = 0.5;  ///< as a share of the time above its least

/// What is added to a share of the range before its logarithm is taken.
double logarithmic_floor(const Variable& variable);
/// Whether a quantity starts near zero, so that its decades may matter.
bool spans_decades(const Variable& variable);

Mixture mixture_for(const Model& model);
std::vector<std::string> proposer_features(const Model& model);
/// The inputs whose weights stay zero. A track outlasts any training: its count of experiments grows without
/// end, and its frequency may wander anywhere, which a phase control makes up for.
std::vector<std::size_t> ignored_features(const Model& model);
/// From a sketch of so many points.
PeakSummary summarise_peak(const Proposer& proposer, const Episode& episode, std::size_t points);
Proposer::Coordinates coordinates_of(const Design& design, const Proposer& proposer, const Model& model,
                                     double frequency);
/// Fills `designs` with draws that can be set. The components take turns in proportion to their weights.
void draw_designs(const Proposer& proposer, const PeakSummary& summary, const Tilt& tilt, const Model& model,
                  Random& random, std::span<Design> designs);

}  // namespace larmor
