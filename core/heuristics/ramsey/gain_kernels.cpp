#include "heuristics/ramsey/gain_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/ramsey/gain_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

constexpr Floats f;
using Pack = hn::Vec<Floats>;
using hn::Add, hn::Div, hn::Mul, hn::MulAdd, hn::Sub;
using Cells = std::span<const Marginal::Cell>;

HWY_INLINE Pack all(float value) {
    return hn::Set(f, value);
}
HWY_INLINE Pack product(Pack a, Pack b, Pack c) {
    return Mul(Mul(a, b), c);
}
HWY_INLINE Pack logarithm(Pack values) {
    return hn::Log(f, hn::Max(values, all(1e-12F)));
}
HWY_INLINE Pack exponential(Pack values) {
    return hn::Exp(f, hn::Min(hn::Max(values, all(-30)), all(30)));
}

HWY_INLINE Pack contrast_at(Pack turns, float decay, float exponent) {
    const Pack argument = Mul(turns, all(decay > 0 ? decay : 0));
    return exponential(
        hn::Neg(exponent == 1 ? argument : exponential(Mul(logarithm(argument), all(exponent)))));
}

/// To single precision. On x86 one step of Newton's is quicker than the instruction; Arm's estimate is too
/// rough.
HWY_INLINE Pack root_of(Pack values) {
    values = hn::Max(values, all(1e-12F));
    if constexpr (HWY_ARCH_X86 == 0) return hn::Sqrt(values);
    const Pack inverse = hn::ApproximateReciprocalSqrt(values);
    const Pack root = Mul(values, inverse);
    return Mul(root, hn::NegMulAdd(root, Mul(inverse, all(0.5F)), all(1.5F)));
}

HWY_INLINE Pack variance_from(Pack zeroth, Pack first, Pack second) {
    return Div(Sub(second, Div(Mul(first, first), zeroth)), zeroth);
}

/// It refers to its sums, since a vector cannot be a member.
struct PowerSums {
    Pack &zeroth, &first, &second;

    HWY_INLINE void add(Pack weight, Pack x) const {
        const Pack weighted = Mul(weight, x);
        zeroth = Add(zeroth, weight);
        first = Add(first, weighted);
        second = MulAdd(weighted, x, second);
    }
    [[nodiscard]] HWY_INLINE Pack variance() const { return variance_from(zeroth, first, second); }
    [[nodiscard]] HWY_INLINE Pack log_variance_ratio(Pack later) const {
        return logarithm(Div(later, Add(variance(), all(1e-20F))));
    }
};

/// The expected aim after one binary shot.
template <bool kRoots>
HWY_INLINE Pack exact_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    const Pack swing = Mul(contrast_at(turns, problem.decay, problem.decay_exponent),
                           all(static_cast<float>(problem.response.slope)));
    const Pack flat = all(static_cast<float>(problem.response.offset));
    Pack a0 = all(0), a1 = a0, a2 = a0, b0 = a0, b1 = a0, b2 = a0, c0 = a0, c1 = a0, c2 = a0, d0 = a0,
         d1 = a0, d2 = a0, e0 = a0, e1 = a0, e2 = a0;
    const PowerSums now{a0, a1, a2}, after_one{b0, b1, b2};
    const PowerSums roots_now{c0, c1, c2}, roots_after_one{d0, d1, d2}, roots_after_zero{e0, e1, e2};
    for (const Marginal::Cell& cell : cells) {
        const Pack x = all(cell.x);
        const Pack likelihood = MulAdd(cos_turns(f, MulAdd(x, turns, carrier)), swing, flat);
        now.add(all(cell.weight), x);
        after_one.add(Mul(likelihood, all(cell.weight)), x);
        if constexpr (kRoots) {
            roots_now.add(all(cell.root), x);
            roots_after_one.add(Mul(root_of(likelihood), all(cell.root)), x);
            roots_after_zero.add(Mul(root_of(Sub(all(1), likelihood)), all(cell.root)), x);
        }
    }
    const auto add_outcome = [&](Pack aim, Pack zeroth, Pack first, Pack second,
                                 const PowerSums& roots) HWY_ATTR {
        zeroth = hn::Max(zeroth, all(1e-5F));
        const Pack probability = Div(zeroth, now.zeroth);
        Pack exponent =
            Mul(all(problem.variance_power), now.log_variance_ratio(variance_from(zeroth, first, second)));
        if constexpr (kRoots) {
            const Pack kept = Div(roots.zeroth, roots_now.zeroth);
            exponent = MulAdd(all(problem.root_variance_power),
                              roots_now.log_variance_ratio(roots.variance()), exponent);
            exponent =
                MulAdd(all(problem.extent_power), logarithm(Div(Mul(kept, kept), probability)), exponent);
        }
        return MulAdd(probability, exponential(exponent), aim);
    };
    const Pack of_zero =
        add_outcome(all(0), Sub(now.zeroth, after_one.zeroth), Sub(now.first, after_one.first),
                    Sub(now.second, after_one.second), roots_after_zero);
    return add_outcome(of_zero, after_one.zeroth, after_one.first, after_one.second, roots_after_one);
}

/// The same for the best linear estimator: drop = Cov(θ, count)² / Var(count), with the contrast linear in
/// the rate. With c = cos(phase of the cell), the mean count is offset + (level + tilt · y) · c, and each sum
/// is named for the product whose posterior mean it is.
HWY_INLINE Pack linear_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    Pack c = all(0), c_x = c, c_y = c, c_xy = c, c_yy = c, cc = c, cc_y = c, cc_yy = c;
    for (const Marginal::Cell& cell : cells) {
        const Pack cosine = cos_turns(f, MulAdd(all(cell.x), turns, carrier));
        const Pack by_weight = Mul(cosine, all(cell.weight));
        const Pack by_y = Mul(cosine, all(cell.y));
        const Pack by_yy = Mul(cosine, all(cell.yy));
        c = Add(c, by_weight);
        c_y = Add(c_y, by_y);
        c_yy = Add(c_yy, by_yy);
        c_x = MulAdd(by_weight, all(cell.x), c_x);
        c_xy = MulAdd(by_y, all(cell.x), c_xy);
        cc = MulAdd(by_weight, cosine, cc);
        cc_y = MulAdd(by_y, cosine, cc_y);
        cc_yy = MulAdd(by_yy, cosine, cc_yy);
    }
    const Pack half_slope = all(static_cast<float>(problem.response.slope / 2));
    const Pack faster = contrast_at(turns, problem.decay + problem.decay_spread, problem.decay_exponent);
    const Pack slower = contrast_at(turns, problem.decay - problem.decay_spread, problem.decay_exponent);
    const Pack level = Mul(Add(faster, slower), half_slope);
    const Pack tilt = Mul(Sub(faster, slower), half_slope);

    const Pack shift = Add(Mul(level, c), Mul(tilt, c_y));
    const Pack with_omega = Add(Mul(level, c_x), Mul(tilt, c_xy));
    const Pack with_rate = Add(Mul(level, c_y), Mul(tilt, c_yy));
    const Pack explained = Add(product(all(problem.omega_share), with_omega, with_omega),
                               product(all(1 - problem.omega_share), with_rate, with_rate));
    const Pack mean_square = Add(Add(product(level, level, cc), product(Mul(all(2), level), tilt, cc_y)),
                                 product(tilt, tilt, cc_yy));
    const Pack spread = hn::Max(Sub(mean_square, Mul(shift, shift)), explained);
    const Pack mean = Add(shift, all(static_cast<float>(problem.response.offset)));
    const Pack noise = Add(Add(all(problem.noise_constant), Mul(all(problem.noise_linear), mean)),
                           Mul(all(problem.noise_quadratic), Add(Mul(mean, mean), spread)));
    const Pack least_noise = Mul(all(1e-4F * problem.noise_linear), hn::Abs(half_slope));
    const Pack drop = Div(explained, Add(spread, hn::Max(noise, least_noise)));
    return exponential(Mul(all(problem.variance_power), logarithm(Sub(all(1), drop))));
}

void expected_gains(Cells cells, const GainProblem& problem, Candidates& candidates) {
    const bool roots = problem.root_variance_power != 0 || problem.extent_power != 0;
    for (std::size_t i = 0; i < Candidates::kBlock; i += hn::Lanes(f)) {
        const Pack turns = hn::Load(f, &candidates.turns[i]);
        const Pack carrier = hn::Load(f, &candidates.carrier[i]);
        const Pack aim = !problem.exact ? linear_aim(cells, problem, turns, carrier)
                         : roots        ? exact_aim<true>(cells, problem, turns, carrier)
                                        : exact_aim<false>(cells, problem, turns, carrier);
        Pack cost = hn::Max(all(1), MulAdd(turns, all(problem.cost_slope), all(problem.cost_offset)));
        if (problem.time_penalty != 0)
            cost = Mul(cost, exponential(Mul(all(problem.time_penalty), logarithm(turns))));
        hn::Store(Div(Sub(all(1), aim), cost), f, &candidates.gain[i]);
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
