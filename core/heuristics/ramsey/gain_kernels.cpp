#include "heuristics/ramsey/gain_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/ramsey/gain_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

constexpr Floats f;
using Pack = hn::Vec<Floats>;
using Cells = std::span<const Marginal::Cell>;

HWY_INLINE Pack all(float value) {
    return hn::Set(f, value);
}
HWY_INLINE Pack logarithm(Pack values) {
    return hn::Log(f, hn::Max(values, all(1e-12F)));
}
HWY_INLINE Pack exponential(Pack values) {
    return hn::Exp(f, hn::Min(hn::Max(values, all(-30)), all(30)));
}

HWY_INLINE Pack contrast_at(Pack turns, float decay, float exponent) {
    const Pack argument = turns * all(decay > 0 ? decay : 0);
    return exponential(hn::Neg(exponent == 1 ? argument : exponential(logarithm(argument) * all(exponent))));
}

/// To single precision, and quicker than the instruction.
HWY_INLINE Pack root_of(Pack values) {
    values = hn::Max(values, all(1e-12F));
    const Pack inverse = hn::ApproximateReciprocalSqrt(values);
    const Pack root = values * inverse;
    return root * hn::NegMulAdd(root, inverse * all(0.5F), all(1.5F));
}

struct PowerSums {
    Pack zeroth, first, second;

    HWY_INLINE void add(Pack weight, Pack x) {
        const Pack weighted = weight * x;
        zeroth = zeroth + weight;
        first = first + weighted;
        second = hn::MulAdd(weighted, x, second);
    }
    [[nodiscard]] HWY_INLINE Pack variance() const { return (second - first * first / zeroth) / zeroth; }
};

/// The expected aim after one binary shot.
template <bool kRoots>
HWY_INLINE Pack exact_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    const Pack swing = contrast_at(turns, problem.decay, problem.decay_exponent) *
                       all(static_cast<float>(problem.response.slope));
    const Pack flat = all(static_cast<float>(problem.response.offset));
    PowerSums now{all(0), all(0), all(0)};
    PowerSums after_one = now, roots_now = now, roots_after_one = now, roots_after_zero = now;
    for (const Marginal::Cell& cell : cells) {
        const Pack x = all(cell.x);
        const Pack likelihood = hn::MulAdd(cos_turns(f, hn::MulAdd(x, turns, carrier)), swing, flat);
        now.add(all(cell.weight), x);
        after_one.add(likelihood * all(cell.weight), x);
        if constexpr (kRoots) {
            roots_now.add(all(cell.root), x);
            roots_after_one.add(root_of(likelihood) * all(cell.root), x);
            roots_after_zero.add(root_of(all(1) - likelihood) * all(cell.root), x);
        }
    }
    const PowerSums after_zero{now.zeroth - after_one.zeroth, now.first - after_one.first,
                               now.second - after_one.second};
    Pack aim = all(0);
    for (const bool one : {false, true}) {
        PowerSums after = one ? after_one : after_zero;
        after.zeroth = hn::Max(after.zeroth, all(1e-5F));
        const Pack probability = after.zeroth / now.zeroth;
        Pack exponent =
            all(problem.variance_power) * logarithm(after.variance() / (now.variance() + all(1e-20F)));
        if constexpr (kRoots) {
            const PowerSums& roots = one ? roots_after_one : roots_after_zero;
            const Pack kept = roots.zeroth / roots_now.zeroth;
            exponent = exponent +
                       all(problem.root_variance_power) *
                           logarithm(roots.variance() / (roots_now.variance() + all(1e-20F))) +
                       all(problem.extent_power) * logarithm(kept * kept / probability);
        }
        aim = hn::MulAdd(probability, exponential(exponent), aim);
    }
    return aim;
}

/// The same for the best linear estimator: drop = Cov(θ, count)² / Var(count), with the contrast linear in
/// the rate. With c = cos(phase of the cell), the mean count is offset + (level + tilt · y) · c, and each sum
/// is named for the product whose posterior mean it is.
HWY_INLINE Pack linear_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    Pack c = all(0), c_x = c, c_y = c, c_xy = c, c_yy = c, cc = c, cc_y = c, cc_yy = c;
    for (const Marginal::Cell& cell : cells) {
        const Pack cosine = cos_turns(f, hn::MulAdd(all(cell.x), turns, carrier));
        const Pack by_weight = cosine * all(cell.weight);
        const Pack by_y = cosine * all(cell.y);
        const Pack by_yy = cosine * all(cell.yy);
        c = c + by_weight;
        c_y = c_y + by_y;
        c_yy = c_yy + by_yy;
        c_x = hn::MulAdd(by_weight, all(cell.x), c_x);
        c_xy = hn::MulAdd(by_y, all(cell.x), c_xy);
        cc = hn::MulAdd(by_weight, cosine, cc);
        cc_y = hn::MulAdd(by_y, cosine, cc_y);
        cc_yy = hn::MulAdd(by_yy, cosine, cc_yy);
    }
    const Pack half_slope = all(static_cast<float>(problem.response.slope / 2));
    const Pack faster = contrast_at(turns, problem.decay + problem.decay_spread, problem.decay_exponent);
    const Pack slower = contrast_at(turns, problem.decay - problem.decay_spread, problem.decay_exponent);
    const Pack level = (faster + slower) * half_slope;
    const Pack tilt = (faster - slower) * half_slope;

    const Pack shift = level * c + tilt * c_y;
    const Pack with_omega = level * c_x + tilt * c_xy;
    const Pack with_rate = level * c_y + tilt * c_yy;
    const Pack explained = all(problem.omega_share) * with_omega * with_omega +
                           all(1 - problem.omega_share) * with_rate * with_rate;
    const Pack spread = hn::Max(
        level * level * cc + all(2) * level * tilt * cc_y + tilt * tilt * cc_yy - shift * shift, explained);
    const Pack mean = shift + all(static_cast<float>(problem.response.offset));
    const Pack noise = all(problem.noise_constant) + all(problem.noise_linear) * mean +
                       all(problem.noise_quadratic) * (mean * mean + spread);
    const Pack drop =
        explained / (spread + hn::Max(noise, all(1e-4F * problem.noise_linear) * hn::Abs(half_slope)));
    return exponential(all(problem.variance_power) * logarithm(all(1) - drop));
}

void expected_gains(Cells cells, const GainProblem& problem, Candidates& candidates) {
    const bool roots = problem.root_variance_power != 0 || problem.extent_power != 0;
    for (std::size_t i = 0; i < Candidates::kBlock; i += hn::Lanes(f)) {
        const Pack turns = hn::Load(f, &candidates.turns[i]);
        const Pack carrier = hn::Load(f, &candidates.carrier[i]);
        const Pack aim = !problem.exact ? linear_aim(cells, problem, turns, carrier)
                         : roots        ? exact_aim<true>(cells, problem, turns, carrier)
                                        : exact_aim<false>(cells, problem, turns, carrier);
        Pack cost = hn::Max(all(1), hn::MulAdd(turns, all(problem.cost_slope), all(problem.cost_offset)));
        if (problem.time_penalty != 0)
            cost = cost * exponential(all(problem.time_penalty) * logarithm(turns));
        hn::Store((all(1) - aim) / cost, f, &candidates.gain[i]);
    }
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(expected_gains);

void expected_gains(std::span<const Marginal::Cell> cells, const GainProblem& problem,
                    Candidates& candidates) {
    HWY_DYNAMIC_DISPATCH(expected_gains)(cells, problem, candidates);
}

}  // namespace larmor::kernels
#endif
