#pragma once

#include <array>
#include <span>
#include <vector>

#include "support/input_limits.h"
#include "support/random.h"

namespace larmor {

/// Room for the inputs of any network.
using Features = std::array<float, limits::kLayerWidth>;

enum class Activation { Tanh, Relu };

/// A fully connected network with a linear last layer. `weights` holds, layer by layer, an
/// inputs × outputs matrix in row-major order and then the biases; last comes the matrix of the shortcut.
struct Network {
    std::vector<int> sizes;  ///< inputs first
    Activation activation = Activation::Tanh;
    std::vector<float> weights;
    bool shortcut = false;  ///< whether a linear map of the inputs is added to the outputs

    [[nodiscard]] std::size_t inputs() const { return static_cast<std::size_t>(sizes.front()); }
    [[nodiscard]] std::size_t outputs() const { return static_cast<std::size_t>(sizes.back()); }
    [[nodiscard]] std::size_t weight_count() const;
    /// Where the weights of `layer`, counted from 0, begin.
    [[nodiscard]] std::size_t layer_offset(std::size_t layer) const;
    /// The matrix and the biases of one layer.
    [[nodiscard]] std::pair<std::span<const float>, std::span<const float>> layer(std::size_t index) const;
    [[nodiscard]] std::span<const float> shortcut_matrix() const {
        return std::span(weights).subspan(layer_offset(sizes.size() - 1));
    }
    void forward(const float* input, float* output) const;
    bool operator==(const Network&) const = default;
};

/// Orthogonal weights with gain √2 in the hidden layers and `output_gain` in the last; biases of zero.
Network orthogonal_network(std::vector<int> sizes, Activation activation, double output_gain, Random& random);

}  // namespace larmor
