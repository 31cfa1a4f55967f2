#include "heuristics/network_kernels.h"

#include <array>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/network_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd_math-inl.h"

HWY_BEFORE_NAMESPACE();
namespace larmor::kernels::HWY_NAMESPACE {

/// Six rows of two vectors, the two of `right` and one of `left` fill AVX2's sixteen registers.
constexpr std::size_t kTileRows = 6;

/// The sums are a pack of arguments, since there are no arrays of vectors.
template <std::size_t kVectors, class D, std::size_t... kSums>
HWY_INLINE void add_tile(D d, float* result, const float* left_row, const StridedMatrix& left,
                         const float* right, std::size_t width, std::index_sequence<kSums...> /*sums*/) {
    const std::size_t lanes = hn::Lanes(d);
    const auto place = [&](std::size_t sum) {
        return result + sum / kVectors * width + sum % kVectors * lanes;
    };
    const auto accumulate = [&](auto... sums) HWY_ATTR {
        for (std::size_t k = 0; k < left.columns; ++k, left_row += left.column_stride, right += width) {
            ((sums = hn::MulAdd(hn::Set(d, left_row[kSums / kVectors * left.row_stride]),
                                hn::LoadU(d, right + kSums % kVectors * lanes), sums)),
             ...);
        }
        (hn::StoreU(sums, d, place(kSums)), ...);
    };
    accumulate(hn::LoadU(d, place(kSums))...);
}

/// Covers the columns from `column` on with the widest tiles that fit, and the rest with narrower ones.
template <std::size_t kVectors, std::size_t kMostLanes>
void add_columns(float* result, const StridedMatrix& left, const float* right, std::size_t width,
                 std::size_t column) {
    const hn::CappedTag<float, kMostLanes> d;
    for (; column + kVectors * hn::Lanes(d) <= width; column += kVectors * hn::Lanes(d)) {
        std::size_t row = 0;
        const auto add_rows = [&]<std::size_t kRows>() HWY_ATTR {
            for (; row + kRows <= left.rows; row += kRows) {
                add_tile<kVectors>(d, result + row * width + column, left.values + row * left.row_stride,
                                   left, right + column, width, std::make_index_sequence<kRows * kVectors>());
            }
        };
        add_rows.template operator()<kTileRows>();
        add_rows.template operator()<kTileRows / 2>();
        add_rows.template operator()<1>();
    }
    if constexpr (kVectors * kMostLanes > 1) {
        if (column < width)
            add_columns<1, kVectors == 1 ? kMostLanes / 2 : kMostLanes>(result, left, right, width, column);
    }
}

void add_product(float* result, const StridedMatrix& left, const float* right, std::size_t width) {
    add_columns<2, 16>(result, left, right, width, 0);
}

/// Calls `step(d, i)` on whole vectors, and then on single lanes.
template <class Step>
HWY_INLINE void for_each_vector(std::size_t count, const Step& step) {
    const Floats d;
    std::size_t i = 0;
    for (; i + hn::Lanes(d) <= count; i += hn::Lanes(d)) step(d, i);
    for (; i < count; ++i) step(hn::CappedTag<float, 1>(), i);
}

/// Lambert's continued fraction tanh x = x / (1 + x² / (3 + x² / (5 + …))), cut off after 25, as polynomials
/// in x². It is good to single precision up to |x| = 9, beyond which tanh x rounds to ±1.
struct TanhFraction {
    using Polynomial = std::array<double, 7>;
    Polynomial numerator{1};
    Polynomial denominator{25};

    constexpr TanhFraction() {
        for (int term = 23; term > 0; term -= 2) {
            Polynomial next{};
            for (std::size_t k = 0; k < next.size(); ++k)
                next[k] = term * denominator[k] + (k > 0 ? numerator[k - 1] : 0);
            numerator = denominator;
            denominator = next;
        }
    }
};

template <class D, class V>
HWY_INLINE V rational_tanh(D d, V x) {
    constexpr TanhFraction kFraction;
    x = hn::Clamp(x, hn::Set(d, -9), hn::Set(d, 9));
    const V x2 = hn::Mul(x, x);
    V above = hn::Set(d, static_cast<float>(kFraction.numerator.back()));
    V below = hn::Set(d, static_cast<float>(kFraction.denominator.back()));
#pragma GCC unroll 8
    for (std::size_t k = kFraction.numerator.size() - 1; k > 0; --k) {
        above = hn::MulAdd(above, x2, hn::Set(d, static_cast<float>(kFraction.numerator[k - 1])));
        below = hn::MulAdd(below, x2, hn::Set(d, static_cast<float>(kFraction.denominator[k - 1])));
    }
    // A saturated unit must give exactly ±1, or a huge input times its derivative would not vanish.
    return hn::IfThenElse(hn::Lt(x2, hn::Set(d, 81)), hn::Div(hn::Mul(x, above), below),
                          hn::CopySign(hn::Set(d, 1), x));
}

void activate(std::span<float> values, Activation activation) {
    for_each_vector(values.size(), [=](auto d, std::size_t i) HWY_ATTR {
        const auto x = hn::LoadU(d, &values[i]);
        hn::StoreU(activation == Activation::Tanh ? rational_tanh(d, x) : hn::Max(x, hn::Zero(d)), d,
                   &values[i]);
    });
}

void scale_by_derivative(std::span<float> values, const float* outputs, Activation activation) {
    for_each_vector(values.size(), [=](auto d, std::size_t i) HWY_ATTR {
        const auto value = hn::LoadU(d, &values[i]);
        const auto y = hn::LoadU(d, outputs + i);
        hn::StoreU(activation == Activation::Tanh ? hn::Mul(value, hn::NegMulAdd(y, y, hn::Set(d, 1)))
                                                  : hn::IfThenElseZero(hn::Gt(y, hn::Zero(d)), value),
                   d, &values[i]);
    });
}

void adam_step(std::span<float> weights, const float* gradient, float* means, float* squares, AdamStep step) {
    for_each_vector(weights.size(), [=](auto d, std::size_t i) HWY_ATTR {
        const auto slope = hn::LoadU(d, gradient + i);
        const auto blend = [&](float* average, auto value, float decay) HWY_ATTR {
            const auto next = hn::MulAdd(hn::Sub(hn::LoadU(d, average), value), hn::Set(d, decay), value);
            hn::StoreU(next, d, average);
            return next;
        };
        const auto mean = blend(means + i, slope, AdamStep::kMeanDecay);
        const auto spread = hn::Sqrt(blend(squares + i, hn::Mul(slope, slope), AdamStep::kSquareDecay));
        const auto direction = hn::Div(mean, hn::Add(spread, hn::Set(d, step.epsilon)));
        hn::StoreU(hn::NegMulAdd(direction, hn::Set(d, step.size), hn::LoadU(d, &weights[i])), d,
                   &weights[i]);
    });
}

}  // namespace larmor::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace larmor::kernels {

HWY_EXPORT(add_product);
HWY_EXPORT(activate);
HWY_EXPORT(scale_by_derivative);
HWY_EXPORT(adam_step);

void add_product(float* result, const StridedMatrix& left, const float* right, std::size_t width) {
    HWY_DYNAMIC_DISPATCH(add_product)(result, left, right, width);
}
void activate(std::span<float> values, Activation activation) {
    HWY_DYNAMIC_DISPATCH(activate)(values, activation);
}
void scale_by_derivative(std::span<float> values, const float* outputs, Activation activation) {
    HWY_DYNAMIC_DISPATCH(scale_by_derivative)(values, outputs, activation);
}
void adam_step(std::span<float> weights, const float* gradient, float* means, float* squares, AdamStep step) {
    HWY_DYNAMIC_DISPATCH(adam_step)(weights, gradient, means, squares, step);
}

}  // namespace larmor::kernels
#endif
