#pragma once

#include "heuristics/network.h"
#include "support/lanes.h"

namespace larmor {

/// A network run on a block of rows, with the derivatives that training needs. The network must outlive it.
class NetworkPass {
public:
    /// A block of this many rows stays in the processor's cache.
    static constexpr std::size_t kBlockRows = 96;

    explicit NetworkPass(const Network& network) : network_(&network), values_(network.sizes.size()) {}

    /// Returns a row of outputs for each row of features. The other calls refer to the last of these.
    std::span<const float> forward(std::span<const float> features);
    [[nodiscard]] std::span<const float> outputs() const { return values_.back(); }
    /// Adds Jᵀ · slopes to `gradient`, J being the derivative of the outputs by the weights.
    void add_gradient(std::span<const float> slopes, std::span<float> gradient) const;
    /// J · direction: how the outputs change as the weights move that way. Not for a network with a shortcut.
    [[nodiscard]] std::vector<float> tangent(std::span<const float> direction) const;

private:
    /// result = the inputs of `layer` · its matrix + its biases, both taken from `weights`.
    void apply_layer(std::size_t layer, const float* weights, Lanes<float>& result) const;
    [[nodiscard]] std::size_t width(std::size_t layer) const {
        return static_cast<std::size_t>(network_->sizes[layer]);
    }

    const Network* network_;
    std::size_t rows_ = 0;
    std::vector<Lanes<float>> values_;  ///< the features, and then each layer's outputs
};

/// The outputs for any number of rows.
std::vector<float> forward_rows(const Network& network, std::span<const float> features);

}  // namespace larmor
