#include "training/native/network_pass.h"

#include <algorithm>

#include "heuristics/network_kernels.h"

namespace larmor {
namespace {

kernels::StridedMatrix row_major(const Lanes<float>& values, std::size_t columns) {
    return {
        .values = values.data(), .rows = values.size() / columns, .columns = columns, .row_stride = columns};
}

}  // namespace

void NetworkPass::apply_layer(std::size_t layer, const float* weights, Lanes<float>& result) const {
    const std::size_t to = width(layer + 1);
    const float* matrix = weights + network_->layer_offset(layer);
    result.resize(rows_ * to);
    for (std::size_t row = 0; row < rows_; ++row)
        std::copy_n(matrix + width(layer) * to, to, &result[row * to]);
    kernels::add_product(result.data(), row_major(values_[layer], width(layer)), matrix, to);
}

std::span<const float> NetworkPass::forward(std::span<const float> features) {
    rows_ = features.size() / network_->inputs();
    values_.front().resize(features.size());
    std::copy(features.begin(), features.end(), values_.front().data());
    for (std::size_t layer = 1; layer < values_.size(); ++layer) {
        apply_layer(layer - 1, network_->weights.data(), values_[layer]);
        if (layer + 1 < values_.size()) kernels::activate(values_[layer], network_->activation);
    }
    if (network_->shortcut) {
        kernels::add_product(values_.back().data(), row_major(values_.front(), width(0)),
                             network_->shortcut_matrix().data(), network_->outputs());
    }
    return outputs();
}

void NetworkPass::add_gradient(std::span<const float> slopes, std::span<float> gradient) const {
    static constexpr float kOne = 1;
    const kernels::StridedMatrix ones{
        .values = &kOne, .rows = 1, .columns = rows_, .row_stride = 0, .column_stride = 0};
    Lanes<float> after(slopes.begin(), slopes.end());
    if (network_->shortcut) {
        kernels::add_product(&gradient[network_->layer_offset(values_.size() - 1)],
                             row_major(values_.front(), width(0)).transposed(), after.data(),
                             network_->outputs());
    }
    for (std::size_t layer = values_.size() - 1; layer-- > 0;) {
        const std::size_t from = width(layer);
        const std::size_t to = width(layer + 1);
        float* by_matrix = &gradient[network_->layer_offset(layer)];
        kernels::add_product(by_matrix, row_major(values_[layer], from).transposed(), after.data(), to);
        kernels::add_product(by_matrix + from * to, ones, after.data(), to);
        if (layer == 0) break;

        const float* matrix = network_->layer(layer).first.data();
        Lanes<float> transposed(from * to);
        for (std::size_t j = 0; j < to; ++j) {
            for (std::size_t i = 0; i < from; ++i) transposed[j * from + i] = matrix[i * to + j];
        }
        Lanes<float> before(rows_ * from);
        kernels::add_product(before.data(), row_major(after, to), transposed.data(), from);
        kernels::scale_by_derivative(before, values_[layer].data(), network_->activation);
        after = std::move(before);
    }
}

std::vector<float> NetworkPass::tangent(std::span<const float> direction) const {
    Lanes<float> before;
    Lanes<float> after;
    apply_layer(0, direction.data(), after);
    for (std::size_t layer = 1; layer + 1 < values_.size(); ++layer) {
        std::swap(before, after);
        kernels::scale_by_derivative(before, values_[layer].data(), network_->activation);
        apply_layer(layer, direction.data(), after);
        kernels::add_product(after.data(), row_major(before, width(layer)),
                             network_->layer(layer).first.data(), width(layer + 1));
    }
    return {after.begin(), after.end()};
}

std::vector<float> forward_rows(const Network& network, std::span<const float> features) {
    const std::size_t block = NetworkPass::kBlockRows * network.inputs();
    NetworkPass pass(network);
    std::vector<float> outputs;
    for (std::size_t first = 0; first < features.size(); first += block) {
        const auto part = pass.forward(features.subspan(first, std::min(block, features.size() - first)));
        outputs.insert(outputs.end(), part.begin(), part.end());
    }
    return outputs;
}

}  // namespace larmor
