#pragma once

#include <array>
#include <span>

#include "inference/marginal.h"
#include "model/readout.h"

namespace larmor::kernels {

/// Candidate designs in the posterior's own scale, so that single precision suffices: a cell at x sees
/// the phase 2π · (x · turns + carrier).
struct Candidates {
    static constexpr std::size_t kBlock = 16;
    alignas(64) std::array<float, kBlock> turns;
    alignas(64) std::array<float, kBlock> carrier;
    alignas(64) std::array<float, kBlock> gain;  ///< the result
};

struct GainProblem {
    Response response;
    float decay = 0;         ///< rate · t per turn, at the mean rate
    float decay_spread = 0;  ///< the same for one σ of the rate
    float decay_exponent = 1;
    float variance_power = 1;  ///< the powers are those of `Aim`
    float root_variance_power = 0;
    float extent_power = 0;

    /// One binary shot and a known rate: both outcomes are worked out.
    bool exact = true;

    // Otherwise the drop is that of the best linear estimator, which errs on the safe side.
    float omega_share = 1;     ///< of the risk; the rate has the rest
    float noise_constant = 0;  ///< the `NoiseLaw` of the averaged count
    float noise_linear = 0;
    float noise_quadratic = 0;

    // The gain is divided by max(1, cost_offset + cost_slope · turns) · turns^time_penalty.
    float cost_offset = 0;
    float cost_slope = 0;
    float time_penalty = 0;
};

/// The expected relative drop of the aim, over the cost.
void expected_gains(std::span<const Marginal::Cell> cells, const GainProblem& problem,
                    Candidates& candidates);

}  // namespace larmor::kernels
