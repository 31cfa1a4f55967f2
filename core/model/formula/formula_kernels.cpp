#include "model/formula/formula_kernels.h"

#include <cassert>
#include <cmath>
#include <limits>
#include <numbers>

#include "support/lanes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "model/formula/formula_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

constexpr Doubles d;
using Vector = hn::Vec<Doubles>;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Highway's functions are undefined outside their domain. These give what the standard library would, but
/// for results too close to 0 to be normal numbers.
HWY_INLINE Vector unless_nan(Vector x, Vector result) {
    return hn::IfThenElse(hn::Eq(x, x), result, x);
}

HWY_INLINE Vector whole_exp(Vector x) {
    const Vector limit = hn::Set(d, 700.0);
    const Vector result = hn::Exp(d, hn::Min(hn::Max(x, hn::Neg(limit)), limit));
    return unless_nan(x, hn::IfThenElse(hn::Gt(x, limit), hn::Set(d, kInfinity),
                                        hn::IfThenZeroElse(hn::Lt(x, hn::Neg(limit)), result)));
}

HWY_INLINE Vector whole_log(Vector x) {
    const Vector outside =
        hn::IfThenElse(hn::Eq(x, hn::Zero(d)), hn::Set(d, -kInfinity), hn::Set(d, std::nan("")));
    const Vector inside = hn::IfThenElse(hn::Lt(x, hn::Set(d, kInfinity)), hn::Log(d, x), x);
    return hn::IfThenElse(hn::Gt(x, hn::Zero(d)), inside, outside);
}

HWY_INLINE auto is_odd(Vector whole) {
    const Vector half = hn::Mul(whole, hn::Set(d, 0.5));
    return hn::Lt(hn::Floor(half), half);
}

HWY_INLINE Vector whole_sin(Vector x) {
    const Vector halves = hn::Mul(x, hn::Set(d, std::numbers::inv_pi));
    const Vector nearest = hn::Round(halves);
    const Vector sine = sin_half_turns<true>(d, hn::Sub(halves, nearest));
    return hn::IfThenElse(is_odd(nearest), hn::Neg(sine), sine);
}

HWY_INLINE Vector whole_pow(Vector x, Vector y) {
    const Vector size =
        whole_exp(hn::IfThenZeroElse(hn::Eq(y, hn::Zero(d)), hn::Mul(y, whole_log(hn::Abs(x)))));
    const Vector of_negative = hn::IfThenElse(
        hn::Eq(y, hn::Floor(y)), hn::IfThenElse(is_odd(y), hn::Neg(size), size), hn::Set(d, std::nan("")));
    return hn::IfThenElse(hn::Lt(x, hn::Zero(d)), of_negative, size);
}

/// One instruction on one block of points.
struct Pass {
    const double* a;
    const double* b;
    double* result;
    std::size_t count;
    double a_scale, a_offset, b_scale, b_offset;

    template <class Function>
    HWY_INLINE void run(const Function& function, double a_factor = 1) const {
        const Vector x_scale = hn::Set(d, a_scale * a_factor), x_offset = hn::Set(d, a_offset * a_factor);
        const Vector y_scale = hn::Set(d, b_scale), y_offset = hn::Set(d, b_offset);
        const Pass here = *this;  // stores could alias the members, which would be read anew each time
        for (std::size_t i = 0; i < here.count; i += hn::Lanes(d)) {
            hn::Store(function(hn::MulAdd(hn::Load(d, here.a + i), x_scale, x_offset),
                               hn::MulAdd(hn::Load(d, here.b + i), y_scale, y_offset)),
                      d, here.result + i);
        }
    }
};

HWY_INLINE bool run_pass(const Instruction& instruction, const Pass& pass) {
    using enum Tape::Op;
    using V = Vector;
    const V one = hn::Set(d, 1.0);
    // clang-format off
    switch (instruction.op) {
    case Add: pass.run([](V x, V y) HWY_ATTR { return hn::Add(x, y); }); return true;
    case Mul: pass.run([](V x, V y) HWY_ATTR { return hn::Mul(x, y); }); return true;
    case Div: pass.run([](V x, V y) HWY_ATTR { return hn::Div(x, y); }); return true;
    case Pow: pass.run([](V x, V y) HWY_ATTR { return whole_pow(x, y); }); return true;
    case Min: pass.run([](V x, V y) HWY_ATTR { return unless_nan(x, unless_nan(y, hn::Min(x, y))); }); return true;
    case Max: pass.run([](V x, V y) HWY_ATTR { return unless_nan(x, unless_nan(y, hn::Max(x, y))); }); return true;
    case Less: pass.run([&](V x, V y) HWY_ATTR { return hn::IfThenElseZero(hn::Lt(x, y), one); }); return true;
    case Equal: pass.run([&](V x, V y) HWY_ATTR { return hn::IfThenElseZero(hn::Eq(x, y), one); }); return true;
    case Sin: pass.run([](V x, V) HWY_ATTR { return whole_sin(x); }); return true;
    case Cos: pass.run([](V x, V) HWY_ATTR { return cos_turns<true>(d, x); }, std::numbers::inv_pi / 2); return true;
    case Exp: pass.run([](V x, V) HWY_ATTR { return whole_exp(x); }); return true;
    case Log: pass.run([](V x, V) HWY_ATTR { return whole_log(x); }); return true;
    case Sqrt: pass.run([](V x, V) HWY_ATTR { return hn::Sqrt(x); }); return true;
    case Abs: pass.run([](V x, V) HWY_ATTR { return hn::Abs(x); }); return true;
    case Tanh: pass.run([](V x, V) HWY_ATTR { return unless_nan(x, hn::Tanh(d, x)); }); return true;
    case Sinc:
        pass.run([&](V x, V) HWY_ATTR { return hn::IfThenElse(hn::Eq(x, hn::Zero(d)), one, hn::Div(whole_sin(x), x)); });
        return true;
    default: break;
    }
    // clang-format on
    const V low = hn::Set(d, instruction.low);
    const V high = hn::Set(d, instruction.high);
    auto within = hn::Eq(one, one);
    pass.run([&](V x, V /*y*/) HWY_ATTR {
        within = hn::And(within, hn::And(hn::Ge(x, low), hn::Le(x, high)));
        return x;
    });
    return hn::AllTrue(d, within);
}

bool run_formula(std::span<const Instruction> instructions, const double* scalars, double* const* slots,
                 std::size_t first_register, std::size_t count) {
    assert(count % kLanes == 0);
    bool within = true;
    for (std::size_t start = 0; start < count; start += kFormulaBlock) {
        const auto place = [&](std::size_t slot) {
            return slots[slot] + (slot < first_register ? start : 0);
        };
        for (const Instruction& step : instructions) {
            within &= run_pass(step, {place(step.a.slot), place(step.b.slot), place(step.result),
                                      std::min(kFormulaBlock, count - start), scalars[step.a.scale],
                                      scalars[step.a.offset], scalars[step.b.scale], scalars[step.b.offset]});
        }
    }
    return within;
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(run_formula);

bool run_formula(std::span<const Instruction> instructions, const double* scalars, double* const* slots,
                 std::size_t first_register, std::size_t count) {
    return HWY_DYNAMIC_DISPATCH(run_formula)(instructions, scalars, slots, first_register, count);
}

}  // namespace larmor::kernels
#endif
