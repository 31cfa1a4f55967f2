#pragma once

#include <cstddef>
#include <span>

#include "heuristics/network.h"

// The arithmetic of networks. These kernels take any size and any alignment.

namespace larmor::kernels {

/// A matrix whose entry (i, j) is values[i · row_stride + j · column_stride].
struct StridedMatrix {
    const float* values;
    std::size_t rows;
    std::size_t columns;
    std::size_t row_stride;
    std::size_t column_stride = 1;

    [[nodiscard]] StridedMatrix transposed() const {
        return {.values = values,
                .rows = columns,
                .columns = rows,
                .row_stride = column_stride,
                .column_stride = row_stride};
    }
};

/// result += left · right, where `result` and `right` are row-major with `width` columns.
void add_product(float* result, const StridedMatrix& left, const float* right, std::size_t width);
void activate(std::span<float> values, Activation activation);
/// Multiplies each value by the activation's derivative at the point where it gave `outputs`.
void scale_by_derivative(std::span<float> values, const float* outputs, Activation activation);

/// One step of Adam (Kingma and Ba, arXiv 1412.6980), with the bias corrections folded into both numbers.
struct AdamStep {
    static constexpr float kMeanDecay = 0.9F;
    static constexpr float kSquareDecay = 0.999F;

    float size;
    float epsilon;
};

void adam_step(std::span<float> weights, const float* gradient, float* means, float* squares, AdamStep step);

}  // namespace larmor::kernels
