#pragma once

#include <string>

#include "heuristics/network.h"

namespace larmor {

struct NamedTensor {
    std::string name;
    std::vector<std::int64_t> shape;
    std::vector<double> values;
};

/// All that needs LibTorch. It is a module of its own, because loading LibTorch takes a second and 150 MB.
class Backend {
public:
    virtual ~Backend() = default;
    /// The outputs for rows of features, and below, Jᵀ · slopes as in `NetworkPass`. Tests check Larmor's own
    /// arithmetic against these two.
    [[nodiscard]] virtual std::vector<float> forward(const Network& network,
                                                     const std::vector<float>& features) const = 0;
    [[nodiscard]] virtual std::vector<float> gradient(const Network& network,
                                                      const std::vector<float>& features,
                                                      const std::vector<float>& slopes) const = 0;
    /// The bytes of a TorchScript archive whose module has these buffers and the methods in `source`.
    [[nodiscard]] virtual std::string torchscript(const std::string& source,
                                                  const std::vector<NamedTensor>& buffers,
                                                  const std::string& readme) const = 0;
};

/// Loads the module on first use.
const Backend& backend();

}  // namespace larmor
