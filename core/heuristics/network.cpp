#include "heuristics/network.h"

#include <Eigen/Core>
#include <array>

#include "heuristics/network_kernels.h"
#include "support/input_limits.h"

namespace larmor {
namespace {

/// The vector kernels are three times as fast as Eigen's portable code. Plain networks keep that, since their
/// seeded results depend on its rounding.
void forward_with_shortcut(const Network& network, const float* input, float* output) {
    alignas(64) std::array<Features, 2> hidden;
    const kernels::StridedMatrix inputs{
        .values = input, .rows = 1, .columns = network.inputs(), .row_stride = 0};
    kernels::StridedMatrix values = inputs;
    const float* matrix = network.weights.data();
    for (std::size_t layer = 1; layer < network.sizes.size(); ++layer) {
        const auto width = static_cast<std::size_t>(network.sizes[layer]);
        const bool last = layer + 1 == network.sizes.size();
        float* result = last ? output : hidden[layer % 2].data();
        std::copy_n(matrix + values.columns * width, width, result);
        kernels::add_product(result, values, matrix, width);
        if (!last) kernels::activate({result, width}, network.activation);
        matrix += (values.columns + 1) * width;
        values.values = result;
        values.columns = width;
    }
    kernels::add_product(output, inputs, matrix, values.columns);
}

}  // namespace

std::size_t Network::layer_offset(std::size_t layer) const {
    std::size_t offset = 0;
    for (std::size_t i = 0; i < layer; ++i)
        offset += static_cast<std::size_t>(sizes[i] + 1) * static_cast<std::size_t>(sizes[i + 1]);
    return offset;
}

std::size_t Network::weight_count() const {
    return layer_offset(sizes.size() - 1) + (shortcut ? inputs() * outputs() : 0);
}

std::pair<std::span<const float>, std::span<const float>> Network::layer(std::size_t index) const {
    const float* end = weights.data() + layer_offset(index + 1);
    const float* biases = end - sizes[index + 1];
    return {{&weights[layer_offset(index)], biases}, {biases, end}};
}

void Network::forward(const float* input, float* output) const {
    if (shortcut) return forward_with_shortcut(*this, input, output);
    alignas(16) std::array<std::array<float, limits::kLayerWidth>, 2> hidden;
    const float* layer_weights = weights.data();
    for (std::size_t layer = 1; layer < sizes.size(); ++layer) {
        const Eigen::Index from = sizes[layer - 1];
        const Eigen::Index to = sizes[layer];
        const bool last = layer + 1 == sizes.size();
        Eigen::Map<Eigen::VectorXf> result(last ? output : hidden[layer % 2].data(), to);
        result = Eigen::Map<const Eigen::VectorXf>(layer_weights + from * to, to);
        result.noalias() += Eigen::Map<const Eigen::MatrixXf>(layer_weights, to, from) *
                            Eigen::Map<const Eigen::VectorXf>(input, from);
        if (!last && activation == Activation::Tanh) result = result.array().tanh();
        if (!last && activation == Activation::Relu) result = result.cwiseMax(0.0F);
        layer_weights += (from + 1) * to;
        input = result.data();
    }
}

Network orthogonal_network(std::vector<int> sizes, Activation activation, double output_gain,
                           Random& random) {
    Network network{std::move(sizes), activation, {}};
    network.weights.assign(network.weight_count(), 0);
    for (std::size_t layer = 0; layer + 1 < network.sizes.size(); ++layer) {
        const int from = network.sizes[layer];
        const int to = network.sizes[layer + 1];
        Eigen::MatrixXf basis(std::max(from, to), std::min(from, to));
        for (Eigen::Index column = 0; column < basis.cols(); ++column) {  // Gram–Schmidt
            for (float& value : basis.col(column)) value = static_cast<float>(random.normal());
            for (Eigen::Index done = 0; done < column; ++done)
                basis.col(column) -= basis.col(done).dot(basis.col(column)) * basis.col(done);
            basis.col(column).normalize();
        }
        if (from > to) basis.transposeInPlace();
        const double gain = layer + 2 == network.sizes.size() ? output_gain : std::numbers::sqrt2;
        Eigen::Map<Eigen::MatrixXf>(&network.weights[network.layer_offset(layer)], to, from) =
            static_cast<float>(gain) * basis;
    }
    return network;
}

}  // namespace larmor
