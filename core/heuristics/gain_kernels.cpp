#include "heuristics/gain_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/gain_kernels.cpp"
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

/// The expected aim after one binary shot, from the sums Σ w xᵏ cos and Σ w² cosᵏ.
template <bool kShape>
HWY_INLINE Pack exact_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    Pack c0 = all(0), c1 = c0, c2 = c0, c3 = c0, c4 = c0, q1 = c0, q2 = c0;
    float m0 = 0, m1 = 0, m2 = 0, m3 = 0, m4 = 0, q0 = 0;
    for (const Marginal::Cell& cell : cells) {
        const Pack term = cos_turns(f, hn::MulAdd(all(cell.x), turns, carrier)) * all(cell.weight);
        const Pack x = all(cell.x);
        const Pack second = term * x * x;
        const float weighted = cell.weight * cell.x * cell.x;
        c0 = c0 + term;
        c1 = hn::MulAdd(term, x, c1);
        c2 = c2 + second;
        m0 += cell.weight;
        m1 += cell.weight * cell.x;
        m2 += weighted;
        if constexpr (kShape) {
            c3 = hn::MulAdd(second, x, c3);
            c4 = hn::MulAdd(second * x, x, c4);
            q1 = hn::MulAdd(term, all(cell.weight), q1);
            q2 = hn::MulAdd(term, term, q2);
            m3 += weighted * cell.x;
            m4 += weighted * cell.x * cell.x;
            q0 += cell.weight * cell.weight;
        }
    }
    const Pack swing = contrast_at(turns, problem.decay, problem.decay_exponent) *
                       all(static_cast<float>(problem.response.slope));
    const auto flat = static_cast<float>(problem.response.offset);
    Pack aim = all(0);
    for (const bool one : {false, true}) {  // the likelihood is a + b · cos
        const float a = one ? flat : 1 - flat;
        const Pack b = one ? swing : hn::Neg(swing);
        const Pack probability = hn::Max(hn::MulAdd(b, c0, all(a * m0)), all(1e-5F));
        const Pack scale = all(1) / probability;
        const Pack mean = hn::MulAdd(b, c1, all(a * m1)) * scale;
        const Pack second = hn::MulAdd(b, c2, all(a * m2)) * scale;
        Pack exponent = all(problem.power) * logarithm((second - mean * mean) / all(m2 + 1e-20F));
        if constexpr (kShape) {
            const Pack third = hn::MulAdd(b, c3, all(a * m3)) * scale;
            const Pack fourth = hn::MulAdd(b, c4, all(a * m4)) * scale -
                                mean * (all(4) * third - mean * (all(6) * second - all(3) * mean * mean));
            const Pack peak = (all(a * a * q0) + b * (all(2 * a) * q1 + b * q2)) * scale * scale;
            exponent = exponent + all(problem.tail_power / 2) * logarithm(fourth / all(m4 + 1e-20F)) -
                       all(2 * problem.core_power) * logarithm(hn::Max(peak / all(q0), all(0.01F)));
        }
        aim = hn::MulAdd(probability, exponential(exponent), aim);
    }
    return aim / all(m0);
}

/// The same for the best linear estimator: drop = Cov(θ, count)² / Var(count), with the contrast linear in
/// the rate.
HWY_INLINE Pack linear_aim(Cells cells, const GainProblem& problem, Pack turns, Pack carrier) {
    Pack w1 = all(0), wx = w1, y1 = w1, yx = w1, yy = w1, w2 = w1, y2 = w1, yy2 = w1;
    for (const Marginal::Cell& cell : cells) {
        const Pack cosine = cos_turns(f, hn::MulAdd(all(cell.x), turns, carrier));
        const Pack by_weight = cosine * all(cell.weight);
        const Pack by_y = cosine * all(cell.y);
        const Pack by_yy = cosine * all(cell.yy);
        w1 = w1 + by_weight;
        y1 = y1 + by_y;
        yy = yy + by_yy;
        wx = hn::MulAdd(by_weight, all(cell.x), wx);
        yx = hn::MulAdd(by_y, all(cell.x), yx);
        w2 = hn::MulAdd(by_weight, cosine, w2);
        y2 = hn::MulAdd(by_y, cosine, y2);
        yy2 = hn::MulAdd(by_yy, cosine, yy2);
    }
    const Pack half_slope = all(static_cast<float>(problem.response.slope / 2));
    const Pack faster = contrast_at(turns, problem.decay + problem.decay_spread, problem.decay_exponent);
    const Pack slower = contrast_at(turns, problem.decay - problem.decay_spread, problem.decay_exponent);
    const Pack level = (faster + slower) * half_slope;
    const Pack tilt = (faster - slower) * half_slope;

    const Pack shift = level * w1 + tilt * y1;
    const Pack with_omega = level * wx + tilt * yx;
    const Pack with_rate = level * y1 + tilt * yy;
    const Pack explained = all(problem.omega_share) * with_omega * with_omega +
                           all(1 - problem.omega_share) * with_rate * with_rate;
    const Pack spread = hn::Max(
        level * level * w2 + all(2) * level * tilt * y2 + tilt * tilt * yy2 - shift * shift, explained);
    const Pack mean = shift + all(static_cast<float>(problem.response.offset));
    const Pack noise =
        all(problem.noise_linear) * mean + all(problem.noise_quadratic) * (mean * mean + spread);
    const Pack drop =
        explained / (spread + hn::Max(noise, all(1e-4F * problem.noise_linear) * hn::Abs(half_slope)));
    return exponential(all(problem.power) * logarithm(all(1) - drop));
}

void expected_gains(Cells cells, const GainProblem& problem, Candidates& candidates) {
    const bool shape = problem.core_power != 0 || problem.tail_power != 0;
    for (std::size_t i = 0; i < Candidates::kBlock; i += hn::Lanes(f)) {
        const Pack turns = hn::Load(f, &candidates.turns[i]);
        const Pack carrier = hn::Load(f, &candidates.carrier[i]);
        const Pack aim = !problem.exact ? linear_aim(cells, problem, turns, carrier)
                         : shape        ? exact_aim<true>(cells, problem, turns, carrier)
                                        : exact_aim<false>(cells, problem, turns, carrier);
        Pack cost = all(problem.power) *
                    hn::Max(all(1), hn::MulAdd(turns, all(problem.cost_slope), all(problem.cost_offset)));
        if (problem.haste != 0) cost = cost * exponential(all(problem.haste) * logarithm(turns));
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
